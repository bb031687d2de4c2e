package org.ratesmith.analysis.internal.adoption;

import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.ratesmith.model.Progress;
import org.ratesmith.model.billing.Rate;
import org.ratesmith.model.devices.Site;
import org.ratesmith.model.result.Outcome;

/** Runs the adopters' devices under one tariff after another. The adopters are by the index of their class. */
record DeviceRuns(StudyYear year, SortedMap<Integer, Adopters> adopters, Consumer<Site> devices) {

    /** Takes what a proposed tariff does with no devices. */
    Uptake under(Outcome outcome, Progress progress) {
        SortedMap<Integer, Rate> rates = new TreeMap<>();
        adopters.keySet().forEach(c -> rates.put(c, year.rate(outcome, c)));
        return under(outcome, rates, progress);
    }

    Uptake under(Outcome outcome, SortedMap<Integer, Rate> rates, Progress progress) {
        SortedMap<Integer, Effect> effects = new TreeMap<>();
        adopters.forEach((c, own) -> effects.put(
                c,
                own.under(
                        Objects.requireNonNull(rates.get(c)),
                        outcome.classes().get(c),
                        devices,
                        progress.part(
                                effects.size() / (double) adopters.size(), (effects.size() + 1.0) / adopters.size()))));
        return new Uptake(year, outcome, rates, effects);
    }
}
