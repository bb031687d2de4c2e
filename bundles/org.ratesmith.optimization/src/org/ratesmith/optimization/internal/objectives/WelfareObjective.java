package org.ratesmith.optimization.internal.objectives;

import org.osgi.service.component.annotations.Component;
import org.ratesmith.model.Settings;
import org.ratesmith.model.Unit;
import org.ratesmith.model.plugin.Objective;
import org.ratesmith.model.rule.Goal;
import org.ratesmith.model.rule.Situation;
import org.ratesmith.model.rule.Sum;

/** Maximises margin plus the gain in consumer surplus. */
@Component
public final class WelfareObjective implements Objective {

    @Override
    public String id() {
        return "welfare";
    }

    @Override
    public String label() {
        return "Most welfare";
    }

    @Override
    public String description() {
        return "Maximises margin plus the customers' gain in surplus against today. Under a margin requirement, this gives Ramsey prices.";
    }

    @Override
    public String figure() {
        return "Welfare";
    }

    @Override
    public Unit unit() {
        return Unit.MONEY;
    }

    @Override
    public Goal goal(Settings settings, Situation situation) {
        return new Goal(
                situation.margin().plus(Sum.over(situation.study().classes().size(), Sum::surplus)), true, unit());
    }
}
