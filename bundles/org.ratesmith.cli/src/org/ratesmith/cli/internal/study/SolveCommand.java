package org.ratesmith.cli.internal.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.ratesmith.cli.internal.Command;
import org.ratesmith.cli.internal.Console;
import org.ratesmith.io.json.Json;
import org.ratesmith.model.InputException;
import org.ratesmith.model.Scenario;
import org.ratesmith.model.Settings;
import org.ratesmith.model.Study;
import org.ratesmith.model.Unit;
import org.ratesmith.model.plugin.Effort;
import org.ratesmith.model.plugin.Engine;
import org.ratesmith.model.plugin.Exporter;
import org.ratesmith.model.report.Block;
import org.ratesmith.model.report.Report;
import org.ratesmith.model.result.ScenarioResult;
import org.ratesmith.model.result.Status;
import org.ratesmith.report.Exports;
import org.ratesmith.report.ReportText;
import org.ratesmith.report.ResultJson;
import org.ratesmith.report.ResultReports;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Solves a study's scenarios. One that fails does not stop the others. */
@Component
@CommandLine.Command(
        name = "solve",
        description = {
            "Find the best prices for a study's scenarios.",
            "Each tariff is simulated on the customers and shown against today, with its proven bound and gap. Without --gap or --time-limit, a search does a fixed amount of work, as a rule a few seconds'. It gives the same tariff on every run, unless it has to fall back on a search that runs by the clock."
        },
        footer = {
            "",
            "Exit codes: 0 solved, 1 stopped with no answer, 2 bad input or a failed scenario, 3 infeasible.",
            "Example: ratesmith solve town.study.json --scenario time-of-use --out report.xlsx"
        })
public final class SolveCommand implements Command {
    private final Engine engine;

    @Mixin
    private StudyArgument file = new StudyArgument();

    @Option(names = "--scenario", paramLabel = "NAME", description = "Solve only this scenario, in place of all.")
    private @Nullable String scenarioName;

    @Mixin
    private EffortOptions effortOptions = new EffortOptions();

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "Also write a report: .xlsx, .html, .csv, .json, or what a plugin exports. May be repeated.")
    private List<Path> outs = new ArrayList<>();

    @Activate
    public SolveCommand(@Reference Engine engine) {
        this.engine = engine;
    }

    @Override
    public int run(Console console) {
        Effort effort = effortOptions.effort();
        Study study = file.read(engine, console);
        List<Scenario> scenarios = file.scenarios(study, scenarioName);
        outs.forEach(out -> Exports.check(engine.extensions(), out));
        List<ScenarioResult> results = new ArrayList<>();
        List<Map<String, Object>> json = new ArrayList<>();
        Set<String> warned = new HashSet<>();
        for (Scenario scenario : scenarios) {
            try {
                results.add(engine.solve(
                        study,
                        scenario,
                        effort,
                        console.progress()
                                .part(
                                        (double) json.size() / scenarios.size(),
                                        (json.size() + 1.0) / scenarios.size())));
                json.add(ResultJson.of(results.getLast()));
                results.getLast().warnings().stream()
                        .filter(warned::add)
                        .forEach(warning -> console.warn(named(scenario, warning)));
            } catch (InputException e) {
                json.add(ResultJson.failed(scenario.name(), String.valueOf(e.getMessage())));
                console.note(file.name() + ": " + named(scenario, String.valueOf(e.getMessage())));
            }
        }
        if (console.json() || !results.isEmpty()) {
            console.result(Json.object("study", study.name(), "scenarios", json), () -> text(study, results));
        }
        export(study, results, console);
        return results.size() < scenarios.size()
                ? BAD_INPUT
                : exitCode(results.stream().map(ScenarioResult::status).toList());
    }

    private static String named(Scenario scenario, String message) {
        String name = "Scenario \"" + scenario.name() + "\"";
        return message.startsWith(name) ? message : name + ": " + message;
    }

    private static int exitCode(List<Status> statuses) {
        return statuses.contains(Status.INFEASIBLE) ? INFEASIBLE : statuses.contains(Status.UNKNOWN) ? FAULT : SUCCESS;
    }

    private void export(Study study, List<ScenarioResult> results, Console console) {
        if (outs.isEmpty() || results.isEmpty()) {
            return;
        }
        List<Report> reports = Exports.reports(engine, study, results, console.progress(), console::warn);
        for (Path out : outs) {
            Exports.write(
                            Exports.exporterFor(engine.extensions(), out),
                            new Exporter.Input(study, results, reports, Settings.NONE),
                            out)
                    .forEach(console::warn);
            console.note("Wrote " + out);
        }
    }

    private static String text(Study study, List<ScenarioResult> results) {
        List<Report> reports = new ArrayList<>();
        for (ScenarioResult result : results) {
            List<Block> blocks = new ArrayList<>(ResultReports.verdict(result));
            if (result.proposed().isPresent()) {
                blocks.add(ResultReports.headline(result));
                blocks.addAll(ResultReports.tariffTables(result));
                ResultReports.balance(result).ifPresent(blocks::add);
                blocks.add(ResultReports.byClass(result));
                ResultReports.dailyUse(result).ifPresent(blocks::add);
                result.current().year().ifPresent(year -> blocks.add(ResultReports.peaks(result)));
                if (result.scenario().charges().isPresent()) {
                    IntStream.range(0, study.classes().size())
                            .forEach(c -> blocks.addAll(ResultReports.typicalBills(result, c)));
                }
                blocks.add(ResultReports.search(result));
            }
            if (!result.checks().isEmpty()) {
                blocks.add(ResultReports.limits(result));
            }
            reports.add(new Report(
                    study.name() + ": " + result.scenario().name() + " ("
                            + result.status().id() + ", " + Unit.SECONDS.format(result.solveSeconds(), "") + ")",
                    blocks));
        }
        if (results.size() > 1) {
            reports.add(new Report(study.name() + ": all scenarios", List.of(ResultReports.totals(results))));
        }
        String notes = study.notes().isBlank()
                ? ""
                : ReportText.render(List.of(new Block.Paragraph(study.notes())), "") + "\n";
        return notes
                + reports.stream()
                        .map(report -> ReportText.render(report, study.currency()))
                        .collect(Collectors.joining("\n"));
    }
}
