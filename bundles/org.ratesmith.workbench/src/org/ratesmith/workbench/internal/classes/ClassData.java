package org.ratesmith.workbench.internal.classes;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.ratesmith.analysis.edit.YearEdits;
import org.ratesmith.io.file.FileErrors;
import org.ratesmith.model.CustomerClass;
import org.ratesmith.model.InputException;
import org.ratesmith.model.Unit;
import org.ratesmith.model.Values;
import org.ratesmith.model.billing.CurrentTariff;
import org.ratesmith.visualization.grid.Widgets;
import org.ratesmith.workbench.Icons;
import org.ratesmith.workbench.StudySession;
import org.ratesmith.workbench.StudySession.Change;
import org.ratesmith.workbench.internal.forms.Forms;
import org.ratesmith.workbench.internal.forms.SlotGrid;

/** The selected class's numbers by hour, one kind at a time: its response table, its load and today's prices. */
final class ClassData {
    private final StudySession session;
    private final SelectedClass selected;
    private final Composite pages;
    private final StackLayout stack = new StackLayout();
    private final Map<ToolItem, Runnable> refreshers = new LinkedHashMap<>();
    private final ToolBar tabs;

    ClassData(Composite pane, StudySession session) {
        this.session = session;
        selected = new SelectedClass(session);
        GridLayoutFactory.fillDefaults().margins(8, 6).spacing(0, 4).applyTo(pane);
        tabs = Forms.toolBar(pane);
        pages = new Composite(pane, SWT.NONE);
        pages.setLayout(stack);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(pages);
        page("Response Table", "table", page -> new ResponseEditor(page, selected)::refresh);
        page("Load Profile", "series", this::load);
        page("Today's Prices", "policies", this::prices);
        chooseFirstTab();
        session.listen(pane, changes -> {
            if (changes.contains(Change.OPENED)) {
                chooseFirstTab();
            }
            if (changes.contains(Change.STUDY) || changes.contains(Change.CLASS)) {
                refresh();
            }
        });
        refresh();
    }

    private void chooseFirstTab() {
        boolean loadOnly = session.classIndex().isPresent()
                && selected.get().responseTable().isEmpty()
                && (selected.get().load().isPresent() || selected.get().meters().isPresent());
        for (ToolItem tab : tabs.getItems()) {
            tab.setSelection(tabs.indexOf(tab) == (loadOnly ? 1 : 0));
        }
    }

    private void page(String title, String icon, Function<Composite, Runnable> create) {
        Composite page = new Composite(pages, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 4).applyTo(page);
        Runnable refresher = create.apply(page);
        ToolItem tab = new ToolItem(tabs, SWT.RADIO);
        tab.setText(title);
        tab.setImage(Icons.image(icon));
        tab.addListener(SWT.Selection, event -> refresh());
        refreshers.put(tab, () -> {
            stack.topControl = page;
            pages.layout();
            refresher.run();
        });
    }

    private void refresh() {
        boolean any = session.classIndex().isPresent();
        tabs.setVisible(any);
        pages.setVisible(any);
        refreshers.forEach((tab, refresher) -> {
            if (any && tab.getSelection()) {
                refresher.run();
            }
        });
    }

    private Runnable load(Composite page) {
        Composite row = Forms.row(page, 2);
        Label note = Forms.note(row, "");
        BiConsumer<String, Optional<Values>> set =
                (label, load) -> selected.replace(label, shown -> YearEdits.withLoad(shown, load));
        ToolItem remove = Forms.tool(
                Forms.toolBar(row),
                "Remove the load profile",
                "delete",
                () -> set.accept("Remove Load Profile", Optional.empty()));
        SlotGrid grid = new SlotGrid(
                page, session, load -> set.accept("Change Load Profile", Optional.of(notNegative(load, "A load"))));
        return () -> {
            CustomerClass shown = selected.get();
            remove.setEnabled(shown.load().isPresent());
            boolean metered =
                    shown.meters().isPresent() && shown.responseTable().isEmpty();
            Widgets.reveal(grid.control(), !metered);
            if (metered) {
                Forms.say(
                        note,
                        "Its load comes from its meters, which the Customers view shows. To type a load, stop using them.");
                return;
            }
            Forms.say(
                    note,
                    "What the average customer uses today, in kWh. "
                            + shown.loadSource()
                                    .map(file -> "Made from " + FileErrors.name(file.path()) + ".")
                                    .orElse(
                                            shown.load().isEmpty()
                                                            && shown.responseTable()
                                                                    .isPresent()
                                                    ? "Read from the response table, until you type over it."
                                                    : "Type it, or paste a column.")
                            + (shown.loadYear().isPresent()
                                    ? " Each real hour of its year follows its typical hour, in proportion."
                                    : ""));
            grid.show(shown.load().or(() -> useByTable(shown)), "Use", Unit.KWH);
        };
    }

    private Optional<Values> useByTable(CustomerClass shown) {
        try {
            return Optional.of(session.study().useToday(shown));
        } catch (InputException unknown) {
            // The Problems view says why.
            return Optional.empty();
        }
    }

    private Runnable prices(Composite page) {
        Composite row = Forms.row(page, 2);
        Label note = Forms.note(row, "");
        ToolItem reset = Forms.tool(
                Forms.toolBar(row),
                "Use the study's current price",
                "delete",
                () -> selected.edit("Use the Study's Price", builder -> builder.currentPrices(Optional.empty())));
        SlotGrid grid = new SlotGrid(page, session, prices -> {
            if (selected.get().currentTariff().isPresent()) {
                throw new InputException(
                        "These prices come from the class's whole tariff. Change them with Edit Today's Tariff.");
            }
            notNegative(prices, "A price");
            selected.edit(
                    "Change Today's Prices",
                    builder -> builder.currentPrices(
                            Optional.of(prices.min() == prices.max() ? Values.of(prices.min()) : prices)));
        });
        return () -> {
            Optional<Values> own = selected.get().currentPrices();
            Optional<CurrentTariff> whole = selected.get().currentTariff();
            reset.setEnabled(own.isPresent() && whole.isEmpty());
            if (whole.isPresent()) {
                Forms.say(
                        note,
                        "The price of a month's first kWh under "
                                + whole.get().rate().name() + ". Change it with Edit Today's Tariff.");
                grid.show(Optional.of(session.study().pricesToday(selected.get())), "Price", Unit.PRICE);
                return;
            }
            Forms.say(
                    note,
                    (own.isPresent()
                                    ? "This class has prices of its own."
                                    : "This class pays the study's current price.")
                            + " Select hours and type a price to change them.");
            grid.show(own.or(() -> Optional.of(Values.of(session.study().currentPrice()))), "Price", Unit.PRICE);
        };
    }

    private static Values notNegative(Values values, String what) {
        if (values.min() < 0) {
            throw new InputException(what + " must be zero or more.");
        }
        return values;
    }
}
