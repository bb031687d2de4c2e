package org.ratesmith.model.series;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.ratesmith.model.InputException;
import org.ratesmith.model.Values;
import org.ratesmith.model.time.RealYear;

/**
 * Immutable readings of one length, in order of time. A gap is simply absent: nothing is filled in.
 *
 * <p>Every reading has the clock time at which it starts. In a {@linkplain #isPlaced() placed} series it also has its
 * offset from UTC. In any other, the hour that the autumn clock change repeats may hold two readings with one start.
 */
public final class IntervalSeries {
    private static final int MINUTE = 60;

    private final String name;
    private final Measure measure;
    private final Optional<Role> role;
    private final String unit;
    private final int intervalMinutes;
    private final boolean placed;
    private final long[] seconds;
    private final int[] offsets;
    private final double[] values;
    private final int blankAtEnds;

    private IntervalSeries(Builder from) {
        name = from.name;
        measure = from.measure;
        role = from.role;
        unit = from.unit;
        intervalMinutes = from.intervalMinutes;
        placed = from.placed;
        seconds = Arrays.copyOf(from.seconds, from.size);
        offsets = Arrays.copyOf(from.offsets, from.size);
        values = Arrays.copyOf(from.values, from.size);
        blankAtEnds = from.blankAtEnds;
    }

    /** Starts a series whose unit is {@code kWh}, a currency for each kWh such as {@code $/kWh}, or the file's own. */
    public static Builder builder(String name, Measure measure, String unit, int intervalMinutes) {
        return new Builder(name, measure, unit, intervalMinutes);
    }

    /** What its file calls it. */
    public String name() {
        return name;
    }

    /** What its values measure. */
    public Measure measure() {
        return measure;
    }

    /**
     * Empty unless it measures energy or export.
     *
     * @since 1.1
     */
    public Optional<Role> role() {
        return role;
    }

    /** The unit of its values. */
    public String unit() {
        return unit;
    }

    /** The length of each reading. */
    public int intervalMinutes() {
        return intervalMinutes;
    }

    /** Whether its readings are known instants, and not just clock times. */
    public boolean isPlaced() {
        return placed;
    }

    /** The number of readings. */
    public int size() {
        return values.length;
    }

    /** The local clock time at which a reading starts. */
    public LocalDateTime start(int reading) {
        return LocalDateTime.ofEpochSecond(seconds[reading] + offsets[reading], 0, ZoneOffset.UTC);
    }

    /** When a reading starts. A series that is not placed gives its clock time as if that were UTC. */
    public Instant instant(int reading) {
        return Instant.ofEpochSecond(seconds[reading]);
    }

    /** The value of a reading, counted from 0. */
    public double value(int reading) {
        return values[reading];
    }

    /** The plain sum of its values. */
    public double total() {
        return Arrays.stream(values).sum();
    }

    /** NaN when there are no readings. */
    public double mean() {
        return total() / size();
    }

    /**
     * Each hour's kWh, or its mean price, on a year's clock. NaN where there is no reading.
     *
     * @since 1.1
     */
    public Values byHourOf(RealYear year) {
        double[] sums = new double[year.hours()];
        int[] counts = new int[sums.length];
        for (int reading = 0; reading < size(); reading++) {
            int hour = year.hourOf(
                    isPlaced()
                            ? instant(reading)
                            : start(reading).atZone(year.zone()).toInstant());
            if (hour >= 0) {
                sums[hour] += value(reading);
                counts[hour]++;
            }
        }
        double perHour =
                measure() == Measure.PRICE ? 1 : (double) Duration.ofHours(1).toMinutes() / intervalMinutes();
        return Values.generate(sums.length, hour -> perHour * sums[hour] / counts[hour]);
    }

    /** Intervals with no reading, from the clock time at which the first of them starts. */
    public record Gap(LocalDateTime start, int intervals) {}

    /** The gaps between the first reading and the last. In clock time, the hour skipped in spring is one. */
    public List<Gap> gaps() {
        List<Gap> gaps = new ArrayList<>();
        for (int i = 1; i < size(); i++) {
            int absent = (int) ((seconds[i] - seconds[i - 1]) / MINUTE / intervalMinutes - 1);
            if (absent > 0) {
                gaps.add(new Gap(start(i - 1).plusMinutes(intervalMinutes), absent));
            }
        }
        return gaps;
    }

    /**
     * How many intervals of the file's span have no reading. In clock time, an hour that spring skips is not counted when
     * autumn repeats one.
     */
    public int missing() {
        long repeated = IntStream.range(1, size())
                .filter(i -> seconds[i] == seconds[i - 1])
                .count();
        List<Gap> gaps = gaps();
        int skipped = gaps.stream()
                .filter(gap -> gap.intervals() * intervalMinutes == MINUTE
                        && gap.start().getHour() <= 3)
                .mapToInt(Gap::intervals)
                .sum();
        return blankAtEnds + gaps.stream().mapToInt(Gap::intervals).sum() - (int) Math.min(repeated, skipped);
    }

    /** The same instants on the clock of another zone. A series that is not placed keeps its clock times. */
    public IntervalSeries inZone(ZoneId zone) {
        if (!placed) {
            return this;
        }
        Builder local = emptyCopy();
        for (int i = 0; i < size(); i++) {
            local.add(OffsetDateTime.ofInstant(instant(i), zone), values[i]);
        }
        return local.build();
    }

    /**
     * The same readings of energy in a role, which also settles whether they measure export.
     *
     * @since 1.1
     */
    public IntervalSeries as(Role other) {
        Builder copy = builder(name, other == Role.EXPORT ? Measure.EXPORT : Measure.ENERGY, unit, intervalMinutes)
                .blankAtEnds(blankAtEnds);
        copy.role = Optional.of(other);
        return copiedTo(copy, 1);
    }

    /**
     * The same readings with the other sign.
     *
     * @since 1.1
     */
    public IntervalSeries negated() {
        return copiedTo(emptyCopy(), -1);
    }

    /**
     * The same times with other values, one for each reading.
     *
     * @since 1.1
     */
    public IntervalSeries withValues(double[] others) {
        Builder copy = emptyCopy();
        for (int i = 0; i < size(); i++) {
            copy.add(placed, seconds[i], offsets[i], others[i]);
        }
        return copy.build();
    }

    /**
     * A copy of its values.
     *
     * @since 1.1
     */
    public double[] values() {
        return values.clone();
    }

    private Builder emptyCopy() {
        Builder copy = builder(name, measure, unit, intervalMinutes).blankAtEnds(blankAtEnds);
        copy.role = role;
        return copy;
    }

    private IntervalSeries copiedTo(Builder copy, int sign) {
        for (int i = 0; i < size(); i++) {
            copy.add(placed, seconds[i], offsets[i], sign * values[i] + 0.0);
        }
        return copy.build();
    }

    /**
     * Adds up series of energy, in the role of the first. The sum has a reading wherever any part has one, and shorter readings are
     * joined to fit the longest.
     *
     * @throws InputException if only some of them are {@linkplain #isPlaced() placed}
     * @since 1.1
     */
    public static IntervalSeries sum(String name, List<IntervalSeries> parts) {
        IntervalSeries first = parts.getFirst();
        if (parts.stream().anyMatch(part -> part.placed != first.placed)) {
            throw new InputException("The series of \"" + name
                    + "\" cannot be added, since only some have a time zone. Give the zone of the others.");
        }
        int minutes = IntStream.rangeClosed(1, MINUTE)
                .filter(length -> parts.stream().allMatch(part -> length % part.intervalMinutes == 0))
                .findFirst()
                .orElseThrow();
        record Start(long second, boolean again, int offset) {}
        Map<Start, Double> sums =
                new TreeMap<>(Comparator.comparingLong(Start::second).thenComparing(Start::again));
        for (IntervalSeries part : parts) {
            for (int i = 0; i < part.size(); i++) {
                long late = part.intervalMinutes == minutes
                        ? 0
                        : Math.floorMod(part.seconds[i] + part.offsets[i], minutes * MINUTE);
                sums.merge(
                        new Start(
                                part.seconds[i] - late,
                                i > 0 && part.seconds[i] == part.seconds[i - 1],
                                part.offsets[i]),
                        part.values[i],
                        Double::sum);
            }
        }
        Builder sum = builder(name, first.measure, first.unit, minutes);
        sum.role = first.role;
        sums.forEach((start, value) -> sum.add(first.placed, start.second(), start.offset(), value));
        return sum.build();
    }

    @Override
    public String toString() {
        return name + ": " + size() + " readings of " + intervalMinutes + " minutes, in " + unit;
    }

    /** Collects readings in order of time, either all with an offset or all without. */
    public static final class Builder {
        private final String name;
        private final Measure measure;
        private final String unit;
        private final int intervalMinutes;
        private Optional<Role> role;
        private long[] seconds = new long[16];
        private int[] offsets = new int[16];
        private double[] values = new double[16];
        private int size;
        private boolean placed;
        private int blankAtEnds;

        private Builder(String name, Measure measure, String unit, int intervalMinutes) {
            if (intervalMinutes < 1 || MINUTE % intervalMinutes != 0) {
                throw new InputException("\"" + name + "\" has readings of " + intervalMinutes
                        + " minutes. Readings must divide an hour evenly, as 5, 15, 30 and 60 minutes do.");
            }
            this.name = name;
            this.measure = measure;
            role = switch (measure) {
                case ENERGY -> Optional.of(Role.USE);
                case EXPORT -> Optional.of(Role.EXPORT);
                case PRICE, OTHER -> Optional.empty();
            };
            this.unit = unit;
            this.intervalMinutes = intervalMinutes;
        }

        /** Adds a reading that starts at a clock time with no known offset. */
        public Builder add(LocalDateTime start, double value) {
            return add(false, start.toEpochSecond(ZoneOffset.UTC), 0, value);
        }

        /** Adds a reading that starts at a known instant. */
        public Builder add(OffsetDateTime start, double value) {
            return add(true, start.toEpochSecond(), start.getOffset().getTotalSeconds(), value);
        }

        private Builder add(boolean withOffset, long second, int offset, double value) {
            if (!Double.isFinite(value) || size > 0 && (withOffset != placed || second < seconds[size - 1])) {
                throw new IllegalArgumentException("Reading " + (size + 1) + " of \"" + name
                        + "\" is not a number, is out of order, or has another kind of stamp than the first");
            }
            if (size == values.length) {
                seconds = Arrays.copyOf(seconds, 2 * size);
                offsets = Arrays.copyOf(offsets, 2 * size);
                values = Arrays.copyOf(values, 2 * size);
            }
            placed = withOffset;
            seconds[size] = second;
            offsets[size] = offset;
            values[size++] = value;
            return this;
        }

        /** Counts intervals before the first reading or after the last that the file lists with no value. */
        public Builder blankAtEnds(int intervals) {
            blankAtEnds = intervals;
            return this;
        }

        /** The series of the readings added so far. */
        public IntervalSeries build() {
            return new IntervalSeries(this);
        }
    }
}
