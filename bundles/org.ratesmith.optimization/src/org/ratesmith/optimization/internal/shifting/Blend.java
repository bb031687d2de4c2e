package org.ratesmith.optimization.internal.shifting;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.ratesmith.optimization.internal.program.Row;
import org.ratesmith.optimization.internal.search.Budget;
import org.ratesmith.optimization.internal.search.Column;
import org.ratesmith.optimization.internal.search.Mixer;

/**
 * The best mix of each group's candidates, from a linear program in which a condition may be broken at a high cost. It
 * only guides the search: no bound rests on its accuracy.
 *
 * @param value without the objective's constant
 * @param prices what a unit of each condition is worth
 * @param shares for each group, each candidate's share
 * @param breaches whether it breaks a condition
 */
record Blend(double value, double[] prices, List<double[]> shares, boolean breaches) {

    /** Empty when the method fails. */
    static Optional<Blend> of(ChangeTable table, Budget budget) {
        List<Condition> rows = table.conditions();
        double[] units = rows.stream().mapToDouble(Condition::size).toArray();
        double size = table.goal().size();
        int groups = table.groups().size();
        Mixer mixer = new Mixer(
                groups + 1,
                IntStream.range(0, units.length)
                        .mapToDouble(row ->
                                (rows.get(row).min() - table.changes().get(row).offset()) / units[row])
                        .toArray(),
                IntStream.range(0, units.length)
                        .mapToDouble(row ->
                                (rows.get(row).max() - table.changes().get(row).offset()) / units[row])
                        .toArray(),
                budget);
        double[][][] terms = table.groups().stream()
                .map(group -> new double[group.effects().size()][units.length])
                .toArray(double[][][]::new);
        for (int row = 0; row < units.length; row++) {
            for (Map.Entry<Integer, double[]> entry :
                    table.changes().get(row).byGroup().entrySet()) {
                for (int i = 0; i < entry.getValue().length; i++) {
                    terms[entry.getKey()][i][row] = entry.getValue()[i] / units[row];
                }
            }
        }
        List<List<Column>> columns = IntStream.range(0, groups)
                .mapToObj(group -> {
                    double[] gains = table.gains().of(group, terms[group].length);
                    return IntStream.range(0, gains.length)
                            .mapToObj(i -> new Column(group, gains[i] / size, terms[group][i]))
                            .toList();
                })
                .toList();
        columns.forEach(ofGroup -> ofGroup.forEach(mixer::add));
        // The peak is a mix of none and of more than it could ever need to be.
        for (double peak : new double[] {0, 2 * table.peak(Row::highest)}) {
            mixer.add(new Column(
                    groups,
                    table.goal().peak() * peak / size,
                    IntStream.range(0, units.length)
                            .mapToDouble(row -> rows.get(row).peak() * peak / units[row])
                            .toArray()));
        }
        return mixer.solve()
                .map(mix -> new Blend(
                        table.gains().offset() + mix.value() * size,
                        IntStream.range(0, units.length)
                                .mapToDouble(row -> mix.rowPrices()[row] * size / units[row])
                                .toArray(),
                        columns.stream()
                                .map(ofGroup -> ofGroup.stream()
                                        .mapToDouble(Column::share)
                                        .toArray())
                                .toList(),
                        mix.breaches()));
    }

    /** The mean of a figure over one group's share of the mix. */
    double mean(ChangeTable table, int group, ToDoubleFunction<PolicyEffect> figure) {
        List<PolicyEffect> effects = table.groups().get(group).effects();
        double[] ofGroup = shares.get(group);
        return IntStream.range(0, effects.size())
                .filter(i -> ofGroup[i] > 0)
                .mapToDouble(i -> ofGroup[i] * figure.applyAsDouble(effects.get(i)))
                .sum();
    }
}
