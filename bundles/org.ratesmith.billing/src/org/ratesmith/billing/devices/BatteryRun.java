package org.ratesmith.billing.devices;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.ratesmith.model.devices.Battery;

/** A battery's limits over one load, and the load that follows from what it stores. */
record BatteryRun(Battery battery, double[] net, double hours) {
    double oneWay() {
        return Math.sqrt(battery.efficiency());
    }

    /** The most kWh that it can take from the meter's side in a reading. */
    double mostIn(int reading) {
        return Math.min(
                Math.min(battery.powerKw() * hours, battery.capacityKwh() / oneWay()),
                Math.max(0, battery.importLimitKw() * hours - net[reading]));
    }

    double mostOut() {
        return Math.min(battery.powerKw() * hours, battery.capacityKwh() * oneWay());
    }

    /** The net load when each reading changes what is stored by so much, as far as the battery allows. */
    double[] netAfter(IntToDoubleFunction change) {
        double[] after = new double[net.length];
        double stored = battery.startKwh();
        double oneWay = oneWay();
        for (int i = 0; i < net.length; i++) {
            double made = Math.clamp(
                    change.applyAsDouble(i),
                    -Math.min(stored, mostOut() / oneWay),
                    Math.min(battery.capacityKwh() - stored, mostIn(i) * oneWay));
            stored = Math.clamp(stored + made, 0, battery.capacityKwh());
            after[i] = net[i] + (made > 0 ? made / oneWay : made * oneWay);
        }
        return after;
    }

    DeviceLoad in(LinearProgram program) {
        List<Linear> after = new ArrayList<>();
        List<Linear> stored = new ArrayList<>(List.of(new Linear().add(battery.startKwh())));
        Linear wear = new Linear();
        for (int i = 0; i < net.length; i++) {
            Linear in = program.variable(0, mostIn(i));
            Linear out = program.variable(0, mostOut());
            stored.add(program.variable(0, battery.capacityKwh()));
            program.keep(
                    stored.get(i)
                            .copy()
                            .add(in, oneWay())
                            .add(out, -1 / oneWay())
                            .add(stored.get(i + 1), -1),
                    0,
                    0);
            after.add(in.copy().add(out, -1).add(net[i]));
            wear.add(in, MeritOrder.WEAR).add(out, MeritOrder.WEAR);
        }
        return new DeviceLoad(
                net,
                after,
                this::mostIn,
                mostOut(),
                battery.capacityKwh() * oneWay(),
                wear,
                () -> netAfter(i -> stored.get(i + 1).value() - stored.get(i).value()));
    }

    double[] selfUse() {
        return netAfter(i -> net[i] < 0 ? -net[i] * oneWay() : -net[i] / oneWay());
    }
}
