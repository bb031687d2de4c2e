package org.ratesmith.io.internal.reduction;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ratesmith.io.internal.reduction.DateGrouper.Groups;
import org.ratesmith.io.internal.reduction.MeterStamps.Moment;
import org.ratesmith.model.InputException;

/** The times that occur in a meter file, in order. A file has few, however many meters share them. */
final class MeterTimes {

    private static final int MINUTE = 60;
    private static final int HOUR = 3600;
    private static final int MOST_YEARS = 60;

    private final Optional<ZoneId> zone;
    private final boolean placed;
    private final boolean followsClockChanges;
    private final int[] timeOfPlace;
    private final long[] seconds;
    private final LocalDateTime[] starts;
    private final long interval;
    private final boolean stampedAtEnd;

    /** Takes the moment of each place, and whether those are known to be the starts of their intervals. */
    MeterTimes(SortedMap<Integer, Moment> moments, boolean areStarts, ReadingOptions options, Consumer<String> notes) {
        List<Moment> stamps = List.copyOf(moments.values());
        zone = options.zone();
        placed = stamps.get(0).offset().isPresent();
        interval = MeterCoverage.usualStep(
                stamps.stream()
                        .mapToLong(stamp ->
                                stamp.clock().toEpochSecond(stamp.offset().orElse(ZoneOffset.UTC)))
                        .sorted()
                        .distinct()
                        .toArray(),
                HOUR);
        if (!MeterCoverage.dividesAnHour(interval)) {
            throw new InputException("Its readings are "
                    + BigDecimal.valueOf(interval / (double) MINUTE)
                            .setScale(2, RoundingMode.HALF_UP)
                            .stripTrailingZeros()
                            .toPlainString()
                    + " minutes apart. Give readings that divide an hour evenly, as 5, 15, 30 and 60 minutes do.");
        }
        if (placed
                && zone.isEmpty()
                && stamps.stream().allMatch(stamp -> stamp.offset().equals(Optional.of(ZoneOffset.UTC)))) {
            notes.accept(
                    "The times are in UTC, and so are the hours of the day. Set the time zone to use the meters' own clock.");
        }
        long back = !areStarts && markEnds(stamps, options.get(ReadingOptions.STAMPS), notes) ? interval : 0;
        stampedAtEnd = back > 0;
        List<Moment> started = stamps.stream()
                .map(stamp -> new Moment(stamp.clock().minusSeconds(back), stamp.offset()))
                .toList();
        followsClockChanges =
                zone.isPresent() && (placed || started.stream().noneMatch(stamp -> offsetsAt(stamp.clock()) == 0));
        long[] instants = started.stream().mapToLong(this::instant).toArray();
        seconds = Arrays.stream(instants).sorted().distinct().toArray();
        int[] places = moments.keySet().stream().mapToInt(Integer::intValue).toArray();
        timeOfPlace = new int[moments.lastKey() + 1];
        starts = new LocalDateTime[seconds.length];
        for (int i = 0; i < instants.length; i++) {
            timeOfPlace[places[i]] = Arrays.binarySearch(seconds, instants[i]);
            starts[timeOfPlace[places[i]]] = followsClockChanges
                    ? LocalDateTime.ofInstant(Instant.ofEpochSecond(instants[i]), zone.orElseThrow())
                    : started.get(i).clock();
        }
        if (firstDay().plusYears(MOST_YEARS).isBefore(lastDay())) {
            throw new InputException(
                    "Its readings run from " + firstDay() + " to " + lastDay() + ". Correct the date that is wrong.");
        }
    }

    Optional<ZoneId> zone() {
        return zone;
    }

    LocalDate firstDay() {
        return starts[0].toLocalDate();
    }

    LocalDate lastDay() {
        return starts[count() - 1].toLocalDate();
    }

    private boolean markEnds(List<Moment> stamps, Optional<String> option, Consumer<String> notes) {
        if (option.isPresent()) {
            return option.get().equals("end");
        }
        List<LocalDateTime> clocks = stamps.stream().map(Moment::clock).sorted().toList();
        boolean ends = clocks.get(0).toLocalTime().toSecondOfDay() == interval
                && clocks.get(clocks.size() - 1).toLocalTime().equals(LocalTime.MIDNIGHT);
        // A file in UTC from a zone an hour behind it starts and ends in just the same way.
        if (ends
                && !(placed
                        && zone.isPresent()
                        && clocks.get(0)
                                .toInstant(Collections.min(stamps, Comparator.comparing(Moment::clock))
                                        .offset()
                                        .orElseThrow())
                                .atZone(zone.get())
                                .toLocalTime()
                                .equals(LocalTime.MIDNIGHT))) {
            notes.accept("The times run from " + clocks.get(0).toLocalTime()
                    + " to midnight, so each was taken as the end of its interval.");
            return true;
        }
        return false;
    }

    private long instant(Moment stamp) {
        return followsClockChanges && !placed
                ? stamp.clock().atZone(zone.orElseThrow()).toEpochSecond()
                : stamp.clock().toEpochSecond(stamp.offset().orElse(ZoneOffset.UTC));
    }

    private int offsetsAt(LocalDateTime clock) {
        return zone.map(known -> known.getRules().getValidOffsets(clock).size()).orElse(1);
    }

    boolean isPlaced() {
        return placed || zone.isPresent();
    }

    /** The real hour that holds a time, counted from the file's first. Of a repeated clock hour, it is the earlier. */
    private int hourOf(int time) {
        return (int) ((topOfHour(time) - topOfHour(0)) / HOUR);
    }

    private long topOfHour(int time) {
        return seconds[time] - starts[time].toLocalTime().toSecondOfDay() % HOUR;
    }

    /** Every hour from the first time to the last. Times that ignore the zone's clock changes are in its standard time. */
    List<OffsetDateTime> hours() {
        List<OffsetDateTime> hours = new ArrayList<>();
        int last = count() - 1;
        int time = 0;
        for (int hour = 0; hour < hourOf(last) + occurrences(last); hour++) {
            while (time < last && hourOf(time + 1) <= hour) {
                time++;
            }
            Instant instant = Instant.ofEpochSecond(topOfHour(0) + (long) hour * HOUR);
            OffsetDateTime written = instant.atOffset(
                    ZoneOffset.ofTotalSeconds((int) (starts[time].toEpochSecond(ZoneOffset.UTC) - seconds[time])));
            hours.add(zone.map(known -> followsClockChanges
                            ? OffsetDateTime.ofInstant(instant, known)
                            : written.withOffsetSameLocal(
                                    known.getRules().getStandardOffset(Instant.ofEpochSecond(seconds[0]))))
                    .orElse(written));
        }
        return hours;
    }

    private int count() {
        return seconds.length;
    }

    /** Whether a clock change would pass for a gap and a duplicate. */
    boolean areBareClockTimes() {
        return !placed && zone.isEmpty();
    }

    LocalDateTime start(int time) {
        return starts[time];
    }

    /** How many readings a meter should have with this time: two in the hour that the autumn clock change repeats. */
    private int occurrences(int time) {
        return followsClockChanges && !placed ? offsetsAt(starts[time]) : 1;
    }

    /** Negative when the grouping leaves the date out. */
    private int cell(LocalDateTime start, Groups groups) {
        int day = (int) ChronoUnit.DAYS.between(firstDay(), start.toLocalDate());
        int group = day < 0 || day >= groups.ofDay().length ? -1 : groups.ofDay()[day];
        return group < 0 ? -1 : group * TimeIndex.CLOCK_HOURS + start.getHour();
    }

    TimeIndex index(Groups groups) {
        int[] all = IntStream.range(0, count()).toArray();
        return new TimeIndex(
                timeOfPlace,
                seconds,
                interval,
                stampedAtEnd,
                Arrays.stream(all).map(this::occurrences).toArray(),
                Arrays.stream(all).map(this::hourOf).toArray(),
                hours().stream()
                        .mapToInt(hour -> cell(hour.toLocalDateTime(), groups))
                        .toArray(),
                groups.count());
    }

    int[] groupsOfReadDays(Groups groups) {
        Set<LocalDate> read = dates().collect(Collectors.toSet());
        return IntStream.range(0, groups.ofDay().length)
                .map(day -> read.contains(firstDay().plusDays(day))
                        ? Math.max(-1, groups.ofDay()[day])
                        : ReductionWriter.NO_READINGS)
                .toArray();
    }

    int[] skippedHours(Groups groups) {
        int[] skipped = new int[groups.count() * TimeIndex.CLOCK_HOURS];
        if (followsClockChanges) {
            dates().flatMap(date -> IntStream.range(0, TimeIndex.CLOCK_HOURS).mapToObj(hour -> date.atTime(hour, 0)))
                    .filter(clock -> offsetsAt(clock) == 0)
                    .mapToInt(clock -> cell(clock, groups))
                    .filter(cell -> cell >= 0)
                    .forEach(cell -> skipped[cell]++);
        }
        return skipped;
    }

    private Stream<LocalDate> dates() {
        return Stream.of(starts).map(LocalDateTime::toLocalDate).distinct();
    }

    LocalDateTime firstGap(MeterCoverage coverage) {
        return switch (coverage.gapAfter()) {
            case MeterCoverage.GAP_AT_START -> starts[0];
            case MeterCoverage.GAP_IN_REPEAT ->
                starts[
                        IntStream.range(0, count())
                                .filter(time -> occurrences(time) > 1)
                                .findFirst()
                                .orElse(0)].truncatedTo(ChronoUnit.HOURS);
            default -> starts[coverage.gapAfter()].plusMinutes(coverage.intervalMinutes());
        };
    }
}
