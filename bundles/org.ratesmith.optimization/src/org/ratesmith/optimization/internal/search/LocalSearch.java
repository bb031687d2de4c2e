package org.ratesmith.optimization.internal.search;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.ratesmith.optimization.internal.program.Program;
import org.ratesmith.optimization.internal.program.Row;

/** Mends and improves a choice one group at a time. Broken rows carry a penalty that grows until none is left. */
final class LocalSearch {
    /** A firmness under which no move breaks a row. */
    static final double FIRM = 1e9;

    private static final int MOST_PASSES = 40;
    private static final double PENALTY_GROWTH = 2;

    private final Program program;
    private final Row[] rows;
    private final int[][][] rowsByGroup;
    private final int[] peakRows;
    private final Budget budget;
    private final double span;
    private final double tolerance;
    private final double[][] lows;
    private final double[][] highs;
    private final double[] activities;
    private final double[] penalties;

    LocalSearch(Program program, Budget budget) {
        this.program = program;
        this.budget = budget;
        rows = program.rows().toArray(new Row[0]);
        rowsByGroup = program.rowsByGroup();
        peakRows = IntStream.range(0, rows.length)
                .filter(row -> rows[row].peak() != 0)
                .toArray();
        span = Math.max(program.ceiling() - program.floor(), 1e-6);
        tolerance = program.tieTolerance();
        lows = extremes(Row::lowest);
        highs = extremes(Row::highest);
        activities = new double[rows.length];
        penalties = new double[rows.length];
    }

    private double[][] extremes(ToDoubleFunction<double[]> extreme) {
        return Arrays.stream(rows)
                .map(row -> Arrays.stream(row.terms()).mapToDouble(extreme).toArray())
                .toArray(double[][]::new);
    }

    /**
     * Changes the choice in place. It may still break rows afterwards.
     *
     * @param firmness the first penalty for breaking a row, as a multiple of its price, or else of the objective's span
     */
    void improve(int[] choice, int[][] allowed, double firmness, ToDoubleFunction<Row> priceOf) {
        Arrays.setAll(activities, row -> rows[row].activity(choice));
        Arrays.setAll(
                penalties,
                row -> firmness * (priceOf.applyAsDouble(rows[row]) > 0 ? priceOf.applyAsDouble(rows[row]) : span));
        for (int pass = 0; pass < MOST_PASSES && !budget.interrupted(); pass++) {
            boolean moved = false;
            for (int group = 0; group < choice.length; group++) {
                moved |= allowed[group].length > 1 && move(group, allowed[group], choice);
            }
            boolean broken = false;
            double peak = peak();
            for (int row = 0; row < rows.length; row++) {
                if (rows[row].excess(activities[row] + rows[row].peak() * peak) > 0) {
                    penalties[row] *= moved ? PENALTY_GROWTH : PENALTY_GROWTH * PENALTY_GROWTH;
                    broken = true;
                }
            }
            if (!moved && !broken) {
                return;
            }
        }
    }

    private boolean move(int group, int[] allowed, int[] choice) {
        int[][] places = rowsByGroup[group];
        int from = choice[group];
        int[] options = Options.with(allowed, from);
        double[] merits = program.groups().get(group).gains().clone();
        shift(places, from, -1);
        for (int[] place : places) {
            if (rows[place[0]].peak() == 0) {
                penalize(place[0], place[1], options, merits);
            }
        }
        if (peakRows.length > 0) {
            weighPeak(places, options, merits);
        }
        int best = from;
        for (int option : options) {
            best = merits[option] > merits[best] + tolerance ? option : best;
        }
        shift(places, best, 1);
        budget.spend(3L * merits.length + 15L * places.length);
        choice[group] = best;
        return best != from;
    }

    private void shift(int[][] places, int option, int sign) {
        for (int[] place : places) {
            activities[place[0]] += sign * rows[place[0]].terms()[place[1]][option];
        }
    }

    /** Most rows have room for every option of a group, and are passed over. */
    private void penalize(int index, int place, int[] options, double[] merits) {
        Row row = rows[index];
        double others = activities[index];
        if (row.excess(others + lows[index][place]) > 0 || row.excess(others + highs[index][place]) > 0) {
            double[] terms = row.terms()[place];
            for (int option : options) {
                merits[option] -= penalties[index] * row.excess(others + terms[option]);
            }
            budget.spend(3L * options.length);
        }
    }

    private void weighPeak(int[][] places, int[] options, double[] merits) {
        double[] others = activities.clone();
        for (int option : options) {
            for (int[] place : places) {
                activities[place[0]] = others[place[0]] + rows[place[0]].terms()[place[1]][option];
            }
            double peak = peak();
            for (int row : peakRows) {
                merits[option] -= penalties[row] * rows[row].excess(activities[row] + rows[row].peak() * peak);
            }
            merits[option] += program.peakGain() * peak;
        }
        System.arraycopy(others, 0, activities, 0, others.length);
        budget.spend(options.length * (3L * places.length + 8L * peakRows.length));
    }

    private double peak() {
        double peak = 0;
        for (int row : peakRows) {
            double least = rows[row].leastPeak(activities[row]);
            peak = least > peak ? least : peak;
        }
        return Math.min(1, peak);
    }
}
