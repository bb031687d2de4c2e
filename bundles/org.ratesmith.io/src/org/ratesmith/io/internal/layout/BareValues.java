package org.ratesmith.io.internal.layout;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.ratesmith.io.internal.series.Notes;
import org.ratesmith.io.internal.series.Reading;
import org.ratesmith.io.internal.stamp.DateRules;
import org.ratesmith.io.internal.stamp.Stamp;
import org.ratesmith.model.series.SeriesOptions;
import org.ratesmith.model.series.SeriesQuestion;
import org.ratesmith.model.series.SeriesSetting;
import org.ratesmith.model.time.TypicalDay;

/** Gives times to values that have none, from how many there are. */
final class BareValues {
    private static final List<Integer> MINUTES = List.of(60, 30, 15, 10, 5);
    private static final int LEAP_DAY = 59;

    private BareValues() {}

    /** The day on which readings with no date start. */
    static LocalDate firstDay(SeriesOptions options, Notes notes) {
        return options.firstDay().orElseGet(() -> {
            notes.warn("The file gives no dates, so its readings start on 1 January. Set the day with "
                    + SeriesSetting.FIRST_DAY.mention() + ".");
            return LocalDate.of(DateRules.year(false, options, notes), 1, 1);
        });
    }

    private static Optional<Integer> minutesOfYear(int count) {
        return MINUTES.stream()
                .filter(minutes -> count * minutes == 365 * 24 * 60 || count * minutes == 366 * 24 * 60)
                .findFirst();
    }

    /** Whether so many values are a day or a year. */
    static boolean isWhole(int count) {
        return count == TypicalDay.CLOCK_HOURS || minutesOfYear(count).isPresent();
    }

    /** A blank line among the values is a missing one, unless the values fill a day or a year without it. */
    static Timing timing(Frame frame, SeriesOptions options, Notes notes) {
        List<SheetRow> rows = frame.rows();
        if (!isWhole(rows.size())) {
            rows = withBlanks(rows.subList(
                    0,
                    1
                            + IntStream.range(0, rows.size())
                                    .filter(i -> frame.rows().get(i).hasNumber())
                                    .max()
                                    .orElse(0)));
        }
        int count = rows.size();
        OptionalInt told = options.integer(SeriesOptions.INTERVAL);
        int minutes = told.isPresent()
                ? told.getAsInt()
                : minutesOfYear(count)
                        .or(() -> Optional.of(60).filter(hour -> count >= 23 && count <= 25))
                        .orElseThrow(() -> new SeriesQuestion(
                                "The file has " + count
                                        + " values and no dates or times that Ratesmith can read. That is not a whole year, so the length of a reading is not known.",
                                SeriesOptions.INTERVAL,
                                List.of("5", "15", "30", "60")));
        long days = (long) count * minutes / (24 * 60);
        boolean year = options.firstDay().isEmpty() && minutesOfYear(count).equals(Optional.of(minutes));
        LocalDate first =
                year ? LocalDate.of(DateRules.year(days == 366, options, notes), 1, 1) : firstDay(options, notes);
        notes.assume("The " + count + " values have no stamps, and were read as one for every " + minutes
                + " minutes from the start of " + first + ".");
        long skipFrom = year && days == 365 && first.isLeapYear() ? (long) LEAP_DAY * Reading.DAY : Long.MAX_VALUE;
        ZonedDateTime start = first.atStartOfDay(options.zone().orElse(ZoneOffset.UTC));
        List<Reading> times = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            long elapsed = (long) i * minutes * Reading.MINUTE;
            ZonedDateTime time = start.plusSeconds(elapsed + (elapsed >= skipFrom ? Reading.DAY : 0));
            times.add(new Reading(
                    time.toLocalDateTime().toEpochSecond(ZoneOffset.UTC),
                    options.zone().isPresent() ? time.getOffset().getTotalSeconds() : Reading.NO_OFFSET,
                    false,
                    Double.NaN,
                    rows.get(i)::place));
        }
        return new Timing(rows, times, false, OptionalInt.of(minutes), Optional.empty());
    }

    private static List<SheetRow> withBlanks(List<SheetRow> rows) {
        List<SheetRow> all = new ArrayList<>();
        for (SheetRow row : rows) {
            while (!all.isEmpty()
                    && all.getLast().sheet().equals(row.sheet())
                    && all.getLast().index() + 1 < row.index()) {
                all.add(new SheetRow(row.sheet(), all.getLast().index() + 1, List.of(), Stamp.NONE, row.stamps()));
            }
            all.add(row);
        }
        return all;
    }
}
