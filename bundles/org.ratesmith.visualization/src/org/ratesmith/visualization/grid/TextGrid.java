package org.ratesmith.visualization.grid;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.ratesmith.model.InputException;

/**
 * Numbered rows of text to edit, with an empty one at the end to type a new row in. Typing sets every selected cell. It
 * never changes its own cells: the editor shows the new ones.
 */
public final class TextGrid extends Composite {
    /** A column's header, and whether its cells are set to the right. */
    public record Column(String name, boolean numeric) {}

    /** Takes the edits. It refuses one with an {@link InputException}, which is shown under the grid. */
    public interface Editor {
        /** Cells are given by column as x and row as y, and may lie beyond the last row. */
        void set(Map<Point, String> cells);

        /** Is offered each paste first, and says whether it took it. */
        boolean paste(String text);

        void remove(Set<Integer> rows);
    }

    private final List<Column> columns;
    private final Editor editor;
    private final FittedSheet sheet;
    private final EditableSheet editing;
    private List<List<String>> rows = List.of();

    public TextGrid(Composite parent, List<Column> columns, Editor editor) {
        super(parent, SWT.NONE);
        this.columns = List.copyOf(columns);
        this.editor = editor;
        editing = new EditableSheet(this, new Texts(), new Keys());
        sheet = editing.sheet();
        Widgets.item(editing.menu(), "&Paste", this::paste);
        Widgets.item(editing.menu(), "&Remove Rows", this::removeSelected);
        sheet.refresh();
    }

    public void show(List<List<String>> shown) {
        if (!shown.equals(rows)) {
            rows = List.copyOf(shown);
            editing.refresh();
        }
    }

    /** Reports the row of the cell that the user selects, which may be the empty one. */
    public void onSelect(IntConsumer listener) {
        sheet.onSelection(() -> sheet.anchor().ifPresent(cell -> listener.accept(cell.y)));
    }

    public void removeSelected() {
        Set<Integer> chosen = sheet.selected().stream()
                .map(cell -> cell.y)
                .filter(row -> row < rows.size())
                .collect(Collectors.toSet());
        if (!chosen.isEmpty()) {
            editing.attempt(() -> editor.remove(chosen));
        }
    }

    /** Lays the clipboard's cells over the grid from the selected one, or after the last row. */
    public void paste() {
        String text = Widgets.pasted(this);
        List<List<String>> block = TabSeparated.read(text);
        Rectangle place = sheet.block().orElse(new Rectangle(0, rows.size(), 1, 1));
        editing.attempt(() -> {
            if (block.isEmpty()) {
                throw new InputException("The clipboard holds no cells. Copy some first.");
            }
            if (!editor.paste(text)) {
                editor.set(
                        block.size() == 1
                                        && block.getFirst().size() == 1
                                        && sheet.block().isPresent()
                                ? filled(sheet.selected(), block.getFirst().getFirst())
                                : laidOver(block, place));
            }
        });
    }

    private Map<Point, String> laidOver(List<List<String>> block, Rectangle place) {
        Map<Point, String> cells = new LinkedHashMap<>();
        for (int row = 0; row < block.size(); row++) {
            if (place.x + block.get(row).size() > columns.size()) {
                throw new InputException("The copied cells are wider than the " + (columns.size() - place.x)
                        + " columns from the selected one. Copy fewer, or copy their header too.");
            }
            for (int column = 0; column < block.get(row).size(); column++) {
                cells.put(
                        new Point(place.x + column, place.y + row),
                        block.get(row).get(column));
            }
        }
        return cells;
    }

    /** Of several cells, those in the empty row are left out, so that a whole column can be set. */
    private Map<Point, String> filled(List<Point> cells, String text) {
        return cells.stream()
                .filter(cell -> cells.size() == 1 || cell.y < rows.size())
                .collect(Collectors.toMap(cell -> cell, cell -> text));
    }

    private String text(int row, int column) {
        return row < rows.size() ? rows.get(row).get(column) : "";
    }

    private final class Texts implements FittedSheet.Content {
        @Override
        public int rows() {
            return rows.size() + 1;
        }

        @Override
        public int columns() {
            return columns.size();
        }

        @Override
        public Face face(int row, int column) {
            if (column < 0 || column >= columns.size()) {
                return new Face(row < 0 ? "" : row < rows.size() ? Integer.toString(row + 1) : "+", true, false);
            }
            return new Face(
                    row < 0 ? columns.get(column).name() : text(row, column),
                    columns.get(column).numeric(),
                    row < 0);
        }
    }

    private final class Keys implements EditableSheet.Commands {
        @Override
        public void copy(Rectangle block) {
            Widgets.copy(
                    TextGrid.this,
                    TabSeparated.write(rows.subList(block.y, Math.min(rows.size(), block.y + block.height)).stream()
                            .map(row -> row.subList(block.x, block.x + block.width))
                            .toList()));
        }

        @Override
        public void copyTable() {
            Widgets.copy(
                    TextGrid.this,
                    TabSeparated.write(Stream.concat(
                                    Stream.of(columns.stream().map(Column::name).toList()), rows.stream())
                            .toList()));
        }

        @Override
        public void paste() {
            TextGrid.this.paste();
        }

        @Override
        public void type(String first) {
            editing.openField(
                    first, cell -> text(cell.y, cell.x), () -> rows, (text, cells) -> editor.set(filled(cells, text)));
        }

        @Override
        public void press(Event key) {
            if (key.keyCode == SWT.DEL
                    && sheet.block().filter(block -> block.x == 0).isPresent()) {
                removeSelected();
            } else if (key.keyCode == SWT.DEL) {
                editing.attempt(() -> editor.set(filled(
                        sheet.selected().stream()
                                .filter(cell -> cell.y < rows.size())
                                .toList(),
                        "")));
            } else if ((key.stateMask & (SWT.MOD1 | SWT.MOD3)) == 0 && key.character > ' ') {
                type(String.valueOf(key.character));
            }
        }
    }
}
