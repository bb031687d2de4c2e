package org.ratesmith.optimization.internal.limits;

import java.util.List;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.ratesmith.model.Settings;
import org.ratesmith.model.Unit;
import org.ratesmith.model.plugin.Extensions;
import org.ratesmith.model.plugin.Limit;
import org.ratesmith.model.plugin.Objective;
import org.ratesmith.model.plugin.Parameter;
import org.ratesmith.model.plugin.Parameters;
import org.ratesmith.model.rule.Goal;
import org.ratesmith.model.rule.Rule;
import org.ratesmith.model.rule.Situation;

/** Holds any objective to a level, which is how a frontier trades one objective against another. */
@Component
public final class ObjectiveLimit implements Limit {
    private final Extensions extensions;

    @Activate
    public ObjectiveLimit(@Reference Extensions extensions) {
        this.extensions = extensions;
    }

    @Override
    public String id() {
        return "objective";
    }

    @Override
    public String label() {
        return "Level of an objective";
    }

    @Override
    public String description() {
        return "Keeps the figure that another objective measures between two amounts, in that objective's unit.";
    }

    @Override
    public List<Parameter> parameters() {
        return parameters(Settings.NONE);
    }

    @Override
    public List<Parameter> parameters(Settings entered) {
        Unit unit = entered.get("of")
                .flatMap(id -> extensions.find(Objective.class, id.toString()))
                .map(Objective::unit)
                .orElse(Unit.NUMBER);
        return List.of(
                Parameter.of(Parameter.Kind.OBJECTIVE, "of", "Objective", "The objective whose figure is bounded.")
                        .asRequired(),
                Bounds.lower("min", "At least", unit, "Its lowest value: money for the whole study, or kW for a peak."),
                Bounds.upper(
                        "max", "At most", unit, "Its highest value: money for the whole study, or kW for a peak."));
    }

    @Override
    public List<Rule> rules(Settings settings, Situation situation) {
        Objective objective = extensions.require(Objective.class, settings.text("of"), situation.study());
        Goal goal =
                objective.goal(Parameters.resolve(objective.parameters(), Settings.NONE, situation.study()), situation);
        return List.of(new Rule.Range(
                objective.figure(), goal.sum(), Bounds.min(settings, "min"), Bounds.max(settings, "max"), goal.unit()));
    }
}
