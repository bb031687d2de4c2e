package org.ratesmith.io.internal.study;

import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ratesmith.io.json.Json;
import org.ratesmith.io.json.JsonValue;
import org.ratesmith.model.Choice;
import org.ratesmith.model.PriceGrid;
import org.ratesmith.model.Scenario;
import org.ratesmith.model.Structure;
import org.ratesmith.model.Values;
import org.ratesmith.model.plugin.ChargeType;
import org.ratesmith.model.plugin.DemandModel;
import org.ratesmith.model.plugin.Limit;
import org.ratesmith.model.plugin.Objective;
import org.ratesmith.model.time.DayKind;
import org.ratesmith.model.time.Schedule;
import org.ratesmith.model.time.TypicalDay;

/** An item of "scenarios". */
record ScenarioJson(FileContext around, SlotValues studyValues, List<DayKind> kinds) {
    private static final int MOST_LIMITS = 1_000;
    private static final int MOST_CHARGES = 200;
    private static final Choice USUAL_DEMAND = Choice.of("piecewise-linear");
    private static final Choice OBJECTIVE_OF_TYPED = Choice.of("revenue");
    private static final int STEPS_OF_TYPED = 10;

    Scenario read(JsonValue value) {
        value.allowing(
                "name",
                "demand",
                "structure",
                "prices",
                "objective",
                "limits",
                "tariff",
                "charges",
                "balance",
                "periods");
        Optional<Schedule> own = value.find("periods").map(periods -> PeriodsJson.read(value, kinds));
        SlotValues slotValues = slotValues(own);
        Map<String, Values> tariff = new LinkedHashMap<>();
        value.find("tariff").ifPresent(classes -> classes.members()
                .forEach((name, prices) -> tariff.put(name, bySlot(slotValues.read(prices)))));
        boolean typed = !tariff.isEmpty();
        return new Scenario(
                value.get("name").text(),
                value.find("demand")
                        .map(demand -> ChoiceJson.read(demand, DemandModel.class, around))
                        .orElse(USUAL_DEMAND),
                value.find("structure")
                        .map(name -> SharedShapes.oneOf(name, List.of(Structure.values()), Structure::id))
                        .orElse(slotValues.schedule().periods().size() > 1 ? Structure.PERIODS : Structure.HOURLY),
                typed && value.find("prices").isEmpty()
                        ? value.locate(() -> gridAround(tariff.values()))
                        : grid(value.get("prices")),
                typed && value.find("objective").isEmpty()
                        ? OBJECTIVE_OF_TYPED
                        : ChoiceJson.read(value.get("objective"), Objective.class, around),
                SharedShapes.list(value, "limits", MOST_LIMITS).stream()
                        .map(limit -> ChoiceJson.read(limit, Limit.class, around))
                        .toList(),
                tariff,
                value.find("charges").map(list -> SharedShapes.list(value, "charges", MOST_CHARGES).stream()
                        .map(charge -> ChoiceJson.read(charge, ChargeType.class, around))
                        .toList()),
                value.find("balance").map(JsonValue::text),
                own);
    }

    private SlotValues slotValues(Optional<Schedule> own) {
        return own.map(schedule -> new SlotValues(studyValues.timeline(), schedule))
                .orElse(studyValues);
    }

    /** A list of any other length stays as it is, for the engine to report against this scenario alone. */
    private Values bySlot(Values prices) {
        return prices.size() == 1 || prices.size() == TypicalDay.CLOCK_HOURS
                ? studyValues.timeline().expand(prices)
                : prices;
    }

    private static PriceGrid grid(JsonValue value) {
        value.allowing("min", "max", "step");
        return value.locate(() -> new PriceGrid(
                value.get("min").number(),
                value.get("max").number(),
                value.get("step").number()));
    }

    private static PriceGrid gridAround(Collection<Values> tariff) {
        DoubleSummaryStatistics prices =
                tariff.stream().flatMapToDouble(Values::stream).summaryStatistics();
        return new PriceGrid(
                prices.getMin(),
                prices.getMax(),
                prices.getMax() > prices.getMin() ? (prices.getMax() - prices.getMin()) / STEPS_OF_TYPED : 1);
    }

    Map<String, Object> write(Scenario scenario) {
        PriceGrid grid = scenario.prices();
        Map<String, Object> object = Json.object(
                "name", scenario.name(),
                "demand", ChoiceJson.write(scenario.demand(), DemandModel.class, around),
                "structure", scenario.structure().id(),
                "prices", Json.object("min", grid.min(), "max", grid.max(), "step", grid.step()),
                "objective", ChoiceJson.write(scenario.objective(), Objective.class, around),
                "limits",
                        scenario.limits().stream()
                                .map(limit -> ChoiceJson.write(limit, Limit.class, around))
                                .toList());
        scenario.charges()
                .ifPresent(charges -> object.put(
                        "charges",
                        charges.stream()
                                .map(charge -> ChoiceJson.write(charge, ChargeType.class, around))
                                .toList()));
        scenario.balance().ifPresent(name -> object.put("balance", name));
        scenario.schedule().ifPresent(schedule -> object.put("periods", PeriodsJson.write(schedule, kinds)));
        SlotValues slotValues = slotValues(scenario.schedule());
        Map<String, Object> tariff = new LinkedHashMap<>();
        scenario.tariff().forEach((name, prices) -> tariff.put(name, slotValues.write(prices)));
        SharedShapes.putUnless(object, "tariff", tariff, Map.of());
        return object;
    }
}
