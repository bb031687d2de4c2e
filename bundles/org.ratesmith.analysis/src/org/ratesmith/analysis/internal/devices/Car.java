package org.ratesmith.analysis.internal.devices;

import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.ratesmith.io.interval.SessionFile;
import org.ratesmith.model.Settings;
import org.ratesmith.model.Unit;
import org.ratesmith.model.devices.Charging;
import org.ratesmith.model.devices.ChargingSession;
import org.ratesmith.model.devices.Device;
import org.ratesmith.model.devices.Site;
import org.ratesmith.model.plugin.Parameter;
import org.ratesmith.model.series.SeriesOptions;
import org.ratesmith.model.time.TypicalDay;

/** An electric car, from real sessions or a nightly pattern. */
@Component
public final class Car implements Device {
    private static final String SESSIONS = "sessions";
    private static final String KWH = "kwh";
    private static final String ARRIVES = "arrives";
    private static final String LEAVES = "leaves";
    private static final String KW = "kw";
    private static final String CHARGING = "charging";
    private static final int LAST_HOUR = 23;
    private static final int SPREAD_HOURS = 2;

    @Override
    public String id() {
        return "car";
    }

    @Override
    public String label() {
        return "Car";
    }

    @Override
    public String description() {
        return "An electric car that takes the cheapest hours while it is plugged in.";
    }

    @Override
    public Stage stage() {
        return Stage.FLEXIBLE;
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(
                Parameter.of(
                        Parameter.Kind.FILE,
                        SESSIONS,
                        "Sessions",
                        "A table of real sessions: start, end, kWh, and whose car it is. Adopters take its cars in turn."),
                Parameter.of(
                        Parameter.Kind.TEXT,
                        SeriesOptions.DATES,
                        "Dates",
                        "day-first or month-first, when no date of the sessions shows which."),
                Parameter.number(KWH, "Daily need", Unit.KWH, "With no sessions, what the car needs each night.")
                        .atLeast(0),
                Parameter.of(
                                Parameter.Kind.INTEGER,
                                ARRIVES,
                                "Arrives",
                                "The hour around which cars are plugged in, up to two hours either way.")
                        .between(0, LAST_HOUR)
                        .withDefault(18),
                Parameter.of(Parameter.Kind.INTEGER, LEAVES, "Leaves", "The hour around which they leave.")
                        .between(0, LAST_HOUR)
                        .withDefault(7),
                Parameter.number(KW, "Charger", Unit.KW, "The most that it draws.")
                        .atLeast(0)
                        .withDefault(7.2),
                Parameter.choice(
                        CHARGING,
                        "Charges",
                        "Which of the cheapest hours it takes. at-once heeds no price.",
                        Stream.of(Charging.values()).map(Car::idOf).toArray(String[]::new)));
    }

    @Override
    public Consumer<Site> prepare(Input input) {
        Settings settings = input.settings();
        Charging rule = Stream.of(Charging.values())
                .filter(each -> idOf(each).equals(settings.text(CHARGING)))
                .findFirst()
                .orElseThrow();
        LocalDate first = input.hours().start(0).toLocalDate();
        LocalDate end = first.plusYears(1);
        if (!settings.has(SESSIONS)) {
            return site -> site.charge(nightly(settings, site.number(), first, end), settings.number(KW), rule);
        }
        SessionFile file = FileSettings.read(
                parameters(),
                settings,
                options -> SessionFile.read(Path.of(settings.text(SESSIONS)), input.zone(), options));
        file.warnings().forEach(input.warnings());
        long cut = file.byCar().stream()
                .flatMap(List::stream)
                .filter(each -> each.kwh()
                        > settings.number(KW)
                                * Duration.between(each.start(), each.end()).toSeconds()
                                / Duration.ofHours(1).toSeconds())
                .count();
        if (cut > 0) {
            input.warnings()
                    .accept("Sessions that need more than the charger can give in their time get what it can: "
                            + Unit.COUNT.format(cut, "") + ".");
        }
        List<List<ChargingSession>> cars =
                file.byCar().stream().map(own -> repeated(own, first, end)).toList();
        return site -> site.charge(cars.get(site.number() % cars.size()), settings.number(KW), rule);
    }

    private static String idOf(Charging rule) {
        return rule.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private static List<ChargingSession> nightly(Settings settings, int adopter, LocalDate first, LocalDate end) {
        int hours = Math.floorMod(settings.integer(LEAVES) - settings.integer(ARRIVES) - 1, TypicalDay.CLOCK_HOURS) + 1;
        int habit = adopter % (2 * SPREAD_HOURS + 1);
        int late = habit <= SPREAD_HOURS ? habit : SPREAD_HOURS - habit;
        return first.datesUntil(end)
                .map(day -> day.atTime(settings.integer(ARRIVES), 0).plusHours(late))
                .map(start -> new ChargingSession(start, start.plusHours(hours), settings.number(KWH)))
                .toList();
    }

    /** Moves a car's sessions by whole weeks, so that they keep their weekdays, and repeats them until they fill the year. */
    private static List<ChargingSession> repeated(List<ChargingSession> own, LocalDate first, LocalDate end) {
        List<LocalDate> days =
                own.stream().map(each -> each.start().toLocalDate()).sorted().toList();
        long weeks = ChronoUnit.WEEKS.between(days.getFirst(), days.getLast()) + 1;
        List<ChargingSession> sessions = new ArrayList<>();
        for (long round = Math.floorDiv(ChronoUnit.WEEKS.between(days.getLast(), first), weeks);
                days.getFirst().plusWeeks(round * weeks).isBefore(end);
                round++) {
            for (ChargingSession each : own) {
                LocalDateTime start = each.start().plusWeeks(round * weeks);
                if (!start.toLocalDate().isBefore(first) && start.toLocalDate().isBefore(end)) {
                    sessions.add(new ChargingSession(start, each.end().plusWeeks(round * weeks), each.kwh()));
                }
            }
        }
        return sessions;
    }
}
