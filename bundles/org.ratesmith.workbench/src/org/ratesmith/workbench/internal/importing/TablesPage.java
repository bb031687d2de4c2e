package org.ratesmith.workbench.internal.importing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.ratesmith.io.file.FileErrors;
import org.ratesmith.io.response.ResponseTables;
import org.ratesmith.model.Settings;
import org.ratesmith.model.plugin.Extensions;
import org.ratesmith.model.plugin.Importer;
import org.ratesmith.model.plugin.Importer.NamedTable;
import org.ratesmith.visualization.grid.Widgets;
import org.ratesmith.workbench.Icons;
import org.ratesmith.workbench.StudySession;
import org.ratesmith.workbench.internal.forms.FileDrop;
import org.ratesmith.workbench.internal.forms.Forms;
import org.ratesmith.workbench.internal.forms.Questions;
import org.ratesmith.workbench.internal.forms.RowList;
import org.ratesmith.workbench.internal.forms.WizardLayout;
import org.ratesmith.workbench.internal.help.ManualWindow;
import org.ratesmith.workbench.internal.window.MainWindow;

/** Gathers the files, shows what was read from each, and takes corrections. */
final class TablesPage extends WizardPage {
    /** A line of the list: one table of a file, or the file itself while it has none. */
    private record Line(int source, Optional<NamedTable> table) {}

    private final StudySession session;
    private final List<TableFile> sources = new ArrayList<>();
    private final List<Path> dropped;
    private Runnable refresh = () -> {};
    private int selected;

    TablesPage(StudySession session, List<Path> dropped) {
        super("tables", "Check what was read", null);
        this.session = session;
        this.dropped = dropped;
        setDescription(
                "Add each class's table of use by hour and price: a file for each, or a workbook with a sheet for each.");
    }

    List<NamedTable> tables() {
        return sources.stream().flatMap(source -> source.tables().stream()).toList();
    }

    private List<Line> lines() {
        List<Line> lines = new ArrayList<>();
        for (int i = 0; i < sources.size(); i++) {
            for (NamedTable table : sources.get(i).tables()) {
                lines.add(new Line(i, Optional.of(table)));
            }
            if (sources.get(i).tables().isEmpty()) {
                lines.add(new Line(i, Optional.empty()));
            }
        }
        return lines;
    }

    private Optional<Line> line() {
        return lines().stream().skip(selected).findFirst();
    }

    @Override
    public void createControl(Composite parent) {
        Composite page = WizardLayout.page(parent);
        setControl(page);
        ManualWindow.offer(page, "response-tables.md");
        Composite left = WizardLayout.side(page);
        Composite buttons = Forms.row(left, 2);
        Forms.button(buttons, "Add Files…", "add", this::browse);
        Button remove = Forms.button(buttons, "Remove File", "delete", this::remove);
        RowList list = new RowList(left, 68, 32, SWT.RIGHT);
        Corrections corrections =
                new Corrections(left, session, settings -> line().ifPresent(line -> correct(line.source(), settings)));
        TablePreview preview = new TablePreview(page, session);
        refresh = () -> {
            List<Line> lines = lines();
            selected = Math.max(0, Math.min(selected, lines.size() - 1));
            list.show(lines.stream().map(this::row).toList(), lines.isEmpty() ? -1 : selected);
            Optional<TableFile> source = line().map(line -> sources.get(line.source()));
            remove.setEnabled(source.isPresent());
            corrections.show(source);
            preview.show(source, line().flatMap(Line::table));
            setErrorMessage(sources.stream()
                    .filter(each -> each.fault().isPresent())
                    .findFirst()
                    .map(each -> Widgets.literal(FileErrors.name(each.file()))
                            + " could not be read. Select it to see why, then correct it or remove it.")
                    .orElse(null));
            setPageComplete(!sources.isEmpty()
                    && sources.stream().noneMatch(each -> each.tables().isEmpty()));
        };
        list.onSelect(index -> {
            selected = index;
            refresh.run();
        });
        list.onDelete(this::remove);
        FileDrop.accept(getShell(), files -> {
            getContainer().showPage(this);
            add(files);
        });
        add(dropped);
    }

    private RowList.Row row(Line line) {
        TableFile source = sources.get(line.source());
        return line.table()
                .map(table -> new RowList.Row(
                        Icons.image("ok"), table.name(), table.table().prices().size() + " prices"))
                .orElseGet(() -> new RowList.Row(
                        Icons.image(source.fault().isPresent() ? "error" : "busy"),
                        FileErrors.name(source.file()),
                        source.fault().isPresent() ? "Not read" : "Reading…"));
    }

    private void browse() {
        String pattern = session.engine().extensions().all(Importer.class).stream()
                .flatMap(importer -> importer.fileExtensions().stream())
                .map(ending -> "*." + ending)
                .collect(Collectors.joining(";"));
        add(Questions.filesToOpen(getShell(), "Add Response Tables", "Spreadsheets", pattern, true));
    }

    private void add(List<Path> files) {
        if (!files.isEmpty()) {
            selected = lines().size();
        }
        for (Path file : files) {
            MainWindow.current().perform("Add Files", () -> {
                sources.add(new TableFile(
                        file, ResponseTables.importerFor(file, session.engine().extensions()), Settings.NONE));
                read(sources.getLast());
            });
        }
        refresh.run();
    }

    private void remove() {
        line().ifPresent(line -> sources.remove(line.source()));
        refresh.run();
    }

    private void correct(int index, Settings corrections) {
        TableFile old = sources.get(index);
        selected = lines().stream().map(Line::source).toList().indexOf(index);
        sources.set(index, new TableFile(old.file(), old.importer(), corrections));
        read(sources.get(index));
        refresh.run();
    }

    private void read(TableFile unread) {
        Extensions extensions = session.engine().extensions();
        Consumer<TableFile> replace = done -> {
            sources.replaceAll(source -> source.equals(unread) ? done : source);
            refresh.run();
        };
        session.run(
                "Reading " + FileErrors.name(unread.file()),
                getControl(),
                progress -> unread.read(extensions),
                replace,
                message -> replace.accept(unread.failed(message)));
    }
}
