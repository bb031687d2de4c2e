package org.ratesmith.optimization.internal.shifting;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ratesmith.model.Customers;
import org.ratesmith.model.Values;
import org.ratesmith.model.plugin.Interaction;
import org.ratesmith.model.plugin.Response;
import org.ratesmith.model.rule.Rule;
import org.ratesmith.model.rule.Sum;
import org.ratesmith.model.time.Timeline;
import org.ratesmith.optimization.internal.build.ClassLoad;
import org.ratesmith.optimization.internal.program.Group;
import org.ratesmith.optimization.problem.PricingProblem;
import org.ratesmith.simulation.HeldBills;

/** Prices of one class that must be chosen together, because the days on which they apply link them. A charge is a set with no slots. */
final class PriceSet {
    /** The work of finding the use and load in one slot. */
    private static final long WORK_PER_SLOT = 120;

    private final int customerClass;
    private final Timeline timeline;
    private final Response response;
    private final Customers customers;
    private final ClassLoad classLoad;
    private final Optional<Interaction> interaction;
    private final boolean needsSurplus;
    private final double[] grid;
    private final double[] pricesToday;
    private final int[] numbers;
    private final HeldBills bills;
    private final int cells;
    private final int[] slots;
    private final int[] cellOfPlace;
    private final int[] days;
    private final double[] deviations;
    private final List<List<int[]>> hoursAlike;

    /** Takes its prices' numbers in the class's {@link PriceSpace}. */
    PriceSet(PricingProblem problem, int customerClass, ClassLoad classLoad, List<Integer> prices) {
        bills = problem.bills().get(customerClass);
        numbers = prices.stream().mapToInt(Integer::intValue).toArray();
        List<List<Integer>> slotsOfCell = prices.stream()
                .map(price -> bills.space().isCharge(price)
                        ? List.<Integer>of()
                        : bills.space().cells().slotsOf(price))
                .toList();
        this.customerClass = customerClass;
        this.classLoad = classLoad;
        grid = bills.space().grid(numbers[0]).toArray();
        timeline = problem.study().timeline();
        response = problem.responses().get(customerClass);
        customers = problem.population().classes().get(customerClass);
        interaction = response.hoursInteract() && !slotsOfCell.getFirst().isEmpty()
                ? response.interaction()
                : Optional.empty();
        pricesToday = problem.simulation()
                .today()
                .classes()
                .get(customerClass)
                .prices()
                .toArray();
        cells = slotsOfCell.size();
        slots = slotsOfCell.stream()
                .flatMap(List::stream)
                .mapToInt(Integer::intValue)
                .sorted()
                .toArray();
        cellOfPlace = new int[slots.length];
        IntStream.range(0, cells)
                .forEach(cell -> slotsOfCell.get(cell).forEach(slot -> cellOfPlace[placeOf(slot)] = cell));
        deviations = Arrays.stream(slots)
                .mapToDouble(slot -> timeline.weight(slot) * classLoad.deviationToday(slot))
                .toArray();
        days = Arrays.stream(slots).map(timeline::dayOf).distinct().toArray();
        hoursAlike = IntStream.range(0, days.length * cells)
                .mapToObj(index -> groupHours(days[index / cells], index % cells))
                .toList();
        needsSurplus = Stream.concat(
                        Stream.of(problem.goal().sum()),
                        problem.rules().stream().map(rule -> rule instanceof Rule.Range range ? range.sum() : Sum.ZERO))
                .flatMap(sum -> sum.terms().stream())
                .anyMatch(term -> term.quantity() == Sum.Quantity.SURPLUS);
    }

    private List<int[]> groupHours(int day, int cell) {
        int first = timeline.firstSlot(day);
        return IntStream.range(first, timeline.endSlot(day))
                .filter(slot -> placeOf(slot) >= 0 && cellOfPlace[placeOf(slot)] == cell)
                .boxed()
                .collect(Collectors.groupingBy(
                        slot -> Values.of(grid).map(price -> perceived(slot, price)),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()
                .stream()
                .map(alike -> alike.stream().mapToInt(slot -> slot - first).toArray())
                .toList();
    }

    /** A cell's hours on one of the set's days, gathered by the prices that customers respond to in them. */
    List<int[]> hoursAlike(int dayOfSet, int cell) {
        return hoursAlike.get(dayOfSet * cells + cell);
    }

    int customerClass() {
        return customerClass;
    }

    Timeline timeline() {
        return timeline;
    }

    Customers customers() {
        return customers;
    }

    ClassLoad classLoad() {
        return classLoad;
    }

    Optional<Interaction> interaction() {
        return interaction;
    }

    double[] grid() {
        return grid;
    }

    int cells() {
        return cells;
    }

    /** The cell of a price that has this number in the class's {@link PriceSpace}. */
    int cellOf(int price) {
        return Arrays.binarySearch(numbers, price);
    }

    /** The price that customers respond to, which under tiers is not the slot's own. */
    double perceived(int slot, double price) {
        return bills.marginalPrice(slot, price);
    }

    int[] slots() {
        return slots;
    }

    int[] days() {
        return days;
    }

    int placeOf(int slot) {
        return Arrays.binarySearch(slots, slot);
    }

    int cellAt(int place) {
        return cellOfPlace[place];
    }

    long workPerEffect() {
        return WORK_PER_SLOT * (slots.length + 10);
    }

    /** Today's price in one of the set's slots. */
    private double priceToday(int place) {
        return pricesToday[slots[place]];
    }

    /** The prices that customers respond to on a day, under a policy. An hour that belongs to another set keeps today's. */
    double[] pricesOn(int day, int[] steps) {
        double[] prices = pricesTodayOn(day);
        int first = timeline.firstSlot(day);
        int found = placeOf(first);
        for (int place = found < 0 ? -found - 1 : found;
                place < slots.length && slots[place] < first + prices.length;
                place++) {
            prices[slots[place] - first] = perceived(slots[place], grid[steps[cellOfPlace[place]]]);
        }
        return prices;
    }

    double[] pricesTodayOn(int day) {
        return Arrays.copyOfRange(pricesToday, timeline.firstSlot(day), timeline.endSlot(day));
    }

    PolicyEffect effect(int[] steps) {
        double[] prices = new double[cells];
        Arrays.setAll(prices, cell -> grid[steps[cell]]);
        double[] use = new double[slots.length];
        double[] load = new double[slots.length];
        double surplus = 0;
        int place = 0;
        for (int day : days) {
            double[] ofDay = pricesOn(day, steps);
            double[] used = response.use(day, ofDay);
            for (; place < slots.length && slots[place] < timeline.endSlot(day); place++) {
                use[place] = used[slots[place] - timeline.firstSlot(day)];
                load[place] = classLoad.load(slots[place], use[place]);
                double price = prices[cellOfPlace[place]];
                surplus -= needsSurplus ? costOfDeviations(place, price) + costPerLoad(place, price) * load[place] : 0;
            }
            surplus += needsSurplus ? surplusWeight(day) * response.surplus(day, pricesTodayOn(day), ofDay) : 0;
        }
        double[] levels = new double[days.length];
        Arrays.fill(levels, Double.NaN);
        return new PolicyEffect(steps, prices, use, load, surplus, () -> {
            Arrays.setAll(
                    levels,
                    day -> Double.isNaN(levels[day])
                            ? interaction.orElseThrow().level(days[day], pricesOn(days[day], steps))
                            : levels[day]);
            return levels;
        });
    }

    /** What the average customer's surplus on a day counts for in the class's. */
    double surplusWeight(int day) {
        return customers.represented() * timeline.days().get(day).weight();
    }

    /** What a slot's new price costs the customers beyond so many average ones. */
    double costOfDeviations(int place, double price) {
        return deviations[place] * (perceived(slots[place], price) - priceToday(place));
    }

    /** What customers pay for each kWh of a slot's load beyond the price that they respond to. */
    double costPerLoad(int place, double price) {
        return timeline.weight(slots[place]) * (price - perceived(slots[place], price));
    }

    double value(List<Term> terms, PolicyEffect effect) {
        double value = 0;
        for (Term term : terms) {
            int index = term.index();
            value += term.factor()
                    * switch (term.figure()) {
                        case CONSTANT -> 1;
                        case PRICE -> effect.prices()[index];
                        case LOAD -> effect.load()[index];
                        case REVENUE -> effect.load()[index] * effect.prices()[cellOfPlace[index]];
                        case SURPLUS -> effect.surplus();
                        case AVERAGE_USE -> effect.use()[index];
                        case CUSTOMER_USE -> customerFigure(index, false, effect);
                        case CUSTOMER_BILL -> customerFigure(index, true, effect);
                    };
        }
        return value;
    }

    private double customerFigure(int customer, boolean billed, PolicyEffect effect) {
        double figure = 0;
        for (int place = 0; place < slots.length; place++) {
            figure += timeline.weight(slots[place])
                    * (billed ? effect.prices()[cellOfPlace[place]] : 1)
                    * customers.use(customer, slots[place], effect.use()[place]);
        }
        return figure;
    }

    /** How far a step in one cell lies from today's prices, counting each hour of the study once. */
    double distance(int cell, int step) {
        double distance =
                slots.length == 0 ? Math.abs(grid[step] - bills.prices().get(numbers[cell])) : 0;
        for (int place = 0; place < slots.length; place++) {
            distance += cellOfPlace[place] == cell
                    ? timeline.weight(slots[place]) * Math.abs(grid[step] - priceToday(place))
                    : 0;
        }
        return distance;
    }

    int[] nearestToday() {
        return IntStream.range(0, cells)
                .map(cell -> {
                    double[] distances = IntStream.range(0, grid.length)
                            .mapToDouble(step -> distance(cell, step))
                            .toArray();
                    return new Group(distances, distances, new double[0][]).nearestToday();
                })
                .toArray();
    }

    /** The steps with every cell at one place on the grid. */
    int[] allAt(int step) {
        int[] steps = new int[cells];
        Arrays.fill(steps, step);
        return steps;
    }
}
