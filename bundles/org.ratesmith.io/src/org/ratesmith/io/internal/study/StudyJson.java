package org.ratesmith.io.internal.study;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.ratesmith.io.json.Json;
import org.ratesmith.io.json.JsonValue;
import org.ratesmith.model.CustomerClass;
import org.ratesmith.model.DeviationKind;
import org.ratesmith.model.InputException;
import org.ratesmith.model.Scenario;
import org.ratesmith.model.Study;
import org.ratesmith.model.Values;
import org.ratesmith.model.plugin.Allocator;
import org.ratesmith.model.plugin.ChargeType;
import org.ratesmith.model.plugin.DemandModel;
import org.ratesmith.model.plugin.Extension;
import org.ratesmith.model.plugin.Extensions;
import org.ratesmith.model.plugin.Limit;
import org.ratesmith.model.plugin.Objective;
import org.ratesmith.model.series.SeriesOptions;
import org.ratesmith.model.time.Schedule;
import org.ratesmith.model.time.TariffCalendar;
import org.ratesmith.model.time.Timeline;

/** The study file's top level. Reading checks the shape and the keys; the engine checks whether the study makes sense. */
public final class StudyJson {
    static final List<String> SOURCE_OPTIONS = SeriesOptions.KEYS;

    private static final int MOST_CLASSES = 1_000;
    private static final int MOST_SCENARIOS = 1_000;
    private static final int MOST_CAVEATS = 100_000;
    private static final Study USUAL = Study.named("").build();
    private static final List<String> KEYS = List.of(
            "format",
            "name",
            "notes",
            "currency",
            ClassJson.CURRENT_PRICE,
            ClassJson.FIXED_CHARGE,
            "seed",
            "deviationKind",
            "deviations",
            "calendar",
            "days",
            "periods",
            "classes",
            "supplyCost",
            "supplyCostSource",
            "supplyCostYear",
            "caveats",
            "peakCost",
            "scenarios",
            "plugins");

    private StudyJson() {}

    public static Study read(JsonValue root, String nameWhenAbsent, FileContext around) {
        root.allowing(SharedShapes.join(KEYS, CostsJson.KEYS));
        Optional<TariffCalendar> calendar = root.find("calendar").map(CalendarJson::calendar);
        Timeline timeline = CalendarJson.timeline(root, calendar);
        Schedule schedule = PeriodsJson.read(root, PeriodsJson.kinds(timeline, calendar));
        SlotValues slotValues = new SlotValues(timeline, schedule);
        List<Scenario> scenarios = SharedShapes.list(root, "scenarios", MOST_SCENARIOS).stream()
                .map(new ScenarioJson(around, slotValues, PeriodsJson.kinds(timeline, calendar))::read)
                .toList();
        Map<String, String> plugins = new TreeMap<>();
        root.find("plugins")
                .ifPresent(object -> object.members().forEach((type, plugin) -> plugins.put(type, plugin.text())));
        Optional<Values> prices = root.find(ClassJson.CURRENT_PRICE).map(slotValues::read);
        ClassJson reader = new ClassJson(around, slotValues, modelsNamed(scenarios, plugins));
        List<CustomerClass> classes = SharedShapes.list(root, "classes", MOST_CLASSES).stream()
                .map(each -> reader.read(
                        each,
                        prices.filter(values -> values.size() > 1),
                        SharedShapes.number(root, ClassJson.FIXED_CHARGE, 0)))
                .toList();
        if (prices.isEmpty()
                && classes.stream()
                        .anyMatch(each -> each.currentPrices().isEmpty()
                                && each.currentTariff().isEmpty())) {
            throw new InputException(
                    "\"currentPrice\" is missing. Give today's price of a kWh, for the study or for every class that has no \"currentTariff\".");
        }
        return Study.named(SharedShapes.text(root, "name", nameWhenAbsent))
                .notes(SharedShapes.text(root, "notes", ""))
                .currency(SharedShapes.text(root, "currency", USUAL.currency()))
                .currentPrice(prices.map(values -> values.sum() / values.size()).orElse(USUAL.currentPrice()))
                .seed(root.find("seed")
                        .map(seed -> seed.whole(Long.MIN_VALUE, Long.MAX_VALUE))
                        .orElse(USUAL.seed()))
                .deviationKind(root.find("deviationKind")
                        .map(kind -> SharedShapes.oneOf(kind, List.of(DeviationKind.values()), StudyJson::id))
                        .orElse(USUAL.deviationKind()))
                .deviations(root.find("deviations").map(around::path))
                .calendar(calendar)
                .timeline(timeline)
                .schedule(schedule)
                .classes(classes)
                .supplyCost(root.find("supplyCost").map(slotValues::read))
                .supplyCostSource(root.find("supplyCostSource").map(file -> around.dataFile(file, SOURCE_OPTIONS)))
                .peakCost(SharedShapes.number(root, "peakCost", 0))
                .supplyCostYear(root.find("supplyCostYear").map(YearJson::read))
                .caveats(SharedShapes.list(root, "caveats", MOST_CAVEATS).stream()
                        .map(CaveatJson::read)
                        .toList())
                .costs(new CostsJson(around).read(root))
                .scenarios(scenarios)
                .plugins(plugins)
                .build();
    }

    public static Map<String, Object> write(Study study, FileContext around) {
        Map<String, Object> root = Json.object("format", Formats.CURRENT, "name", study.name());
        SharedShapes.putUnless(root, "notes", study.notes(), "");
        SharedShapes.putUnless(root, "currency", study.currency(), USUAL.currency());
        root.put(ClassJson.CURRENT_PRICE, study.currentPrice());
        root.put("seed", study.seed());
        SharedShapes.putUnless(root, "deviationKind", id(study.deviationKind()), id(USUAL.deviationKind()));
        study.deviations().ifPresent(file -> root.put("deviations", around.text(file)));
        Map<String, String> plugins = plugins(study, around.extensions());
        SharedShapes.putUnless(root, "plugins", plugins, Map.of());
        study.calendar().ifPresent(calendar -> root.put("calendar", CalendarJson.write(calendar)));
        if (study.calendar().isPresent() || !study.timeline().equals(Timeline.ONE_DAY)) {
            root.put(
                    "days",
                    study.timeline().days().stream().map(CalendarJson::write).toList());
        }
        if (!study.schedule().equals(Schedule.ALL_DAY)) {
            root.put(
                    "periods",
                    PeriodsJson.write(study.schedule(), PeriodsJson.kinds(study.timeline(), study.calendar())));
        }
        study.supplyCost().ifPresent(cost -> root.put("supplyCost", cost.size() == 1 ? (Object) cost.get(0) : cost));
        study.supplyCostSource().ifPresent(file -> root.put("supplyCostSource", around.json(file)));
        SharedShapes.putUnless(root, "peakCost", study.peakCost(), 0.0);
        SlotValues slotValues = new SlotValues(study.timeline(), study.schedule());
        root.put(
                "classes",
                study.classes().stream()
                        .map(new ClassJson(around, slotValues, modelsNamed(study.scenarios(), plugins))::write)
                        .toList());
        new CostsJson(around).write(study.costs(), root);
        root.put(
                "scenarios",
                study.scenarios().stream()
                        .map(
                                new ScenarioJson(
                                                around,
                                                slotValues,
                                                PeriodsJson.kinds(study.timeline(), study.calendar()))::write)
                        .toList());
        SharedShapes.putUnless(
                root,
                "caveats",
                study.withCaveats(List.of()).caveats().stream()
                        .map(CaveatJson::write)
                        .toList(),
                List.of());
        study.supplyCostYear().ifPresent(year -> root.put("supplyCostYear", YearJson.write(year)));
        return root;
    }

    private static List<String> modelsNamed(List<Scenario> scenarios, Map<String, String> plugins) {
        return SharedShapes.join(
                scenarios.stream().map(scenario -> scenario.demand().type()).toList(), plugins.keySet());
    }

    /** The plugin behind each type in use. What the study knew of a plugin that is not installed is kept. */
    private static Map<String, String> plugins(Study study, Extensions extensions) {
        Map<String, String> plugins = new TreeMap<>();
        BiConsumer<Class<? extends Extension>, String> use = (kind, type) -> {
            Optional<? extends Extension> installed = extensions.find(kind, type);
            (installed.isPresent()
                            ? extensions.pluginOf(installed.get())
                            : Optional.ofNullable(study.plugins().get(type)))
                    .ifPresent(plugin -> plugins.put(type, plugin));
        };
        for (CustomerClass each : study.classes()) {
            each.demand().ifPresent(demand -> use.accept(DemandModel.class, demand.type()));
            each.demandSettings().keySet().forEach(model -> use.accept(DemandModel.class, model));
        }
        for (Scenario scenario : study.scenarios()) {
            use.accept(DemandModel.class, scenario.demand().type());
            use.accept(Objective.class, scenario.objective().type());
            scenario.limits().forEach(limit -> use.accept(Limit.class, limit.type()));
            scenario.listedCharges().forEach(charge -> use.accept(ChargeType.class, charge.type()));
        }
        study.costs().allocatorsInUse().forEach(allocator -> use.accept(Allocator.class, allocator.type()));
        return plugins;
    }

    private static String id(DeviationKind kind) {
        return kind.name().toLowerCase(Locale.ROOT);
    }
}
