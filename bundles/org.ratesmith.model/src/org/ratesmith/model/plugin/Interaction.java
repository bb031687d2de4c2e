package org.ratesmith.model.plugin;

import java.util.List;

/**
 * How the hours of a day act on each other through one number, the day's <em>level</em>, such as a price index or the
 * shadow price of a cap. At a given level each hour depends on its own price alone, so the search can bound what tariffs
 * do without listing them. Must be safe to call from several threads.
 *
 * @since 1.1
 */
public interface Interaction {
    /**
     * One hour at one level, with a number in each array for each price asked about. At any one price, each of the three
     * must be convex or concave in the level, and the straighter they are, the sooner a bound is proven.
     *
     * @param use the average customer's kWh, which must also move only one way with the level
     * @param balance adds up to zero over a day's hours at that day's level, or to less at {@link #leastLevel()}
     * @param surplus adds up to the day's consumer surplus at that day's level, but for a constant
     */
    record Curve(double[] use, double[] balance, double[] surplus) {}

    /** The level that a day's prices lead to. Either no rise in a price lowers it, or none raises it. */
    double level(int day, double[] prices);

    /**
     * What some hours of a day do at each of some prices while the level is held.
     *
     * @param hours counted from 0; they come together so that what depends on the price alone is worked out once
     * @return a curve for each of the hours, in their order
     */
    List<Curve> curves(int day, int[] hours, double[] prices, double level);

    /** The level at which the balance may fall short of zero, as use falls short of a cap whose shadow price is zero. */
    default double leastLevel() {
        return Double.NEGATIVE_INFINITY;
    }
}
