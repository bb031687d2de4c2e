package org.ratesmith.optimization.internal.shifting;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.ratesmith.analysis.StudyEngine;
import org.ratesmith.model.PriceGrid;
import org.ratesmith.model.Progress;
import org.ratesmith.model.Scenario;
import org.ratesmith.optimization.TinyStudies;
import org.ratesmith.optimization.internal.search.Budget;
import org.ratesmith.tests.Engines;

class PolicySearchTest {
    private static final int SEEDS = Integer.getInteger("ratesmith.seeds", 24);
    private static final StudyEngine ENGINE = Engines.with();

    /** Any signs at all, so that the sum is neither convex nor concave. */
    private static List<Term> anyTerms(PriceSet set, Random random) {
        List<Term> terms = new ArrayList<>();
        for (Term.Figure figure : Term.Figure.values()) {
            int count =
                    switch (figure) {
                        case CONSTANT, SURPLUS -> 1;
                        case CUSTOMER_BILL, CUSTOMER_USE -> 2;
                        case PRICE -> set.cells();
                        case LOAD, REVENUE, AVERAGE_USE -> set.slots().length;
                    };
            double size =
                    random.nextBoolean() ? 0 : figure == Term.Figure.PRICE ? 20 : figure == Term.Figure.LOAD ? 0.2 : 1;
            IntStream.range(0, count)
                    .forEach(index -> terms.add(new Term(figure, index, size * random.nextGaussian())));
        }
        return terms;
    }

    @Test
    void everyBoundHoldsForEveryPolicyAndTheSearchFindsTheBest() {
        Budget budget = new Budget(OptionalDouble.empty(), Progress.NONE);
        for (int seed = 0; seed < SEEDS; seed++) {
            Random random = new Random(seed * 7919L);
            TinyStudies tiny = new TinyStudies(seed);
            Scenario scenario = tiny.scenario("welfare", List.of())
                    .withDemand(tiny.shiftingDemand())
                    .withPrices(new PriceGrid(0.05, 0.6, 0.05));
            PriceSet set = new PriceSets(ENGINE.problem(tiny.study(), scenario, Progress.NONE)).get(0);
            List<Term> terms = anyTerms(set, random);
            int size = set.grid().length;
            List<PolicyEffect> all = IntStream.range(0, size * size * size)
                    .mapToObj(
                            number -> set.effect(new int[] {number % size, number / size % size, number / size / size}))
                    .toList();
            ToDoubleFunction<PolicyBox> best = box -> all.stream()
                    .filter(box::contains)
                    .mapToDouble(effect -> set.value(terms, effect))
                    .max()
                    .orElse(Double.NEGATIVE_INFINITY);
            PolicyBox whole = PolicyBox.whole(set);
            PolicySearch.Found found = PolicySearch.best(set, terms, whole, whole.lowest(), 0, budget);
            assertEquals(best.applyAsDouble(whole), found.value(), 1e-9, "seed " + seed);
            assertTrue(found.bound() >= found.value());
            PolicyBox box = whole.withinReach(set).orElseThrow();
            for (int depth = 0; depth < 6; depth++) {
                double[] prices = box.levels().stream()
                        .mapToDouble(range -> range.mayFallShort() ? random.nextDouble() : random.nextGaussian())
                        .toArray();
                Envelope envelope = new Envelope(set, new SlotWeights(set, terms), box, prices);
                double lowest = new BalancePricing(
                                envelope, box.levels(), prices, box.lowest(), Double.NEGATIVE_INFINITY, 0)
                        .best()
                        .bound();
                PolicyBox settled = box;
                double truth = all.stream()
                        .filter(box::contains)
                        .filter(effect -> IntStream.range(0, prices.length)
                                .allMatch(day -> settled.levels().get(day).mayFallShort()
                                        || effect.levels().get()[day]
                                                > set.interaction()
                                                        .orElseThrow()
                                                        .leastLevel()))
                        .mapToDouble(effect -> set.value(terms, effect))
                        .max()
                        .orElse(Double.NEGATIVE_INFINITY);
                assertTrue(lowest >= truth - 1e-9, "seed " + seed + ": " + lowest + " is below " + truth);
                int day = random.nextInt(prices.length);
                int cell = random.nextInt(set.cells());
                box = (box.width(cell) > 0 && random.nextBoolean()
                                ? box.split(cell, box.lowest()[cell] + box.width(cell) / 2)
                                        .get(random.nextInt(2))
                                : box.with(day, box.levels().get(day).split().get(random.nextInt(2))))
                        .withinReach(set)
                        .orElse(box);
            }
        }
    }
}
