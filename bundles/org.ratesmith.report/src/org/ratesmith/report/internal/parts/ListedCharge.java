package org.ratesmith.report.internal.parts;

import java.time.Month;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ratesmith.model.Unit;
import org.ratesmith.model.Values;
import org.ratesmith.model.billing.Bill.Kind;
import org.ratesmith.model.billing.Charge;
import org.ratesmith.model.billing.Charge.RatePeriod;
import org.ratesmith.model.billing.Determinant;
import org.ratesmith.model.billing.Rate;
import org.ratesmith.model.billing.Recurring;
import org.ratesmith.model.billing.Rider;
import org.ratesmith.model.billing.Tier;
import org.ratesmith.model.report.Table;

/**
 * One line of a published tariff.
 *
 * @param per what the price is due on
 */
record ListedCharge(Kind kind, String label, String when, String per, double price) {
    /** Beyond so many, a tariff's energy prices are told by their range. */
    static final int MOST_PERIODS = 12;

    static final String HOURLY = "Varies by the hour";
    private static final String ENERGY = "Energy";
    private static final String KWH = "kWh";
    private static final String ADDED = "kWh, added";
    private static final String SHARE = "of the bill";
    private static final List<Kind> ORDER =
            List.of(Kind.FIXED, Kind.ENERGY, Kind.DEMAND, Kind.MINIMUM, Kind.EXPORT, Kind.DISCOUNT);
    static final Comparator<ListedCharge> IN_ORDER = Comparator.<ListedCharge>comparingInt(
                    charge -> ORDER.indexOf(charge.kind()))
            .thenComparing(charge -> charge.per().equals(ADDED))
            .thenComparing(charge -> !charge.isFlatEnergyPrice());

    /** Every charge of a rate, whether or not anyone pays it.  */
    static List<ListedCharge> of(Rate rate) {
        List<ListedCharge> charges = new ArrayList<>();
        RateHours hours = new RateHours(rate);
        rate.fixed().ifPresent(fixed -> charges.add(recurring(Kind.FIXED, "Fixed charge", fixed)));
        rate.energy().ifPresent(energy -> charges.addAll(energy(rate, energy)));
        if (!rate.hourlyPrices().isEmpty()) {
            charges.addAll(range("Hourly price", ADDED, rate.hourlyPrices()));
        }
        Stream.of(Month.values())
                .filter(month -> rate.fuelAdjustment(month) != 0)
                .collect(Collectors.groupingBy(rate::fuelAdjustment, LinkedHashMap::new, Collectors.toList()))
                .forEach((price, months) -> charges.add(
                        new ListedCharge(Kind.ENERGY, "Fuel adjustment", Words.months(months), ADDED, price)));
        rate.flatDemand().ifPresent(charge -> charges.addAll(demand("Monthly demand", charge, hours)));
        rate.timedDemand().ifPresent(charge -> charges.addAll(demand("Demand", charge, hours)));
        rate.coincidentDemand()
                .ifPresent(coincident -> charges.addAll(
                        demand("Coincident demand", coincident.charge(), period -> "At the system's peak")));
        rate.riders().forEach(rider -> charges.add(of(rider, hours)));
        rate.minimums().forEach(minimum -> charges.add(recurring(Kind.MINIMUM, "Minimum bill", minimum)));
        return charges.stream().sorted(IN_ORDER).toList();
    }

    private static ListedCharge recurring(Kind kind, String label, Recurring charge) {
        return new ListedCharge(kind, label, "", charge.per().name().toLowerCase(Locale.ROOT), charge.amount());
    }

    private static List<ListedCharge> energy(Rate rate, Charge charge) {
        List<RatePeriod> periods = charge.periods();
        IntFunction<String> when = period -> new RateHours(rate).of(charge, period);
        List<ListedCharge> charges = new ArrayList<>(
                periods.size() > MOST_PERIODS && !isUniform(charge, Tier::rate)
                        ? range(
                                ENERGY,
                                KWH,
                                Values.of(periods.stream()
                                        .flatMap(period -> period.tiers().stream())
                                        .map(Tier::rate)
                                        .toList()))
                        : tiers(Kind.ENERGY, ENERGY, KWH, charge, when, Tier::rate));
        if (periods.stream()
                .flatMap(period -> period.tiers().stream())
                .anyMatch(tier -> tier.sell().isPresent()
                        && (rate.exportPrice(tier) != 0 || rate.netting() == Rate.Netting.MONTH))) {
            Charge sold = new Charge(
                    periods.stream()
                            .map(period -> period.tiers().stream()
                                                    .map(rate::exportPrice)
                                                    .distinct()
                                                    .count()
                                            > 1
                                    ? period
                                    : new RatePeriod(
                                            period.name(),
                                            List.of(period.tiers().getLast())))
                            .toList(),
                    charge.schedules(),
                    false);
            charges.addAll(tiers(Kind.EXPORT, "Credit for exports", KWH, sold, when, rate::exportPrice));
        }
        return charges;
    }

    private static List<ListedCharge> range(String what, String per, Values prices) {
        return List.of(
                new ListedCharge(Kind.ENERGY, what + ", lowest", HOURLY, per, prices.min()),
                new ListedCharge(Kind.ENERGY, what + ", highest", HOURLY, per, prices.max()));
    }

    private static List<ListedCharge> demand(String what, Charge charge, RateHours hours) {
        return demand(what, charge, period -> hours.of(charge, period));
    }

    private static List<ListedCharge> demand(String what, Charge charge, IntFunction<String> when) {
        // Periods of demand are billed one by one even at one price, so they are never merged.
        return IntStream.range(0, charge.periods().size())
                .filter(period -> charge.periods().get(period).tiers().stream().anyMatch(tier -> tier.rate() != 0))
                .boxed()
                .flatMap(period -> steps(
                        Kind.DEMAND,
                        named(what, charge, period),
                        when.apply(period),
                        charge.daily() ? "kW-day" : "kW",
                        charge.periods().get(period).tiers(),
                        Tier::rate))
                .toList();
    }

    private static List<ListedCharge> tiers(
            Kind kind, String what, String per, Charge charge, IntFunction<String> when, ToDoubleFunction<Tier> price) {
        return (isUniform(charge, price)
                        ? steps(
                                kind,
                                what,
                                RateHours.ALWAYS,
                                per,
                                charge.periods().getFirst().tiers(),
                                price)
                        : IntStream.range(0, charge.periods().size())
                                .boxed()
                                .flatMap(period -> steps(
                                        kind,
                                        named(what, charge, period),
                                        when.apply(period),
                                        per,
                                        charge.periods().get(period).tiers(),
                                        price)))
                .toList();
    }

    private static boolean isUniform(Charge charge, ToDoubleFunction<Tier> price) {
        return charge.periods().stream()
                        .map(period -> steps(Kind.ENERGY, "", RateHours.ALWAYS, KWH, period.tiers(), price)
                                .toList())
                        .distinct()
                        .count()
                == 1;
    }

    private static String named(String what, Charge charge, int period) {
        return charge.periods().size() > 1
                ? what + ", " + charge.periods().get(period).name()
                : what;
    }

    /** Nothing for a period that has no hours. */
    private static Stream<ListedCharge> steps(
            Kind kind, String label, String when, String per, List<Tier> tiers, ToDoubleFunction<Tier> price) {
        String unit = kind == Kind.DEMAND ? "kW" : KWH;
        return IntStream.range(0, when.isEmpty() ? 0 : tiers.size())
                .mapToObj(tier -> new ListedCharge(
                        kind,
                        label
                                + (tiers.size() == 1
                                        ? ""
                                        : tier < tiers.size() - 1
                                                ? (tier == 0 ? ", first " : ", then up to ")
                                                        + edge(tiers.get(tier), unit)
                                                : ", above " + edge(tiers.get(tier - 1), unit)),
                        when.replaceFirst("^; ", ""),
                        per,
                        price.applyAsDouble(tiers.get(tier))));
    }

    private static String edge(Tier tier, String unit) {
        if (!Double.isFinite(tier.max())) {
            return tier.block().map(block -> edge(block, unit)).orElse("any amount");
        }
        return Words.number(tier.max()) + " " + unit
                + switch (tier.basis()) {
                    case MONTH -> "";
                    case DAY -> " a day";
                    case KW -> " per kW";
                    case KW_DAY -> " per kW a day";
                }
                + tier.block().map(block -> " within " + edge(block, unit)).orElse("");
    }

    private static ListedCharge of(Rider rider, RateHours hours) {
        String when =
                switch (rider.determinant()) {
                    case Determinant.PeakKw peak -> hours.of(peak.window());
                    case Determinant.KwhAbove above -> Words.months(above.months());
                    default -> "";
                };
        String unit = rider.determinant().unit();
        return new ListedCharge(
                rider.kind(),
                rider.label(),
                when,
                rider.determinant() instanceof Determinant.Billed
                        ? SHARE
                        : unit.equals(KWH) && rider.kind() == Kind.ENERGY ? ADDED : unit,
                rider.price());
    }

    /** To follow its price, such as "a kWh". */
    String inWords() {
        return per.equals(SHARE) ? per : "a " + (per.equals(ADDED) ? KWH : per);
    }

    /** The same for one charge in two tariffs. */
    List<String> key() {
        return List.of(label, when, per);
    }

    /** Whether it is the whole price of some kWh, and not an addition to that. */
    boolean isEnergyPrice() {
        return kind == Kind.ENERGY && per.equals(KWH);
    }

    boolean isFlatEnergyPrice() {
        return isEnergyPrice() && label.equals(ENERGY);
    }

    Table.Cell cell() {
        return new Table.Cell(
                price, per.equals(SHARE) ? Unit.SHARE : per.startsWith(KWH) ? Unit.PRICE : Unit.MONEY, true);
    }
}
