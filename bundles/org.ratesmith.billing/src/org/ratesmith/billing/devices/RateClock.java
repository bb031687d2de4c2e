package org.ratesmith.billing.devices;

import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Month;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ratesmith.model.billing.Bill;
import org.ratesmith.model.billing.Charge;
import org.ratesmith.model.billing.Determinant;
import org.ratesmith.model.billing.Ratchet;
import org.ratesmith.model.billing.Rate;
import org.ratesmith.model.billing.Rider;
import org.ratesmith.model.billing.Tier;
import org.ratesmith.model.series.IntervalSeries;
import org.ratesmith.model.time.TypicalDay;

/** Where each reading of a series falls under a rate. It is worked out once, for any number of customers. */
final class RateClock {
    /**
     * One demand charge.
     *
     * @param periods for each reading, the period whose peak it counts toward; negative for none
     */
    record DemandTerm(List<List<Tier>> tiers, boolean daily, int[] periods, Optional<Ratchet> ratchet) {}

    private static final int MINUTES_IN_HOUR = 60;

    final Rate rate;
    final IntervalSeries times;
    /** The length of a reading, in hours. */
    final double hours;
    /** Counted from the first reading's. */
    final int[] months;
    /** The day type times 24, plus the clock hour. */
    final int[] cells;

    final int[] energyPeriods;
    final double[] hourlyPrices;
    /** The readings with one number, counted from zero, are netted together. */
    final int[] nettingGroups;

    final List<DemandTerm> demands = new ArrayList<>();
    private final LocalDateTime[] starts;

    RateClock(Rate rate, IntervalSeries series) {
        this.rate = rate;
        times = rate.calendar().map(calendar -> series.inZone(calendar.zone())).orElse(series);
        hours = times.intervalMinutes() / (double) MINUTES_IN_HOUR;
        starts = IntStream.range(0, times.size()).mapToObj(times::start).toArray(LocalDateTime[]::new);
        Map<LocalDate, Integer> dayTypes = new HashMap<>();
        months = each(i -> (starts[i].getYear() - starts[0].getYear()) * Month.values().length
                + starts[i].getMonthValue()
                - starts[0].getMonthValue());
        cells = each(i -> dayTypes.computeIfAbsent(starts[i].toLocalDate(), rate::dayTypeOf) * TypicalDay.CLOCK_HOURS
                + starts[i].getHour());
        energyPeriods = rate.energy().map(this::periodsOf).orElseGet(() -> new int[size()]);
        hourlyPrices = Stream.of(starts).mapToDouble(rate::hourlyPrice).toArray();
        Map<Object, Integer> groups = new HashMap<>();
        nettingGroups = each(i -> switch (rate.netting()) {
            case NONE -> i;
            case HOUR ->
                groups.computeIfAbsent(
                        times.instant(i).minus(starts[i].getMinute(), ChronoUnit.MINUTES), unused -> groups.size());
            case MONTH -> groups.computeIfAbsent(List.of(months[i], energyPeriods[i]), unused -> groups.size());
        });
        rate.flatDemand().ifPresent(charge -> addDemand(charge, periodsOf(charge), rate.ratchet()));
        rate.timedDemand().ifPresent(charge -> addDemand(charge, periodsOf(charge), Optional.empty()));
        rate.coincidentDemand()
                .ifPresent(coincident -> addDemand(
                        coincident.charge(),
                        each(i -> coincident
                                .periodAt(starts[i].truncatedTo(ChronoUnit.HOURS))
                                .orElse(-1)),
                        Optional.empty()));
        for (Rider rider : rate.riders()) {
            if (rider.determinant() instanceof Determinant.PeakKw peak && isDemandTerm(rider)) {
                demands.add(new DemandTerm(
                        List.of(List.of(Tier.flat(rider.price()))),
                        false,
                        each(i ->
                                peak.window().contains(starts[i].getMonth(), dayType(i), starts[i].getHour()) ? 0 : -1),
                        peak.ratchet()));
            }
        }
        demands.removeIf(term -> term.tiers().stream().flatMap(List::stream).allMatch(tier -> tier.rate() == 0));
    }

    /** Whether a rider on the highest kW is among the demand terms, which all customers share. */
    static boolean isDemandTerm(Rider rider) {
        return rider.tag().isEmpty() && rider.kind() == Bill.Kind.DEMAND;
    }

    boolean netsEachReading() {
        return nettingGroups[size() - 1] == size() - 1;
    }

    /**
     * Numbers the runs of readings that share their month, their period and their sign. Netting a whole run can only lower the
     * bill. Empty where single readings matter, or where an export may earn more than an import costs.
     */
    Optional<int[]> runs(double[] net) {
        boolean monthly = rate.netting() == Rate.Netting.MONTH;
        boolean exportsEarnLess = rate.energy().stream()
                .flatMap(charge -> charge.periods().stream())
                .allMatch(period -> period.tiers().stream()
                                .mapToDouble(rate::exportPrice)
                                .max()
                                .orElseThrow()
                        <= period.tiers().stream().mapToDouble(Tier::rate).min().orElseThrow()
                                - rate.exports().nonBypassable()
                                + Math.min(
                                        0, rate.fuelAdjustments().stream().min().orElse(0)));
        if (!demands.isEmpty()
                || tiersFollowDemand()
                || !rate.hourlyPrices().isEmpty()
                || !monthly && !(netsEachReading() && exportsEarnLess)) {
            return Optional.empty();
        }
        int[] runs = new int[size()];
        for (int i = 1; i < runs.length; i++) {
            boolean same = months[i] == months[i - 1]
                    && energyPeriods[i] == energyPeriods[i - 1]
                    && net[i] < 0 == net[i - 1] < 0;
            runs[i] = runs[i - 1] + (same ? 0 : 1);
        }
        return Optional.of(runs);
    }

    boolean tiersFollowDemand() {
        return rate.energy().stream()
                .flatMap(charge -> charge.periods().stream())
                .anyMatch(period ->
                        period.tiers().size() > 1 && period.tiers().stream().anyMatch(Tier::followsDemand));
    }

    private int[] each(IntUnaryOperator ofReading) {
        return IntStream.range(0, size()).map(ofReading).toArray();
    }

    private int dayType(int reading) {
        return cells[reading] / TypicalDay.CLOCK_HOURS;
    }

    private int[] periodsOf(Charge charge) {
        return each(i -> charge.periodOf(starts[i].getMonth(), dayType(i), starts[i].getHour()));
    }

    private void addDemand(Charge charge, int[] periods, Optional<Ratchet> ratchet) {
        demands.add(new DemandTerm(
                charge.periods().stream().map(Charge.RatePeriod::tiers).toList(), charge.daily(), periods, ratchet));
    }

    int size() {
        return starts.length;
    }

    LocalDateTime start(int reading) {
        return starts[reading];
    }

    /** For each reading that a span of clock time touches, in order, the hours of it that lie within the span. */
    SortedMap<Integer, Double> overlap(LocalDateTime from, LocalDateTime to) {
        // Clock times are in order but for the hour that autumn repeats, so the search starts early.
        int found = Arrays.binarySearch(starts, from.minusHours(2));
        SortedMap<Integer, Double> overlap = new TreeMap<>();
        for (int i = found < 0 ? -found - 1 : found; i < size() && starts[i].isBefore(to); i++) {
            LocalDateTime end = starts[i].plusMinutes(times.intervalMinutes());
            long seconds =
                    ChronoUnit.SECONDS.between(from.isAfter(starts[i]) ? from : starts[i], to.isBefore(end) ? to : end);
            if (seconds > 0) {
                overlap.put(i, seconds / (double) Duration.ofHours(1).toSeconds());
            }
        }
        return overlap;
    }
}
