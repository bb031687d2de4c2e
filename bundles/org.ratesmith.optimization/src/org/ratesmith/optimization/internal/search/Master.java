package org.ratesmith.optimization.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ratesmith.optimization.internal.program.Program;
import org.ratesmith.optimization.internal.program.Row;

/** Mixes the blocks' choices that have been found so far, within the rows that link the blocks. */
final class Master {
    /** A block's choice, with its share in a mix. */
    record Share(int[] groups, int[] options, double share) {}

    /** The best mix: its value, what each linking row and block is worth in it, and whether it pays to break a row. */
    record Mix(double value, double[] rowPrices, double[] blockPrices, boolean breaches, List<Share> shares) {}

    private record Candidate(int[] options, Column column) {}

    /** A smaller share is rounding noise, and must not be branched on. */
    static final double LEAST_SHARE = 1e-7;

    /** Of the objective's span. A choice that adds less to a mix is noise, and would be offered for ever. */
    private static final double LEAST_IMPROVEMENT = 1e-11;

    /** A mix uses one choice for each row and block. A few times as many cover the mixes nearby, and more only slow each pivot. */
    private static final int CHOICES_FOR_EACH_ROW = 3;

    /** So that a program with few rows keeps enough choices too. */
    private static final int SPARE_CHOICES = 40;

    private static final long WORK_PER_LOOKUP = 15;
    private static final long WORK_PER_CHOICE = 150;

    private final Program program;
    private final List<ProgramBlock> blocks;
    private final List<Row> links;
    private final int[][][] linksByGroup;
    private final Budget budget;
    private final double[] topGains;
    private final double span;
    private final Mixer mixer;
    private final List<List<Candidate>> candidates;

    Master(Program program, Decomposition decomposition, Budget budget) {
        this.program = program;
        this.budget = budget;
        blocks = decomposition.blocks();
        links = decomposition.links();
        linksByGroup = new Program(program.groups(), links, 0, 0).rowsByGroup();
        topGains = blocks.stream()
                .mapToDouble(block -> Arrays.stream(block.groups())
                        .mapToDouble(
                                group -> Row.highest(program.groups().get(group).gains()))
                        .sum())
                .toArray();
        span = program.ceiling() > program.floor() ? program.ceiling() - program.floor() : 1;
        candidates = Stream.<List<Candidate>>generate(ArrayList::new)
                .limit(blocks.size())
                .toList();
        mixer = new Mixer(
                blocks.size() + 1,
                links.stream().mapToDouble(Row::min).toArray(),
                links.stream().mapToDouble(Row::max).toArray(),
                budget);
        // The peak variable is one more block: a mix of its lowest and its highest.
        mixer.add(new Column(blocks.size(), 0, new double[links.size()]));
        mixer.add(new Column(
                blocks.size(),
                program.peakGain() / span,
                links.stream().mapToDouble(Row::peak).toArray()));
    }

    /** Closes the choices that use an option which is not allowed, and forgets the least likely once they are many. */
    void restrict(int[][] allowed, double[] rowPrices) {
        int count = 0;
        for (int block = 0; block < blocks.size(); block++) {
            int[] groups = blocks.get(block).groups();
            for (Candidate candidate : candidates.get(block)) {
                boolean open = true;
                for (int member = 0; open && member < groups.length; member++) {
                    open = Options.contains(allowed[groups[member]], candidate.options()[member]);
                }
                candidate.column().setOpen(open);
            }
            count += candidates.get(block).size();
            budget.spend(WORK_PER_LOOKUP * candidates.get(block).size() * Math.min(groups.length, 6));
        }
        mixer.dropSlackRows();
        int useful = CHOICES_FOR_EACH_ROW * (blocks.size() + mixer.activeRows()) + SPARE_CHOICES;
        if (count > 2 * useful) {
            keepLikeliest(useful, rowPrices);
        }
    }

    /** Keeps the choices of the last mix, and the open ones that come nearest their block's best under the row prices. */
    private void keepLikeliest(int count, double[] rowPrices) {
        Map<Column, Double> losses = new LinkedHashMap<>();
        for (List<Candidate> ofBlock : candidates) {
            double[] worths = ofBlock.stream()
                    .map(Candidate::column)
                    .mapToDouble(column ->
                            column.isOpen() ? span * column.gain() - column.cost(rowPrices) : -Double.MAX_VALUE)
                    .toArray();
            double best = Row.highest(worths);
            IntStream.range(0, worths.length)
                    .forEach(i -> losses.put(
                            ofBlock.get(i).column(), ofBlock.get(i).column().share() > 0 ? 0 : best - worths[i]));
        }
        Set<Column> gone = losses.entrySet().stream()
                .sorted(Map.Entry.comparingByValue())
                .skip(count)
                .map(Map.Entry::getKey)
                .collect(Collectors.toSet());
        candidates.forEach(ofBlock -> ofBlock.removeIf(candidate -> gone.contains(candidate.column())));
        mixer.remove(gone);
        budget.spend(losses.size() * (2 * WORK_PER_CHOICE + links.size()));
    }

    /** Offers each block's choice, and returns how many were new and, given a mix, would improve it. */
    int offer(int[] choice, Optional<Mix> mix) {
        int added = 0;
        for (int block = 0; block < blocks.size(); block++) {
            int[] options = Options.of(choice, blocks.get(block).groups());
            if (!isKnown(block, options)) {
                Column column = column(block, options);
                if (mix.isEmpty() || improves(column, mix.get())) {
                    candidates.get(block).add(new Candidate(options, column));
                    mixer.add(column);
                    added++;
                }
            }
        }
        return added;
    }

    private boolean isKnown(int block, int[] options) {
        budget.spend(WORK_PER_LOOKUP * (2 + candidates.get(block).size()));
        for (Candidate candidate : candidates.get(block)) {
            if (Arrays.equals(candidate.options(), options)) {
                return true;
            }
        }
        return false;
    }

    private boolean improves(Column column, Mix mix) {
        return span * column.gain() - column.cost(mix.rowPrices()) - mix.blockPrices()[column.block()]
                > LEAST_IMPROVEMENT * span;
    }

    private Column column(int block, int[] options) {
        int[] groups = blocks.get(block).groups();
        budget.spend(WORK_PER_CHOICE + 6L * links.size());
        return new Column(
                block,
                (program.gain(groups, options) - topGains[block]) / span,
                Row.activities(links, linksByGroup, groups, options));
    }

    /** Empty when the method fails, which costs the search its guidance here but not its proof. */
    Optional<Mix> solve() {
        return mixer.solve()
                .map(mix -> new Mix(
                        mix.value() * span
                                + program.constant()
                                + Arrays.stream(topGains).sum(),
                        scaled(mix.rowPrices()),
                        scaled(mix.blockPrices()),
                        mix.breaches(),
                        shares()));
    }

    private double[] scaled(double[] prices) {
        Arrays.setAll(prices, i -> prices[i] * span);
        return prices;
    }

    private List<Share> shares() {
        List<Share> shares = new ArrayList<>();
        for (int block = 0; block < blocks.size(); block++) {
            for (Candidate candidate : candidates.get(block)) {
                if (candidate.column().share() > LEAST_SHARE) {
                    shares.add(new Share(
                            blocks.get(block).groups(),
                            candidate.options(),
                            candidate.column().share()));
                }
            }
        }
        return shares;
    }
}
