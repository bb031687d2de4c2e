package org.ratesmith.optimization.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ratesmith.optimization.internal.program.Program;
import org.ratesmith.optimization.internal.program.Row;

/** A program split into blocks that can each be solved alone, and the rows that link them. */
record Decomposition(List<ProgramBlock> blocks, List<Row> links) {
    private static final int MOST_CHAIN_OPTIONS = 400;
    private static final int MOST_KNAPSACK_OPTIONS = 2_001;

    /** A shorter chain can change course at once, so little is lost by pricing out a row over it. */
    private static final int LEAST_LOADED_CHAIN = 6;

    static Decomposition of(Program program, Budget budget) {
        List<ProgramBlock> blocks = new ArrayList<>();
        Set<Row> inBlocks = Collections.newSetFromMap(new IdentityHashMap<>());
        BitSet taken = new BitSet();
        List<Row> onPrices = program.rows().stream()
                .filter(row -> row.pricesOnly() && row.peak() == 0 && row.groups().length > 1)
                .toList();
        Neighbours neighbours = new Neighbours(
                program.groups().size(),
                onPrices.stream()
                        .filter(row -> row.groups().length == 2 && small(row, MOST_CHAIN_OPTIONS))
                        .toList());
        List<Row> knapsacks = knapsacks(program);
        for (int[] chain : neighbours.chains()) {
            List<List<Row>> links = neighbours.links(chain);
            ChainBlock block = new ChainBlock(program, chain, links, budget);
            Set<Integer> members = Arrays.stream(chain).boxed().collect(Collectors.toSet());
            Optional<Row> load = knapsacks.stream()
                    .filter(row -> row.groups().length >= LEAST_LOADED_CHAIN
                            && Arrays.stream(row.groups()).allMatch(members::contains))
                    .findFirst();
            blocks.add(load.<ProgramBlock>map(row -> new LoadedChain(program, block, row, budget))
                    .orElse(block));
            load.ifPresent(inBlocks::add);
            links.forEach(inBlocks::addAll);
            Arrays.stream(chain).forEach(taken::set);
        }
        for (Row row : knapsacks) {
            if (Arrays.stream(row.groups()).noneMatch(taken::get)) {
                blocks.add(new KnapsackBlock(row, budget));
                inBlocks.add(row);
                Arrays.stream(row.groups()).forEach(taken::set);
            }
        }
        IntStream.range(0, program.groups().size())
                .filter(group -> !taken.get(group))
                .forEach(group -> blocks.add(new ProgramBlock.Single(group)));
        return new Decomposition(
                blocks,
                program.rows().stream().filter(row -> !inBlocks.contains(row)).toList());
    }

    /** The shortest come first: the more rows become blocks, the fewer link them, however many classes or hours there are. */
    private static List<Row> knapsacks(Program program) {
        return program.rows().stream()
                .filter(row -> row.peak() == 0 && row.groups().length > 1 && small(row, MOST_KNAPSACK_OPTIONS))
                .filter(row -> Double.isFinite(row.min()) != Double.isFinite(row.max()))
                .sorted(Comparator.comparingInt(row -> row.groups().length))
                .toList();
    }

    private static boolean small(Row row, int options) {
        return Arrays.stream(row.terms()).allMatch(terms -> terms.length <= options);
    }
}
