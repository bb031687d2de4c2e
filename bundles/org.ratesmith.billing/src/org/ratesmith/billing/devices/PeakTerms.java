package org.ratesmith.billing.devices;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ratesmith.model.billing.Ratchet;

/** A bill's demand charges in a linear program. */
final class PeakTerms {
    /** The kW that some month and period are billed on, and what they are with no device. */
    record Billed(int month, int period, Linear kw, double before) {}

    private PeakTerms() {}

    /** Takes each reading's period, which is negative for none. */
    static List<Billed> of(
            LinearProgram program, RateClock clock, DeviceLoad load, int[] periods, Optional<Ratchet> ratchet) {
        List<Billed> peaks = new ArrayList<>();
        IntStream.range(0, periods.length)
                .filter(i -> periods[i] >= 0)
                .boxed()
                .collect(Collectors.groupingBy(
                        i -> List.of(clock.months[i], periods[i]), LinkedHashMap::new, Collectors.toList()))
                .forEach((span, readings) -> {
                    double highest = Math.max(
                            0,
                            readings.stream()
                                    .mapToDouble(i -> load.before()[i])
                                    .max()
                                    .orElseThrow());
                    double least = Math.max(0, highest - load.mostTaken());
                    Linear kw = program.variable(least / clock.hours, LinearProgram.ANY);
                    Linear kwh = new Linear().add(kw, clock.hours);
                    // The other readings cannot be the highest.
                    readings.stream()
                            .filter(i -> load.before()[i] + load.mostAdded().applyAsDouble(i) > least)
                            .forEach(i -> program.keepBelow(load.after().get(i), kwh));
                    peaks.add(new Billed(span.getFirst(), span.getLast(), kw, highest / clock.hours));
                });
        return ratchet.map(terms -> ratcheted(program, clock, peaks, terms)).orElse(peaks);
    }

    /** A month with no hour in the charge's window is billed on the others' peaks all the same. */
    private static List<Billed> ratcheted(LinearProgram program, RateClock clock, List<Billed> peaks, Ratchet ratchet) {
        List<Billed> billed = new ArrayList<>();
        for (int month = 0; month <= clock.months[clock.size() - 1]; month++) {
            Linear kw = program.variable(ratchet.floorKw(), LinearProgram.ANY);
            double before = ratchet.floorKw();
            int period = 0;
            for (Billed peak : peaks) {
                double share = ratchet.carried(clock.start(0).getMonth(), peak.month(), month);
                if (share > 0) {
                    program.keepBelow(new Linear().add(peak.kw(), share), kw);
                }
                before = Math.max(before, share * peak.before());
                period = peak.month() == month ? peak.period() : period;
            }
            billed.add(new Billed(month, period, kw, before));
        }
        return billed;
    }
}
