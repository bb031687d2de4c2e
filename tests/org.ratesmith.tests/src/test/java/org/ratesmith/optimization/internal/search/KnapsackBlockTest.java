package org.ratesmith.optimization.internal.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ratesmith.model.Progress;
import org.ratesmith.optimization.internal.program.Row;

/** Whole-number weights let a table give each knapsack's true optimum. */
class KnapsackBlockTest {
    private static final double CLOSE = 1e-7;

    private record Knapsack(double[][] weights, double[][] values, int capacity) {
        /** Values rise with the weight along two humps, as revenue does with use, so the relaxation is loose. */
        static Knapsack drawn(Random random, int groups, int options) {
            double[][] weights = new double[groups][options];
            double[][] values = new double[groups][options];
            int heaviest = 0;
            for (int group = 0; group < groups; group++) {
                int size = random.nextInt(5, 60);
                for (int option = 0; option < options; option++) {
                    weights[group][option] = random.nextInt(size + 1);
                    double share = weights[group][option] / size;
                    values[group][option] = size * (share - 0.6 * share * (1 - share) + 0.02 * random.nextDouble());
                }
                heaviest += size;
            }
            return new Knapsack(weights, values, (int) (heaviest * random.nextDouble(0.2, 0.8)));
        }

        double optimum() {
            double[] best = new double[capacity + 1];
            for (int group = 0; group < weights.length; group++) {
                double[] next = new double[best.length];
                Arrays.fill(next, Double.NEGATIVE_INFINITY);
                for (int option = 0; option < weights[group].length; option++) {
                    int weight = (int) weights[group][option];
                    for (int room = weight; room <= capacity; room++) {
                        next[room] = Math.max(next[room], best[room - weight] + values[group][option]);
                    }
                }
                best = next;
            }
            return best[capacity];
        }

        double solve(int[] choice) {
            int[][] allowed = Arrays.stream(weights)
                    .map(each -> IntStream.range(0, each.length).toArray())
                    .toArray(int[][]::new);
            // Half a unit of room keeps rounding out of the question of what fits.
            Row row = new Row(
                    IntStream.range(0, weights.length).toArray(),
                    weights,
                    0,
                    Double.NEGATIVE_INFINITY,
                    capacity + 0.5,
                    false);
            return new KnapsackBlock(row, new Budget(OptionalDouble.empty(), Progress.NONE))
                    .price(allowed, values, choice);
        }

        static double total(double[][] numbers, int[] choice) {
            return IntStream.range(0, choice.length)
                    .mapToDouble(group -> numbers[group][choice[group]])
                    .sum();
        }
    }

    @ParameterizedTest
    @CsvSource({"2, 60", "4, 30", "7, 4"})
    void solvesSmallKnapsacksExactly(int groups, int options) {
        Random random = new Random(groups);
        for (int draw = 0; draw < 200; draw++) {
            Knapsack knapsack = Knapsack.drawn(random, groups, options);
            int[] choice = new int[groups];
            double optimum = knapsack.optimum();
            assertEquals(optimum, knapsack.solve(choice), CLOSE);
            if (Double.isFinite(optimum)) {
                assertEquals(optimum, Knapsack.total(knapsack.values(), choice), CLOSE);
                assertTrue(Knapsack.total(knapsack.weights(), choice) <= knapsack.capacity());
            }
        }
    }

    /** As in an hour's equity limit: a few large classes decide what fits, and the small ones hardly mind their prices. */
    @Test
    void provesWhatTheGridLosesAmongFiveClassesWithFlatValues() {
        int[] sizes = {1000, 600, 400, 1, 1};
        Random random = new Random(5);
        for (int draw = 0; draw < 5; draw++) {
            double[][] weights = Arrays.stream(sizes)
                    .mapToObj(size -> IntStream.range(0, 61)
                            .mapToDouble(step -> size * step)
                            .toArray())
                    .toArray(double[][]::new);
            double[][] values = Arrays.stream(weights)
                    .map(each -> Arrays.stream(each)
                            .map(weight -> weight + 0.01 * random.nextDouble())
                            .toArray())
                    .toArray(double[][]::new);
            Knapsack knapsack = new Knapsack(weights, values, 200 * random.nextInt(250, 350) + 190);
            assertEquals(knapsack.optimum(), knapsack.solve(new int[sizes.length]), CLOSE);
        }
    }

    @Test
    void boundsLargeKnapsacksTrulyAndFillsThemNearlyBest() {
        Random random = new Random(1);
        for (int draw = 0; draw < 60; draw++) {
            Knapsack knapsack = Knapsack.drawn(random, 24, 40);
            int[] choice = new int[24];
            double optimum = knapsack.optimum();
            assertTrue(knapsack.solve(choice) >= optimum - CLOSE);
            assertTrue(Knapsack.total(knapsack.weights(), choice) <= knapsack.capacity());
            assertEquals(optimum, Knapsack.total(knapsack.values(), choice), 0.01 * optimum);
        }
    }
}
