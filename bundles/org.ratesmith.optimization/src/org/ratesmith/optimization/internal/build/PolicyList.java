package org.ratesmith.optimization.internal.build;

import java.util.List;
import java.util.stream.IntStream;
import org.ratesmith.model.Progress;
import org.ratesmith.model.Study;
import org.ratesmith.model.Values;
import org.ratesmith.model.result.Policy;
import org.ratesmith.model.time.Timeline;
import org.ratesmith.optimization.PricingProblem;

/** Every tariff that a scenario's grid and structure allow one class, with what each does. */
public final class PolicyList {
    private PolicyList() {}

    public static List<Policy> of(PricingProblem problem, int customerClass, Progress progress) {
        Study study = problem.study();
        Timeline timeline = study.timeline();
        Values grid = problem.scenario().prices().prices();
        Values costs = study.supplyCostBySlot();
        Menu menu = new ClassMenus(new MenuListing(problem, customerClass, cell -> grid, List.of(), true), progress)
                .menus()
                .getFirst();
        double fixed = study.classes().get(customerClass).fixedCharge()
                * timeline.months()
                * problem.population().classes().get(customerClass).count();
        return IntStream.range(0, menu.size())
                .mapToObj(option -> {
                    Values load = Values.generate(timeline.slots(), slot -> menu.load()[slot][option]);
                    double revenue = fixed
                            + timeline.total(
                                    Values.generate(load.size(), slot -> load.get(slot) * menu.pricesAt(slot)[option]));
                    double cost =
                            timeline.total(Values.generate(load.size(), slot -> load.get(slot) * costs.get(slot)));
                    return new Policy(
                            Values.generate(menu.cells().length, cell -> menu.prices()[cell][option]),
                            revenue,
                            timeline.total(load),
                            load.max(),
                            revenue - cost);
                })
                .toList();
    }
}
