package org.ratesmith.optimization.internal.shifting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ratesmith.optimization.internal.search.Budget;

/**
 * Bounds the tariffs within some boxes by column generation. The conditions are priced out, and each {@link PriceSet} then
 * has its best policy searched for alone. The sum of those searches' bounds holds whatever the prices are.
 */
final class PolicyRelaxation {
    /** A bound, and the prices on the conditions that prove it. */
    record Proof(double bound, double[] prices) {}

    /** The best proof so far, and the mix of policies that comes nearest it. */
    record Estimate(Proof proof, Optional<Blend> blend, ChangeTable table, boolean settled) {}

    /** Prices swing widely while there are few policies to mix, so a round moves only part of the way from the best ones. */
    private static final double STEADINESS = 0.5;

    /** A bound need not be settled much more finely than its distance from the best tariff. */
    private static final double SETTLED = 0.1;

    /** Of the objective's size: no search for a policy is finer, and no breach smaller counts as a proof. */
    private static final double FINEST = 1e-9;

    /** The searches for policies may leave this share of that distance unproven. */
    private static final double SEARCH_SHARE = 0.05;

    /** Of the objective's size: the distance that is assumed at most, as while there is no tariff. */
    private static final double WIDEST_GAP = 0.1;

    /** Of the conditions' size: how finely a proof that they cannot hold is sought. */
    private static final double REFUTING = 3e-5;

    private static final int POLICIES_PER_CONDITION = 2;
    private static final int SPARE_POLICIES = 30;

    /** For each set. The oldest are forgotten, since every round looks through them all. */
    private static final int MOST_POLICIES = 1000;

    private final PriceSets sets;
    private final Conditions conditions;
    private final Budget budget;
    private final List<Map<List<Integer>, PolicyEffect>> pools;
    private final List<PolicyEffect> latest;

    /** How many have been found, with those since forgotten. */
    private long policies;

    /** How much the last searches for policies left unproven. */
    private double searchSlack;

    PolicyRelaxation(PriceSets sets, Conditions conditions, Budget budget) {
        this.sets = sets;
        this.conditions = conditions;
        this.budget = budget;
        pools = Stream.<Map<List<Integer>, PolicyEffect>>generate(LinkedHashMap::new)
                .limit(sets.count())
                .toList();
        latest = new ArrayList<>(sets.nearestToday());
    }

    /** Takes in a tariff and its nearest neighbours, and returns the prices that would make it the best among those. */
    double[] pricesAt(List<PolicyEffect> tariff, List<PolicyBox> boxes) {
        ChangeTable table = new NearbyTariffs(
                        sets,
                        conditions,
                        boxes,
                        tariff,
                        new NearbyTariffs.Reach(2, 2, cell -> true),
                        conditions.proving(),
                        budget)
                .table();
        table.groups().forEach(group -> group.effects().forEach(effect -> add(group.set(), effect)));
        IntStream.range(0, sets.count()).forEach(index -> latest.set(index, tariff.get(index)));
        return Blend.of(table, budget)
                .filter(blend -> !blend.breaches())
                .map(Blend::prices)
                .orElse(new double[0]);
    }

    /** Mixes the policies known so far, and looks for more under the prices that the mix suggests. */
    Estimate improve(List<PolicyBox> boxes, Proof known, double bestValue) {
        ChangeTable table = table(boxes, known.prices());
        Optional<Blend> solved = Blend.of(table, budget);
        if (solved.isEmpty()) {
            return new Estimate(known, solved, table, true);
        }
        Blend blend = solved.get();
        double reached = blend.value() + conditions.constant();
        double enough = SETTLED * Math.min(known.bound() - bestValue, WIDEST_GAP * size()) + FINEST * size();
        if (!blend.breaches() && known.bound() - searchSlack - reached <= enough) {
            return new Estimate(known, solved, table, true);
        }
        long before = policies;
        if (blend.breaches() && refutes(boxes, blend.prices())) {
            return new Estimate(new Proof(Double.NEGATIVE_INFINITY, known.prices()), solved, table, true);
        }
        Proof best = known;
        for (double steadiness : new double[] {STEADINESS, 0}) {
            if (policies == before) {
                double[] prices = Arrays.copyOf(known.prices(), blend.prices().length);
                Arrays.setAll(prices, index -> steadiness * prices[index] + (1 - steadiness) * blend.prices()[index]);
                Proof proof = prove(boxes, prices, known.bound() - bestValue);
                best = proof.bound() < best.bound() ? proof : best;
            }
        }
        return new Estimate(best, solved, table, policies == before);
    }

    /** The bound that some prices prove, about as finely as a gap of this width needs. */
    Proof prove(List<PolicyBox> boxes, double[] suggested, double gap) {
        double[] prices = withoutRewardForPeak(suggested, 1);
        double tolerance = Math.clamp(SEARCH_SHARE * gap, FINEST * size(), SEARCH_SHARE * WIDEST_GAP * size());
        return new Proof(conditions.constant() + price(boxes, prices, 1, tolerance), prices);
    }

    /** Whether these prices show that the conditions cannot all hold, whatever the objective. */
    private boolean refutes(List<PolicyBox> boxes, double[] suggested) {
        double[] prices = withoutRewardForPeak(suggested, 0);
        List<Condition> all = conditions.proving();
        double size = IntStream.range(0, prices.length)
                .mapToDouble(index -> Math.abs(prices[index]) * all.get(index).size())
                .sum();
        return price(boxes, prices, 0, REFUTING * size) < -FINEST * size;
    }

    /** The peak has no upper bound, so the hours' prices must not add up to more than it costs. */
    private double[] withoutRewardForPeak(double[] prices, double goalWeight) {
        List<Condition> all = conditions.proving();
        double[] rewards = IntStream.range(0, prices.length)
                .mapToDouble(index -> -prices[index] * all.get(index).peak())
                .toArray();
        double reward = Arrays.stream(rewards).filter(each -> each > 0).sum();
        double cost = -goalWeight * conditions.goal().peak()
                - Arrays.stream(rewards).filter(each -> each < 0).sum();
        return IntStream.range(0, prices.length)
                .mapToDouble(index -> prices[index] * (rewards[index] > 0 && reward > cost ? cost / reward : 1))
                .toArray();
    }

    private double price(List<PolicyBox> boxes, double[] prices, double goalWeight, double tolerance) {
        List<Condition> all = conditions.proving();
        List<PolicySearch.Found> found = IntStream.range(0, sets.count())
                .parallel()
                .mapToObj(index -> PolicySearch.best(
                        sets.get(index),
                        terms(index, all, prices, goalWeight),
                        boxes.get(index),
                        latest.get(index).steps(),
                        tolerance / sets.count(),
                        budget))
                .toList();
        double bound = 0;
        for (int index = 0; index < prices.length; index++) {
            bound += prices[index] == 0
                    ? 0
                    : prices[index]
                            * (prices[index] > 0
                                    ? all.get(index).max()
                                    : all.get(index).min());
        }
        double slack = 0;
        for (int index = 0; index < found.size(); index++) {
            bound += found.get(index).bound();
            slack += Double.isFinite(found.get(index).value())
                    ? found.get(index).bound() - found.get(index).value()
                    : 0;
            budget.spend(found.get(index).work());
            add(index, found.get(index).effect());
            latest.set(index, found.get(index).effect());
        }
        searchSlack = goalWeight * slack;
        // Hours that these policies make the highest must join the conditions, or the mix would exploit their absence.
        conditions.peak(latest);
        return bound;
    }

    private List<Term> terms(int set, List<Condition> all, double[] prices, double goalWeight) {
        List<Term> terms = new ArrayList<>();
        conditions.goal().on(set).forEach(term -> terms.add(term.times(goalWeight)));
        IntStream.range(0, prices.length)
                .filter(index -> prices[index] != 0)
                .forEach(index -> all.get(index).on(set).forEach(term -> terms.add(term.times(-prices[index]))));
        return Term.merged(terms);
    }

    /** The known policies within the boxes that are best under some prices, and the latest ones. */
    private ChangeTable table(List<PolicyBox> boxes, double[] prices) {
        List<Condition> all = conditions.proving();
        List<PolicyGroup> groups = new ArrayList<>();
        for (int index = 0; index < sets.count(); index++) {
            PriceSet set = sets.get(index);
            PolicyBox box = boxes.get(index);
            List<PolicyEffect> known =
                    pools.get(index).values().stream().filter(box::contains).toList();
            List<PolicyEffect> within = known.isEmpty()
                    ? List.of(set.effect(box.nearest(latest.get(index).steps())))
                    : known;
            int number = index;
            int most = SPARE_POLICIES
                    + POLICIES_PER_CONDITION
                            * (int) all.stream()
                                    .filter(condition -> !condition.on(number).isEmpty())
                                    .count();
            List<Term> terms = terms(index, all, prices, 1);
            double[] values = within.stream()
                    .mapToDouble(effect -> set.value(terms, effect))
                    .toArray();
            budget.spend(10L * pools.get(index).size() * (terms.size() + set.cells()));
            double least = Arrays.stream(values)
                    .sorted()
                    .skip(Math.max(0, values.length - most))
                    .findFirst()
                    .orElseThrow();
            groups.add(new PolicyGroup(
                    index,
                    IntStream.range(0, values.length)
                            .filter(i -> values[i] >= least || i >= values.length - most / 2)
                            .mapToObj(within::get)
                            .toList()));
        }
        return ChangeTable.of(sets, latest, groups, conditions.goal(), all, budget);
    }

    private void add(int set, PolicyEffect effect) {
        Map<List<Integer>, PolicyEffect> pool = pools.get(set);
        List<Integer> steps = Arrays.stream(effect.steps()).boxed().toList();
        if (!pool.containsKey(steps)) {
            pool.put(steps, effect);
            policies++;
        }
        if (pool.size() > MOST_POLICIES) {
            pool.remove(pool.keySet().iterator().next());
        }
    }

    private double size() {
        return conditions.goal().size();
    }
}
