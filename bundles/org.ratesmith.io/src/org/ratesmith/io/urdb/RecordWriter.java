package org.ratesmith.io.urdb;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Month;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ratesmith.io.json.Json;
import org.ratesmith.model.billing.Charge;
import org.ratesmith.model.billing.Charge.RatePeriod;
import org.ratesmith.model.billing.CoincidentDemand;
import org.ratesmith.model.billing.Rate;
import org.ratesmith.model.billing.Recurring;
import org.ratesmith.model.billing.Recurring.Per;
import org.ratesmith.model.billing.Tier;
import org.ratesmith.model.time.DayType;
import org.ratesmith.model.time.TypicalDay;

/** Turns a rate into a URDB record. */
public final class RecordWriter {
    private static final int HOURS = TypicalDay.CLOCK_HOURS;
    private static final List<DayOfWeek> WEEK = List.of(DayOfWeek.values());
    private static final List<DayOfWeek> WEEKDAYS = WEEK.subList(0, 5);
    private static final List<DayOfWeek> WEEKEND = WEEK.subList(5, 7);

    private static final int MOST_PERIODS_IN_SAM = 36;
    private static final int MOST_DATES_NAMED = 5;

    private final Rate rate;
    private final Consumer<String> warnings;
    private final Map<String, Object> fields = new LinkedHashMap<>();

    private RecordWriter(Rate rate, Consumer<String> warnings) {
        this.rate = rate;
        this.warnings = warnings;
    }

    public static Map<String, Object> write(Rate rate, Consumer<String> warnings) {
        RecordWriter writer = new RecordWriter(RiderFolding.fold(rate, warnings), warnings);
        writer.write();
        return writer.fields;
    }

    private void write() {
        fields.put("name", rate.name());
        fields.put("fixedchargefirstmeter", rate.fixed().map(Recurring::amount).orElse(0.0));
        fields.put("fixedchargeunits", unit(rate.fixed().map(Recurring::per).orElse(Per.MONTH)));
        writeMinimums();
        ExportFields.write(rate, fields);
        if (rate.exports().banks() || rate.exports().nonBypassable() > 0) {
            warnings.accept(ownKeys("banks or non-bypassable charges"));
        }
        rate.ratchet().ifPresent(ratchet -> RatchetFields.write(ratchet, fields, warnings));
        rate.coincidentDemand().ifPresent(this::writeCoincident);
        rate.energy()
                .ifPresent(charge ->
                        writeTimed("energy", PeriodMerging.merged(charge, rate.netting() == Rate.Netting.MONTH), true));
        rate.timedDemand().ifPresent(charge -> {
            fields.put("demandrateunit", demandUnit(charge));
            writeTimed("demand", PeriodMerging.merged(charge, true), false);
        });
        rate.flatDemand().ifPresent(charge -> {
            fields.put("flatdemandunit", demandUnit(charge));
            fields.put("flatdemandstructure", structure(charge, false));
            fields.put(
                    "flatdemandmonths",
                    Stream.of(Month.values())
                            .map(month -> charge.periodOf(month, 0, 0))
                            .toList());
        });
        rate.demandMinutes().ifPresent(minutes -> fields.put("demandwindow", minutes));
        if (!rate.fuelAdjustments().isEmpty()) {
            fields.put("fueladjustmentsmonthly", rate.fuelAdjustments());
        }
        if (!rate.hourlyPrices().isEmpty()) {
            fields.put("realtimepricing", rate.hourlyPrices());
            warnings.accept(
                    "URDB has no field for a year of hourly prices. They were written as \"realtimepricing\", which not every tool reads.");
        }
    }

    static String ownKeys(String what) {
        return "URDB has no fields for " + what
                + ". They were written under Ratesmith's own keys, which other tools pass over.";
    }

    private void writeCoincident(CoincidentDemand coincident) {
        Charge charge = coincident.charge();
        fields.put("coincidentrateunit", demandUnit(charge));
        fields.put("coincidentratestructure", structure(charge, false));
        fields.put("coincidentrateschedule", months(charge.schedules().getFirst()));
        if (!coincident.peakHours().isEmpty()) {
            fields.put(
                    ChargeReader.PEAK_HOURS,
                    coincident.peakHours().stream()
                            .sorted()
                            .map(LocalDateTime::toString)
                            .toList());
            warnings.accept(ownKeys("the hours of the system's peaks"));
        }
    }

    /** The record has room for one minimum, and the older names for two more. */
    private void writeMinimums() {
        for (Per per : Per.values()) {
            rate.minimums().stream()
                    .filter(minimum -> minimum.per() == per)
                    .mapToDouble(Recurring::amount)
                    .max()
                    .ifPresent(amount -> {
                        if (fields.putIfAbsent("mincharge", amount) == null) {
                            fields.put("minchargeunits", unit(per));
                        } else {
                            fields.put(per == Per.YEAR ? "annualmincharge" : "minmonthlycharge", amount);
                        }
                    });
        }
    }

    private void writeTimed(String prefix, Charge charge, boolean energy) {
        fields.put(prefix + "ratestructure", structure(charge, energy));
        fields.put(
                prefix + "toulabels",
                charge.periods().stream().map(RatePeriod::name).toList());
        List<Integer> weekdays = scheduleFor(charge, WEEKDAYS, 0);
        List<Integer> weekend = scheduleFor(charge, WEEKEND, 1);
        fields.put(prefix + "weekdayschedule", months(weekdays));
        fields.put(prefix + "weekendschedule", months(weekend));
        warnOfSpecialDays(charge, weekdays, weekend);
        if (charge.periods().size() > MOST_PERIODS_IN_SAM) {
            warnings.accept("\"" + rate.name() + "\" has " + charge.periods().size() + " " + prefix
                    + " periods. SAM takes at most " + MOST_PERIODS_IN_SAM
                    + ", and misprices the rest. For SAM, design it with fewer periods or a coarser price step.");
        }
        rate.calendar().filter(calendar -> !calendar.holidays().isEmpty()).ifPresent(calendar -> {
            if (IntStream.range(0, calendar.dayTypes().size())
                    .filter(type -> calendar.dayTypes().get(type).holidays())
                    .mapToObj(charge.schedules()::get)
                    .anyMatch(holiday -> !holiday.equals(weekdays) || !holiday.equals(weekend))) {
                warnings.accept("URDB has no holidays. These will be billed as ordinary days of the week: "
                        + String.join(", ", calendar.holidays()) + ".");
            }
        });
    }

    private void warnOfSpecialDays(Charge charge, List<Integer> weekdays, List<Integer> weekend) {
        List<LocalDate> differing = rate.specialDays().stream()
                .flatMap(Set::stream)
                .filter(date -> !months(charge.schedules().get(rate.dayTypeOf(date)))
                        .get(date.getMonthValue() - 1)
                        .equals(months(WEEKEND.contains(date.getDayOfWeek()) ? weekend : weekdays)
                                .get(date.getMonthValue() - 1)))
                .sorted()
                .toList();
        if (!differing.isEmpty()) {
            warnings.accept(
                    "URDB has no prices for single dates, such as critical-peak events. These will be billed as ordinary days of their month: "
                            + differing.stream()
                                    .limit(MOST_DATES_NAMED)
                                    .map(LocalDate::toString)
                                    .collect(Collectors.joining(", "))
                            + (differing.size() > MOST_DATES_NAMED
                                    ? " and " + (differing.size() - MOST_DATES_NAMED) + " more."
                                    : "."));
        }
    }

    /** The schedule that most of these days have. */
    private List<Integer> scheduleFor(Charge charge, List<DayOfWeek> days, int withoutCalendar) {
        if (rate.calendar().isEmpty()) {
            return charge.schedules().get(withoutCalendar);
        }
        List<DayType> types = rate.calendar().get().dayTypes();
        List<List<Integer>> byDay = days.stream()
                .map(day -> charge.schedules()
                        .get(IntStream.range(0, types.size())
                                .filter(type -> types.get(type).days().contains(day))
                                .findFirst()
                                .orElseThrow()))
                .toList();
        List<Integer> usual = byDay.stream()
                .max(Comparator.comparingInt(schedule -> Collections.frequency(byDay, schedule)))
                .orElseThrow();
        for (int day = 0; day < days.size(); day++) {
            if (!byDay.get(day).equals(usual)) {
                warnings.accept("URDB has one schedule for Monday to Friday and one for the weekend, so "
                        + nameOf(days.get(day)) + " takes the prices of " + nameOf(days.get(byDay.indexOf(usual)))
                        + ".");
            }
        }
        return usual;
    }

    private static String nameOf(DayOfWeek day) {
        return day.name().charAt(0) + day.name().substring(1).toLowerCase(Locale.ROOT);
    }

    private static List<List<Integer>> months(List<Integer> schedule) {
        return IntStream.range(0, Month.values().length)
                .mapToObj(month -> schedule.subList(month * HOURS, (month + 1) * HOURS))
                .toList();
    }

    private static List<List<Map<String, Object>>> structure(Charge charge, boolean energy) {
        return charge.periods().stream()
                .map(period -> withHeads(period.tiers()).stream()
                        .map(tier -> tier(tier, energy))
                        .toList())
                .toList();
    }

    /** URDB lists a block as a tier, before its steps. */
    private static List<Tier> withHeads(List<Tier> tiers) {
        List<Tier> listed = new ArrayList<>();
        Optional<Tier> block = Optional.empty();
        for (Tier tier : tiers) {
            if (!tier.block().equals(block)) {
                tier.block().ifPresent(listed::add);
            }
            block = tier.block();
            listed.add(tier);
        }
        return listed;
    }

    private static Map<String, Object> tier(Tier tier, boolean energy) {
        Map<String, Object> written = Json.object("rate", tier.rate());
        if (Double.isFinite(tier.max())) {
            written.put("max", tier.max());
        }
        if (energy) {
            written.put(
                    "unit",
                    switch (tier.basis()) {
                        case MONTH -> "kWh";
                        case DAY -> "kWh daily";
                        case KW -> "kWh/kW";
                        case KW_DAY -> "kWh/kW daily";
                    });
            tier.sell().ifPresent(sell -> written.put("sell", sell));
        }
        return written;
    }

    private static String demandUnit(Charge charge) {
        return charge.daily() ? "kW daily" : "kW";
    }

    private static String unit(Per per) {
        return "$/" + per.name().toLowerCase(Locale.ROOT);
    }
}
