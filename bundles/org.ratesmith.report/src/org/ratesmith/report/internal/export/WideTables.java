package org.ratesmith.report.internal.export;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ratesmith.model.report.Table;

/** Fits tables to a page or a terminal. */
public final class WideTables {
    private static final int GAP = 2;
    private static final int WIDEST_CELL = 52;
    private static final int LARGEST_GROUP = 3;

    private WideTables() {}

    /** In letters: as wide as a column's cells, and the longest word of its name. Longer text is left to wrap. */
    public static int width(Table table, int column, String currency) {
        String name = table.columns().get(column).name();
        int longest = Stream.concat(
                        IntStream.range(0, table.rows().size()).mapToObj(row -> table.text(row, column, currency)),
                        Stream.of(name.split(" ")))
                .mapToInt(String::length)
                .max()
                .orElse(0);
        return Math.clamp(Math.max(longest, name.length() / 2), 1, WIDEST_CELL);
    }

    static int width(Table table, String currency) {
        return IntStream.range(0, table.columns().size())
                .map(column -> width(table, column, currency) + GAP)
                .sum();
    }

    /** A table that is too wide goes on in further ones, which have no title and repeat the first column. */
    public static List<Table> split(Table table, String currency, int letters) {
        int[] widths = IntStream.range(0, table.columns().size())
                .map(column -> width(table, column, currency) + GAP)
                .toArray();
        List<List<Integer>> parts = new ArrayList<>(List.of(new ArrayList<>()));
        for (int column = 0; column < widths.length; column++) {
            String topic = topic(table, column);
            // Columns whose names start alike, such as the three of revenue, stay together.
            Stream<Integer> group = IntStream.range(column, widths.length)
                    .takeWhile(next -> topic(table, next).equals(topic))
                    .limit(LARGEST_GROUP)
                    .boxed();
            if (parts.getLast().size() > 1
                    && Stream.concat(parts.getLast().stream(), group)
                                    .mapToInt(each -> widths[each])
                                    .sum()
                            > letters) {
                parts.add(new ArrayList<>(List.of(0)));
            }
            parts.getLast().add(column);
        }
        return parts.stream()
                .map(part -> select(table, part == parts.getFirst() ? table.title() : "", part, parts.size() > 1))
                .toList();
    }

    static Table withoutBlankColumns(Table table) {
        List<Integer> filled = IntStream.range(0, table.columns().size())
                .filter(column -> column == 0
                        || table.rows().isEmpty()
                        || !table.rows().stream().allMatch(row -> isBlank(row.get(column))))
                .boxed()
                .toList();
        return select(table, table.title(), filled, false);
    }

    /** One part of several leaves out the rows whose figures are all in the others. */
    private static Table select(Table table, String title, List<Integer> columns, boolean part) {
        return new Table(
                title,
                columns.stream().map(table.columns()::get).toList(),
                table.rows().stream()
                        .filter(row -> !part
                                || row == table.rows().getLast()
                                || !columns.stream().skip(1).map(row::get).allMatch(WideTables::isBlank))
                        .map(row -> columns.stream().map(row::get).toList())
                        .toList(),
                table.totalRow());
    }

    private static boolean isBlank(Object cell) {
        return "".equals(cell);
    }

    private static String topic(Table table, int column) {
        return table.columns().get(column).name().split(" ", 2)[0];
    }
}
