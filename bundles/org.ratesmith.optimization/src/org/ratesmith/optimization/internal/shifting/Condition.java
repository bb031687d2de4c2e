package org.ratesmith.optimization.internal.shifting;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Keeps some terms, plus a multiple of the system peak, between two bounds.
 *
 * @param terms by the number of their {@link PriceSet}
 * @param size how large its figures are, which sets its tolerance
 */
record Condition(SortedMap<Integer, List<Term>> terms, double peak, double min, double max, double size) {
    /** Lets a tariff sit exactly on a limit. */
    private static final double TOLERANCE = 1e-9;

    Condition within(double least, double most) {
        return new Condition(terms, peak, least - TOLERANCE * size, most + TOLERANCE * size, size);
    }

    List<Term> on(int set) {
        return terms.getOrDefault(set, List.of());
    }

    boolean pricesOnly() {
        return peak == 0
                && terms.values().stream().flatMap(List::stream).allMatch(term -> term.figure() == Term.Figure.PRICE);
    }

    /** Whether a higher peak helps to keep it, so that it is not enough to hold the peak above every hour's load. */
    boolean rewardsPeak() {
        return peak > 0 && Double.isFinite(min) || peak < 0 && Double.isFinite(max);
    }

    /** The same with the peak taken to be one hour's load, which is that hour's terms less its upper bound. */
    Condition withPeakAt(Condition hour) {
        SortedMap<Integer, List<Term>> joined = new TreeMap<>(terms);
        hour.terms.forEach((set, loads) -> joined.put(
                set,
                Stream.concat(on(set).stream(), loads.stream().map(term -> term.times(peak)))
                        .toList()));
        return new Condition(joined, 0, min + peak * hour.max, max + peak * hour.max, size);
    }
}
