package org.ratesmith.optimization.internal.search;

/** Groups that are priced together, within rows of their own, once the rows that link them to others are priced out. */
interface ProgramBlock {
    int[] groups();

    /**
     * Finds the block's most valuable choice.
     *
     * @param values for each group of the program, the value of each allowed option
     * @param choice receives the option of each of the block's groups
     * @return a value that no choice within the block's rows exceeds; minus infinity when there is no such choice
     */
    double price(int[][] allowed, double[][] values, int[] choice);

    /** After {@link #price} with the same arguments, drops options that are in no choice worth {@code least} or more. */
    default void narrow(int[][] allowed, double[][] values, double least) {
        double top = 0;
        for (int group : groups()) {
            top += values[group][Options.best(allowed[group], values[group])];
        }
        for (int group : groups()) {
            double[] ofGroup = values[group];
            double needed = least - top + ofGroup[Options.best(allowed[group], ofGroup)];
            allowed[group] = Options.keep(allowed[group], option -> ofGroup[option] >= needed);
        }
    }

    /** A group with no rows of its own. */
    record Single(int group) implements ProgramBlock {
        @Override
        public int[] groups() {
            return new int[] {group};
        }

        @Override
        public double price(int[][] allowed, double[][] values, int[] choice) {
            choice[group] = Options.best(allowed[group], values[group]);
            return values[group][choice[group]];
        }
    }
}
