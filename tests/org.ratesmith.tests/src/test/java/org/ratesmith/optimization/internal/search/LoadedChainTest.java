package org.ratesmith.optimization.internal.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.ratesmith.model.Progress;
import org.ratesmith.optimization.internal.program.Group;
import org.ratesmith.optimization.internal.program.Program;
import org.ratesmith.optimization.internal.program.Row;

class LoadedChainTest {
    private static final int GROUPS = 6;
    private static final int OPTIONS = 5;

    private static Row step(int from, int to) {
        double[] places = IntStream.range(0, OPTIONS).asDoubleStream().toArray();
        return Row.of(
                new TreeMap<>(Map.of(
                        from,
                        places,
                        to,
                        Arrays.stream(places).map(place -> -place).toArray())),
                0,
                -1,
                1,
                true);
    }

    /** One block is priced again and again, with other values and options, as a search does. */
    @Test
    void itsBoundHoldsAndItsPathIsTheBestWithinItsRows() {
        int loaded = 0;
        for (int seed = 0; seed < 12; seed++) {
            Random random = new Random(seed * 7919L);
            List<Row> rows = new ArrayList<>(IntStream.range(0, GROUPS - seed % 2)
                    .mapToObj(group -> step(group, (group + 1) % GROUPS))
                    .toList());
            SortedMap<Integer, double[]> weights = new TreeMap<>();
            IntStream.range(0, GROUPS)
                    .forEach(group ->
                            weights.put(group, random.doubles(OPTIONS).sorted().toArray()));
            rows.add(
                    seed % 3 == 0
                            ? Row.of(weights, 0, random.nextDouble(3, 5), Double.POSITIVE_INFINITY, false)
                            : Row.of(weights, 0, Double.NEGATIVE_INFINITY, random.nextDouble(1, 3), false));
            Program program = new Program(Collections.nCopies(GROUPS, Group.auxiliary(OPTIONS)), rows, 0, 0);
            ProgramBlock block = Decomposition.of(program, new Budget(OptionalDouble.empty(), Progress.NONE))
                    .blocks()
                    .getFirst();
            assertInstanceOf(LoadedChain.class, block);
            List<int[]> paths = IntStream.range(0, (int) Math.pow(OPTIONS, GROUPS))
                    .mapToObj(number -> IntStream.range(0, GROUPS)
                            .map(group -> number / (int) Math.pow(OPTIONS, group) % OPTIONS)
                            .toArray())
                    .filter(path -> program.value(path) == 0)
                    .toList();
            for (int round = 0; round < 8; round++) {
                double[][] values = Stream.generate(
                                () -> random.doubles(OPTIONS).toArray())
                        .limit(GROUPS)
                        .toArray(double[][]::new);
                int[][] allowed = Stream.generate(() -> IntStream.range(0, OPTIONS)
                                .filter(option -> option == 2 || random.nextInt(8) > 0)
                                .toArray())
                        .limit(GROUPS)
                        .toArray(int[][]::new);
                ToDoubleFunction<int[]> value = path -> IntStream.range(0, GROUPS)
                        .mapToDouble(group -> Options.contains(allowed[group], path[group])
                                ? values[group][path[group]]
                                : Double.NEGATIVE_INFINITY)
                        .sum();
                double best = paths.stream().mapToDouble(value).max().orElse(Double.NEGATIVE_INFINITY);
                int[] choice = new int[GROUPS];
                double bound = block.price(allowed, values, choice);
                assertTrue(bound >= best - 1e-9, "seed " + seed);
                assertEquals(best, bound, 1e-3, "seed " + seed);
                if (Double.isFinite(best)) {
                    loaded++;
                    assertEquals(0, program.value(choice), "seed " + seed);
                    assertEquals(best, value.applyAsDouble(choice), 1e-3, "seed " + seed);
                }
            }
        }
        assertTrue(loaded > 50);
    }
}
