package org.ratesmith.billing.devices;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.ratesmith.model.billing.Tier;

/**
 * A charge on a quantity: a price for all of it, and a step in the price at each of some limits.
 *
 * @param steps by the limit at which each starts; none is zero
 */
record Blocks(double price, SortedMap<Double, Double> steps) {
    private static final double DIGITS = 1e10;

    /** Takes what the tiers' limits go by. */
    static Blocks of(List<Tier> tiers, ToDoubleFunction<Tier> price, int days, double peakKw) {
        SortedMap<Double, Double> steps = new TreeMap<>();
        double limit = 0;
        for (int tier = 1; tier < tiers.size(); tier++) {
            limit = Math.max(limit, tiers.get(tier - 1).limit(days, peakKw));
            steps.merge(
                    limit,
                    price.applyAsDouble(tiers.get(tier)) - price.applyAsDouble(tiers.get(tier - 1)),
                    Double::sum);
        }
        // Rounded, so that periods whose prices step alike are seen to.
        steps.replaceAll((from, step) -> Math.rint(step * DIGITS) / DIGITS);
        steps.entrySet().removeIf(step -> step.getValue() == 0 || step.getKey().isInfinite());
        return new Blocks(price.applyAsDouble(tiers.getFirst()), steps);
    }

    boolean rise() {
        return steps.values().stream().allMatch(step -> step > 0);
    }

    /** What the steps add to the charge on a quantity. */
    double extra(double quantity) {
        return steps.entrySet().stream()
                .mapToDouble(step -> step.getValue() * Math.max(0, quantity - step.getKey()))
                .sum();
    }

    /** What they add to the price of its last unit. */
    double extraPrice(double quantity) {
        return steps.headMap(quantity).values().stream()
                .mapToDouble(Double::doubleValue)
                .sum();
    }
}
