package org.ratesmith.demand.internal.models;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ratesmith.model.InputException;
import org.ratesmith.model.Values;
import org.ratesmith.model.plugin.Interaction;
import org.ratesmith.model.plugin.Response;
import org.ratesmith.model.time.Timeline;

/**
 * The use that maximises comfort less cost. An hour's comfort is weight × (1 − e^(−use / scale)), so its use is
 * scale × ln(top price / (price + shadow price)), where the shadow price is what holds the day to its cap.
 */
final class UtilityResponse implements Response, Interaction {
    private static final int MOST_STEPS = 200;
    private static final double CAP_TOLERANCE = 1e-13;
    private static final double LEAST_PRICE = 1e-100;

    private final Timeline timeline;
    private final Values scales;
    private final Values weights;
    /** The logarithm of the price above which an hour uses nothing. */
    private final Values logTopPrices;

    private final Values caps;

    UtilityResponse(Timeline timeline, Values useToday, Values scales, Values weights, double cap) {
        this.timeline = timeline;
        this.scales = scales;
        this.weights = weights;
        logTopPrices = Values.generate(
                scales.size(),
                slot -> scales.get(slot) > 0
                        ? Math.log(weights.get(slot) / scales.get(slot))
                        : Double.NEGATIVE_INFINITY);
        caps = Values.generate(
                timeline.days().size(),
                day -> Double.isFinite(cap)
                        ? cap
                                * useToday.slice(timeline.firstSlot(day), timeline.endSlot(day))
                                        .sum()
                        : cap);
    }

    @Override
    public double[] use(int day, double[] prices) {
        double[] use = new double[prices.length];
        settle(day, prices, use);
        return use;
    }

    @Override
    public boolean hoursInteract() {
        return Double.isFinite(caps.get(0));
    }

    @Override
    public Optional<Interaction> interaction() {
        return hoursInteract() ? Optional.of(this) : Optional.empty();
    }

    /** The shadow price of the cap. */
    @Override
    public double level(int day, double[] prices) {
        return settle(day, prices, new double[prices.length]);
    }

    @Override
    public double leastLevel() {
        return 0;
    }

    /** Each hour takes an equal part of the cap. Its surplus is charged the shadow price on its balance, which keeps it convex. */
    @Override
    public List<Curve> curves(int day, int[] hours, double[] prices, double level) {
        double[] paid = new double[prices.length];
        double[] logsPaid = new double[prices.length];
        for (int i = 0; i < prices.length; i++) {
            paid[i] = Math.max(LEAST_PRICE, prices[i] + level);
            logsPaid[i] = Math.log(paid[i]);
        }
        double allowance = caps.get(day) / (timeline.endSlot(day) - timeline.firstSlot(day));
        List<Curve> curves = new ArrayList<>();
        for (int hour : hours) {
            curves.add(curve(timeline.firstSlot(day) + hour, paid, logsPaid, level, allowance));
        }
        return curves;
    }

    private Curve curve(int slot, double[] paid, double[] logsPaid, double level, double allowance) {
        double scale = scales.get(slot);
        double logTopPrice = logTopPrices.get(slot);
        double weight = weights.get(slot);
        Curve curve = new Curve(new double[paid.length], new double[paid.length], new double[paid.length]);
        for (int i = 0; i < paid.length; i++) {
            double use = logTopPrice > logsPaid[i] ? scale * (logTopPrice - logsPaid[i]) : 0;
            curve.use()[i] = use;
            curve.balance()[i] = use - allowance;
            curve.surplus()[i] = level * allowance + (use > 0 ? weight - paid[i] * (scale + use) : 0);
        }
        return curve;
    }

    /** Sets each hour's use, and returns the shadow price. */
    private double settle(int day, double[] prices, double[] use) {
        double cap = caps.get(day);
        double shadow = 0;
        for (double price : prices) {
            if (price <= 0) {
                if (!Double.isFinite(cap)) {
                    throw new InputException(
                            "At a price of zero, the utility model's use has no end. Set its cap, or raise the lowest price.");
                }
                shadow = LEAST_PRICE;
            }
        }
        // Total use is convex and falling in the shadow price, so Newton's method rises to the root without passing it.
        for (int step = 0; step < MOST_STEPS; step++) {
            double slope = fill(timeline.firstSlot(day), prices, shadow, use);
            double excess = -cap;
            for (double kwh : use) {
                excess += kwh;
            }
            if (excess <= CAP_TOLERANCE * cap) {
                break;
            }
            shadow += excess / slope;
        }
        return shadow;
    }

    /** Sets each hour's use, and returns how fast their total falls with the shadow price. */
    private double fill(int first, double[] prices, double shadow, double[] use) {
        double slope = 0;
        double logPrice = 0;
        for (int hour = 0; hour < prices.length; hour++) {
            if (hour == 0 || prices[hour] != prices[hour - 1]) {
                logPrice = Math.log(prices[hour] + shadow);
            }
            double headroom = logTopPrices.get(first + hour) - logPrice;
            use[hour] = headroom > 0 ? scales.get(first + hour) * headroom : 0;
            slope += headroom > 0 ? scales.get(first + hour) / (prices[hour] + shadow) : 0;
        }
        return slope;
    }

    @Override
    public double surplus(int day, double[] from, double[] to) {
        return comfortLessCost(day, to) - comfortLessCost(day, from);
    }

    private double comfortLessCost(int day, double[] prices) {
        double[] use = use(day, prices);
        double value = 0;
        for (int hour = 0; hour < use.length; hour++) {
            int slot = timeline.firstSlot(day) + hour;
            if (use[hour] > 0) {
                value -= weights.get(slot) * Math.expm1(-use[hour] / scales.get(slot)) + prices[hour] * use[hour];
            }
        }
        return value;
    }
}
