package org.ratesmith.io.internal.reduction;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * One series of a meter that gives running totals.
 *
 * @param amounts by series and time
 * @param seconds by time and series, for the second pass of the hour that autumn repeats
 */
record RunningRegister(TimeIndex times, double[][] amounts, Map<Integer, double[]> seconds, int series) {
    private static final int LEAST_READINGS = 12;
    private static final int LEAD = 50;
    private static final int READINGS_TO_A_FALL = 1000;
    private static final int LONGEST_DIP = 3;
    private static final long HOUR = 3600;
    private static final long LONGEST_SPREAD = 7 * 24 * HOUR;

    /** A register falls only when it rolls over or is replaced. */
    static boolean seldomFalls(double[] readings) {
        double last = Double.NaN;
        int count = 0;
        int falls = 0;
        for (double reading : readings) {
            if (!Double.isNaN(reading)) {
                falls += reading < last ? 1 : 0;
                if (reading < last && reading > last / 2 || falls > 2 + ++count / READINGS_TO_A_FALL) {
                    return false;
                }
                last = reading;
            }
        }
        return true;
    }

    /** It also mostly rises, and starts far above what it usually gains from one reading to the next. */
    static boolean runs(double[] readings) {
        if (!seldomFalls(readings)) {
            return false;
        }
        double[] known = Arrays.stream(readings)
                .filter(reading -> !Double.isNaN(reading))
                .toArray();
        double[] rises = IntStream.range(1, known.length)
                .mapToDouble(i -> known[i] - known[i - 1])
                .filter(rise -> rise > 0)
                .sorted()
                .toArray();
        return known.length >= LEAST_READINGS
                && 3 * rises.length > known.length
                && known[0] > LEAD * rises[rises.length / 2];
    }

    /** Puts each interval's rise in place of the totals. */
    void difference() {
        NavigableMap<Long, Double> totals = new TreeMap<>();
        for (int time = 0; time < times.seconds().length; time++) {
            totals.put(times.seconds()[time], amounts[series][time]);
        }
        seconds.forEach((time, second) -> {
            totals.put(times.seconds()[time] + HOUR, second[series]);
            second[series] = Double.NaN;
        });
        totals.values().removeIf(total -> total.isNaN());
        Arrays.fill(amounts[series], Double.NaN);
        long[] at = totals.keySet().stream().mapToLong(Long::longValue).toArray();
        double[] total =
                totals.values().stream().mapToDouble(Double::doubleValue).toArray();
        long step = MeterCoverage.usualStep(at, times.interval());
        for (int from = 0, to; from + 1 < at.length; from = to) {
            double before = total[from];
            to = IntStream.range(from + 1, Math.min(at.length, from + 2 + LONGEST_DIP))
                    .filter(next -> total[next] >= before)
                    .findFirst()
                    .orElse(from + 1);
            if (total[to] >= before && at[to] - at[from] <= LONGEST_SPREAD) {
                // In decimal, so that two large readings leave no binary noise.
                spread(
                        at[from],
                        at[to],
                        step,
                        BigDecimal.valueOf(total[to])
                                .subtract(BigDecimal.valueOf(before))
                                .doubleValue());
            }
        }
    }

    /** Only over the times that the table has, since no other can hold a reading. */
    private void spread(long from, long to, long step, double rise) {
        long shift = times.stampedAtEnd() ? step : 0;
        List<DoubleConsumer> places = LongStream.iterate(from, start -> start < to, start -> start + step)
                .mapToObj(start -> place(start + shift))
                .flatMap(Optional::stream)
                .toList();
        places.forEach(place -> place.accept(rise / places.size()));
    }

    private Optional<DoubleConsumer> place(long second) {
        int time = Arrays.binarySearch(times.seconds(), second);
        if (time >= 0) {
            return Optional.of(kwh -> amounts[series][time] = kwh);
        }
        return Optional.ofNullable(seconds.get(Arrays.binarySearch(times.seconds(), second - HOUR)))
                .map(repeated -> kwh -> repeated[series] = kwh);
    }
}
