package org.ratesmith.model.plugin;

import org.ratesmith.model.Settings;
import org.ratesmith.model.Unit;
import org.ratesmith.model.rule.Goal;
import org.ratesmith.model.rule.Situation;

/** What makes one tariff better than another. */
public interface Objective extends Extension {
    /**
     * The figure to raise or lower under these settings.
     *
     * @throws InputException when the objective cannot apply to this study
     */
    Goal goal(Settings settings, Situation situation);

    /** What it measures, for an axis or a column: "Margin", where the label is "Most margin". */
    default String figure() {
        return label();
    }

    /**
     * The unit of its goal, for a form that has no situation to ask for that.
     *
     * @since 1.1
     */
    default Unit unit() {
        return Unit.NUMBER;
    }
}
