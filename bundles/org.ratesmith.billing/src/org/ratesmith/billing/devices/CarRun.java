package org.ratesmith.billing.devices;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.ratesmith.model.devices.Charging;
import org.ratesmith.model.devices.ChargingSession;

/** One car's sessions over one load. */
final class CarRun {
    /** The kWh that a session gets, and the most that each of its readings can give. */
    private record Need(double kwh, SortedMap<Integer, Double> most) {}

    private record Room(int reading, double kwh) {}

    /** Enough for the solver to see, and too little to outweigh a price. */
    private static final double NUDGE = 1e-6;

    private final List<Need> needs = new ArrayList<>();
    private final double[] net;
    private final Charging rule;

    CarRun(RateClock clock, double[] net, List<ChargingSession> sessions, double kw, Charging rule) {
        this.net = net;
        this.rule = rule;
        for (ChargingSession session : sessions) {
            SortedMap<Integer, Double> most = clock.overlap(session.start(), session.end());
            most.replaceAll((reading, hours) -> hours * kw);
            double kwh = Math.min(
                    session.kwh(),
                    most.values().stream().mapToDouble(Double::doubleValue).sum());
            if (kwh > 0) {
                needs.add(new Need(kwh, most));
            }
        }
    }

    /** The net load when each session in turn takes its cheapest readings, own surplus included. */
    double[] cheapestFirst(PlanningPrices prices) {
        double[] after = net.clone();
        for (Need need : needs) {
            SortedMap<Double, List<Room>> byPrice = new TreeMap<>();
            BiConsumer<Double, Room> offer = (price, room) -> byPrice.computeIfAbsent(
                            rule == Charging.AT_ONCE ? 0 : price, unused -> new ArrayList<>())
                    .add(room);
            need.most().forEach((reading, most) -> {
                double surplus = Math.clamp(-after[reading], 0, most);
                offer.accept(prices.buy()[reading] - prices.gap()[reading], new Room(reading, surplus));
                offer.accept(prices.buy()[reading], new Room(reading, most - surplus));
            });
            double left = need.kwh();
            for (List<Room> rooms : byPrice.values()) {
                double all = rooms.stream().mapToDouble(Room::kwh).sum();
                double share = rule == Charging.EVEN && left < all ? left / all : 1;
                for (Room room : rule == Charging.LATEST ? rooms.reversed() : rooms) {
                    double kwh = Math.min(left, share * room.kwh());
                    after[room.reading()] += kwh;
                    left -= kwh;
                }
            }
        }
        return after;
    }

    /** Whether two sessions meet in a reading with a surplus, so that the first to take it may not be the one that should. */
    boolean sharesSurplus() {
        Set<Integer> seen = new HashSet<>();
        return needs.stream()
                .flatMap(need -> need.most().keySet().stream())
                .anyMatch(reading -> net[reading] < 0 && !seen.add(reading));
    }

    /** Even charging is the solver's choice. */
    DeviceLoad in(LinearProgram program) {
        double[] mostAdded = new double[net.length];
        double step = rule == Charging.EARLIEST ? NUDGE : rule == Charging.LATEST ? -NUDGE : 0;
        List<Linear> after =
                Arrays.stream(net).mapToObj(kwh -> new Linear().add(kwh)).toList();
        Linear nudge = new Linear();
        for (Need need : needs) {
            Linear total = new Linear();
            need.most().forEach((reading, most) -> {
                Linear flow = program.variable(0, most);
                total.add(flow, 1);
                after.get(reading).add(flow, 1);
                nudge.add(flow, step * (reading - need.most().firstKey()));
                mostAdded[reading] += most;
            });
            program.keep(total, need.kwh(), need.kwh());
        }
        return new DeviceLoad(
                net,
                after,
                IntStream.range(0, net.length).toArray(),
                reading -> mostAdded[reading],
                0,
                0,
                nudge,
                () -> after.stream().mapToDouble(Linear::value).toArray());
    }
}
