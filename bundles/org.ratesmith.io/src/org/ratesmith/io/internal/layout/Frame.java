package org.ratesmith.io.internal.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ratesmith.io.internal.series.HeaderWords;
import org.ratesmith.io.internal.series.SeriesUnit;

/**
 * A table with a row for each time, or for each time and series. Every layout is turned into one.
 *
 * @param header a name for each column, which may be empty
 * @param preamble the rows above the header
 * @param fromGrid whether it was a grid of days and times, so that only its last column holds readings
 */
record Frame(List<String> header, List<SheetRow> preamble, List<SheetRow> rows, boolean fromGrid) {
    private static final int SAMPLE = 300;

    Frame(List<String> header, List<SheetRow> preamble) {
        this(header, preamble, new ArrayList<>(), false);
    }

    int columns() {
        return header.size();
    }

    /** The first rows and others from all over, at a step that no daily or weekly pattern shares. */
    List<SheetRow> sample() {
        if (rows.size() <= 2 * SAMPLE) {
            return rows;
        }
        return IntStream.concat(
                        IntStream.range(0, SAMPLE),
                        IntStream.range(0, SAMPLE).map(i -> (int) (i * 0.6180339887 % 1 * rows.size())))
                .mapToObj(rows::get)
                .toList();
    }

    /** Whether at least half of a column's filled cells pass a test. */
    boolean mostly(int column, Predicate<SheetRow> test) {
        List<SheetRow> filled =
                sample().stream().filter(row -> !row.cell(column).isEmpty()).toList();
        return !filled.isEmpty() && 2 * filled.stream().filter(test).count() >= filled.size();
    }

    /** Whether a column repeats a few long whole numbers of one length, under a header that says nothing of energy or prices. */
    boolean holdsIds(int column) {
        String name = header.get(column);
        Set<String> texts = sample().stream()
                .map(row -> row.text(column))
                .filter(text -> !text.isEmpty())
                .collect(Collectors.toSet());
        return !name.isEmpty()
                && SeriesUnit.in(name).isEmpty()
                && !HeaderWords.isEnergy(name)
                && !HeaderWords.PRICE.in(name)
                && !HeaderWords.METER_READING.in(name)
                && 20 * texts.size() <= sample().size()
                && texts.stream().allMatch(text -> text.matches("\\d{5,}|0\\d+"))
                && texts.stream().map(String::length).distinct().count() == 1;
    }

    String preambleText() {
        return preamble.stream().map(SheetRow::line).collect(Collectors.joining(" \n"));
    }
}
