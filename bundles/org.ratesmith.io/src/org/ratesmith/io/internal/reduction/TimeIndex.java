package org.ratesmith.io.internal.reduction;

import java.io.Serializable;

/**
 * The table's times as plain numbers, which can be sent to a cluster. Most arrays have an item for each time, in order.
 *
 * @param timeOfPlace for each {@linkplain MeterStamps place} that holds a reading
 * @param interval the usual seconds between times
 * @param stampedAtEnd whether the table gave the end of each interval, where these are the starts
 * @param occurrences how many readings a meter should have with a time: two in the hour that the autumn clock change repeats
 * @param hour the real hour that holds a time, counted from the first; of a repeated clock hour, the earlier
 * @param cellOfHour for each real hour; negative when the grouping leaves its date out
 */
record TimeIndex(
        int[] timeOfPlace,
        long[] seconds,
        long interval,
        boolean stampedAtEnd,
        int[] occurrences,
        int[] hour,
        int[] cellOfHour,
        int groups)
        implements Serializable {
    static final int CLOCK_HOURS = 24;

    int cells() {
        return groups * CLOCK_HOURS;
    }
}
