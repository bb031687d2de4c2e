package org.ratesmith.analysis.internal.adoption;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.ratesmith.billing.devices.Dispatcher;
import org.ratesmith.model.Values;
import org.ratesmith.model.billing.ExportRule;
import org.ratesmith.model.billing.Rate;
import org.ratesmith.model.devices.Battery;
import org.ratesmith.model.devices.Charging;
import org.ratesmith.model.devices.ChargingSession;
import org.ratesmith.model.devices.Site;
import org.ratesmith.model.result.Billing;
import org.ratesmith.model.series.IntervalSeries;

/** One adopter's load under one tariff, as devices join it. */
final class AdopterSite implements Site {
    private final Dispatcher dispatcher;
    private final IntervalSeries hours;
    private final boolean sellsAll;
    private final int number;

    private final Values useToday;
    private final double[] sold;
    private double[] net;
    private boolean lowest = true;

    AdopterSite(
            Dispatcher dispatcher,
            IntervalSeries hours,
            int number,
            Values useToday,
            Supplier<Values> generation,
            Values ratios) {

        this.dispatcher = dispatcher;
        this.hours = hours;
        this.number = number;
        this.useToday = useToday;
        sellsAll = dispatcher.rate().exports().follows(ExportRule.BUY_ALL);
        Values apart = sellsAll ? generation.get() : Values.of(0);
        sold = Values.generate(hours.size(), hour -> apart.orOnly(hour) * ratios.get(hour))
                .toArray();
        net = Values.generate(hours.size(), hour -> useToday.get(hour) * ratios.get(hour) + sold[hour])
                .toArray();
    }

    @Override
    public int number() {
        return number;
    }

    @Override
    public Values useToday() {
        return useToday;
    }

    @Override
    public void add(Values kwh) {
        addTo(net, kwh, 1);
    }

    @Override
    public void generate(Values kwh) {
        addTo(sellsAll ? sold : net, kwh, sellsAll ? 1 : -1);
    }

    private static void addTo(double[] load, Values kwh, int sign) {
        if (kwh.size() != load.length || !Double.isFinite(kwh.sum())) {
            throw new IllegalArgumentException(
                    "A device must give a number for each of the year's " + load.length + " hours");
        }
        Arrays.setAll(load, hour -> load[hour] + sign * kwh.get(hour));
    }

    @Override
    public void charge(List<ChargingSession> sessions, double kw, Charging rule) {
        take(dispatcher.charge(sessions, kw, rule, net, soldApart()), rule != Charging.AT_ONCE);
    }

    @Override
    public void store(Battery battery) {
        take(dispatcher.store(battery, net, soldApart()), battery.control() == Battery.Control.LOWEST_BILL);
    }

    private void take(Dispatcher.Plan plan, boolean seeksLowest) {
        net = plan.net();
        lowest &= plan.lowest() || !seeksLowest;
    }

    private List<IntervalSeries> soldApart() {
        return sellsAll ? List.of(hours.withValues(sold)) : List.of();
    }

    /** Takes how the site's class is billed. */
    LinearBill bill(StudyYear year, Billing billing) {
        boolean netted = dispatcher.rate().netting() == Rate.Netting.MONTH;
        return LinearBill.of(
                dispatcher.lines(net, soldApart()),
                Values.of(year.bySlot(hour -> netted ? net[hour] : Math.max(0, net[hour]))),
                billing);
    }

    /** What the grid supplies in each hour. */
    Values load() {
        return Values.generate(net.length, hour -> net[hour] - sold[hour]);
    }

    /** Whether every device that sought the lowest bill is known to have found it. */
    boolean isLowest() {
        return lowest;
    }
}
