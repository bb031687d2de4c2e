package org.ratesmith.workbench.internal.policies;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.ratesmith.analysis.edit.ScenarioPrices;
import org.ratesmith.model.InputException;
import org.ratesmith.model.Scenario;
import org.ratesmith.model.Study;
import org.ratesmith.model.Tariff;
import org.ratesmith.model.result.Policy;
import org.ratesmith.model.result.ScenarioResult;
import org.ratesmith.visualization.ChartPanel;
import org.ratesmith.visualization.ReportPanel;
import org.ratesmith.visualization.grid.NumberGrid;
import org.ratesmith.visualization.grid.Widgets;
import org.ratesmith.workbench.StudySession;
import org.ratesmith.workbench.internal.forms.Forms;
import org.ratesmith.workbench.internal.linked.ControlBar;
import org.ratesmith.workbench.internal.linked.LiveWork;
import org.ratesmith.workbench.internal.linked.Simulators;

/** The selected scenario's tariff as a heat grid to type over, or a class's candidate policies in its place. */
final class PoliciesPage {
    private final StudySession session;
    private final Button copy;
    private final Button solve;
    private final Label hint;
    private final Composite pages;
    private final StackLayout stack = new StackLayout();
    private final Composite tariffPage;
    private final NumberGrid grid;
    private final ReportPanel trial;
    private final ChartPanel load;
    private final Candidates candidates;
    private final Combo mode;
    private final Simulators simulators;
    private final LiveWork work;
    private Optional<TariffGrid> sheet = Optional.empty();
    private List<?> tried = List.of();

    PoliciesPage(Composite parent, StudySession session) {
        this.session = session;
        Composite page = ControlBar.page(parent);
        Composite bar = ControlBar.bar(page);
        mode = ControlBar.combo(bar, "Show", chosen -> refresh());
        ControlBar.offer(mode, List.of("Tariff", "Candidate policies"), 0);
        copy = ControlBar.named("copy tariff", Forms.button(bar, "Copy and Edit", "copy", this::copy));
        copy.setToolTipText("Make a scenario with these prices, to type over");
        solve = Forms.button(bar, "Solve", "solve", () -> session.scenario()
                .map(Scenario::name)
                .ifPresent(session::solve));
        hint = ControlBar.label(bar, "");
        pages = ControlBar.filling(new Composite(page, SWT.NONE));
        pages.setLayout(stack);
        tariffPage = ControlBar.page(pages);
        grid = ControlBar.named("tariff", new NumberGrid(tariffPage));
        GridDataFactory.fillDefaults().grab(true, false).indent(12, 8).applyTo(grid);
        grid.setHeat(true);
        grid.onEdit(rows -> sheet.ifPresent(shown -> type(shown.with(rows))));
        grid.onSelect((row, column) -> {
            session.selectClass(row);
            sheet.ifPresent(
                    shown -> session.selectSlot(shown.cells().slotsOf(column).getFirst()));
        });
        Composite effects = ControlBar.filling(new Composite(tariffPage, SWT.NONE));
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .equalWidth(true)
                .extendedMargins(0, 12, 0, 0)
                .applyTo(effects);
        trial = ControlBar.named("trial", ControlBar.filling(new ReportPanel(effects)));
        load = ControlBar.filling(new ChartPanel(effects));
        ((GridData) load.getLayoutData()).verticalIndent = 8;
        tariffPage.addListener(SWT.Resize, event -> fitGrid());
        candidates = new Candidates(pages, session, this::use);
        simulators = new Simulators(session, page, this::refresh);
        work = new LiveWork(page, "Trying the prices");
        ControlBar.follow(page, session, this::refresh);
    }

    private void refresh() {
        Study study = session.study();
        Optional<Scenario> selected =
                session.scenario().filter(unused -> !study.classes().isEmpty());
        boolean browsing = mode.getSelectionIndex() == 1;
        stack.topControl = browsing ? candidates : tariffPage;
        pages.layout();
        ControlBar.reveal(copy, selected.isPresent() && !browsing);
        ControlBar.reveal(
                solve, !browsing && selected.filter(this::needsSolving).isPresent());
        hint.setText(Widgets.literal(selected.map(scenario -> scenario.name() + ": "
                        + (browsing ? "the tariffs that it allows a class." : standing(scenario)))
                .orElse("")));
        hint.requestLayout();
        try {
            Scenario scenario = selected.orElseThrow(
                    () -> new InputException("Add a customer class and a scenario to see prices here."));
            Tariff tariff = ScenarioPrices.present(study, scenario, session.result(scenario.name()))
                    .orElseGet(() -> scenario.charges().isEmpty()
                            ? study.tariffToday()
                            : ScenarioPrices.unsolved(study, scenario));
            show(TariffGrid.of(study, scenario, tariff), scenario);
        } catch (InputException e) {
            sheet = Optional.empty();
            Widgets.reveal(grid, false);
            fail(String.valueOf(e.getMessage()));
        }
        if (browsing) {
            candidates.refresh();
        }
    }

    private boolean needsSolving(Scenario scenario) {
        String name = scenario.name();
        return !scenario.hasTypedTariff()
                && !session.isSolving(name)
                && (session.result(name).isEmpty() || session.isStale(name));
    }

    private String standing(Scenario scenario) {
        Optional<ScenarioResult> result = session.result(scenario.name());
        if (scenario.hasTypedTariff()) {
            return "typed prices. Select cells and type, or paste.";
        }
        if (ScenarioPrices.present(session.study(), scenario, result).isEmpty()) {
            return (session.isSolving(scenario.name())
                            ? "solving"
                            : needsSolving(scenario) ? "not solved" : "no tariff was found")
                    + ". These are today's prices.";
        }
        return session.isStale(scenario.name())
                ? "stale prices, from before the last change."
                : "optimized prices. Typing over one makes a copy.";
    }

    private void show(TariffGrid shown, Scenario scenario) {
        sheet = Optional.of(shown);
        Widgets.reveal(grid, true);
        if (!shown.numbers().equals(grid.numbers())) {
            grid.show(shown.numbers(), shown.study().currency());
            fitGrid();
        }
        simulators
                .of(scenario)
                .filter(simulator -> !tried.equals(List.of(simulator, shown.tariff())))
                .ifPresent(simulator -> {
                    tried = List.of(simulator, shown.tariff());
                    work.submit(
                            () -> TariffTrial.of(shown.study(), simulator, shown.tariff()),
                            done -> {
                                trial.show(done.figures(), shown.study().currency());
                                load.show(done.load(), shown.study().currency());
                                load.setVisible(true);
                            },
                            this::warn);
                });
        simulators.failure().ifPresent(this::fail);
    }

    private void fail(String message) {
        tried = List.of();
        work.forget();
        warn(message);
    }

    private void warn(String message) {
        trial.showMessage(message, session.scenario().isPresent());
        load.setVisible(false);
    }

    /** The grid is as high as its rows, but leaves room for what the prices do. */
    private void fitGrid() {
        Rectangle area = tariffPage.getClientArea();
        GridData data = (GridData) grid.getLayoutData();
        data.grabExcessHorizontalSpace = false;
        data.horizontalAlignment = SWT.BEGINNING;
        data.widthHint = Math.max(100, area.width - 2 * data.horizontalIndent);
        data.heightHint =
                grid.computeSize(data.widthHint, SWT.DEFAULT).y > area.height / 2 ? area.height / 2 : SWT.DEFAULT;
        tariffPage.layout(true);
    }

    private void copy() {
        sheet.ifPresent(shown -> session.scenario()
                .ifPresent(scenario -> keep(
                        "Copy Tariff",
                        ScenarioPrices.typedInto(session.study(), scenario.withTariff(Map.of()), shown.tariff()))));
        grid.setFocus();
    }

    private void use(int customerClass, Policy policy) {
        sheet.ifPresent(shown -> session.scenario().ifPresent(scenario -> {
            mode.select(0);
            type(shown.with(customerClass, policy, shown.study().cells(scenario.structure())));
            refresh();
        }));
    }

    private void type(Tariff tariff) {
        sheet.ifPresent(shown -> session.scenario()
                .ifPresent(
                        scenario -> keep("Type Prices", ScenarioPrices.typedInto(session.study(), scenario, tariff))));
    }

    private void keep(String label, Scenario typed) {
        if (session.edit(label, study -> study.withScenario(typed))) {
            session.selectScenario(typed.name());
            session.solve(typed.name());
        }
    }
}
