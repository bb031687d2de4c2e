package org.ratesmith.report.internal.parts;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ratesmith.analysis.tables.TableBuilder;
import org.ratesmith.billing.study.ProposedRate;
import org.ratesmith.billing.study.ScenarioCharge;
import org.ratesmith.io.file.FileErrors;
import org.ratesmith.model.Choice;
import org.ratesmith.model.CustomerClass;
import org.ratesmith.model.DeviationKind;
import org.ratesmith.model.PriceGrid;
import org.ratesmith.model.ResponseTable;
import org.ratesmith.model.Scenario;
import org.ratesmith.model.Settings;
import org.ratesmith.model.Structure;
import org.ratesmith.model.Study;
import org.ratesmith.model.Unit;
import org.ratesmith.model.Values;
import org.ratesmith.model.plugin.ChargeType;
import org.ratesmith.model.plugin.DemandModel;
import org.ratesmith.model.plugin.Extension;
import org.ratesmith.model.plugin.Extensions;
import org.ratesmith.model.plugin.Limit;
import org.ratesmith.model.plugin.Objective;
import org.ratesmith.model.plugin.Parameter;
import org.ratesmith.model.plugin.Parameters;
import org.ratesmith.model.report.Block;
import org.ratesmith.model.report.Chart;
import org.ratesmith.model.report.Report;
import org.ratesmith.model.report.Table;
import org.ratesmith.model.result.ClassOutcome;
import org.ratesmith.model.result.ScenarioResult;
import org.ratesmith.model.time.PriceCells;

/** What went in: the study, its classes and periods, each scenario's settings, and what the method takes for granted. */
public record InputsReport(Extensions extensions, Study study, List<ScenarioResult> results) {
    private List<Scenario> scenarios() {
        return results.stream().map(ScenarioResult::scenario).toList();
    }

    /** Meters are counted only when they are read. */
    private double count(CustomerClass customerClass) {
        return results.stream()
                .flatMap(result -> result.current().classes().stream())
                .filter(outcome -> outcome.name().equals(customerClass.name()))
                .mapToDouble(ClassOutcome::customers)
                .findFirst()
                .orElse(customerClass.meters().isPresent() ? Double.NaN : customerClass.customers());
    }

    public Report inputs() {
        List<Block> blocks = new ArrayList<>(List.of(general(), classes()));
        blocks.add(ChargeTables.byClass(
                "Today's tariffs",
                study,
                List.of("Price"),
                c -> List.of(ProposedRate.today(study, c).rate())));
        blocks.add(periods("Periods", study));
        if (study.timeline().days().size() > 1) {
            TableBuilder days = new TableBuilder("Typical days", "Day", "Season", "Day type")
                    .columns(Unit.NUMBER, "Days it stands for");
            study.timeline()
                    .days()
                    .forEach(day ->
                            days.row(day.name(), day.kind().season(), day.kind().dayType(), day.weight()));
            blocks.add(days.build());
        }
        for (Scenario scenario : scenarios()) {
            blocks.add(scenario(scenario));
            scenario.schedule()
                    .ifPresent(own -> blocks.add(periods("Periods of " + scenario.name(), study.seenBy(scenario))));
        }
        if (study.supplyCost().isPresent()) {
            blocks.add(new Chart(
                    "Supply cost",
                    Chart.slots(study.timeline()),
                    new Chart.Axis("Cost", Unit.PRICE),
                    List.of(Chart.Series.of("Supply cost", Chart.Style.STEPS, study.supplyCostBySlot(), 0))));
        }
        assumptions().forEach(text -> blocks.add(new Block.Paragraph(text)));
        return new Report("Inputs and assumptions", blocks).placed(Report.Placement.APPENDIX);
    }

    /** Empty when no class has a response table. */
    public Optional<Report> responseTables() {
        Map<String, ResponseTable> tables = new LinkedHashMap<>();
        study.classes().forEach(each -> each.responseTable().ifPresent(table -> tables.put(each.name(), table)));
        return tables.isEmpty()
                ? Optional.empty()
                : Optional.of(new Report(
                                "Response tables",
                                List.copyOf(FitTables.byPrice("Measured use of the average customer", study, tables)))
                        .placed(Report.Placement.APPENDIX));
    }

    private Table general() {
        TableBuilder table = new TableBuilder("Study", "Input", "Value")
                .row("Name", study.name())
                .row("Totals are", study.timeline().span());
        study.calendar().ifPresent(calendar -> table.row(
                        "Calendar", calendar.year() + ", " + calendar.zone().getId())
                .row("Seasons", calendar.seasons().stream().map(Words::season).collect(Collectors.joining("; ")))
                .row("Holidays", calendar.holidays().isEmpty() ? "None" : String.join(", ", calendar.holidays())));
        table.row(
                "Supply cost of a kWh",
                study.supplyCost()
                        .map(cost -> range(cost)
                                + study.supplyCostSource()
                                        .map(file -> ", from " + FileErrors.name(file.path()))
                                        .orElse(""))
                        .or(() -> study.supplyCostSource().map(file -> "From " + FileErrors.name(file.path())))
                        .orElse("Not given"));
        if (study.peakCost() > 0) {
            table.row("Cost of a kW of system peak", Unit.MONEY.format(study.peakCost(), study.currency()));
        }
        return table.build();
    }

    private Table classes() {
        TableBuilder table = new TableBuilder("Customer classes", "Class")
                .columns(Unit.COUNT, "Customers")
                .columns(Unit.TEXT, "Tariff today")
                .columns(Unit.TEXT, "Individual customers", "Demand settings");
        for (CustomerClass each : study.classes()) {
            List<String> demand = new ArrayList<>();
            each.demand().ifPresent(own -> demand.add("Always " + describe(DemandModel.class, own)));
            each.demandSettings()
                    .forEach((model, settings) -> demand.add(label(DemandModel.class, model) + ": "
                            + settings(
                                    settings,
                                    extensions
                                            .find(DemandModel.class, model)
                                            .map(DemandModel::classParameters)
                                            .orElse(List.of()))));
            table.row(
                    each.name(),
                    count(each),
                    each.currentTariff()
                            .map(tariff -> tariff.rate().name())
                            .orElseGet(() -> range(study.pricesToday(each)) + " a kWh"),
                    customers(each),
                    String.join(". ", demand));
        }
        return table.build();
    }

    private String customers(CustomerClass each) {
        return each.meters()
                .map(file -> (each.represents().isPresent() ? "A sample of meters, from " : "Metered, from ")
                        + FileErrors.name(file.path()))
                .or(() -> study.deviations().map(file -> "Saved in " + FileErrors.name(file)))
                .orElse(
                        each.spread() == 0
                                ? "All alike"
                                : "Drawn: "
                                        + (study.deviationKind() == DeviationKind.SHAPE
                                                ? "sizes and shapes with a"
                                                : study.deviationKind().name().toLowerCase(Locale.ROOT))
                                        + " spread of " + Unit.SHARE.format(each.spread(), "") + ", seed "
                                        + study.seed());
    }

    private static Table periods(String title, Study study) {
        TableBuilder table = new TableBuilder(title, "Period", "Hours");
        PriceCells cells = study.cells(Structure.PERIODS);
        IntStream.range(0, cells.count())
                .forEach(
                        cell -> table.row(cells.names().get(cell), Words.hours(study.timeline(), cells.slotsOf(cell))));
        return table.build();
    }

    private Table scenario(Scenario scenario) {
        TableBuilder table = new TableBuilder("Scenario: " + scenario.name(), "Input", "Value")
                .row("Demand model", describe(DemandModel.class, scenario.demand()));
        PriceGrid grid = scenario.prices();
        table.row(
                "Prices",
                scenario.hasTypedTariff()
                        ? "Typed by the analyst"
                        : scenario.structure().label() + ", from " + range(Values.of(grid.min(), grid.max()))
                                + " in steps of " + price(grid.step()));
        scenario.listedCharges().forEach(charge -> table.row("Charge", charge(charge)));
        if (scenario.listedCharges().isEmpty()) {
            table.row(
                    "Other charges",
                    scenario.charges().isPresent()
                            ? "None"
                            : "Fixed, demand, minimum and export terms stay as they are today");
        }
        scenario.balance().ifPresent(price -> table.row("Balanced on", price));
        table.row("Objective", describe(Objective.class, scenario.objective()));
        scenario.limits().forEach(limit -> table.row("Limit", describe(Limit.class, limit)));
        return table.build();
    }

    private String charge(Choice charge) {
        return extensions
                .find(ChargeType.class, charge.type())
                .map(type -> describe(ChargeType.class, charge, ScenarioCharge.parameters(type, charge.settings())))
                .orElse(charge.type());
    }

    private List<String> assumptions() {
        List<String> texts = new ArrayList<>();
        Stream.concat(
                        scenarios().stream().map(Scenario::demand),
                        study.classes().stream().flatMap(each -> each.demand().stream()))
                .map(Choice::type)
                .distinct()
                .flatMap(type -> extensions.find(DemandModel.class, type).stream())
                .forEach(model -> texts.add("Demand model, " + model.label() + ": " + model.description()));
        texts.add(
                "Figures for today and for the proposal are worked out on the same customers. Those for the proposal come from simulating its prices, so they are forecasts, and as good as the demand model.");
        texts.add(
                "A bound and a gap compare only tariffs on the scenario's price grids. Taxes are left out. A peak is the highest hourly average load, of the real year where the study has one and otherwise of its typical days; the classes' own peaks need not add up to the system's.");
        return texts;
    }

    private String describe(Class<? extends Extension> kind, Choice choice) {
        return describe(
                kind,
                choice,
                extensions
                        .find(kind, choice.type())
                        .map(found -> found.parameters(choice.settings()))
                        .orElse(List.of()));
    }

    private String describe(Class<? extends Extension> kind, Choice choice, List<Parameter> parameters) {
        String settings = settings(Parameters.withDefaults(parameters, choice.settings()), parameters);
        return label(kind, choice.type()) + (settings.isEmpty() ? "" : " (" + settings + ")");
    }

    private String label(Class<? extends Extension> kind, String id) {
        return extensions.find(kind, id).map(Extension::label).orElse(id);
    }

    private String settings(Settings settings, List<Parameter> parameters) {
        return settings.values().entrySet().stream()
                .map(entry -> {
                    Optional<Parameter> declared = parameters.stream()
                            .filter(parameter -> parameter.key().equals(entry.getKey()))
                            .findFirst();
                    Object value = declared.filter(parameter -> parameter.kind() == Parameter.Kind.FILE)
                                    .isPresent()
                            ? FileErrors.name(Path.of(entry.getValue().toString()))
                            : entry.getValue();
                    return declared.map(Parameter::label).orElse(entry.getKey()) + " "
                            + value(value, declared.map(Parameter::unit).orElse(Unit.NUMBER));
                })
                .collect(Collectors.joining("; "));
    }

    private String value(Object value, Unit unit) {
        return switch (value) {
            case Double number ->
                unit == Unit.NUMBER || unit == Unit.TEXT
                        ? Parameters.plain(number)
                        : unit.formatInFull(number, study.currency());
            case List<?> items ->
                items.stream()
                        .map(item -> value(Objects.requireNonNull(item), unit))
                        .collect(Collectors.joining(", "));
            case Settings nested -> settings(nested, List.of());
            case Boolean flag -> flag ? "yes" : "no";
            default -> value.toString();
        };
    }

    private String range(Values prices) {
        return price(prices.min()) + (prices.min() == prices.max() ? "" : " to " + price(prices.max()));
    }

    private String price(double price) {
        return Unit.PRICE.formatInFull(price, study.currency());
    }
}
