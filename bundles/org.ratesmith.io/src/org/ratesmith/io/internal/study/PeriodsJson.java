package org.ratesmith.io.internal.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ratesmith.io.json.Json;
import org.ratesmith.io.json.JsonValue;
import org.ratesmith.io.text.Schedules;
import org.ratesmith.model.InputException;
import org.ratesmith.model.time.DayKind;
import org.ratesmith.model.time.Period;
import org.ratesmith.model.time.Schedule;
import org.ratesmith.model.time.TariffCalendar;
import org.ratesmith.model.time.Timeline;
import org.ratesmith.model.time.TypicalDay;

/** The key "periods". Hours that are given for some seasons or day types overrule those given for every day. */
final class PeriodsJson {
    private static final int DAY = TypicalDay.CLOCK_HOURS;
    private static final int MOST_PERIODS = 200;
    private static final int FREE = -1;
    private static final String REST = "rest";
    private static final String HOURS = "hours";
    private static final String SEASONS = "seasons";
    private static final String DAY_TYPES = "dayTypes";
    private static final Pattern RANGE = Pattern.compile("\\s*(\\d{1,2})(?::00)?\\s*[-–—]\\s*(\\d{1,2})(?::00)?\\s*");

    private final List<DayKind> kinds;
    private final List<Period> periods = new ArrayList<>();
    private final int[] usual = freeRow();
    private final Map<DayKind, int[]> exceptions = new LinkedHashMap<>();
    private int rest = FREE;

    private PeriodsJson(List<DayKind> kinds) {
        this.kinds = kinds;
    }

    /** The kinds of day that periods may name. */
    static List<DayKind> kinds(Timeline timeline, Optional<TariffCalendar> calendar) {
        return Stream.concat(timeline.kinds().stream(), calendar.stream().flatMap(CalendarJson::kinds))
                .distinct()
                .toList();
    }

    static Schedule read(JsonValue study, List<DayKind> kinds) {
        PeriodsJson reader = new PeriodsJson(kinds);
        SharedShapes.list(study, "periods", MOST_PERIODS).forEach(reader::period);
        return reader.periods.isEmpty()
                ? Schedule.ALL_DAY
                : study.get("periods").locate(reader::schedule);
    }

    private void period(JsonValue value) {
        value.allowing("name", HOURS, SEASONS, DAY_TYPES, "colour", "color", EventsJson.KEY);
        Optional<JsonValue> colour = value.find("colour").or(() -> value.find("color"));
        if (colour.isPresent() && !colour.get().text().matches("#\\p{XDigit}{6}")) {
            throw colour.get().mustBe("a colour such as \"#d55e00\"");
        }
        periods.add(new Period(
                value.get("name").text(),
                colour.map(JsonValue::text),
                value.find(EventsJson.KEY).map(EventsJson::read)));
        for (JsonValue item : SharedShapes.oneOrMany(value.get(HOURS))) {
            if (item.isObject()) {
                item.allowing(HOURS, SEASONS, DAY_TYPES);
                SharedShapes.oneOrMany(item.get(HOURS)).forEach(range -> claim(range, item));
            } else {
                claim(item, value);
            }
        }
    }

    /** Gives a range of hours to the latest period, on the days that its scope names. */
    private void claim(JsonValue range, JsonValue scope) {
        boolean everyDay =
                scope.find(SEASONS).isEmpty() && scope.find(DAY_TYPES).isEmpty();
        if (range.content().equals(REST)) {
            if (rest != FREE || !everyDay) {
                throw range.error("Only one period can take the \"rest\", and it takes it on every kind of day.");
            }
            rest = periods.size() - 1;
        } else if (everyDay) {
            paint(usual, range, "");
        } else {
            List<String> seasons = named(scope, SEASONS, DayKind::season);
            List<String> types = named(scope, DAY_TYPES, DayKind::dayType);
            kinds.stream()
                    .filter(kind -> seasons.contains(kind.season()) && types.contains(kind.dayType()))
                    .forEach(kind ->
                            paint(exceptions.computeIfAbsent(kind, unused -> freeRow()), range, " on " + kind.label()));
        }
    }

    private List<String> named(JsonValue scope, String key, Function<DayKind, String> part) {
        List<String> known = kinds.stream().map(part).distinct().toList();
        return scope.find(key)
                .map(names -> SharedShapes.oneOrMany(names).stream()
                        .map(name -> SharedShapes.oneOf(name, known, String::toString))
                        .toList())
                .orElse(known);
    }

    private void paint(int[] row, JsonValue range, String when) {
        Matcher ends = RANGE.matcher(range.isText() ? range.text() : "");
        if (!ends.matches() || Integer.parseInt(ends.group(1)) > DAY || Integer.parseInt(ends.group(2)) > DAY) {
            throw range.error("The hours " + Json.write(range) + " of \""
                    + periods.getLast().name() + "\" must be a range of whole hours, such as \"14:00-22:00\".");
        }
        int from = Integer.parseInt(ends.group(1));
        int length = Math.floorMod(Integer.parseInt(ends.group(2)) - from - 1, DAY) + 1;
        for (int i = from; i < from + length; i++) {
            int hour = i % DAY;
            if (row[hour] != FREE && row[hour] != periods.size() - 1) {
                throw range.error("The periods \"" + periods.get(row[hour]).name() + "\" and \""
                        + periods.getLast().name() + "\" overlap at " + Schedules.range(hour, hour + 1) + when
                        + ". Put each hour in one period.");
            }
            row[hour] = periods.size() - 1;
        }
    }

    private Schedule schedule() {
        Map<DayKind, List<Integer>> rows = new LinkedHashMap<>();
        kinds.forEach(kind -> rows.put(
                kind, filled(exceptions.getOrDefault(kind, usual), exceptions.isEmpty() ? "" : " on " + kind.label())));
        List<Integer> first = rows.values().iterator().next();
        // Where every kind of day has hours of its own, the first kind's stand in for the usual ones.
        return new Schedule(
                periods,
                IntStream.range(0, DAY)
                        .mapToObj(hour -> usual[hour] != FREE ? usual[hour] : rest != FREE ? rest : first.get(hour))
                        .toList(),
                rows);
    }

    private List<Integer> filled(int[] own, String when) {
        List<Integer> row = IntStream.range(0, DAY)
                .mapToObj(hour -> own[hour] != FREE ? own[hour] : usual[hour] != FREE ? usual[hour] : rest)
                .toList();
        if (row.contains(FREE)) {
            throw new InputException(
                    "No period covers " + String.join(", ", Schedules.ranges(hour -> row.get(hour) == FREE)) + when
                            + ". Put each hour in one period, or give one period \"hours\": \"rest\".");
        }
        return row;
    }

    /** Leaves out the rows of kinds of day that the study no longer has. */
    static List<Map<String, Object>> write(Schedule schedule, List<DayKind> kinds) {
        List<Map<String, Object>> written = new ArrayList<>();
        for (Period period : schedule.periods()) {
            int index = written.size();
            List<Object> hours =
                    new ArrayList<>(Schedules.ranges(hour -> schedule.usual().get(hour) == index));
            for (DayKind kind : kinds) {
                List<String> more = Schedules.ranges(hour -> schedule.row(kind).get(hour) == index
                        && schedule.usual().get(hour) != index);
                if (!more.isEmpty()) {
                    hours.add(Json.object(
                            SEASONS, List.of(kind.season()), DAY_TYPES, List.of(kind.dayType()), HOURS, more));
                }
            }
            written.add(Json.object("name", period.name(), HOURS, hours));
            period.events().ifPresent(events -> written.getLast().put(EventsJson.KEY, EventsJson.write(events)));
            period.colour().ifPresent(colour -> written.getLast().put("colour", colour));
        }
        return written;
    }

    private static int[] freeRow() {
        return IntStream.range(0, DAY).map(hour -> FREE).toArray();
    }
}
