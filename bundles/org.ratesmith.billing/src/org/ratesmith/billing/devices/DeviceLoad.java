package org.ratesmith.billing.devices;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;

/**
 * A load with a device in it, as a linear program sees it.
 *
 * @param before each reading without the device
 * @param after each reading with it
 * @param steps readings with one number are planned as one, and only their total is right
 * @param mostAdded the kWh that it can add to each reading
 * @param mostTaken the kWh that it can take from one reading
 * @param mostTakenInARow the same for any number of readings in a row
 * @param nudge breaks ties between schedules, and is no part of the bill
 * @param schedule the net load, once the program is solved
 */
record DeviceLoad(
        double[] before,
        List<Linear> after,
        int[] steps,
        IntToDoubleFunction mostAdded,
        double mostTaken,
        double mostTakenInARow,
        Linear nudge,
        Supplier<double[]> schedule) {
    /** Some readings' total, with the least and the most that it can be. */
    record Total(Linear kwh, double before, double least, double most) {}

    /** Takes readings in order. */
    Total total(List<Integer> readings) {
        Linear kwh = new Linear();
        double sum = 0;
        double added = 0;
        double taken = 0;
        double inRun = 0;
        int last = -1;
        for (int reading : readings) {
            kwh.add(after.get(reading), 1);
            sum += before[reading];
            added += mostAdded.applyAsDouble(reading);
            inRun = reading == last + 1 ? inRun : 0;
            double more = Math.min(mostTaken, Math.max(0, mostTakenInARow - inRun));
            taken += more;
            inRun += more;
            last = reading;
        }
        return new Total(kwh, sum, sum - taken, sum + added);
    }
}
