package org.ratesmith.io.urdb;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.Month;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.ratesmith.io.json.JsonValue;
import org.ratesmith.model.billing.Charge;
import org.ratesmith.model.billing.Charge.RatePeriod;
import org.ratesmith.model.billing.CoincidentDemand;
import org.ratesmith.model.billing.Tier;
import org.ratesmith.model.billing.Tier.Basis;
import org.ratesmith.model.plugin.Parameters;
import org.ratesmith.model.time.TypicalDay;

/** Reads the three charges that have periods and tiers. */
final class ChargeReader {
    /** Tools write a huge limit, or zero on the last tier, for a tier that has none. */
    private static final double NO_LIMIT = 1e11;

    private static final double KW_IN_HORSEPOWER = 0.7457;
    private static final int MONTHS = Month.values().length;
    private static final int HOURS = TypicalDay.CLOCK_HOURS;

    static final String PEAK_HOURS = "coincidentpeakhours";

    private final RecordFields fields;
    private final Consumer<String> warnings;

    ChargeReader(RecordFields fields, Consumer<String> warnings) {
        this.fields = fields;
        this.warnings = warnings;
    }

    Optional<Charge> energy() {
        return fields.find("energyratestructure").map(structure -> {
            List<RatePeriod> periods = periods(structure, "energytoulabels", true, 1);
            return new Charge(periods, schedules("energy", periods.size()), false);
        });
    }

    Optional<Charge> timedDemand() {
        return demand(
                "demandratestructure", "demandrateunit", "demandtoulabels", periods -> schedules("demand", periods));
    }

    Optional<Charge> flatDemand() {
        return demand("flatdemandstructure", "flatdemandunit", "flatdemandlabels", periods -> {
            List<Integer> months = fields.find("flatdemandmonths")
                    .map(list -> row(list, MONTHS, periods, "flatdemandmonths"))
                    .orElseGet(() -> firstPeriod("flatdemandmonths", periods, MONTHS));
            return Collections.nCopies(
                    2,
                    months.stream()
                            .flatMap(period -> Collections.nCopies(HOURS, period).stream())
                            .toList());
        });
    }

    Optional<CoincidentDemand> coincidentDemand() {
        Set<LocalDateTime> hours = fields.find(PEAK_HOURS).stream()
                .flatMap(list -> RecordFields.itemsOf(list).stream())
                .map(ChargeReader::hour)
                .collect(Collectors.toSet());
        String key = "coincidentrateschedule";
        Optional<Charge> charge = demand(
                        "coincidentratestructure",
                        "coincidentrateunit",
                        "coincidentlabels",
                        periods -> List.of(
                                schedule(key, periods).orElseGet(() -> firstPeriod(key, periods, Charge.HOURS))))
                .filter(read -> read.periods().stream()
                        .flatMap(period -> period.tiers().stream())
                        .anyMatch(tier -> tier.rate() != 0));
        if (charge.isPresent() && hours.isEmpty()) {
            warnings.accept(
                    "The record does not say when the system peaked, so coincident demand is billed on the highest kW in its scheduled hours, which is the most that it can be. List the hours in \""
                            + PEAK_HOURS + "\".");
        }
        return charge.map(read -> new CoincidentDemand(read, hours));
    }

    private static LocalDateTime hour(JsonValue value) {
        try {
            return LocalDateTime.parse(value.text().strip().replace(' ', 'T')).truncatedTo(ChronoUnit.HOURS);
        } catch (DateTimeParseException e) {
            throw value.mustBe("the start of an hour on the customer's clock, such as 2025-07-21 17:00");
        }
    }

    private Optional<Charge> demand(
            String key, String unitKey, String labelKey, IntFunction<List<List<Integer>>> schedules) {
        return fields.find(key).map(structure -> {
            String unit = fields.text(unitKey).orElse("kW");
            String measure = unit.toLowerCase(Locale.ROOT).replace("$/", "");
            if (!measure.matches("(kw|kva|hp)( daily)?")) {
                throw fields.find(unitKey).orElseThrow().mustBe("kW, kVA or hp, each alone or followed by \"daily\"");
            }
            List<RatePeriod> periods = periods(structure, labelKey, false, kwPerUnit(measure));
            return new Charge(periods, schedules.apply(periods.size()), measure.endsWith("daily"));
        });
    }

    private double kwPerUnit(String measure) {
        if (measure.startsWith("kva")) {
            warnings.accept("Demand in kVA is billed as kW, as at a power factor of 1.");
        } else if (measure.startsWith("hp")) {
            warnings.accept(
                    "Demand in hp is billed on the measured demand, at " + KW_IN_HORSEPOWER + " kW for each hp.");
            return KW_IN_HORSEPOWER;
        }
        return 1;
    }

    private List<RatePeriod> periods(JsonValue structure, String labelKey, boolean energy, double kwPerUnit) {
        List<JsonValue> labels = fields.find(labelKey)
                .filter(JsonValue::isList)
                .map(JsonValue::items)
                .orElse(List.of());
        List<RatePeriod> periods = new ArrayList<>();
        for (JsonValue period : RecordFields.itemsOf(structure)) {
            int index = periods.size();
            String name = index < labels.size()
                            && labels.get(index).isText()
                            && !labels.get(index).text().isBlank()
                    ? labels.get(index).text()
                    : "period " + (index + 1);
            periods.add(new RatePeriod(
                    name, tiers(RecordFields.tiersOf(period), name + " of " + structure.name(), energy, kwPerUnit)));
        }
        if (periods.isEmpty()) {
            throw structure.mustBe("a list of periods");
        }
        return periods;
    }

    private List<Tier> tiers(List<JsonValue> given, String place, boolean energy, double kwPerUnit) {
        List<Tier> tiers = new ArrayList<>();
        Tier before = Tier.flat(0);
        String unit = "kWh";
        for (JsonValue value : given) {
            RecordFields tier = new RecordFields(value);
            boolean last = tiers.size() == given.size() - 1;
            unit = tier.text("unit").orElse(unit);
            String measure = unit.toLowerCase(Locale.ROOT);
            if (energy && !measure.matches("kwh(/(kw|kva|hp))?( daily)?")) {
                throw value.error(
                        "The tier's unit \"" + unit + "\" is unknown. Use kWh, kWh daily, kWh/kW or kWh/kW daily.");
            }
            Basis basis = !energy
                    ? Basis.MONTH
                    : measure.contains("/")
                            ? measure.endsWith("daily") ? Basis.KW_DAY : Basis.KW
                            : measure.endsWith("daily") ? Basis.DAY : Basis.MONTH;
            double scale = energy ? 1 / kwPerUnit(measure.substring(measure.indexOf('/') + 1)) : kwPerUnit;
            double max = tier.number("max")
                            .filter(limit -> limit < NO_LIMIT && !(last && limit == 0))
                            .orElse(Double.POSITIVE_INFINITY)
                    * scale;
            double rate = BigDecimal.valueOf(tier.number("rate").orElse(0.0))
                            .add(BigDecimal.valueOf(tier.number("adj").orElse(0.0)))
                            .doubleValue()
                    / kwPerUnit;
            OptionalDouble sell =
                    energy ? tier.number("sell").map(OptionalDouble::of).orElse(before.sell()) : OptionalDouble.empty();

            Unbilled.name(tier, warnings);
            before = value.locate(() -> new Tier(max, basis, rate, sell));
            tiers.add(before);
        }
        return tiers.isEmpty() ? List.of(Tier.flat(0)) : checked(nested(tiers), place);
    }

    /** A tier by the kW that tiers by the kWh follow heads a block, of which they are the steps. */
    private static List<Tier> nested(List<Tier> listed) {
        List<Tier> tiers = new ArrayList<>();
        Optional<Tier> block = Optional.empty();
        for (int i = 0; i < listed.size(); i++) {
            Tier tier = listed.get(i);
            if (!tier.followsDemand()) {
                tiers.add(new Tier(tier.max(), tier.basis(), tier.rate(), tier.sell(), block));
                continue;
            }
            // After a priced tier, a lone last one with no limit is simply all the rest, whatever its unit.
            boolean onlyTheRest = i == listed.size() - 2
                    && tier.rate() != 0
                    && listed.getLast().max() == Double.POSITIVE_INFINITY;
            boolean heads = i + 1 < listed.size() && !listed.get(i + 1).followsDemand() && !onlyTheRest;
            block = heads
                    ? Optional.of(new Tier(tier.max(), tier.basis(), 0, OptionalDouble.empty()))
                    : Optional.empty();
            if (!heads) {
                tiers.add(tier);
            }
        }
        return tiers;
    }

    private List<Tier> checked(List<Tier> tiers, String place) {
        for (int i = 1; i < tiers.size(); i++) {
            Tier tier = tiers.get(i);
            Tier before = tiers.get(i - 1);
            if (before.block().equals(tier.block())
                    && (before.max() == Double.POSITIVE_INFINITY
                            || before.basis() == tier.basis() && tier.max() <= before.max())) {
                warnings.accept("Tier " + (i + 1) + " of " + place
                        + " does not end above the tier before it. Check the record's limits: each counts from zero.");
            }
        }
        Tier last = tiers.getLast();
        double end = Math.min(last.max(), last.block().map(Tier::max).orElse(Double.POSITIVE_INFINITY));
        if (end < Double.POSITIVE_INFINITY) {
            warnings.accept("The last tier of " + place + " ends at " + Parameters.plain(end)
                    + ". Anything beyond is billed at that tier's rate.");
        }
        return tiers;
    }

    private List<List<Integer>> schedules(String prefix, int periods) {
        String weekdayKey = prefix + "weekdayschedule";
        String weekendKey = prefix + "weekendschedule";
        Optional<List<Integer>> weekday = schedule(weekdayKey, periods);
        Optional<List<Integer>> weekend = schedule(weekendKey, periods);
        if (weekday.isPresent() != weekend.isPresent() && periods > 1) {
            warnings.accept("\"" + (weekday.isPresent() ? weekendKey : weekdayKey)
                    + "\" is missing, so the other schedule is used all week.");
        }
        List<Integer> weekdays =
                weekday.or(() -> weekend).orElseGet(() -> firstPeriod(weekdayKey, periods, Charge.HOURS));
        return List.of(weekdays, weekend.orElse(weekdays));
    }

    private Optional<List<Integer>> schedule(String key, int periods) {
        return fields.find(key).map(schedule -> {
            List<JsonValue> months = RecordFields.itemsOf(schedule);
            if (months.size() != MONTHS) {
                throw schedule.error(
                        "\"" + key + "\" has " + months.size() + " rows. Give one for each of the 12 months.");
            }
            return months.stream()
                    .flatMap(month -> row(month, HOURS, periods, key).stream())
                    .toList();
        });
    }

    private List<Integer> firstPeriod(String key, int periods, int length) {
        if (periods > 1) {
            warnings.accept("\"" + key + "\" is missing, so only the first of the " + periods + " periods is billed.");
        }
        return Collections.nCopies(length, 0);
    }

    private static List<Integer> row(JsonValue row, int length, int periods, String key) {
        List<JsonValue> items = RecordFields.itemsOf(row);
        if (items.size() != length) {
            throw row.error("A list in \"" + key + "\" has " + items.size() + " entries. Give " + length + ".");
        }
        return items.stream()
                .map(item -> {
                    double period = RecordFields.numberOf(item);
                    if (period != Math.rint(period) || period < 0 || period >= periods) {
                        throw item.error("\"" + key + "\" names period " + Parameters.plain(period)
                                + ", but the periods are numbered from 0 to " + (periods - 1) + ".");
                    }
                    return (int) period;
                })
                .toList();
    }
}
