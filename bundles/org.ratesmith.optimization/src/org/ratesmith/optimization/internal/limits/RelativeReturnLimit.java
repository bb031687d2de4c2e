package org.ratesmith.optimization.internal.limits;

import java.util.ArrayList;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.ratesmith.model.InputException;
import org.ratesmith.model.Settings;
import org.ratesmith.model.Unit;
import org.ratesmith.model.plugin.Limit;
import org.ratesmith.model.plugin.Parameter;
import org.ratesmith.model.result.ClassCost;
import org.ratesmith.model.result.CostOfService;
import org.ratesmith.model.rule.Rule;
import org.ratesmith.model.rule.Situation;
import org.ratesmith.model.rule.Sum;

/** Keeps the return on each class's rate base near the system's. */
@Component
public final class RelativeReturnLimit implements Limit {
    @Override
    public String id() {
        return "relative-return";
    }

    @Override
    public String label() {
        return "Relative return";
    }

    @Override
    public String description() {
        return "Each class's return, as a multiple of the system's, lies in a band, or moves a part of the way into it.";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(
                Bounds.lower("min", "Least multiple", Unit.NUMBER, "The lowest multiple of the system's return."),
                Bounds.upper("max", "Greatest multiple", Unit.NUMBER, "The highest multiple of the system's return."),
                Bounds.lower(
                                "part",
                                "Part of the way",
                                Unit.SHARE,
                                "How much of the way into the band a class must go that is outside it today.")
                        .between(0, 1)
                        .withDefault(1),
                Parameter.classes());
    }

    @Override
    public List<Rule> rules(Settings settings, Situation situation) {
        CostOfService costs = situation.costOfService().get();
        ClassCost system = costs.system();
        if (!(system.rateBase() > 0)) {
            throw new InputException(
                    "The study has no rate base, so it has no returns. Give it accounts that are rate base, or use a limit on revenue to cost.");
        }
        Sum systemIncome = income(system, situation.revenue());
        List<Rule> rules = new ArrayList<>();
        for (int c : situation.classes(settings, "classes")) {
            ClassCost own = costs.classes().get(c);
            double today = own.rateOfReturn(own.revenue()) / system.rateOfReturn(system.revenue());
            for (String key : List.of("min", "max")) {
                if (settings.has(key) && own.rateBase() > 0) {
                    boolean least = key.equals("min");
                    double edge = settings.number(key);
                    boolean outside = Double.isFinite(today) && (least ? today < edge : today > edge);
                    double multiple = outside ? today + settings.number("part") * (edge - today) : edge;
                    Sum due = systemIncome.times(multiple * own.rateBase() / system.rateBase());
                    rules.add(new Rule.Range(
                            situation.className(c) + ": income against a relative return of "
                                    + Unit.NUMBER.format(multiple, ""),
                            income(own, situation.revenue(c)).minus(due),
                            least ? 0 : Double.NEGATIVE_INFINITY,
                            least ? Double.POSITIVE_INFINITY : 0,
                            Unit.MONEY,
                            due));
                }
            }
        }
        return rules;
    }

    private static Sum income(ClassCost cost, Sum revenue) {
        return revenue.times(1 / cost.taxFactor()).plus(Sum.constant(cost.income(0)));
    }
}
