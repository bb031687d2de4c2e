package org.ratesmith.visualization.grid;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.ratesmith.model.InputException;
import org.ratesmith.model.Values;
import org.ratesmith.model.plugin.Parameters;

/**
 * A grid of numbers, plain or as a heat map. Once it has an edit listener, typing sets every selected cell and a block
 * can be pasted from a spreadsheet. It never changes its own numbers: the listener shows the new ones.
 */
public final class NumberGrid extends Composite {
    private final FittedSheet sheet;
    private final EditableSheet editing;
    private Numbers numbers = Numbers.NONE;
    private String currency = "";
    private boolean heat;
    private BiPredicate<Point, List<List<String>>> paster = (cell, rows) -> false;
    private DoubleSummaryStatistics range = new DoubleSummaryStatistics();
    private Optional<Consumer<List<Values>>> editor = Optional.empty();

    public NumberGrid(Composite parent) {
        super(parent, SWT.NONE);
        editing = new EditableSheet(this, new Cells(), new Keys());
        sheet = editing.sheet();
        sheet.onSelection(() -> {});
        Menu menu = editing.menu();
        MenuItem paste = Widgets.item(menu, "&Paste", this::paste);
        Widgets.item(menu, "&Save as PNG…", () -> Pictures.saveAs(this, "grid"));
        menu.addListener(SWT.Show, event -> paste.setEnabled(editor.isPresent()));
    }

    public void show(Numbers shown, String symbol) {
        numbers = shown;
        currency = symbol;
        range = shown.rows().stream()
                .flatMapToDouble(Values::stream)
                .filter(Double::isFinite)
                .summaryStatistics();
        editing.refresh();
    }

    public Numbers numbers() {
        return numbers;
    }

    public void setHeat(boolean value) {
        heat = value;
        sheet.table().redraw();
    }

    /** The listener is given all the rows, changed. It refuses them with an {@link InputException}, which is shown. */
    public void onEdit(Consumer<List<Values>> listener) {
        editor = Optional.of(listener);
    }

    /** Offers each paste to the listener first, with the selected cell as column x and row y. True means it was taken. */
    public void onPaste(BiPredicate<Point, List<List<String>>> listener) {
        paster = listener;
    }

    /** Reports the row and the column of the cell that the user selects. */
    public void onSelect(BiConsumer<Integer, Integer> listener) {
        sheet.onSelection(() -> sheet.anchor().ifPresent(cell -> listener.accept(cell.y, cell.x)));
    }

    public void select(int row, int column) {
        sheet.select(row, column);
    }

    @Override
    public boolean setFocus() {
        return sheet.table().forceFocus();
    }

    @Override
    public Point computeSize(int width, int height, boolean changed) {

        return new Point(width == SWT.DEFAULT ? 300 : width, height == SWT.DEFAULT ? editing.height(width) : height);
    }

    private void paste() {
        String text = Widgets.pasted(this);
        Rectangle block = sheet.block().orElse(new Rectangle(0, 0, 1, 1));
        editing.attempt(() -> {
            if (editor.isPresent() && !paster.test(new Point(block.x, block.y), TabSeparated.read(text))) {
                boolean single =
                        TabSeparated.isNumber(text.strip()) && sheet.block().isPresent();
                offer(single ? filled(text, sheet.selected()) : numbers.pasted(text, block.y, block.x));
            }
        });
    }

    private List<Values> filled(String text, List<Point> cells) {
        double value =
                TabSeparated.numbers(List.of(List.of(text.strip()))).getFirst().get(0);
        List<Values> rows = new ArrayList<>(numbers.rows());
        cells.forEach(cell -> rows.set(cell.y, rows.get(cell.y).with(cell.x, value)));
        return rows;
    }

    private void offer(List<Values> rows) {
        if (!rows.equals(numbers.rows())) {
            editor.ifPresent(listener -> listener.accept(rows));
        }
    }

    private final class Cells implements FittedSheet.Content {
        @Override
        public boolean mayBeDense() {
            return true;
        }

        @Override
        public int rows() {
            return numbers.rows().size();
        }

        @Override
        public int columns() {
            return numbers.columnNames().size();
        }

        @Override
        public Face face(int row, int column) {
            if (row >= rows() || column >= columns()) {
                return new Face("", false, false);
            }
            if (column < 0) {
                return new Face(row < 0 ? numbers.corner() : numbers.rowNames().get(row), false, row < 0);
            }
            if (row < 0) {
                // Several names such as "Summer Weekday" are wider than their numbers.
                String name = numbers.columnNames().get(column);
                return new Face(columns() > 2 ? name.replaceFirst("(?<=\\p{L}) (?=\\p{L})", "\n") : name, true, true);
            }
            double value = numbers.rows().get(row).get(column);
            double spread = range.getMax() - range.getMin();
            String text = numbers.unit()
                    .format(value, currency)
                    .replace(" " + numbers.unit().symbol(currency), "");
            return new Face(
                    text,
                    true,
                    false,
                    !heat || !Double.isFinite(value)
                            ? Double.NaN
                            : spread > 0 ? (value - range.getMin()) / spread : 0.3,
                    false);
        }
    }

    private final class Keys implements EditableSheet.Commands {
        @Override
        public void copy(Rectangle block) {
            Widgets.copy(
                    NumberGrid.this,
                    TabSeparated.write(numbers.rows().subList(block.y, block.y + block.height).stream()
                            .map(row ->
                                    row.slice(block.x, block.x + block.width).toList())
                            .toList()));
        }

        @Override
        public void copyTable() {
            Widgets.copy(NumberGrid.this, numbers.tabSeparated());
        }

        @Override
        public void paste() {
            NumberGrid.this.paste();
        }

        @Override
        public void type(String first) {
            if (editor.isPresent()) {
                editing.openField(
                        first,
                        this::plain,
                        () -> List.of(numbers.corner(), numbers.rowNames(), numbers.columnNames()),
                        (text, cells) -> offer(filled(text, cells)));
            }
        }

        private String plain(Point cell) {
            double value = numbers.rows().get(cell.y).get(cell.x);
            return Double.isFinite(value) ? Parameters.plain(value) : "";
        }

        @Override
        public void press(Event key) {
            if ((key.stateMask & SWT.MOD1) == 0 && "0123456789.,-".indexOf(key.character) >= 0) {
                type(String.valueOf(key.character));
            }
        }
    }
}
