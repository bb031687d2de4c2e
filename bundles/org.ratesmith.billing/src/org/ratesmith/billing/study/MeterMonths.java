package org.ratesmith.billing.study;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.ratesmith.billing.BillEngine;
import org.ratesmith.billing.internal.MonthUse;
import org.ratesmith.io.meters.ClassMeters;
import org.ratesmith.io.meters.MeterFiles;
import org.ratesmith.io.meters.MeterReduction.Sums;
import org.ratesmith.model.CustomerClass;
import org.ratesmith.model.Customers;
import org.ratesmith.model.Study;
import org.ratesmith.model.Values;
import org.ratesmith.model.billing.ExportRule;
import org.ratesmith.model.billing.Rate;
import org.ratesmith.model.result.ChargeTotal;
import org.ratesmith.model.series.IntervalSeries;
import org.ratesmith.model.time.SlotMap;
import org.ratesmith.model.time.SlotMeans;
import org.ratesmith.model.time.TypicalDay;

/**
 * A class's meters, ready to be billed month by month under any rate once they have responded to it. It remembers its last
 * few answers, since today's bills are asked for with every edit. Safe for several threads.
 */
public final class MeterMonths {
    /**
     * Every customer's bill.
     *
     * @param beyondEnergy for each customer, the bill less the price of each slot times the kWh in it
     */
    record Billed(Values beyondEnergy, List<ChargeTotal> lines) {}

    private record Asked(Rate rate, Values prices, Values ratios) {}

    private record Chunk(double[] beyondEnergy, LineTotals lines) {}

    private static final int HOURS = TypicalDay.CLOCK_HOURS;
    private static final int REMEMBERED = 6;
    /** A fixed size, so that sums are made in the same order on any number of cores. */
    static final int CHUNK = 256;

    private final ClassMeters meters;
    private final Study study;
    private final CustomerClass customerClass;
    private final Values months;
    private final Map<Asked, Billed> bills = recent();

    /** Apart, so that many quick answers do not push out a slow one. */
    private final Map<Asked, Billed> plainBills = recent();

    private final Map<Rate, Values> marginalPrices = recent();
    private Optional<PlainBills> plain = Optional.empty();
    private Optional<MeterMonths> apart = Optional.empty();

    /** Of the study, only its calendar and typical days count, and of the class its meter data. */
    public MeterMonths(ClassMeters meters, Study study, CustomerClass customerClass) {
        this.customerClass = customerClass;
        this.meters = meters;
        this.study = study;
        months = areWhole() ? monthsBilled(meters) : Values.of(study.timeline().months());
    }

    static <K, V> Map<K, V> recent() {
        return Collections.synchronizedMap(new LinkedHashMap<K, V>(REMEMBERED, 1, true) {
            @Override
            protected boolean removeEldestEntry(Map.@Nullable Entry<K, V> eldest) {
                return size() > REMEMBERED;
            }
        });
    }

    private static Values monthsBilled(ClassMeters meters) {
        Map<List<LocalDate>, Double> bySpan = new HashMap<>();
        return Values.generate(
                meters.meters().size(),
                customer -> bySpan.computeIfAbsent(
                        List.of(meters.firstDay(customer), meters.lastDay(customer)),
                        span -> monthsBetween(span.getFirst(), span.getLast())));
    }

    private static double monthsBetween(LocalDate first, LocalDate last) {
        return Stream.iterate(
                        YearMonth.from(first),
                        month -> !month.isAfter(YearMonth.from(last)),
                        month -> month.plusMonths(1))
                .mapToDouble(month -> MonthUse.daysWithin(month, first, last) / (double) month.lengthOfMonth())
                .sum();
    }

    public ClassMeters meters() {
        return meters;
    }

    /** How many monthly charges each customer pays, or one figure for all. */
    Values months() {
        return months;
    }

    /** Whether the readings cover just the study's time, so that their bills stand as they are. */
    boolean areWhole() {
        return meters.year().isPresent() || daysRead() == study.timeline().totalDays();
    }

    private long daysRead() {
        return ChronoUnit.DAYS.between(meters.firstDay(), meters.lastDay()) + 1;
    }

    /** What the readings' bills are multiplied by to stand for the study's time. */
    private double scale() {
        return areWhole() ? 1 : study.timeline().months() / monthsBetween(meters.firstDay(), meters.lastDay());
    }

    /** Takes, for each slot, its price and the ratio of the new use to today's. */
    Billed bill(Rate rate, Values prices, Values ratios) {
        Asked asked = new Asked(rate, prices, ratios);
        Map<Asked, Billed> known = plain().suits(rate) ? plainBills : bills;
        Billed billed = known.get(asked);
        if (billed == null) {
            billed = seenBy(rate).billAll(asked);
            known.put(asked, billed);
        }
        return billed;
    }

    /** Buy-all bills the generation apart from the use, which takes a reduction of its own. */
    private synchronized MeterMonths seenBy(Rate rate) {
        if (!rate.exports().follows(ExportRule.BUY_ALL)) {
            return this;
        }
        MeterMonths made = apart.orElseGet(() -> meters.hasGeneration()
                ? new MeterMonths(MeterFiles.measureApart(study, customerClass), study, customerClass)
                : this);
        apart = Optional.of(made);
        return made;
    }

    /** Made when it is first needed, since that reads every meter. */
    private synchronized PlainBills plain() {
        PlainBills made = plain.orElseGet(() -> new PlainBills(meters, slotOfCell()));
        plain = Optional.of(made);
        return made;
    }

    private Billed billAll(Asked asked) {
        int[] slots = slotOfCell();
        double[] ratios = Arrays.stream(slots)
                .mapToDouble(slot -> slot < 0 ? 0 : asked.ratios().get(slot))
                .toArray();
        if (asked.ratios().min() >= 0
                && plain().suits(asked.rate())
                && plain().pricesAgree(asked.rate(), asked.prices())) {
            return plain().bill(asked.rate(), ratios, scale());
        }
        double[] perKwh = Arrays.stream(slots)
                .mapToDouble(slot ->
                        slot < 0 ? 0 : asked.ratios().get(slot) * asked.prices().get(slot))
                .toArray();
        double[] hourlyPrices = hourlyPrices(asked.rate());
        BillEngine engine = new BillEngine(asked.rate());
        int count = meters.meters().size();
        List<Chunk> chunks = IntStream.range(0, Math.ceilDiv(count, CHUNK))
                .parallel()
                .mapToObj(chunk -> billSome(
                        engine,
                        new MonthLayout(meters, asked.rate(), hourlyPrices),
                        ratios,
                        perKwh,
                        chunk * CHUNK,
                        Math.min(count, (chunk + 1) * CHUNK)))
                .toList();
        LineTotals lines = new LineTotals();
        chunks.forEach(chunk -> lines.addAll(chunk.lines()));
        return new Billed(
                Values.generate(count, customer -> chunks.get(customer / CHUNK).beyondEnergy()[customer % CHUNK]),
                lines.list());
    }

    private Chunk billSome(BillEngine engine, MonthLayout layout, double[] ratios, double[] perKwh, int from, int to) {
        Chunk chunk = new Chunk(new double[to - from], new LineTotals());
        double scale = scale();
        for (int customer = from; customer < to; customer++) {
            chunk.lines().weigh(scale * meters.customers().weight(customer));
            double bill = engine.unrounded(
                    layout.months(customer, ratios), meters.customers().tags(customer), chunk.lines());
            double[] kwh = meters.sums().get(customer).kwh();
            for (int cell = 0; cell < kwh.length; cell++) {
                bill -= perKwh[cell] * kwh[cell];
            }
            chunk.beyondEnergy()[customer - from] = scale * bill;
        }
        return chunk;
    }

    /** For each slot, the mean price of the customers' last kWh of the month, weighted by what they use there today. */
    Values marginalPrices(Rate rate) {
        return marginalPrices.computeIfAbsent(rate, seenBy(rate)::findMarginalPrices);
    }

    private Values findMarginalPrices(Rate rate) {
        if (plain().suits(rate)) {
            return plain().marginalPrices(rate, study.timeline().slots());
        }
        int[] slots = slotOfCell();
        double[] unchanged = new double[slots.length];
        Arrays.fill(unchanged, 1);
        double[] hourlyPrices = hourlyPrices(rate);
        BillEngine engine = new BillEngine(rate);
        MonthLayout layout = new MonthLayout(meters, rate, hourlyPrices);
        SlotMeans means = new SlotMeans(study.timeline().slots());
        double[] prices = new double[layout.size()];
        for (int customer = 0; customer < meters.meters().size(); customer++) {
            for (MonthUse month : layout.months(customer, unchanged)) {
                double[] own = engine.marginalPrices(month, meters.customers().tags(customer));
                System.arraycopy(own, 0, prices, month.first(), own.length);
            }
            Sums sums = meters.sums().get(customer);
            for (int cell = 0; cell < slots.length; cell++) {
                if (slots[cell] >= 0 && sums.readings()[cell] > 0) {
                    means.add(
                            slots[cell],
                            prices[layout.target(cell)] + (hourlyPrices.length == 0 ? 0 : hourlyPrices[cell]),
                            meters.customers().weight(customer)
                                    * (sums.kwh()[cell]
                                            + (sums.exportedKwh().length == 0 ? 0 : sums.exportedKwh()[cell])));
                }
            }
        }
        return means.orElse(slot -> Double.NaN);
    }

    /** The slot of each cell of the meters' sums; negative for one that does not count. */
    private int[] slotOfCell() {
        SlotMap map = new SlotMap(study);
        return IntStream.range(0, meters.groups().size())
                .flatMap(group -> {
                    int day = meters.counts(group)
                            ? map.dayOf(meters.groups().get(group).date())
                            : -1;
                    return IntStream.range(0, HOURS).map(hour -> day < 0 ? -1 : map.slotOf(day, hour));
                })
                .toArray();
    }

    /** Weighted by the whole class's load, so that its total is exact. Empty for a rate with no hourly prices. */
    private double[] hourlyPrices(Rate rate) {
        if (rate.hourlyPrices().isEmpty()) {
            return new double[0];
        }
        Map<LocalDate, Integer> groupOf = new HashMap<>();
        IntStream.range(0, meters.groups().size())
                .forEach(group -> meters.groups().get(group).dates().forEach(date -> groupOf.put(date, group)));
        SlotMeans means = new SlotMeans(meters.groups().size() * HOURS);
        IntervalSeries load = meters.hourly();
        for (int reading = 0; reading < load.size(); reading++) {
            LocalDateTime start = load.start(reading);
            means.add(
                    groupOf.getOrDefault(start.toLocalDate(), 0) * HOURS + start.getHour(),
                    rate.hourlyPrice(start),
                    load.value(reading));
        }
        return means.orElse(cell -> 0).toArray();
    }

    /** For each slot, the average customer's kWh from the grid, before any exports are set against them. */
    public Values meanImports() {
        int[] slots = slotOfCell();
        double[] exported = new double[study.timeline().slots()];
        for (int customer = 0; customer < meters.meters().size(); customer++) {
            double[] own = meters.sums().get(customer).exportedKwh();
            for (int cell = 0; cell < own.length; cell++) {
                if (slots[cell] >= 0) {
                    exported[slots[cell]] += own[cell] * meters.customers().weight(customer);
                }
            }
        }
        Customers customers = meters.customers();
        return Values.generate(
                exported.length,
                slot -> Math.max(
                        0,
                        customers.classUse().get(slot)
                                + (areWhole() ? 1 : study.timeline().totalDays() / daysRead())
                                        * exported[slot]
                                        / study.timeline().weight(slot)
                                        / customers.represented()));
    }
}
