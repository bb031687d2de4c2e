package org.ratesmith.optimization;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ratesmith.analysis.StudyEngine;
import org.ratesmith.io.StudyFile;
import org.ratesmith.model.Choice;
import org.ratesmith.model.PriceGrid;
import org.ratesmith.model.Progress;
import org.ratesmith.model.Scenario;
import org.ratesmith.model.Study;
import org.ratesmith.model.plugin.DemandModel;
import org.ratesmith.model.plugin.Effort;
import org.ratesmith.model.plugin.Response;
import org.ratesmith.model.plugin.Simulator;
import org.ratesmith.model.result.LimitCheck;
import org.ratesmith.model.result.Outcome;
import org.ratesmith.model.result.ScenarioResult;
import org.ratesmith.model.result.Status;
import org.ratesmith.optimization.internal.search.Budget;
import org.ratesmith.optimization.internal.search.Target;
import org.ratesmith.optimization.internal.shifting.ShiftingSearch;
import org.ratesmith.optimization.problem.Answer;
import org.ratesmith.optimization.problem.PricingProblem;
import org.ratesmith.tests.Engines;
import org.ratesmith.tests.Folders;

/** The search that lists no policies, on studies that are small enough to list them all. */
class ShiftingSearchTest {
    private static final int SEEDS = Integer.getInteger("ratesmith.seeds", 2);
    private static final StudyEngine ENGINE = Engines.with(new Opaque());

    /** Substitution as a released plugin would write it, with nothing said of how the hours interact. */
    private record Opaque() implements DemandModel {
        @Override
        public String id() {
            return "opaque";
        }

        @Override
        public String label() {
            return "Opaque";
        }

        @Override
        public String description() {
            return "Use moves to the hours below the day's mean price.";
        }

        @Override
        public Response respond(Input input) {
            return (day, prices) -> {
                double mean = Arrays.stream(prices).average().orElseThrow();
                int first = input.study().timeline().firstSlot(day);
                return IntStream.range(0, prices.length)
                        .mapToDouble(hour -> input.use().get(first + hour)
                                * Math.pow(prices[hour] / mean, -0.4)
                                * Math.pow(mean / 0.2, -0.2))
                        .toArray();
            };
        }
    }

    static List<String> limits() {
        return TinyStudies.LIMITS;
    }

    private static Answer shift(PricingProblem problem, double work) {
        return ShiftingSearch.solve(
                        problem, new Target(0, work, true), new Budget(OptionalDouble.empty(), Progress.NONE))
                .answer();
    }

    @ParameterizedTest
    @MethodSource("limits")
    void itsBoundHoldsWheneverItStopsAndItEndsAtBruteForce(String limit) {
        for (int seed = 0; seed < SEEDS; seed++) {
            TinyStudies tiny = new TinyStudies(100L * seed + TinyStudies.LIMITS.indexOf(limit) + 50);
            Study study = tiny.study();
            Scenario scenario = tiny.scenario(
                            TinyStudies.OBJECTIVES.get((seed + TinyStudies.LIMITS.indexOf(limit)) % 5),
                            seed % 2 == 0 ? List.of(limit) : List.of(limit, tiny.pick(TinyStudies.LIMITS)))
                    .withDemand(tiny.shiftingDemand());
            BruteForce oracle = new BruteForce(ENGINE, study, scenario);
            List<Outcome> allowed = oracle.allowed();
            PricingProblem problem = ENGINE.problem(study, scenario, Progress.NONE);
            Answer early = shift(problem, 1);
            Answer last = shift(problem, Double.POSITIVE_INFINITY);
            String what = "seed " + seed + ", " + scenario;
            assertEquals(allowed.isEmpty(), last.infeasible(), what);
            if (!allowed.isEmpty()) {
                double best = allowed.stream().mapToDouble(oracle::score).max().orElseThrow();
                double sign = problem.goal().maximize() ? 1 : -1;
                Outcome found = problem.simulation().simulate(last.tariff().orElseThrow());
                assertTrue(allowed.stream().anyMatch(outcome -> outcome.tariff().equals(found.tariff())), what);
                assertEquals(best, oracle.score(found), 1e-6, what);
                assertEquals(best, sign * last.bound(), 1e-6, what);
                assertTrue(sign * early.bound() >= best - 1e-8, what);
            }
        }
    }

    @Test
    void itsBoundHoldsOnFinerGridsAndWithCharges() {
        for (int seed = 0; seed < 3 * SEEDS; seed++) {
            TinyStudies tiny = new TinyStudies(-500 - seed);
            Study study = tiny.study();
            Scenario scenario = tiny.scenario(
                            TinyStudies.OBJECTIVES.get(seed % 5),
                            List.of("equity", tiny.pick(List.of("bill-change", "customer-bill", "consumption"))))
                    .withDemand(tiny.shiftingDemand())
                    .withPrices(new PriceGrid(0.1, 0.3, 0.025));
            scenario = seed % 2 == 0
                    ? scenario
                    : scenario.withCharges(Optional.of(List.of(Choice.of("fixed", "min", 0, "max", 12, "step", 3))));
            ScenarioResult listed = ENGINE.solve(study, scenario, Effort.BRIEF.withGap(0), Progress.NONE);
            Answer answer = shift(ENGINE.problem(study, scenario, Progress.NONE), 0.02 * Budget.SECOND);
            if (listed.status() == Status.INFEASIBLE) {
                assertEquals(Optional.empty(), answer.tariff(), scenario.toString());
            } else {
                double sign = scenario.objective().type().matches("cost|peak") ? -1 : 1;
                Simulator simulator = ENGINE.simulator(study, scenario, Progress.NONE);
                Outcome found = simulator.simulate(answer.tariff().orElseThrow());
                assertTrue(simulator.check(found).stream().allMatch(LimitCheck::met), scenario.toString());
                assertTrue(sign * (answer.bound() - listed.objective()) >= -1e-8, scenario.toString());
                assertEquals(
                        listed.objective(),
                        simulator.objective(found),
                        0.02 * Math.abs(listed.objective()),
                        scenario.toString());
            }
        }
    }

    @Test
    void aModelThatShowsNoStructureGetsAGoodTariffAndNoBound() {
        TinyStudies tiny = new TinyStudies(3);
        Study study = tiny.study();
        Scenario coarse = tiny.scenario("margin", List.of("equity", "bill-change"))
                .withDemand(Choice.of("opaque"))
                .withPrices(new PriceGrid(0.1, 0.3, 0.02));
        ScenarioResult listed = ENGINE.solve(study, coarse, Effort.USUAL, Progress.NONE);
        ScenarioResult local =
                ENGINE.solve(study, coarse.withPrices(new PriceGrid(0.1, 0.3, 0.001)), Effort.BRIEF, Progress.NONE);
        assertEquals(Status.OPTIMAL, listed.status());
        assertEquals(Status.FEASIBLE, local.status());
        assertTrue(Double.isNaN(local.bound()));
        assertTrue(local.objective() >= listed.objective(), local.objective() + " against " + listed.objective());
        assertTrue(local.warnings().stream().anyMatch(warning -> warning.contains("no bound")));
    }

    @Test
    void sumsOverSingleBillsAreSearchedOnEverFinerGrids() {
        TinyStudies tiny = new TinyStudies(3);
        Study study = tiny.study();
        Scenario coarse = tiny.scenario("bill-stability", List.of("equity"))
                .withDemand(Choice.of("ces"))
                .withPrices(new PriceGrid(0.1, 0.3, 0.02));
        ScenarioResult listed = ENGINE.solve(study, coarse, Effort.USUAL, Progress.NONE);
        ScenarioResult local =
                ENGINE.solve(study, coarse.withPrices(new PriceGrid(0.1, 0.3, 0.001)), Effort.BRIEF, Progress.NONE);
        assertTrue(Double.isNaN(local.bound()));
        assertTrue(
                local.objective() <= listed.objective() + 1e-9, local.objective() + " against " + listed.objective());
    }

    /** Its nodes' first mixes break the limits, and the policies that mend them were met at other nodes. */
    @Test
    void theTownUnderUtilityWithEquityAndCappedBillsGetsANarrowGap() {
        Study town = StudyFile.read(Folders.checkout("examples/town/town.study.json"), ENGINE.extensions());
        Scenario byPeriod = town.scenario("time-of-use");
        Scenario capped = byPeriod.withPrices(new PriceGrid(0.1, 0.4, 0.001))
                .withObjective(Choice.of("margin"))
                .withLimits(List.of(byPeriod.limits().getFirst(), Choice.of("bill-change", "max", 0.02)));
        ScenarioResult result = ENGINE.solve(town, capped, Effort.USUAL, Progress.NONE);
        assertTrue(result.gap() < 0.005, result.verdict());
    }
}
