package org.ratesmith.optimization.internal.shifting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ratesmith.optimization.internal.search.Budget;
import org.ratesmith.optimization.internal.search.Solver;
import org.ratesmith.optimization.internal.search.Target;

/**
 * Finds tariffs under any demand model. It solves the {@link NearbyTariffs} of a tariff as if its cells were independent,
 * moves there, and looks again within a smaller radius, in which less is lost by that.
 */
final class Descent {
    private static final int POINTS = 6;
    private static final double RADIUS_KEPT = 0.55;
    private static final int LAST_RADIUS = 2;
    private static final int MOST_LAST_MOVES = 12;
    private static final Target EACH_SOLVE = new Target(1e-5, 0.004 * Budget.SECOND, false);
    private static final Target TIES = new Target(1e-5, 0.004 * Budget.SECOND, true);

    /** A move is held this many times as far from a limit as the last one overshot it. */
    private static final double CAUTION = 1.2;

    private static final double TIE = 1e-11;

    private final PriceSets sets;
    private final Conditions conditions;
    private final List<PolicyBox> boxes;
    private final Budget budget;
    private final Random random = new Random(1);
    private Optional<List<PolicyEffect>> best = Optional.empty();
    private double bestValue = Double.NEGATIVE_INFINITY;
    private long spent;

    Descent(PriceSets sets, Conditions conditions, List<PolicyBox> boxes, Budget budget) {
        this.sets = sets;
        this.conditions = conditions;
        this.boxes = boxes;
        this.budget = budget;
    }

    Optional<List<PolicyEffect>> best() {
        return best;
    }

    double value() {
        return bestValue;
    }

    long spent() {
        return spent;
    }

    /** Returns the tariff's value, and keeps it if it is the best so far. Of equals, the nearest to today's is kept. */
    double offer(List<PolicyEffect> tariff) {
        double value = conditions.value(tariff);
        double tie = TIE * conditions.goal().size();
        if (value > bestValue + tie
                || value >= bestValue - tie && best.isPresent() && distance(tariff) < distance(best.get())) {
            best = Optional.of(tariff);
            bestValue = value;
        }
        return value;
    }

    private double distance(List<PolicyEffect> tariff) {
        return IntStream.range(0, sets.count())
                .mapToDouble(index -> IntStream.range(0, sets.get(index).cells())
                        .mapToDouble(cell ->
                                sets.get(index).distance(cell, tariff.get(index).steps()[cell]))
                        .sum())
                .sum();
    }

    /** Returns the tariff that it ends on, which may break a limit. */
    List<PolicyEffect> from(IntFunction<int[]> stepsOfSet, int radius) {
        long before = budget.spent();
        List<PolicyEffect> tariff = sets.effects(index -> boxes.get(index).nearest(stepsOfSet.apply(index)));
        double value = offer(tariff);
        for (int reach = radius; reach > LAST_RADIUS && !done(); reach = (int) (reach * RADIUS_KEPT)) {
            NearbyTariffs near = around(tariff, reach, cell -> true);
            tariff = solve(near, index -> 0, EACH_SOLVE)
                    .or(() -> leastBreaking(near))
                    .orElse(tariff);
            value = offer(tariff);
        }
        tariff = settle(tariff, value);
        spent += budget.spent() - before;
        return tariff;
    }

    /** Starts again from the best tariff with some of its prices drawn afresh. */
    void restart() {
        List<PolicyEffect> from = best.orElse(sets.nearestToday());
        double share = random.nextDouble();
        from(
                index -> Arrays.stream(from.get(index).steps())
                        .map(step -> random.nextDouble() < share
                                ? random.nextInt(sets.get(index).grid().length)
                                : step)
                        .toArray(),
                1 + random.nextInt(widest()));
    }

    int widest() {
        return IntStream.range(0, sets.count())
                .map(index -> sets.get(index).grid().length)
                .max()
                .orElseThrow();
    }

    /** Moves the prices that the objective does not depend on toward today's. */
    void breakTies() {
        for (int reach = widest(); reach >= 1 && best.isPresent() && !budget.interrupted(); reach /= POINTS) {
            solve(around(best.get(), reach, cell -> true), index -> 0, TIES).ifPresent(this::offer);
        }
    }

    private boolean done() {
        return budget.interrupted() || best.isPresent() && conditions.anyTariffWillDo();
    }

    /** Makes small moves. After one that breaks a limit it keeps a margin, and after one that gains nothing it moves fewer cells. */
    private List<PolicyEffect> settle(List<PolicyEffect> start, double startValue) {
        List<PolicyEffect> tariff = start;
        List<PolicyEffect> kept = start;
        double keptValue = startValue;
        Map<Integer, Double> margins = new HashMap<>();
        double freeShare = 1;
        for (int move = 0; move < MOST_LAST_MOVES && !done(); move++) {
            NearbyTariffs near = around(tariff, LAST_RADIUS, someCells(freeShare));
            Optional<List<PolicyEffect>> solved = solve(near, index -> margins.getOrDefault(index, 0.0), EACH_SOLVE);
            List<PolicyEffect> next = solved.or(() -> leastBreaking(near)).orElse(tariff);
            double value = offer(next);
            if (same(next, tariff) && margins.isEmpty()) {
                break;
            } else if (value > keptValue) {
                kept = next;
                keptValue = value;
                margins.replaceAll((index, margin) -> margin / 2);
            } else if (value == Double.NEGATIVE_INFINITY && solved.isPresent()) {
                widen(margins, near.table().conditions(), next);
            } else {
                margins.clear();
                freeShare /= 2;
                next = keptValue > Double.NEGATIVE_INFINITY ? kept : next;
            }
            tariff = next;
        }
        return keptValue > Double.NEGATIVE_INFINITY ? kept : tariff;
    }

    private IntPredicate someCells(double share) {
        int most = IntStream.range(0, sets.count())
                .map(index -> sets.get(index).cells())
                .max()
                .orElseThrow();
        List<Integer> cells = new ArrayList<>(IntStream.range(0, most).boxed().toList());
        Collections.shuffle(cells, random);
        return Set.copyOf(cells.subList(0, (int) Math.ceil(share * most)))::contains;
    }

    private void widen(Map<Integer, Double> margins, List<Condition> kept, List<PolicyEffect> tariff) {
        double peak = conditions.peak(tariff);
        for (int index = 0; index < kept.size(); index++) {
            double excess = conditions.excess(kept.get(index), tariff, peak);
            if (excess > 0) {
                margins.merge(index, CAUTION * excess, Double::sum);
            }
        }
    }

    private static boolean same(List<PolicyEffect> one, List<PolicyEffect> other) {
        return IntStream.range(0, one.size())
                .allMatch(index ->
                        Arrays.equals(one.get(index).steps(), other.get(index).steps()));
    }

    private NearbyTariffs around(List<PolicyEffect> tariff, int radius, IntPredicate free) {
        return new NearbyTariffs(
                sets,
                conditions,
                boxes,
                tariff,
                new NearbyTariffs.Reach(radius, POINTS, free),
                conditions.near(tariff),
                budget);
    }

    private Optional<List<PolicyEffect>> solve(NearbyTariffs near, IntToDoubleFunction margins, Target target) {
        return new Solver(budget)
                .solve(near.program(margins), Optional.of(near.start()), target)
                .choice()
                .map(near::tariff);
    }

    private Optional<List<PolicyEffect>> leastBreaking(NearbyTariffs near) {
        return Blend.of(near.table(), budget).map(near::rounded);
    }
}
