package org.ratesmith.io.internal.layout;

import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.ratesmith.io.internal.series.ClockChanges;
import org.ratesmith.io.internal.series.Notes;
import org.ratesmith.io.internal.series.Reading;

/** Some markets count a day's periods from midnight, so that a clock change gives hours 1 to 23 or 1 to 25. */
final class CountedDays {
    private CountedDays() {}

    /** Moves the times of such days from the count to the clock, and drops periods that the day does not have. */
    static void toClockTimes(
            List<SheetRow> rows, List<Reading> times, HourNumbers hours, Optional<ZoneId> zone, Notes notes) {
        int lead = hours.marksEnd() ? hours.step() : 0;
        Map<Long, List<Integer>> days = new LinkedHashMap<>();
        for (int i = 0; i < rows.size(); i++) {
            days.computeIfAbsent(times.get(i).clock() - hours.read(rows.get(i)).seconds(), key -> new ArrayList<>())
                    .add(i);
        }
        List<String> surplus = new ArrayList<>();
        Set<Integer> dropped = new TreeSet<>(Comparator.reverseOrder());
        days.forEach((midnight, all) -> {
            List<Integer> filled = all.stream()
                    .filter(i -> IntStream.range(
                                    hours.column() + 1, rows.get(i).cells().size())
                            .anyMatch(rows.get(i)::looksNumeric))
                    .toList();
            long span = filled.stream()
                    .mapToLong(i -> times.get(i).clock() - lead - midnight + hours.step())
                    .max()
                    .orElse(0);
            boolean forward = span == Reading.DAY - Reading.HOUR && (long) filled.size() * hours.step() == span;
            LocalDate date = LocalDate.ofEpochDay(Math.floorDiv(midnight, Reading.DAY));
            Optional<ZoneOffsetTransition> change =
                    forward || span > Reading.DAY ? ClockChanges.on(date, forward, zone) : Optional.empty();
            for (int i : all) {
                Reading time = times.get(i);
                long start = time.clock() - lead;
                long changesAt = change.map(at -> at.getDateTimeBefore().toEpochSecond(ZoneOffset.UTC))
                        .orElse(Long.MAX_VALUE);
                long shift = start < changesAt
                        ? 0
                        : change.orElseThrow().getDuration().toSeconds();
                if (start + shift >= midnight + Reading.DAY) {
                    dropped.add(i);
                    if (filled.contains(i)) {
                        surplus.add(rows.get(i).place());
                    }
                } else if (shift != 0) {
                    times.set(
                            i,
                            new Reading(
                                    time.clock() + shift,
                                    time.offset(),
                                    start + shift < changesAt,
                                    Double.NaN,
                                    time.place()));
                }
            }
            change.ifPresent(any -> notes.assume("The periods of " + date
                    + " are counted from midnight through a clock change, and were moved to the clock."));
        });
        notes.warnOf(
                surplus,
                "period lies past the end of a day with no clock change, and was left out",
                "periods lie past the end of a day with no clock change, and were left out");
        for (int index : dropped) {
            rows.remove(index);
            times.remove(index);
        }
    }
}
