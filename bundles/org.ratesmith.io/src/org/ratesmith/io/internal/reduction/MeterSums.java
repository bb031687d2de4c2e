package org.ratesmith.io.internal.reduction;

import java.nio.ByteBuffer;
import java.util.List;
import org.ratesmith.io.internal.reduction.MeterSeries.Flow;

/** Adds up one meter's readings in order of time, so that every run and engine gives the same bits. */
final class MeterSums {
    private static final double MINUTES_IN_HOUR = 60;

    private final TimeIndex times;
    private final Flow[] flows;
    private final boolean generationApart;
    private final double[] kwhPerUnit;
    private final double readingsInHour;
    private final double[] kwh;
    private final double[] exportedKwh;
    private final double[] peakKw;
    private final int[] counts;
    private final double[] hourly;
    private long readings;
    private boolean exports;
    private double generatedKwh;

    MeterSums(
            MeterReadings meter,
            int[] own,
            int intervalMinutes,
            TimeIndex times,
            List<MeterSeries> series,
            boolean generationApart) {
        this.generationApart = generationApart;
        this.times = times;
        flows = series.stream().map(MeterSeries::flow).toArray(Flow[]::new);
        kwhPerUnit = series.stream()
                .mapToDouble(each -> each.kwhPerUnit(intervalMinutes))
                .toArray();
        readingsInHour = MINUTES_IN_HOUR / intervalMinutes;
        kwh = new double[times.cells()];
        exportedKwh = new double[times.cells()];
        peakKw = new double[times.cells()];
        counts = new int[times.cells()];
        hourly = new double[times.cellOfHour().length];
        double[][] amounts = meter.amounts();
        double[] reading = new double[flows.length];
        for (int time : own) {
            for (int each = 0; each < reading.length; each++) {
                reading[each] = amounts[each][time];
            }
            int hour = times.hour()[time];
            double net = add(reading, hour);
            if (times.occurrences()[time] > 1 && meter.second(time).isPresent()) {
                // Clock times do not say which of the two came first.
                net = (net + add(meter.second(time).orElseThrow(), hour)) / 2;
                hourly[hour + 1] += net;
            }
            hourly[hour] += net;
        }
    }

    /** Returns the reading's net kWh. Exports and generation count by their size, since some files give them a minus sign. */
    private double add(double[] reading, int hour) {
        double balance = 0;
        double sent = 0;
        double generated = 0;
        for (int each = 0; each < reading.length; each++) {
            double energy = Double.isNaN(reading[each]) ? 0 : reading[each] * kwhPerUnit[each];
            Flow flow = flows[each];
            if (flow == Flow.USE) {
                balance += energy;
            } else if (flow == Flow.EXPORT) {
                sent += Math.abs(energy);
            } else if (flow != Flow.UNUSED) {
                generatedKwh += Math.abs(energy);
                generated += Math.abs(energy);
                balance -= flow == Flow.GENERATION ? Math.abs(energy) : 0;
            }
        }
        if (generationApart && generated > 0) {
            balance += generated - sent;
            sent = generated;
        }
        readings++;
        int cell = times.cellOfHour()[hour];
        if (cell >= 0) {
            kwh[cell] += balance - sent;
            counts[cell]++;
            if (balance * readingsInHour > peakKw[cell]) {
                peakKw[cell] = balance * readingsInHour;
            }
            if (balance < 0 || sent > 0) {
                exportedKwh[cell] += sent - Math.min(0, balance);
            }
        }
        exports |= balance < 0 || sent > 0;
        return balance - sent;
    }

    long readings() {
        return readings;
    }

    boolean exports() {
        return exports;
    }

    double generatedKwh() {
        return generatedKwh;
    }

    void addTo(double[] load, double weight) {
        for (int hour = 0; hour < load.length; hour++) {
            load[hour] += weight * hourly[hour];
        }
    }

    void write(ByteBuffer out) {
        double[] peakHourKw = new double[times.groups()];
        for (int hour = 0; hour < hourly.length; hour++) {
            int cell = times.cellOfHour()[hour];
            int group = cell / TimeIndex.CLOCK_HOURS;
            if (cell >= 0 && hourly[hour] > peakHourKw[group]) {
                peakHourKw[group] = hourly[hour];
            }
        }
        for (double[] numbers : List.of(kwh, exports ? exportedKwh : new double[0], peakKw, peakHourKw)) {
            out.asDoubleBuffer().put(numbers);
            out.position(out.position() + numbers.length * Double.BYTES);
        }
        out.asIntBuffer().put(counts);
        out.position(out.position() + counts.length * Integer.BYTES);
    }
}
