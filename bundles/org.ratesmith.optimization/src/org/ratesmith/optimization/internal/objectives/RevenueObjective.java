package org.ratesmith.optimization.internal.objectives;

import org.osgi.service.component.annotations.Component;
import org.ratesmith.model.Settings;
import org.ratesmith.model.Unit;
import org.ratesmith.model.plugin.Objective;
import org.ratesmith.model.rule.Goal;
import org.ratesmith.model.rule.Situation;

/** Maximises what customers pay. */
@Component
public final class RevenueObjective implements Objective {

    @Override
    public String id() {
        return "revenue";
    }

    @Override
    public String label() {
        return "Most revenue";
    }

    @Override
    public String description() {
        return "Maximises what customers pay, whatever the energy costs.";
    }

    @Override
    public String figure() {
        return "Revenue";
    }

    @Override
    public Unit unit() {
        return Unit.MONEY;
    }

    @Override
    public Goal goal(Settings settings, Situation situation) {
        return new Goal(situation.revenue(), true, unit());
    }
}
