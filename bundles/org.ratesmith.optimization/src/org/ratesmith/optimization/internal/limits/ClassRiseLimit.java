package org.ratesmith.optimization.internal.limits;

import java.util.ArrayList;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.ratesmith.model.Settings;
import org.ratesmith.model.Unit;
import org.ratesmith.model.plugin.Limit;
import org.ratesmith.model.plugin.Parameter;
import org.ratesmith.model.plugin.Parameters;
import org.ratesmith.model.rule.Rule;
import org.ratesmith.model.rule.Situation;
import org.ratesmith.model.rule.Sum;

/** Keeps any one class from bearing much more than its part of a rise. */
@Component
public final class ClassRiseLimit implements Limit {
    @Override
    public String id() {
        return "class-rise";
    }

    @Override
    public String label() {
        return "Rise against the average";
    }

    @Override
    public String description() {
        return "What each class pays rises by at most a multiple of the rise in total revenue, both as shares of today's.";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(
                Bounds.upper(
                        "max",
                        "Greatest multiple",
                        Unit.NUMBER,
                        "The greatest multiple of the average rise, such as 1.5."),
                Bounds.lower(
                        "min",
                        "Least multiple",
                        Unit.NUMBER,
                        "The least multiple. With 0, no class pays less than today."),
                Parameter.classes());
    }

    @Override
    public List<Rule> rules(Settings settings, Situation situation) {
        Sum average = rise(situation.revenue(), situation.today().revenue());
        List<Rule> rules = new ArrayList<>();
        for (int c : situation.classes(settings, "classes")) {
            double today = situation.today().classes().get(c).revenue();
            for (String key : List.of("min", "max")) {
                if (settings.has(key) && today != 0) {
                    Sum allowed = average.times(settings.number(key));
                    rules.add(new Rule.Range(
                            situation.className(c) + ": rise against " + Parameters.plain(settings.number(key))
                                    + " times the average",
                            rise(situation.revenue(c), today).minus(allowed),
                            key.equals("min") ? 0 : Double.NEGATIVE_INFINITY,
                            key.equals("max") ? 0 : Double.POSITIVE_INFINITY,
                            Unit.SHARE,
                            allowed));
                }
            }
        }
        return rules;
    }

    private static Sum rise(Sum revenue, double today) {
        return today == 0 ? Sum.ZERO : revenue.minus(Sum.constant(today)).times(1 / Math.abs(today));
    }
}
