package org.ratesmith.optimization.internal.build;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.ratesmith.model.result.YearShape;
import org.ratesmith.model.rule.Sum;
import org.ratesmith.optimization.internal.program.Row;
import org.ratesmith.optimization.problem.PricingProblem;

/** The hours that could hold the system's peak under some tariff: of the real year, or else the slots themselves. */
public final class RealHours {
    /** An hour whose load is each class's load in a slot times a factor, plus some kWh that no price moves. */
    public record Hour(int slot, double[] factors, double added) {}

    /** Comparing hours option by option must not take longer than it saves. */
    private static final double MOST_COMPARISONS = 2e7;

    private final Menus menus;
    private final int classes;
    private final double[][] lows;
    private final double[][] highs;
    private final double lowest;
    private final double highest;
    private final List<Hour> candidates;

    RealHours(PricingProblem problem, Menus menus) {
        this.menus = menus;
        int slots = problem.study().timeline().slots();

        classes = problem.responses().size();
        lows = extremes(slots, Row::lowest);
        highs = extremes(slots, Row::highest);
        List<Hour> all = all(problem);
        lowest = all.stream().mapToDouble(hour -> extreme(hour, false)).max().orElseThrow();
        highest = all.stream().mapToDouble(hour -> extreme(hour, true)).max().orElseThrow();
        List<Hour> reachable = all.stream()
                .filter(hour -> extreme(hour, true) > lowest || extreme(hour, false) == lowest)
                .toList();
        candidates = all.size() == slots
                ? reachable
                : unbeaten(
                        unbeaten(reachable, Hour::slot, this::isBelowInEveryClass, classes),
                        this::groupsOf,
                        this::isBelowInEveryOption,
                        options());
    }

    /** Every hour of the real year, or else every slot. */
    public static List<Hour> all(PricingProblem problem) {
        List<YearShape> shapes = problem.simulation().today().classes().stream()
                .flatMap(each -> each.year().stream())
                .toList();
        return IntStream.range(
                        0,
                        shapes.isEmpty()
                                ? problem.study().timeline().slots()
                                : shapes.getFirst().year().hours())
                .mapToObj(hour -> new Hour(
                        shapes.isEmpty() ? hour : shapes.getFirst().slotOf(hour),
                        IntStream.range(0, problem.responses().size())
                                .mapToDouble(c ->
                                        shapes.isEmpty() ? 1 : shapes.get(c).factor(hour))
                                .toArray(),
                        shapes.stream().mapToDouble(shape -> shape.added(hour)).sum()))
                .toList();
    }

    private double[][] extremes(int slots, ToDoubleFunction<double[]> extreme) {
        return IntStream.range(0, classes)
                .mapToObj(c -> IntStream.range(0, slots)
                        .mapToDouble(slot -> extreme.applyAsDouble(menus.load(c, slot)))
                        .toArray())
                .toArray(double[][]::new);
    }

    private double extreme(Hour hour, boolean high) {
        double load = hour.added();
        for (int c = 0; c < classes; c++) {
            load += hour.factors()[c] * (hour.factors()[c] >= 0 == high ? highs : lows)[c][hour.slot()];
        }
        return load;
    }

    private List<Integer> groupsOf(Hour hour) {
        return IntStream.range(0, classes)
                .mapToObj(c -> menus.groupOf(c, hour.slot()))
                .toList();
    }

    private int options() {
        return IntStream.range(0, classes).map(c -> menus.load(c, 0).length).sum();
    }

    /** Drops each hour that lies below another of its set whatever the tariff. Each set starts with its highest. */
    private List<Hour> unbeaten(
            List<Hour> hours, Function<Hour, Object> setOf, BiPredicate<Hour, Hour> isBelow, int stepsToCompare) {
        Map<Object, List<Hour>> kept = new LinkedHashMap<>();
        double steps = 0;
        for (Hour hour : hours.stream()
                .sorted(Comparator.comparingDouble(each -> -extreme(each, true)))
                .toList()) {
            List<Hour> rivals = kept.computeIfAbsent(setOf.apply(hour), unused -> new ArrayList<>());
            steps += (double) rivals.size() * stepsToCompare;
            if (steps > MOST_COMPARISONS || rivals.stream().noneMatch(rival -> isBelow.test(hour, rival))) {
                rivals.add(hour);
            }
        }
        return kept.values().stream().flatMap(List::stream).toList();
    }

    private boolean isBelowInEveryClass(Hour hour, Hour rival) {
        double[] excess = new double[classes];
        Arrays.setAll(excess, c -> hour.factors()[c] - rival.factors()[c]);
        return extreme(new Hour(hour.slot(), excess, hour.added() - rival.added()), true) <= 0;
    }

    private boolean isBelowInEveryOption(Hour hour, Hour rival) {
        double excess = hour.added() - rival.added();
        for (int c = 0; c < classes; c++) {
            double[] own = menus.load(c, hour.slot());
            double[] other = menus.load(c, rival.slot());
            double most = Double.NEGATIVE_INFINITY;
            for (int option = 0; option < own.length; option++) {
                most = Math.max(most, hour.factors()[c] * own[option] - rival.factors()[c] * other[option]);
            }
            excess += most;
        }
        return excess <= 0;
    }

    /** No tariff has a lower peak. */
    double lowest() {
        return lowest;
    }

    /** No tariff has a higher peak. */
    double highest() {
        return highest;
    }

    List<Hour> candidates() {
        return candidates;
    }

    SortedMap<Integer, double[]> terms(Hour hour) {
        return menus.terms(Sum.over(classes, c -> Sum.load(c, hour.slot()).times(hour.factors()[c])));
    }

    double load(Hour hour, int[] choice) {
        double load = hour.added();
        for (int c = 0; c < classes; c++) {
            load += hour.factors()[c] * menus.load(c, hour.slot())[choice[menus.groupOf(c, hour.slot())]];
        }
        return load;
    }

    /** The highest load among some hours. */
    double peak(Collection<Hour> hours, int[] choice) {
        return hours.stream().mapToDouble(hour -> load(hour, choice)).max().orElseThrow();
    }
}
