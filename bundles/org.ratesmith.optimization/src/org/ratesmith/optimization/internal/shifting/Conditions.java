package org.ratesmith.optimization.internal.shifting;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ratesmith.model.Values;
import org.ratesmith.model.rule.Rule;
import org.ratesmith.model.rule.Sum;
import org.ratesmith.optimization.internal.build.CustomerBounds;
import org.ratesmith.optimization.internal.build.RealHours;
import org.ratesmith.optimization.internal.program.Row;
import org.ratesmith.optimization.internal.search.Budget;
import org.ratesmith.optimization.problem.PricingProblem;

/**
 * A scenario's objective, to be maximised, and the conditions that every tariff within its limits keeps. Hours that turn
 * out highest and customers who turn out worst placed join the list as tariffs are tried, and none ever leaves it.
 */
final class Conditions {
    private static final int HOURS_AT_ONCE = 12;

    private final PriceSets sets;
    private final Condition goal;
    private final double constant;
    private final List<Condition> all = new ArrayList<>();
    private final List<Condition> rewardingPeak = new ArrayList<>();
    private final List<Individuals> individuals = new ArrayList<>();
    private final Map<Integer, Condition> peakHours = new LinkedHashMap<>();
    private final List<RealHours.Hour> hours;
    private final boolean usesPeak;
    private final double peakToday;

    Conditions(PricingProblem problem, PriceSets sets, Budget budget) {
        this.sets = sets;
        hours = RealHours.all(problem);
        peakToday = Row.highest(systemLoad(sets.nearestToday()));
        Sum gain = problem.goal().sum().times(problem.goal().maximize() ? 1 : -1);
        goal = sets.condition(gain, peakToday);
        constant = gain.constant();
        Set<Condition> distinct = new LinkedHashSet<>();
        for (Rule rule : problem.rules()) {
            switch (rule) {
                case Rule.Range range -> distinct.addAll(sides(range));
                case Rule.EachCustomer each -> {
                    CustomerBounds bounds = new CustomerBounds(each, problem);
                    if (bounds.exempt() < bounds.count()) {
                        individuals.add(new Individuals(bounds, sets, budget));
                        individuals.getLast().known().ifPresent(distinct::add);
                    }
                }
            }
        }
        distinct.forEach(condition -> (condition.rewardsPeak() ? rewardingPeak : all).add(condition));
        usesPeak = goal.peak() != 0 || distinct.stream().anyMatch(condition -> condition.peak() != 0);
    }

    /** The peak helps on one side of a range and hinders on the other, so those are kept apart. */
    private List<Condition> sides(Rule.Range range) {
        Condition free = sets.condition(range.sum(), peakToday);
        double min = range.min() - range.sum().constant();
        double max = range.max() - range.sum().constant();
        return (free.peak() == 0
                        ? Stream.of(free.within(min, max))
                        : Stream.of(
                                free.within(min, Double.POSITIVE_INFINITY), free.within(Double.NEGATIVE_INFINITY, max)))
                .filter(side -> Double.isFinite(side.min()) || Double.isFinite(side.max()))
                .toList();
    }

    Condition goal() {
        return goal;
    }

    boolean anyTariffWillDo() {
        return goal.terms().isEmpty() && goal.peak() == 0;
    }

    /** Whether some rule has no conditions that a bound may rest on. */
    boolean leaveOutRules() {
        return !rewardingPeak.isEmpty() || individuals.stream().anyMatch(Individuals::haveExemptions);
    }

    double constant() {
        return constant;
    }

    /** Those that may be priced out for a bound, in the order in which they came. */
    List<Condition> proving() {
        return List.copyOf(all);
    }

    /** Those that a tariff near this one should keep.  */
    List<Condition> near(List<PolicyEffect> tariff) {
        List<Condition> near = new ArrayList<>();
        individuals.forEach(rule -> near.addAll(rule.near(tariff)));
        rewardingPeak.forEach(condition -> near.add(condition.withPeakAt(highestHour(tariff))));
        near.addAll(all);
        return near;
    }

    Condition goalNear(List<PolicyEffect> tariff) {
        return goal.peak() > 0 ? goal.withPeakAt(highestHour(tariff)) : goal;
    }

    /** A tariff's objective, or minus infinity when it breaks a limit. */
    double value(List<PolicyEffect> tariff) {
        double peak = peak(tariff);
        boolean kept = Stream.concat(all.stream(), rewardingPeak.stream())
                .allMatch(condition -> excess(condition, tariff, peak) <= 0);
        for (Individuals rule : individuals) {
            kept &= rule.check(tariff, all::add);
        }
        return kept ? constant + sets.activity(goal, tariff) + goal.peak() * peak : Double.NEGATIVE_INFINITY;
    }

    /** How far a tariff with this peak lies outside a condition; zero or less within it. */
    double excess(Condition condition, List<PolicyEffect> tariff, double peak) {
        double activity = sets.activity(condition, tariff) + condition.peak() * peak;
        return Math.max(activity - condition.max(), condition.min() - activity);
    }

    /** Also holds the peak above the hours that beat all those known so far. */
    double peak(List<PolicyEffect> tariff) {
        if (!usesPeak) {
            return 0;
        }
        double[] load = systemLoad(tariff);
        double known = peakHours.keySet().stream()
                .mapToDouble(hour -> load[hour])
                .max()
                .orElse(Double.NEGATIVE_INFINITY);
        IntStream.range(0, load.length)
                .filter(hour -> load[hour] > known)
                .boxed()
                .sorted(Comparator.comparingDouble(hour -> -load[hour]))
                .limit(HOURS_AT_ONCE)
                .forEach(this::holdPeakAbove);
        return Row.highest(load);
    }

    private void holdPeakAbove(int hour) {
        RealHours.Hour real = hours.get(hour);
        Condition load = sets.condition(
                Sum.over(real.factors().length, c -> Sum.load(c, real.slot()).times(real.factors()[c])), 0);
        Condition below = new Condition(
                load.terms(),
                -1,
                Double.NEGATIVE_INFINITY,
                Row.NOISE * load.size() - real.added(),
                Math.max(load.size(), peakToday));
        peakHours.put(hour, below);
        all.add(below);
    }

    private Condition highestHour(List<PolicyEffect> tariff) {
        peak(tariff);
        return Collections.max(
                peakHours.values(), Comparator.comparingDouble(hour -> sets.activity(hour, tariff) - hour.max()));
    }

    private double[] systemLoad(List<PolicyEffect> tariff) {
        double[] system = hours.stream().mapToDouble(RealHours.Hour::added).toArray();
        for (int c = 0; c < hours.getFirst().factors().length; c++) {
            Values load = sets.bySlot(c, tariff, PolicyEffect::load);
            for (int hour = 0; hour < system.length; hour++) {
                system[hour] +=
                        hours.get(hour).factors()[c] * load.get(hours.get(hour).slot());
            }
        }
        return system;
    }
}
