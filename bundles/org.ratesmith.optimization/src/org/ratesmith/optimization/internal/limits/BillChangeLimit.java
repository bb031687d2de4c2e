package org.ratesmith.optimization.internal.limits;

import java.util.ArrayList;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.ratesmith.model.Settings;
import org.ratesmith.model.Unit;
import org.ratesmith.model.plugin.Limit;
import org.ratesmith.model.plugin.Parameter;
import org.ratesmith.model.rule.Rule;
import org.ratesmith.model.rule.Situation;
import org.ratesmith.model.rule.Sum;

/** Caps the rise in what each class pays, and perhaps the fall. */
@Component
public final class BillChangeLimit implements Limit {

    @Override
    public String id() {
        return "bill-change";
    }

    @Override
    public String label() {
        return "Class bill change";
    }

    @Override
    public String description() {
        return "What each class pays in all rises by at most a share, and may be kept from falling far.";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(
                Bounds.upper("max", "Largest rise", Unit.SHARE, "The most that a class's total bill may rise.")
                        .atLeast(-1),
                Bounds.lower(
                                "min",
                                "Least change",
                                Unit.SHARE,
                                "Below zero, the most that a class's total bill may fall.")
                        .atLeast(-1),
                Parameter.classes());
    }

    @Override
    public List<Rule> rules(Settings settings, Situation situation) {
        List<Rule> rules = new ArrayList<>();
        for (int c : situation.classes(settings, "classes")) {
            double today = situation.today().classes().get(c).revenue();
            if (today != 0) {
                rules.add(new Rule.Range(
                        situation.className(c) + ": change in bills",
                        situation.revenue(c).minus(Sum.constant(today)).times(1 / Math.abs(today)),
                        Bounds.min(settings, "min"),
                        Bounds.max(settings, "max"),
                        Unit.SHARE));
            }
        }
        return rules;
    }
}
