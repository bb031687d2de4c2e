package org.ratesmith.visualization.grid;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.ratesmith.model.InputException;
import org.ratesmith.visualization.Theme;
import org.ratesmith.visualization.internal.report.Note;

/** What the grids that take edits share: a sheet with its keys, menu and cell field, over a line for a refusal. */
final class EditableSheet {
    /** What the keys and the menu ask of the grid. */
    interface Commands {
        void copy(Rectangle block);

        void copyTable();

        void paste();

        /** Starts editing with this character, or with the cell's own text when it is empty. */
        void type(String first);

        /** A key that is no shortcut of the sheet's. */
        void press(Event key);
    }

    private final FittedSheet sheet;
    private final FittedSheet.Content content;
    private final Commands commands;
    private final Note fault;
    private final Menu menu;

    EditableSheet(Composite grid, FittedSheet.Content content, Commands commands) {
        this.content = content;
        this.commands = commands;
        Theme.plain(grid);
        GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(grid);
        sheet = new FittedSheet(grid, content);
        Control cells = sheet.table();
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 40).applyTo(cells);
        fault = new Note(grid);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(fault);
        Widgets.reveal(fault, false);
        cells.addListener(SWT.KeyDown, this::key);
        cells.addListener(SWT.MouseDoubleClick, event -> sheet.cellAt(event)
                .filter(cell -> cell.x >= 0 && cell.y >= 0)
                .ifPresent(cell -> commands.type("")));
        menu = new Menu(cells);
        Widgets.item(menu, "&Copy", this::copy);
        Widgets.item(menu, "Copy &Table", commands::copyTable);
        cells.setMenu(menu);
    }

    FittedSheet sheet() {
        return sheet;
    }

    /** It starts with the commands that copy. */
    Menu menu() {
        return menu;
    }

    /** Shows new contents, and with them no old refusal. */
    void refresh() {
        Widgets.reveal(fault, false);
        sheet.refresh();
    }

    int height(int width) {
        return sheet.height(content.rows(), width)
                + (fault.getVisible() ? fault.computeSize(width, SWT.DEFAULT).y + 2 : 0);
    }

    /** Shows an {@link InputException} of the change under the sheet. */
    void attempt(Runnable change) {
        try {
            Widgets.reveal(fault, false);
            change.run();
        } catch (InputException refusal) {
            fault.show(String.valueOf(refusal.getMessage()), true);
            Widgets.reveal(fault, true);
            fault.requestLayout();
        }
    }

    /**
     * Opens a field over the selected cell, holding the first character typed or else the cell's text.
     *
     * @param identity what the cells stand for; the entry is dropped if that changes while it is typed
     * @param set is given the entry and the cells that were selected
     */
    void openField(
            String first,
            Function<Point, String> textOf,
            Supplier<Object> identity,
            BiConsumer<String, List<Point>> set) {
        sheet.anchor().ifPresent(cell -> {
            List<Point> cells = sheet.selected();
            Object before = identity.get();
            String old = textOf.apply(cell);
            CellField.open(
                    sheet.table(), sheet.reveal(cell), first.isEmpty() ? old : first, first.isEmpty(), (text, step) -> {
                        if (!fault.isDisposed()
                                && before.equals(identity.get())
                                && !(first.isEmpty() && text.equals(old))) {
                            attempt(() -> set.accept(text.strip(), cells));
                        }
                        if (!fault.isDisposed()
                                && !step.equals(new Point(0, 0))
                                && content.rows() > 0
                                && content.columns() > 0) {
                            sheet.select(
                                    Math.clamp(cell.y + step.y, 0, content.rows() - 1),
                                    Math.clamp(cell.x + step.x, 0, content.columns() - 1));
                        }
                    });
        });
    }

    private void key(Event event) {
        if (Widgets.isShortcut(event, 'c')) {
            copy();
        } else if (Widgets.isShortcut(event, 'v')) {
            commands.paste();
        } else if (Widgets.isShortcut(event, 'a')) {
            sheet.selectAll();
        } else if (event.keyCode == SWT.F2) {
            commands.type("");
        } else {
            commands.press(event);
        }
    }

    private void copy() {
        sheet.block().ifPresentOrElse(commands::copy, commands::copyTable);
    }
}
