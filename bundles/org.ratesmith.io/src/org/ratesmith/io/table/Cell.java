package org.ratesmith.io.table;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.Locale;

/** What a cell holds. Every cell of a CSV file is {@link Text}; a workbook's formula is its result. */
public sealed interface Cell {
    Cell EMPTY = new Text("");

    /** The content as one would type it, with a decimal point and ISO dates. */
    String text();

    default boolean isEmpty() {
        return this instanceof Text text && text.text().isEmpty();
    }

    /** A text cell, without the spaces and invisible characters around it. */
    static Cell of(String text) {
        int from = 0;
        int to = text.length();
        while (from < to && isInvisible(text.charAt(from))) {
            from++;
        }
        while (from < to && isInvisible(text.charAt(to - 1))) {
            to--;
        }
        return from == to ? EMPTY : new Text(text.substring(from, to));
    }

    private static boolean isInvisible(char c) {
        return c <= ' ' || Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT;
    }

    /** Text, which may spell a number or a date. */
    record Text(String text) implements Cell {}

    /** A workbook's number, with the format that it is shown in, such as {@code 0"¢"}. */
    record Numeric(double value, String format) implements Cell {
        @Override
        public String text() {
            return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
        }
    }

    /** A workbook's date, to the second. Its text is {@code 2025-01-31 14:00}, or only the date when no time is shown. */
    record Moment(LocalDateTime value, boolean showsTime) implements Cell {
        @Override
        public String text() {
            return value.toLocalDate() + (showsTime ? " " + value.toLocalTime() : "");
        }
    }

    /** A workbook's time with no date, in seconds from midnight. Its text is {@code 14:00}, and may be {@code 24:00}. */
    record Time(int seconds) implements Cell {
        @Override
        public String text() {
            String clock = String.format(Locale.ROOT, "%02d:%02d", seconds / 3600, seconds / 60 % 60);
            return seconds % 60 == 0 ? clock : clock + String.format(Locale.ROOT, ":%02d", seconds % 60);
        }
    }

    /** A workbook's error, such as {@code #DIV/0!}, or a formula that has no result. */
    record Fault(String text) implements Cell {}
}
