package org.ratesmith.optimization.internal.build;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.ratesmith.model.Customers;
import org.ratesmith.model.Values;

/** A class's load in a slot as a function of its average customer's, without visiting the customers for each option. */
public final class ClassLoad {
    /** A drawn customer who is held at zero below some average use. */
    private record Floor(double use, double weight) {}

    /** The load from some average use upward, where nobody is held at zero. */
    public record Line(double from, double offset, double slope) {}

    private final Customers customers;
    private final double[] deviationSums;
    /** For each slot, in rising order, the average use below which one more customer is held at zero. */
    private final double[][] floors;

    private final double[][] floorSumsFrom;
    private final double[][] weightsFrom;

    /** Takes the lowest average use that will be asked about in each slot. */
    public ClassLoad(Customers customers, double[] lowestUse) {
        this.customers = customers;
        int slots = lowestUse.length;
        deviationSums = new double[slots];
        List<List<Floor>> reached =
                Stream.<List<Floor>>generate(ArrayList::new).limit(slots).toList();
        if (customers.areMeasured()) {
            Values today = customers.load(customers.classUse());
            Arrays.setAll(
                    deviationSums,
                    slot -> today.get(slot)
                            - customers.represented() * customers.classUse().get(slot));
        }
        for (int customer = 0;
                !customers.areAlike() && !customers.areMeasured() && customer < customers.count();
                customer++) {
            for (int slot = 0; slot < slots; slot++) {
                double deviation = customers.deviation(customer, slot);
                deviationSums[slot] += customers.weight(customer) * deviation;
                if (-deviation > lowestUse[slot]) {
                    reached.get(slot).add(new Floor(-deviation, customers.weight(customer)));
                }
            }
        }
        floors = new double[slots][];
        floorSumsFrom = new double[slots][];
        weightsFrom = new double[slots][];
        for (int slot = 0; slot < slots; slot++) {
            List<Floor> own = reached.get(slot);
            own.sort(Comparator.comparingDouble(Floor::use));
            floors[slot] = own.stream().mapToDouble(Floor::use).toArray();
            floorSumsFrom[slot] = new double[own.size() + 1];
            weightsFrom[slot] = new double[own.size() + 1];
            for (int i = own.size() - 1; i >= 0; i--) {
                floorSumsFrom[slot][i] = floorSumsFrom[slot][i + 1] + own.get(i).weight() * floors[slot][i];
                weightsFrom[slot][i] = weightsFrom[slot][i + 1] + own.get(i).weight();
            }
        }
    }

    public double load(int slot, double averageUse) {
        double today = customers.classUse().get(slot);
        if (customers.areMeasured()) {
            return (customers.represented() * today + deviationSums[slot]) * (today > 0 ? averageUse / today : 1);
        }
        int found = Arrays.binarySearch(floors[slot], averageUse);
        int first = found < 0 ? -found - 1 : found;
        return customers.represented() * averageUse
                + deviationSums[slot]
                + floorSumsFrom[slot][first]
                - weightsFrom[slot][first] * averageUse;
    }

    public Line line(int slot) {
        if (customers.areMeasured()) {
            double offset = load(slot, 0);
            return new Line(0, offset, load(slot, 1) - offset);
        }
        return new Line(
                floors[slot].length == 0 ? 0 : floors[slot][floors[slot].length - 1],
                deviationSums[slot],
                customers.represented());
    }

    /** What the customers use today beyond so many average ones. */
    public double deviationToday(int slot) {
        double today = customers.classUse().get(slot);
        return load(slot, today) - customers.represented() * today;
    }
}
