package org.ratesmith.analysis.internal.adoption;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ratesmith.model.Choice;
import org.ratesmith.model.PriceGrid;
import org.ratesmith.model.Progress;
import org.ratesmith.model.Scenario;
import org.ratesmith.model.Study;
import org.ratesmith.model.Values;
import org.ratesmith.model.plugin.Effort;
import org.ratesmith.model.report.Report;
import org.ratesmith.model.result.ScenarioResult;
import org.ratesmith.tests.Folders;

class AdoptionTest {
    private static final String TODAY = "Today's tariff";
    private static final String PROPOSED = "Proposed tariff";
    private static final String CHEAP_NIGHT =
            "'demand': {'type': 'elasticity', 'elasticity': -0.1}, 'objective': 'peak', 'limits': [{'type': 'revenue', 'min': 1, 'max': 1.01}]";

    private static final Choice CARS =
            Choice.of("adoption", "share", 1, "car.kwh", 10, "car.kw", 10, "car.arrives", 13);

    @TempDir
    static Path folder;

    private static Study study() throws IOException {
        Path meters = folder.resolve("meters.csv");
        return Homes.study(
                Files.exists(meters) ? meters : Homes.meters(folder, Homes::kwh),
                2025,
                "'currentPrice': 0.2",
                CHEAP_NIGHT);
    }

    @Test
    void noAdoptionChangesNothingAndEnergyIsConserved() throws IOException {
        Study study = study();
        Path sun = Files.writeString(
                folder.resolve("sun.csv"),
                "time,solar kWh\n"
                        + Homes.hours()
                                .map(time -> time.minusYears(3) + "," + (time.getHour() == 12 ? 1 : 0) + "\n")
                                .collect(Collectors.joining()));
        Report report = Homes.analyze(
                study,
                Choice.of(
                        "adoption",
                        "solar.profile",
                        sun.toString(),
                        "solar.kw",
                        4,
                        "car.kwh",
                        10,
                        "car.leaves",
                        23,
                        "car.arrives",
                        3,
                        "battery.capacity",
                        5,
                        "battery.efficiency",
                        1));
        ScenarioResult result = Homes.ENGINE.solve(study, study.scenario("new"), Effort.USUAL, Progress.NONE);
        Map.of(TODAY, result.current(), PROPOSED, result.proposed().orElseThrow())
                .forEach((table, outcome) -> {
                    assertEquals(outcome.revenue(), Homes.cell(report, table, 0.0, "Revenue"));
                    assertEquals(outcome.peakKw(), Homes.cell(report, table, 0.0, "Peak"), 1e-9);
                    assertEquals(
                            outcome.cost() + 0.05 * 3 * 365 * (10 - 4),
                            Homes.cell(report, table, 1.0, "Supply cost"),
                            1e-6);
                });
        assertEquals(-0.5 * 3 * 365 * 6 * (0.2 - 0.05), Homes.cell(report, TODAY, 0.5, "Shifted"), 1e-6);
    }

    @Test
    void aNewPeakIsNamedAndSolvingAvoidsIt() throws IOException {
        Report ignoring = Homes.analyze(study(), CARS);
        assertTrue(Homes.says(ignoring, "Proposed tariff builds a new peak"));
        Report solved = Homes.analyze(study(), CARS.with("solve", true));
        assertTrue(Homes.cell(solved, PROPOSED, 1.0, "Peak") < 0.7 * Homes.cell(ignoring, PROPOSED, 1.0, "Peak"));
        assertTrue(Homes.says(solved, "is not known"));

        Report again = Homes.analyze(
                study().toBuilder()
                        .scenarios(
                                List.of(solved.proposals().getFirst().scenario().orElseThrow()))
                        .build(),
                CARS);
        assertEquals(Homes.cell(solved, PROPOSED, 1.0, "Peak"), Homes.cell(again, PROPOSED, 1.0, "Peak"));
        assertEquals(
                1.005, Homes.cell(again, PROPOSED, 1.0, "Revenue") / Homes.cell(again, TODAY, 1.0, "Revenue"), 0.005);
    }

    /** Every tariff of a coarse grid is run with the cars, and judged by the report's own figures. */
    @Test
    void solvingFindsTheBestOfAllTariffs() throws IOException {
        Study study = study();
        Scenario open = study.scenario("new")
                .withPrices(new PriceGrid(0.17, 0.23, 0.03))
                .withLimits(List.of(Choice.of("revenue", "min", 0.95, "max", 1.08), Choice.of("peak", "max", 1.2)));
        List<Report> allowed = new ArrayList<>();
        for (double day : open.prices().prices().toList()) {
            for (double night : open.prices().prices().toList()) {
                Report typed = Homes.analyze(
                        study.withScenario(open.withTariff(
                                Map.of("Homes", Values.generate(24, hour -> hour >= 6 && hour < 22 ? day : night)))),
                        CARS);
                ToDoubleFunction<String> ratio =
                        of -> Homes.cell(typed, PROPOSED, 1.0, of) / Homes.cell(typed, TODAY, 1.0, of);
                if (ratio.applyAsDouble("Revenue") >= 0.95
                        && ratio.applyAsDouble("Revenue") <= 1.08
                        && ratio.applyAsDouble("Peak") <= 1.2) {
                    allowed.add(typed);
                }
            }
        }
        Map.of("peak", "Peak", "cost", "Supply cost")
                .forEach((objective, column) -> assertEquals(
                        allowed.stream()
                                .mapToDouble(each -> Homes.cell(each, PROPOSED, 1.0, column))
                                .min()
                                .orElseThrow(),
                        Homes.cell(
                                Homes.analyze(
                                        study.withScenario(open.withObjective(Choice.of(objective))),
                                        CARS.with("solve", true)),
                                PROPOSED,
                                1.0,
                                column),
                        1e-6));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'demand': {'type': 'ces', 'substitution': 0.1, 'daily': -0.05}",
                "'demand': {'type': 'elasticity', 'elasticity': 0}, 'charges': [{'type': 'fixed', 'min': 0, 'max': 20, 'step': 1}, {'type': 'export', 'price': 0.03}]"
            })
    void aBalancedTariffIsNeutralWithTheDevices(String terms) throws IOException {
        study();
        Study study = Homes.study(
                folder.resolve("meters.csv"),
                2025,
                "'currentPrice': 0.2",
                terms
                        + ", 'objective': 'peak', 'balance': 'energy', 'limits': [{'type': 'revenue', 'min': 1, 'max': 1}]");
        Report solved = Homes.analyze(
                study.withScenario(study.scenario("new").withPrices(new PriceGrid(0.1, 0.3, 0.005))),
                CARS.with("solve", true).with("against", "without-devices"));
        assertEquals(1, solved.proposals().size());
        assertEquals(Homes.cell(solved, TODAY, 0.0, "Revenue"), Homes.cell(solved, PROPOSED, 1.0, "Revenue"), 0.5);
    }

    /** The most revenue lies in a dear night, which the cars cannot avoid and the other customers hardly feel. */
    @Test
    void aLimitOnBillsHoldsForTheAdoptersToo() throws IOException {
        Study study = study().withScenario(study().scenario("new")
                .withObjective(Choice.of("revenue"))
                .withLimits(List.of(Choice.of("customer-bill", "max", 0.05))));
        Report solved = Homes.analyze(
                study,
                Choice.of("adoption", "share", 1, "car.kwh", 20, "car.arrives", 1, "car.leaves", 4, "solve", true));
        assertEquals(1, solved.proposals().size());
        assertEquals(
                1.045, Homes.cell(solved, PROPOSED, 1.0, "Revenue") / Homes.cell(solved, TODAY, 1.0, "Revenue"), 0.005);
    }

    @Test
    void limitsThatConflictWithTheDevicesAreNamed() throws IOException {
        Study study = study().withScenario(study().scenario("new").withLimits(List.of(Choice.of("peak", "max", 1))));
        Report solved = Homes.analyze(
                study,
                CARS.with("solve", true)
                        .with("against", "without-devices")
                        .with("car.arrives", 17)
                        .with("car.leaves", 19));
        assertEquals(List.of(), solved.proposals());
        assertTrue(Homes.says(solved, "load held as it is under this tariff"));
    }

    @Test
    void aSampleSaysSoAndStandsForTheClass() throws IOException {
        Report report = Homes.analyze(
                study(), Choice.of("adoption", "car.kwh", 1, "car.arrives", 12, "car.leaves", 20, "sample", 2));
        assertTrue(Homes.says(report, "weighted sample of 2 of its 3"));
        assertEquals(-3 * 365 * 0.2, Homes.cell(report, TODAY, 1.0, "Adopters save"), 1e-6);
    }

    @Test
    void thoseWhoGainEnrolFirst() throws IOException {
        Study study = study();
        Values prices = Values.generate(24, hour -> hour >= 17 && hour < 21 ? 0.4 : 0.15);
        Report report = Homes.analyze(
                study.withScenario(study.scenario("new")
                        .withDemand(Choice.of("elasticity", "elasticity", 0))
                        .withTariff(Map.of("Homes", prices))),
                Choice.of("choice", "acting", 0.5));
        // Only the home with no evening peak gains: 20 × 0.05 − 4 × 0.2 a day.
        assertEquals(0.5, Homes.cell(report, "Who enrols", "Opt-in", "Enrolled"));
        assertEquals(2, Homes.cell(report, "Who enrols", "Opt-out", "Enrolled"));
        assertEquals(0.5 * 365 * 0.2, Homes.cell(report, "Who enrols", "Opt-in", "Revenue lost"), 1e-6);
        assertEquals(0, Homes.cell(report, "Prices that are neutral after the choice", "Opt-in", "Revenue lost"), 1e-3);
    }

    @Test
    void londonLosesUnderFreeChoice() {
        Study london = Homes.study(
                Folders.realData("meters/london-2013.parquet"), 2013, "'currentPrice': 0.1389399", CHEAP_NIGHT);
        Report report = Homes.analyze(
                london,
                Choice.of(
                        "choice",
                        "prices",
                        Folders.realData("price-response/london-trial-2013.csv").toString()));
        assertEquals(80, Homes.cell(report, "Who enrols", "Free choice: all act", "Enrolled"));
        assertEquals(999.60, Homes.cell(report, "Who enrols", "Free choice: all act", "Revenue lost"), 0.02);
    }
}
