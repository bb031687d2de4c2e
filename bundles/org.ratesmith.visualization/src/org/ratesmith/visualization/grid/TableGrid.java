package org.ratesmith.visualization.grid;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Text;
import org.ratesmith.model.InputException;
import org.ratesmith.model.Unit;
import org.ratesmith.model.report.Table;
import org.ratesmith.visualization.Theme;

/** A table to read: a click on a header sorts it, a long one has a filter, and its cells can be copied. */
public final class TableGrid extends Composite {
    private static final int SHORT_TABLE = 25;
    private static final int ROWS_OF_LONG_TABLE = 14;
    private static final int LONGEST_HEADER_LINE = 14;
    private static final int MOST_ROOMY_COLUMNS = 8;

    private final Composite filterBar;
    private final Label count;
    private final FittedSheet sheet;
    private Table table = new Table("", List.of(new Table.Column("", Unit.TEXT)), List.of());
    private String currency = "";
    private RowOrder order = RowOrder.NATURAL;
    private List<Integer> rows = List.of();
    private IntConsumer opener = row -> {};

    public TableGrid(Composite parent) {
        super(parent, SWT.NONE);
        Theme.plain(this);
        GridLayoutFactory.fillDefaults().spacing(0, 4).applyTo(this);
        filterBar = Theme.plain(new Composite(this, SWT.NONE));
        GridLayoutFactory.fillDefaults().numColumns(2).equalWidth(true).applyTo(filterBar);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(filterBar);
        Text filter = new Text(filterBar, SWT.SEARCH | SWT.ICON_CANCEL);
        filter.setMessage("Filter: text, or column > number");
        filter.setToolTipText("Join conditions with semicolons: revenue > 900; peak <= 120");
        filter.addListener(SWT.Modify, event -> arrange(order.filteredBy(filter.getText())));
        GridDataFactory.fillDefaults().grab(true, false).applyTo(filter);
        count = Theme.plain(new Label(filterBar, SWT.NONE));
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(50, SWT.DEFAULT)
                .applyTo(count);
        sheet = new FittedSheet(this, new Rows());
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 40).applyTo(sheet.table());
        listen(sheet.table());
    }

    private void listen(Control cells) {
        sheet.onSelection(() -> {});
        cells.addListener(SWT.MouseDown, event -> sheet.cellAt(event)
                .filter(cell -> event.button == 1 && cell.y == FittedSheet.HEADER)
                .ifPresent(cell -> arrange(order.sortedBy(cell.x + 1))));
        cells.addListener(SWT.MouseDoubleClick, event -> sheet.cellAt(event)
                .filter(cell -> cell.y >= 0)
                .ifPresent(cell -> opener.accept(rows.get(cell.y))));
        cells.addListener(SWT.KeyDown, event -> {
            if (Widgets.isShortcut(event, 'c')) {
                copySelection();
            } else if (Widgets.isShortcut(event, 'a')) {
                sheet.selectAll();
            }
        });
        Menu menu = new Menu(cells);
        Widgets.item(menu, "&Copy", this::copySelection);
        Widgets.item(menu, "Copy &Table", () -> Widgets.copy(this, tabSeparated()));
        cells.setMenu(menu);
    }

    public void show(Table shown, String symbol) {
        if (!shown.columns().equals(table.columns())) {
            order = RowOrder.NATURAL.filteredBy(order.filter());
        }
        table = shown.columns().isEmpty() ? new Table("", List.of(new Table.Column("", Unit.TEXT)), List.of()) : shown;
        currency = symbol;
        rows = List.of();
        Widgets.reveal(filterBar, isLong() || !order.filter().isEmpty());
        arrange(order);
    }

    /** Reports a double click on a row, by its index in the table. */
    public void onOpen(IntConsumer listener) {
        opener = listener;
    }

    /** The rows as they are sorted and filtered now, under their headers. */
    public String tabSeparated() {
        List<Object> header = table.columns().stream()
                .<Object>map(column -> {
                    String unit = column.unit().symbol(currency);
                    return unit.isEmpty() || unit.equals("%") ? column.name() : column.name() + " (" + unit + ")";
                })
                .toList();
        return TabSeparated.write(Stream.concat(Stream.of(header), rows.stream().map(table.rows()::get))
                .toList());
    }

    @Override
    public Point computeSize(int width, int height, boolean changed) {
        int bar = isLong() ? filterBar.computeSize(SWT.DEFAULT, SWT.DEFAULT).y + 4 : 0;
        int natural =
                bar + sheet.height(isLong() ? ROWS_OF_LONG_TABLE : table.rows().size(), width);
        return new Point(width == SWT.DEFAULT ? 300 : width, height == SWT.DEFAULT ? natural : height);
    }

    private boolean isLong() {
        return table.rows().size() > SHORT_TABLE;
    }

    private void copySelection() {
        Widgets.copy(
                this,
                sheet.block()
                        .map(block -> TabSeparated.write(rows.subList(block.y, block.y + block.height).stream()
                                .map(row -> table.rows()
                                        .get(row)
                                        .subList(
                                                block.width == table.columns().size() - 1 && block.width > 1
                                                        ? 0
                                                        : block.x + 1,
                                                block.x + 1 + block.width))
                                .toList()))
                        .orElseGet(this::tabSeparated));
    }

    private void arrange(RowOrder wanted) {
        order = wanted;
        try {
            rows = order.rows(table, currency);
            count.setText(String.format(
                    Locale.ROOT, "%,d of %,d rows", rows.size(), table.rows().size()));
        } catch (InputException e) {
            rows = order.filteredBy("").rows(table, currency);
            count.setText(Widgets.literal(String.valueOf(e.getMessage())));
        }
        sheet.refresh();
    }

    /** The table's first column is the sheet's row header, so that it stays in view. */
    private final class Rows implements FittedSheet.Content {
        @Override
        public int rows() {
            return rows.size();
        }

        @Override
        public int columns() {
            return table.columns().size() - 1;
        }

        @Override
        public Face face(int row, int sheetColumn) {
            int column = sheetColumn + 1;
            if (row >= rows.size() || column >= table.columns().size()) {
                return new Face("", false, false);
            }
            boolean numeric = table.columns().get(column).unit() != Unit.TEXT
                    || !table.rows().isEmpty() && !(table.rows().getFirst().get(column) instanceof String);
            if (row < 0) {
                String arrow = order.column() != column ? "" : order.descending() ? " ▾" : " ▴";
                return new Face(folded(table.columns().get(column).name()) + arrow, numeric, true);
            }
            int index = rows.get(row);
            return new Face(
                    table.text(index, column, currency),
                    numeric,
                    table.totalRow() && index == table.rows().size() - 1);
        }

        private String folded(String name) {
            return name.length() <= LONGEST_HEADER_LINE && table.columns().size() <= MOST_ROOMY_COLUMNS
                    ? name
                    : IntStream.range(0, name.length())
                            .filter(i -> name.charAt(i) == ' ')
                            .boxed()
                            .min(Comparator.comparingInt(i -> Math.abs(2 * i - name.length())))
                            .map(space -> name.substring(0, space) + "\n" + name.substring(space + 1))
                            .orElse(name);
        }
    }
}
