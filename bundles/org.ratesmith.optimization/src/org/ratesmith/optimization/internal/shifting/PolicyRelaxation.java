package org.ratesmith.optimization.internal.shifting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ratesmith.optimization.internal.search.Budget;
import org.ratesmith.optimization.internal.search.Target;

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

    /** Under a wide gap, splitting gains more than settling a node, so rounds are this many times as coarse and as bold. */
    private static final double HASTE = 3;

    /** Of the objective's size: the distance that is assumed at most, as while there is no tariff. */
    private static final double WIDEST_GAP = 0.1;

    /** Of the conditions' size: how finely a proof that they cannot hold is sought. */
    private static final double REFUTING = 3e-5;

    private static final int POLICIES_PER_CONDITION = 2;
    private static final int SPARE_POLICIES = 30;

    /** In one round. Mixing again is far cheaper than searching for new policies. */
    private static final int MOST_MIXES = 9;

    private final PriceSets sets;
    private final Conditions conditions;
    private final Budget budget;
    private final List<PolicyPool> pools;
    private final List<PolicyEffect> latest;

    /** How many have been found, with those since forgotten. */
    private long policies;

    /** How much the last searches for policies left unproven. */
    private double searchSlack;

    PolicyRelaxation(PriceSets sets, Conditions conditions, Budget budget) {
        this.sets = sets;
        this.conditions = conditions;
        this.budget = budget;
        pools = IntStream.range(0, sets.count())
                .mapToObj(index -> new PolicyPool(sets.get(index), budget))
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
        Estimate mixed = mix(within(boxes), known);
        ChangeTable table = mixed.table();
        Optional<Blend> solved = mixed.blend();
        if (solved.isEmpty()) {
            return mixed;
        }
        Blend blend = solved.get();
        double reached = blend.value() + conditions.constant();
        double haste = haste(known.bound() - bestValue);
        double enough = haste * SETTLED * Math.min(known.bound() - bestValue, WIDEST_GAP * size()) + FINEST * size();
        if (!blend.breaches() && known.bound() - searchSlack - reached <= enough) {
            return mixed;
        }
        long before = policies;
        if (blend.breaches() && refutes(boxes, blend.prices())) {
            return new Estimate(new Proof(Double.NEGATIVE_INFINITY, known.prices()), solved, table, true);
        }
        Proof best = known;
        for (double steadiness : new double[] {STEADINESS / haste, 0}) {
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
        double tolerance =
                haste(gap) * Math.clamp(SEARCH_SHARE * gap, FINEST * size(), SEARCH_SHARE * WIDEST_GAP * size());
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
        List<List<Term>> terms = IntStream.range(0, sets.count())
                .mapToObj(index -> terms(index, all, prices, goalWeight))
                .toList();
        List<List<PolicyEffect>> within = within(boxes);
        List<PolicyEffect> starts = IntStream.range(0, sets.count())
                .mapToObj(index -> pools.get(index).best(within.get(index), terms.get(index)))
                .toList();
        List<PolicySearch.Found> found = IntStream.range(0, sets.count())
                .parallel()
                .mapToObj(index -> PolicySearch.best(
                        sets.get(index),
                        terms.get(index),
                        boxes.get(index),
                        starts.get(index).steps(),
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
            for (PolicyEffect met : found.get(index).met()) {
                add(index, met);
            }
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

    private List<List<PolicyEffect>> within(List<PolicyBox> boxes) {
        return IntStream.range(0, sets.count())
                .mapToObj(index -> pools.get(index)
                        .within(boxes.get(index), latest.get(index).steps()))
                .toList();
    }

    /** Starts from the policies that are likeliest under some prices, and takes in any other that the mix's own prices favour. */
    private Estimate mix(List<List<PolicyEffect>> within, Proof known) {
        List<Condition> all = conditions.proving();
        List<PolicyGroup> groups = IntStream.range(0, sets.count())
                .mapToObj(index -> likeliest(index, within.get(index), known.prices()))
                .toList();
        for (int mixes = 1; ; mixes++) {
            ChangeTable table = ChangeTable.of(sets, latest, groups, conditions.goal(), all, budget);
            Optional<Blend> blend = Blend.of(table, budget);
            List<PolicyGroup> wider = blend.isEmpty() || mixes == MOST_MIXES
                    ? groups
                    : groups.stream()
                            .map(group -> group.with(pools.get(group.set())
                                    .best(
                                            within.get(group.set()),
                                            terms(group.set(), all, blend.get().prices(), 1))))
                            .toList();
            if (wider.equals(groups)) {
                return new Estimate(known, blend, table, true);
            }
            groups = wider;
        }
    }

    private PolicyGroup likeliest(int set, List<PolicyEffect> candidates, double[] prices) {
        List<Condition> all = conditions.proving();
        int felt = (int)
                all.stream().filter(condition -> !condition.on(set).isEmpty()).count();
        int count = SPARE_POLICIES + POLICIES_PER_CONDITION * felt;
        return new PolicyGroup(set, pools.get(set).likeliest(candidates, terms(set, all, prices, 1), count));
    }

    private void add(int set, PolicyEffect effect) {
        policies += pools.get(set).add(effect) ? 1 : 0;
    }

    private double haste(double gap) {
        return gap > Target.WIDE_GAP * size() ? HASTE : 1;
    }

    private double size() {
        return conditions.goal().size();
    }
}
