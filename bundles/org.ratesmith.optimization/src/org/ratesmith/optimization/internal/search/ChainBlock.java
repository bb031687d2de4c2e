package org.ratesmith.optimization.internal.search;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ratesmith.optimization.internal.program.Program;
import org.ratesmith.optimization.internal.program.Row;

/** Groups in a line or a ring, with rows only between neighbours, as a price step makes of a class's hours. */
final class ChainBlock implements ProgramBlock {
    private final int[] groups;
    /** For each group and each of its options, the options of the group before that may go with it. */
    private final int[][][] partners;

    private final boolean ring;
    private final double[][] totals;
    private final int[][] previous;
    private final Budget budget;

    /** The rows at a place lie between that group and the one before it; those at place 0 close the ring. */
    ChainBlock(Program program, int[] groups, List<List<Row>> links, Budget budget) {
        this.groups = groups.clone();
        this.budget = budget;
        ring = !links.getFirst().isEmpty();
        partners = new int[groups.length][][];
        totals = new double[groups.length][];
        previous = new int[groups.length][];
        for (int place = 0; place < groups.length; place++) {
            int group = groups[place];
            int[] before = IntStream.range(
                            0,
                            program.groups()
                                    .get(groups[Math.floorMod(place - 1, groups.length)])
                                    .size())
                    .toArray();
            List<Row> rows = links.get(place);
            totals[place] = new double[program.groups().get(group).size()];
            previous[place] = new int[totals[place].length];
            partners[place] = IntStream.range(0, totals[place].length)
                    .mapToObj(option -> Options.keep(before, other -> agree(rows, group, option, other)))
                    .toArray(int[][]::new);
        }
    }

    private static boolean agree(List<Row> rows, int group, int option, int other) {
        for (Row row : rows) {
            int own = row.groups()[0] == group ? 0 : 1;
            if (row.excess(row.terms()[own][option] + row.terms()[1 - own][other]) > 0) {
                return false;
            }
        }
        return true;
    }

    @Override
    public int[] groups() {
        return groups;
    }

    @Override
    public double price(int[][] allowed, double[][] values, int[] choice) {
        return search(allowed[groups[0]], Double.NEGATIVE_INFINITY, allowed, values, choice);
    }

    /** Walks the line from some starts. When its best walk does not close the ring, tries each half of the starts. */
    private double search(int[] starts, double toBeat, int[][] allowed, double[][] values, int[] choice) {
        walk(starts, allowed, values);
        int last = groups.length - 1;
        int end = -1;
        Window closing = new Window(totals[last]);
        for (int start : starts) {
            int[] ends = partners[0][start];
            int candidate = ends.length == 0 ? -1 : closing.best(ends);
            end = candidate >= 0 && (end < 0 || totals[last][candidate] > totals[last][end]) ? candidate : end;
        }
        if (end < 0 || totals[last][end] <= toBeat) {
            return toBeat;
        }
        int[] picked = new int[groups.length];
        picked[last] = end;
        for (int place = last; place > 0; place--) {
            picked[place - 1] = previous[place][picked[place]];
        }
        if (ring && !Options.contains(partners[0][picked[0]], end)) {
            int half = starts.length / 2;
            double lower = search(Arrays.copyOf(starts, half), toBeat, allowed, values, choice);
            return search(Arrays.copyOfRange(starts, half, starts.length), lower, allowed, values, choice);
        }
        for (int place = 0; place <= last; place++) {
            choice[groups[place]] = picked[place];
        }
        return totals[last][end];
    }

    private void walk(int[] starts, int[][] allowed, double[][] values) {
        Arrays.fill(totals[0], Double.NEGATIVE_INFINITY);
        for (int start : starts) {
            totals[0][start] = values[groups[0]][start];
        }
        for (int place = 1; place < groups.length; place++) {
            Arrays.fill(totals[place], Double.NEGATIVE_INFINITY);
            Window window = new Window(totals[place - 1]);
            for (int option : allowed[groups[place]]) {
                if (partners[place][option].length > 0) {
                    previous[place][option] = window.best(partners[place][option]);
                    totals[place][option] = totals[place - 1][previous[place][option]] + values[groups[place]][option];
                }
            }
            budget.spend(2 * window.steps + 10L * allowed[groups[place]].length + totals[place].length);
        }
    }

    /** A price's partners are mostly a run of prices that slides upwards with it, so most of each run was just looked at. */
    private static final class Window {
        private final double[] totals;
        /** The options seen so far that no later one beats, in order. */
        private final int[] leaders;

        private int head;
        private int tail;
        private int from;
        private int end;
        private long steps;

        Window(double[] totals) {
            this.totals = totals;
            leaders = new int[totals.length];
        }

        int best(int[] options) {
            int first = options[0];
            int last = options[options.length - 1];
            if (last - first >= options.length || first < from || last + 1 < end) {
                steps += options.length;
                return Options.best(options, totals);
            }
            from = first;
            for (end = Math.max(end, first); end <= last; end++) {
                while (tail > head && totals[leaders[tail - 1]] < totals[end]) {
                    tail--;
                }
                leaders[tail++] = end;
                steps += 3;
            }
            while (leaders[head] < first) {
                head++;
            }
            return leaders[head];
        }
    }
}
