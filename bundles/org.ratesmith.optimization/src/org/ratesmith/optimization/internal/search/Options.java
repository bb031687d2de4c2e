package org.ratesmith.optimization.internal.search;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Sets of a group's options, kept as sorted arrays that are never changed, so that the nodes of a search share them. */
final class Options {
    private Options() {}

    static int[] keep(int[] options, IntPredicate test) {
        int[] kept = new int[options.length];
        int count = 0;
        for (int option : options) {
            if (test.test(option)) {
                kept[count++] = option;
            }
        }
        return count == options.length ? options : Arrays.copyOf(kept, count);
    }

    /** The options that a choice gives some groups. */
    static int[] of(int[] choice, int[] groups) {
        int[] options = new int[groups.length];
        for (int member = 0; member < groups.length; member++) {
            options[member] = choice[groups[member]];
        }
        return options;
    }

    /** The options from one to another, both included. */
    static int[] between(int[] options, int lowest, int highest) {
        int from = Arrays.binarySearch(options, lowest);
        int to = Arrays.binarySearch(options, highest + 1);
        return Arrays.copyOfRange(options, from < 0 ? -from - 1 : from, to < 0 ? -to - 1 : to);
    }

    static boolean contains(int[] options, int option) {
        return Arrays.binarySearch(options, option) >= 0;
    }

    /** The option with the highest value. */
    static int best(int[] options, double[] values) {
        int best = options[0];
        for (int option : options) {
            best = values[option] > values[best] ? option : best;
        }
        return best;
    }

    static int[] with(int[] options, int option) {
        return contains(options, option)
                ? options
                : IntStream.concat(Arrays.stream(options), IntStream.of(option))
                        .sorted()
                        .toArray();
    }

    /** All options by a figure, which mostly rises or falls with their price and then needs no sorting. */
    static int[] inRisingOrder(double[] figures) {
        boolean rising = true;
        boolean falling = true;
        for (int option = 1; option < figures.length; option++) {
            rising &= figures[option] >= figures[option - 1];
            falling &= figures[option] < figures[option - 1];
        }
        IntStream options = IntStream.range(0, figures.length);
        if (rising || falling) {
            return (rising ? options : options.map(option -> figures.length - 1 - option)).toArray();
        }
        return options.boxed()
                .sorted(Comparator.comparingDouble(option -> figures[option]))
                .mapToInt(Integer::intValue)
                .toArray();
    }
}
