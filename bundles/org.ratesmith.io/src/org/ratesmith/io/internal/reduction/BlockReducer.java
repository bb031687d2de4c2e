package org.ratesmith.io.internal.reduction;

import java.io.Serializable;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.ratesmith.io.internal.reduction.ReducedBlock.Tally;

/** Reduces the readings of a block of meters. Threads may share it, and it can be sent to a cluster. */
public final class BlockReducer implements Serializable {
    private static final int METERS = ReadingSorter.METERS_IN_BLOCK;

    private final TimeIndex times;
    private final List<MeterSeries> series;
    private final int[] classOf;
    private final double[] weightOf;
    private final boolean generationApart;
    private final boolean findsRegisters;

    BlockReducer(TimeIndex times, List<MeterSeries> series, int[] classOf, double[] weightOf, ReadingOptions options) {
        generationApart = options.get(ReadingOptions.GENERATION).equals(Optional.of(ReadingOptions.APART));
        findsRegisters = !options.has(ReadingOptions.UNIT);
        this.times = times;
        this.series = List.copyOf(series);
        this.classOf = classOf;
        this.weightOf = weightOf;
    }

    /** Takes the block's parcels from the {@link ReadingSorter}, in any order. */
    public ReducedBlock reduce(int block, List<byte[]> parcels) {
        List<ByteBuffer> buffers = parcels.stream()
                .map(parcel -> ByteBuffer.wrap(parcel).order(ByteOrder.LITTLE_ENDIAN))
                .toList();
        int[] starts = new int[METERS + 1];
        buffers.forEach(parcel -> count(parcel, starts));
        Arrays.parallelPrefix(starts, Integer::sum);
        int[] next = starts.clone();
        int[] labels = new int[starts[METERS]];
        double[] amounts = new double[labels.length];
        buffers.forEach(parcel -> deal(parcel, next, labels, amounts));

        List<Tally> tallies = new ArrayList<>();
        SortedMap<Integer, double[]> loads = new TreeMap<>();
        ByteBuffer out = ByteBuffer.allocate(METERS * ReductionWriter.sumsBytes(times.groups(), true))
                .order(ByteOrder.LITTLE_ENDIAN);
        MeterReadings readings = new MeterReadings(times, series);
        for (int inBlock = 0; inBlock < METERS; inBlock++) {
            fill(readings, labels, amounts, starts[inBlock], starts[inBlock + 1]);
            boolean register = findsRegisters && readings.differenceRegisters();
            int[] own = readings.times();
            if (own.length > 0) {
                int meter = block * METERS + inBlock;
                MeterCoverage coverage = MeterCoverage.of(own, times);
                MeterSums sums =
                        new MeterSums(readings, own, coverage.intervalMinutes(), times, series, generationApart);
                sums.write(out);
                sums.addTo(
                        loads.computeIfAbsent(classOf[meter], unused -> new double[times.cellOfHour().length]),
                        weightOf[meter]);
                tallies.add(new Tally(
                        meter,
                        coverage,
                        sums.readings(),
                        readings.duplicates(),
                        readings.conflicts(),
                        sums.exports(),
                        sums.generatedKwh(),
                        readings.largest(),
                        register));
            }
        }
        return new ReducedBlock(tallies, Arrays.copyOf(out.array(), out.position()), loads);
    }

    private static void count(ByteBuffer parcel, int[] starts) {
        for (int at = 0; at < parcel.limit(); at += ReadingSorter.READING_BYTES) {
            starts[(parcel.getInt(at) & METERS - 1) + 1]++;
        }
    }

    private static void deal(ByteBuffer parcel, int[] next, int[] labels, double[] amounts) {
        for (int at = 0; at < parcel.limit(); at += ReadingSorter.READING_BYTES) {
            int label = parcel.getInt(at);
            int to = next[label & METERS - 1]++;
            labels[to] = label >>> ReadingSorter.METER_BITS;
            amounts[to] = parcel.getDouble(at + Integer.BYTES);
        }
    }

    private void fill(MeterReadings readings, int[] labels, double[] amounts, int from, int to) {
        readings.clear();
        for (int i = from; i < to; i++) {
            readings.add(
                    times.timeOfPlace()[labels[i] >>> ReadingSorter.SERIES_BITS],
                    labels[i] & ReadingSorter.MOST_SERIES - 1,
                    amounts[i]);
        }
        readings.resolve();
    }
}
