package org.ratesmith.analysis.internal.adoption;

import java.time.Duration;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ratesmith.billing.study.ProposedRate;
import org.ratesmith.model.InputException;
import org.ratesmith.model.Study;
import org.ratesmith.model.Values;
import org.ratesmith.model.billing.Rate;
import org.ratesmith.model.result.ClassOutcome;
import org.ratesmith.model.result.Outcome;
import org.ratesmith.model.result.YearShape;
import org.ratesmith.model.series.IntervalSeries;
import org.ratesmith.model.series.Measure;
import org.ratesmith.model.time.RealYear;
import org.ratesmith.model.time.SlotMap;

/** The real hours that a study's figures hold on. Where it has no readings, its typical days are laid over its calendar. */
record StudyYear(Study study, RealYear year, int[] slots, IntervalSeries hours) {
    private static final DateTimeFormatter HOUR = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm", Locale.ROOT);

    static StudyYear of(Study study, Outcome today) {
        if (!RealYear.suits(study)) {
            throw new InputException(
                    "It works on the hours of a year, and this study has none. Give the study a calendar.");
        }
        RealYear year = today.year().orElseGet(() -> RealYear.of(study));
        IntervalSeries.Builder hours = IntervalSeries.builder(
                "Load", Measure.ENERGY, "kWh", (int) Duration.ofHours(1).toMinutes());
        IntStream.range(0, year.hours())
                .forEach(hour -> hours.add(year.start(hour).toOffsetDateTime(), 0));
        return new StudyYear(study, year, year.slots(new SlotMap(study)), hours.build());
    }

    YearShape shapeOf(ClassOutcome of) {
        return of.year().orElseGet(() -> new YearShape(year, slots, Values.generate(slots.length, hour -> 1), false));
    }

    /** The load of all classes in each hour. */
    Values load(Outcome outcome) {
        List<Values> loads = outcome.classes().stream()
                .map(each -> shapeOf(each).hourly(each.load()))
                .toList();
        return Values.generate(
                slots.length,
                hour -> loads.stream().mapToDouble(load -> load.get(hour)).sum());
    }

    /** The sum of a figure over each slot's hours. */
    double[] bySlot(IntToDoubleFunction ofHour) {
        double[] sums = new double[study.timeline().slots()];
        for (int hour = 0; hour < slots.length; hour++) {
            sums[slots[hour]] += ofHour.applyAsDouble(hour);
        }
        return sums;
    }

    /** The rate of a class under a proposed tariff. */
    Rate rate(Outcome outcome, int customerClass) {
        return ProposedRate.of(
                        "Proposed",
                        study,
                        customerClass,
                        outcome.classes().get(customerClass).billing())
                .rate();
    }

    String label(int hour) {
        return HOUR.format(hours.start(hour));
    }
}
