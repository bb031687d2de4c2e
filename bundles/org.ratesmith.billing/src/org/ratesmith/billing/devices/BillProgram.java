package org.ratesmith.billing.devices;

import java.time.Month;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ratesmith.billing.BillEngine;
import org.ratesmith.billing.internal.MonthUse;
import org.ratesmith.billing.internal.StandingCharges;
import org.ratesmith.model.billing.Bill;
import org.ratesmith.model.billing.Determinant;
import org.ratesmith.model.billing.ExportRule;
import org.ratesmith.model.billing.ExportTerms;
import org.ratesmith.model.billing.Rate;
import org.ratesmith.model.billing.Recurring;
import org.ratesmith.model.billing.Rider;
import org.ratesmith.model.billing.Tier;

/**
 * A customer's whole bill as a linear program. Where the bill is convex in the load, the program is that bill, and its least
 * value is the lowest bill. A term that is not is replaced by its tangent at the load without the device.
 */
final class BillProgram {
    /**
     * A load with the device.
     *
     * @param bound no schedule has a lower bill; negative infinity when the program proves nothing
     */
    record Solution(double[] net, double bound) {}

    private static final int MONTHS = Month.values().length;
    private static final double CENT = 0.01;

    private final LinearProgram program;
    private final RateClock clock;
    private final Rate rate;
    private final ExportTerms terms;
    private final DeviceLoad load;
    private final Set<String> tags;
    private final List<MonthUse> months;
    private final EnergyTerms energy;
    /** By how much some bills exceed a minimum. Each must be above zero for the program to be a proof. */
    private final List<Linear> clearances = new ArrayList<>();

    private boolean convex = true;
    private Linear balance = new Linear();
    private Linear inYear = new Linear();
    private double shareOfYear;

    private BillProgram(
            LinearProgram program, RateClock clock, DeviceLoad load, List<MonthUse> months, Set<String> tags) {
        this.program = program;
        this.clock = clock;
        this.load = load;
        this.months = months;
        this.tags = tags;
        rate = clock.rate;
        terms = rate.exports();
        energy = new EnergyTerms(program, clock, load, () -> convex = false);
    }

    /** Takes the months of the load without the device, and those of the generation that is sold apart. Empty when it has no least value. */
    static Optional<Solution> solve(
            RateClock clock,
            List<MonthUse> months,
            List<MonthUse> sold,
            Set<String> tags,
            Function<LinearProgram, DeviceLoad> device) {
        try (LinearProgram program = new LinearProgram()) {
            DeviceLoad load = device.apply(program);
            BillProgram model = new BillProgram(program, clock, load, months, tags);
            Linear bill = model.bill(sold);
            return program.minimise(bill.copy().add(load.nudge(), 1))
                    ? Optional.of(new Solution(
                            load.schedule().get(),
                            model.convex && model.clearances.stream().allMatch(each -> each.value() > CENT)
                                    ? bill.value()
                                    : Double.NEGATIVE_INFINITY))
                    : Optional.empty();
        }
    }

    private Linear bill(List<MonthUse> sold) {
        Map<Integer, List<Integer>> readings =
                IntStream.range(0, clock.size()).boxed().collect(Collectors.groupingBy(i -> clock.months[i]));
        List<Linear> demand = demandCharges();
        List<PeakTerms.Billed> forTiers = clock.tiersFollowDemand()
                ? PeakTerms.of(program, clock, load, new int[clock.size()], rate.ratchet())
                : List.of();
        Linear bill = new Linear();
        for (int index = 0; index < months.size(); index++) {
            int month = index;
            EnergyTerms.Amounts amounts = energy.month(
                    readings.getOrDefault(month, List.of()),
                    sold.get(month),
                    forTiers.stream().filter(each -> each.month() == month).findFirst());
            bill.add(month(month, amounts, demand.get(month)), 1);
        }
        return bill;
    }

    private List<Linear> demandCharges() {
        List<Linear> charges = months.stream().map(unused -> new Linear()).toList();
        for (RateClock.DemandTerm term : clock.demands) {
            for (PeakTerms.Billed billed : PeakTerms.of(program, clock, load, term.periods(), term.ratchet())) {
                Blocks blocks = Blocks.of(term.tiers().get(billed.period()), Tier::rate, 1, 1);
                convex &= blocks.price() >= 0;
                charges.get(billed.month())
                        .add(
                                energy.extra(
                                                blocks,
                                                new EnergyTerms.Quantity(
                                                        billed.kw(), billed.before(), LinearProgram.ANY))
                                        .add(billed.kw(), Math.max(0, blocks.price())),
                                term.daily() ? months.get(billed.month()).days() : 1);
            }
        }
        return charges;
    }

    /** In the order of a bill's own lines. */
    private Linear month(int index, EnergyTerms.Amounts amounts, Linear demand) {
        MonthUse use = months.get(index);
        boolean trueUp = terms.banks() && use.month().getMonth() == terms.trueUp();
        boolean kept = terms.leftover() == ExportTerms.Leftover.KEPT;
        Linear charges = amounts.charges().add(riders(use, amounts, kind -> kind == Bill.Kind.ENERGY), 1);
        Linear credit = amounts.credit()
                .add(riders(use, amounts, kind -> kind == Bill.Kind.EXPORT), -1)
                .add(amounts.payout(), kept ? 1 : 0);
        Linear bill = charges.copy()
                .add(demand, 1)
                .add(fixed(use))
                .add(
                        riders(use, amounts, kind -> !List.of(Bill.Kind.ENERGY, Bill.Kind.EXPORT, Bill.Kind.DISCOUNT)
                                .contains(kind)),
                        1)
                .add(
                        terms.banks()
                                ? creditUsed(credit, charges.copy().add(amounts.imported(), -terms.nonBypassable()))
                                : credit,
                        -1);
        boolean mayBeCredit = !terms.banks() && !(credit.isConstant() && credit.constant() == 0);
        bill = withMinimums(index, bill, mayBeCredit && terms.rule().isPresent());
        for (Rider rider : rate.riders()) {
            if (rider.kind() == Bill.Kind.DISCOUNT && rider.appliesTo(tags)) {
                boolean ofBill = rider.determinant() instanceof Determinant.Billed;
                convex &= !(ofBill && mayBeCredit);
                bill.add(ofBill ? new Linear().add(bill, rider.price()) : rider(rider, use, amounts), 1);
            }
        }
        inYear.add(bill, 1);
        if (index % MONTHS == MONTHS - 1) {
            inYear = new Linear();
            shareOfYear = 0;
        }
        if (trueUp && !kept) {
            bill.add(amounts.payout(), -1).add(balance, terms.leftover() == ExportTerms.Leftover.PAID ? -1 : 0);
            balance = new Linear();
        }
        return bill;
    }

    private double fixed(MonthUse use) {
        return rate.fixed().map(fixed -> StandingCharges.fixed(fixed, use)).orElse(0.0);
    }

    /** Banked credit offsets only the charges that are open to it. */
    private Linear creditUsed(Linear earned, Linear open) {
        if (earned.isConstant() && earned.constant() == 0 && balance.isConstant()) {
            return new Linear();
        }
        Linear used = program.variable(0, LinearProgram.ANY);
        program.keepBelow(used, open);
        if (terms.follows(ExportRule.CARRYOVER) && !terms.sameMonth()) {
            program.keepBelow(used, balance);
        }
        Linear left = program.variable(0, LinearProgram.ANY);
        program.keepBelow(left, balance.copy().add(earned, 1).add(used, -1));
        balance = left;
        return used;
    }

    /** Takes whether a bill below zero may get the whole minimum on top, which bends it the wrong way. */
    private Linear withMinimums(int index, Linear before, boolean bendsAtZero) {
        MonthUse use = months.get(index);
        shareOfYear += use.share() / MONTHS;
        boolean yearEnds = index == months.size() - 1 || index % MONTHS == MONTHS - 1;
        Linear bill = before;
        for (Recurring minimum : rate.minimums().stream()
                .sorted(Comparator.comparing(each -> each.per() == Recurring.Per.YEAR))
                .toList()) {
            boolean yearly = minimum.per() == Recurring.Per.YEAR;
            if (yearly && !yearEnds || minimum.amount() <= 0 && terms.rule().isPresent()) {
                continue;
            }
            Linear over = bill.copy()
                    .add(inYear, yearly ? 1 : 0)
                    .add(-minimum.amount()
                            * (yearly ? shareOfYear : minimum.per() == Recurring.Per.DAY ? use.days() : use.share()));
            if (bendsAtZero) {
                clearances.add(over);
            }
            bill = bill.copy().add(over, -1).add(program.positivePart(over), 1);
        }
        return bill;
    }

    private Linear riders(MonthUse use, EnergyTerms.Amounts amounts, Predicate<Bill.Kind> kinds) {
        return Linear.sum(rate.riders().stream()
                .filter(rider -> kinds.test(rider.kind()) && rider.appliesTo(tags))
                .map(rider -> rider(rider, use, amounts))
                .toList());
    }

    private Linear rider(Rider rider, MonthUse use, EnergyTerms.Amounts amounts) {
        return switch (rider.determinant()) {
            case Determinant.Months each -> new Linear().add(rider.price() * use.share());
            case Determinant.KwhAbove tier ->
                tier.months().contains(use.month().getMonth()) && rider.price() != 0
                        ? energy.extra(
                                new Blocks(0, new TreeMap<>(Map.of(tier.above(), rider.price()))), amounts.charged())
                        : new Linear();
            case Determinant.PeakKw peak when RateClock.isDemandTerm(rider) -> new Linear();
            default -> {
                convex = false;
                ToDoubleFunction<List<Rider>> last =
                        riders -> new BillEngine(rate.toBuilder().riders(riders).build()).marginalPrices(use, tags)[0];
                yield new Linear()
                        .add(
                                amounts.charged().sum(),
                                last.applyAsDouble(List.of(rider)) - last.applyAsDouble(List.of()));
            }
        };
    }
}
