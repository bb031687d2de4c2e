package org.ratesmith.billing;

import java.time.Duration;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.ratesmith.billing.internal.MonthUse;
import org.ratesmith.io.meters.DayGrouping;
import org.ratesmith.io.meters.DayGroups;
import org.ratesmith.io.meters.Meter;
import org.ratesmith.io.meters.MeterReducer;
import org.ratesmith.io.meters.MeterReduction;
import org.ratesmith.io.meters.MeterReduction.Sums;
import org.ratesmith.io.meters.MeterSource;
import org.ratesmith.model.InputException;
import org.ratesmith.model.Progress;
import org.ratesmith.model.billing.Bill;
import org.ratesmith.model.billing.ExportRule;
import org.ratesmith.model.billing.Money;
import org.ratesmith.model.billing.Rate;
import org.ratesmith.model.time.TariffCalendar;
import org.ratesmith.model.time.TypicalDay;

/** Bills every meter of a file in full, month by month. The file is reduced once, and serves any rate with the same day types. */
public final class MeterBills {

    /** For meters that export under buy-all, and have no series of generation. */
    public static final String NO_GENERATION =
            LoadBill.NO_GENERATION + " If the file has it, name the generation column.";

    private final MeterReduction reduction;
    private final Optional<TariffCalendar> calendar;
    private final List<Set<LocalDate>> specialDays;
    private final int cellsInMonth;

    private MeterBills(MeterReduction reduction, Rate rate) {
        this.reduction = reduction;
        calendar = rate.calendar();
        specialDays = rate.specialDays();
        cellsInMonth = rate.dayTypes() * TypicalDay.CLOCK_HOURS;
    }

    public static MeterBills of(MeterSource source, Rate rate, MeterReducer reducer, Progress progress) {
        requireMonthlySchedule(rate);

        return new MeterBills(reducer.reduce(asBilled(source, rate), grouping(rate), progress), rate);
    }

    /** Under buy-all the generation is read as exports, which are not set against the use. */
    public static MeterSource asBilled(MeterSource source, Rate rate) {
        return rate.exports().follows(ExportRule.BUY_ALL) ? source.withGenerationApart() : source;
    }

    /** A group for each day type of each calendar month. */
    private static DayGrouping grouping(Rate rate) {
        int types = rate.dayTypes();
        return new DayGrouping(
                "months " + rate.calendar()
                        + (rate.specialDays().isEmpty()
                                ? ""
                                : rate.specialDays().stream().map(TreeSet::new).toList()),
                (first, last) -> new DayGroups(
                        (monthsBetween(first, last) + 1) * types,
                        date -> monthsBetween(first, date) * types + rate.dayTypeOf(date)));
    }

    private static int monthsBetween(LocalDate first, LocalDate last) {
        return (int) ChronoUnit.MONTHS.between(first.withDayOfMonth(1), last.withDayOfMonth(1));
    }

    private static void requireMonthlySchedule(Rate rate) {
        if (!rate.hourlyPrices().isEmpty()) {
            throw new InputException(
                    "\"" + rate.name()
                            + "\" has a price for each hour of the year, which the sums kept of meter data cannot follow. Bill each meter's own load with: ratesmith bill");
        }
    }

    public MeterReduction reduction() {
        return reduction;
    }

    /** Each meter's total, in the order of the reduction's meters. */
    public List<Money> totals(Rate rate) {
        BillEngine engine = engineFor(rate);
        return IntStream.range(0, reduction.meters().size())
                .parallel()
                .mapToObj(meter -> engine.total(months(meter)))
                .toList();
    }

    public Bill bill(Rate rate, int meter) {
        return engineFor(rate).bill(months(meter), reduction.meters().get(meter).intervalMinutes());
    }

    /** What qualifies the totals, each once. */
    public List<String> warnings(Rate rate) {
        List<String> warnings = new ArrayList<>();
        Map<List<Object>, Integer> sorts = new LinkedHashMap<>();
        for (int i = 0; i < reduction.meters().size(); i++) {
            Meter meter = reduction.meters().get(i);
            boolean exports = reduction.sums().get(i).exportedKwh().length > 0;
            sorts.putIfAbsent(List.of(exports, meter.intervalMinutes()), i);
            if (exports
                    && meter.intervalMinutes() < Duration.ofHours(1).toMinutes()
                    && rate.netting() == Rate.Netting.HOUR) {
                warnings.add("The tariff nets exports within each hour, but meter data is netted within each reading.");
            }
            if (exports && meter.generatedKwh() == 0 && rate.exports().follows(ExportRule.BUY_ALL)) {
                warnings.add(NO_GENERATION);
            }
            if (meter.missing() > 0) {
                warnings.add(
                        "A meter is billed from its first day to its last, and its missing readings are not estimated.");
            }
        }
        sorts.values().forEach(meter -> warnings.addAll(bill(rate, meter).warnings()));
        return warnings.stream().distinct().toList();
    }

    private BillEngine engineFor(Rate rate) {
        requireMonthlySchedule(rate);
        if (!rate.calendar().equals(calendar) || !rate.specialDays().equals(specialDays)) {
            throw new IllegalArgumentException(
                    "The meters were reduced for other day types than those of " + rate.name());
        }
        return new BillEngine(rate);
    }

    private List<MonthUse> months(int index) {
        Meter meter = reduction.meters().get(index);
        Sums sums = reduction.sums().get(index);
        YearMonth first = YearMonth.from(reduction.firstDay());
        int last = monthsBetween(reduction.firstDay(), meter.lastDay());
        List<MonthUse> months = new ArrayList<>();
        for (int number = monthsBetween(reduction.firstDay(), meter.firstDay()); number <= last; number++) {
            YearMonth month = first.plusMonths(number);
            months.add(new MonthUse(
                    month,
                    MonthUse.daysWithin(month, meter.firstDay(), meter.lastDay()),
                    number * cellsInMonth,
                    sums.kwh(),
                    sums.exportedKwh(),
                    sums.peakKw(),
                    0,
                    0));
        }
        return months;
    }
}
