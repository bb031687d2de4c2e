package org.ratesmith.analysis.calendar;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ratesmith.analysis.internal.adoption.Homes;
import org.ratesmith.billing.BillEngine;
import org.ratesmith.billing.Loads;
import org.ratesmith.billing.study.ProposedRate;
import org.ratesmith.io.Cases;
import org.ratesmith.io.StudyFile;
import org.ratesmith.io.urdb.UrdbFile;
import org.ratesmith.model.Choice;
import org.ratesmith.model.Progress;
import org.ratesmith.model.Scenario;
import org.ratesmith.model.Settings;
import org.ratesmith.model.Structure;
import org.ratesmith.model.Study;
import org.ratesmith.model.Values;
import org.ratesmith.model.billing.Rate;
import org.ratesmith.model.plugin.Effort;
import org.ratesmith.model.result.ChargeTotal;
import org.ratesmith.model.result.ClassOutcome;
import org.ratesmith.model.result.ScenarioResult;
import org.ratesmith.model.series.IntervalSeries;
import org.ratesmith.model.time.SlotMap;
import org.ratesmith.report.ResultJson;
import org.ratesmith.tests.Cli;

class EventDaysTest {
    private static final List<LocalDate> HIGHEST =
            Stream.of(10, 11, 12).map(month -> LocalDate.of(2025, month, 15)).toList();

    @TempDir
    static Path folder;

    private static Study called() throws IOException {
        Path meters = folder.resolve("meters.csv");
        Study study = Homes.study(
                Files.exists(meters) ? meters : Homes.meters(folder, Homes::kwh),
                2025,
                "'currentPrice': 0.2",
                "'demand': {'type': 'elasticity', 'elasticity': -0.05}, 'objective': 'peak', 'limits': [{'type': 'revenue', 'min': 1, 'max': 1.01}]");
        Study called = EventDays.of(
                        study,
                        Optional.empty(),
                        Settings.of("days", 3, "from", 17, "to", 21),
                        Cases.EXTENSIONS,
                        Progress.NONE)
                .study();
        assertEquals(called, StudyFile.fromText(StudyFile.toText(called, Cases.EXTENSIONS), Cases.EXTENSIONS));
        return called;
    }

    @Test
    void theEventsPriceIsChosenAndBilledOnTheirDatesAlone() throws IOException {
        Study study = called();
        assertEquals(HIGHEST, study.schedule().events().orElseThrow().dates());
        assertEquals(Optional.empty(), EventDays.unpriced(study));
        assertTrue(EventDays.unpriced(study.withSchedule(study.schedule()
                        .withEvents(study.schedule().events().orElseThrow().on(List.of(LocalDate.of(2025, 1, 2))))))
                .isPresent());
        ScenarioResult result = Homes.ENGINE.solve(study, study.scenario("new"), Effort.USUAL, Progress.NONE);
        Rate rate = ProposedRate.of(result, 0).rate();
        LocalDateTime event = HIGHEST.getLast().atTime(18, 0);
        assertTrue(rate.firstPrice(event) > rate.firstPrice(event.plusDays(1)));
        assertEquals(rate.firstPrice(event.plusDays(1)), rate.firstPrice(event.withHour(16)));
        ClassOutcome homes = result.proposed().orElseThrow().classes().getFirst();
        SlotMap slots = new SlotMap(study);
        Values today = result.current().classes().getFirst().averageUse();
        IntervalSeries load = Loads.of(
                LocalDate.of(2025, 1, 1),
                365,
                60,
                time -> IntStream.range(0, 3)
                                .mapToDouble(home -> Homes.kwh(home, time))
                                .sum()
                        * homes.averageUse().get(slots.slotOf(time))
                        / today.get(slots.slotOf(time)));
        assertEquals(new BillEngine(rate).bill(load, List.of()).unrounded(), homes.revenue(), 0.01);
        assertEquals(Values.of(load.values()).max(), homes.peakKw(), 1e-9);
    }

    /** The next January's load grows each day, so the three calls are spent before the true peaks. */
    @Test
    void callsAreMadeWithoutLookingAhead() throws IOException {
        Path study = folder.resolve("events.study.json");
        StudyFile.write(called(), study, Cases.EXTENSIONS);
        List<LocalDateTime> hours = IntStream.range(0, 6 * 24)
                .mapToObj(LocalDateTime.of(2026, 1, 1, 0, 0)::plusHours)
                .toList();
        Path prices = Files.writeString(
                folder.resolve("prices.csv"),
                "time,$/kWh\n" + hours.stream().map(time -> time + ",0.05\n").collect(Collectors.joining()));
        Path load = Files.writeString(
                folder.resolve("load.csv"),
                "time,kWh\n"
                        + hours.stream()
                                .map(time -> time + "," + (time.getHour() == 18 ? 10 + time.getDayOfMonth() : 3) + "\n")
                                .collect(Collectors.joining()));
        Cli backtest = Cli.run("backtest", study, prices, "--load", load);
        assertTrue(
                backtest.out().replaceAll("\\s+", " ").contains("a day ahead: 3. They caught 1 of the 3"),
                backtest.out() + backtest.err());
        Map.of("2026-01-01", "Call no event", "2026-01-04", "Call a critical-peak event", "2026-01-05", "used 3 of 3")
                .forEach((date, said) -> {
                    Cli run = Cli.run("day-ahead", study, prices, "--load", load, "--date", date);
                    assertTrue(run.err().contains(said), run.err());
                });
    }

    /** The homes' highest event hours are 1, 3 + month / 12 and 5 + month / 6 kW. */
    @Test
    void aDemandChargeInTheEventsIsACoincidentPeakCharge() throws IOException {
        Study study = called();
        Scenario flat = study.scenario("new")
                .withDemand(Choice.of("elasticity", "elasticity", 0))
                .withTariff(Map.of("Homes", Values.of(0.2)))
                .withCharges(Optional.of(List.of(Choice.of("demand", "period", "Critical peak", "price", 2))));
        ScenarioResult result = Homes.ENGINE.solve(study, flat, Effort.USUAL, Progress.NONE);

        assertEquals(
                2 * (3 * 9 + (10 + 11 + 12) / 4.0),
                result.proposed().orElseThrow().revenue() - result.current().revenue(),
                1e-6);
        List<String> warnings = new ArrayList<>();
        UrdbFile.asCurrent(ProposedRate.of(result, 0).rate(), warnings::add);
        assertTrue(warnings.toString().contains("critical-peak events"), warnings.toString());
    }

    @Test
    void theJsonGivesTheEventsAsAChargeAndALoadOfAnotherYearIsWarned() throws IOException {
        Study study = called();
        ScenarioResult result = Homes.ENGINE.solve(
                study, study.scenario("new").withStructure(Structure.SEASONAL), Effort.BRIEF, Progress.NONE);
        ChargeTotal line = result.proposed().orElseThrow().classes().getFirst().billing().lines().stream()
                .filter(each -> each.label().endsWith("Critical peak"))
                .findFirst()
                .orElseThrow();
        Map<?, ?> events = (Map<?, ?>)
                ((Optional<?>) Objects.requireNonNull(ResultJson.of(result).get("events"))).orElseThrow();
        Map<?, ?> homes = (Map<?, ?>) ((List<?>) Objects.requireNonNull(events.get("classes"))).getFirst();

        assertEquals(line.revenue(), (double) Objects.requireNonNull(homes.get("revenue")), 1e-6);
        BillEngine engine = new BillEngine(ProposedRate.of(result, 0).rate());
        IntFunction<Boolean> warns =
                year -> engine.bill(Loads.of(LocalDate.of(year, 12, 1), 31, 60, time -> 1), List.of())
                        .warnings()
                        .toString()
                        .contains("another year");
        assertEquals(List.of(false, true), List.of(warns.apply(2025), warns.apply(2026)));
    }
}
