package org.ratesmith.analysis.calendar;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ratesmith.model.InputException;
import org.ratesmith.model.Unit;
import org.ratesmith.model.Values;
import org.ratesmith.model.series.IntervalSeries;
import org.ratesmith.model.time.DayKind;
import org.ratesmith.model.time.RealYear;
import org.ratesmith.model.time.SlotMap;
import org.ratesmith.model.time.TariffCalendar;
import org.ratesmith.model.time.Timeline;
import org.ratesmith.model.time.TypicalDay;

/** Averages one series over a calendar's kinds of day. */
final class TypicalProfile {
    private static final double DAYS_IN_YEAR = 365;

    /** How much an hour of a date counts in a mean. */
    @FunctionalInterface
    interface Weights {
        Weights EQUAL = (date, hour) -> 1;

        double at(LocalDate date, int hour);
    }

    private final IntervalSeries series;
    private final TariffCalendar calendar;
    private final HourlyMeans hours;
    private final Map<DayKind, List<LocalDate>> datesByKind;

    TypicalProfile(IntervalSeries series, TariffCalendar calendar) {
        this.series = series;
        this.calendar = calendar;
        hours = new HourlyMeans(series);
        datesByKind = hours.dates().stream().collect(Collectors.groupingBy(calendar::kindOf));
    }

    HourlyMeans hours() {
        return hours;
    }

    /** Whether it has readings for most of a year. */
    boolean liesIn(RealYear year) {
        return hours.dates().stream()
                        .filter(date -> year.daysWithin(date, date) > 0)
                        .count()
                > DAYS_IN_YEAR / 2;
    }

    IntervalSeries series() {
        return series;
    }

    /** The year to keep of it: this one if it suits the readings, or else their own. */
    RealYear yearNear(RealYear wanted) {
        return wanted.orOwn(
                series.start(0).toLocalDate(), series.start(series.size() - 1).toLocalDate());
    }

    /** Its real hours in a year, with the typical figure where there is no reading. */
    Values hourly(RealYear year, Timeline timeline, Values typical) {
        int[] slots = year.slots(new SlotMap(Optional.of(calendar), timeline));
        Values read = series.byHourOf(year);
        return Values.generate(
                slots.length, hour -> Double.isNaN(read.get(hour)) ? typical.get(slots[hour]) : read.get(hour));
    }

    Values over(Timeline timeline, Weights weights, Consumer<String> notes) {
        Set<LocalDate> apart =
                timeline.days().stream().flatMap(day -> day.date().stream()).collect(Collectors.toSet());
        return Values.generate(timeline.slots(), slot -> {
            TypicalDay day = timeline.days().get(timeline.dayOf(slot));
            int hour = timeline.hourOf(slot);
            double own = day.date().map(date -> hours.mean(date, hour)).orElse(Double.NaN);
            if (!Double.isNaN(own)) {
                return own;
            }
            day.date()
                    .ifPresent(date -> notes.accept("Readings are lacking for the peak day, " + date
                            + ", so the average " + day.kind().label() + " stands in for them."));
            double ofKind = mean(
                    datesByKind.getOrDefault(day.kind(), List.of()).stream()
                            .filter(date -> !apart.contains(date))
                            .toList(),
                    hour,
                    weights);
            return Double.isNaN(ofKind) ? ofSeason(day.kind(), hour, weights, notes) : ofKind;
        });
    }

    private double ofSeason(DayKind kind, int hour, Weights weights, Consumer<String> notes) {
        double mean = mean(
                hours.dates().stream()
                        .filter(date -> calendar.kindOf(date).season().equals(kind.season()))
                        .toList(),
                hour,
                weights);
        if (Double.isNaN(mean)) {
            throw new InputException("There are no readings for " + kind.season() + " at " + hour
                    + ":00. They run from " + series.start(0).toLocalDate() + " to "
                    + series.start(series.size() - 1).toLocalDate() + ". Give a whole year, or use fewer seasons.");
        }
        notes.accept("Readings are lacking for a " + kind.label() + ", so the season's other days stand in for them.");
        return mean;
    }

    private double mean(List<LocalDate> dates, int hour, Weights weights) {
        double sum = 0;
        double total = 0;
        for (LocalDate date : dates) {
            double weight = hours.hours(date, hour) * weights.at(date, hour);
            if (weight > 0) {
                sum += weight * hours.mean(date, hour);
                total += weight;
            }
        }
        return sum / total;
    }

    /** The load in each slot. A year of readings keeps its energy, whatever its clock changes and its mix of days. */
    Values load(Timeline timeline, Consumer<String> notes) {
        Values means = over(timeline, Weights.EQUAL, notes);
        double days =
                ChronoUnit.HOURS.between(series.start(0), SeriesReports.end(series)) / (double) TypicalDay.CLOCK_HOURS;
        if (days < DAYS_IN_YEAR - 0.1 || days > DAYS_IN_YEAR + 1.1) {
            notes.accept("The readings span " + Math.round(days)
                    + " days, not one year. "
                    + (days > DAYS_IN_YEAR
                            ? "The study takes those of " + yearNear(RealYear.of(calendar)) + "."
                            : "Their typical days stand in for the rest of the year, whose peak may be higher."));
            return means;
        }
        SlotMap slots = new SlotMap(Optional.of(calendar), timeline);
        double perReading = series.intervalMinutes() / 60.0;
        double inGaps = series.missing() == 0
                ? 0
                : series.gaps().stream()
                        .flatMap(gap -> IntStream.range(0, gap.intervals())
                                .mapToObj(i -> gap.start().plusMinutes((long) i * series.intervalMinutes())))
                        .mapToDouble(start -> perReading * means.get(slots.slotOf(start)))
                        .sum();
        if (inGaps != 0) {
            notes.accept("Its gaps count at the typical use for their hours, which adds " + Unit.KWH.format(inGaps, "")
                    + " to the " + Unit.KWH.format(series.total(), "") + " that were measured.");
        }
        IntPredicate real =
                slot -> timeline.days().get(timeline.dayOf(slot)).date().isPresent();
        double onRealDays =
                timeline.total(Values.generate(means.size(), slot -> real.test(slot) ? means.get(slot) : 0));
        double scale = (series.total() + inGaps - onRealDays) / (timeline.total(means) - onRealDays);
        return Double.isFinite(scale)
                ? Values.generate(means.size(), slot -> means.get(slot) * (real.test(slot) ? 1 : scale))
                : means;
    }
}
