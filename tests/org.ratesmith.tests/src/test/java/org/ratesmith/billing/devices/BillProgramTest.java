package org.ratesmith.billing.devices;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.LocalDate;
import java.time.Month;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.ratesmith.billing.Loads;
import org.ratesmith.io.urdb.RandomRates;
import org.ratesmith.model.Values;
import org.ratesmith.model.billing.Bill;
import org.ratesmith.model.billing.Determinant;
import org.ratesmith.model.billing.ExportRule;
import org.ratesmith.model.billing.ExportTerms;
import org.ratesmith.model.billing.Rate;
import org.ratesmith.model.billing.Recurring;
import org.ratesmith.model.billing.Rider;
import org.ratesmith.model.devices.Battery;
import org.ratesmith.model.devices.Charging;
import org.ratesmith.model.devices.ChargingSession;
import org.ratesmith.model.series.IntervalSeries;

/** Loads run from June into July, and the true-up falls in either. */
class BillProgramTest {
    private static final LocalDate START = LocalDate.of(2025, 6, 27);
    private static final int DAYS = 8;
    private static final List<IntervalSeries> NOTHING_SOLD = List.of();

    private static IntervalSeries home(Random random) {
        double sun = 7 * random.nextDouble() * random.nextInt(2);
        return Loads.of(
                START,
                DAYS,
                random.nextInt(4) == 0 ? 30 : 60,
                time -> 2 * random.nextDouble() - (Math.abs(time.getHour() - 12) < 4 ? sun * random.nextDouble() : 0));
    }

    /** Rising tiers with any of a demand charge, a ratchet, a minimum and a bank, such that the bill is convex. */
    private static Rate convex(Random random, int trial) {
        double step = random.nextInt(2) * 0.08;
        double limit = 20 + 80 * random.nextDouble();
        DoubleFunction<String> tiers = price -> "[{'rate': " + price + ", 'sell': 0.04, 'max': " + limit
                + "}, {'rate': " + (price + step) + ", 'sell': 0.04}]";
        Rate.Builder rate = Loads.record(
                "'fixedchargefirstmeter': 9, 'fixedchargeunits': '$/month', 'energyratestructure': [" + tiers.apply(0.1)
                        + ", " + tiers.apply(0.25) + "], 'energyweekdayschedule': NOON, 'energyweekendschedule': NEVER"
                        + (random.nextInt(3) == 0
                                ? ", 'flatdemandstructure': [[{'rate': 1, 'max': 1.5}, {'rate': 3}]], 'lookbackrange': 1, 'lookbackpercent': 0.9"
                                : ""))
                .rate()
                .toBuilder();
        Optional<ExportRule> rule =
                Stream.of(ExportRule.values()).skip(trial % 8).findFirst();
        ExportTerms terms = new ExportTerms(
                rule,
                Month.JUNE.plus(random.nextInt(3)),
                0,
                ExportTerms.Leftover.values()[random.nextInt(3)],
                random.nextBoolean(),
                rule.isPresent() ? random.nextInt(2) * 0.02 : 0);
        rate.netting(Rate.Netting.values()[trial % 3]).exports(terms);
        if (rule.isEmpty() && random.nextBoolean()) {
            rate.minimum(new Recurring(random.nextInt(120), Recurring.Per.MONTH))
                    .minimum(new Recurring(random.nextInt(1200), Recurring.Per.YEAR));
        }
        if (random.nextBoolean()) {
            rate.rider(new Rider(
                    Bill.Kind.ENERGY, "Tier", 0.05, new Determinant.KwhAbove(limit / 2, Set.of(Month.values()))));
        }
        return rate.build();
    }

    private static Battery battery(Random random) {
        return new Battery(1 + 9 * random.nextDouble(), 4 * random.nextDouble(), 1 - random.nextDouble() / 4);
    }

    @Test
    void aConvexBillIsTheProgramsOwnAndOnePassEqualsIt() {
        Random random = new Random(11);
        for (int trial = 0; trial < 96; trial++) {
            IntervalSeries load = home(random);
            Rate rate = convex(random, trial);
            List<IntervalSeries> sold = rate.exports().follows(ExportRule.BUY_ALL)
                    ? List.of(load.withValues(
                            Values.generate(load.size(), i -> i % 3).toArray()))
                    : NOTHING_SOLD;
            Dispatcher dispatcher = new Dispatcher(rate, load);
            double[] net = load.values();
            Battery battery = battery(random);
            List<ChargingSession> sessions = START.datesUntil(START.plusDays(DAYS - 1))
                    .map(day -> day.atTime(random.nextInt(24), 20))
                    .map(start -> new ChargingSession(
                            start, start.plusHours(2 + random.nextInt(14)), 15 * random.nextDouble()))
                    .toList();
            Map<Dispatcher.Plan, Function<LinearProgram, DeviceLoad>> devices = Map.of(
                    dispatcher.store(battery, net, sold),
                            new BatteryRun(battery, net, load.intervalMinutes() / 60.0)::in,
                    dispatcher.charge(sessions, 3.6, Charging.EARLIEST, net, sold),
                            new CarRun(new RateClock(rate, load), net, sessions, 3.6, Charging.EARLIEST)::in);
            String place = "Trial " + trial + ", " + rate.exports();
            devices.forEach((plan, device) -> {
                BillProgram.Solution solution =
                        dispatcher.solve(net, sold, device).orElseThrow();
                double bill = dispatcher.bill(plan.net(), sold);
                assertTrue(solution.bound() <= bill + 1e-3, place);
                // Banked kWh can pass into a dearer tier, which is not convex.
                if (!rate.exports().follows(ExportRule.KWH_BANK)) {
                    assertTrue(plan.lowest(), place);
                    assertEquals(solution.bound(), bill, 1e-3, place);
                    assertEquals(solution.bound(), dispatcher.bill(solution.net(), sold), 1e-3, place);
                }
            });
        }
    }

    /** Whatever the rate, a plan that is called the lowest is beaten by no nearby or other schedule. */
    @Test
    void noScheduleBeatsOneThatIsCalledTheLowest() {
        Random random = new Random(12);
        int proven = 0;
        for (int trial = 0; trial < 60; trial++) {
            IntervalSeries load = home(random);
            Rate rate = trial % 2 == 0
                    ? convex(random, trial / 2).toBuilder()
                            .minimum(new Recurring(random.nextInt(90), Recurring.Per.MONTH))
                            .build()
                    : RandomRates.next(random);
            Dispatcher dispatcher = new Dispatcher(rate, load);
            Battery battery = battery(random);
            BatteryRun run = new BatteryRun(battery, load.values(), load.intervalMinutes() / 60.0);
            Dispatcher.Plan plan = dispatcher.store(battery, run.net(), NOTHING_SOLD);
            proven += plan.lowest() ? 1 : 0;
            double bill = dispatcher.bill(plan.net(), NOTHING_SOLD);
            for (int other = 0; plan.lowest() && other < 40; other++) {
                double often = random.nextDouble() * random.nextDouble() / 4;
                double[] changed = run.netAfter(i -> {
                    double taken = plan.net()[i] - run.net()[i];
                    return taken * Math.pow(run.oneWay(), Math.signum(taken))
                            + (random.nextDouble() < often ? random.nextGaussian() : 0);
                });
                assertTrue(dispatcher.bill(changed, NOTHING_SOLD) >= bill - 1e-3, "Trial " + trial);
            }
        }
        assertTrue(proven >= 20, proven + " were proven");
    }

    /** June's 96 kWh stay below the tier and July's 192 do not, so a full battery is carried across. */
    @Test
    void aBatteryMovesUseOutOfARisingTierButAFallingOneProvesNothing() {
        IntervalSeries load = Loads.of(START, DAYS, 60, time -> time.getMonth() == Month.JUNE ? 1 : 2);
        DoubleFunction<Dispatcher> under = price -> new Dispatcher(
                Loads.record("'energyratestructure': [[{'rate': 0.1, 'max': 100}, {'rate': " + price
                                + "}]], 'energyweekdayschedule': NEVER, 'energyweekendschedule': NEVER")
                        .rate(),
                load);
        Dispatcher.Plan plan = under.apply(0.3).store(new Battery(10, 5, 1), load.values(), NOTHING_SOLD);
        assertTrue(plan.lowest());
        assertEquals(200 * 0.1 + 88 * 0.3, under.apply(0.3).bill(plan.net(), NOTHING_SOLD), 1e-6);
        assertFalse(under.apply(0.05)
                .store(new Battery(10, 5, 1), load.values(), NOTHING_SOLD)
                .lowest());
    }
}
