package org.ratesmith.optimization.internal.search;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * A simplex basis for columns whose shares add up to 1 in each block. One column of each block, its key, takes whatever
 * the others leave, so the matrix to invert has a line only for each linking row, however many blocks there are.
 */
final class SimplexBasis {
    /** One side of a row: {@code sign} times its terms is at most {@code limit}. */
    record Side(int row, int sign, double limit) {}

    /** A smaller pivot would be mostly rounding noise, in rows that span about 1. */
    private static final double LEAST_PIVOT = 1e-9;

    /** A value may go this far below zero, which lets the ratio test choose a larger pivot. */
    private static final double LEEWAY = 1e-11;

    /** The block of a column that takes up a row's slack or its breach. */
    static final int NO_BLOCK = -1;

    private final List<Side> sides;
    private final Column[] keys;
    private final Column[] members;
    private final double[][] inverse;
    private final double[] values;
    private final double[] keyValues;
    private final double[] keyRates;

    private SimplexBasis(List<Side> sides, Column[] keys, Column[] members) {
        this.sides = sides;
        this.keys = keys;
        this.members = members;
        inverse = new double[members.length][members.length];
        values = new double[members.length];
        keyValues = new double[keys.length];
        keyRates = new double[keys.length];
    }

    /** Takes over the arrays. Empty when the members are not independent. */
    static Optional<SimplexBasis> of(List<Side> sides, Column[] keys, Column[] members) {
        return Optional.of(new SimplexBasis(List.copyOf(sides), keys, members)).filter(SimplexBasis::invert);
    }

    Column[] keys() {
        return keys;
    }

    Column[] members() {
        return members;
    }

    private boolean invert() {
        int size = members.length;
        boolean[] used = new boolean[size];
        Column[] waiting = members.clone();
        for (int place = 0; place < size; place++) {
            inverse[place][place] = 1;
            values[place] = sides.get(place).limit();
            for (Column key : keys) {
                values[place] -=
                        sides.get(place).sign() * key.terms()[sides.get(place).row()];
            }
        }
        // Slacks go first, since they cost nothing to pivot on.
        Arrays.sort(waiting, Comparator.comparing(column -> column.block() != NO_BLOCK));
        for (Column column : waiting) {
            double[] rates = rates(column);
            int best = -1;
            for (int place = 0; place < size; place++) {
                best = !used[place] && (best < 0 || Math.abs(rates[place]) > Math.abs(rates[best])) ? place : best;
            }
            if (Math.abs(rates[best]) < LEAST_PIVOT * LEAST_PIVOT) {
                return false;
            }
            used[best] = true;
            pivot(best, column, rates);
        }
        return true;
    }

    /** How fast each member falls as a column rises. */
    private double[] rates(Column column) {
        double[] rates = new double[members.length];
        double[] key = column.block() == NO_BLOCK ? column.terms() : keys[column.block()].terms();
        for (int side = 0; side < rates.length; side++) {
            int row = sides.get(side).row();
            double term =
                    sides.get(side).sign() * (column.block() == NO_BLOCK ? key[row] : column.terms()[row] - key[row]);
            for (int place = 0; term != 0 && place < rates.length; place++) {
                rates[place] += inverse[place][side] * term;
            }
        }
        return rates;
    }

    private void pivot(int place, Column entering, double[] rates) {
        double[] line = inverse[place];
        for (int side = 0; side < line.length; side++) {
            line[side] /= rates[place];
        }
        values[place] /= rates[place];
        for (int other = 0; other < rates.length; other++) {
            if (other != place && rates[other] != 0) {
                subtract(inverse[other], rates[other], line);
                values[other] -= rates[other] * values[place];
            }
        }
        members[place] = entering;
    }

    private static void subtract(double[] from, double factor, double[] line) {
        for (int side = 0; side < line.length; side++) {
            from[side] -= factor * line[side];
        }
    }

    /** The price of each side at which no member gains or loses. */
    double[] prices(ToDoubleFunction<Column> gain) {
        double[] prices = new double[members.length];
        for (int place = 0; place < members.length; place++) {
            Column member = members[place];
            double net = gain.applyAsDouble(member)
                    - (member.block() == NO_BLOCK ? 0 : gain.applyAsDouble(keys[member.block()]));
            if (net != 0) {
                subtract(prices, -net, inverse[place]);
            }
        }
        return prices;
    }

    /** Raises a column until another reaches zero and leaves. Returns false when none ever would. */
    boolean enter(Column entering) {
        double[] rates = rates(entering);
        int[] blocks = new int[members.length + 1];
        for (int place = 0; place < blocks.length; place++) {
            blocks[place] = (place < members.length ? members[place] : entering).block();
            if (blocks[place] != NO_BLOCK) {
                keyValues[blocks[place]] = 1;
                keyRates[blocks[place]] = blocks[place] == entering.block() ? 1 : 0;
            }
        }
        for (int place = 0; place < members.length; place++) {
            if (blocks[place] != NO_BLOCK) {
                keyValues[blocks[place]] -= values[place];
                keyRates[blocks[place]] -= rates[place];
            }
        }
        int leaving = leaving(rates, blocks);
        if (leaving < 0) {
            return false;
        }
        if (leaving < members.length) {
            values[leaving] = Math.max(0, values[leaving]);
            pivot(leaving, entering, rates);
        } else {
            replaceKey(blocks[leaving - members.length], entering, rates);
        }
        return true;
    }

    /** Of the members, and after them the keys of {@code blocks}, the one that falls fastest among the first to reach zero. */
    private int leaving(double[] rates, int[] blocks) {
        double[] levels = Arrays.copyOf(values, rates.length + blocks.length);
        double[] falls = Arrays.copyOf(rates, levels.length);
        for (int i = 0; i < blocks.length; i++) {
            if (blocks[i] != NO_BLOCK) {
                levels[rates.length + i] = keyValues[blocks[i]];
                falls[rates.length + i] = keyRates[blocks[i]];
            }
        }
        double step = Double.POSITIVE_INFINITY;
        for (int i = 0; i < levels.length; i++) {
            step = falls[i] > LEAST_PIVOT ? Math.min(step, (Math.max(0, levels[i]) + LEEWAY) / falls[i]) : step;
        }
        int leaving = -1;
        for (int i = 0; i < levels.length; i++) {
            if (falls[i] > LEAST_PIVOT && levels[i] <= step * falls[i] && (leaving < 0 || falls[i] > falls[leaving])) {
                leaving = i;
            }
        }
        return leaving;
    }

    /** Another member of the block becomes its key, so that the old key can leave as any member does. */
    private void replaceKey(int block, Column entering, double[] rates) {
        int heir = -1;
        double[] line = new double[members.length];
        for (int place = 0; place < members.length; place++) {
            if (members[place].block() == block) {
                heir = place;
                subtract(line, 1, inverse[place]);
            }
        }
        if (heir < 0) {
            subtract(values, 1, rates);
            keys[block] = entering;
            return;
        }
        keys[block] = members[heir];
        inverse[heir] = line;
        values[heir] = Math.max(0, keyValues[block]);
        rates[heir] = keyRates[block];
        pivot(heir, entering, rates);
    }

    /** Gives every key and member its share. */
    void shareOut() {
        for (Column key : keys) {
            key.setShare(1);
        }
        for (int place = 0; place < members.length; place++) {
            members[place].setShare(values[place]);
            if (members[place].block() != NO_BLOCK) {
                Column key = keys[members[place].block()];
                key.setShare(key.share() - values[place]);
            }
        }
    }
}
