package org.ratesmith.io.internal.layout;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.ratesmith.io.internal.series.Notes;
import org.ratesmith.io.internal.stamp.Stamp;
import org.ratesmith.io.internal.stamp.StampParser;
import org.ratesmith.io.table.Cell;
import org.ratesmith.io.table.DecimalMark;
import org.ratesmith.io.table.Sheet;

/**
 * A row of a sheet.
 *
 * @param day the date of the block or sheet that it lies in, if that has one
 * @param stamps shared by the sheet's rows, so that each text is read once
 */
record SheetRow(Sheet sheet, int index, List<Cell> cells, Stamp day, StampParser stamps) {
    private static final int LONGEST_NUMBER = 40;
    private static final Pattern DRESSED = Pattern.compile(
            "(?<before>-|\\((?=.*\\)))?[$€£]? ?(?<digits>-?[\\d.,]*\\d)(?<after>-)?\\)?\\h?(?<unit>(?i)[km]?wh?|(?:[$€£]|eur|usd|ct|c|p)/[km]wh)?(?:[$€£])?");

    Cell cell(int column) {
        return column >= 0 && column < cells.size() ? cells.get(column) : Cell.EMPTY;
    }

    String text(int column) {
        return cell(column).text();
    }

    Stamp stamp(int column) {
        return stamps.parse(text(column));
    }

    /** NaN when the cell holds no number. */
    double number(int column) {
        return sheet.number(cell(column))
                .orElseGet(() -> sheet.decimalMark().parse(undressed(column)).orElse(Double.NaN));
    }

    /** The unit that is typed beside a number, as in "12.5 kWh". */
    String unit(int column) {
        String text = text(column);
        return text.isEmpty() || Character.isDigit(text.charAt(text.length() - 1))
                ? ""
                : dressed(column)
                        .map(match -> Objects.toString(match.group("unit"), ""))
                        .orElse("");
    }

    private Optional<Matcher> dressed(int column) {
        return Optional.of(text(column))
                .filter(text -> text.length() < LONGEST_NUMBER)
                .map(DRESSED::matcher)
                .filter(Matcher::matches);
    }

    /** A number without its currency or unit, and with a minus in place of an accountant's brackets. */
    private String undressed(int column) {
        return dressed(column)
                .map(match -> (match.group("before") == null && match.group("after") == null ? "" : "-")
                        + match.group("digits"))
                .orElse("");
    }

    /** Whether the cell holds a number under either decimal mark. */
    boolean looksNumeric(int column) {
        // No number has a colon, and most stamps do.
        return cell(column) instanceof Cell.Numeric
                || text(column).indexOf(':') < 0 && (isNumber(text(column)) || isNumber(undressed(column)));
    }

    private static boolean isNumber(String text) {
        return DecimalMark.POINT.reads(text) || DecimalMark.COMMA.reads(text);
    }

    /** Whether the cell holds more than a dash or a like mark for nothing. */
    boolean isFilled(int column) {
        return text(column).codePoints().anyMatch(Character::isLetterOrDigit)
                || text(column).length() == 1 && "%$€£".contains(text(column));
    }

    boolean hasNumber() {
        return IntStream.range(0, cells.size()).anyMatch(this::looksNumeric);
    }

    List<String> texts() {
        return cells.stream().map(Cell::text).toList();
    }

    boolean holds(List<String> texts) {
        return cells.size() == texts.size()
                && (texts.isEmpty() || text(0).equals(texts.getFirst()))
                && texts().equals(texts);
    }

    /** The dates that it mentions, as a title may. */
    List<Stamp> dates() {
        return stamps.datesIn(line());
    }

    String line() {
        return String.join(" ", texts()).strip();
    }

    String place() {
        return sheet.name().map(name -> "sheet " + Notes.quote(name) + " ").orElse("") + "row " + (index + 1);
    }

    SheetRow on(Stamp date) {
        return new SheetRow(sheet, index, cells, date, stamps);
    }
}
