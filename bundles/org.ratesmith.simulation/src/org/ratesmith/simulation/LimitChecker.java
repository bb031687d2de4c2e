package org.ratesmith.simulation;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ratesmith.model.Customers;
import org.ratesmith.model.Unit;
import org.ratesmith.model.Values;
import org.ratesmith.model.plugin.Limit;
import org.ratesmith.model.result.ClassOutcome;
import org.ratesmith.model.result.LimitCheck;
import org.ratesmith.model.result.Outcome;
import org.ratesmith.model.rule.Rule;
import org.ratesmith.model.rule.Sum;

/** Checks a limit's rules on a simulated outcome, and on the customers themselves. */
public final class LimitChecker {
    /** Of the size of a rule's figures: far below a cent, and above the noise of adding them in another order. */
    private static final double TOLERANCE = 1e-7;

    private record Standing(String subject, Unit unit, double value, double bound, double slack, double size) {
        static Standing of(Rule rule, Unit unit, double value, double size) {
            boolean upper = rule.max() - value <= value - rule.min();
            return new Standing(
                    rule.subject(),
                    unit,
                    value,
                    upper ? rule.max() : rule.min(),
                    upper ? rule.max() - value : value - rule.min(),
                    size);
        }

        Standing shifted(double by) {
            return new Standing(subject, unit, value + by, bound + by, slack, size);
        }

        double room() {
            return slack / Math.max(size, Double.MIN_NORMAL);
        }
    }

    private final Simulation simulation;

    public LimitChecker(Simulation simulation) {
        this.simulation = simulation;
    }

    /** Whether every one of some rules holds. */
    public boolean allHold(List<Rule> rules, Outcome outcome) {
        return rules.stream()
                .flatMap(rule -> standing(rule, outcome).stream())
                .allMatch(standing -> standing.room() >= -TOLERANCE);
    }

    /** How far a rule's figure lies above its upper bound, or, as a negative number, below its lower one. Zero within them. */
    public double breach(Rule rule, Outcome outcome) {
        return standing(rule, outcome)
                .filter(standing -> standing.room() < -TOLERANCE)
                .map(standing -> standing.value() - standing.bound())
                .orElse(0.0);
    }

    public LimitCheck check(int index, Limit limit, List<Rule> rules, Outcome outcome) {
        Optional<Standing> found = rules.stream()
                .flatMap(rule -> standing(rule, outcome).stream())
                .filter(standing -> standing.slack() < Double.POSITIVE_INFINITY)
                .min(Comparator.comparingDouble(Standing::room));
        if (found.isEmpty()) {
            return new LimitCheck(
                    index,
                    limit.id(),
                    limit.label(),
                    "Nothing to check",
                    Unit.NUMBER,
                    Double.NaN,
                    Double.NaN,
                    Double.NaN,
                    true,
                    false);
        }
        Standing tightest = found.get();
        boolean touching = Math.abs(tightest.room()) <= TOLERANCE;
        return new LimitCheck(
                index,
                limit.id(),
                limit.label(),
                tightest.subject(),
                tightest.unit(),
                tightest.value(),
                tightest.bound(),
                touching ? 0 : tightest.slack(),
                tightest.room() >= -TOLERANCE,
                touching);
    }

    private Optional<Standing> standing(Rule rule, Outcome outcome) {
        return switch (rule) {
            case Rule.Range range ->
                Optional.of(Standing.of(range, range.unit(), outcome.valueOf(range.sum()), size(range.sum(), outcome))
                        .shifted(outcome.valueOf(range.shownFrom())));
            case Rule.EachCustomer each -> standing(each, outcome.classes().get(each.customerClass()));
        };
    }

    /** Terms may cancel, so the size of a sum is that of its terms, today's or the new ones. */
    private double size(Sum sum, Outcome outcome) {
        Sum absolute = new Sum(
                Math.abs(sum.constant()),
                sum.terms().stream()
                        .map(term -> new Sum.Term(
                                term.quantity(), term.customerClass(), term.slot(), Math.abs(term.factor())))
                        .toList(),
                Math.abs(sum.peak()));
        double today = Math.abs(simulation.today().valueOf(absolute));
        return Math.max(Math.abs(outcome.valueOf(absolute)), Double.isNaN(today) ? 0 : today);
    }

    /** The standing of the worst-placed customer who is not exempt. */
    private Optional<Standing> standing(Rule.EachCustomer rule, ClassOutcome outcome) {
        ClassSimulation of = simulation.of(rule.customerClass());
        Customers customers = of.customers();
        Values figures = of.figures(rule.measure(), outcome);
        Values baselines = of.baselines(rule);
        int[] named = IntStream.range(0, figures.size())
                .filter(customer -> rule.tag().isEmpty()
                        || customers.tags(customer).contains(rule.tag().get()))
                .toArray();
        double[] shares = Arrays.stream(named)
                .mapToDouble(customer -> share(figures.get(customer), baselines.orOnly(customer)))
                .toArray();
        double[] slacks = Arrays.stream(shares)
                .map(share -> Math.min(rule.max() - share, share - rule.min()))
                .toArray();
        WeightedSample sample = new WeightedSample(
                slacks, Arrays.stream(named).mapToDouble(customers::weight).toArray());
        double deciding = sample.afterLowest(rule.exemptWeight(sample.weight()));
        return IntStream.range(0, slacks.length)
                .filter(place -> slacks[place] == deciding)
                .mapToObj(place -> Standing.of(rule, Unit.SHARE, shares[place], 1))
                .findFirst();
    }

    /** Growth is measured on the size of the baseline, which an exporter has below zero. With no baseline there is none. */
    private static double share(double figure, double baseline) {
        return baseline == 0 ? 1 : 1 + (figure - baseline) / Math.abs(baseline);
    }
}
