package org.ratesmith.optimization.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The linear program that mixes columns, with shares that add up to 1 in each block, for the highest gain within some rows.
 * A row joins it only once a mix breaks that row, and may then be broken at a high cost, so there is always a solution.
 *
 * <p>A search solves thousands of these, each a few pivots from the last. A library's solver spends longer on taking in the
 * changes than this one on solving, and no bound rests on its accuracy. Gains should span about 1, and so should each row.
 */
public final class Mixer {
    /** The best mix: its gain less the cost of its breaches, what each row and block is worth, and whether it breaks a row. */
    public record Mix(double value, double[] rowPrices, double[] blockPrices, boolean breaches) {}

    /** For breaking a row by its whole span. A true price this high would need a row that hardly any choice keeps. */
    private static final double BREACH_COST = 1e4;

    /** Enough to drive a closed column out of nearly any mix, and small enough to keep the prices' digits. */
    private static final double CLOSED_COST = 30;

    /** A column that gains less, as a share of the prices' size, is not worth a pivot. */
    private static final double LEAST_GAIN = 1e-11;

    /** A row that is broken by less is taken as kept. */
    private static final double LEAST_BREACH = 1e-9;

    /** Most rows never bind, and the few that are broken most usually mend the rest. */
    private static final int ROWS_ADDED_AT_ONCE = 12;

    /** Rounding errors in the inverse grow with every pivot, so it is made anew after this many. */
    private static final int PIVOTS_BETWEEN_INVERSIONS = 150;

    /** For each row and block. More pivots than this mean that the method is going in circles. */
    private static final int MOST_PIVOTS = 60;

    /** For each row, likewise. */
    private static final int MOST_SIDES_TRIED = 8;

    private static final long WORK_PER_PIVOT = 400;

    /** A side of a row in the program, with the columns that take up its slack and its breach. */
    private record Active(SimplexBasis.Side side, Column slack, Column breach) {}

    private final int blocks;
    private final double[] mins;
    private final double[] maxes;
    private final Budget budget;
    private final List<Column> columns = new ArrayList<>();
    private final List<Active> active = new ArrayList<>();
    private Optional<SimplexBasis> basis = Optional.empty();
    private double[] rowPrices;
    private final double[] blockPrices;
    private int pivotsSinceInversion;

    public Mixer(int blocks, double[] mins, double[] maxes, Budget budget) {
        this.blocks = blocks;
        this.mins = mins;
        this.maxes = maxes;
        this.budget = budget;
        rowPrices = new double[mins.length];
        blockPrices = new double[blocks];
    }

    public void add(Column column) {
        columns.add(column);
    }

    /** Forgets columns. One that is in the basis stays there, closed, until it is driven out. */
    void remove(Set<Column> gone) {
        gone.forEach(column -> column.setOpen(false));
        columns.removeIf(gone::contains);
    }

    int activeRows() {
        return active.size();
    }

    /** Lets go of the rows that the last mix left room in, once they are many. */
    void dropSlackRows() {
        basis.ifPresent(known -> {
            Set<Column> members = new LinkedHashSet<>(List.of(known.members()));
            List<Active> slack =
                    active.stream().filter(row -> members.contains(row.slack())).toList();
            if (slack.size() > ROWS_ADDED_AT_ONCE + active.size() / 3) {
                slack.forEach(row -> members.remove(row.slack()));
                active.removeAll(slack);
                invert(known.keys(), List.copyOf(members));
            }
        });
    }

    /** Every block needs an open column. Empty when the method fails, which costs a search its guidance but not its proof. */
    public Optional<Mix> solve() {
        boolean fresh = basis.isEmpty();
        if (fresh) {
            startAfresh();
        }
        boolean solved = optimize();
        // Rows that are equations can swap sides for ever.
        for (int round = 0; solved && activateBrokenRows(); round++) {
            solved = round < MOST_SIDES_TRIED * (1 + mins.length) && optimize();
        }
        if (solved
                && basis.stream()
                        .flatMap(known -> Stream.of(known.keys(), known.members()))
                        .flatMap(Arrays::stream)
                        .allMatch(Column::isOpen)) {
            return Optional.of(mix());
        }
        basis = Optional.empty();
        return fresh ? Optional.empty() : solve();
    }

    /** Takes each block's best column under the last prices, and no rows. */
    private void startAfresh() {
        Column[] keys = new Column[blocks];
        double[] worths = new double[blocks];
        Arrays.fill(worths, Double.NEGATIVE_INFINITY);
        for (Column column : columns) {
            double worth = column.isOpen() ? column.gain() - column.cost(rowPrices) : Double.NEGATIVE_INFINITY;
            if (worth > worths[column.block()]) {
                worths[column.block()] = worth;
                keys[column.block()] = column;
            }
        }
        active.clear();
        invert(keys, List.of());
    }

    private void invert(Column[] keys, List<Column> members) {
        basis = SimplexBasis.of(active.stream().map(Active::side).toList(), keys, members.toArray(new Column[0]));
        pivotsSinceInversion = 0;
        budget.spend(2000 + active.size() * (2L * blocks + (long) active.size() * active.size() / 2));
    }

    private boolean optimize() {
        for (int pivots = 0; pivots < MOST_PIVOTS * (active.size() + blocks) && basis.isPresent(); pivots++) {
            SimplexBasis known = basis.get();
            Optional<Column> entering = mostGainful(known);
            if (entering.isEmpty()) {
                columns.forEach(column -> column.setShare(0));
                active.forEach(row -> row.breach().setShare(0));
                known.shareOut();
                return true;
            }
            if (!known.enter(entering.get())) {
                return false;
            }
            budget.spend(WORK_PER_PIVOT + 2L * active.size() * active.size());
            if (++pivotsSinceInversion > PIVOTS_BETWEEN_INVERSIONS) {
                invert(known.keys(), List.of(known.members()));
            }
        }
        return false;
    }

    private static double gain(Column column) {
        return column.isOpen() ? column.gain() : column.gain() - CLOSED_COST;
    }

    /** Also sets the prices of the rows and blocks. */
    private Optional<Column> mostGainful(SimplexBasis known) {
        double[] sidePrices = known.prices(Mixer::gain);
        rowPrices = new double[mins.length];
        int[] priced = new int[sidePrices.length];
        double[] prices = new double[sidePrices.length];
        int count = 0;
        double size = 1;
        for (double price : sidePrices) {
            size += Math.abs(price);
        }
        double most = LEAST_GAIN * size;
        Column best = null;
        for (int side = 0; side < sidePrices.length; side++) {
            Active row = active.get(side);
            double price = sidePrices[side];
            if (Math.abs(price) > LEAST_GAIN * LEAST_GAIN * size) {
                rowPrices[row.side().row()] = row.side().sign() * price;
                prices[count] = row.side().sign() * price;
                priced[count++] = row.side().row();
            }
            if (Math.max(-price, price - BREACH_COST) > most) {
                most = Math.max(-price, price - BREACH_COST);
                best = price < 0 ? row.slack() : row.breach();
            }
        }
        for (int block = 0; block < blocks; block++) {
            blockPrices[block] = worth(known.keys()[block], priced, prices, count);
        }
        for (Column column : columns) {
            double gain = column.isOpen() ? worth(column, priced, prices, count) - blockPrices[column.block()] : 0;
            if (gain > most) {
                most = gain;
                best = column;
            }
        }
        budget.spend((columns.size() + blocks) * (4L + count));
        return best == null ? Optional.empty() : Optional.of(best);
    }

    /** Two sums, since each addition would otherwise wait for the one before. */
    private static double worth(Column column, int[] priced, double[] prices, int count) {
        double[] terms = column.terms();
        double even = count % 2 == 0 ? 0 : prices[count - 1] * terms[priced[count - 1]];
        double odd = 0;
        for (int i = 1; i < count; i += 2) {
            even += prices[i - 1] * terms[priced[i - 1]];
            odd += prices[i] * terms[priced[i]];
        }
        return gain(column) - even - odd;
    }

    /** A row has one side in the program at a time: a mix that breaks the other has room on this one. */
    private boolean activateBrokenRows() {
        SimplexBasis known = basis.orElseThrow();
        double[] activities = new double[mins.length];
        for (Column[] some : List.of(known.keys(), known.members())) {
            for (Column column : some) {
                double share = column.block() == SimplexBasis.NO_BLOCK ? 0 : column.share();
                for (int row = 0; share != 0 && row < activities.length; row++) {
                    activities[row] += share * column.terms()[row];
                }
            }
        }
        budget.spend(500 + (long) activities.length * (blocks + active.size()));
        double[] excesses = new double[mins.length];
        Arrays.setAll(excesses, row -> Math.max(activities[row] - maxes[row], mins[row] - activities[row]));
        IntUnaryOperator sign = row -> activities[row] > maxes[row] ? 1 : -1;
        active.stream()
                .map(Active::side)
                .filter(side -> side.sign() == sign.applyAsInt(side.row()))
                .forEach(side -> excesses[side.row()] = 0);
        List<Integer> broken = IntStream.range(0, excesses.length)
                .filter(row -> excesses[row] > LEAST_BREACH)
                .boxed()
                .sorted(Comparator.comparingDouble(row -> -excesses[row]))
                .limit(Math.max(ROWS_ADDED_AT_ONCE, active.size() / 2))
                .toList();
        if (broken.isEmpty()) {
            return false;
        }
        List<Column> members = new ArrayList<>(List.of(known.members()));
        for (int row : broken) {
            active.stream().filter(other -> other.side().row() == row).findAny().ifPresent(other -> {
                active.remove(other);
                members.remove(other.slack());
            });
            active.add(activate(row, sign.applyAsInt(row)));
            members.add(active.getLast().breach());
        }
        invert(known.keys(), members);
        return true;
    }

    private Active activate(int row, int sign) {
        double[] slack = new double[mins.length];
        double[] breach = new double[mins.length];
        slack[row] = sign;
        breach[row] = -sign;
        return new Active(
                new SimplexBasis.Side(row, sign, sign > 0 ? maxes[row] : -mins[row]),
                new Column(SimplexBasis.NO_BLOCK, 0, slack),
                new Column(SimplexBasis.NO_BLOCK, -BREACH_COST, breach));
    }

    private Mix mix() {
        double value = 0;
        for (Column column : columns) {
            value += column.share() * column.gain();
        }
        boolean breaches = false;
        double[] prices = new double[mins.length];
        for (Active row : active) {
            value -= BREACH_COST * row.breach().share();
            breaches |= row.breach().share() > LEAST_BREACH;
            int sign = row.side().sign();
            prices[row.side().row()] =
                    sign * Math.max(0, sign * rowPrices[row.side().row()]);
        }
        return new Mix(value, prices, blockPrices.clone(), breaches);
    }
}
