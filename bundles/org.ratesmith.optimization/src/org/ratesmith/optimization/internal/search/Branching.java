package org.ratesmith.optimization.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ratesmith.optimization.internal.program.Program;
import org.ratesmith.optimization.internal.program.Row;

/** Chooses the price at which to split a set of choices in two. */
final class Branching {
    /** One group's options on either side of a price. The first side holds more of the mix. */
    record Split(Side likely, Side unlikely) {
        List<Side> sides() {
            return List.of(unlikely, likely);
        }
    }

    /**
     * The options of a group above or below a price.
     *
     * @param move how much of what is at stake in the mix has to move to get here
     */
    record Side(int group, int[] options, boolean high, double move) {
        int[][] of(int[][] allowed) {
            int[][] narrowed = allowed.clone();
            narrowed[group] = options;
            return narrowed;
        }
    }

    private record Use(int option, double share) {}

    /** Of the most promising splits, so many are tried out if their group has not been split before. */
    private static final int SPLITS_TRIED = 4;

    private final Program program;
    private final List<Row> links;
    private final int[][][] linksByGroup;
    private final double span;
    private final BoundDrops drops;

    Branching(Program program, List<Row> links) {
        this.program = program;
        this.links = links;
        linksByGroup = new Program(program.groups(), links, 0, 0).rowsByGroup();
        drops = new BoundDrops(program.groups().size());
        span = Math.max(program.ceiling() - program.floor(), 1e-9);
    }

    /**
     * The split that is expected to lower the bound most on both sides. Empty when every group has one option left.
     *
     * @param trial finds how far the bound falls on a side, if that is worth the work
     */
    Optional<Split> split(int[][] allowed, Relaxation.Estimate estimate, Function<Side, OptionalDouble> trial) {
        Comparator<Split> byPromise =
                Comparator.comparingDouble(split -> drops.expected(split.likely()) * drops.expected(split.unlikely()));
        List<Split> splits = undecided(allowed, estimate);
        splits.sort(byPromise.reversed());
        for (Split split : splits.subList(0, Math.min(splits.size(), SPLITS_TRIED))) {
            for (Side side : split.sides()) {
                if (!drops.knows(side)) {
                    trial.apply(side).ifPresent(drop -> drops.learn(side, drop));
                }
            }
        }
        return splits.stream().max(byPromise).or(() -> halveWidest(allowed));
    }

    private List<Split> undecided(int[][] allowed, Relaxation.Estimate estimate) {
        Map<Integer, List<Use>> uses = new TreeMap<>();
        for (Master.Share share : estimate.mix()) {
            for (int member = 0; share.share() < 1 - Master.LEAST_SHARE && member < share.groups().length; member++) {
                uses.computeIfAbsent(share.groups()[member], unused -> new ArrayList<>())
                        .add(new Use(share.options()[member], share.share()));
            }
        }
        List<Split> splits = new ArrayList<>();
        uses.forEach((group, ofGroup) -> splitAtMean(
                        group,
                        allowed[group],
                        ofGroup,
                        stake(group, ofGroup, estimate.priced().rowPrices()))
                .ifPresent(splits::add));
        return splits;
    }

    void learn(Side side, double drop) {
        drops.learn(side, drop);
    }

    /** How much of the objective, and of the priced rows, the mix leaves undecided in a group. */
    private double stake(int group, List<Use> uses, double[] rowPrices) {
        double stake = spread(program.groups().get(group).gains(), uses);
        for (int[] place : linksByGroup[group]) {
            stake += (Math.abs(rowPrices[place[0]]) + 1e-4 * span)
                    * spread(links.get(place[0]).terms()[place[1]], uses);
        }
        return stake;
    }

    private Optional<Split> splitAtMean(int group, int[] options, List<Use> uses, double stake) {
        double[] prices = Arrays.stream(program.groups().get(group).prices())
                .max(Comparator.comparingDouble(cell -> spread(cell, uses)))
                .orElseThrow();
        double mean = mean(prices, uses);
        int[] low = Options.keep(options, option -> prices[option] <= mean);
        int[] high = Options.keep(options, option -> prices[option] > mean);
        if (stake == 0 || low.length == 0 || high.length == 0 || spread(prices, uses) < 1e-11) {
            return Optional.empty();
        }
        double lowShare = uses.stream()
                .filter(use -> prices[use.option()] <= mean)
                .mapToDouble(Use::share)
                .sum();
        Side below = new Side(group, low, false, stake / Math.max(Master.LEAST_SHARE, lowShare));
        Side above = new Side(group, high, true, stake / Math.max(Master.LEAST_SHARE, 1 - lowShare));
        return Optional.of(lowShare >= 0.5 ? new Split(below, above) : new Split(above, below));
    }

    private static Optional<Split> halveWidest(int[][] allowed) {
        return IntStream.range(0, allowed.length)
                .filter(group -> allowed[group].length > 1)
                .boxed()
                .max(Comparator.comparingInt(group -> allowed[group].length))
                .map(group -> {
                    int[] options = allowed[group];
                    return new Split(
                            new Side(group, Arrays.copyOf(options, options.length / 2), false, 0),
                            new Side(group, Arrays.copyOfRange(options, options.length / 2, options.length), true, 0));
                });
    }

    private static double mean(double[] numbers, List<Use> uses) {
        double sum = 0;
        double shares = 0;
        for (Use use : uses) {
            sum += use.share() * numbers[use.option()];
            shares += use.share();
        }
        return sum / shares;
    }

    private static double spread(double[] numbers, List<Use> uses) {
        double mean = mean(numbers, uses);
        double spread = 0;
        for (Use use : uses) {
            spread += use.share() * Math.abs(numbers[use.option()] - mean);
        }
        return spread;
    }
}
