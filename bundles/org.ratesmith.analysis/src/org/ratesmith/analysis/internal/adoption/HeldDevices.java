package org.ratesmith.analysis.internal.adoption;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.ratesmith.analysis.internal.engine.Overlay;
import org.ratesmith.model.Unit;
import org.ratesmith.model.Values;
import org.ratesmith.model.result.Billing;
import org.ratesmith.model.result.ClassOutcome;
import org.ratesmith.model.result.Outcome;
import org.ratesmith.model.result.YearShape;
import org.ratesmith.model.rule.Rule;
import org.ratesmith.model.rule.Sum;
import org.ratesmith.model.time.Timeline;

/**
 * The devices as they ran under one tariff, for a search to count. Under that tariff its figures are the true ones.
 *
 * @param before the same devices under today's tariff
 */
record HeldDevices(Uptake held, Uptake before, double share, Outcome today) implements Overlay {
    /** The others are seldom the ones to break a limit next. */
    private static final int OWNERS_WITH_RULES = 12;

    private static final double NOISE = 1e-9;

    @Override
    public List<YearShape> years() {
        return IntStream.range(0, today.classes().size())
                .mapToObj(c -> held.year()
                        .shapeOf(without(c))
                        .withAdded(held.added(c, share).hourly()))
                .toList();
    }

    private ClassOutcome without(int customerClass) {
        return held.without().classes().get(customerClass);
    }

    @Override
    public Sum addedTo(Sum sum) {
        List<Sum> parts = new ArrayList<>();
        held.effects().forEach((c, effect) -> {
            List<Sum.Term> own = sum.terms().stream()
                    .filter(term -> term.customerClass() == c && term.quantity() != Sum.Quantity.PRICE)
                    .toList();
            if (!own.isEmpty()) {
                parts.add(addedTo(own, c, effect.change().times(share)));
            }
        });
        return Sum.of(parts);
    }

    private Sum addedTo(List<Sum.Term> terms, int c, LinearBill change) {
        Uptake.Added added = held.added(c, share);
        Timeline timeline = held.year().study().timeline();
        Billing billing = without(c).billing();
        IntFunction<Sum> atPrice =
                slot -> Sum.price(c, slot).times(added.bySlot().get(slot));
        double[] onLoad = new double[timeline.slots()];
        List<Sum> parts = new ArrayList<>();
        for (Sum.Term term : terms) {
            Sum part =
                    switch (term.quantity()) {
                        case LOAD -> {
                            onLoad[term.slot()] += term.factor();
                            yield Sum.ZERO;
                        }
                        case REVENUE -> atPrice.apply(term.slot());
                        case OTHER_REVENUE ->
                            change.sum(c, billing, kind -> true)
                                    .minus(Sum.over(timeline.slots(), slot -> atPrice.apply(slot)
                                            .times(timeline.weight(slot))));
                        case KIND_REVENUE -> change.sum(c, billing, kind -> kind.ordinal() == term.slot());
                        case SURPLUS ->
                            Sum.constant(share * effectToday(c).change().total())
                                    .minus(change.sum(c, billing, kind -> true));
                        // The last two are of bills at today's use, which has no devices.
                        case PRICE, CHARGE_PRICE, BILL_CHANGE, CROSS_SUBSIDY -> Sum.ZERO;
                    };
            parts.add(part.times(term.factor()));
        }
        parts.add(addedToLoad(Values.of(onLoad), c, added));
        return Sum.of(parts);
    }

    /** Factors that are a multiple of today's costs stand for the supply cost, which the devices add hour by hour. */
    private Sum addedToLoad(Values factors, int c, Uptake.Added added) {
        Timeline timeline = held.year().study().timeline();
        Values costsToday = today.classes().get(c).costs();
        Values yearly = Values.generate(factors.size(), slot -> timeline.weight(slot) * costsToday.get(slot));
        int dearest = yearly.map(Math::abs).indexOfMax();
        double multiple = factors.get(dearest) / yearly.get(dearest);
        boolean isCost = multiple != 0
                && IntStream.range(0, factors.size())
                        .allMatch(slot -> Math.abs(factors.get(slot) - multiple * yearly.get(slot))
                                <= NOISE * Math.abs(factors.get(dearest)));
        return isCost
                ? Sum.over(factors.size(), slot -> Sum.load(c, slot)
                                .times(timeline.weight(slot)
                                        * (without(c).costs().get(slot) - costsToday.get(slot))))
                        .plus(Sum.constant(added.cost()))
                        .times(multiple)
                : Sum.constant(Values.generate(
                                factors.size(),
                                slot -> factors.get(slot) * added.bySlot().get(slot))
                        .sum());
    }

    private Effect effectToday(int customerClass) {
        return Objects.requireNonNull(before.effects().get(customerClass));
    }

    /** A limit on bills holds among the owners too, each against today's tariff with the same devices. */
    @Override
    public List<Rule> rulesLike(Rule.EachCustomer rule) {
        int c = rule.customerClass();
        Effect effect = held.effects().get(c);
        if (effect == null || share == 0 || rule.measure() != Rule.Measure.BILL) {
            return List.of();
        }
        List<Effect.Owner> owners = effect.owners();
        Effect earlier = effectToday(c);
        double mean = earlier.owners().stream()
                        .mapToDouble(each -> each.weight() * each.bill().total())
                        .sum()
                / earlier.customers();
        Values bases = Values.generate(
                owners.size(),
                owner -> rule.baseline() == Rule.Baseline.OWN
                        ? earlier.owners().get(owner).bill().total()
                        : mean);
        List<Integer> worstFirst = IntStream.range(0, owners.size())
                .filter(owner -> bases.get(owner) != 0
                        && rule.tag().map(owners.get(owner).tags()::contains).orElse(true))
                .boxed()
                .sorted(Comparator.comparingDouble(owner -> {
                    double ratio =
                            1 + (owners.get(owner).bill().total() - bases.get(owner)) / Math.abs(bases.get(owner));
                    return Math.min(rule.max() - ratio, ratio - rule.min());
                }))
                .toList();
        double exempt = rule.exemptWeight(worstFirst.stream()
                .mapToDouble(owner -> owners.get(owner).weight())
                .sum());
        List<Rule> rules = new ArrayList<>();
        for (int owner : worstFirst) {
            exempt -= owners.get(owner).weight();
            if (exempt < 0 && rules.size() < OWNERS_WITH_RULES) {
                rules.add(new Rule.Range(
                        rule.subject() + ", with the devices",
                        owners.get(owner)
                                .bill()
                                .sum(c, without(c).billing(), kind -> true)
                                .minus(Sum.constant(bases.get(owner)))
                                .times(1 / Math.abs(bases.get(owner)))
                                .plus(Sum.constant(1)),
                        rule.min(),
                        rule.max(),
                        Unit.SHARE));
            }
        }
        return rules;
    }
}
