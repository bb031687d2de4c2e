package org.ratesmith.io.internal.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ratesmith.io.internal.series.HeaderWords;
import org.ratesmith.io.internal.series.Notes;
import org.ratesmith.io.internal.series.SeriesUnit;
import org.ratesmith.io.table.Sheet;
import org.ratesmith.model.InputException;
import org.ratesmith.model.series.SeriesOptions;

/** Lists the series that a table holds. */
final class FrameSeries {
    private FrameSeries() {}

    static List<Candidate> candidates(Frame frame, SeriesOptions options, Notes notes) {
        TimeColumns columns = new TimeColumns(frame, options);
        if (!columns.hasTimes()) {
            if (columns.hasDates()) {
                throw new InputException(
                        "The rows have dates but no time of day. Ratesmith needs readings of an hour or less, with a time or an hour's number for each.");
            }
            requireNoStamps(frame);
            Timing timing = BareValues.timing(frame, options, notes);
            return named(
                    frame,
                    valueColumns(frame, columns::uses, true),
                    "",
                    frame.rows().getFirst(),
                    () -> timing);
        }
        RowTimes times = new RowTimes(frame, columns, options, notes);
        SeriesKeys keys = new SeriesKeys(frame, times.stamps(), columns::uses);
        List<Integer> values = valueColumns(frame, column -> columns.uses(column) || keys.uses(column), keys.areNone());
        List<Candidate> candidates = new ArrayList<>();
        keys.groups(notes).forEach((key, rows) -> {
            Map<String, Timing> once = new HashMap<>();
            candidates.addAll(named(
                    frame,
                    values,
                    key,
                    frame.rows().get(rows.getFirst()),
                    () -> once.computeIfAbsent(key, any -> times.of(rows))));
        });
        return candidates;
    }

    /** Counting rows would be a guess where the file has stamps in a spelling that is not known. */
    private static void requireNoStamps(Frame frame) {
        for (int column = 0; column < frame.columns(); column++) {
            int at = column;
            if (HeaderWords.TIME.in(frame.header().get(at))
                    && frame.mostly(
                            at, row -> !row.looksNumeric(at) && row.text(at).matches(".*\\d.*"))) {
                SheetRow row = frame.rows().getFirst();
                throw new InputException(row.place() + ": " + Notes.quote(row.text(at))
                        + " is not a date and time that Ratesmith can read. Write stamps like 2025-07-31 14:00.");
            }
        }
    }

    private static List<Integer> valueColumns(Frame frame, IntPredicate taken, boolean wide) {
        if (frame.fromGrid()) {
            return List.of(frame.columns() - 1);
        }
        List<Integer> numeric = IntStream.range(0, frame.columns())
                .filter(column -> !taken.test(column) && holdsValues(frame, column))
                .boxed()
                .toList();
        List<Integer> measured = numeric.stream()
                .filter(column -> !isLabel(frame, column) || wide && fluctuates(frame, column))
                .toList();
        return measured.isEmpty() && !numeric.isEmpty() ? List.of(numeric.getLast()) : measured;
    }

    /** Marks for a missing value, such as "-" or "n/e", may outnumber the values. */
    private static boolean holdsValues(Frame frame, int column) {
        String header = frame.header().get(column);
        if (SeriesUnit.in(header).isPresent()) {
            return true;
        }
        boolean charges = (HeaderWords.NOT_ELECTRIC.in(header) || HeaderWords.MONEY.in(header))
                && frame.mostly(
                        column, row -> SeriesUnit.currencyIn(row.text(column)).isPresent());
        return !charges
                && frame.sample().stream().anyMatch(row -> row.looksNumeric(column))
                && frame.mostly(
                        column,
                        row -> row.looksNumeric(column) || row.text(column).length() <= 4);
    }

    /** In a table with one row for each time, "Day", "Meter" or "Index" heads readings when its numbers keep changing, and not by one. */
    private static boolean fluctuates(Frame frame, int column) {
        String header = frame.header().get(column);
        List<SheetRow> rows = frame.rows().subList(0, Math.min(frame.rows().size(), 300));
        return (HeaderWords.RUNNING_TOTAL.in(header)
                        || (HeaderWords.DAY.in(header) || HeaderWords.METER.in(header))
                                && !HeaderWords.LABEL.in(header))
                && 5
                                * IntStream.range(1, rows.size())
                                        .mapToDouble(i -> rows.get(i).number(column)
                                                - rows.get(i - 1).number(column))
                                        .filter(step -> step > 1 || step < 0)
                                        .count()
                        > rows.size();
    }

    private static boolean isLabel(Frame frame, int column) {
        String header = frame.header().get(column);
        List<SheetRow> rows = frame.rows();
        boolean counts = rows.size() > 2
                && IntStream.range(1, Math.min(rows.size(), 100))
                        .allMatch(i ->
                                rows.get(i).number(column) == rows.get(i - 1).number(column) + 1);
        boolean named = Stream.of(
                                HeaderWords.LABEL,
                                HeaderWords.METER,
                                HeaderWords.HOUR,
                                HeaderWords.YEAR,
                                HeaderWords.MONTH,
                                HeaderWords.DAY,
                                HeaderWords.MINUTE)
                        .anyMatch(words -> words.in(header))
                && !header.matches(".*\\d.*")
                && !(HeaderWords.METER.in(header)
                        && HeaderWords.METER_READING.in(header)
                        && !HeaderWords.LABEL.in(header));
        return (named || counts && column == 0 && !HeaderWords.METER_READING.in(header) || frame.holdsIds(column))
                && SeriesUnit.in(header).isEmpty()
                && !HeaderWords.PRICE.in(header)
                && !HeaderWords.isEnergy(header)
                && frame.sample().stream().allMatch(row -> row.text(column).matches("-?\\d*"));
    }

    private static List<Candidate> named(
            Frame frame, List<Integer> columns, String key, SheetRow first, Supplier<Timing> timing) {
        boolean alone = columns.size() == 1;
        return columns.stream()
                .map(column -> {
                    String header = frame.header().get(column);
                    String own = !header.isEmpty()
                            ? header
                            : alone ? first.sheet().title() : "Column " + Sheet.columnName(column);
                    return new Candidate(
                            key.isEmpty() ? own : alone ? key : key + " " + own,
                            frame,
                            column,
                            key,
                            columns,
                            first,
                            timing);
                })
                .toList();
    }
}
