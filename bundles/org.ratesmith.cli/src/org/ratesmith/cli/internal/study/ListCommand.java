package org.ratesmith.cli.internal.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.ratesmith.billing.study.ScenarioCharge;
import org.ratesmith.cli.internal.Command;
import org.ratesmith.cli.internal.Console;
import org.ratesmith.io.StudyFile;
import org.ratesmith.io.file.FileEndings;
import org.ratesmith.io.json.Json;
import org.ratesmith.model.InputException;
import org.ratesmith.model.Settings;
import org.ratesmith.model.Spelling;
import org.ratesmith.model.Study;
import org.ratesmith.model.Unit;
import org.ratesmith.model.devices.Device;
import org.ratesmith.model.plugin.Allocator;
import org.ratesmith.model.plugin.Analysis;
import org.ratesmith.model.plugin.ChargeType;
import org.ratesmith.model.plugin.DemandModel;
import org.ratesmith.model.plugin.Engine;
import org.ratesmith.model.plugin.Exporter;
import org.ratesmith.model.plugin.Extension;
import org.ratesmith.model.plugin.Importer;
import org.ratesmith.model.plugin.Knob;
import org.ratesmith.model.plugin.Limit;
import org.ratesmith.model.plugin.Objective;
import org.ratesmith.model.plugin.Parameter;
import org.ratesmith.model.plugin.Parameters;
import org.ratesmith.model.report.Block;
import org.ratesmith.model.report.Report;
import org.ratesmith.model.report.Table;
import org.ratesmith.report.ReportText;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** Shows what is installed, from what each extension declares. */
@Component
@CommandLine.Command(
        name = "list",
        description = "List the demand models, objectives, limits, charges, allocators, analyses and formats.",
        footer = {"", "Examples: ratesmith list limits; ratesmith list equity; ratesmith list --study town.study.json"})
public final class ListCommand implements Command {
    private static final List<Kind> KINDS = List.of(
            new Kind("demand-models", "Demand models", DemandModel.class),
            new Kind("objectives", "Objectives", Objective.class),
            new Kind("limits", "Limits", Limit.class),
            new Kind("charges", "Charges", ChargeType.class),
            new Kind("allocators", "Allocators", Allocator.class),
            new Kind("devices", "Devices", Device.class),
            new Kind("analyses", "Analyses", Analysis.class),
            new Kind("importers", "Importers", Importer.class),
            new Kind("exporters", "Exporters", Exporter.class));

    private final Engine engine;

    @CommandLine.Parameters(
            arity = "0..1",
            paramLabel = "NAME",
            description =
                    "One of them, to see its settings; or a kind: demand-models, objectives, limits, charges, allocators, analyses, importers, exporters.")
    private String name = "";

    @Option(
            names = "--study",
            paramLabel = "STUDY",
            description = "List this study's scenarios, with the numbers that a sweep can vary.")
    private @Nullable Path studyFile;

    private record Kind(String id, String label, Class<? extends Extension> type) {}

    private record Entry(Kind kind, Extension extension) {}

    @Activate
    public ListCommand(@Reference Engine engine) {
        this.engine = engine;
    }

    @Override
    public int run(Console console) {
        Path file = studyFile;
        if (file != null) {
            knobs(StudyFile.read(file, engine.extensions()), console);
            return SUCCESS;
        }
        List<Entry> all = KINDS.stream()
                .flatMap(kind -> engine.extensions().all(kind.type).stream()
                        .sorted(Comparator.comparing(Extension::id))
                        .map(each -> new Entry(kind, each)))
                .toList();
        List<Entry> named =
                all.stream().filter(entry -> entry.extension.id().equals(name)).toList();
        List<Entry> shown = named.isEmpty()
                ? all.stream()
                        .filter(entry -> name.isEmpty() || entry.kind.id.equals(name))
                        .toList()
                : named;
        if (shown.isEmpty()) {
            throw new InputException("Nothing is named \"" + name + "\". "
                    + Spelling.hint(
                            name,
                            Stream.concat(
                                            KINDS.stream().map(Kind::id),
                                            all.stream().map(entry -> entry.extension.id()))
                                    .toList()));
        }
        console.result(
                Json.object("extensions", shown.stream().map(this::json).toList()),
                () -> named.isEmpty()
                        ? overview(shown)
                        : named.stream().map(this::details).collect(Collectors.joining("\n")));
        return SUCCESS;
    }

    private void knobs(Study study, Console console) {
        Map<String, List<Knob>> knobs = new LinkedHashMap<>();
        study.scenarios().forEach(scenario -> knobs.put(scenario.name(), engine.knobs(study, scenario)));
        console.result(
                Json.object(
                        "scenarios",
                        knobs.entrySet().stream()
                                .map(each -> Json.object(
                                        "name",
                                        each.getKey(),
                                        "numbers",
                                        each.getValue().stream()
                                                .map(knob -> Json.object(
                                                        "path",
                                                        knob.path(),
                                                        "label",
                                                        knob.label(),
                                                        "value",
                                                        knob.value()))
                                                .toList()))
                                .toList()),
                () -> ReportText.render(
                        knobs.entrySet().stream()
                                .map(each -> table(
                                        "Scenario: " + each.getKey(),
                                        List.of("Number", "Now", "Meaning"),
                                        each.getValue().stream()
                                                .map(knob -> List.of(
                                                        knob.path(),
                                                        Double.isNaN(knob.value())
                                                                ? "not set"
                                                                : Parameters.plain(knob.value()),
                                                        knob.label()))))
                                .toList(),
                        ""));
    }

    private String overview(List<Entry> entries) {
        List<Block> blocks = new ArrayList<>();
        entries.stream()
                .collect(Collectors.groupingBy(
                        Entry::kind, LinkedHashMap::new, Collectors.mapping(Entry::extension, Collectors.toList())))
                .forEach((kind, extensions) -> blocks.add(table(
                        kind.label,
                        List.of("Name", "What it does"),
                        extensions.stream().map(each -> List.of(each.id(), describe(each))))));
        blocks.add(new Block.Paragraph("'ratesmith list NAME' shows the settings of one."));
        return ReportText.render(blocks, "");
    }

    private static List<Parameter> parametersOf(Extension extension) {
        return extension instanceof ChargeType type
                ? ScenarioCharge.parameters(type, Settings.NONE)
                : extension instanceof Allocator allocator ? allocator.allParameters() : extension.parameters();
    }

    private String details(Entry entry) {
        Extension extension = entry.extension;
        List<Block> blocks = new ArrayList<>(List.of(new Block.Paragraph(describe(extension))));
        blocks.add(
                parametersOf(extension).isEmpty()
                        ? new Block.Paragraph("It takes no settings.")
                        : settings("Settings", parametersOf(extension)));
        if (extension instanceof DemandModel model && !model.classParameters().isEmpty()) {
            blocks.add(settings("Settings of a class, under \"" + model.id() + "\"", model.classParameters()));
        }
        return ReportText.render(
                new Report(entry.kind.label + ": " + extension.id() + " (" + extension.label() + ")", blocks), "");
    }

    private String describe(Extension extension) {
        return extension.description()
                + switch (extension) {
                    case Importer importer -> " Reads " + FileEndings.list(importer.fileExtensions()) + ".";
                    case Exporter exporter -> " Writes ." + exporter.fileExtension() + ".";
                    default -> "";
                }
                + engine.extensions()
                        .pluginOf(extension)
                        .map(plugin -> " From the plugin " + plugin + ".")
                        .orElse("");
    }

    private static Table settings(String title, List<Parameter> parameters) {
        return table(
                title,
                List.of("Key", "Takes", "Default", "Meaning"),
                parameters.stream()
                        .map(each -> List.of(
                                each.key(),
                                takes(each),
                                each.defaultValue().map(Json::write).orElse(each.required() ? "required" : ""),
                                each.help())));
    }

    private static String takes(Parameter parameter) {
        return (parameter.choices().isEmpty()
                        ? kindOf(parameter).replace('_', ' ')
                        : String.join(", ", parameter.choices()))
                + (Double.isFinite(parameter.min()) ? " from " + Parameters.plain(parameter.min()) : "")
                + (Double.isFinite(parameter.max()) ? " up to " + Parameters.plain(parameter.max()) : "");
    }

    private static String kindOf(Parameter parameter) {
        return parameter.kind().name().toLowerCase(Locale.ROOT);
    }

    private static Table table(String title, List<String> columns, Stream<List<String>> rows) {
        return new Table(
                title,
                columns.stream()
                        .map(column -> new Table.Column(column, Unit.TEXT))
                        .toList(),
                rows.map(List::<Object>copyOf).toList());
    }

    private Map<String, Object> json(Entry entry) {
        Extension extension = entry.extension;
        Map<String, Object> object = Json.object(
                "kind",
                entry.kind.id,
                "id",
                extension.id(),
                "label",
                extension.label(),
                "description",
                extension.description(),
                "plugin",
                engine.extensions().pluginOf(extension),
                "parameters",
                json(parametersOf(extension)));
        if (extension instanceof DemandModel model) {
            object.put("classParameters", json(model.classParameters()));
        }
        return object;
    }

    private static List<Map<String, Object>> json(List<Parameter> parameters) {
        return parameters.stream()
                .map(each -> Json.object(
                        "key",
                        each.key(),
                        "kind",
                        kindOf(each),
                        "label",
                        each.label(),
                        "help",
                        each.help(),
                        "required",
                        each.required(),
                        "default",
                        each.defaultValue(),
                        "min",
                        each.min(),
                        "max",
                        each.max(),
                        "choices",
                        each.choices()))
                .toList();
    }
}
