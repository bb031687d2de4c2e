package org.ratesmith.optimization;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.ratesmith.model.Tariff;
import org.ratesmith.model.Values;
import org.ratesmith.model.rule.Rule;
import org.ratesmith.optimization.problem.PricingProblem;
import org.ratesmith.simulation.PriceSpace;

/** Moves the bounds of the rules that the search sees only roughly, and keeps prices near a tariff. */
final class HeldRules {
    /** A mending step is far shorter than the one that broke a rule, so it errs by less than this share of the breach. */
    private static final double CAUTION = 0.25;

    /** Of the room between a rule's bounds, the most that caution takes. */
    private static final double MOST_OF_ROOM = 0.4;

    private final PricingProblem problem;

    HeldRules(PricingProblem problem) {
        this.problem = problem;
    }

    /** Takes how far the figures may be off, as a share of their size. */
    List<Rule> loosened(double leeway) {
        return moved(rule -> {
            double room = leeway * size(rule);
            return within(rule, rule.min() - room, rule.max() + room);
        });
    }

    /** Each broken rule is kept clear of the bound that it broke, since the held figures tend to err the same way again. */
    List<Rule> clearOf(ToDoubleFunction<Rule> breachOf) {
        return moved(rule -> {
            double breach = breachOf.applyAsDouble(rule);
            double margin = Math.min(CAUTION * Math.abs(breach), MOST_OF_ROOM * (rule.max() - rule.min()));
            return within(rule, rule.min() + (breach < 0 ? margin : 0), rule.max() - (breach > 0 ? margin : 0));
        });
    }

    private List<Rule> moved(UnaryOperator<Rule> move) {
        return problem.rules().stream()
                .map(rule -> problem.isExact(rule) ? rule : move.apply(rule))
                .toList();
    }

    /** A rule on a change is near zero today, so its size is that of the figure before today's is taken off. */
    private double size(Rule rule) {
        return rule instanceof Rule.Range range
                ? Math.max(
                        Math.abs(range.sum().constant()),
                        Math.abs(problem.complete(problem.simulation().today())
                                .valueOf(range.sum().plus(range.shownFrom()))))
                : 1;
    }

    private static Rule within(Rule rule, double min, double max) {
        return switch (rule) {
            case Rule.Range range -> new Rule.Range(range.subject(), range.sum(), min, max, range.unit());
            case Rule.EachCustomer each ->
                new Rule.EachCustomer(
                        each.subject(),
                        each.customerClass(),
                        each.measure(),
                        each.baseline(),
                        min,
                        max,
                        each.coverage(),
                        each.tag());
        };
    }

    /** Keeps every price within a share of its range from a tariff's, or one step. */
    List<Rule> near(Tariff tariff, double reach) {
        if (reach >= 1) {
            return List.of();
        }
        return problem.near(tariff, (c, price) -> {
            Values grid = problem.bills().get(c).space().grid(price);
            return (grid.max() - grid.min()) * Math.max(reach, 1.0 / Math.max(1, grid.size() - 1));
        });
    }

    /** The largest move of a price by more than one step, as a share of its range. */
    double distance(Tariff one, Tariff other) {
        double largest = 0;
        for (int c = 0; c < problem.bills().size(); c++) {
            PriceSpace space = problem.bills().get(c).space();
            Values first = space.prices(one.forClass(c));
            Values second = space.prices(other.forClass(c));
            for (int price = 0; price < space.size(); price++) {
                Values grid = space.grid(price);
                double steps = grid.size() == 1
                        ? 0
                        : Math.rint(Math.abs(first.get(price) - second.get(price))
                                / (grid.max() - grid.min())
                                * (grid.size() - 1));
                largest = steps > 1 ? Math.max(largest, steps / (grid.size() - 1)) : largest;
            }
        }
        return largest;
    }
}
