package org.ratesmith.analysis.internal.adoption;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.ratesmith.model.Values;
import org.ratesmith.model.billing.Bill;
import org.ratesmith.model.result.Billing;
import org.ratesmith.model.result.ChargeTotal;
import org.ratesmith.model.rule.Sum;

/**
 * A bill under one tariff, or a sum of such, with the quantities that say how it follows the prices.
 *
 * @param amounts for each kind of line, by its ordinal
 * @param kwh on which each slot's price is due, over the whole year
 * @param quantities on which each of the scenario's charges is due; below zero for a credit
 */
record LinearBill(Values amounts, Values kwh, Values quantities) {
    static LinearBill of(List<ChargeTotal> lines, Values kwh, Billing billing) {
        double[] amounts = new double[Bill.Kind.values().length];
        lines.forEach(line -> amounts[line.kind().ordinal()] += line.revenue());
        double[] quantities = new double[billing.tariff().charges().size()];
        billing.charges()
                .forEach((index, charge) -> quantities[index] = lines.stream()
                        .mapToDouble(line -> quantity(line, charge))
                        .sum());
        return new LinearBill(Values.of(amounts), kwh, Values.of(quantities));
    }

    private static double quantity(ChargeTotal line, ChargeTotal charge) {
        if (line.kind() != charge.kind()) {
            return 0;
        }
        return switch (charge.kind()) {
            case MINIMUM -> line.quantity();
            case EXPORT -> line.price() == -charge.price() ? -line.quantity() : 0;
            case DISCOUNT -> line.label().equals(charge.label()) ? -line.quantity() : 0;
            case ENERGY, DEMAND, FIXED -> line.label().equals(charge.label()) ? line.quantity() : 0;
        };
    }

    double total() {
        return amounts.sum();
    }

    LinearBill times(double factor) {
        return new LinearBill(
                amounts.map(each -> factor * each),
                kwh.map(each -> factor * each),
                quantities.map(each -> factor * each));
    }

    LinearBill plus(LinearBill other) {
        return new LinearBill(
                added(amounts, other.amounts), added(kwh, other.kwh), added(quantities, other.quantities));
    }

    static Values added(Values one, Values other) {
        return Values.generate(one.size(), index -> one.get(index) + other.get(index));
    }

    /** Some kinds of its lines under other prices than those that it was billed at, if the quantities stay. */
    Sum sum(int customerClass, Billing billed, Predicate<Bill.Kind> kinds) {
        List<Sum> parts = new ArrayList<>();
        Stream.of(Bill.Kind.values())
                .filter(kinds)
                .forEach(kind -> parts.add(Sum.constant(amounts.get(kind.ordinal()))));
        for (int slot = 0; kinds.test(Bill.Kind.ENERGY) && slot < kwh.size(); slot++) {
            parts.add(Sum.price(customerClass, slot)
                    .minus(Sum.constant(billed.tariff().prices().get(slot)))
                    .times(kwh.get(slot)));
        }
        billed.charges().forEach((index, charge) -> {
            if (kinds.test(charge.kind())) {
                parts.add(Sum.chargePrice(customerClass, index)
                        .minus(Sum.constant(charge.price()))
                        .times(quantities.get(index)));
            }
        });
        return Sum.of(parts);
    }
}
