package org.ratesmith.optimization.internal.shifting;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ratesmith.optimization.internal.program.Row;
import org.ratesmith.optimization.internal.search.Budget;

/** The policies of one {@link PriceSet} that a search has met so far. */
final class PolicyPool {
    /** The oldest are forgotten, since every round looks through them all. */
    private static final int MOST_POLICIES = 1000;

    private static final long WORK_PER_TERM = 10;

    private final PriceSet set;
    private final Budget budget;
    private final Map<List<Integer>, PolicyEffect> known = new LinkedHashMap<>();

    PolicyPool(PriceSet set, Budget budget) {
        this.set = set;
        this.budget = budget;
    }

    /** Returns whether it is new. */
    boolean add(PolicyEffect effect) {
        boolean isNew = known.putIfAbsent(Arrays.stream(effect.steps()).boxed().toList(), effect) == null;
        if (known.size() > MOST_POLICIES) {
            known.remove(known.keySet().iterator().next());
        }
        return isNew;
    }

    /** Those in a box, from the oldest. With none, the box's policy nearest to some steps. */
    List<PolicyEffect> within(PolicyBox box, int[] steps) {
        budget.spend(WORK_PER_TERM * known.size() * set.cells());
        List<PolicyEffect> inside =
                known.values().stream().filter(box::contains).toList();
        return inside.isEmpty() ? List.of(set.effect(box.nearest(steps))) : inside;
    }

    PolicyEffect best(List<PolicyEffect> some, List<Term> terms) {
        return some.get(Row.highestAt(values(some, terms)));
    }

    /** So many of the most valuable, and half as many of the latest. */
    List<PolicyEffect> likeliest(List<PolicyEffect> some, List<Term> terms, int count) {
        double[] values = values(some, terms);
        double least = Arrays.stream(values)
                .sorted()
                .skip(Math.max(0, values.length - count))
                .findFirst()
                .orElseThrow();
        return IntStream.range(0, values.length)
                .filter(i -> values[i] >= least || i >= values.length - count / 2)
                .mapToObj(some::get)
                .toList();
    }

    private double[] values(List<PolicyEffect> some, List<Term> terms) {
        budget.spend(WORK_PER_TERM * some.size() * terms.size());
        return some.stream().mapToDouble(effect -> set.value(terms, effect)).toArray();
    }
}
