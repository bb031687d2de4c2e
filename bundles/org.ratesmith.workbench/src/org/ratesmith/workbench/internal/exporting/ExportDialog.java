package org.ratesmith.workbench.internal.exporting;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.ratesmith.analysis.edit.StudyNames;
import org.ratesmith.io.file.FileErrors;
import org.ratesmith.model.InputException;
import org.ratesmith.model.Progress;
import org.ratesmith.model.Scenario;
import org.ratesmith.model.Settings;
import org.ratesmith.model.Study;
import org.ratesmith.model.plugin.Effort;
import org.ratesmith.model.plugin.Engine;
import org.ratesmith.model.plugin.Exporter;
import org.ratesmith.model.result.ScenarioResult;
import org.ratesmith.report.Exports;
import org.ratesmith.visualization.grid.Widgets;
import org.ratesmith.workbench.internal.documents.Saver;
import org.ratesmith.workbench.internal.forms.Forms;
import org.ratesmith.workbench.internal.forms.ParameterForm;
import org.ratesmith.workbench.internal.forms.Questions;
import org.ratesmith.workbench.internal.session.Jobs;
import org.ratesmith.workbench.internal.session.Session;
import org.ratesmith.workbench.internal.session.UserPreferences;
import org.ratesmith.workbench.internal.window.MainWindow;

/** Asks for a format, the scenarios and a file, then writes the report in the background. */
public final class ExportDialog extends Dialog {
    private static final String TITLE = "Export Report";
    private static final String LAST_FORMAT = "exporter";

    private final Session session;
    private final List<Exporter> exporters;
    private final Set<String> scenarios = new HashSet<>();
    private Exporter exporter;
    private Optional<ParameterForm> settings = Optional.empty();
    private String path;

    private ExportDialog(Shell shell, Session session) {
        super(shell);
        this.session = session;
        exporters = session.engine().extensions().all(Exporter.class).stream()
                .sorted(Comparator.comparing(Exporter::label))
                .toList();
        String last = UserPreferences.text(LAST_FORMAT).orElse("html");
        exporter = exporters.stream()
                .filter(each -> each.fileExtension().equals(last))
                .findFirst()
                .orElseGet(exporters::getFirst);
        path = Saver.proposal(session, ending()).toString();
        StudyNames.ofScenarios(session.study()).stream()
                .filter(name -> session.result(name).isPresent() || session.isSolving(name))
                .forEach(scenarios::add);
        session.scenario().map(Scenario::name).ifPresent(scenarios::add);
    }

    public static void open(MainWindow mainWindow) {
        if (mainWindow.session().scenario().isEmpty()) {
            throw new InputException("There is nothing to export yet. Add a scenario first.");
        }
        new ExportDialog(mainWindow.shell(), mainWindow.session()).open();
    }

    private String ending() {
        return "." + exporter.fileExtension();
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        getShell().setText(TITLE);
        Composite area = (Composite) super.createDialogArea(parent);
        GridLayoutFactory.fillDefaults().numColumns(2).margins(6, 4).applyTo(area);
        Composite formats = Forms.scrolledColumn(area);
        GridDataFactory.fillDefaults().grab(true, true).hint(420, 320).applyTo(formats.getParent());
        Composite list = Forms.scrolledColumn(area);
        GridDataFactory.fillDefaults().grab(true, true).hint(260, 320).applyTo(list.getParent());
        listScenarios(list);
        Composite row = Forms.row(area, 3);
        ((GridLayout) row.getLayout()).marginWidth = 12;
        ((GridData) row.getLayoutData()).horizontalSpan = 2;
        GridDataFactory.swtDefaults().applyTo(Forms.heading(row, "File"));
        Text file = new Text(row, SWT.BORDER);
        GridDataFactory.swtDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(100, SWT.DEFAULT)
                .applyTo(file);
        file.setText(path);
        file.addListener(SWT.Modify, event -> path = file.getText().strip());
        Forms.button(row, "Browse…", "open", () -> Questions.fileToWrite(
                        getShell(), TITLE, exporter.label(), "*" + ending(), Saver.proposal(session, ending()))
                .map(Path::toString)
                .ifPresent(file::setText));
        listFormats(formats, file);
        return area;
    }

    private void listFormats(Composite column, Text file) {
        Forms.heading(column, "Format");
        Composite options = Forms.row(column, 1);
        Composite details = Forms.row(column, 1);
        for (Exporter each : exporters) {
            Button option = new Button(options, SWT.RADIO);
            option.setText(Widgets.literal(each.label() + " (." + each.fileExtension() + ")"));
            option.setSelection(each.equals(exporter));
            option.addListener(SWT.Selection, event -> {
                if (option.getSelection()) {
                    String stem = hasEnding() ? path.substring(0, path.length() - ending().length()) : path;
                    exporter = each;
                    file.setText(stem + ending());
                    describe(details);
                }
            });
        }
        describe(details);
    }

    private boolean hasEnding() {
        return path.toLowerCase(Locale.ROOT).endsWith(ending());
    }

    private void describe(Composite details) {
        Forms.clear(details);
        Forms.note(details, exporter.description());
        settings =
                Optional.of(new ParameterForm(details, session, exporter.parameters(), Settings.NONE, entered -> {}));
        Forms.reflow(details);
    }

    private void listScenarios(Composite column) {
        Forms.heading(column, "Scenarios");
        for (String name : StudyNames.ofScenarios(session.study())) {
            Button box = new Button(column, SWT.CHECK);
            box.setText(Widgets.literal(name));
            box.setSelection(scenarios.contains(name));
            box.addListener(SWT.Selection, event -> {
                if (!scenarios.remove(name)) {
                    scenarios.add(name);
                }
                getButton(OK).setEnabled(!scenarios.isEmpty());
            });
        }
        Forms.note(column, "One that has no result, or a stale one, is solved first.");
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, OK, "Export", true);
        createButton(parent, CANCEL, "Cancel", false);
    }

    @Override
    protected void okPressed() {
        MainWindow.current().perform(TITLE, () -> {
            ParameterForm form = settings.orElseThrow();
            form.problem().ifPresent(problem -> {
                throw new InputException(problem);
            });
            Path file = file();
            Exports.check(session.engine().extensions(), file);
            if (!Files.exists(file)
                    || Questions.ask(
                                    getShell(),
                                    "Replace File",
                                    FileErrors.name(file) + " exists already. Replace it?",
                                    "Replace",
                                    "Cancel")
                            == 0) {
                UserPreferences.put(LAST_FORMAT, exporter.fileExtension());
                solveThenExport(getParentShell(), file, form.settings());
                super.okPressed();
            }
        });
    }

    private Path file() {
        if (path.isEmpty()) {
            throw new InputException("Name the file to write.");
        }
        try {
            return UserPreferences.folder().resolve(hasEnding() ? path : path + ending());
        } catch (InvalidPathException invalid) {
            throw new InputException("\"" + path + "\" cannot be the name of a file.", invalid);
        }
    }

    private void solveThenExport(Shell window, Path file, Settings chosen) {
        Study study = session.study();
        Engine engine = session.engine();
        Display display = window.getDisplay();
        Map<Scenario, Optional<ScenarioResult>> fresh = new LinkedHashMap<>();
        study.scenarios().stream()
                .filter(each -> scenarios.contains(each.name()))
                .forEach(each -> fresh.put(each, session.result(each.name()).filter(result -> !result.isStale(study))));
        session.run(
                "Exporting " + FileErrors.name(file),
                window,
                progress -> {
                    List<ScenarioResult> results = new ArrayList<>();
                    double share = 0.8 / fresh.size();
                    fresh.forEach((scenario, known) -> {
                        Progress part = progress.part(share * results.size(), share * (results.size() + 1));
                        ScenarioResult result =
                                known.orElseGet(() -> engine.solve(study, scenario, Effort.USUAL, part));
                        progress.checkCancelled();
                        results.add(result);
                        if (known.isEmpty()) {
                            Jobs.later(display, () -> session.adopt(result));
                        }
                    });
                    return Exports.write(engine, exporter, chosen, study, results, file, progress.part(0.8, 1));
                },
                warnings -> {
                    session.showStatus("Wrote " + file);
                    String message = Stream.concat(Stream.of("Wrote " + file + "."), warnings.stream())
                            .collect(Collectors.joining("\n\n"));
                    if (Questions.inform(window, "Report Written", message, "Open It", "Close") == 0
                            && !Program.launch(file.toString())) {
                        session.showStatus("No program here opens " + file);
                    }
                });
    }
}
