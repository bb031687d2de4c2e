package org.ratesmith.billing.devices;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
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
        return in(program, IntStream.range(0, net.length).toArray());
    }

    /** Takes the step of each reading. Readings in a row may share one, whose whole flow then counts in its first. */
    DeviceLoad in(LinearProgram program, int[] steps) {
        int[] starts = IntStream.rangeClosed(0, net.length)
                .filter(i -> i == 0 || i == net.length || steps[i] != steps[i - 1])
                .toArray();
        List<Linear> after =
                Arrays.stream(net).mapToObj(kwh -> new Linear().add(kwh)).toList();
        List<Linear> stored = new ArrayList<>(List.of(new Linear().add(battery.startKwh())));
        Linear wear = new Linear();
        for (int step = 0; step + 1 < starts.length; step++) {
            Linear in = program.variable(
                    0,
                    IntStream.range(starts[step], starts[step + 1])
                            .mapToDouble(this::mostIn)
                            .sum());
            Linear out = program.variable(0, (starts[step + 1] - starts[step]) * mostOut());
            stored.add(program.variable(0, battery.capacityKwh()));
            program.keep(
                    stored.get(step)
                            .copy()
                            .add(in, oneWay())
                            .add(out, -1 / oneWay())
                            .add(stored.get(step + 1), -1),
                    0,
                    0);
            after.get(starts[step]).add(in, 1).add(out, -1);
            wear.add(in, MeritOrder.WEAR).add(out, MeritOrder.WEAR);
        }
        return new DeviceLoad(
                net, after, steps, this::mostIn, mostOut(), battery.capacityKwh() * oneWay(), wear, () -> {
                    double[] changes = new double[net.length];
                    for (int step = 0; step + 1 < starts.length; step++) {
                        spread(
                                stored.get(step + 1).value() - stored.get(step).value(),
                                starts[step],
                                starts[step + 1],
                                changes);
                    }
                    return netAfter(i -> changes[i]);
                });
    }

    /** Makes a change in what is stored as early as it can, and first from the site's own surplus or into its own use. */
    private void spread(double change, int from, int to, double[] changes) {
        double sign = Math.signum(change);
        double storedPerKwh = change > 0 ? oneWay() : 1 / oneWay();
        double left = Math.abs(change);
        for (boolean own : new boolean[] {true, false}) {
            for (int i = from; i < to && left > 0; i++) {
                double most = change > 0 ? mostIn(i) : mostOut();
                double made = Math.min(
                        left, storedPerKwh * (own ? Math.clamp(-sign * net[i], 0, most) : most) - Math.abs(changes[i]));
                changes[i] += sign * made;
                left -= made;
            }
        }
    }

    double[] selfUse() {
        return netAfter(i -> net[i] < 0 ? -net[i] * oneWay() : -net[i] / oneWay());
    }
}
