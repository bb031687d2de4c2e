package org.ratesmith.optimization.internal.shifting;

import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.ratesmith.optimization.internal.program.Row;
import org.ratesmith.optimization.internal.search.Budget;

/**
 * What each of some groups' candidates changes against a base tariff. With one group for each {@link PriceSet} the changes
 * add up exactly. With one for each cell they leave out how the cells' changes act on each other.
 */
record ChangeTable(
        List<PolicyGroup> groups,
        Condition goal,
        ChangeTable.Changes gains,
        List<Condition> conditions,
        List<ChangeTable.Changes> changes) {
    /** One condition's terms under the base tariff, and what each candidate of the groups that matter adds to that. */
    record Changes(double offset, SortedMap<Integer, double[]> byGroup) {
        double[] of(int group, int candidates) {
            return byGroup.getOrDefault(group, new double[candidates]);
        }

        double total(ToDoubleFunction<double[]> ofGroup) {
            return offset + byGroup.values().stream().mapToDouble(ofGroup).sum();
        }
    }

    static ChangeTable of(
            PriceSets sets,
            List<PolicyEffect> base,
            List<PolicyGroup> groups,
            Condition goal,
            List<Condition> conditions,
            Budget budget) {
        Function<Condition, Changes> changes = condition -> {
            SortedMap<Integer, double[]> byGroup = new TreeMap<>();
            for (int group = 0; group < groups.size(); group++) {
                int set = groups.get(group).set();
                if (!condition.on(set).isEmpty()) {
                    double before = sets.get(set).value(condition.on(set), base.get(set));
                    double[] values = groups.get(group).values(sets, condition, budget);
                    Arrays.setAll(values, i -> values[i] - before);
                    if (Row.lowest(values) != 0 || Row.highest(values) != 0) {
                        byGroup.put(group, values);
                    }
                }
            }
            return new Changes(sets.activity(condition, base), byGroup);
        };
        return new ChangeTable(
                groups,
                goal,
                changes.apply(goal),
                conditions,
                conditions.stream().map(changes).toList());
    }

    /** The highest of the hours' loads, when each group adds the extreme of its changes; zero when the peak plays no part. */
    double peak(ToDoubleFunction<double[]> extreme) {
        return IntStream.range(0, conditions.size())
                .filter(index -> conditions.get(index).rewardsPeak())
                .mapToDouble(index -> changes.get(index).total(extreme)
                        - conditions.get(index).max())
                .max()
                .orElse(0);
    }
}
