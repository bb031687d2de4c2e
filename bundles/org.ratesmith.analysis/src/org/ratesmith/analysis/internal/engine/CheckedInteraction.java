package org.ratesmith.analysis.internal.engine;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ratesmith.model.plugin.Interaction;

/** A demand model's account of how its hours interact, checked against its use, since bounds rest on it. */
record CheckedInteraction(CheckedResponse response, Interaction interaction) implements Interaction {
    private static final double AGREEMENT = 1e-7;

    @Override
    public double level(int day, double[] prices) {
        double level = response.call(() -> interaction.level(day, prices.clone()));
        if (!Double.isFinite(level)) {
            throw response.misbehaved("a level of " + level);
        }
        double[] use = response.use(day, prices);
        double noise = AGREEMENT * Arrays.stream(use).sum();
        for (int from = 0; from < use.length; ) {
            int end = from + 1;
            while (end < use.length && prices[end] == prices[from]) {
                end++;
            }
            for (Curve held : curves(day, IntStream.range(from, end).toArray(), new double[] {prices[from]}, level)) {
                if (Math.abs(held.use()[0] - use[from]) > noise) {
                    throw response.misbehaved(use[from] + " kWh in hour " + (from + 1) + ", but " + held.use()[0]
                            + " kWh at that day's level");
                }
                from++;
            }
        }
        return level;
    }

    @Override
    public List<Curve> curves(int day, int[] hours, double[] prices, double level) {
        List<Curve> curves = response.call(() -> interaction.curves(day, hours.clone(), prices.clone(), level));
        if (curves.size() != hours.length) {
            throw response.misbehaved(curves.size() + " curves for " + hours.length + " hours");
        }
        for (int i = 0; i < hours.length; i++) {
            Curve curve = curves.get(i);
            if (!(fits(curve.use(), prices) && fits(curve.balance(), prices) && fits(curve.surplus(), prices))) {
                throw response.misbehaved("a curve without a finite number for each price, in hour " + (hours[i] + 1));
            }
        }
        return curves;
    }

    private static boolean fits(double[] numbers, double[] prices) {
        double sum = 0;
        for (double number : numbers) {
            sum += number;
        }
        return numbers.length == prices.length && Double.isFinite(sum);
    }

    @Override
    public double leastLevel() {
        return response.call(interaction::leastLevel);
    }
}
