package org.ratesmith.billing.devices;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ratesmith.billing.LoadBill;
import org.ratesmith.billing.MeterBills;
import org.ratesmith.io.meters.MeterSource;
import org.ratesmith.model.InputException;
import org.ratesmith.model.Progress;
import org.ratesmith.model.Settings;
import org.ratesmith.model.Unit;
import org.ratesmith.model.Values;
import org.ratesmith.model.billing.Bill;
import org.ratesmith.model.billing.ExportRule;
import org.ratesmith.model.billing.Money;
import org.ratesmith.model.billing.Rate;
import org.ratesmith.model.devices.Battery;
import org.ratesmith.model.plugin.Parameter;
import org.ratesmith.model.plugin.Parameters;
import org.ratesmith.model.series.IntervalSeries;
import org.ratesmith.model.series.SiteLoad;
import org.ratesmith.model.time.TypicalDay;

/** The bill of a load that has a battery added. */
public final class BatteryBill {
    public static final String CAPACITY = "capacity";
    private static final String POWER = "power";
    private static final String EFFICIENCY = "efficiency";
    private static final String START = "start";
    private static final String IMPORT_LIMIT = "importLimit";
    private static final String CONTROL = "control";
    private static final String SELF_USE = "self-use";
    private static final double MOST = 1e9;

    public static final List<Parameter> PARAMETERS = List.of(
            Parameter.number(CAPACITY, "Storage", Unit.KWH, "The energy that the battery can hold.")
                    .between(0, MOST),
            Parameter.number(POWER, "Power", Unit.KW, "The most that it takes or gives. Left out, there is no limit.")
                    .between(0, MOST),
            Parameter.number(EFFICIENCY, "Efficiency", Unit.SHARE, "What comes back out of a kWh that is stored.")
                    .between(0.01, 1)
                    .withDefault(0.9),
            Parameter.number(START, "Starts with", Unit.KWH, "What it holds at first. Left out, it starts empty.")
                    .between(0, MOST),
            Parameter.number(
                            IMPORT_LIMIT,
                            "Import limit",
                            Unit.KW,
                            "It never charges so fast that the site takes more than this.")
                    .between(0, MOST),
            Parameter.choice(
                    CONTROL,
                    "Run for",
                    "lowest-bill plans with foresight. self-use stores any surplus and covers any shortfall.",
                    "lowest-bill",
                    SELF_USE));

    /** Its size and efficiency. */
    public static final List<Parameter> USUAL = PARAMETERS.subList(0, 3);

    private BatteryBill() {}

    /** The battery that some checked settings describe. */
    public static Battery battery(Settings given) {
        Settings settings = Parameters.withDefaults(PARAMETERS, given);
        if (!settings.has(CAPACITY)) {
            throw new InputException("Give the battery's capacity, in kWh.");
        }
        return new Battery(
                settings.number(CAPACITY),
                settings.number(POWER, Double.POSITIVE_INFINITY),
                settings.number(EFFICIENCY),
                settings.number(START, 0),
                settings.number(IMPORT_LIMIT, Double.POSITIVE_INFINITY),
                settings.text(CONTROL).equals(SELF_USE) ? Battery.Control.SELF_USE : Battery.Control.LOWEST_BILL);
    }

    /** With no battery, the load's own bill. Under buy-all a battery sits behind the meter of the use. */
    public static LoadBill of(Rate rate, SiteLoad site, Optional<Battery> battery, String currency) {
        LoadBill without = LoadBill.of(rate, site);
        if (battery.isEmpty()) {
            return without;
        }
        Optional<IntervalSeries> sold =
                site.generation().filter(unused -> rate.exports().follows(ExportRule.BUY_ALL));
        IntervalSeries net = sold.isPresent()
                ? site.use()
                : IntervalSeries.sum(
                        site.use().name(),
                        Stream.concat(
                                        Stream.of(site.net()),
                                        site.exports().stream().map(IntervalSeries::negated))
                                .toList());
        Dispatcher.Plan plan = new Dispatcher(rate, net)
                .store(battery.get(), net.values(), sold.stream().toList());
        List<String> warnings = new ArrayList<>(site.warnings());
        if (!plan.lowest() && battery.get().control() == Battery.Control.LOWEST_BILL) {
            warnings.add(Dispatcher.APPROXIMATE);
        }
        if (!site.exports().isEmpty()) {
            warnings.add(
                    "With a battery, the use and the exports of each reading are netted first, which may itself change the bill.");
        }
        Bill bill = LoadBill.of(rate, new SiteLoad(net.withValues(plan.net()), List.of(), sold, List.of(), warnings))
                .bill();
        List<String> assumptions = new ArrayList<>(site.assumptions());
        assumptions.add("Without the battery the total is "
                + Unit.MONEY.format(without.bill().total().amount(), currency) + "."
                + (battery.get().control() == Battery.Control.LOWEST_BILL
                        ? " It is run with perfect foresight, so a real one saves less."
                        : ""));
        return new LoadBill(bill, assumptions);
    }

    /** Each meter's bill once it has a battery, from its bill without. */
    public static List<Money> ofMeters(
            Rate rate,
            MeterSource source,
            List<Money> without,
            Battery battery,
            Progress progress,
            Consumer<String> warnings) {
        MeterSource read = MeterBills.asBilled(source, rate);
        MeterHours hours = MeterHours.of(read, progress.silent());
        AtomicInteger done = new AtomicInteger();
        AtomicBoolean lowest = new AtomicBoolean(true);
        List<Money> bills = IntStream.range(0, without.size())
                .parallel()
                .mapToObj(meter -> {
                    progress.checkCancelled();
                    progress.report("Running batteries", done.getAndIncrement() / (double) without.size());
                    IntervalSeries load = hours.load(meter);
                    Dispatcher dispatcher = new Dispatcher(rate, load);
                    double[] generated = read.generationApart()
                            ? hours.sold(meter, load.start(0).toLocalDate(), load.size() / TypicalDay.CLOCK_HOURS)
                            : new double[load.size()];
                    double[] use = Values.generate(load.size(), hour -> load.value(hour) + generated[hour])
                            .toArray();
                    List<IntervalSeries> sold =
                            read.generationApart() ? List.of(load.withValues(generated)) : List.of();
                    Dispatcher.Plan plan = dispatcher.store(battery, use, sold);
                    lowest.compareAndSet(true, plan.lowest());
                    return without.get(meter)
                            .plus(Money.of(1, dispatcher.bill(plan.net(), sold) - dispatcher.bill(use, sold)));
                })
                .toList();
        if (!lowest.get() && battery.control() == Battery.Control.LOWEST_BILL) {
            warnings.accept(Dispatcher.APPROXIMATE);
        }
        if (hours.meters().stream()
                .anyMatch(meter -> meter.intervalMinutes() < Duration.ofHours(1).toMinutes())) {
            warnings.accept(MeterHours.HOURLY);
        }
        return bills;
    }
}
