package org.ratesmith.io.internal.reduction;

import java.io.Serializable;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * What is kept of one block of meters.
 *
 * @param tallies for the meters that have readings, in order
 * @param sums theirs, as {@link ReductionWriter} describes them
 * @param loads their weighted kWh in each real hour, by the number of the class
 */
public record ReducedBlock(List<Tally> tallies, byte[] sums, SortedMap<Integer, double[]> loads)
        implements Serializable {
    /** The same figures for the meters that come so many places later. */
    public ReducedBlock movedBy(int meters) {
        return new ReducedBlock(
                tallies.stream()
                        .map(tally -> new Tally(
                                tally.meter + meters,
                                tally.coverage,
                                tally.readings,
                                tally.duplicates,
                                tally.conflicts,
                                tally.exports,
                                tally.generatedKwh,
                                tally.largest,
                                tally.register))
                        .toList(),
                sums,
                new TreeMap<>(loads));
    }

    /**
     * The state of one meter's readings.
     *
     * @param largest the size of its largest reading, in the table's unit
     * @param register whether its readings were those of a running register
     */
    record Tally(
            int meter,
            MeterCoverage coverage,
            long readings,
            long duplicates,
            long conflicts,
            boolean exports,
            double generatedKwh,
            double largest,
            boolean register)
            implements Serializable {
        long missing() {
            return Math.max(0, coverage.expected() - readings);
        }
    }
}
