package org.ratesmith.billing.devices;

import java.time.Month;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.ratesmith.billing.BillEngine;
import org.ratesmith.billing.internal.MonthUse;
import org.ratesmith.model.billing.Charge;
import org.ratesmith.model.billing.Determinant;
import org.ratesmith.model.billing.ExportRule;
import org.ratesmith.model.billing.Rate;
import org.ratesmith.model.billing.Tier;

/**
 * The prices that one customer's devices plan by in one pass. A tier counts at the price of the month's last kWh, and no export at more
 * than an import, which makes the bill convex in the load.
 *
 * @param buy what one more kWh costs in each reading
 * @param gap how much less a kWh earns there, when its netting group has a surplus
 * @param underBill whether no load has a bill below what these prices foretell for it
 */
record PlanningPrices(RateClock clock, double[] buy, double[] gap, boolean underBill) {
    private static final double TINY = 1e-12;

    static PlanningPrices of(RateClock clock, BillEngine engine, List<MonthUse> months, Set<String> tags) {
        Rate rate = clock.rate;
        double[][] marginal =
                months.stream().map(month -> engine.marginalPrices(month, tags)).toArray(double[][]::new);
        double[] sells = rate.energy()
                .map(charge -> charge.periods().stream()
                        .mapToDouble(period -> rate.exports().follows(ExportRule.KWH_BANK)
                                ? rate.exports().payout()
                                : rate.exportPrice(period.tiers().getFirst()))
                        .toArray())
                .orElse(new double[1]);
        double[] buy = new double[clock.size()];
        double[] gap = new double[buy.length];
        boolean convex = true;
        for (int i = 0; i < buy.length; i++) {
            buy[i] = marginal[clock.months[i]][clock.cells[i]] + clock.hourlyPrices[i];
            double sell =
                    sells[clock.energyPeriods[i]] + (rate.netting() == Rate.Netting.MONTH ? clock.hourlyPrices[i] : 0);
            convex &= sell >= 0 && sell <= buy[i] + TINY;
            gap[i] = buy[i] - sell > TINY ? buy[i] - sell : 0;
        }
        return new PlanningPrices(clock, buy, gap, convex && clock.demands.isEmpty() && isConvex(clock, tags));
    }

    /** Whether the charges for energy are convex and each reading's own. Minimums and banks of credit only add to them. */
    private static boolean isConvex(RateClock clock, Set<String> tags) {
        Rate rate = clock.rate;
        List<Charge.RatePeriod> periods = rate.energy().map(Charge::periods).orElse(List.of());
        Map<Integer, Set<Integer>> byMonth = new HashMap<>();
        IntStream.range(0, periods.isEmpty() ? 0 : clock.size())
                .forEach(i -> byMonth.computeIfAbsent(clock.months[i], unused -> new HashSet<>())
                        .add(clock.energyPeriods[i]));
        return !rate.exports().follows(ExportRule.KWH_BANK)
                && (rate.netting() != Rate.Netting.MONTH
                        || rate.exports().nonBypassable() == 0
                                && rate.fuelAdjustments().isEmpty())
                && !clock.tiersFollowDemand()
                && byMonth.values().stream()
                        .allMatch(
                                own -> riseAlike(own.stream().map(periods::get).toList()))
                && periods.stream()
                        .allMatch(period -> period.tiers().stream()
                                        .mapToDouble(rate::exportPrice)
                                        .distinct()
                                        .count()
                                == 1)
                && rate.riders().stream()
                        .filter(rider -> rider.appliesTo(tags))
                        .allMatch(rider -> switch (rider.determinant()) {
                            case Determinant.Months each -> true;
                            case Determinant.KwhAbove tier -> rider.price() >= 0 || tier.above() == 0;
                            default -> rider.price() == 0;
                        });
    }

    private static boolean riseAlike(List<Charge.RatePeriod> periods) {
        List<Blocks> blocks = periods.stream()
                .map(period -> Blocks.of(period.tiers(), Tier::rate, Month.JUNE.minLength(), 0))
                .toList();
        return blocks.stream()
                .allMatch(each ->
                        each.rise() && each.steps().equals(blocks.getFirst().steps()));
    }

    /** As if every surplus kWh were set against use some time, as a bank may do. */
    PlanningPrices atRetail() {
        return new PlanningPrices(clock, buy, new double[gap.length], underBill);
    }

    /** Whether what a reading costs depends on no other reading. */
    boolean areSeparate() {
        return clock.demands.isEmpty()
                && (clock.netsEachReading() || Arrays.stream(gap).allMatch(each -> each == 0));
    }

    /** Whether a load leaves no surplus in any netting group where that would earn less than a kWh costs. */
    boolean leaveNoSurplus(double[] net) {
        double[] sums = groupSums(net);
        return IntStream.range(0, net.length).allMatch(i -> gap[i] == 0 || sums[clock.nettingGroups[i]] >= 0);
    }

    private double[] groupSums(double[] net) {
        double[] sums = new double[net.length];
        for (int i = 0; i < net.length; i++) {
            sums[clock.nettingGroups[i]] += net[i];
        }
        return sums;
    }
}
