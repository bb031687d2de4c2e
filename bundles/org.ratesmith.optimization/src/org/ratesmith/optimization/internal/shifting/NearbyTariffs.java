package org.ratesmith.optimization.internal.shifting;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.ratesmith.optimization.internal.program.Group;
import org.ratesmith.optimization.internal.program.Program;
import org.ratesmith.optimization.internal.program.Row;
import org.ratesmith.optimization.internal.search.Budget;

/** The tariffs in which some cells move a few steps from a base tariff, with each cell's effect taken on its own. */
final class NearbyTariffs {
    private final PriceSets sets;
    private final List<PolicyEffect> base;
    private final List<Integer> cells = new ArrayList<>();
    private final ChangeTable table;

    /** Takes the conditions that are to be kept. */
    NearbyTariffs(
            PriceSets sets,
            Conditions conditions,
            List<PolicyBox> boxes,
            List<PolicyEffect> base,
            Reach reach,
            List<Condition> kept,
            Budget budget) {
        this.sets = sets;
        this.base = base;
        List<PolicyGroup> groups = new ArrayList<>();
        for (int index = 0; index < sets.count(); index++) {
            PriceSet set = sets.get(index);
            int[] from = base.get(index).steps();
            for (int cell = 0; cell < set.cells(); cell++) {
                List<PolicyEffect> effects = new ArrayList<>();
                for (int step : reach.steps(boxes.get(index), cell, from[cell])) {
                    int[] steps = from.clone();
                    steps[cell] = step;
                    effects.add(step == from[cell] ? base.get(index) : set.effect(steps));
                }
                budget.spend(effects.size() * set.workPerEffect());
                groups.add(new PolicyGroup(index, effects));
                cells.add(cell);
            }
        }
        table = ChangeTable.of(sets, base, groups, conditions.goalNear(base), kept, budget);
    }

    /**
     * How far the cells may move.
     *
     * @param points how many prices are tried on each side
     * @param free which of a set's cells move at all
     */
    record Reach(int radius, int points, IntPredicate free) {
        int[] steps(PolicyBox box, int cell, int from) {
            int stride = Math.ceilDiv(radius, points);
            int most = free.test(cell) ? Math.ceilDiv(radius, stride) : 0;
            return IntStream.rangeClosed(-most, most)
                    .map(away -> Math.clamp(from + (long) away * stride, box.lowest()[cell], box.highest()[cell]))
                    .distinct()
                    .toArray();
        }
    }

    ChangeTable table() {
        return table;
    }

    /** The base tariff as a choice of {@link #program}. */
    int[] start() {
        return table.groups().stream()
                .mapToInt(group -> group.effects().indexOf(base.get(group.set())))
                .toArray();
    }

    /** Each condition is narrowed by its margin. */
    Program program(IntToDoubleFunction margins) {
        double lowest = table.peak(Row::lowest);
        double span = table.peak(Row::highest) - lowest;
        List<Row> rows = new ArrayList<>();
        for (int index = 0; index < table.conditions().size(); index++) {
            Condition condition = table.conditions().get(index);
            double known = table.changes().get(index).offset() + condition.peak() * lowest;
            double margin = Math.min(margins.applyAsDouble(index), (condition.max() - condition.min()) / 4);
            rows.add(Row.of(
                            table.changes().get(index).byGroup(),
                            condition.peak() * span,
                            condition.min() - known + margin,
                            condition.max() - known - margin,
                            condition.pricesOnly())
                    .normalized());
        }
        rows.removeIf(row -> !row.bounded());
        return new Program(
                IntStream.range(0, cells.size()).mapToObj(this::group).toList(),
                rows,
                table.goal().peak() * span,
                table.gains().offset() + table.goal().peak() * lowest);
    }

    private Group group(int group) {
        PolicyGroup candidates = table.groups().get(group);
        int cell = cells.get(group);
        return new Group(
                table.gains().of(group, candidates.effects().size()),
                candidates.effects().stream()
                        .mapToDouble(effect -> sets.get(candidates.set()).distance(cell, effect.steps()[cell]))
                        .toArray(),
                new double[][] {
                    candidates.effects().stream()
                            .mapToDouble(effect -> effect.prices()[cell])
                            .toArray()
                });
    }

    List<PolicyEffect> tariff(int[] choice) {
        return moved(
                group -> table.groups().get(group).effects().get(choice[group]).steps()[cells.get(group)]);
    }

    List<PolicyEffect> rounded(Blend blend) {
        return moved(group -> (int) Math.round(blend.mean(table, group, effect -> effect.steps()[cells.get(group)])));
    }

    private List<PolicyEffect> moved(IntUnaryOperator stepOfGroup) {
        List<int[]> steps = base.stream().map(effect -> effect.steps().clone()).toList();
        IntStream.range(0, cells.size())
                .forEach(group ->
                        steps.get(table.groups().get(group).set())[cells.get(group)] = stepOfGroup.applyAsInt(group));
        return sets.effects(steps::get);
    }
}
