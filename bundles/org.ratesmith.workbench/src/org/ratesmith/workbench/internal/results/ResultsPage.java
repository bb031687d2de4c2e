package org.ratesmith.workbench.internal.results;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.ratesmith.analysis.edit.StudyNames;
import org.ratesmith.model.Choice;
import org.ratesmith.model.Scenario;
import org.ratesmith.model.Study;
import org.ratesmith.model.Unit;
import org.ratesmith.model.plugin.Limit;
import org.ratesmith.model.plugin.Parameter;
import org.ratesmith.model.result.Conflict;
import org.ratesmith.model.result.ScenarioResult;
import org.ratesmith.model.result.Status;
import org.ratesmith.visualization.ReportPanel;
import org.ratesmith.visualization.Theme;
import org.ratesmith.visualization.grid.Widgets;
import org.ratesmith.workbench.Icons;
import org.ratesmith.workbench.StudySession;
import org.ratesmith.workbench.internal.forms.Forms;
import org.ratesmith.workbench.internal.linked.ControlBar;
import org.ratesmith.workbench.internal.session.FaultText;

/** The selected scenario's result under a line that says how far it can be trusted. */
final class ResultsPage {
    private final StudySession session;
    private final Composite header;
    private final Label icon;
    private final Label verdict;
    private final Button solve;
    private final Button mend;
    private final Combo part;
    private final Combo scope;
    private final ReportPanel panel;
    private boolean oneClass;
    private List<?> shown = List.of();

    ResultsPage(Composite parent, StudySession session) {
        this.session = session;
        Composite page = ControlBar.page(parent);
        header = Forms.row(page, 6);
        GridLayoutFactory.fillDefaults()
                .numColumns(6)
                .spacing(8, 0)
                .margins(12, 3)
                .applyTo(header);
        icon = new Label(header, SWT.NONE);
        verdict = ControlBar.named("verdict", Forms.text(header, ""));
        solve = ControlBar.named("solve", Forms.button(header, "Solve", "solve", () -> session.scenario()
                .map(Scenario::name)
                .ifPresent(session::solve)));
        mend = ControlBar.named("mend", Forms.button(header, "Relax a Limit…", "edit", this::offerRemedies));
        part = ControlBar.named("part", new Combo(header, SWT.READ_ONLY));
        ControlBar.offer(
                part, Stream.of(ResultPart.values()).map(ResultPart::label).toList(), 0);
        part.addListener(SWT.Selection, event -> refresh());
        scope = ControlBar.named("scope", new Combo(header, SWT.READ_ONLY));
        scope.setToolTipText("Show the whole system or one class");
        List.of(icon, solve, mend, part, scope).forEach(control -> control.setLayoutData(new GridData()));
        // The line keeps its height whichever buttons it shows, so that the page under it holds still.
        ((GridData) icon.getLayoutData()).heightHint = scope.computeSize(SWT.DEFAULT, SWT.DEFAULT).y;
        scope.addListener(SWT.Selection, event -> {
            int chosen = scope.getSelectionIndex();
            oneClass = chosen > 0;
            if (oneClass) {
                session.selectClass(chosen - 1);
            }
            refresh();
        });
        panel = ControlBar.named("results", ControlBar.filling(new ReportPanel(page)));
        session.listen(page, changes -> {
            oneClass &= !changes.contains(StudySession.Change.OPENED);
            refresh();
        });
        refresh();
    }

    private void refresh() {
        Study study = session.study();
        Optional<String> name = session.scenario().map(Scenario::name);
        Optional<ScenarioResult> result = name.flatMap(session::result);
        boolean solving = name.filter(session::isSolving).isPresent();
        boolean stale = name.filter(session::isStale).isPresent();
        Optional<String> failure =
                name.flatMap(session::failure).filter(message -> !solving && !message.equals(FaultText.STOPPED));
        ControlBar.offer(
                scope,
                Stream.concat(Stream.of("Whole system"), StudyNames.ofClasses(study).stream())
                        .toList(),
                oneClass ? session.classIndex().orElse(-1) + 1 : 0);
        boolean priced =
                failure.isEmpty() && result.flatMap(ScenarioResult::proposed).isPresent();
        ResultPart chosen = ResultPart.values()[Math.max(0, part.getSelectionIndex())];
        Widgets.reveal(part, priced);
        Widgets.reveal(scope, priced);
        scope.setEnabled(chosen != ResultPart.YEAR);
        Widgets.reveal(solve, name.isPresent() && !solving && (stale || result.isEmpty()));
        Widgets.reveal(
                mend,
                !stale
                        && !solving
                        && result.filter(each -> !each.conflict().remedies().isEmpty())
                                .isPresent());
        if (name.isEmpty()) {
            announce("info", "There is no scenario yet.", false);
        } else if (solving) {
            announce(
                    "busy",
                    name.get() + ": solving…" + (result.isPresent() ? " The last result is shown meanwhile." : ""),
                    false);
        } else if (failure.isPresent()) {
            announce("error", name.get() + ": it could not be solved.", true);
        } else if (result.isEmpty()) {
            announce("unsolved", name.get() + ": not solved yet.", false);
        } else if (stale) {
            announce("stale", name.get() + ": stale. The study has changed since this result.", true);
        } else {
            boolean sound =
                    result.get().status() == Status.OPTIMAL || result.get().status() == Status.FEASIBLE;
            announce(sound ? "ok" : "warning", name.get() + ": " + result.get().verdict(), !sound);
        }
        List<?> before = shown;
        shown = List.of(failure, result, result.map(this::shownClass), chosen);
        if (failure.isPresent()) {
            panel.showMessage(failure.get(), true);
        } else if (result.isPresent()) {
            if (!shown.equals(before)) {
                panel.show(
                        chosen.of(result.get(), shownClass(result.get())),
                        result.get().study().currency());
            }
        } else {
            panel.showMessage(
                    study.classes().isEmpty()
                            ? "Import a spreadsheet for each customer class (Ctrl+I), then add a scenario and solve it."
                            : name.isEmpty()
                                    ? "Add a scenario in the Scenarios view."
                                    : solving ? "" : "Solve the scenario (F5) to see its prices, load and limits.",
                    false);
        }
    }

    private OptionalInt shownClass(ScenarioResult result) {
        return session.classIndex().stream()
                .filter(unused -> oneClass)
                .map(index -> StudyNames.ofClasses(result.study())
                        .indexOf(session.study().classes().get(index).name()))
                .filter(index -> index >= 0)
                .findFirst();
    }

    private void announce(String image, String text, boolean warning) {
        Theme theme = Theme.of(header);
        icon.setImage(Icons.image(image));
        verdict.setText(Widgets.literal(text));
        header.setBackground(warning ? theme.tint(theme.warning(), 0.16) : theme.panel());
        icon.setBackground(header.getBackground());
        verdict.setBackground(header.getBackground());

        verdict.requestLayout();
    }

    private void offerRemedies() {
        session.scenario()
                .flatMap(scenario -> session.result(scenario.name()))
                .ifPresent(result -> Forms.dropDown(mend, menu -> result.conflict()
                        .remedies()
                        .forEach(remedy -> Forms.item(
                                menu, SWT.PUSH, describe(result, remedy), () -> relax(result.scenario(), remedy)))));
    }

    private String describe(ScenarioResult result, Conflict.Remedy remedy) {
        Choice choice = result.scenario().limits().get(remedy.limit());
        Limit limit = session.engine().extensions().require(Limit.class, choice.type(), result.study());
        Optional<Parameter> parameter = limit.parameters(choice.settings()).stream()
                .filter(each -> each.key().equals(remedy.key()))
                .findFirst();
        Unit unit = parameter.map(Parameter::unit).orElse(Unit.NUMBER);
        String currency = result.study().currency();
        return limit.label() + ": change \"" + parameter.map(Parameter::label).orElse(remedy.key()) + "\" from "
                + unit.format(remedy.asked(), currency) + " to " + unit.format(remedy.reachable(), currency);
    }

    private void relax(Scenario scenario, Conflict.Remedy remedy) {
        Scenario relaxed = scenario.withLimit(
                remedy.limit(), scenario.limits().get(remedy.limit()).with(remedy.key(), remedy.reachable()));
        if (session.edit("Relax Limit", study -> study.withScenario(relaxed))) {
            session.solve(scenario.name());
        }
    }
}
