package org.ratesmith.io.internal.study;

import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ratesmith.io.json.Json;
import org.ratesmith.io.json.JsonValue;
import org.ratesmith.model.Spelling;
import org.ratesmith.model.series.SeriesOptions;
import org.ratesmith.model.time.DayKind;
import org.ratesmith.model.time.DayType;
import org.ratesmith.model.time.Season;
import org.ratesmith.model.time.TariffCalendar;
import org.ratesmith.model.time.Timeline;
import org.ratesmith.model.time.TypicalDay;

/** The keys "calendar" and "days". */
final class CalendarJson {
    private static final int MOST_DAYS = 400;
    private static final int MOST_HOURS = 26;
    private static final int MOST_RULES = 400;
    private static final int SHORTEST_NAME = 3;

    private CalendarJson() {}

    static TariffCalendar calendar(JsonValue value) {
        value.allowing("zone", "year", "seasons", "dayTypes", "holidays");
        JsonValue zone = value.get("zone");
        List<Season> seasons = SharedShapes.list(value, "seasons", Month.values().length).stream()
                .map(CalendarJson::season)
                .toList();
        List<DayType> types = SharedShapes.list(value, "dayTypes", DayOfWeek.values().length + 1).stream()
                .map(CalendarJson::dayType)
                .toList();
        return value.locate(() -> new TariffCalendar(
                zone.locate(() -> SeriesOptions.zoneNamed(zone.text())),
                (int) value.get("year").whole(1900, 2200),
                seasons.isEmpty() ? List.of(new Season(DayKind.ANY.season(), List.of(Month.values()))) : seasons,
                types.isEmpty()
                        ? List.of(new DayType(DayKind.ANY.dayType(), List.of(DayOfWeek.values()), true))
                        : types,
                SharedShapes.list(value, "holidays", MOST_RULES).stream()
                        .map(JsonValue::text)
                        .toList()));
    }

    private static Season season(JsonValue value) {
        value.allowing("name", "months");
        return value.locate(
                () -> new Season(value.get("name").text(), members(value.get("months"), List.of(Month.values()))));
    }

    private static DayType dayType(JsonValue value) {
        value.allowing("name", "days", "holidays");
        return value.locate(() -> new DayType(
                value.get("name").text(),
                value.find("days")
                        .map(days -> members(days, List.of(DayOfWeek.values())))
                        .orElse(List.of()),
                value.find("holidays").map(JsonValue::flag).orElse(false)));
    }

    /** Names, numbers from 1, and ranges such as "Nov-Feb". */
    private static <E extends Enum<E>> List<E> members(JsonValue value, List<E> all) {
        List<E> members = new ArrayList<>();
        for (JsonValue item : SharedShapes.oneOrMany(value)) {
            if (item.isNumber()) {
                members.add(all.get((int) item.whole(1, all.size()) - 1));
                continue;
            }
            String[] ends = item.text().split("[-–]", 2);
            int first = indexOf(ends[0].strip(), all, item);
            int length = Math.floorMod(indexOf(ends[ends.length - 1].strip(), all, item) - first, all.size()) + 1;
            IntStream.range(first, first + length).forEach(index -> members.add(all.get(index % all.size())));
        }
        return members;
    }

    private static <E extends Enum<E>> int indexOf(String name, List<E> all, JsonValue place) {
        return all.stream()
                .filter(each -> name.length() >= SHORTEST_NAME && each.name().startsWith(name.toUpperCase(Locale.ROOT)))
                .findFirst()
                .orElseThrow(() -> place.error("\"" + name + "\" is not known. " + Spelling.hint(name, names(all))))
                .ordinal();
    }

    private static List<String> names(List<? extends Enum<?>> members) {
        return members.stream()
                .map(each -> each.name().charAt(0) + each.name().substring(1).toLowerCase(Locale.ROOT))
                .toList();
    }

    static Object write(TariffCalendar calendar) {
        List<Map<String, Object>> types = new ArrayList<>();
        for (DayType type : calendar.dayTypes()) {
            types.add(Json.object("name", type.name(), "days", names(type.days())));
            SharedShapes.putUnless(types.getLast(), "holidays", type.holidays(), false);
        }
        return Json.object(
                "zone",
                calendar.zone().getId(),
                "year",
                calendar.year(),
                "seasons",
                calendar.seasons().stream()
                        .map(season -> Json.object("name", season.name(), "months", names(season.months())))
                        .toList(),
                "dayTypes",
                types,
                "holidays",
                calendar.holidays());
    }

    /** Without "days", a calendar gives one typical day of each kind, weighted by its dates. */
    static Timeline timeline(JsonValue study, Optional<TariffCalendar> calendar) {
        List<TypicalDay> days = SharedShapes.list(study, "days", MOST_DAYS).stream()
                .map(CalendarJson::day)
                .toList();
        if (study.find("days").isPresent()) {
            return study.get("days").locate(() -> new Timeline(days));
        }
        return calendar.map(CalendarJson::daysOf).orElse(Timeline.ONE_DAY);
    }

    private static Timeline daysOf(TariffCalendar calendar) {
        Map<DayKind, Long> counts =
                calendar.dates().stream().collect(Collectors.groupingBy(calendar::kindOf, Collectors.counting()));
        return new Timeline(kinds(calendar)
                .filter(counts::containsKey)
                .map(kind -> new TypicalDay(kind.label(), kind, counts.getOrDefault(kind, 0L)))
                .toList());
    }

    static Stream<DayKind> kinds(TariffCalendar calendar) {
        return calendar.seasons().stream()
                .flatMap(season -> calendar.dayTypes().stream().map(type -> new DayKind(season.name(), type.name())));
    }

    private static TypicalDay day(JsonValue value) {
        value.allowing("name", "season", "dayType", "weight", "hours", "date");
        DayKind kind = new DayKind(
                SharedShapes.text(value, "season", DayKind.ANY.season()),
                SharedShapes.text(value, "dayType", DayKind.ANY.dayType()));
        List<Integer> hours = value.find("hours").isEmpty()
                ? TypicalDay.WHOLE_DAY
                : SharedShapes.list(value, "hours", MOST_HOURS).stream()
                        .map(hour -> (int) hour.whole(0, TypicalDay.CLOCK_HOURS - 1))
                        .toList();
        return value.locate(() -> new TypicalDay(
                SharedShapes.text(value, "name", kind.label()),
                kind,
                value.get("weight").number(),
                hours,
                value.find("date").map(CalendarJson::date)));
    }

    static LocalDate date(JsonValue value) {
        try {
            return LocalDate.parse(value.text());
        } catch (DateTimeException e) {
            throw value.mustBe("a date such as \"2025-07-31\"");
        }
    }

    static Object write(TypicalDay day) {
        Map<String, Object> object = Json.object("name", day.name());
        SharedShapes.putUnless(object, "season", day.kind().season(), DayKind.ANY.season());
        SharedShapes.putUnless(object, "dayType", day.kind().dayType(), DayKind.ANY.dayType());
        object.put("weight", day.weight());
        SharedShapes.putUnless(object, "hours", day.hours(), TypicalDay.WHOLE_DAY);
        day.date().ifPresent(date -> object.put("date", date.toString()));
        return object;
    }
}
