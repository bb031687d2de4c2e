package org.ratesmith.optimization.internal.search;

import org.ratesmith.model.result.Status;

/**
 * How far a search goes.
 *
 * @param gap it stops once the gap is this small
 * @param work it stops after about this much work, sooner once optimal, and later when that is near or the gap is wide
 * @param breakTies whether it then looks for the equally good choice nearest today's tariff
 * @param workOnceOptimal with no gap given, how long it tries to close the last 0.01%
 */
public record Target(double gap, double work, boolean breakTies, double workOnceOptimal) {
    /** In place of a gap: close it fully if that is quick, and otherwise settle for optimal. */
    public static final double ANY_GAP = -1;

    private static final double WORK_ONCE_OPTIMAL = 0.45 * Budget.SECOND;
    private static final double BRIEF_WORK_ONCE_OPTIMAL = 0.003 * Budget.SECOND;
    public static final double WIDE_GAP = 0.005;

    private static final double WORK_WHILE_WIDE = 3.5;
    private static final double NEARLY_OPTIMAL_GAP = 0.0003;
    private static final double WORK_WHILE_NEARLY_OPTIMAL = 2.5;
    private static final double WORK_WITHOUT_TARIFF = 7;

    public Target(double gap, double work, boolean breakTies) {
        this(gap, work, breakTies, WORK_ONCE_OPTIMAL);
    }

    /** For one solve among many, where the last 0.01% would take most of the time. */
    public Target brief() {
        return new Target(gap, work, breakTies, BRIEF_WORK_ONCE_OPTIMAL);
    }

    public Target within(double mostWork) {
        return new Target(gap, Math.min(work, mostWork), breakTies, workOnceOptimal);
    }

    public double workAt(double gapNow) {
        if (!Double.isFinite(gapNow)) {
            return WORK_WITHOUT_TARIFF * work;
        }
        if (gap < 0 && gapNow <= Status.OPTIMAL_GAP) {
            return Math.min(work, workOnceOptimal);
        }
        return work
                * (gapNow <= NEARLY_OPTIMAL_GAP ? WORK_WHILE_NEARLY_OPTIMAL : gapNow <= WIDE_GAP ? 1 : WORK_WHILE_WIDE);
    }
}
