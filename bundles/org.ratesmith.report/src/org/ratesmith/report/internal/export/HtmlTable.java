package org.ratesmith.report.internal.export;

import java.util.List;
import java.util.stream.IntStream;
import org.ratesmith.model.Unit;
import org.ratesmith.model.report.Table;

/** A table as its template sees it. */
record HtmlTable(
        String title, boolean folded, String looks, List<Entry> header, List<Row> rows, int length, double lines) {
    record Entry(String text, String look) {}

    record Row(boolean total, List<Entry> entries) {}

    private static final int LONGEST_OPEN_TABLE = 40;
    private static final int LONGEST_UNBROKEN = 33;
    private static final int LONGEST_UNBROKEN_ON_ONE_SHEET = 24;
    private static final int WRAPPED_CELL = 44;
    private static final int LONG_TABLE = 20;

    /** In letters: a wide table gets smaller type, and one that is wider still is split. */
    private static final int WIDE_TABLE = 105;

    private static final int WIDEST_TABLE = 150;
    private static final int WIDEST_ON_ONE_SHEET = 200;

    private static final double ROW_LINES = 1.3;
    private static final double WIDE_ROW_LINES = 1.1;
    private static final double HEAD_LINES = 4;

    /** Long runs of raw figures are folded away. A table that adds up to a total is part of the argument, and is not. */
    static List<HtmlTable> of(Table table, String currency, boolean mayFold, boolean oneSheet) {
        boolean folded = mayFold && table.rows().size() > LONGEST_OPEN_TABLE && !table.totalRow();
        Table shown = WideTables.withoutBlankColumns(table);
        List<Table> parts = folded
                ? List.of(shown)
                : WideTables.split(shown, currency, oneSheet ? WIDEST_ON_ONE_SHEET : WIDEST_TABLE);
        return IntStream.range(0, parts.size())
                .mapToObj(part -> whole(
                        parts.get(part),
                        part == 0 || table.title().isEmpty() ? table.title() : table.title() + " (continued)",
                        currency,
                        folded,
                        oneSheet ? LONGEST_UNBROKEN_ON_ONE_SHEET : LONGEST_UNBROKEN))
                .toList();
    }

    private static HtmlTable whole(Table table, String title, String currency, boolean folded, int unbroken) {
        List<Row> rows = IntStream.range(0, table.rows().size())
                .mapToObj(row -> new Row(
                        table.totalRow() && row == table.rows().size() - 1,
                        IntStream.range(0, table.columns().size())
                                .mapToObj(c -> entry(
                                        table.text(row, c, currency),
                                        table.columns().get(c),
                                        currency,
                                        unbroken))
                                .toList()))
                .toList();
        boolean wide = WideTables.width(table, currency) > WIDE_TABLE;
        long wrapped = rows.stream()
                .filter(row -> wide
                        && row.entries().stream().anyMatch(entry -> entry.text().length() > WRAPPED_CELL))
                .count();
        return new HtmlTable(
                title,
                folded,
                (wide ? " wide" : "") + (rows.size() > LONG_TABLE ? " long" : ""),
                table.columns().stream()
                        .map(column -> new Entry(
                                isEnergy(column) ? Labels.header(column, currency) : column.name(), look(column)))
                        .toList(),
                rows,
                rows.size(),
                HEAD_LINES + (wide ? WIDE_ROW_LINES : ROW_LINES) * rows.size() + wrapped / 2.0);
    }

    private static Entry entry(String text, Table.Column column, String currency, int unbroken) {
        // "50,400.000 bills" is read as fifty million.
        String shown = isEnergy(column)
                ? text.replace(" " + column.unit().symbol(currency), "")
                : column.unit() == Unit.NUMBER ? text.replaceFirst("^(-?[\\d,]+)\\.000$", "$1") : text;
        return new Entry(shown, text.length() > unbroken ? "text prose" : look(column));
    }

    private static String look(Table.Column column) {
        return column.unit() == Unit.TEXT ? "text" : "";
    }

    /** Its unit is said once, in the header, to keep wide tables on the page. */
    private static boolean isEnergy(Table.Column column) {
        return column.unit() == Unit.KWH || column.unit() == Unit.KW;
    }
}
