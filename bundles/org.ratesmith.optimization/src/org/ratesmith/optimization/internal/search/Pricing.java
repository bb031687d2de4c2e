package org.ratesmith.optimization.internal.search;

import java.util.Arrays;
import org.eclipse.jdt.annotation.Nullable;
import org.ratesmith.optimization.internal.program.Program;
import org.ratesmith.optimization.internal.program.Row;

/**
 * Prices the linking rows out, and solves each block alone. Whatever the row prices are, the result is a true bound, so
 * the proof of a gap does not rest on the accuracy of the linear solver that suggests them.
 */
final class Pricing {
    /**
     * The blocks' best choices under some row prices, and the bound that they prove.
     *
     * @param slack how far the choices fall short of the bound, when a block could not prove its own
     */
    record Priced(double[] rowPrices, double bound, int[] choice, double[] blockBounds, double slack) {}

    private final Program program;
    private final Decomposition decomposition;
    private final Budget budget;
    private final double[][] values;

    /** What {@code values} and the blocks hold now. */
    private int[][] lastAllowed = {};

    private @Nullable Priced last;

    Pricing(Program program, Decomposition decomposition, Budget budget) {
        this.program = program;
        this.decomposition = decomposition;
        this.budget = budget;
        values =
                program.groups().stream().map(group -> new double[group.size()]).toArray(double[][]::new);
    }

    Priced price(int[][] allowed, double[] rowPrices) {
        Priced priced = price(allowed, rowPrices, 1);
        lastAllowed = allowed;
        last = priced;
        return priced;
    }

    /** Whether these row prices show that the rows cannot all hold, whatever the objective. */
    boolean refutes(int[][] allowed, double[] rowPrices) {
        last = null;
        return price(allowed, rowPrices, 0).bound()
                < -Row.NOISE * 100 * Arrays.stream(rowPrices).map(Math::abs).sum();
    }

    private Priced price(int[][] allowed, double[] rowPrices, double gainWeight) {
        for (int group = 0; group < allowed.length; group++) {
            double[] gains = program.groups().get(group).gains();
            for (int option : allowed[group]) {
                values[group][option] = gainWeight * gains[option];
            }
            budget.spend(2L * allowed[group].length + 20);
        }

        double bound = gainWeight * program.constant();
        double peakValue = gainWeight * program.peakGain();
        for (int link = 0; link < rowPrices.length; link++) {
            double price = rowPrices[link];
            if (price != 0) {
                Row row = decomposition.links().get(link);
                bound += price * (price > 0 ? row.max() + Row.NOISE : row.min() - Row.NOISE);
                peakValue -= price * row.peak();
                charge(row, price, allowed);
            }
        }
        bound += Math.max(0, peakValue);
        int[] choice = new int[allowed.length];
        double[] blockBounds = new double[decomposition.blocks().size()];
        double slack = 0;
        for (int block = 0; block < blockBounds.length; block++) {
            blockBounds[block] = decomposition.blocks().get(block).price(allowed, values, choice);
            bound += blockBounds[block];
            slack += blockBounds[block];
        }
        for (int group = 0; group < choice.length; group++) {
            slack -= values[group][choice[group]];
        }
        return new Priced(rowPrices, bound, choice, blockBounds, Math.max(0, slack));
    }

    private void charge(Row row, double price, int[][] allowed) {
        for (int place = 0; place < row.groups().length; place++) {
            double[] ofGroup = values[row.groups()[place]];
            double[] terms = row.terms()[place];
            int[] options = allowed[row.groups()[place]];
            for (int option : options) {
                ofGroup[option] -= price * terms[option];
            }
            budget.spend(options.length + 10L);
        }
    }

    /** The options that may still be part of a choice worth {@code least} or more. */
    int[][] worthKeeping(int[][] allowed, double[] rowPrices, double least) {
        Priced known = last;
        Priced priced = known != null && lastAllowed == allowed && known.rowPrices() == rowPrices
                ? known
                : price(allowed, rowPrices);
        int[][] kept = allowed.clone();
        for (int block = 0; block < priced.blockBounds().length; block++) {
            decomposition
                    .blocks()
                    .get(block)
                    .narrow(kept, values, priced.blockBounds()[block] - (priced.bound() - least));
        }
        return kept;
    }
}
