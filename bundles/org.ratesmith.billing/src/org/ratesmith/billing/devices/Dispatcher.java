package org.ratesmith.billing.devices;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.ratesmith.billing.BillEngine;
import org.ratesmith.billing.internal.BankLines;
import org.ratesmith.billing.internal.Lines;
import org.ratesmith.billing.internal.MonthUse;
import org.ratesmith.billing.internal.SeriesMonths;
import org.ratesmith.model.billing.Bill;
import org.ratesmith.model.billing.ExportTerms;
import org.ratesmith.model.billing.Rate;
import org.ratesmith.model.devices.Battery;
import org.ratesmith.model.devices.Charging;
import org.ratesmith.model.devices.ChargingSession;
import org.ratesmith.model.result.ChargeTotal;
import org.ratesmith.model.series.IntervalSeries;

/**
 * Runs batteries and cars for their owners' lowest bills under one rate, on loads that share their times.  Safe for several threads.
 */
public final class Dispatcher {
    /**
     * A load with a device in it.
     *
     * @param lowest whether no other use of the device has a lower bill
     */
    public record Plan(double[] net, boolean lowest) {}

    /** To stand beside the figures of a plan that is not known to be the lowest. */
    public static final String APPROXIMATE =
            "This tariff's bill is not convex in the load, as with falling tiers, some banks and minimums, or exports that earn more than imports cost. Devices take the best of several schedules, and one with a lower bill may exist.";

    /** Of a bill, and as an amount. Breaking ties costs a little. */
    private static final double TOLERANCE = 1e-6;

    private static final double LEAST_TOLERANCE = 1e-3;
    private static final double TIE = 1e-11;
    private static final int PASSES = 3;

    private final RateClock clock;
    private final BillEngine engine;
    private final Set<String> tags;

    /** Of the series, only the times count. */
    public Dispatcher(Rate rate, IntervalSeries times) {
        this(new RateClock(rate, times), new BillEngine(rate), Set.of());
    }

    private Dispatcher(RateClock clock, BillEngine engine, Set<String> tags) {
        this.clock = clock;
        this.engine = engine;
        this.tags = tags;
    }

    /** For a customer who carries these tags. */
    public Dispatcher withTags(Set<String> others) {
        return new Dispatcher(clock, engine, others);
    }

    public Rate rate() {
        return clock.rate;
    }

    /** Whether a device mostly needs a linear program under this rate, which takes a hundred times as long as one pass. */
    public boolean isSlow() {
        PlanningPrices prices = prices(new double[clock.size()], List.of());
        if (clock.runs(new double[clock.size()])
                .filter(runs -> runs[runs.length - 1] == clock.months[runs.length - 1])
                .isPresent()) {
            // With one period a month, its program has few steps.
            return false;
        }
        return !prices.areSeparate()
                || !prices.underBill()
                || !rate().minimums().isEmpty()
                || rate().exports().banks() && rate().exports().leftover() != ExportTerms.Leftover.PAID;
    }

    private PlanningPrices prices(double[] net, List<IntervalSeries> sold) {
        return PlanningPrices.of(clock, engine, ownMonths(net, sold), tags);
    }

    /** Without those that only the generation reaches. */
    private List<MonthUse> ownMonths(double[] net, List<IntervalSeries> sold) {
        return months(net, sold).stream()
                .dropWhile(use -> use.month().isBefore(YearMonth.from(clock.start(0))))
                .limit(clock.months[clock.size() - 1] + 1)
                .toList();
    }

    /** The unrounded bill of a net load, with any generation that is sold apart from it. */
    public double bill(double[] net, List<IntervalSeries> sold) {
        return engine.unrounded(months(net, sold), tags, Lines.Taker.NONE);
    }

    /** The lines of that bill, month after month. */
    public List<ChargeTotal> lines(double[] net, List<IntervalSeries> sold) {
        List<ChargeTotal> lines = new ArrayList<>();
        engine.unrounded(
                months(net, sold),
                tags,
                (kind, label, quantity, unit, price) ->
                        lines.add(new ChargeTotal(kind, label, unit, price, quantity, quantity * price)));
        return lines;
    }

    private List<MonthUse> months(double[] net, List<IntervalSeries> sold) {
        return SeriesMonths.of(
                clock.rate,
                clock.times.withValues(net),
                sold.stream()
                        .map(series -> clock.rate
                                .calendar()
                                .map(calendar -> series.inZone(calendar.zone()))
                                .orElse(series))
                        .toList());
    }

    /** A battery that is run for the lowest bill never raises it. */
    public Plan store(Battery battery, double[] net, List<IntervalSeries> sold) {
        BatteryRun run = new BatteryRun(battery, net, clock.hours);
        if (battery.control() == Battery.Control.SELF_USE) {
            return new Plan(run.selfUse(), false);
        }
        return plan(
                net,
                sold,
                prices -> MeritOrder.dispatch(run, prices),
                true,
                () -> clock.runs(net)
                        .<List<Function<LinearProgram, DeviceLoad>>>map(
                                runs -> List.of(program -> run.in(program, runs), run::in))
                        .orElse(List.of(run::in)),
                () -> List.of(net, run.selfUse()));
    }

    /** Takes the power of the car's charger. */
    public Plan charge(
            List<ChargingSession> sessions, double kw, Charging rule, double[] net, List<IntervalSeries> sold) {
        CarRun run = new CarRun(clock, net, sessions, kw, rule);
        if (rule == Charging.AT_ONCE) {
            return new Plan(
                    run.cheapestFirst(new PlanningPrices(clock, new double[net.length], new double[net.length], false)),
                    false);
        }
        return plan(net, sold, run::cheapestFirst, !run.sharesSurplus(), () -> List.of(run::in), List::of);
    }

    /**
     * One pass at fixed prices is tried first, and stands if it is seen to give the lowest bill. Otherwise the bill's linear
     * program is solved, the coarsest first. Where that proves nothing, the best of all these schedules and some plain ones is taken.
     */
    private Plan plan(
            double[] net,
            List<IntervalSeries> sold,
            Function<PlanningPrices, double[]> pass,
            boolean passIsExact,
            Supplier<List<Function<LinearProgram, DeviceLoad>>> programs,
            Supplier<List<double[]>> plain) {
        List<double[]> plans = new ArrayList<>();
        PlanningPrices prices = prices(net, sold);
        for (int round = 0; round < PASSES; round++) {
            // The plan at retail prices is the cheapest at any lower export price too, if it leaves no surplus.
            double[] plan = pass.apply(
                    prices.areSeparate() || rate().netting() == Rate.Netting.HOUR ? prices : prices.atRetail());
            plans.add(plan);
            PlanningPrices next = prices(plan, sold);
            if (Arrays.equals(next.buy(), prices.buy())) {
                boolean cheapest =
                        prices.areSeparate() || rate().netting() == Rate.Netting.MONTH && prices.leaveNoSurplus(plan);
                if (passIsExact && cheapest && prices.underBill() && losesNothing(plan, sold)) {
                    return new Plan(plan, true);
                }
                break;
            }
            prices = next;
        }
        double bound = Double.NEGATIVE_INFINITY;
        for (Function<LinearProgram, DeviceLoad> device : programs.get()) {
            Optional<BillProgram.Solution> solved = solve(net, sold, device);
            solved.ifPresent(solution -> plans.add(solution.net()));
            bound = solved.map(BillProgram.Solution::bound).orElse(Double.NEGATIVE_INFINITY);
            if (Double.isInfinite(bound) || meets(bill(plans.getLast(), sold), bound)) {
                break;
            }
        }
        plans.addAll(plain.get());
        double[] bills = plans.stream().mapToDouble(plan -> bill(plan, sold)).toArray();
        double least = Arrays.stream(bills).min().orElseThrow();
        // The passes come first, as only they keep to every rule for ties.
        int best = IntStream.range(0, bills.length)
                .filter(plan -> bills[plan] <= least + TIE * Math.abs(least))
                .findFirst()
                .orElseThrow();
        return new Plan(plans.get(best), meets(least, bound));
    }

    private static boolean meets(double bill, double bound) {
        return Math.abs(bill - bound) <= LEAST_TOLERANCE + TOLERANCE * Math.abs(bill);
    }

    Optional<BillProgram.Solution> solve(
            double[] net, List<IntervalSeries> sold, Function<LinearProgram, DeviceLoad> device) {
        return BillProgram.solve(clock, ownMonths(net, sold), ownMonths(new double[net.length], sold), tags, device);
    }

    /** Whether no minimum tops the bill up, and all credit is used or paid. */
    private boolean losesNothing(double[] net, List<IntervalSeries> sold) {
        return rate().minimums().isEmpty() && !rate().exports().banks()
                || lines(net, sold).stream()
                                .filter(line -> line.kind() == Bill.Kind.MINIMUM || BankLines.movesCredit(line.label()))
                                .mapToDouble(ChargeTotal::revenue)
                                .sum()
                        < TOLERANCE;
    }
}
