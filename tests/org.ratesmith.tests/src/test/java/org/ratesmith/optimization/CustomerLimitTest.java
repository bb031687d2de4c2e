package org.ratesmith.optimization;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ratesmith.analysis.StudyEngine;
import org.ratesmith.analysis.internal.engine.PreparedScenario;
import org.ratesmith.analysis.internal.engine.ScenarioRun;
import org.ratesmith.analysis.internal.engine.StudyUsage;
import org.ratesmith.billing.study.ClassUsage;
import org.ratesmith.io.StudyFile;
import org.ratesmith.model.Choice;
import org.ratesmith.model.CustomerClass;
import org.ratesmith.model.Customers;
import org.ratesmith.model.PriceGrid;
import org.ratesmith.model.Progress;
import org.ratesmith.model.Scenario;
import org.ratesmith.model.Settings;
import org.ratesmith.model.Structure;
import org.ratesmith.model.Study;
import org.ratesmith.model.Unit;
import org.ratesmith.model.Values;
import org.ratesmith.model.plugin.Effort;
import org.ratesmith.model.plugin.Limit;
import org.ratesmith.model.plugin.Simulator;
import org.ratesmith.model.result.LimitCheck;
import org.ratesmith.model.result.Outcome;
import org.ratesmith.model.result.ScenarioResult;
import org.ratesmith.model.result.Status;
import org.ratesmith.model.rule.Rule;
import org.ratesmith.model.rule.Situation;
import org.ratesmith.model.rule.Sum;
import org.ratesmith.model.time.DayKind;
import org.ratesmith.model.time.Timeline;
import org.ratesmith.model.time.TypicalDay;
import org.ratesmith.tests.Engines;
import org.ratesmith.tests.Folders;
import org.ratesmith.tests.Unlabelled;

class CustomerLimitTest {
    private static final StudyEngine ENGINE = Engines.with();

    private static Study homes(int customers) {
        CustomerClass homes = CustomerClass.named("Homes")
                .customers(customers)
                .spread(0.3)
                .load(Optional.of(Values.generate(24, hour -> 1 + hour % 5)))
                .build();
        return Study.named("Homes")
                .supplyCost(Optional.of(Values.generate(24, hour -> 0.02 + 0.01 * hour)))
                .classes(List.of(homes))
                .build();
    }

    private static Scenario hourly(Choice limit) {
        return new Scenario(
                "s",
                Choice.of("elasticity", "elasticity", -0.4),
                Structure.HOURLY,
                new PriceGrid(0.1, 0.4, 0.05),
                Choice.of("margin"),
                List.of(limit));
    }

    @ParameterizedTest
    @CsvSource({"60,1,0", "40,0.95,2", "1000,0.95,50"})
    void hourlyPricesRaiseNoMoreBillsThanTheCoverageExempts(int customers, double coverage, int exempt) {
        Study study = homes(customers);
        Scenario scenario = hourly(Choice.of("customer-bill", "max", 0.05, "coverage", coverage));
        ScenarioResult result = ENGINE.solve(study, scenario, Effort.BRIEF, Progress.NONE);
        Simulator simulator = ENGINE.simulator(study, scenario, Progress.NONE);
        Function<Outcome, Values> bills = outcome -> simulator.bills(
                0,
                outcome.classes().getFirst().prices(),
                outcome.classes().getFirst().averageUse());
        Values before = bills.apply(result.current());
        Values after = bills.apply(result.proposed().orElseThrow());
        assertTrue(IntStream.range(0, customers)
                        .filter(customer -> after.get(customer) > 1.050_000_1 * before.get(customer))
                        .count()
                <= exempt);
        assertTrue(result.objective() > result.current().margin() && result.bound() >= result.objective());
    }

    @Test
    void exemptingATenthOfTheTownsHomesEarnsMoreThanExemptingNone() {
        Study town = StudyFile.read(Folders.checkout("examples").resolve("town/town.study.json"), ENGINE.extensions());
        Study homes = town.toBuilder().classes(town.classes().subList(0, 1)).build();
        Scenario margin = town.scenario("hourly").withObjective(Choice.of("margin"));
        Choice cap = Choice.of("customer-bill", "max", 0.05);
        ScenarioResult all = ENGINE.solve(homes, margin.withLimits(List.of(cap)), Effort.BRIEF, Progress.NONE);
        ScenarioResult most =
                ENGINE.solve(homes, margin.withLimits(List.of(cap.with("coverage", 0.9))), Effort.BRIEF, Progress.NONE);
        assertTrue(most.objective() > all.bound(), most.objective() + " against " + all.bound());
    }

    @Test
    void aSearchThatEndsBeforeItsFirstTariffFallsBackOnTodays() {
        Scenario scenario = hourly(Choice.of("customer-bill", "max", 0.05));
        ScenarioResult result = ENGINE.solve(homes(60), scenario, Effort.USUAL.withSeconds(1e-9), Progress.NONE);
        assertEquals(Status.FEASIBLE, result.status());
        assertTrue(result.objective() >= result.current().margin() - 1e-9);
        Scenario beyondToday = hourly(Choice.of("customer-bill", "max", -0.05));
        assertEquals(
                Status.UNKNOWN,
                ENGINE.solve(homes(60), beyondToday, Effort.USUAL.withSeconds(1e-9), Progress.NONE)
                        .status());
    }

    @Test
    void aGapThatCannotBeProvenIsSaidToBeMissed() {
        Scenario scenario = hourly(Choice.of("customer-bill", "max", 0.05, "coverage", 0.95));
        ScenarioResult result = ENGINE.solve(homes(1000), scenario, Effort.BRIEF.withGap(0.02), Progress.NONE);
        assertTrue(result.gap() > 0.02);
        assertTrue(result.warnings().getLast().contains("could not prove the gap"));
    }

    @Test
    void theReducedConsumptionRowsEqualOneRowForEachCustomer() {
        class RowEach implements Limit, Unlabelled {
            @Override
            public String id() {
                return "row-each";
            }

            @Override
            public List<Rule> rules(Settings settings, Situation situation) {
                List<Rule> rules = new ArrayList<>();
                Timeline timeline = situation.timeline();
                for (int c = 0; c < 2; c++) {
                    Customers customers = ENGINE.population(situation.study(), Progress.NONE)
                            .classes()
                            .get(c);
                    Values deviations = Values.generate(
                            customers.count(),
                            customer -> timeline.total(
                                    Values.generate(timeline.slots(), slot -> customers.deviation(customer, slot))));
                    Sum average = situation
                            .energy(c, timeline.expand(Values.of(1)))
                            .minus(Sum.constant(deviations.sum()))
                            .times(1.0 / customers.count());
                    double today = timeline.total(customers.classUse());
                    deviations.stream()
                            .forEach(deviation -> rules.add(new Rule.Range(
                                    "use",
                                    average.plus(Sum.constant(deviation)),
                                    0.7 * today,
                                    1.35 * today,
                                    Unit.KWH)));
                }
                return rules;
            }
        }
        StudyEngine engine = Engines.with(new RowEach());
        int binding = 0;
        for (int seed = 0; seed < 20; seed++) {
            Study study = new TinyStudies(seed).study();
            Scenario scenario = new Scenario(
                    "s",
                    Choice.of("piecewise-linear"),
                    Structure.HOURLY,
                    new PriceGrid(0.1, 0.3, 0.02),
                    Choice.of("cost"),
                    List.of(Choice.of("consumption", "min", 0.7, "max", 1.35)));
            ScenarioResult reduced = engine.solve(study, scenario, Effort.USUAL, Progress.NONE);
            ScenarioResult full = engine.solve(
                    study, scenario.withLimits(List.of(Choice.of("row-each"))), Effort.USUAL, Progress.NONE);
            assertEquals(full.status(), reduced.status());
            assertEquals(full.objective(), reduced.objective(), 1e-8);
            binding += reduced.checks().stream().anyMatch(LimitCheck::binding) ? 1 : 0;
        }
        assertTrue(binding >= 10);
    }

    @Test
    void aTagNarrowsTheLimitToTheCustomersWhoCarryIt() {
        Customers meters = Customers.measured(
                List.of("night owl", "early bird"), List.of(Set.of("low income"), Set.of()), new double[] {3, 1, 1, 5});
        Study study = Study.named("Tagged")
                .timeline(new Timeline(List.of(new TypicalDay("Day", DayKind.ANY, 1, List.of(0, 1), Optional.empty()))))
                .classes(List.of(CustomerClass.named("Homes").customers(2).build()))
                .build();
        Scenario scenario = hourly(Choice.of("customer-bill", "max", 0, "tag", "low income"))
                .withObjective(Choice.of("revenue"))
                .withDemand(Choice.of("elasticity", "elasticity", 0));
        PreparedScenario prepared = new PreparedScenario(
                ENGINE.extensions(), study, scenario, new StudyUsage(List.of(new ClassUsage(meters)), List.of()));

        ScenarioResult result = new ScenarioRun(study, prepared, System.nanoTime()).solve(Effort.USUAL, Progress.NONE);

        // The tagged home pays 3 × 0.1 + 0.4 = 0.7, below today's 0.8. The other's bill goes from 1.2 to 2.1.
        assertEquals(
                Values.of(0.1, 0.4),
                result.proposed().orElseThrow().tariff().prices().getFirst());
        assertEquals(2.8, result.objective(), 1e-12);
    }
}
