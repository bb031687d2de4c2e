package org.ratesmith.io.internal.reduction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ratesmith.io.internal.reduction.MeterSeries.Flow;

/** One meter's readings by time and series, with duplicates resolved. It is cleared and filled again for each meter. */
final class MeterReadings {

    private final TimeIndex times;
    private final List<MeterSeries> series;
    private final double[][] amounts;
    private final SortedMap<Integer, List<Double>> repeated = new TreeMap<>();

    /** For a time that holds two readings, the second of each series. */
    private final Map<Integer, double[]> seconds = new HashMap<>();

    private long duplicates;
    private long conflicts;
    private double largest;

    MeterReadings(TimeIndex times, List<MeterSeries> series) {
        this.times = times;
        this.series = series;
        amounts = new double[series.size()][times.seconds().length];
    }

    void clear() {
        Stream.of(amounts).forEach(each -> Arrays.fill(each, Double.NaN));
        repeated.clear();
        seconds.clear();
        duplicates = 0;
        conflicts = 0;
        largest = 0;
    }

    void add(int time, int inSeries, double amount) {
        double earlier = amounts[inSeries][time];
        if (Double.isNaN(earlier)) {
            amounts[inSeries][time] = amount;
        } else {
            repeated.computeIfAbsent(time * series.size() + inSeries, unused -> new ArrayList<>(List.of(earlier)))
                    .add(amount);
        }
        if (Math.abs(amount) > largest) {
            largest = Math.abs(amount);
        }
    }

    /** Readings beyond those that a time should have give way to the mean. They are sorted, since they come in any order. */
    void resolve() {
        Map<Integer, Integer> extra = new HashMap<>();
        Set<Integer> disagreeing = new HashSet<>();
        repeated.forEach((at, all) -> {
            int time = at / series.size();
            int inSeries = at % series.size();
            int wanted = times.occurrences()[time];
            Collections.sort(all);
            double mean =
                    all.stream().mapToDouble(Double::doubleValue).average().orElseThrow();
            amounts[inSeries][time] = all.size() > wanted ? mean : all.get(0);
            if (wanted > 1) {
                seconds.computeIfAbsent(time, unused -> new double[series.size()])[inSeries] =
                        all.size() > wanted ? mean : all.get(1);
            }
            if (series.get(inSeries).flow() != Flow.UNUSED) {
                extra.merge(time, all.size() - wanted, Math::max);
                if (all.stream().map(amount -> amount + 0.0).distinct().count() > wanted) {
                    disagreeing.add(time);
                }
            }
        });
        duplicates = extra.values().stream().mapToLong(Integer::longValue).sum();
        conflicts = disagreeing.size();
    }

    /** The times at which it has a reading of use or of exports. */
    int[] times() {
        double[][] counting = IntStream.range(0, series.size())
                .filter(each ->
                        series.get(each).flow() == Flow.USE || series.get(each).flow() == Flow.EXPORT)
                .mapToObj(each -> amounts[each])
                .toArray(double[][]::new);
        int[] own = new int[times.seconds().length];
        int count = 0;
        for (int time = 0; time < own.length; time++) {
            for (double[] each : counting) {
                if (!Double.isNaN(each[time])) {
                    own[count++] = time;
                    break;
                }
            }
        }
        return Arrays.copyOf(own, count);
    }

    /** By series and time; NaN where there is none. */
    double[][] amounts() {
        return amounts;
    }

    /** By series, where the repeated autumn hour gives a time a second reading. */
    Optional<double[]> second(int time) {
        return Optional.ofNullable(seconds.get(time));
    }

    long duplicates() {
        return duplicates;
    }

    long conflicts() {
        return conflicts;
    }

    double largest() {
        return largest;
    }

    /** Where a series is a running register, turns it and those that stand still beside it into their rises. Gives whether one was. */
    boolean differenceRegisters() {
        if (IntStream.range(0, series.size())
                .noneMatch(each -> series.get(each).flow() != Flow.UNUSED && RunningRegister.runs(amounts[each]))) {
            return false;
        }
        for (int each = 0; each < series.size(); each++) {
            if (RunningRegister.seldomFalls(amounts[each])) {
                new RunningRegister(times, amounts, seconds, each).difference();
            }
        }
        return true;
    }
}
