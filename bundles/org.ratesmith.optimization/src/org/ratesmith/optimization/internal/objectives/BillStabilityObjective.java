package org.ratesmith.optimization.internal.objectives;

import org.osgi.service.component.annotations.Component;
import org.ratesmith.model.Settings;
import org.ratesmith.model.Unit;
import org.ratesmith.model.plugin.Objective;
import org.ratesmith.model.rule.Goal;
import org.ratesmith.model.rule.Situation;
import org.ratesmith.model.rule.Sum;

/** Minimises how far customers' bills move. */
@Component
public final class BillStabilityObjective implements Objective {
    @Override
    public String id() {
        return "bill-stability";
    }

    @Override
    public String label() {
        return "Steadiest bills";
    }

    @Override
    public String description() {
        return "Minimises the sum over all customers of the rise or fall in their bills, at today's use. Pair it with a revenue limit.";
    }

    @Override
    public String figure() {
        return "Change in bills";
    }

    @Override
    public Unit unit() {
        return Unit.MONEY;
    }

    @Override
    public Goal goal(Settings settings, Situation situation) {
        return new Goal(Sum.over(situation.study().classes().size(), Sum::billChange), false, unit());
    }
}
