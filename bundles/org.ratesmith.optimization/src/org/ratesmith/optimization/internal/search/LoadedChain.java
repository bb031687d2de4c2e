package org.ratesmith.optimization.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.ratesmith.optimization.internal.program.Program;
import org.ratesmith.optimization.internal.program.Row;

/**
 * A chain that also keeps one row over its groups, as a class under a price step keeps its consumption limit. Pricing that
 * row out would mix a low path with a high one, which no single path comes near, so the block branches on its own. Its
 * branches last from one pricing to the next, since the values change little.
 */
final class LoadedChain implements ProgramBlock {
    /** Of the span of the block's values: how near its bound must come to its best path. */
    private static final double TOLERANCE = 1e-4;

    private static final int MOST_SPLITS = 60;

    /** Every branch is priced every time, so beyond this many the block starts afresh. */
    private static final int MOST_BRANCHES = 400;

    /** A branch's bound need not be settled more finely than this share of its distance from the best path. */
    private static final double SETTLED = 0.05;

    private static final int MOST_SHADOW_STEPS = 8;
    private static final double FIRST_SHADOW_STEP = 1.05;

    /** An option for each of the block's groups. */
    private record Path(int[] options, double value, double weight) {}

    /** The paths whose options lie between two in each group. */
    private static final class Branch {
        private final int[] lowest;
        private final int[] highest;
        private double shadowPrice;
        private double bound;
        private int[][] allowed = {};
        private Optional<Path> heavy = Optional.empty();
        private Optional<Path> light = Optional.empty();
        private boolean settled;

        Branch(int[] lowest, int[] highest, double shadowPrice) {
            this.lowest = lowest;
            this.highest = highest;
            this.shadowPrice = shadowPrice;
        }
    }

    private final ChainBlock chain;
    private final int[] groups;
    private final double[][] weights;
    private final double capacity;
    private final Budget budget;
    private final double[][] charged;
    private final int[] walked;
    private final List<Branch> branches = new ArrayList<>();
    private double[][] values = {};
    private Optional<Path> best = Optional.empty();

    /** The row has one bound, and no group outside the chain. */
    LoadedChain(Program program, ChainBlock chain, Row row, Budget budget) {
        this.chain = chain;
        this.budget = budget;
        groups = chain.groups();
        double sign = Double.isFinite(row.max()) ? 1 : -1;
        capacity = (sign > 0 ? row.max() : -row.min()) + Row.NOISE / 2;
        charged = new double[program.groups().size()][];
        walked = new int[charged.length];
        weights = new double[groups.length][];
        for (int place = 0; place < groups.length; place++) {
            charged[groups[place]] =
                    new double[program.groups().get(groups[place]).size()];
            int inRow = Arrays.binarySearch(row.groups(), groups[place]);
            weights[place] = Arrays.stream(inRow < 0 ? charged[groups[place]] : row.terms()[inRow])
                    .map(term -> sign * term)
                    .toArray();
        }
    }

    @Override
    public int[] groups() {
        return groups;
    }

    @Override
    public double price(int[][] allowed, double[][] optionValues, int[] choice) {
        values = optionValues;
        if (branches.isEmpty() || branches.size() > MOST_BRANCHES) {
            branches.clear();
            branches.add(new Branch(
                    new int[groups.length],
                    Arrays.stream(weights).mapToInt(each -> each.length - 1).toArray(),
                    0));
        }
        best = best.map(Path::options)
                .filter(options -> IntStream.range(0, groups.length)
                        .allMatch(place -> Options.contains(allowed[groups[place]], options[place])))
                .map(this::path);
        PriorityQueue<Branch> open = new PriorityQueue<>(Comparator.comparingDouble(branch -> -branch.bound));
        branches.forEach(branch -> open.add(opened(branch, allowed)));
        double tolerance = TOLERANCE
                * Arrays.stream(groups)
                        .mapToDouble(group -> span(allowed[group], values[group]))
                        .sum();
        for (int splits = 0; splits < MOST_SPLITS && open.element().bound > bestValue() + tolerance; ) {
            Branch top = open.remove();
            if (top.settled) {
                branches.remove(top);
                split(top).forEach(side -> {
                    branches.add(side);
                    open.add(opened(side, allowed));
                });
                splits++;
            } else {
                settle(top);
                open.add(top);
            }
        }
        Branch top = open.element();
        best.or(() -> top.heavy).ifPresent(path -> IntStream.range(0, groups.length)
                .forEach(place -> choice[groups[place]] = path.options()[place]));
        return Math.max(top.bound, bestValue());
    }

    private static double span(int[] options, double[] ofGroup) {
        DoubleSummaryStatistics range =
                Arrays.stream(options).mapToDouble(option -> ofGroup[option]).summaryStatistics();
        return range.getMax() - range.getMin();
    }

    private double bestValue() {
        return best.isPresent() ? best.get().value() : Double.NEGATIVE_INFINITY;
    }

    /** Bounds a branch under the shadow price that it last had. */
    private Branch opened(Branch branch, int[][] allowed) {
        branch.allowed = new int[allowed.length][];
        branch.heavy = Optional.empty();
        branch.light = Optional.empty();
        branch.settled = false;
        branch.bound = Double.NEGATIVE_INFINITY;
        for (int place = 0; place < groups.length; place++) {
            int[] options = Options.between(allowed[groups[place]], branch.lowest[place], branch.highest[place]);
            if (options.length == 0) {
                return branch;
            }
            branch.allowed[groups[place]] = options;
        }
        branch.bound = Double.POSITIVE_INFINITY;
        walk(branch, 1, branch.shadowPrice);
        return branch;
    }

    /** Finds the shadow price at which a path that is too heavy and one that fits are worth the same. */
    private void settle(Branch branch) {
        branch.settled = true;
        double step = FIRST_SHADOW_STEP;
        for (int tries = 0;
                tries < 2 && branch.shadowPrice > 0 && (branch.heavy.isEmpty() || branch.light.isEmpty());
                tries++) {
            walk(branch, 1, branch.heavy.isEmpty() ? branch.shadowPrice / step : branch.shadowPrice * step);
            step *= step * step * step;
        }
        if (branch.heavy.isEmpty()) {
            walk(branch, 1, 0);
        } else if (branch.light.isEmpty()) {
            walk(branch, 0, 1);
        }
        for (int tries = 0; tries < MOST_SHADOW_STEPS && branch.bound > bestValue(); tries++) {
            Path heavy = branch.heavy.orElseThrow();
            Path light = branch.light.orElseThrow();
            double shadowPrice = Math.max(0, (heavy.value() - light.value()) / (heavy.weight() - light.weight()));
            double least = light.value() + shadowPrice * (capacity - light.weight());
            if (branch.bound - least <= SETTLED * (branch.bound - bestValue())) {
                return;
            }
            walk(branch, 1, shadowPrice);
        }
    }

    /** With no weight on the values, it seeks the lightest path. */
    private void walk(Branch branch, double valueWeight, double shadowPrice) {
        for (int place = 0; place < groups.length; place++) {
            int group = groups[place];
            for (int option : branch.allowed[group]) {
                charged[group][option] = valueWeight * values[group][option] - shadowPrice * weights[place][option];
            }
            budget.spend(40 + 2L * branch.allowed[group].length);
        }
        if (chain.price(branch.allowed, charged, walked) == Double.NEGATIVE_INFINITY) {
            branch.bound = Double.NEGATIVE_INFINITY;
            return;
        }
        Path path = path(Options.of(walked, groups));
        if (path.weight() <= capacity) {
            branch.light = Optional.of(path);
            best = path.value() > bestValue() ? branch.light : best;
        } else {
            branch.heavy = Optional.of(path);
        }
        double bound = path.value() + shadowPrice * (capacity - path.weight());
        if (valueWeight == 0) {
            branch.bound = branch.light.isEmpty() ? Double.NEGATIVE_INFINITY : branch.bound;
        } else if (bound < branch.bound) {
            branch.bound = bound;
            branch.shadowPrice = shadowPrice;
        }
    }

    private Path path(int[] options) {
        double value = 0;
        double weight = 0;
        for (int place = 0; place < groups.length; place++) {
            value += values[groups[place]][options[place]];
            weight += weights[place][options[place]];
        }
        return new Path(options, value, weight);
    }

    /** Parts the two paths where their weights differ most. */
    private List<Branch> split(Branch branch) {
        int[] heavy = branch.heavy.orElseThrow().options();
        int[] light = branch.light.orElseThrow().options();
        int place = Row.highestAt(IntStream.range(0, groups.length)
                .mapToDouble(each -> Math.abs(weights[each][heavy[each]] - weights[each][light[each]]))
                .toArray());
        Branch low = new Branch(branch.lowest, branch.highest.clone(), branch.shadowPrice);
        Branch high = new Branch(branch.lowest.clone(), branch.highest, branch.shadowPrice);
        low.highest[place] = (heavy[place] + light[place]) / 2;
        high.lowest[place] = low.highest[place] + 1;
        return List.of(low, high);
    }
}
