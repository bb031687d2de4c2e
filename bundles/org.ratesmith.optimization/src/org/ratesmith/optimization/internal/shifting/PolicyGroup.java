package org.ratesmith.optimization.internal.shifting;

import java.util.List;
import java.util.stream.Stream;
import org.ratesmith.optimization.internal.search.Budget;

/**
 * Policies of one {@link PriceSet}, of which one is to be chosen.
 *
 * @param set the set's number
 */
record PolicyGroup(int set, List<PolicyEffect> effects) {
    private static final long WORK_PER_TERM = 6;

    /** What some terms come to in each. */
    double[] values(PriceSets sets, Condition condition, Budget budget) {
        List<Term> terms = condition.on(set);
        PriceSet own = sets.get(set);
        boolean perSlot = !terms.isEmpty() && terms.getFirst().figure().compareTo(Term.Figure.CUSTOMER_USE) >= 0;
        budget.spend(WORK_PER_TERM * effects.size() * (2 + terms.size() * (perSlot ? own.slots().length : 1L)));
        return effects.stream().mapToDouble(effect -> own.value(terms, effect)).toArray();
    }

    PolicyGroup with(PolicyEffect effect) {
        return effects.contains(effect)
                ? this
                : new PolicyGroup(
                        set, Stream.concat(effects.stream(), Stream.of(effect)).toList());
    }
}
