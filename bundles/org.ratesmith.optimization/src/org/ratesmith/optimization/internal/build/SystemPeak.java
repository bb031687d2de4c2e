package org.ratesmith.optimization.internal.build;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import org.ratesmith.optimization.internal.build.RealHours.Hour;
import org.ratesmith.optimization.internal.program.Group;
import org.ratesmith.optimization.internal.program.Row;

/**
 * Ties a program's peak variable to the highest system load, which is {@code lowest + span × variable}. Where many hours
 * could be the highest, it starts with one for each slot, and an hour gets its row once a tariff makes it the peak.
 */
final class SystemPeak {
    private static final int FEW_HOURS = 250;
    private static final int ROWS_ADDED_AT_ONCE = 24;

    private final RealHours hours;
    private final boolean rewarded;
    private final Set<Hour> withRows = new LinkedHashSet<>();

    /** Takes whether a higher peak could pay, so that the variable must also equal some hour's load. */
    SystemPeak(RealHours hours, boolean rewarded) {
        this.hours = hours;
        this.rewarded = rewarded;
        Set<Integer> slots = new HashSet<>();
        hours.candidates().stream()
                .filter(hour -> rewarded || hours.candidates().size() <= FEW_HOURS || slots.add(hour.slot()))
                .forEach(withRows::add);
    }

    double lowest() {
        return hours.lowest();
    }

    double span() {
        return hours.highest() - hours.lowest();
    }

    boolean expectsMoreRows() {
        return withRows.size() < hours.candidates().size();
    }

    /** Holds the variable at or above the load of every hour that has a row. */
    void addTo(ProgramDraft draft) {
        if (span() == 0) {
            return;
        }
        List<SortedMap<Integer, double[]>> loads =
                withRows.stream().map(hours::terms).toList();
        double[] levels =
                withRows.stream().mapToDouble(hour -> lowest() - hour.added()).toArray();
        for (int hour = 0; hour < loads.size(); hour++) {
            draft.addExact(Row.of(loads.get(hour), -span(), Double.NEGATIVE_INFINITY, levels[hour], false));
        }
        if (rewarded) {
            int peakHour = draft.add(Group.auxiliary(loads.size()));
            for (int hour = 0; hour < loads.size(); hour++) {
                double[] mins = new double[loads.size()];
                Arrays.fill(mins, Double.NEGATIVE_INFINITY);
                double[] maxes = Arrays.stream(mins).map(min -> -min).toArray();
                mins[hour] = levels[hour];
                draft.addSwitched(loads.get(hour), -span(), peakHour, mins, maxes);
            }
        }
    }

    /** Returns whether the choice's peak has a row, and gives rows to the hours above all that do. */
    boolean accept(int[] choice) {
        double seen = hours.peak(withRows, choice);
        List<Hour> higher = hours.candidates().stream()
                .filter(hour -> hours.load(hour, choice) > seen)
                .sorted(Comparator.comparingDouble(hour -> -hours.load(hour, choice)))
                .limit(ROWS_ADDED_AT_ONCE)
                .toList();
        withRows.addAll(higher);
        return higher.isEmpty();
    }
}
