package org.ratesmith.io.internal.layout;

import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ratesmith.io.internal.series.HeaderWords;
import org.ratesmith.io.internal.series.Notes;
import org.ratesmith.io.internal.series.Reading;
import org.ratesmith.io.internal.stamp.DateRules;
import org.ratesmith.io.internal.stamp.Stamp;
import org.ratesmith.model.series.SeriesOptions;
import org.ratesmith.model.series.SeriesSetting;

/** Works out when the rows of one meter or market point are, from their stamps and their order. */
final class RowTimes {
    private static final int LATE = 23 * Reading.HOUR;

    private final Frame frame;
    private final TimeColumns columns;
    private final SeriesOptions options;
    private final Notes notes;
    private final List<Stamp> stamps;
    private final DateRules dates;
    private final Optional<Boolean> statedEnd;
    private final Optional<ZoneId> zone;

    /** A register that runs for part of each day cannot show this by itself. */
    private final boolean tableEndsDays;

    RowTimes(Frame frame, TimeColumns columns, SeriesOptions options, Notes notes) {
        this.frame = frame;
        this.columns = columns;
        this.options = options;
        this.notes = notes;
        List<Stamp> written = columns.stamps();
        if (written.stream().noneMatch(Stamp::hasDate)) {
            LocalDate day = BareValues.firstDay(options, notes);
            written = written.stream()
                    .map(Stamp.date(day.getYear(), day.getMonthValue(), day.getDayOfMonth())::at)
                    .toList();
        }
        stamps = written;
        if (!columns.hasDates() && frame.rows().getFirst().day().hasDate()) {
            notes.assume("The rows have no date of their own, so each takes the date that stands above it.");
        }
        dates = new DateRules(
                Stream.concat(stamps.stream(), frame.rows().stream().map(columns::localStamp))
                        .toList(),
                columns.dateText(frame.rows().getFirst()),
                options,
                notes);
        String preamble = HeaderWords.plain(frame.preambleText());
        statedEnd = columns.statedEnd().or(() -> Optional.of(true)
                .filter(yes -> preamble.matches(".*((hour|interval|period)s? ending|courbe de charge).*")));
        zone = NamedZone.of(columns.header(), frame)
                .filter(any -> stamps.stream().anyMatch(stamp -> stamp.offset() == Reading.NO_OFFSET))
                .flatMap(named -> named.zone(
                        options.zone(),
                        stamps.stream()
                                .flatMap(stamp -> dates.dateOf(stamp, 0).stream())
                                .collect(Collectors.groupingBy(day -> day, Collectors.counting())),
                        notes));
        tableEndsDays = stamps.stream().anyMatch(stamp -> stamp.seconds() == Reading.DAY)
                || closeAtMidnight(stamps.stream()
                        .flatMapToLong(stamp -> dates.dateOf(stamp, 0).stream().mapToLong(day -> clock(day, stamp)))
                        .distinct()
                        .sorted()
                        .toArray());
    }

    List<Stamp> stamps() {
        return stamps;
    }

    /** Takes the indexes of the rows, in the file's order. */
    Timing of(List<Integer> indexes) {
        List<SheetRow> rows = new ArrayList<>();
        List<Reading> times = new ArrayList<>();
        List<String> unreadable = new ArrayList<>();
        List<String> wrongEnds = new ArrayList<>();
        Map<Integer, Integer> lengths = new HashMap<>();
        boolean endsDays = false;
        int yearsOn = 0;
        long lastDayOpened = Long.MIN_VALUE;
        for (int index : indexes) {
            SheetRow row = frame.rows().get(index);
            Stamp stamp = stamps.get(index);
            Optional<LocalDate> day = dates.dateOf(stamp, yearsOn).filter(any -> stamp.hasTime());
            if (day.isEmpty()) {
                unreadable.add(row.place() + " " + Notes.quote(row.line()));
                continue;
            }
            long previous =
                    times.isEmpty() ? Long.MIN_VALUE / 2 : times.getLast().clock();
            if (stamp.year() == Stamp.ABSENT && previous - clock(day.get(), stamp) > 360L * Reading.DAY) {
                day = Optional.of(dates.dateOf(stamp, ++yearsOn).orElse(day.get()));
            }
            long clock = clock(day.get(), stamp);
            // Some loggers close each day with a 00:00 that still bears the day's own date.
            if (stamp.seconds() == 0
                    && previous - clock >= LATE
                    && previous - clock < Reading.DAY
                    && lastDayOpened != clock) {
                clock += Reading.DAY;
                endsDays = true;
                notes.assume(
                        "A 00:00 that follows 23:00 or later on the same date is the midnight that ends that day.");
            } else if (stamp.seconds() == 0) {
                lastDayOpened = clock;
            }
            endsDays |= stamp.seconds() == Reading.DAY;
            if (stamp.length() > 0) {
                lengths.merge((stamp.length() + 4 * Reading.MINUTE) / (5 * Reading.MINUTE) * 5, 1, Integer::sum);
            }
            if (endsWrongly(row, clock)) {
                wrongEnds.add(row.place());
            }
            rows.add(row);
            times.add(onLocalClock(new Reading(clock, stamp.offset(), stamp.repeat(), Double.NaN, row::place), row));
        }
        notes.warnOf(
                unreadable,
                "row has an unreadable date or time and was left out",
                "rows have an unreadable date or time and were left out");
        notes.warnOf(
                wrongEnds,
                "row has an end that does not fit its start, and its start was used",
                "rows have an end that does not fit their start, and their start was used");
        if (2
                        * IntStream.range(1, times.size())
                                .filter(i ->
                                        times.get(i).clock() < times.get(i - 1).clock())
                                .count()
                > times.size()) {
            Collections.reverse(rows);
            Collections.reverse(times);
        }
        Optional<HourNumbers> counted = columns.hours().filter(hours -> hours.step() > 0 && hours.part() < 0);
        counted.ifPresent(hours -> CountedDays.toClockTimes(rows, times, hours, zone.or(options::zone), notes));
        OptionalInt minutes = counted.map(hours -> hours.step() / Reading.MINUTE)
                .or(() -> lengths.entrySet().stream()
                        .max(Map.Entry.comparingByValue())
                        .map(Map.Entry::getKey))
                .map(OptionalInt::of)
                .orElse(OptionalInt.empty());
        return new Timing(rows, times, stampsEnd(times, endsDays), minutes, zone);
    }

    private static long clock(LocalDate day, Stamp stamp) {
        return day.toEpochDay() * Reading.DAY + Math.max(0, stamp.seconds());
    }

    private boolean endsWrongly(SheetRow row, long start) {
        Stamp end = columns.endStamp(row);
        return end.year() != Stamp.ABSENT
                && dates.dateOf(end, 0)
                        .filter(day -> Math.abs(clock(day, end) - start) > 2 * Reading.HOUR)
                        .isPresent();
    }

    /** A local stamp beside a universal one shows the offset, and so the clock that tariffs run on. */
    private Reading onLocalClock(Reading reading, SheetRow row) {
        Stamp local = columns.localStamp(row);
        Optional<LocalDate> day = dates.dateOf(local, 0);
        long ahead = day.map(date -> clock(date, local) - reading.second()).orElse(1L);
        if (ahead % (15 * Reading.MINUTE) != 0
                || Math.abs(ahead) > 14 * Reading.HOUR
                || !reading.isPlaced() && !zone.equals(Optional.of(ZoneOffset.UTC))) {
            return reading;
        }
        return new Reading(reading.second() + ahead, (int) ahead, false, Double.NaN, reading.place());
    }

    private static boolean closeAtMidnight(long[] clocks) {
        return clocks.length > 2
                && Math.floorMod(clocks[0], Reading.DAY) == clocks[1] - clocks[0]
                && Math.floorMod(clocks[clocks.length - 1], Reading.DAY) == 0;
    }

    private boolean stampsEnd(List<Reading> times, boolean endsDays) {
        Optional<Boolean> told = options.text(SeriesOptions.STAMPS).map(which -> which.equals("end"));
        if (told.isPresent()) {
            return told.get();
        }
        if (statedEnd.isPresent()) {
            notes.assume("Stamps mark the " + (statedEnd.get() ? "end" : "start")
                    + " of each interval, as the file's headers or numbering show.");
            return statedEnd.get();
        }
        long[] clocks = times.stream().mapToLong(Reading::clock).sorted().toArray();

        boolean lastMinutes = clocks.length > 2
                && Arrays.stream(clocks)
                        .allMatch(clock -> Math.floorMod(clock, 5 * Reading.MINUTE) >= 4 * Reading.MINUTE);
        boolean ends = endsDays || tableEndsDays || closeAtMidnight(clocks) || lastMinutes;
        notes.assume(
                ends
                        ? "Stamps mark the end of each interval, since the days close at midnight and do not open at it. Change it with "
                                + SeriesSetting.STAMPS.mention() + "."
                        : "Stamps were taken to mark the start of each interval. Change it with "
                                + SeriesSetting.STAMPS.mention() + ".");
        return ends;
    }
}
