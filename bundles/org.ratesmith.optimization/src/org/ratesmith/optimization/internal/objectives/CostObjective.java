package org.ratesmith.optimization.internal.objectives;

import org.osgi.service.component.annotations.Component;
import org.ratesmith.model.Settings;
import org.ratesmith.model.Unit;
import org.ratesmith.model.plugin.Objective;
import org.ratesmith.model.rule.Goal;
import org.ratesmith.model.rule.Situation;

/** Minimises supply cost. */
@Component
public final class CostObjective implements Objective {

    @Override
    public String id() {
        return "cost";
    }

    @Override
    public String label() {
        return "Least supply cost";
    }

    @Override
    public String description() {
        return "Minimises the supply cost of energy and peak. Pair it with a revenue limit.";
    }

    @Override
    public String figure() {
        return "Supply cost";
    }

    @Override
    public Unit unit() {
        return Unit.MONEY;
    }

    @Override
    public Goal goal(Settings settings, Situation situation) {
        return new Goal(situation.supplyCost(), false, unit());
    }
}
