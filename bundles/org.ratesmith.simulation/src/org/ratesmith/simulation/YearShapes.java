package org.ratesmith.simulation;

import java.time.DayOfWeek;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.ratesmith.io.meters.ClassMeters;
import org.ratesmith.model.CustomerClass;
import org.ratesmith.model.Study;
import org.ratesmith.model.Values;
import org.ratesmith.model.result.YearShape;
import org.ratesmith.model.time.RealYear;
import org.ratesmith.model.time.SlotMap;

/** Lays every class's readings over one real year, which is that of the first class that has any. */
public final class YearShapes {
    /**
     * A class's readings over its own year.
     *
     * @param hourly NaN where there is no reading
     * @param bySlot its load on the typical days, on the same scale
     */
    public record Readings(RealYear year, Values hourly, Values bySlot) {}

    private static final double DAYS_IN_YEAR = 365.25;

    private YearShapes() {}

    /** The hours that a study keeps for a class, following any edit of its typical days. One load for all days replaces them. */
    public static Optional<Readings> of(Study study, CustomerClass customerClass) {
        return customerClass
                .loadYear()
                .filter(series -> customerClass.meters().isEmpty()
                        && customerClass.load().map(Values::size).orElse(0)
                                == study.timeline().slots()
                        && RealYear.suits(study))
                .map(series -> {
                    RealYear year = series.year(study.calendar().orElseThrow());
                    SlotMap map = new SlotMap(study);
                    int[] slots = year.slots(map);
                    Values hourly = series.following(customerClass.load().orElseThrow(), slots);
                    double[] sums = new double[study.timeline().slots()];
                    IntStream.range(0, slots.length).forEach(hour -> sums[slots[hour]] += hourly.get(hour));
                    return new Readings(year, hourly, map.perDay(sums));
                });
    }

    /** The hours of a class's meters. Where they cover less than a year, its typical days stand in for the rest. */
    public static Optional<Readings> of(Study study, ClassMeters meters) {
        if (!RealYear.suits(study)) {
            return Optional.empty();
        }
        RealYear year = meters.year().orElseGet(() -> RealYear.of(study).orOwn(meters.firstDay(), meters.lastDay()));
        Values hourly = meters.hourly()
                .byHourOf(year)
                .map(kwh -> Double.isNaN(kwh) && meters.year().isPresent() ? 0 : kwh * meters.hourlyScale());
        return Optional.of(new Readings(
                year, hourly, meters.customers().load(meters.customers().classUse())));
    }

    /** A shape for every class, or for none when no class has readings. */
    public static List<Optional<YearShape>> align(
            Study study, List<Optional<Readings>> classes, Consumer<String> warnings) {
        Optional<RealYear> common =
                classes.stream().flatMap(Optional::stream).map(Readings::year).findFirst();
        if (common.isEmpty()) {
            if (study.calendar().isPresent()
                    || study.timeline().days().size() > 1
                    || study.classes().stream().anyMatch(each -> each.meters().isPresent())) {
                warnings.accept(
                        "The study has no year of hourly readings, so its peak is that of typical days. The real peak is likely to be higher, and may move to another day.");
            }
            return Collections.nCopies(classes.size(), Optional.empty());
        }
        RealYear year = common.get();
        SlotMap map = new SlotMap(study);
        int[] slots = year.slots(map);
        List<Optional<YearShape>> shapes = new ArrayList<>();
        for (Optional<Readings> readings : classes) {
            String name = "Class \"" + study.classes().get(shapes.size()).name() + "\": ";
            if (readings.isEmpty()) {
                warnings.accept(
                        name + "It has no year of hourly readings, so its part of the peak is that of typical days.");
            } else if (!readings.get().year().equals(year)) {
                warnings.accept(name + "Its readings are of " + readings.get().year() + ", and are laid over " + year
                        + " by season and day of the week. The system peak is therefore an estimate.");
            } else if (readings.get().hourly().stream().anyMatch(Double::isNaN)) {
                warnings.accept(name + "Its readings cover only part of " + year
                        + ". In the other hours its part of the peak is that of typical days.");
            }
            shapes.add(Optional.of(new YearShape(
                    year,
                    slots,
                    readings.map(own -> factors(
                                    own,
                                    year,
                                    own.year().equals(year) ? slots : own.year().slots(map)))
                            .orElseGet(() -> Values.generate(year.hours(), hour -> 1)),
                    readings.isPresent())));
        }
        return shapes;
    }

    private static Values factors(Readings own, RealYear year, int[] ownSlots) {
        return Values.generate(year.hours(), hour -> {
            int at = own.year().equals(year) ? hour : matching(year.start(hour), own.year());
            double factor =
                    at < 0 ? Double.NaN : own.hourly().get(at) / own.bySlot().get(ownSlots[at]);
            return Double.isFinite(factor) ? factor : 1;
        });
    }

    private static int matching(ZonedDateTime start, RealYear other) {
        long days = ChronoUnit.DAYS.between(start.toLocalDate(), other.firstDay());
        long years = other.hourOf(start.toInstant()) >= 0 ? 0 : (long) Math.ceil(days / DAYS_IN_YEAR);
        // Whole weeks keep the day of the week.
        long weeks = Math.round(years * DAYS_IN_YEAR / DayOfWeek.values().length);
        return other.hourOf(start.plusWeeks(weeks).toInstant());
    }
}
