package org.ratesmith.analysis.internal.adoption;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.ratesmith.model.Tariff;
import org.ratesmith.model.Unit;
import org.ratesmith.model.Values;
import org.ratesmith.model.rule.Rule;
import org.ratesmith.model.time.Timeline;
import org.ratesmith.optimization.problem.PricingProblem;
import org.ratesmith.simulation.PriceSpace;

/** Rules that keep a tariff so like another that devices answer it in the same way. */
final class PriceOrder {
    private PriceOrder() {}

    /** On each typical day, these classes' prices rank as they do in a tariff, ties included. */
    static List<Rule> of(PricingProblem problem, Set<Integer> classes, Tariff tariff) {
        Timeline timeline = problem.study().timeline();
        Set<Rule> rules = new LinkedHashSet<>();
        for (int c : classes) {
            PriceSpace space = problem.bills().get(c).space();
            Values prices = space.prices(tariff.forClass(c));
            for (int day = 0; day < timeline.days().size(); day++) {
                List<Integer> cells = IntStream.range(timeline.firstSlot(day), timeline.endSlot(day))
                        .map(space.cells()::cellOf)
                        .distinct()
                        .boxed()
                        .sorted(Comparator.comparingDouble(prices::get))
                        .toList();
                for (int rank = 1; rank < cells.size(); rank++) {
                    boolean tied = prices.get(cells.get(rank)) == prices.get(cells.get(rank - 1));
                    rules.add(new Rule.Range(
                            "Order of prices",
                            space.sum(c, cells.get(rank)).minus(space.sum(c, cells.get(rank - 1))),
                            tied ? 0 : step(space.grid(0)) / 2,
                            tied ? 0 : Double.POSITIVE_INFINITY,
                            Unit.PRICE));
                }
            }
        }
        return List.copyOf(rules);
    }

    /** The uptake's tariff with one cell's price below all others in the adopting classes, as far as the grid allows. */
    static Tariff withCheapest(PricingProblem problem, Uptake uptake, int cell) {
        Tariff tariff = uptake.without().tariff();
        for (int c : uptake.effects().keySet()) {
            PriceSpace space = problem.bills().get(c).space();
            Values grid = space.grid(cell);
            Values prices = space.prices(tariff.forClass(c));
            double lowest = tariff.forClass(c).prices().min();
            double below = grid.stream().filter(price -> price < lowest).max().orElse(grid.min());
            double above = grid.stream().filter(price -> price > below).min().orElse(below);
            tariff = tariff.with(
                    c,
                    space.tariff(Values.generate(
                            space.size(),
                            price -> price == cell
                                    ? below
                                    : space.isCharge(price) ? prices.get(price) : Math.max(above, prices.get(price)))));
        }
        return tariff;
    }

    /** No price moves on from a tariff by more than half the way that it came, or one step. */
    static List<Rule> withinHalfTheMove(PricingProblem problem, Tariff from, Tariff to) {
        return problem.near(to, (c, price) -> {
            PriceSpace space = problem.bills().get(c).space();
            double move = space.prices(to.forClass(c)).get(price)
                    - space.prices(from.forClass(c)).get(price);
            return Math.max(Math.abs(move) / 2, step(space.grid(price)));
        });
    }

    private static double step(Values grid) {
        return (grid.max() - grid.min()) / Math.max(1, grid.size() - 1);
    }
}
