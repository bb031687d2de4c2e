package org.ratesmith.workbench.internal.tariffs;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ToolBar;
import org.ratesmith.analysis.edit.ScenarioPrices;
import org.ratesmith.analysis.preview.BillChanges;
import org.ratesmith.analysis.preview.PreviewedTariff;
import org.ratesmith.analysis.preview.TariffPreview;
import org.ratesmith.model.Scenario;
import org.ratesmith.model.Study;
import org.ratesmith.model.Unit;
import org.ratesmith.model.plugin.Engine;
import org.ratesmith.model.report.Chart;
import org.ratesmith.model.result.ScenarioResult;
import org.ratesmith.visualization.Theme;
import org.ratesmith.visualization.grid.Widgets;
import org.ratesmith.workbench.StudySession;
import org.ratesmith.workbench.internal.forms.Forms;
import org.ratesmith.workbench.internal.linked.BackgroundValue;
import org.ratesmith.workbench.internal.linked.ControlBar;
import org.ratesmith.workbench.internal.linked.LiveWork;

/** The tariff editor: today's lines beside the proposed ones, over what those do to revenue and to bills. */
final class TariffPage {
    /** The most of the page's height that the tables take before they scroll. */
    private static final double TABLES_SHARE = 0.52;

    private static final double TABLES_SHARE_WITHOUT_CHARTS = 0.82;

    private final StudySession session;
    private final TariffCommands commands;
    private final Label standing;
    private final Button optimize;
    private final Label message;
    private final Composite body;
    private final Composite tables;
    private final TodayTable today;
    private final ProposedTable proposed;
    private final RevenueStrip strip;
    private final TierChart tiers;
    private final ChartSlot spread;
    private final BackgroundValue<TariffPreview> previews;
    private final LiveWork work;
    private List<?> selected = List.of();
    private List<?> asked = List.of();
    private boolean charted = true;

    TariffPage(Composite parent, StudySession session) {
        this.session = session;
        Composite page = ControlBar.page(parent);
        commands = new TariffCommands(session, page, this::refresh);
        Composite bar = Forms.row(page, 4);
        GridLayoutFactory.fillDefaults()
                .numColumns(4)
                .margins(12, 4)
                .spacing(8, 0)
                .applyTo(bar);
        ControlBar.classPicker(bar, session);
        standing = ControlBar.named("tariff standing", Forms.note(bar, ""));
        optimize = Forms.button(bar, "Optimize the Rest", "solve", () -> session.scenario()
                .map(Scenario::name)
                .ifPresent(session::solve));
        optimize.setToolTipText("Search for the prices that are not pinned");
        message = Forms.text(page, "");
        ((GridData) message.getLayoutData()).horizontalIndent = 12;
        body = ControlBar.filling(ControlBar.page(page));
        Forms.rule(body);

        tables = Forms.scrolledColumn(body);
        GridLayoutFactory.fillDefaults()
                .numColumns(3)
                .margins(12, 4)
                .spacing(12, 0)
                .applyTo(tables);
        Composite left = side(
                "Today", 430, "Edit Today's Tariff…", "edit", button -> TodayDialog.open(page.getShell(), session));
        today = new TodayTable(left);
        Label divider = new Label(tables, SWT.NONE);
        divider.setBackground(Theme.of(page).line());
        GridDataFactory.fillDefaults().hint(1, 1).applyTo(divider);
        proposed = new ProposedTable(side("Proposed", 510, "Add Charge", "add", commands::offerCharges), commands);
        strip = new RevenueStrip(body, session);

        Composite charts = ControlBar.filling(new Composite(body, SWT.NONE));
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .equalWidth(true)
                .extendedMargins(12, 12, 6, 2)
                .spacing(16, 0)
                .applyTo(charts);
        tiers = new TierChart(charts, commands, session.engine().extensions());
        spread = new ChartSlot(charts, "bill changes");
        body.addListener(SWT.Resize, event -> fitTables());

        previews = new BackgroundValue<>(session, page, "Billing today's tariff", this::refresh);
        work = new LiveWork(page, "Billing the proposed tariff");
        ControlBar.follow(page, session, this::refresh);
    }

    private Composite side(String title, int width, String action, String icon, Consumer<Control> run) {
        Composite side = ControlBar.page(tables);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(width, SWT.DEFAULT)
                .applyTo(side);
        Composite head = Forms.row(side, 2);
        Forms.heading(head, title);
        ToolBar bar = Forms.toolBar(head);
        bar.setFont(Theme.font(-1, false));
        Forms.tool(bar, action, icon, () -> run.accept(bar)).setText(action);
        return side;
    }

    private void refresh() {
        Optional<Scenario> scenario =
                session.scenario().filter(unused -> session.classIndex().isPresent());
        optimize.setVisible(scenario.filter(each -> !each.hasTypedTariff()).isPresent());
        optimize.setEnabled(scenario.map(Scenario::name)
                .filter(name ->
                        !session.isSolving(name) && (session.result(name).isEmpty() || session.isStale(name)))
                .isPresent());
        standing.setText(Widgets.literal(
                scenario.map(each -> each.name() + ": " + standing(each)).orElse("")));
        standing.requestLayout();
        if (scenario.isEmpty()) {
            say("Add a customer class and a scenario to design a tariff here.");
            return;
        }
        Engine engine = session.engine();
        Study study = session.study().toBuilder().scenarios(List.of()).build();
        int customerClass = session.classIndex().orElseThrow();
        List<?> selection = List.of(study, customerClass, scenario.get().name());
        if (!selection.equals(selected)) {
            selected = selection;
            commands.forget();
        }
        previews.get(
                        List.of(study, customerClass),
                        progress -> new TariffPreview(engine, study, customerClass, progress))
                .ifPresentOrElse(this::bill, () -> say(previews.failure().orElse("Billing today's tariff…")));
    }

    private String standing(Scenario scenario) {
        String name = scenario.name();
        if (scenario.hasTypedTariff()) {
            return "every price is typed.";
        }
        if (session.isSolving(name)) {
            return "searching for the prices that are not pinned…";
        }
        if (ScenarioPrices.present(session.study(), scenario, session.result(name))
                .isEmpty()) {
            return (session.result(name).isEmpty() || session.isStale(name) ? "not solved" : "no tariff was found")
                    + ", so energy is at today's mean prices.";
        }
        return session.isStale(name)
                ? "the prices that are not pinned are from before the last change."
                : "optimized. Type over a price to pin it.";
    }

    private void bill(TariffPreview preview) {
        Scenario scenario = commands.shown();
        Optional<ScenarioResult> result = session.scenario().map(Scenario::name).flatMap(session::result);
        List<?> wanted = List.of(preview, scenario, result, commands.refusal(), commands.isTrying());
        if (!wanted.equals(asked)) {
            asked = wanted;
            work.submit(() -> preview.of(scenario, result), tariff -> show(preview, tariff), this::say);
        }
    }

    private void show(TariffPreview preview, PreviewedTariff tariff) {
        Study study = session.study();
        int customerClass = session.classIndex().orElse(-1);
        if (!selected.subList(0, 2)
                .equals(List.of(study.toBuilder().scenarios(List.of()).build(), customerClass))) {
            // The view was hidden while the study changed, and hears of that when it is shown.
            asked = List.of();
            return;
        }
        commands.follow(tariff, preview.today());
        Forms.say(message, "");
        Widgets.reveal(body, true);
        today.show(preview.today(), study.currency());
        proposed.show(tariff, preview.today().revenue(), study.currency());
        strip.show(tariff, commands.refusal(), study);
        tiers.show(preview.monthlyUse(), tariff, study, customerClass);
        tariff.effects()
                .flatMap(PreviewedTariff.Effects::changes)
                .ifPresentOrElse(
                        changes -> spread.show(chartOf(changes, customerClass)),
                        () -> spread.say(
                                tariff.effects().isEmpty()
                                        ? ""
                                        : "Single customers' bills are not known. Attach meter data, or give the class a spread of use, to see who pays more."));
        charted = preview.monthlyUse().isPresent()
                || tariff.effects().flatMap(PreviewedTariff.Effects::changes).isPresent();
        fitTables();
    }

    private static Chart chartOf(BillChanges changes, int colour) {
        return new Chart(
                Unit.SHARE.format(changes.rising(), "") + " pay more. Median "
                        + Unit.CHANGE.format(changes.median(), "") + "; 9 in 10: "
                        + Unit.CHANGE.format(changes.low(), "") + " to " + Unit.CHANGE.format(changes.high(), ""),
                new Chart.Axis("Change in the bill", Unit.CHANGE),
                new Chart.Axis("Customers", Unit.COUNT),
                List.of(new Chart.Series(
                        "Customers",
                        Chart.Style.BARS,
                        changes.histogram().centres(),
                        changes.histogram().counts(),
                        colour,
                        false)));
    }

    private void say(String text) {
        asked = List.of();
        work.forget();
        Widgets.reveal(body, false);
        Forms.say(message, text);
    }

    private void fitTables() {
        Rectangle area = body.getClientArea();
        GridData data = (GridData) tables.getParent().getLayoutData();
        int height = Math.min(tables.computeSize(area.width, SWT.DEFAULT).y, (int)
                ((charted ? TABLES_SHARE : TABLES_SHARE_WITHOUT_CHARTS) * area.height));
        if (data.heightHint != height) {
            data.grabExcessVerticalSpace = false;
            data.heightHint = height;
            body.layout(true);
        }
    }
}
