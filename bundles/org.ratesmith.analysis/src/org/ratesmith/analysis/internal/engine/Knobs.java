package org.ratesmith.analysis.internal.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ratesmith.billing.study.ScenarioCharge;
import org.ratesmith.model.CapacityCost;
import org.ratesmith.model.Choice;
import org.ratesmith.model.CustomerClass;
import org.ratesmith.model.PriceGrid;
import org.ratesmith.model.Scenario;
import org.ratesmith.model.Settings;
import org.ratesmith.model.Study;
import org.ratesmith.model.Unit;
import org.ratesmith.model.plugin.ChargeType;
import org.ratesmith.model.plugin.DemandModel;
import org.ratesmith.model.plugin.Extension;
import org.ratesmith.model.plugin.Extensions;
import org.ratesmith.model.plugin.Knob;
import org.ratesmith.model.plugin.Limit;
import org.ratesmith.model.plugin.Objective;
import org.ratesmith.model.plugin.Parameter;
import org.ratesmith.model.plugin.Parameters;

/** Lists the numbers of a scenario and its study, from the parameters that the extensions declare. */
public final class Knobs {
    private final Extensions extensions;
    private final Study study;
    private final Scenario scenario;
    private final List<Knob> knobs = new ArrayList<>();

    public Knobs(Extensions extensions, Study study, Scenario scenario) {
        this.extensions = extensions;
        this.study = study.toBuilder().scenarios(List.of(scenario)).build();
        this.scenario = scenario;
    }

    public List<Knob> all() {
        Map<String, Integer> seen = new HashMap<>();
        for (int i = 0; i < scenario.limits().size(); i++) {
            int index = i;
            Choice limit = scenario.limits().get(i);
            int number = seen.merge(limit.type(), 1, Integer::sum);
            addChoice(
                    Limit.class,
                    limit,
                    limit.type() + (number > 1 ? "#" + number : ""),
                    changed -> scenario.withLimit(index, changed));
        }
        IntStream.range(0, scenario.listedCharges().size()).forEach(this::addCharge);
        addChoice(DemandModel.class, scenario.demand(), "demand", scenario::withDemand);
        addChoice(Objective.class, scenario.objective(), "objective", scenario::withObjective);
        PriceGrid grid = scenario.prices();
        addGrid("min", "Lowest price", grid.min(), value -> new PriceGrid(value, grid.max(), grid.step()));
        addGrid("max", "Highest price", grid.max(), value -> new PriceGrid(grid.min(), value, grid.step()));
        addGrid("step", "Price step", grid.step(), value -> new PriceGrid(grid.min(), grid.max(), value));
        knobs.add(new Knob("currentPrice", "Current price", Unit.PRICE, study.currentPrice(), value -> study.toBuilder()
                .currentPrice(value)
                .build()));
        knobs.add(new Knob("peakCost", "Cost of a kW of peak", Unit.MONEY, study.peakCost(), value -> study.toBuilder()
                .peakCost(value)
                .build()));
        knobs.add(new Knob("seed", "Seed", Unit.COUNT, study.seed(), value -> study.toBuilder()
                .seed(Math.round(value))
                .build()));
        study.supplyCost()
                .ifPresent(cost -> knobs.add(new Knob(
                        "supplyCost.scale",
                        "Supply cost, as a share of the study's",
                        Unit.SHARE,
                        1,
                        value -> study.toBuilder()
                                .supplyCost(Optional.of(cost.map(each -> each * value)))
                                .build())));
        IntStream.range(0, study.costs().capacity().size()).forEach(this::addCapacityCost);
        IntStream.range(0, study.classes().size()).forEach(this::addClass);
        return knobs;
    }

    private void addCapacityCost(int index) {
        CapacityCost cost = study.costs().capacity().get(index);
        knobs.add(new Knob(
                "capacityCosts." + cost.name(),
                cost.name() + ": Cost of a kW a year",
                Unit.MONEY,
                cost.price(),
                value -> {
                    List<CapacityCost> changed = new ArrayList<>(study.costs().capacity());
                    changed.set(index, new CapacityCost(cost.name(), value, cost.allocator()));
                    return study.withCosts(study.costs().withCapacity(changed));
                }));
    }

    private void addCharge(int index) {
        Choice charge = scenario.listedCharges().get(index);
        extensions
                .find(ChargeType.class, charge.type())
                .ifPresent(type -> addSettings(
                        ScenarioCharge.parameters(type, charge.settings()),
                        charge.settings(),
                        scenario.chargeNames().get(index),
                        type.label(),
                        settings ->
                                study.withScenario(scenario.withCharge(index, new Choice(charge.type(), settings)))));
    }

    private void addChoice(
            Class<? extends Extension> kind, Choice choice, String prefix, Function<Choice, Scenario> change) {
        Optional<? extends Extension> found = extensions.find(kind, choice.type());
        if (found.isPresent()) {
            addSettings(
                    found.get().parameters(choice.settings()),
                    choice.settings(),
                    prefix,
                    found.get().label(),
                    settings -> study.withScenario(change.apply(new Choice(choice.type(), settings))));
        }
    }

    private void addSettings(
            List<Parameter> parameters,
            Settings settings,
            String prefix,
            String owner,
            Function<Settings, Study> change) {
        Settings complete = Parameters.withDefaults(parameters, settings);
        for (Parameter parameter : parameters) {
            boolean whole = parameter.kind() == Parameter.Kind.INTEGER;
            if (whole || parameter.kind() == Parameter.Kind.NUMBER) {
                knobs.add(new Knob(
                        prefix + "." + parameter.key(),
                        owner + ": " + parameter.label(),
                        parameter.unit(),
                        complete.number(parameter.key(), Double.NaN),
                        value -> change.apply(settings.with(parameter.key(), whole ? Math.rint(value) : value))));
            }
        }
    }

    private void addGrid(String key, String label, double now, DoubleFunction<PriceGrid> change) {
        knobs.add(new Knob(
                "prices." + key,
                label,
                Unit.PRICE,
                now,
                value -> study.withScenario(scenario.withPrices(change.apply(value)))));
    }

    private void addClass(int index) {
        CustomerClass each = study.classes().get(index);
        String name = each.name();
        knobs.add(new Knob(
                name + ".customers",
                name + ": Customers",
                Unit.COUNT,
                each.customers(),
                value -> study.withClass(
                        index,
                        each.toBuilder().customers((int) Math.rint(value)).build())));
        knobs.add(new Knob(
                name + ".spread",
                name + ": Spread",
                Unit.SHARE,
                each.spread(),
                value -> study.withClass(index, each.toBuilder().spread(value).build())));
        if (each.currentTariff().isEmpty()) {
            knobs.add(new Knob(
                    name + ".fixedCharge",
                    name + ": Fixed monthly charge today",
                    Unit.MONEY,
                    each.fixedCharge(),
                    value -> study.withClass(
                            index, each.toBuilder().fixedCharge(value).build())));
        }
        String model = each.demand().orElse(scenario.demand()).type();
        extensions
                .find(DemandModel.class, model)
                .ifPresent(found -> addSettings(
                        found.classParameters(),
                        each.settingsFor(model),
                        name + "." + model,
                        name,
                        settings -> study.withClass(index, each.withSettings(model, settings))));
    }
}
