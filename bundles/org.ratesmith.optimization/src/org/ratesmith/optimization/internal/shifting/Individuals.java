package org.ratesmith.optimization.internal.shifting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ratesmith.optimization.internal.build.Coverage;
import org.ratesmith.optimization.internal.build.CustomerBounds;
import org.ratesmith.optimization.internal.search.Budget;

/** One rule on individual customers. Few of them decide it, so it has conditions only for those. */
final class Individuals {
    private static final int CONDITIONS_AT_ONCE = 8;

    /** With this many exempt, the customer on the border changes with every price, and only the mean of those near it is steady. */
    private static final int MANY_EXEMPT = 50;

    private static final int NEAR_THE_BORDER = 16;
    private static final long WORK_PER_READING = 3;

    private final CustomerBounds bounds;
    private final PriceSets sets;
    private final int[] ofClass;
    private final Budget budget;
    private final Set<Integer> withConditions = new HashSet<>();

    Individuals(CustomerBounds bounds, PriceSets sets, Budget budget) {
        this.bounds = bounds;
        this.sets = sets;
        this.budget = budget;
        ofClass = sets.ofClass(bounds.customerClass());
    }

    /** What holds whoever is exempt, and is known before any tariff is tried. */
    Optional<Condition> known() {
        if (bounds.exempt() < 0) {
            return Optional.of(contradiction());
        }
        if (!bounds.followAverage()) {
            return Optional.empty();
        }
        SortedMap<Integer, List<Term>> terms = new TreeMap<>();

        for (int index : ofClass) {
            PriceSet set = sets.get(index);

            terms.put(
                    index,
                    IntStream.range(0, set.slots().length)
                            .mapToObj(place -> new Term(
                                    Term.Figure.AVERAGE_USE,
                                    place,
                                    set.timeline().weight(set.slots()[place])))
                            .toList());
        }
        List<Coverage.Interval> allowed = bounds.averageUseAllowed(sets.lowestUse(bounds.customerClass()));
        return Optional.of(
                allowed.isEmpty()
                        ? contradiction()
                        : sets.condition(terms, 0, 0)
                                .within(
                                        allowed.getFirst().from(),
                                        allowed.getLast().to()));
    }

    boolean haveExemptions() {
        return bounds.exempt() > 0;
    }

    private static Condition contradiction() {
        return new Condition(new TreeMap<>(), 0, 1, 1, 1);
    }

    /** Whether a tariff keeps the rule. When it does not and nobody is exempt, the worst placed get conditions. */
    boolean check(List<PolicyEffect> tariff, Consumer<Condition> conditions) {
        double[] figures = figures(tariff);
        List<Integer> outside = bounds.outside(figures);
        if (bounds.exempt() == 0) {
            outside.stream()
                    .filter(member -> !withConditions.contains(member))
                    .limit(CONDITIONS_AT_ONCE)
                    .toList()
                    .forEach(member -> {
                        withConditions.add(member);
                        conditions.accept(own(member));
                    });
        }
        return bounds.canExempt(outside);
    }

    /** Conditions that stand for the rule near a tariff, when some are exempt. They hold no further, so they prove nothing. */
    List<Condition> near(List<PolicyEffect> tariff) {
        int exempt = bounds.exempt();
        if (exempt <= 0) {
            return List.of();
        }
        double[] figures = figures(tariff);
        List<Integer> ranked = bounds.worstFirst(IntStream.range(0, figures.length), figures);
        List<Integer> border = ranked.stream()
                .skip(bounds.firstToExempt(ranked).size())
                .limit(NEAR_THE_BORDER)
                .toList();
        if (exempt < MANY_EXEMPT || border.isEmpty()) {
            return border.stream().map(this::own).toList();
        }
        Condition mean = figure(
                border,
                member -> (figures[member] - bounds.max(member) > bounds.min(member) - figures[member] ? 1 : -1)
                        / bounds.size(member)
                        / border.size());
        return List.of(mean.within(
                Double.NEGATIVE_INFINITY,
                sets.activity(mean, tariff) - bounds.beyond(border.getFirst(), figures[border.getFirst()])));
    }

    private Condition own(int member) {
        return figure(List.of(member), unused -> 1).within(bounds.min(member), bounds.max(member));
    }

    private Condition figure(List<Integer> members, IntToDoubleFunction factor) {
        List<Term> ofSet = members.stream()
                .map(member -> new Term(
                        bounds.billed() ? Term.Figure.CUSTOMER_BILL : Term.Figure.CUSTOMER_USE,
                        bounds.customer(member),
                        factor.applyAsDouble(member)))
                .toList();
        SortedMap<Integer, List<Term>> terms = new TreeMap<>();
        Arrays.stream(ofClass).forEach(index -> terms.put(index, new ArrayList<>(ofSet)));
        for (int price = 0;
                bounds.hasSlopes()
                        && price
                                < sets.prices(bounds.customerClass(), sets.nearestToday())
                                        .size();
                price++) {
            for (int member : members) {
                sets.addPrice(
                        bounds.customerClass(),
                        price,
                        factor.applyAsDouble(member) * bounds.slope(member, price),
                        terms);
            }
        }
        return sets.condition(terms, 0, 0);
    }

    private double[] figures(List<PolicyEffect> tariff) {
        budget.spend(WORK_PER_READING * bounds.count() * bounds.timeline().slots());
        return bounds.figures(
                sets.prices(bounds.customerClass(), tariff),
                sets.bySlot(bounds.customerClass(), tariff, PolicyEffect::use));
    }
}
