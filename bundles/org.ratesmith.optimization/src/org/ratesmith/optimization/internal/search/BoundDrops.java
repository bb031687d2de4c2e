package org.ratesmith.optimization.internal.search;

/** How far the bound fell when each group was split before, for each unit of the mix that had to move. */
final class BoundDrops {
    /** What is known of all groups counts as this many splits of each one. */
    private static final double WEIGHT_OF_ALL = 0.1;

    /** Any rate above zero ranks the first splits by their stakes. */
    private static final double FIRST_RATE = 1e-3;

    private final double[] rates;
    private final int[] counts;
    private double allRates = FIRST_RATE;
    private int allCounts = 1;

    BoundDrops(int groups) {
        rates = new double[2 * groups];
        counts = new int[2 * groups];
    }

    void learn(Branching.Side side, double drop) {
        if (side.move() > 0) {
            double rate = drop / side.move();
            rates[place(side)] += rate;
            counts[place(side)]++;
            allRates += rate;
            allCounts++;
        }
    }

    boolean knows(Branching.Side side) {
        return counts[place(side)] > 0;
    }

    double expected(Branching.Side side) {
        return side.move()
                * (rates[place(side)] + WEIGHT_OF_ALL * allRates / allCounts)
                / (counts[place(side)] + WEIGHT_OF_ALL);
    }

    private static int place(Branching.Side side) {
        return 2 * side.group() + (side.high() ? 1 : 0);
    }
}
