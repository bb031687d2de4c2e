package org.ratesmith.workbench.internal.series;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.ratesmith.analysis.calendar.Calendars;
import org.ratesmith.analysis.calendar.StudySources;
import org.ratesmith.analysis.calendar.YearReduction;
import org.ratesmith.model.CustomerClass;
import org.ratesmith.model.DataFile;
import org.ratesmith.model.InputException;
import org.ratesmith.model.Settings;
import org.ratesmith.model.Study;
import org.ratesmith.model.plugin.Extensions;
import org.ratesmith.model.plugin.Parameter;
import org.ratesmith.model.series.IntervalSeries;
import org.ratesmith.model.series.Measure;
import org.ratesmith.model.series.SeriesOptions;
import org.ratesmith.visualization.grid.Widgets;
import org.ratesmith.workbench.Icons;
import org.ratesmith.workbench.StudySession;
import org.ratesmith.workbench.internal.forms.FileDrop;
import org.ratesmith.workbench.internal.forms.Forms;
import org.ratesmith.workbench.internal.forms.ParameterForm;
import org.ratesmith.workbench.internal.forms.RowList;
import org.ratesmith.workbench.internal.forms.WizardLayout;
import org.ratesmith.workbench.internal.help.ManualWindow;

/** Gathers the files of load and prices, and settles how each is read. */
final class FilesPage extends WizardPage implements YearData {
    private static final String CLASS = "class";
    private static final List<Parameter> OF_LOAD = List.of(
            Parameter.of(
                    Parameter.Kind.TEXT,
                    CLASS,
                    "Class",
                    "The class whose load this is. An existing class of this name takes it."),
            Parameter.of(
                            Parameter.Kind.INTEGER,
                            SeriesOptions.CUSTOMERS,
                            "Customers in it",
                            "How many customers' use the readings add up. Left out, they are one average customer's.")
                    .between(1, CustomerClass.MOST_CUSTOMERS));

    /** A series to import, with the class and the number of customers that the analyst gave it. */
    private static final class Entry {
        private Pick pick;
        private Settings ofLoad = Settings.NONE;

        Entry(Pick pick) {
            this.pick = pick;
        }

        String className() {
            return ofLoad.text(
                    CLASS,
                    pick.series()
                            .map(series ->
                                    StudySources.className(series, pick.file().path()))
                            .orElse(""));
        }

        DataFile file() {
            return new DataFile(
                    pick.file().path(),
                    ofLoad.get(SeriesOptions.CUSTOMERS)
                            .map(count -> pick.file().options().with(SeriesOptions.CUSTOMERS, count))
                            .orElse(pick.file().options()));
        }
    }

    private final StudySession session;
    private final List<Path> dropped;
    private final List<Entry> entries = new ArrayList<>();
    private Runnable refresh = () -> {};
    private int selected;

    FilesPage(StudySession session, List<Path> dropped) {
        super("files", "Check what was read", null);
        this.session = session;
        this.dropped = dropped;
        setDescription("Add a year of load for each class, and a file of wholesale prices if you have one.");
    }

    @Override
    public Reducer reducer() {
        List<Map.Entry<String, DataFile>> loads = entries.stream()
                .filter(entry -> entry.pick.is(Measure.ENERGY))
                .map(entry -> Map.entry(entry.className(), entry.file()))
                .toList();
        Optional<DataFile> prices = entries.stream()
                .filter(entry -> entry.pick.is(Measure.PRICE))
                .map(entry -> entry.pick.file())
                .findFirst();
        return (study, calendar, sources, progress) -> {
            Study changed = study;
            for (Map.Entry<String, DataFile> load : loads) {
                changed = StudySources.withLoad(changed, load.getKey(), load.getValue());
            }
            return YearReduction.of(
                    prices.isPresent() ? StudySources.withPrices(changed, prices.get(), sources) : changed,
                    calendar,
                    sources,
                    progress);
        };
    }

    @Override
    public Optional<Integer> year() {
        return entries.stream()
                .flatMap(entry -> entry.pick.series().stream())
                .min(Comparator.comparing(IntervalSeries::measure))
                .map(Calendars::yearOf);
    }

    @Override
    public Optional<String> zone() {
        return entries.stream()
                .flatMap(entry -> entry.pick.file().options().get(SeriesOptions.ZONE).stream())
                .map(Object::toString)
                .findFirst();
    }

    private Optional<Entry> entry() {
        return entries.stream().skip(selected).findFirst();
    }

    @Override
    public void createControl(Composite parent) {
        Composite page = WizardLayout.page(parent);
        setControl(page);
        ManualWindow.offer(page, "interval-data.md");
        Composite side = WizardLayout.side(page);
        Composite buttons = Forms.row(side, 3);
        Forms.button(buttons, "Add Files…", "add", () -> add(Pick.browse(getShell(), "Add Interval Files", true)));
        Button again = Forms.button(buttons, "Add Series", "copy", () -> entry().ifPresent(entry ->
                add(entry.pick.with(new SeriesOptions(entry.pick.file().options())
                        .withoutRoles()
                        .settings()
                        .without(SeriesOptions.COLUMN)))));
        again.setToolTipText("Take another series from the selected file");
        Button remove = Forms.button(buttons, "Remove", "delete", this::remove);
        RowList list = new RowList(side, 55, 45, SWT.RIGHT);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(100, 100)
                .applyTo(list.control().getParent());
        Composite forms = WizardLayout.scrolled(side);
        ParameterForm ofLoad =
                new ParameterForm(forms, session, OF_LOAD, Settings.NONE, settings -> entry().ifPresent(entry -> {
                    entry.ofLoad = settings;
                    refresh.run();
                }));
        PickOptions options = new PickOptions(forms, session, this::correct);
        PickPreview preview = new PickPreview(page, this::correct);
        refresh = () -> {
            selected = Math.max(0, Math.min(selected, entries.size() - 1));
            list.show(entries.stream().map(FilesPage::row).toList(), entries.isEmpty() ? -1 : selected);
            Optional<Pick> pick = entry().map(entry -> entry.pick);
            remove.setEnabled(pick.isPresent());
            again.setEnabled(pick.filter(own -> own.names().size() > 1).isPresent());
            ofLoad.setVisible(pick.filter(own -> own.is(Measure.ENERGY)).isPresent());
            ((GridData) ofLoad.getLayoutData()).exclude = !ofLoad.getVisible();
            ofLoad.show(entry().map(entry -> entry.ofLoad.with(CLASS, entry.className()))
                    .orElse(Settings.NONE));
            options.show(pick);
            Forms.reflow(ofLoad);
            preview.show(pick);
            problem().map(Widgets::literal).ifPresentOrElse(this::setErrorMessage, () -> setErrorMessage(null));
            setPageComplete(!entries.isEmpty()
                    && problem().isEmpty()
                    && entries.stream().allMatch(entry -> entry.pick.series().isPresent()));
        };
        list.onSelect(index -> {
            selected = index;
            refresh.run();
        });
        list.onDelete(this::remove);
        FileDrop.accept(getShell(), this::add);
        add(dropped);
    }

    private Optional<String> problem() {
        List<String> classes = entries.stream()
                .filter(entry -> entry.pick.is(Measure.ENERGY))
                .map(Entry::className)
                .toList();
        if (new HashSet<>(classes).size() < classes.size()) {
            return Optional.of("Two loads are for the same class. Give each its own.");
        }
        if (entries.stream().filter(entry -> entry.pick.is(Measure.PRICE)).count() > 1) {
            return Optional.of("A study has one series of wholesale prices. Remove the others.");
        }
        return entries.stream()
                .map(entry -> entry.pick)
                .filter(pick -> pick.fault().isPresent() && pick.question().isEmpty())
                .findFirst()
                .map(pick ->
                        pick.fileName() + " could not be read. Select it to see why, then correct it or remove it.");
    }

    private static RowList.Row row(Entry entry) {
        Pick pick = entry.pick;
        if (pick.series().isPresent()) {
            return new RowList.Row(
                    Icons.image("ok"), pick.fileName(), pick.is(Measure.PRICE) ? "Supply cost" : entry.className());
        }
        return pick.question().isPresent()
                ? new RowList.Row(Icons.image("warning"), pick.fileName(), "Needs an answer")
                : new RowList.Row(
                        Icons.image(pick.fault().isPresent() ? "error" : "busy"),
                        pick.fileName(),
                        pick.fault().isPresent() ? "Not read" : "Reading…");
    }

    private void add(List<Path> files) {
        if (!files.isEmpty() && !isCurrentPage() && getContainer().getCurrentPage() != null) {
            getContainer().showPage(this);
        }
        files.forEach(file -> add(Pick.of(file)));
        refresh.run();
    }

    private void add(Pick pick) {
        selected = entries.size();
        entries.add(new Entry(pick));
        read(entries.getLast());
    }

    private void remove() {
        entry().ifPresent(entries::remove);
        refresh.run();
    }

    private void correct(Settings options) {
        entry().ifPresent(entry -> {
            entry.pick = entry.pick.with(options);
            read(entry);
        });
    }

    private void read(Entry entry) {
        Pick unread = entry.pick;
        Extensions extensions = session.engine().extensions();
        Consumer<Pick> take = done -> {
            entry.pick = entry.pick.equals(unread) ? done : entry.pick;
            refresh.run();
        };
        session.run(
                "Reading " + unread.fileName(),
                getControl(),
                progress -> unread.read(extensions, Set.of(Measure.ENERGY, Measure.PRICE)),
                take,
                message -> take.accept(unread.failed(new InputException(message))));
        refresh.run();
    }
}
