package org.ratesmith.io.table;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.ratesmith.model.InputException;

/**
 * Where cells come from, and how their numbers are spelled.
 *
 * @param name empty for a CSV file
 * @param notes what was assumed in reading it
 * @param from1904 whether a workbook counts its days from 1904, and not from 1900
 */
public record Sheet(
        String file,
        Optional<String> name,
        boolean hidden,
        DecimalMark decimalMark,
        List<String> notes,
        boolean from1904) {
    private static final int LETTERS = 26;

    public Sheet {
        notes = List.copyOf(notes);
    }

    /** The sheet's name, or else the file's without its ending. */
    public String title() {
        return name.orElse(fileTitle());
    }

    /** The file's name without its ending. */
    public String fileTitle() {
        int dot = file.lastIndexOf('.');
        return dot > 0 ? file.substring(0, dot) : file;
    }

    /** Such as {@code loads.xlsx, sheet "Homes"}. */
    public String place() {
        return file + name.map(sheet -> ", sheet \"" + sheet + "\"").orElse("");
    }

    /** Such as {@code loads.xlsx, sheet "Homes", cell C5}. Rows and columns count from 0. */
    public String place(int row, int column) {
        return place() + (name.isEmpty() ? ", row " + (row + 1) : "") + ", cell " + address(row, column);
    }

    public InputException error(String message) {
        return new InputException(place() + ": " + message);
    }

    public InputException error(int row, int column, String message) {
        return new InputException(place(row, column) + ": " + message);
    }

    /** Empty when the cell holds no plain number. */
    public OptionalDouble number(Cell cell) {
        return switch (cell) {
            case Cell.Numeric number -> OptionalDouble.of(number.value());
            case Cell.Text text -> decimalMark.parse(text.text());
            default -> OptionalDouble.empty();
        };
    }

    public Sheet withDecimalMark(DecimalMark mark) {
        return new Sheet(file, name, hidden, mark, notes, from1904);
    }

    /** Such as {@code C5} for row 4 and column 2. */
    public static String address(int row, int column) {
        return columnName(column) + (row + 1);
    }

    public static String columnName(int column) {
        return (column < LETTERS ? "" : columnName(column / LETTERS - 1)) + (char) ('A' + column % LETTERS);
    }
}
