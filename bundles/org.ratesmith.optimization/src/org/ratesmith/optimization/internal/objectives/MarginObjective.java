package org.ratesmith.optimization.internal.objectives;

import org.osgi.service.component.annotations.Component;
import org.ratesmith.model.Settings;
import org.ratesmith.model.Unit;
import org.ratesmith.model.plugin.Objective;
import org.ratesmith.model.rule.Goal;
import org.ratesmith.model.rule.Situation;

/** Maximises revenue less supply cost. */
@Component
public final class MarginObjective implements Objective {

    @Override
    public String id() {
        return "margin";
    }

    @Override
    public String label() {
        return "Most margin";
    }

    @Override
    public String description() {
        return "Maximises revenue less the supply cost of energy and peak.";
    }

    @Override
    public String figure() {
        return "Margin";
    }

    @Override
    public Unit unit() {
        return Unit.MONEY;
    }

    @Override
    public Goal goal(Settings settings, Situation situation) {
        return new Goal(situation.margin(), true, unit());
    }
}
