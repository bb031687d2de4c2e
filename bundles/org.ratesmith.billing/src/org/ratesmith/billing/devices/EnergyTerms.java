package org.ratesmith.billing.devices;

import java.time.Month;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.ratesmith.billing.internal.MonthUse;
import org.ratesmith.billing.internal.UsageCharges;
import org.ratesmith.model.billing.Charge;
import org.ratesmith.model.billing.ExportRule;
import org.ratesmith.model.billing.ExportTerms;
import org.ratesmith.model.billing.Rate;
import org.ratesmith.model.billing.Tier;
import org.ratesmith.model.time.TypicalDay;

/** Each month's energy charges and export credits in a linear program, with any bank of kWh between the months. */
final class EnergyTerms {
    /**
     * One month's.
     *
     * @param credit for exports, above zero
     * @param charged the kWh that fill the tiers
     * @param imported the kWh on which the non-bypassable charge is due
     * @param payout for the kWh in the bank at the true-up
     */
    record Amounts(Linear charges, Linear credit, Quantity charged, Linear imported, Linear payout) {}

    /** A quantity, with what it is without the device, and the most that it can be. */
    record Quantity(Linear sum, double before, double most) {
        static Quantity none() {
            return new Quantity(new Linear(), 0, 0);
        }

        static Quantity of(Collection<Quantity> parts) {
            return new Quantity(
                    Linear.sum(parts.stream().map(Quantity::sum).toList()),
                    parts.stream().mapToDouble(Quantity::before).sum(),
                    parts.stream().mapToDouble(Quantity::most).sum());
        }
    }

    /** Some readings, netted. */
    private record Netted(Quantity taken, Quantity surplus) {}

    private static final double SMALL_KW = 1e-3;

    private final LinearProgram program;
    private final RateClock clock;
    private final Rate rate;
    private final ExportTerms terms;
    private final DeviceLoad load;
    private final UsageCharges usage;
    private final Runnable notConvex;
    private Map<Integer, Quantity> banked = Map.of();
    private Quantity running = Quantity.none();

    /** Takes what to call when a term is replaced by a line that may lie above it. */
    EnergyTerms(LinearProgram program, RateClock clock, DeviceLoad load, Runnable notConvex) {
        this.program = program;
        this.clock = clock;
        this.load = load;
        this.notConvex = notConvex;
        rate = clock.rate;
        terms = rate.exports();
        usage = new UsageCharges(rate);
    }

    /** Takes the months in order, each with its generation that is sold apart, and the demand that tiers go by. */
    Amounts month(List<Integer> readings, MonthUse sold, Optional<PeakTerms.Billed> demand) {
        Month month = sold.month().getMonth();
        boolean monthly = rate.netting() == Rate.Netting.MONTH;
        Linear charges = new Linear();
        Linear credit = new Linear();
        Linear imported = new Linear();
        SortedMap<Integer, List<Netted>> periods = new TreeMap<>();
        if (!monthly
                || terms.nonBypassable() > 0
                || terms.banks() && !rate.hourlyPrices().isEmpty()) {
            for (List<Integer> group : by(
                            readings,
                            i -> monthly || clock.netsEachReading() ? load.steps()[i] : clock.nettingGroups[i])
                    .values()) {
                Netted netted = netted(load.total(group), Quantity.none());
                double price = clock.hourlyPrices[group.getFirst()];
                imported.add(netted.taken().sum(), 1);
                charges.add(netted.taken().sum(), price);
                credit.add(netted.surplus().sum(), monthly ? price : 0);
                periods.computeIfAbsent(clock.energyPeriods[group.getFirst()], unused -> new ArrayList<>())
                        .add(netted);
            }
        } else {
            readings.forEach(i -> charges.add(load.after().get(i), clock.hourlyPrices[i]));
        }
        if (monthly) {
            SortedMap<Integer, List<Integer>> spans = by(readings, i -> clock.energyPeriods[i]);
            banked.keySet().forEach(period -> spans.putIfAbsent(period, List.of()));
            spans.forEach((period, span) -> periods.put(
                    period, List.of(netted(load.total(span), banked.getOrDefault(period, Quantity.none())))));
        }
        SortedMap<Integer, Quantity> taken = new TreeMap<>();
        SortedMap<Integer, Quantity> exported = new TreeMap<>();
        periods.forEach((period, all) -> {
            taken.put(period, Quantity.of(all.stream().map(Netted::taken).toList()));
            exported.put(period, Quantity.of(all.stream().map(Netted::surplus).toList()));
        });
        Quantity charged = Quantity.of(taken.values());
        if (rate.fuelAdjustment(month) != 0) {
            charges.add(monthly ? dueForFuel(readings, charged) : charged.sum(), rate.fuelAdjustment(month));
        }
        charges.add(imported, terms.nonBypassable()).add(charged.sum(), -terms.nonBypassable());
        Linear payout = new Linear();
        if (rate.energy().isPresent()) {
            charges.add(tiered(taken, Tier::rate, sold.days(), demand), 1);
            if (terms.follows(ExportRule.KWH_BANK)) {
                payout = bank(month, exported, load.total(readings));
            } else {
                credit.add(credit(exported, sold, demand), 1);
            }
        }
        return new Amounts(charges, credit, charged, imported, payout);
    }

    private static SortedMap<Integer, List<Integer>> by(List<Integer> readings, Function<Integer, Integer> key) {
        return readings.stream().collect(Collectors.groupingBy(key, TreeMap::new, Collectors.toList()));
    }

    private Netted netted(DeviceLoad.Total total, Quantity drawn) {
        Linear net = total.kwh().add(drawn.sum(), -1);
        double mostLeft = Math.max(0, drawn.most() - total.least());
        double before = total.before() - drawn.before();
        Linear surplus = program.positivePart(new Linear().add(net, -1), -total.most(), mostLeft);
        return new Netted(
                new Quantity(net.add(surplus, 1), Math.max(0, before), Math.max(0, total.most())),
                new Quantity(surplus, Math.max(0, -before), mostLeft));
    }

    /** The whole month's net kWh, less those drawn from a bank. */
    private Linear dueForFuel(List<Integer> readings, Quantity charged) {
        DeviceLoad.Total total = load.total(readings);
        if (!terms.follows(ExportRule.KWH_BANK)) {
            return netted(total, Quantity.none()).taken().sum();
        }
        if (by(readings, i -> clock.energyPeriods[i]).size() > 1) {
            notConvex.run();
        }
        return charged.sum();
    }

    /** Hands each period's surplus on to the next month, and gives what a true-up pays. */
    private Linear bank(Month month, SortedMap<Integer, Quantity> surplus, DeviceLoad.Total total) {
        Map<Integer, Quantity> next = new TreeMap<>();
        surplus.forEach((period, kwh) ->
                next.merge(usage.bankedInto(month, period), kwh, (one, other) -> Quantity.of(List.of(one, other))));
        banked = next;
        // With several periods the payout is on a running total that is not their banks' sum, and gains by rising.
        boolean onePeriod = rate.energy().orElseThrow().periods().size() == 1;
        double before = running.before() - total.before();
        running = onePeriod
                ? Quantity.of(surplus.values())
                : new Quantity(
                        before > 0 ? running.sum().copy().add(total.kwh(), -1) : new Linear(),
                        Math.max(0, before),
                        Math.max(0, running.most() - total.least()));
        if (month != terms.trueUp()) {
            return new Linear();
        }
        double price = terms.leftover() == ExportTerms.Leftover.EXPIRES ? 0 : terms.payout();
        if (!onePeriod && price > 0 && running.most() > 0) {
            notConvex.run();
        }
        Linear payout = new Linear().add(running.sum(), price);
        banked = Map.of();
        running = Quantity.none();
        return payout;
    }

    private Linear credit(SortedMap<Integer, Quantity> exported, MonthUse sold, Optional<PeakTerms.Billed> demand) {
        Charge energy = rate.energy().orElseThrow();
        double[] apart = new double[energy.periods().size()];
        for (int cell = 0; cell < sold.exportedKwh().length; cell++) {
            apart[
                            energy.periodOf(
                                    sold.month().getMonth(),
                                    cell / TypicalDay.CLOCK_HOURS,
                                    cell % TypicalDay.CLOCK_HOURS)] +=
                    sold.exportedKwh()[cell];
        }
        SortedMap<Integer, Quantity> all = new TreeMap<>();
        Linear overpaid = new Linear();
        exported.forEach((period, kwh) -> {
            all.put(
                    period,
                    Quantity.of(
                            List.of(kwh, new Quantity(new Linear().add(apart[period]), apart[period], apart[period]))));
            // An export that earns more than an import costs would have the program do both at once.
            List<Tier> tiers = energy.periods().get(period).tiers();
            double excess = rate.exportPrice(tiers.getFirst())
                    - tiers.stream().mapToDouble(Tier::rate).max().orElseThrow()
                    - Math.max(0, rate.fuelAdjustment(sold.month().getMonth()));
            if (excess > 0 && rate.hourlyPrices().isEmpty() && !kwh.sum().isConstant()) {
                notConvex.run();
                overpaid.add(kwh.sum(), excess).add(-kwh.before() * excess);
            }
        });
        return new Linear()
                .add(tiered(all, tier -> -rate.exportPrice(tier), sold.days(), demand), -1)
                .add(overpaid, -1);
    }

    /** A limit counts the kWh of all periods, and each period takes its share of every tier. */
    private Linear tiered(
            SortedMap<Integer, Quantity> kwh,
            ToDoubleFunction<Tier> price,
            int days,
            Optional<PeakTerms.Billed> demand) {
        Quantity total = Quantity.of(kwh.values());
        List<Charge.RatePeriod> periods = rate.energy().orElseThrow().periods();
        double kw = demand.map(PeakTerms.Billed::before).orElse(0.0);
        Linear charge = new Linear();
        SortedMap<Integer, Blocks> blocks = new TreeMap<>();
        kwh.forEach((period, own) -> {
            Blocks all = Blocks.of(periods.get(period).tiers(), price, days, kw);
            charge.add(own.sum(), all.price());
            blocks.put(
                    period,
                    new Blocks(0, demand.isPresent() ? all.steps() : all.steps().headMap(total.most())));
        });
        boolean alike = blocks.values().stream().distinct().count() == 1;
        if (alike) {
            charge.add(extra(Objects.requireNonNull(blocks.get(blocks.firstKey())), total), 1);
        } else if (!blocks.isEmpty()) {
            notConvex.run();
            charge.add(sharedTangent(kwh, blocks, total), 1);
        }
        if (demand.isPresent()
                && total.before() > 0
                && blocks.values().stream().anyMatch(each -> !each.steps().isEmpty())) {
            notConvex.run();
            double perKw = kwh.entrySet().stream()
                    .mapToDouble(own -> {
                        DoubleUnaryOperator at =
                                peak -> Blocks.of(periods.get(own.getKey()).tiers(), price, days, peak)
                                        .extra(total.before());
                        return own.getValue().before()
                                / total.before()
                                * (at.applyAsDouble(kw + SMALL_KW) - at.applyAsDouble(kw))
                                / SMALL_KW;
                    })
                    .sum();
            charge.add(demand.get().kw(), Math.max(0, perKw)).add(-kw * Math.max(0, perKw));
        }
        return charge;
    }

    /** Where periods step differently, the charge is a product of quantities. This touches it at the load without the device. */
    private static Linear sharedTangent(
            SortedMap<Integer, Quantity> kwh, SortedMap<Integer, Blocks> blocks, Quantity total) {
        Linear tangent = new Linear();
        double all = Math.max(total.before(), Double.MIN_NORMAL);
        kwh.forEach((period, own) -> {
            Blocks steps = Objects.requireNonNull(blocks.get(period));
            double mean = steps.extra(all) / all;
            double slope = own.before() / all * (steps.extraPrice(all) - mean);
            tangent.add(own.sum(), mean).add(total.sum(), slope).add(-slope * total.before());
        });
        return tangent;
    }

    /** What some steps add to a charge. A step down counts as it does without the device. */
    Linear extra(Blocks blocks, Quantity quantity) {
        Linear extra = new Linear();
        blocks.steps().forEach((from, step) -> {
            Linear over = quantity.sum().copy().add(-from);
            if (step > 0 || from <= 0 || from >= quantity.most() || over.isConstant()) {
                extra.add(program.positivePart(over, -from, quantity.most() - from), step);
            } else {
                notConvex.run();
                extra.add(over, quantity.before() > from ? step : 0);
            }
        });
        return extra;
    }
}
