package org.ratesmith.io.internal.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ratesmith.io.internal.series.Channels;
import org.ratesmith.io.internal.series.HeaderWords;
import org.ratesmith.io.internal.series.Notes;
import org.ratesmith.io.internal.series.SeriesUnit;
import org.ratesmith.io.internal.stamp.Stamp;
import org.ratesmith.io.internal.stamp.StampParser;
import org.ratesmith.io.table.Cell;

/** Turns a row for each day, or a column for each day, into a row for each reading. */
final class DayGrid {
    /** The header of the values, which a grid does not name. */
    private static final String VALUE = "Value";

    private static final int SCANNED = 60;
    private static final int FEWEST_TIMES = 23;

    private final StampParser stamps = new StampParser(false);
    private final List<SheetRow> rows;

    private DayGrid(List<SheetRow> rows) {
        this.rows = rows;
    }

    /** Empty when the sheet is no such grid. */
    static Optional<Frame> frame(List<SheetRow> rows, Notes notes) {
        DayGrid grid = new DayGrid(rows);
        return rows.stream()
                .limit(SCANNED)
                .flatMap(header ->
                        grid.rowForEachDay(header, notes).or(() -> grid.columnForEachDay(header, notes)).stream())
                .findFirst()
                .or(() -> grid.withoutHeader(notes));
    }

    /** Rows of a date and then exactly a day's worth of numbers need no header. */
    private Optional<Frame> withoutHeader(Notes notes) {
        return rows.stream()
                .limit(SCANNED)
                .filter(row -> row.cells().size() > FEWEST_TIMES
                        && stamps.parse(row.text(0)).hasDate())
                .findFirst()
                .filter(first -> DayTimes.TIMES_IN_DAY.contains(first.cells().size() - 1)
                        && IntStream.range(1, first.cells().size()).allMatch(first::looksNumeric)
                        && rows.subList(0, first.index()).stream()
                                .allMatch(above -> above.cells().size() < FEWEST_TIMES))
                .flatMap(first -> rowForEachDay(
                        new SheetRow(
                                first.sheet(),
                                first.index() - 1,
                                IntStream.range(0, first.cells().size())
                                        .mapToObj(column -> Cell.of(column == 0 ? "Date" : Integer.toString(column)))
                                        .toList(),
                                Stamp.NONE,
                                first.stamps()),
                        notes));
    }

    private Optional<Frame> rowForEachDay(SheetRow header, Notes notes) {
        List<DayTimes> sets = header.cells().size() < FEWEST_TIMES ? List.of() : DayTimes.in(header, stamps);
        if (sets.isEmpty()) {
            return Optional.empty();
        }
        int leading = sets.stream()
                .mapToInt(set -> set.labels().getFirst().column())
                .min()
                .orElseThrow();
        List<SheetRow> preamble = rows.subList(0, header.index() + 1).stream()
                .filter(row -> !row.equals(header))
                .toList();
        List<SheetRow> days = rows.stream()
                .skip(header.index() + 1L)
                .filter(row -> row.cells().size() > leading && !row.texts().equals(header.texts())
                        || IntStream.range(0, leading).anyMatch(column -> stamps.parse(row.text(column))
                                .hasDate()))
                .toList();
        // Columns named "Meter 1" to "Meter 24" are series, as the rows' own times show, and a row of readings is no
        // header.
        boolean timed = days.stream()
                        .limit(SCANNED)
                        .flatMap(row -> row.texts().stream().limit(leading))
                        .map(stamps::parse)
                        .filter(Stamp::hasTime)
                        .map(Stamp::seconds)
                        .distinct()
                        .count()
                > 2;
        if (timed
                || header.texts().stream().limit(leading).anyMatch(text -> stamps.parse(text)
                        .hasDate())
                || IntStream.range(0, leading).anyMatch(column -> HeaderWords.plain(header.text(column))
                        .matches("hour( ending)?|he|hr"))) {
            return Optional.empty();
        }
        Stamp day = FrameFinder.dayOf(preamble, stamps);
        if (sets.getFirst().counted()
                && !day.hasDate()
                && days.stream()
                        .limit(SCANNED)
                        .flatMap(row -> row.texts().stream().limit(leading))
                        .noneMatch(text -> stamps.parse(text).hasDate() || text.matches("\\d{5}|\\d{8}"))) {
            return Optional.empty();
        }
        List<DayTimes> measured = sets.stream()
                .filter(set -> sets.size() == 1
                        || !HeaderWords.LABEL.in(set.words())
                                && days.stream().limit(SCANNED).anyMatch(row -> set.labels().stream()
                                        .anyMatch(time -> row.looksNumeric(time.column()))))
                .toList();
        if (measured.isEmpty()) {
            return Optional.empty();
        }
        notes.assume("The file has a row for each day and a column for each time"
                + (measured.getFirst().counted() ? ", in their order from midnight." : "."));
        warnOfOtherColumns(header, sets, days, notes);
        String words = measured.getFirst().words();
        boolean several = measured.size() > 1;
        String unit = SeriesUnit.in(words)
                .filter(any -> !several)
                .map(stated -> " [" + stated.written() + "]")
                .orElse("");
        List<String> names = new ArrayList<>(header.texts().subList(0, leading));
        names.replaceAll(name -> name.equalsIgnoreCase(VALUE) ? "Kind" : name);
        names.addAll(several ? List.of("Columns") : List.of());
        names.addAll(List.of("Hour " + (SeriesUnit.in(words).isPresent() ? "" : words), VALUE + unit));
        return Optional.of(new Frame(names, preamble, readings(measured, days, leading, day), true));
    }

    private static List<SheetRow> readings(List<DayTimes> sets, List<SheetRow> days, int leading, Stamp day) {
        Channels.requireWithinLimit((long) days.size()
                * sets.stream().mapToInt(set -> set.labels().size()).sum());
        List<SheetRow> readings = new ArrayList<>();
        Map<String, Integer> seen = new HashMap<>();
        for (DayTimes set : sets) {
            int number = seen.merge(set.words(), 1, Integer::sum);
            Cell name =
                    Cell.of(set.words().isBlank() || number > 1 ? set.words().strip() + " set " + number : set.words());
            // Some publishers fill the repeated hour's column with zeros on every other day.
            Set<DayTimes.Label> padded = set.labels().stream()
                    .filter(time -> time.again()
                            && days.size() > 1
                            && days.stream().allMatch(row -> row.looksNumeric(time.column())))
                    .collect(Collectors.toSet());
            for (SheetRow row : days) {
                for (DayTimes.Label time : set.labels()) {
                    if (!set.isSpare(time)
                            || row.looksNumeric(time.column())
                                    && !(padded.contains(time) && row.number(time.column()) == 0)) {
                        List<Cell> cells = List.of(name, Cell.of(time.text()), row.cell(time.column()));
                        readings.add(reading(row, leading, cells.subList(sets.size() > 1 ? 0 : 1, cells.size()), day));
                    }
                }
            }
        }
        return readings;
    }

    /** Numbers among the times, or under a name for the repeated hour, may be readings. */
    private static void warnOfOtherColumns(SheetRow header, List<DayTimes> sets, List<SheetRow> days, Notes notes) {
        TreeSet<Integer> times = sets.stream()
                .flatMap(set -> set.labels().stream())
                .map(DayTimes.Label::column)
                .collect(Collectors.toCollection(TreeSet::new));
        notes.warnOf(
                IntStream.range(times.first(), header.cells().size())
                        .filter(column -> !times.contains(column)
                                && !HeaderWords.LABEL.in(header.text(column))
                                && (column < times.last() || header.text(column).matches("(?i).*(dst|repeat|extra).*")))
                        .filter(column -> days.stream().anyMatch(row -> Math.abs(row.number(column)) > 0))
                        .mapToObj(column -> Notes.quote(header.text(column)))
                        .toList(),
                "column of numbers names no time and was left out",
                "columns of numbers name no time and were left out");
    }

    private Optional<Frame> columnForEachDay(SheetRow header, Notes notes) {
        List<Integer> days = IntStream.range(1, header.cells().size())
                .filter(column -> !header.looksNumeric(column)
                        && stamps.parse(header.text(column)).hasDate()
                        && stamps.parse(header.text(column)).seconds() <= 0)
                .boxed()
                .toList();
        if (days.size() < 2
                || days.getFirst() > 2
                || days.size() < header.cells().size() - 3
                || header.hasNumber()) {
            return Optional.empty();
        }
        int leading = days.getFirst();
        List<SheetRow> times = rows.stream()
                .skip(header.index() + 1L)
                .filter(row -> DayTimes.label(row, 0, stamps).isPresent()
                        && days.stream().anyMatch(row::looksNumeric))
                .toList();
        if (times.size() < FEWEST_TIMES || times.getFirst().index() > header.index() + 3) {
            return Optional.empty();
        }
        notes.assume("The file has a column for each day and a row for each time.");
        List<SheetRow> readings = days.stream()
                .flatMap(column -> times.stream()
                        .map(row -> reading(
                                row,
                                0,
                                List.of(
                                        Cell.of(DayTimes.label(row, 0, stamps)
                                                .orElseThrow()
                                                .text()),
                                        row.cell(column)),
                                stamps.parse(header.text(column)))))
                .toList();
        return Optional.of(new Frame(
                List.of("Hour " + header.text(leading - 1), VALUE), rows.subList(0, header.index()), readings, true));
    }

    private static SheetRow reading(SheetRow row, int leading, List<Cell> timeAndValue, Stamp day) {
        List<Cell> cells = new ArrayList<>(leading + 2);
        IntStream.range(0, leading).forEach(column -> cells.add(row.cell(column)));
        cells.addAll(timeAndValue);
        return new SheetRow(row.sheet(), row.index(), cells, day, row.stamps());
    }
}
