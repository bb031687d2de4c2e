package org.ratesmith.billing.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Month;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.ratesmith.model.billing.Bill.Kind;
import org.ratesmith.model.billing.ExportRule;
import org.ratesmith.model.billing.Rate;
import org.ratesmith.model.billing.Rate.Netting;
import org.ratesmith.model.billing.Tier;
import org.ratesmith.model.time.TypicalDay;

/** The lines that depend on a month's readings: energy, exports and demand. */
public final class UsageCharges {

    private static final String KWH = "kWh";
    private static final MathContext MEAN_PRICE = new MathContext(9);

    private final Rate rate;
    private final boolean netsMonthly;
    private final int cellsInMonth;
    private final boolean hasTiers;
    private final boolean limitsFollowDemand;
    private final Optional<ChargeTable> energy;
    private final Optional<ChargeTable> exports;
    private final DemandCharges demands;

    public UsageCharges(Rate rate) {
        this.rate = rate;
        cellsInMonth = rate.dayTypes() * TypicalDay.CLOCK_HOURS;
        hasTiers = rate.energy().stream()
                .flatMap(charge -> charge.periods().stream())
                .anyMatch(period -> period.tiers().size() > 1);
        netsMonthly = rate.netting() == Netting.MONTH;
        limitsFollowDemand = tiers(rate).anyMatch(Tier::followsDemand);
        energy = rate.energy().map(charge -> new ChargeTable(charge, "Energy"));
        exports = rate.energy().map(charge -> new ChargeTable(charge, netsMonthly ? "Surplus exported" : "Exported"));
        demands = new DemandCharges(rate);
    }

    private static Stream<Tier> tiers(Rate rate) {
        return rate.energy().stream()
                .flatMap(charge -> charge.periods().stream())
                .flatMap(period -> period.tiers().stream());
    }

    /** The period of the next month that takes over a period's banked kWh. */
    public int bankedInto(Month earned, int period) {
        ChargeTable table = energy.orElseThrow();
        return table.periodOf(earned.plus(1), new KwhBank(rate, table).cellOf(earned, period));
    }

    Optional<KwhBank> newKwhBank() {
        return rate.exports().follows(ExportRule.KWH_BANK)
                ? energy.map(table -> new KwhBank(rate, table))
                : Optional.empty();
    }

    /** Takes the month's billing demand when the rate has a ratchet, and gives the kWh drawn from the bank. */
    double addTo(Lines lines, MonthUse use, OptionalDouble ratcheted, Optional<KwhBank> bank) {
        double drawn = energy.isPresent()
                ? addEnergy(lines, use, limitsFollowDemand ? ratcheted.orElseGet(() -> peakKw(use)) : 0, bank)
                : 0;
        if (!rate.hourlyPrices().isEmpty()) {
            addAtMeanPrice(
                    lines, Kind.ENERGY, "Energy, at the mean of its hourly prices", takenKwh(use), use.hourlyCost());
            addAtMeanPrice(
                    lines,
                    Kind.EXPORT,
                    "Exported, at the mean of its hourly prices",
                    exportedKwh(use),
                    netsMonthly ? -use.hourlyCredit() : 0);
        }
        double fuel = rate.fuelAdjustment(use.month().getMonth());
        if (fuel != 0) {
            lines.addMeasured(
                    Kind.ENERGY,
                    "Fuel adjustment",
                    Math.max(0, takenKwh(use) - (netsMonthly ? exportedKwh(use) : 0) - drawn),
                    KWH,
                    fuel);
        }
        demands.addTo(lines, use, ratcheted);
        return drawn;
    }

    private double addEnergy(Lines lines, MonthUse use, double peakKw, Optional<KwhBank> bank) {
        ChargeTable table = energy.orElseThrow();
        double[] taken = table.sums(use, use.kwh());
        double drawn = 0;
        if (bank.isPresent()) {
            lines.addMeasured(
                    Kind.EXPORT,
                    BankLines.KWH_IN,
                    Arrays.stream(taken).map(kwh -> Math.max(0, -kwh)).sum(),
                    KWH,
                    0);
            drawn = bank.get().settle(use.month().getMonth(), taken);
            lines.addMeasured(Kind.ENERGY, BankLines.KWH_OUT, drawn, KWH, 0);
        }
        double[] exported = table.sums(use, use.exportedKwh());
        double allTaken = 0;
        double allExported = 0;
        for (int period = 0; period < taken.length; period++) {
            exported[period] = netsMonthly ? Math.max(0, -taken[period]) : exported[period];
            taken[period] = Math.max(0, taken[period] + exported[period]);
            allTaken += taken[period];
            allExported += exported[period];
        }
        for (int period = 0; period < taken.length; period++) {
            table.split(
                    period,
                    taken[period],
                    allTaken,
                    use.days(),
                    peakKw,
                    (tier, label, kwh) -> lines.addMeasured(Kind.ENERGY, label, kwh, KWH, tier.rate()));
        }
        for (int period = 0; allExported > 0 && period < taken.length; period++) {
            exports.orElseThrow()
                    .split(
                            period,
                            exported[period],
                            allExported,
                            use.days(),
                            peakKw,
                            (tier, label, kwh) ->
                                    lines.addMeasured(Kind.EXPORT, label, kwh, KWH, -rate.exportPrice(tier)));
        }
        return drawn;
    }

    private static void addAtMeanPrice(Lines lines, Kind kind, String label, double kwh, double cost) {
        if (kwh > 0) {
            double mean = cost / kwh;
            lines.addMeasured(
                    kind,
                    label,
                    kwh,
                    KWH,
                    Double.isFinite(mean)
                            ? BigDecimal.valueOf(mean).round(MEAN_PRICE).doubleValue()
                            : mean);
        }
    }

    public double takenKwh(MonthUse use) {
        return cells(use, use.kwh()).sum() + exportedKwh(use);
    }

    public double exportedKwh(MonthUse use) {
        return use.exportedKwh().length == 0 ? 0 : cells(use, use.exportedKwh()).sum();
    }

    public double peakKw(MonthUse use) {
        return cells(use, use.peakKw()).max().orElse(0);
    }

    private DoubleStream cells(MonthUse use, double[] figures) {
        return Arrays.stream(figures, use.first(), use.first() + cellsInMonth);
    }

    /** The kWh that fill the tiers: under monthly netting, what is left of each period's use. */
    double chargedKwh(MonthUse use) {
        double kwh = 0;
        if (netsMonthly && energy.isPresent()) {
            for (double net : energy.get().sums(use, use.kwh())) {
                kwh += Math.max(0, net);
            }
            return kwh;
        }
        for (int cell = use.first(); cell < use.first() + cellsInMonth; cell++) {
            kwh += use.kwh()[cell] + (use.exportedKwh().length == 0 ? 0 : use.exportedKwh()[cell]);
        }
        return kwh;
    }

    /** For each day type and clock hour, an amount plus the price of the tier that the month's use ends in. Hourly prices are left out. */
    public double[] marginalPrices(MonthUse use, double added) {
        double[] prices = energy.isPresent()
                ? energy.get().lastTierRates(use, hasTiers ? chargedKwh(use) : 0, limitsFollowDemand ? peakKw(use) : 0)
                : new double[cellsInMonth];
        double more = added + rate.fuelAdjustment(use.month().getMonth());
        for (int cell = 0; cell < prices.length; cell++) {
            prices[cell] += more;
        }
        return prices;
    }
}
