package org.ratesmith.demand.internal.models;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.osgi.service.component.annotations.Component;
import org.ratesmith.model.Settings;
import org.ratesmith.model.Study;
import org.ratesmith.model.Unit;
import org.ratesmith.model.Values;
import org.ratesmith.model.plugin.DemandModel;
import org.ratesmith.model.plugin.Parameter;
import org.ratesmith.model.plugin.Parameters;
import org.ratesmith.model.plugin.Response;

/** Demand with a constant elasticity around today's load profile. */
@Component
public final class ElasticityModel implements DemandModel {
    private static final double STRONGEST = 10;
    private static final double USUAL = -0.1;

    @Override
    public String id() {
        return "elasticity";
    }

    @Override
    public String label() {
        return "Constant elasticity";
    }

    @Override
    public String description() {
        return "Each hour's use changes by a fixed percentage for each percent that its price changes. Needs only a load profile.";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(Parameter.number(
                        "elasticity",
                        "Elasticity",
                        Unit.NUMBER,
                        "For classes with none of their own. At -0.1, a price 10% higher cuts use by about 1%.")
                .between(-STRONGEST, STRONGEST)
                .withDefault(USUAL));
    }

    @Override
    public List<Parameter> classParameters() {
        return List.of(
                Parameter.number(
                                "value",
                                "Elasticity",
                                Unit.NUMBER,
                                "This class's own elasticity, in place of the scenario's.")
                        .between(-STRONGEST, STRONGEST),
                Parameter.of(
                                Parameter.Kind.NUMBER_BY_PERIOD,
                                "byPeriod",
                                "By period",
                                "Elasticities for the periods in which it differs.")
                        .between(-STRONGEST, STRONGEST),
                Parameter.number(
                                "standardError",
                                "Standard error",
                                Unit.NUMBER,
                                "How unsure the elasticity is. Risk analysis uses it.")
                        .atLeast(0));
    }

    @Override
    public Response respond(Input input) {
        Settings own = input.classSettings();
        double usual = own.number("value", input.settings().number("elasticity"));
        Study study = input.study();
        List<String> periods = study.schedule().names();
        Settings byPeriod = own.nested("byPeriod");
        return new Elastic(
                input,
                Values.generate(
                        study.timeline().slots(),
                        slot -> byPeriod.number(
                                periods.get(study.schedule().periodOf(study.timeline(), slot)), usual)));
    }

    private static final class Elastic extends HourByHour {
        private final Input input;
        private final Values elasticities;

        Elastic(Input input, Values elasticities) {
            super(input.study().timeline());
            this.input = input;
            this.elasticities = elasticities;
        }

        @Override
        double useAt(int slot, double price) {
            return input.use().get(slot)
                    * Math.pow(PowerLaw.ratio(price, input.prices().get(slot)), elasticities.get(slot));
        }

        @Override
        double area(int slot, double from, double to) {
            double ratio = PowerLaw.ratio(to, from);
            double elasticity = elasticities.get(slot);
            return from * useAt(slot, from) * PowerLaw.integral(ratio, elasticity, Math.pow(ratio, elasticity));
        }

        @Override
        public OptionalDouble uncertainty() {
            double strength = elasticities.map(Math::abs).sum() / elasticities.size();
            return input.classSettings().has("standardError") && strength > 0
                    ? OptionalDouble.of(input.classSettings().number("standardError") / strength)
                    : OptionalDouble.empty();
        }

        @Override
        public List<String> warnings() {
            List<String> warnings = new ArrayList<>();
            if (elasticities.max() > 0) {
                warnings.add("Its elasticity is above zero, so its use rises with price. Check the sign.");
            }
            double asked = input.settings().number("elasticity");
            double own = input.classSettings().number("value", asked);
            if (asked != USUAL && own != asked) {
                warnings.add("Its own elasticity of " + Parameters.plain(own) + " is used, and not the scenario's "
                        + Parameters.plain(asked) + ".");
            }
            return warnings;
        }
    }
}
