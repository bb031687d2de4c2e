package org.ratesmith.optimization.internal.search;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.ratesmith.optimization.internal.program.Row;

/**
 * Groups that share one row with one bound, as the classes in an hour share its equity limit, or a class's hours its
 * consumption limit. The row's shadow price gives every option a loss, and the search for the best choice needs only the
 * options whose loss is small.
 */
final class KnapsackBlock implements ProgramBlock {

    /** With more groups, a depth-first search drowns in small variations of its first choice, so a sweep goes before it. */
    private static final int FEW_GROUPS = 6;
    /** The sweep takes only the options that lose less than this share of what the greedy choice loses. */
    private static final double SWEPT_LOSS = 1.0 / 16;

    /** A search that is cut short proves nothing of what the price grid loses, so it goes to the end wherever that is within reach. */
    private static final int STEPS_AMONG_FEW = 100_000;

    private static final int STEPS_AMONG_MANY = 3000;

    private final int[] groups;
    private final double[][] weights;
    private final int[][] byWeight;
    private final int[][] lastAllowed;
    private final int[][] lastByWeight;
    private final double capacity;
    private final Budget budget;

    /** For each group, the options that no lighter one is worth as much as, from the lightest. */
    private final int[][] fronts;

    private final int[] frontSizes;
    private final int[][] hulls;
    private final int[] hullSizes;
    private final boolean[] marked;
    private final double[] tops;
    private final Shortlist[] shortlists;
    private final int[] greedy;
    private double shadowPrice;
    private double relaxed;

    KnapsackBlock(Row row, Budget budget) {
        this.budget = budget;
        double sign = Double.isFinite(row.max()) ? 1 : -1;
        capacity = (sign > 0 ? row.max() : -row.min()) + Row.NOISE / 2;
        int[] heaviestFirst = IntStream.range(0, row.groups().length)
                .boxed()
                .sorted(Comparator.comparingDouble(place -> -Row.highest(row.terms()[place])))
                .mapToInt(Integer::intValue)
                .toArray();
        groups = Arrays.stream(heaviestFirst).map(place -> row.groups()[place]).toArray();
        weights = Arrays.stream(heaviestFirst)
                .mapToObj(place -> Arrays.stream(row.terms()[place])
                        .map(term -> sign * term)
                        .toArray())
                .toArray(double[][]::new);
        byWeight = Arrays.stream(weights).map(Options::inRisingOrder).toArray(int[][]::new);
        lastAllowed = new int[groups.length][0];
        lastByWeight = new int[groups.length][0];
        fronts = Arrays.stream(weights).map(each -> new int[each.length]).toArray(int[][]::new);
        hulls = Arrays.stream(fronts).map(int[]::clone).toArray(int[][]::new);
        marked = new boolean
                [Arrays.stream(weights).mapToInt(each -> each.length).max().orElse(0)];
        frontSizes = new int[groups.length];
        hullSizes = new int[groups.length];
        tops = new double[groups.length];
        shortlists =
                Arrays.stream(weights).map(each -> new Shortlist(each.length)).toArray(Shortlist[]::new);
        greedy = new int[groups.length];
    }

    @Override
    public int[] groups() {
        return groups;
    }

    @Override
    public double price(int[][] allowed, double[][] values, int[] choice) {
        double lightest = 0;
        for (int i = groups.length - 1; i >= 0; i--) {
            findFront(i, allowed[groups[i]], values[groups[i]]);
            lightest += weights[i][fronts[i][0]];
        }
        if (lightest > capacity) {
            return Double.NEGATIVE_INFINITY;
        }
        double room = relax(values, capacity - lightest);
        double provenLoss = shadowPrice * room > 0 ? improve(shadowPrice * room, values) : 0;
        for (int i = 0; i < groups.length; i++) {
            choice[groups[i]] = shortlists[i].picked();
        }
        return relaxed - provenLoss;
    }

    @Override
    public void narrow(int[][] allowed, double[][] values, double least) {
        for (int i = 0; i < groups.length; i++) {
            int member = i;
            allowed[groups[i]] =
                    Options.keep(allowed[groups[i]], option -> relaxed - loss(member, option, values) >= least);
        }
    }

    private void findFront(int member, int[] allowed, double[] values) {
        int[] front = fronts[member];
        int[] hull = hulls[member];
        int size = 0;
        int corners = 0;
        for (int option : lightestFirst(member, allowed)) {
            if (size == 0 || values[option] > values[front[size - 1]]) {
                front[size++] = option;
                while (corners > 1 && !bends(weights[member], values, hull[corners - 2], hull[corners - 1], option)) {
                    corners--;
                }
                hull[corners++] = option;
            }
        }
        frontSizes[member] = size;
        hullSizes[member] = corners;
        budget.spend(2L * allowed.length + 10L * size + 20);
    }

    /** A node is priced many times, and shares most of its sets of options with the node before. */
    private int[] lightestFirst(int member, int[] allowed) {
        if (allowed != lastAllowed[member]) {
            for (int option : allowed) {
                marked[option] = true;
            }
            lastAllowed[member] = allowed;
            lastByWeight[member] = Options.keep(byWeight[member], option -> marked[option]);
            Arrays.fill(marked, false);
            budget.spend(3L * byWeight[member].length);
        }
        return lastByWeight[member];
    }

    private static boolean bends(double[] weight, double[] value, int left, int middle, int right) {
        return (value[middle] - value[left]) * (weight[right] - weight[middle])
                > (value[right] - value[middle]) * (weight[middle] - weight[left]);
    }

    /** Climbs the hulls by the steepest step while it fits, and returns the room left. The next step gives the shadow price. */
    private double relax(double[][] values, double spare) {
        int[] reached = new int[groups.length];
        double[] slopes = new double[groups.length];
        Arrays.setAll(slopes, i -> slope(i, 0, values));
        double room = spare;
        shadowPrice = 0;
        while (true) {
            int steepest = 0;
            for (int i = 1; i < slopes.length; i++) {
                steepest = slopes[i] > slopes[steepest] ? i : steepest;
            }
            budget.spend(2L * slopes.length + 10);
            if (slopes[steepest] == 0) {
                break;
            }
            double extra = weights[steepest][hulls[steepest][reached[steepest] + 1]]
                    - weights[steepest][hulls[steepest][reached[steepest]]];
            if (extra > room) {
                shadowPrice = slopes[steepest];
                break;
            }
            room -= extra;
            slopes[steepest] = slope(steepest, ++reached[steepest], values);
        }
        relaxed = shadowPrice * capacity;
        for (int i = 0; i < groups.length; i++) {
            greedy[i] = hulls[i][reached[i]];
            shortlists[i].pick(greedy[i]);
            tops[i] = values[groups[i]][greedy[i]] - shadowPrice * weights[i][greedy[i]];
            relaxed += tops[i];
        }
        return room;
    }

    private double slope(int member, int corner, double[][] values) {
        if (corner + 1 >= hullSizes[member]) {
            return 0;
        }
        int from = hulls[member][corner];
        int to = hulls[member][corner + 1];
        return (values[groups[member]][to] - values[groups[member]][from])
                / (weights[member][to] - weights[member][from]);
    }

    /** Improves on the greedy choice, and returns a loss that no choice is below. */
    private double improve(double greedyLoss, double[][] values) {
        double known = greedyLoss;
        if (groups.length > FEW_GROUPS) {
            listBelow(SWEPT_LOSS * known, values);
            known = new Packing(shortlists, capacity, shadowPrice, known, budget).sweep();
        }
        listBelow(known, values);
        return new Packing(shortlists, capacity, shadowPrice, known, budget)
                .search(groups.length > FEW_GROUPS ? STEPS_AMONG_MANY : STEPS_AMONG_FEW);
    }

    private void listBelow(double ceiling, double[][] values) {
        for (int i = 0; i < groups.length; i++) {
            shortlists[i].restart(weights[i][greedy[i]]);
            for (int k = 0; k < frontSizes[i]; k++) {
                int option = fronts[i][k];
                double loss = loss(i, option, values);
                if (option == greedy[i] || loss < ceiling) {
                    shortlists[i].add(option, weights[i][option], loss);
                }
            }
        }
    }

    private double loss(int member, int option, double[][] values) {
        return tops[member] - values[groups[member]][option] + shadowPrice * weights[member][option];
    }
}
