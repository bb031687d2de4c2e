package org.ratesmith.io.internal.study;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ratesmith.io.json.Json;
import org.ratesmith.io.json.JsonValue;
import org.ratesmith.io.meters.MeterSource;
import org.ratesmith.model.Choice;
import org.ratesmith.model.CustomerClass;
import org.ratesmith.model.DataFile;
import org.ratesmith.model.Settings;
import org.ratesmith.model.Values;
import org.ratesmith.model.plugin.DemandModel;
import org.ratesmith.model.plugin.Extension;
import org.ratesmith.model.plugin.Parameter;

/** An item of "classes". */
final class ClassJson {
    static final String CURRENT_PRICE = "currentPrice";
    static final String FIXED_CHARGE = "fixedCharge";

    /** Holds the settings of a model whose id cannot stand as a key of the class. */
    private static final String OTHER_SETTINGS = "demandSettings";
    /** The setting that a bare number under a model's id stands for. */
    private static final String VALUE = "value";

    private static final int MOST_DETERMINANTS = 1_000;

    private static final List<String> KEYS = List.of(
            "name",
            "customers",
            "spread",
            TableJson.KEY,
            TableJson.SHEET,
            "load",
            "loadSource",
            "loadYear",
            "meters",
            "represents",
            "determinants",
            TariffJson.KEY,
            CURRENT_PRICE,
            FIXED_CHARGE,
            "demand",
            OTHER_SETTINGS);

    private final FileContext around;
    private final SlotValues slotValues;
    private final TableJson tables;
    private final List<String> models;

    /** Takes the ids that the study itself shows to be demand models, which need not be installed. */
    ClassJson(FileContext around, SlotValues slotValues, Collection<String> modelsNamed) {
        this.around = around;
        this.slotValues = slotValues;
        tables = new TableJson(around);
        models =
                SharedShapes.join(
                                around.extensions().all(DemandModel.class).stream()
                                        .map(Extension::id)
                                        .toList(),
                                modelsNamed)
                        .stream()
                        .filter(id -> !KEYS.contains(id))
                        .distinct()
                        .toList();
    }

    /** The study's prices and fixed charge apply where the class gives none. */
    CustomerClass read(JsonValue value, Optional<Values> studyPrices, double studyCharge) {
        Optional<Choice> demand =
                value.find("demand").map(choice -> ChoiceJson.read(choice, DemandModel.class, around));
        value.allowing(SharedShapes.join(
                SharedShapes.join(KEYS, models),
                demand.map(Choice::type).stream().toList()));
        Map<String, Settings> settings = new LinkedHashMap<>();
        value.members().forEach((key, member) -> {
            if (key.equals(OTHER_SETTINGS)) {
                member.members().forEach((model, own) -> settings.put(model, modelSettings(model, own)));
            } else if (!KEYS.contains(key)) {
                settings.put(key, modelSettings(key, member));
            }
        });
        Optional<DataFile> meters = value.find("meters")
                .map(file -> around.dataFile(
                        file, SharedShapes.join(ChoiceJson.keys(MeterSource.OPTIONS), List.of(MeterSource.CLASS))));
        CustomerClass.Builder builder = CustomerClass.named(value.get("name").text())
                .customers(
                        meters.isPresent() && value.find("customers").isEmpty()
                                ? 1
                                : (int) value.get("customers").whole(1, CustomerClass.MOST_CUSTOMERS))
                .spread(SharedShapes.number(value, "spread", 0))
                .responseTable(tables.read(value))
                .load(value.find("load").map(this::load))
                .loadYear(value.find("loadYear").map(YearJson::read))
                .represents(value.find("represents").stream()
                        .mapToInt(count -> represents(count, meters.isPresent()))
                        .findFirst())
                .determinants(SharedShapes.list(value, "determinants", MOST_DETERMINANTS).stream()
                        .map(ClassJson::determinant)
                        .toList())
                .loadSource(value.find("loadSource").map(file -> around.dataFile(file, StudyJson.SOURCE_OPTIONS)))
                .meters(meters)
                .currentPrices(value.find(CURRENT_PRICE).map(slotValues::read).or(() -> studyPrices))
                .fixedCharge(SharedShapes.number(value, FIXED_CHARGE, studyCharge))
                .demand(demand)
                .demandSettings(settings);
        CustomerClass read = value.locate(builder::build);
        return value.find(TariffJson.KEY)
                .map(tariff -> read.paying(TariffJson.read(tariff, around)))
                .orElse(read);
    }

    private static int represents(JsonValue count, boolean metered) {
        if (!metered) {
            throw count.error(
                    "\"represents\" tells what a class's \"meters\" are a sample of. Without meters, give the number as \"customers\".");
        }
        return (int) count.whole(1, CustomerClass.MOST_CUSTOMERS);
    }

    private static Choice determinant(JsonValue value) {
        if (!(value.get("quantity").number() >= 0)) {
            throw value.get("quantity").mustBe("zero or more");
        }
        return new Choice(value.get("type").text(), SharedShapes.settings(value).without("type"));
    }

    private Values load(JsonValue value) {
        if (value.isText()) {
            throw value.error(
                    "\"load\" holds the average customer's kWh in each hour, as a list. To start from a file of readings, use: ratesmith prepare");
        }
        return slotValues.read(value);
    }

    private Settings modelSettings(String model, JsonValue value) {
        JsonValue object = value.isNumber()
                ? new JsonValue(Map.of(VALUE, value), value.name(), value.line(), value.column())
                : value;
        Optional<List<Parameter>> parameters = parametersOf(model);
        if (value.isNumber()
                && parameters
                        .filter(known -> !ChoiceJson.keys(known).contains(VALUE))
                        .isPresent()) {
            throw value.mustBe("an object in { }");
        }
        return ChoiceJson.settings(object, parameters, List.of(), around);
    }

    private Optional<List<Parameter>> parametersOf(String model) {
        return around.extensions().find(DemandModel.class, model).map(DemandModel::classParameters);
    }

    Map<String, Object> write(CustomerClass each) {
        Map<String, Object> object = Json.object("name", each.name(), "customers", each.customers());
        SharedShapes.putUnless(object, "spread", each.spread(), 0.0);
        each.represents().ifPresent(count -> object.put("represents", count));
        if (each.currentTariff().isEmpty()) {
            each.currentPrices().ifPresent(prices -> object.put(CURRENT_PRICE, slotValues.write(prices)));
            SharedShapes.putUnless(object, FIXED_CHARGE, each.fixedCharge(), 0.0);
        }
        SharedShapes.putUnless(
                object,
                "determinants",
                each.determinants().stream()
                        .map(stated -> SharedShapes.object("type", stated.type(), stated.settings()))
                        .toList(),
                List.of());
        each.demand().ifPresent(demand -> object.put("demand", ChoiceJson.write(demand, DemandModel.class, around)));
        Map<String, Object> others = new LinkedHashMap<>();
        each.demandSettings().forEach((model, settings) -> (models.contains(model) ? object : others)
                .put(model, ChoiceJson.relative(settings, parametersOf(model), around)));
        SharedShapes.putUnless(object, OTHER_SETTINGS, others, Map.of());
        each.meters().ifPresent(file -> object.put("meters", around.json(file)));
        each.loadSource().ifPresent(file -> object.put("loadSource", around.json(file)));
        each.load().ifPresent(load -> object.put("load", load));
        each.responseTable().ifPresent(table -> object.put(TableJson.KEY, TableJson.write(table)));
        each.currentTariff().ifPresent(tariff -> object.put(TariffJson.KEY, TariffJson.write(tariff)));
        each.loadYear().ifPresent(year -> object.put("loadYear", YearJson.write(year)));
        return object;
    }
}
