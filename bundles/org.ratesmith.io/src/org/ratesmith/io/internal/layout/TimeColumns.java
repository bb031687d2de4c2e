package org.ratesmith.io.internal.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.ratesmith.io.internal.series.HeaderWords;
import org.ratesmith.io.internal.stamp.Stamp;
import org.ratesmith.io.internal.stamp.StampParser;
import org.ratesmith.model.series.SeriesOptions;

/** Finds the columns that say when each row is, and reads a row's stamp from them. */
final class TimeColumns {

    private static final Pattern YES = Pattern.compile("(?i)y|yes|true");

    private final Frame frame;
    private final Set<Integer> used = new HashSet<>();
    private final Optional<StampColumn> time;
    private final Optional<StampColumn> end;
    private final Optional<StampColumn> local;
    private final Optional<HourNumbers> hours;
    private final Function<SheetRow, Stamp> date;
    private final int zoneColumn;
    private final int repeatColumn;
    private int dateColumn = -1;
    private int afterDate;

    TimeColumns(Frame frame, SeriesOptions options) {
        this.frame = frame;
        List<StampColumn> all = IntStream.range(0, frame.columns())
                .mapToObj(column -> StampColumn.of(frame, column))
                .flatMap(Optional::stream)
                .toList();
        all.forEach(column -> used.add(column.index()));
        List<StampColumn> clocks = all.stream()
                .filter(column -> column.timed() || frame.rows().size() == 1)
                .toList();
        List<StampColumn> even = all.size() < 2
                ? clocks
                : clocks.stream().filter(column -> column.stepsEvenly(frame)).toList();
        // With no even stamps, numbered hours beside a plain date come before a stamp that wanders.
        boolean numbered = even.isEmpty()
                && all.stream().anyMatch(column -> column.dated() && !column.timed())
                && HourNumbers.find(frame, used, -1, options).isPresent();
        List<StampColumn> changing = varied(preferOwn(even.isEmpty() && !numbered ? clocks : even));
        List<StampColumn> whole = changing.stream().filter(StampColumn::dated).toList();
        List<StampColumn> timed = whole.isEmpty() ? changing : whole;
        time = timed.stream()
                .min(Comparator.comparing(StampColumn::isEnd).thenComparing(column -> !column.isUniversal()));
        end = time.filter(start -> !start.isEnd()).flatMap(start -> timed.stream()
                .filter(other -> other.isEnd() && other.isUniversal() == start.isUniversal())
                .findFirst());
        local = time.filter(StampColumn::isUniversal).flatMap(main -> timed.stream()
                .filter(other -> other != main
                        && other.dated()
                        && !HeaderWords.UTC.in(other.header())
                        && !end.equals(Optional.of(other))
                        && (other.isEnd() == main.isEnd() || !HeaderWords.START.in(other.header()) && !other.isEnd()))
                .findFirst());
        Optional<StampColumn> dates = whole.isEmpty()
                ? varied(preferOwn(dateColumns(all))).stream()
                        .min(Comparator.comparing(StampColumn::timed).thenComparing(StampColumn::isEnd))
                : time;
        dates.ifPresent(column -> {
            dateColumn = column.index();
            afterDate = column.index() + 1;
        });
        date = dates.map(StampColumn::reader).orElseGet(this::dateFromParts);
        hours = time.isPresent() ? Optional.empty() : HourNumbers.find(frame, used, afterDate, options);
        hours.ifPresent(found -> used.addAll(List.of(found.column(), found.part())));
        zoneColumn =
                claim(column -> HeaderWords.plain(frame.header().get(column)).matches(".*(time ?zone|tz).*")
                        && frame.mostly(column, row -> StampParser.offsetOf(row.text(column))
                                .isPresent()));
        repeatColumn = claim(column -> HeaderWords.REPEAT.in(frame.header().get(column)));
    }

    /** Plain dates, or where there are none, dates with a time. */
    private static List<StampColumn> dateColumns(List<StampColumn> all) {
        List<StampColumn> dated = all.stream().filter(StampColumn::dated).toList();
        List<StampColumn> plain = dated.stream()
                .filter(column -> !column.timed()
                        && (column.variety() > 1
                                || dated.stream().allMatch(other -> other == column || other.isIssued())))
                .toList();
        return plain.isEmpty() ? dated : plain;
    }

    /** Without those that say when a row was made, unless there are no others. */
    private static List<StampColumn> preferOwn(List<StampColumn> columns) {
        return columns.stream().allMatch(StampColumn::isIssued)
                ? columns
                : columns.stream().filter(column -> !column.isIssued()).toList();
    }

    /** Those that change from row to row about as much as any does. */
    private static List<StampColumn> varied(List<StampColumn> all) {
        long most = all.stream().mapToLong(StampColumn::variety).max().orElse(0);
        return all.stream().filter(column -> 3 * column.variety() >= 2 * most).toList();
    }

    private int claim(IntPredicate test) {
        int found = IntStream.range(0, frame.columns())
                .filter(column -> !used.contains(column) && test.test(column))
                .findFirst()
                .orElse(-1);
        used.add(found);
        return found;
    }

    private boolean holds(int column, int lowest, int highest) {
        return frame.mostly(
                column,
                row -> row.number(column) >= lowest && row.number(column) <= highest && row.number(column) % 1 == 0);
    }

    private int claimPart(HeaderWords name, boolean unnamedHere, int place, int lowest, int highest) {
        return claim(column -> (unnamedHere
                        ? column == place
                        : name.in(frame.header().get(column))
                                && !HeaderWords.plain(frame.header().get(column))
                                        .contains("week"))
                && holds(column, lowest, highest));
    }

    private Function<SheetRow, Stamp> dateFromParts() {
        boolean unnamed = frame.columns() > 4
                && frame.header().stream().allMatch(String::isEmpty)
                && holds(0, 1900, 2200)
                && holds(1, 1, 12)
                && holds(2, 1, 31);
        int month = claimPart(HeaderWords.MONTH, unnamed, 1, 1, 12);
        int day = month < 0 ? -1 : claimPart(HeaderWords.DAY, unnamed, 2, 1, 31);
        if (day < 0) {
            return SheetRow::day;
        }
        int year = claimPart(HeaderWords.YEAR, unnamed, 0, 1900, 2200);
        afterDate = Math.max(year, Math.max(month, day)) + 1;
        return row -> Stamp.date(
                year < 0 ? Stamp.ABSENT : (int) row.number(year), (int) row.number(month), (int) row.number(day));
    }

    boolean hasTimes() {
        return time.isPresent() || hours.isPresent();
    }

    boolean hasDates() {
        return dateColumn >= 0 || afterDate > 0;
    }

    boolean uses(int column) {
        return used.contains(column);
    }

    Optional<HourNumbers> hours() {
        return hours;
    }

    String header() {
        return time.map(StampColumn::header)
                .orElseGet(() -> frame.header().get(hours.orElseThrow().column()));
    }

    /** What the file itself says about whether its stamps end their intervals. */
    Optional<Boolean> statedEnd() {
        if (end.isPresent() || time.filter(StampColumn::ranged).isPresent()) {
            return Optional.of(false);
        }
        if (hours.filter(numbers -> numbers.step() > 0).isPresent()) {
            return Optional.of(hours.get().marksEnd());
        }
        boolean ends = HeaderWords.END.in(header());
        return ends == HeaderWords.START.in(header()) ? Optional.empty() : Optional.of(ends);
    }

    /** The same moment on the local clock, where the file gives that beside UTC. */
    Stamp localStamp(SheetRow row) {
        return local.map(column -> column.read(row)).orElse(Stamp.NONE);
    }

    Stamp endStamp(SheetRow row) {
        return end.map(column -> column.read(row)).orElse(Stamp.NONE);
    }

    /** A date as the file spells it, with its header, which may give the pattern. */
    String dateText(SheetRow row) {
        return dateColumn < 0
                ? frame.preambleText()
                : row.text(dateColumn)
                        + (frame.header().get(dateColumn).matches("(?i).*(dd.mm|mm.dd).*")
                                ? " " + frame.header().get(dateColumn)
                                : "");
    }

    /** Each row's stamp. A date that is written once stands for the rows under it. */
    List<Stamp> stamps() {
        List<Stamp> stamps = new ArrayList<>(frame.rows().size());
        boolean together = time.filter(StampColumn::dated).isPresent();
        boolean flagsRepeats =
                repeatColumn >= 0 && frame.header().get(repeatColumn).matches("(?i).*(repeat|flag).*");
        Stamp day = Stamp.NONE;
        for (SheetRow row : frame.rows()) {
            Stamp clock = time.isPresent()
                    ? time.get().read(row)
                    : hours.orElseThrow().read(row);
            if (together) {
                day = clock.hasDate() || !clock.hasTime() ? clock : day;
                // A spreadsheet drops the time of midnight.
                clock = clock.hasDate() && !clock.hasTime() ? clock.at(0, false) : clock;
            } else if (dateColumn < 0 || !row.cell(dateColumn).isEmpty()) {
                day = date.apply(row);
            }
            Stamp stamp = day.at(clock);
            if (stamp.hasTime() && endStamp(row).hasTime()) {
                stamp = stamp.until(endStamp(row));
            }
            if (flagsRepeats && YES.matcher(row.text(repeatColumn)).matches()) {
                stamp = stamp.at(stamp.seconds(), true);
            }
            stamps.add(
                    zoneColumn < 0
                            ? stamp
                            : stamp.withOffset(
                                    StampParser.offsetOf(row.text(zoneColumn)).orElse(stamp.offset())));
        }
        return stamps;
    }
}
