package org.ratesmith.analysis.internal.adoption;

import java.time.LocalDateTime;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.ratesmith.model.Values;
import org.ratesmith.model.billing.Rate;
import org.ratesmith.model.result.ClassOutcome;
import org.ratesmith.model.result.Outcome;
import org.ratesmith.model.result.YearShape;
import org.ratesmith.model.time.SlotMap;
import org.ratesmith.model.time.Timeline;
import org.ratesmith.simulation.SupplyCosts;

/**
 * One tariff as more and more customers adopt the devices.
 *
 * @param without what the tariff does with no devices
 * @param rates those of the adopting classes, by their index, and likewise {@code effects}
 */
record Uptake(StudyYear year, Outcome without, SortedMap<Integer, Rate> rates, SortedMap<Integer, Effect> effects) {

    /**
     * What the devices add to a class.
     *
     * @param hourly kWh in each hour of the year
     * @param bySlot kWh in each slot, on one day
     * @param cost of supplying them, hour by hour
     */
    record Added(Values hourly, Values bySlot, double cost) {}

    /** The customers of the adopting classes. */
    double customers() {
        return effects.values().stream().mapToDouble(Effect::customers).sum();
    }

    /** When all adopt. */
    double billChange() {
        return effects.values().stream()
                .mapToDouble(each -> each.change().total())
                .sum();
    }

    boolean isLowest() {
        return effects.values().stream().allMatch(Effect::lowest);
    }

    Added added(int customerClass, double share) {
        ClassOutcome of = without.classes().get(customerClass);
        Effect effect = effects.get(customerClass);
        Values hourly = Values.generate(
                year.slots().length,
                hour -> effect == null ? 0 : share * effect.kwh().get(hour));
        Values costs = new SupplyCosts(year.study(), Optional.of(year.year())).byHour(year.shapeOf(of), of.costs());
        return new Added(
                hourly,
                new SlotMap(year.study()).perDay(year.bySlot(hourly::get)),
                Values.generate(hourly.size(), hour -> hourly.get(hour) * costs.get(hour))
                        .sum());
    }

    /** What the tariff does when this share of the adopting classes' customers have the devices. */
    Outcome at(double share) {
        return new Outcome(
                IntStream.range(0, without.classes().size())
                        .mapToObj(c -> changed(c, share))
                        .toList(),
                without.peakCost());
    }

    private ClassOutcome changed(int customerClass, double share) {
        ClassOutcome of = without.classes().get(customerClass);
        Timeline timeline = year.study().timeline();
        Added added = added(customerClass, share);
        Effect effect = effects.get(customerClass);
        double billChange = effect == null ? 0 : share * effect.change().total();
        ToDoubleFunction<Values> atEachSlots = perKwh -> timeline.total(Values.generate(
                timeline.slots(), slot -> perKwh.get(slot) * added.bySlot().get(slot)));
        double kwh = of.energyKwh() + added.hourly().sum();
        // Devices may favour the dear or the cheap hours of a slot, and the slots' costs must still add up to the
        // class's.
        double dearer = kwh == 0 ? 0 : (added.cost() - atEachSlots.applyAsDouble(of.costs())) / kwh;
        YearShape shape = year.shapeOf(of);
        Values inShape = shape.hourly(added.bySlot());
        return new ClassOutcome(
                of.name(),
                of.customers(),
                of.prices(),
                of.averageUse(),
                LinearBill.added(of.load(), added.bySlot()),
                of.revenue() + billChange,
                of.fixedRevenue() + billChange - atEachSlots.applyAsDouble(of.prices()),
                kwh,
                of.energyCost() + added.cost(),
                of.surplus(),
                of.costs().map(cost -> cost + dearer),
                Optional.of(shape.withAdded(
                        Values.generate(inShape.size(), hour -> added.hourly().get(hour) - inShape.get(hour)))),
                of.billing());
    }

    /** Whether the devices make the year's peak, in the first two hours after a fall in their price. */
    boolean peaksAsPriceFalls(Outcome with) {
        int hour = with.hourlyLoad().indexOfMax();
        LocalDateTime start = year.hours().start(hour);
        return with.peakKw() > year.load(without).max()
                && rates.values().stream()
                        .anyMatch(rate -> rate.firstPrice(start)
                                < Math.max(rate.firstPrice(start.minusHours(1)), rate.firstPrice(start.minusHours(2))));
    }
}
