package org.ratesmith.optimization.internal.shifting;

import java.util.Optional;
import org.ratesmith.model.Values;
import org.ratesmith.model.plugin.Interaction;
import org.ratesmith.model.plugin.Response;
import org.ratesmith.model.time.Timeline;
import org.ratesmith.optimization.internal.program.Row;
import org.ratesmith.optimization.problem.PricingProblem;
import org.ratesmith.simulation.HeldBills;

/** Finds a use of a class's average customer in each slot that neither today's tariff nor any on the grid goes below. */
final class LowestUse {
    private LowestUse() {}

    static double[] of(PricingProblem problem, int customerClass) {
        Timeline timeline = problem.study().timeline();
        Response response = problem.responses().get(customerClass);
        HeldBills bills = problem.bills().get(customerClass);
        Values grid = bills.space().grid(0);
        Optional<Interaction> interaction = response.interaction();
        if (response.hoursInteract() && interaction.isEmpty()) {
            return new double[timeline.slots()];
        }
        double[] lowest =
                problem.population().classes().get(customerClass).classUse().toArray();
        for (int day = 0; day < timeline.days().size(); day++) {
            int first = timeline.firstSlot(day);
            int hours = timeline.endSlot(day) - first;
            for (double price : response.hoursInteract() ? new double[] {grid.min(), grid.max()} : grid.toArray()) {
                double[] prices = Values.generate(hours, hour -> bills.marginalPrice(first + hour, price))
                        .toArray();
                double[] use = response.use(day, prices);
                double level =
                        response.hoursInteract() ? interaction.orElseThrow().level(day, prices) : 0;
                for (int hour = 0; hour < hours; hour++) {
                    int slot = first + hour;
                    lowest[slot] = Math.min(
                            lowest[slot],
                            response.hoursInteract()
                                    ? Row.lowest(interaction
                                            .orElseThrow()
                                            .curves(
                                                    day,
                                                    new int[] {hour},
                                                    grid.map(each -> bills.marginalPrice(slot, each))
                                                            .toArray(),
                                                    level)
                                            .getFirst()
                                            .use())
                                    : use[hour]);
                }
            }
        }
        return lowest;
    }
}
