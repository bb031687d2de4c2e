package org.ratesmith.optimization.internal.shifting;

import java.util.function.Supplier;

/**
 * What one policy of a {@link PriceSet} does.
 *
 * @param steps each cell's place on the grid
 * @param prices each cell's price
 * @param use the average customer's kWh in each of the set's slots
 * @param load the whole class's
 * @param surplus the class's gain in consumer surplus, or zero when nothing asks for it
 * @param levels each day's, found when first asked for
 */
record PolicyEffect(
        int[] steps, double[] prices, double[] use, double[] load, double surplus, Supplier<double[]> levels) {}
