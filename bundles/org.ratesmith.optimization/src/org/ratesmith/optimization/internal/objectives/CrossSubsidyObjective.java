package org.ratesmith.optimization.internal.objectives;

import org.osgi.service.component.annotations.Component;
import org.ratesmith.model.Settings;
import org.ratesmith.model.Unit;
import org.ratesmith.model.plugin.Objective;
import org.ratesmith.model.rule.Goal;
import org.ratesmith.model.rule.Situation;
import org.ratesmith.model.rule.Sum;

/** Minimises how far customers' bills lie from what they cost. */
@Component
public final class CrossSubsidyObjective implements Objective {
    @Override
    public String id() {
        return "cross-subsidy";
    }

    @Override
    public String label() {
        return "Least cross-subsidy";
    }

    @Override
    public String description() {
        return "Minimises the sum over all customers of the distance between their bills at today's use and their cost of service. Pair it with a revenue limit.";
    }

    @Override
    public String figure() {
        return "Cross-subsidy";
    }

    @Override
    public Unit unit() {
        return Unit.MONEY;
    }

    @Override
    public Goal goal(Settings settings, Situation situation) {
        situation.study().costs().requireAccounts();
        return new Goal(Sum.over(situation.study().classes().size(), Sum::crossSubsidy), false, unit());
    }
}
