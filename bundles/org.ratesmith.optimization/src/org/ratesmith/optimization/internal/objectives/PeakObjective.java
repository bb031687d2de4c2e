package org.ratesmith.optimization.internal.objectives;

import org.osgi.service.component.annotations.Component;
import org.ratesmith.model.Settings;
import org.ratesmith.model.Unit;
import org.ratesmith.model.plugin.Objective;
import org.ratesmith.model.rule.Goal;
import org.ratesmith.model.rule.Situation;
import org.ratesmith.model.rule.Sum;

/** Minimises the highest system load. */
@Component
public final class PeakObjective implements Objective {

    @Override
    public String id() {
        return "peak";
    }

    @Override
    public String label() {
        return "Lowest peak";
    }

    @Override
    public String description() {
        return "Minimises the highest system load. Pair it with a revenue limit.";
    }

    @Override
    public String figure() {
        return "System peak";
    }

    @Override
    public Unit unit() {
        return Unit.KW;
    }

    @Override
    public Goal goal(Settings settings, Situation situation) {
        return new Goal(Sum.PEAK, false, unit());
    }
}
