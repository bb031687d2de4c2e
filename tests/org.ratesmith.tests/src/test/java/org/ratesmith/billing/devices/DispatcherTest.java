package org.ratesmith.billing.devices;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ratesmith.billing.BillEngine;
import org.ratesmith.billing.Loads;
import org.ratesmith.billing.internal.SeriesMonths;
import org.ratesmith.io.interval.SessionFile;
import org.ratesmith.io.urdb.RandomRates;
import org.ratesmith.model.Settings;
import org.ratesmith.model.Values;
import org.ratesmith.model.billing.Charge;
import org.ratesmith.model.billing.ExportRule;
import org.ratesmith.model.billing.ExportTerms;
import org.ratesmith.model.billing.Rate;
import org.ratesmith.model.billing.Tier;
import org.ratesmith.model.devices.Battery;
import org.ratesmith.model.devices.Charging;
import org.ratesmith.model.devices.ChargingSession;
import org.ratesmith.model.series.IntervalSeries;
import org.ratesmith.model.series.SeriesOptions;
import org.ratesmith.tests.Folders;

class DispatcherTest {
    private static final LocalDate JUNE = LocalDate.of(2025, 6, 28);

    private static Rate nightRate(double night, double day, int from) {
        List<Integer> hours = IntStream.range(0, Charge.HOURS)
                .mapToObj(at -> at % 24 < 6 || at % 24 >= from ? 0 : 1)
                .toList();
        return Rate.named("Night")
                .energy(new Charge(
                        Stream.of(night, day)
                                .map(price -> new Charge.RatePeriod("At " + price, List.of(Tier.flat(price))))
                                .toList(),
                        List.of(hours, hours),
                        false))
                .build();
    }

    private static IntervalSeries solarHome(Random random, int days, int minutes) {
        return Loads.of(
                JUNE,
                days,
                minutes,
                time -> 2 * random.nextDouble() - (Math.abs(time.getHour() - 12) < 4 ? 4 * random.nextDouble() : 0));
    }

    @ParameterizedTest
    @CsvSource({"LOWEST_BILL, 0.35373359", "SELF_USE, 0.56330692"})
    void theSolarHomeBenchmarkIsMet(Battery.Control control, double daily) throws IOException {
        Iterator<String[]> rows = Files.readAllLines(Folders.realData("solar/ausgrid-home-12.csv")).stream()
                .dropWhile(line -> !line.startsWith("2011-11-29"))
                .map(line -> line.split(","))
                .iterator();
        IntervalSeries load = Loads.of(LocalDate.of(2011, 11, 29), 30, 30, time -> {
            String[] row = rows.next();
            return Double.parseDouble(row[1]) - Double.parseDouble(row[2]) * 4 / 1.04;
        });
        Dispatcher dispatcher = new Dispatcher(nightRate(0.1, 0.2, 24), load);
        Dispatcher.Plan plan =
                dispatcher.store(new Battery(8, Double.POSITIVE_INFINITY, 1, 4, 3, control), load.values(), List.of());
        assertEquals(daily, dispatcher.bill(plan.net(), List.of()) / 30, 1e-7);
    }

    @Test
    void theMeritOrderFindsTheLinearProgramsOptimum() {
        Random random = new Random(4);
        for (int trial = 0; trial < 12; trial++) {
            IntervalSeries load = solarHome(random, 5, 30);
            Rate rate = Loads.record("'energyratestructure': [[{'rate': 0.1, 'sell': " + random.nextDouble() / 10
                            + "}], [{'rate': 0.3, 'sell': " + random.nextDouble() / 4
                            + "}]], 'energyweekdayschedule': NOON, 'energyweekendschedule': NEVER")
                    .rate()
                    .toBuilder()
                    .hourlyPrices(Values.generate(8760, hour -> random.nextDouble() / 10))
                    .build();
            BatteryRun run = new BatteryRun(
                    new Battery(
                            1 + 9 * random.nextDouble(),
                            5 * random.nextDouble(),
                            1 - random.nextDouble() / 3,
                            random.nextDouble(),
                            3,
                            Battery.Control.LOWEST_BILL),
                    load.values(),
                    0.5);
            Dispatcher dispatcher = new Dispatcher(rate, load);
            PlanningPrices prices = PlanningPrices.of(
                    new RateClock(rate, load), new BillEngine(rate), SeriesMonths.of(rate, load, List.of()), Set.of());
            assertEquals(
                    dispatcher
                            .solve(load.values(), List.of(), run::in)
                            .orElseThrow()
                            .bound(),
                    dispatcher.bill(MeritOrder.dispatch(run, prices), List.of()),
                    1e-4);
        }
    }

    @Test
    void aBatteryNeverRaisesTheBillAndConservesEnergy() {
        Random random = new Random(5);
        for (int trial = 0; trial < 40; trial++) {
            IntervalSeries load = solarHome(random, 5, 60);
            Rate rate = RandomRates.next(random).toBuilder()
                    .exports(ExportTerms.NONE.under(
                            Stream.of(ExportRule.values()).skip(trial % 7).findFirst()))
                    .build();
            Battery battery =
                    new Battery(10 * random.nextDouble(), 4 * random.nextDouble(), 1 - random.nextDouble() / 3);
            Dispatcher dispatcher = new Dispatcher(rate, load);
            double[] after = dispatcher.store(battery, load.values(), List.of()).net();
            assertTrue(
                    dispatcher.bill(after, List.of()) <= dispatcher.bill(load.values(), List.of()) + 1e-9,
                    "Trial " + trial);
            double stored = 0;
            for (int i = 0; i < after.length; i++) {
                double taken = after[i] - load.value(i);
                stored += taken * Math.pow(battery.efficiency(), Math.signum(taken) / 2);
                assertTrue(
                        Math.abs(taken) <= battery.powerKw() + 1e-9
                                && stored >= -1e-9
                                && stored <= battery.capacityKwh() + 1e-9,
                        "Trial " + trial);
            }
        }
    }

    /** The load is 1 kW, but 9 kW for one hour in June. Under the ratchet July pays for half of June's peak. */
    @ParameterizedTest
    @CsvSource({"0, 60", "0.5, 75"})
    void aBatteryShavesThePeak(double share, double bill) {
        IntervalSeries load = Loads.of(JUNE, 5, 60, time -> time.equals(JUNE.atTime(18, 0)) ? 9 : 1);
        Rate rate = Loads.record(
                        "'flatdemandstructure': [[{'rate': 10}]], 'lookbackrange': 1, 'lookbackpercent': " + share)
                .rate();
        Dispatcher dispatcher = new Dispatcher(rate, load);
        Dispatcher.Plan plan = dispatcher.store(new Battery(4, 5, 1), load.values(), List.of());
        assertTrue(plan.lowest());
        assertEquals(share == 0 ? bill - 10 * 4.0 / 48 : bill, dispatcher.bill(plan.net(), List.of()), 1e-4);
    }

    @Test
    void underADemandChargeACarSpreadsItsNeed() {
        IntervalSeries load = Loads.of(JUNE, 2, 60, time -> 1);
        Dispatcher dispatcher = new Dispatcher(
                Loads.record("'flatdemandstructure': [[{'rate': 10}]]").rate(), load);
        double[] after = dispatcher
                .charge(
                        List.of(new ChargingSession(
                                JUNE.atTime(20, 0), JUNE.plusDays(1).atTime(6, 0), 20)),
                        7,
                        Charging.EARLIEST,
                        load.values(),
                        List.of())
                .net();
        assertEquals(3, Values.of(after).max(), 1e-6);
        assertEquals(load.total() + 20, Values.of(after).sum(), 1e-6);
    }

    @ParameterizedTest
    @CsvSource({"AT_ONCE, 21225.358, 103.34", "EARLIEST, 13721.722, 211.80"})
    void realCarsDoubleTheirPeakOnANightRate(Charging rule, double cost, double peakKw) {
        SessionFile file = SessionFile.read(
                Folders.realData("solar/ev-sessions-norway.csv"), ZoneOffset.UTC, new SeriesOptions(Settings.NONE));
        assertTrue(file.warnings().getFirst().contains("34 sessions"));
        IntervalSeries none = Loads.of(LocalDate.of(2018, 12, 21), 410, 60, time -> 0);
        Dispatcher dispatcher = new Dispatcher(nightRate(0.1, 0.3, 22), none);
        double[] load = dispatcher
                .charge(file.byCar().stream().flatMap(List::stream).toList(), 7.2, rule, none.values(), List.of())
                .net();
        assertEquals(cost, dispatcher.bill(load, List.of()), 0.001);
        assertEquals(peakKw, Values.of(load).max(), 0.001);
    }
}
