package org.ratesmith.analysis.internal.adoption;

import java.util.List;
import org.ratesmith.model.Tariff;
import org.ratesmith.model.result.LimitCheck;

/**
 * A tariff, and how the scenario's limits and objective stand under it once the devices have answered it.
 *
 * @param origin how it was come by, in words
 */
record Trial(String origin, Uptake uptake, List<LimitCheck> checks, double objective) {
    Tariff tariff() {
        return uptake.without().tariff();
    }

    boolean meetsLimits() {
        return broken().isEmpty();
    }

    List<String> broken() {
        return checks.stream()
                .filter(check -> !check.met())
                .map(LimitCheck::label)
                .toList();
    }

    /** How far it lies outside its limits, as shares of their bounds. */
    double excess() {
        return checks.stream()
                .filter(check -> !check.met())
                .mapToDouble(check -> -check.slack() / (check.bound() == 0 ? 1 : Math.abs(check.bound())))
                .sum();
    }
}
