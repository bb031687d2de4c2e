package org.ratesmith.visualization.grid;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.eclipse.nebula.widgets.nattable.NatTable;
import org.eclipse.nebula.widgets.nattable.config.IConfigRegistry;
import org.eclipse.nebula.widgets.nattable.coordinate.PositionCoordinate;
import org.eclipse.nebula.widgets.nattable.data.IDataProvider;
import org.eclipse.nebula.widgets.nattable.grid.GridRegion;
import org.eclipse.nebula.widgets.nattable.grid.layer.ColumnHeaderLayer;
import org.eclipse.nebula.widgets.nattable.grid.layer.CornerLayer;
import org.eclipse.nebula.widgets.nattable.grid.layer.GridLayer;
import org.eclipse.nebula.widgets.nattable.grid.layer.RowHeaderLayer;
import org.eclipse.nebula.widgets.nattable.layer.DataLayer;
import org.eclipse.nebula.widgets.nattable.layer.cell.ILayerCell;
import org.eclipse.nebula.widgets.nattable.painter.cell.BackgroundPainter;
import org.eclipse.nebula.widgets.nattable.painter.layer.CellLayerPainter;
import org.eclipse.nebula.widgets.nattable.selection.SelectionLayer;
import org.eclipse.nebula.widgets.nattable.selection.config.DefaultMoveSelectionConfiguration;
import org.eclipse.nebula.widgets.nattable.selection.config.DefaultSelectionBindings;
import org.eclipse.nebula.widgets.nattable.selection.event.ISelectionEvent;
import org.eclipse.nebula.widgets.nattable.viewport.ViewportLayer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.ratesmith.visualization.Theme;

/** A NatTable with fixed headers whose columns fit their contents. Row and column -1 are the headers. */
final class FittedSheet {
    static final int HEADER = -1;

    /** What a sheet shows. */
    interface Content {
        int rows();

        int columns();

        Face face(int row, int column);

        /** Whether its cells may be set small and tight to avoid scrolling. */
        default boolean mayBeDense() {
            return false;
        }
    }

    private static final int MEASURED_ROWS = 60;
    private static final int WIDEST_COLUMN = 460;
    private static final int NARROWEST_NAMES = 110;
    private static final int MOST_SPARE = 120;
    private static final int ROOM_FOR_BARS = 60;

    private final Content content;
    private final NatTable table;
    private final DataLayer body;
    private final DataLayer top;
    private final DataLayer side;
    private final SelectionLayer selection;
    private final ViewportLayer viewport;
    private int[] roomyWidths = {0};
    private int[] denseWidths = {0};
    private boolean dense;
    private int rowHeight;
    private int headerHeight;

    FittedSheet(Composite parent, Content content) {
        this.content = content;
        body = new DataLayer(new Region(false, false));
        top = new DataLayer(new Region(true, false));
        side = new DataLayer(new Region(false, true));
        selection = new SelectionLayer(body, false);
        selection.addConfiguration(new DefaultSelectionBindings());
        selection.addConfiguration(new DefaultMoveSelectionConfiguration());
        viewport = new ViewportLayer(selection);
        CellLayerPainter lineless = new CellLayerPainter();
        selection.setLayerPainter(lineless);
        ColumnHeaderLayer columns = new ColumnHeaderLayer(top, viewport, selection, false, lineless);
        RowHeaderLayer rows = new RowHeaderLayer(side, viewport, selection, false, lineless);
        CornerLayer corner = new CornerLayer(new DataLayer(new Region(true, true)), rows, columns, false, lineless);
        table = NatTables.create(
                parent,
                NatTable.DEFAULT_STYLE_OPTIONS,
                new GridLayer(viewport, columns, rows, corner, false),
                new Painter());

        table.addListener(SWT.Resize, event -> stretch());
        table.addListener(SWT.MouseVerticalWheel, this::scrollPage);
        table.addListener(SWT.MouseHover, this::explain);
        table.addListener(SWT.MouseDown, event -> table.forceFocus());
    }

    NatTable table() {
        return table;
    }

    void onSelection(Runnable listener) {
        selection.addLayerListener(event -> {
            if (event instanceof ISelectionEvent) {
                table.redraw();
                listener.run();
            }
        });
    }

    /** Measures the contents again, and keeps the selection where it still fits. */
    void refresh() {
        List<Point> selected = selected();
        GC gc = new GC(table);
        gc.setFont(Theme.font(-1, false));
        int line = gc.getFontMetrics().getHeight();
        int step = Math.max(1, content.rows() / MEASURED_ROWS);
        int[] measured = IntStream.concat(
                        IntStream.of(HEADER, content.rows() - 1),
                        IntStream.iterate(0, row -> row < content.rows(), row -> row + step))
                .toArray();
        roomyWidths = widths(measured, face -> face.width(gc));
        denseWidths = widths(measured, face -> face.densely().width(gc));
        gc.dispose();
        rowHeight = line + 9;
        headerHeight = 9
                + line
                        * IntStream.range(HEADER, content.columns())
                                .map(column -> (int) content.face(HEADER, column)
                                        .text()
                                        .lines()
                                        .count())
                                .reduce(1, Math::max);
        body.setDefaultRowHeight(rowHeight);
        top.setDefaultRowHeight(headerHeight);
        stretch();
        if (selected.stream().anyMatch(cell -> cell.x >= content.columns() || cell.y >= content.rows())) {
            selection.clear();
        }
    }

    private int[] widths(int[] rows, ToIntFunction<Face> measure) {
        return IntStream.range(HEADER, content.columns())
                .map(column -> Math.min(
                        WIDEST_COLUMN,
                        Arrays.stream(rows)
                                .map(row -> measure.applyAsInt(content.face(row, column)))
                                .max()
                                .orElse(0)))
                .toArray();
    }

    private boolean fitsOnlyDensely(int room) {
        return content.mayBeDense()
                && Arrays.stream(roomyWidths).sum() > room
                && Arrays.stream(denseWidths).skip(1).sum() + Math.min(denseWidths[0], NARROWEST_NAMES) <= room;
    }

    private void stretch() {

        int room = table.getClientArea().width;
        dense = fitsOnlyDensely(room);
        int[] widths = dense ? denseWidths : roomyWidths;
        int cells = Arrays.stream(widths).skip(1).sum();
        int spare = Math.clamp((room - cells - widths[0]) / widths.length, 0, MOST_SPARE);
        side.setDefaultColumnWidth(
                Math.min(widths[0] + spare, Math.max(room - cells, dense ? 0 : Math.max(NARROWEST_NAMES, room / 2))));
        for (int column = 1; column < widths.length; column++) {
            body.setColumnWidthByPosition(column - 1, widths[column] + spare, false);
        }
        // A bar that shows only under the pointer lets a number that is cut off pass for whole. GTK complains of one
        // with no room.
        boolean cutOff =
                cells + side.getDefaultColumnWidth() > room && Math.min(room, table.getSize().y) >= ROOM_FOR_BARS;
        table.setScrollbarsMode(cutOff ? SWT.NONE : SWT.SCROLLBAR_OVERLAY);
        table.refresh(false);
        viewport.invalidateHorizontalStructure();
        viewport.invalidateVerticalStructure();
        viewport.recalculateScrollBars();
    }

    /** The height that shows so many rows, in a sheet of this width. */
    int height(int rows, int width) {
        boolean scrolls = width != SWT.DEFAULT && Arrays.stream(roomyWidths).sum() > width && !fitsOnlyDensely(width);
        return headerHeight
                + rows * rowHeight
                + 2
                + (scrolls ? Math.max(14, table.getHorizontalBar().getSize().y) : 0);
    }

    /** The selected cells, with the column as x and the row as y. */
    List<Point> selected() {
        return Arrays.stream(selection.getSelectedCellPositions())
                .map(cell -> new Point(cell.columnPosition, cell.rowPosition))
                .toList();
    }

    /** The smallest block of cells that holds the selection. */
    Optional<Rectangle> block() {
        return selected().stream()
                .map(cell -> new Rectangle(cell.x, cell.y, 1, 1))
                .reduce(Rectangle::union);
    }

    Optional<Point> anchor() {
        PositionCoordinate anchor = selection.getSelectionAnchor();
        return Optional.of(new Point(anchor.columnPosition, anchor.rowPosition))
                .filter(cell -> cell.x >= 0 && cell.y >= 0 && cell.x < content.columns() && cell.y < content.rows());
    }

    void select(int row, int column) {
        selection.selectCell(column, row, false, false);
    }

    void selectAll() {
        selection.selectAll();
    }

    Optional<Point> cellAt(Event event) {
        int column = table.getColumnPositionByX(event.x);
        int row = table.getRowPositionByY(event.y);
        return column < 0 || row < 0
                ? Optional.empty()
                : Optional.of(new Point(
                        column == 0 ? HEADER : table.getColumnIndexByPosition(column),
                        row == 0 ? HEADER : table.getRowIndexByPosition(row)));
    }

    /** Scrolls a cell into view, and gives its place. */
    Rectangle reveal(Point cell) {
        viewport.moveCellPositionIntoViewport(cell.x, cell.y);
        return table.getBoundsByPosition(
                viewport.getColumnPositionByIndex(cell.x) + 1, viewport.getRowPositionByIndex(cell.y) + 1);
    }

    /** A sheet that shows all its rows would swallow the wheel, which is meant for the page around it. */
    private void scrollPage(Event event) {
        if (height(content.rows(), SWT.DEFAULT) > table.getSize().y) {
            return;
        }
        for (Composite above = table.getParent(); above != null; above = above.getParent()) {
            if (above instanceof ScrolledComposite page) {
                event.doit = false;
                page.setOrigin(page.getOrigin().x, page.getOrigin().y - event.count * rowHeight);
                return;
            }
        }
    }

    private void explain(Event event) {
        table.setToolTipText(cellAt(event)
                .map(cell -> Widgets.literal(content.face(cell.y, cell.x).text()))
                .filter(text -> text.length() > 16)
                .orElse(""));
    }

    private final class Region implements IDataProvider {
        private final boolean headerRow;
        private final boolean headerColumn;

        Region(boolean headerRow, boolean headerColumn) {
            this.headerRow = headerRow;
            this.headerColumn = headerColumn;
        }

        @Override
        public Object getDataValue(int column, int row) {
            return content.face(headerRow ? HEADER : row, headerColumn ? HEADER : column);
        }

        @Override
        public void setDataValue(int column, int row, Object value) {
            throw new UnsupportedOperationException("Edits go to the grid's listener");
        }

        @Override
        public int getColumnCount() {
            return headerColumn ? 1 : content.columns();
        }

        @Override
        public int getRowCount() {
            return headerRow ? 1 : content.rows();
        }
    }

    private final class Painter extends BackgroundPainter {
        @Override
        public void paintCell(ILayerCell cell, GC gc, Rectangle bounds, IConfigRegistry registry) {
            if (cell.getDataValue() instanceof Face face) {
                boolean header = cell.getConfigLabels().hasLabel(GridRegion.COLUMN_HEADER)
                        || cell.getConfigLabels().hasLabel(GridRegion.CORNER);
                boolean selected = cell.getConfigLabels().hasLabel(GridRegion.BODY)
                        && selection.isCellPositionSelected(cell.getColumnIndex(), cell.getRowIndex());
                (dense ? face.densely() : face).paint(gc, bounds, Theme.of(table), header, selected);
            }
        }
    }
}
