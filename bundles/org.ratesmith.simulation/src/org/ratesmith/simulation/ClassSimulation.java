package org.ratesmith.simulation;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToDoubleBiFunction;
import org.ratesmith.billing.study.ClassBiller;
import org.ratesmith.billing.study.ClassRevenue;
import org.ratesmith.model.ClassTariff;
import org.ratesmith.model.Customers;
import org.ratesmith.model.Values;
import org.ratesmith.model.plugin.Response;
import org.ratesmith.model.result.Billing;
import org.ratesmith.model.result.ClassOutcome;
import org.ratesmith.model.result.YearShape;
import org.ratesmith.model.rule.Rule;
import org.ratesmith.model.time.Timeline;

/** Finds what a tariff does to one class, by having its customers respond and billing them. */
public final class ClassSimulation {
    /** A declining block can cancel the energy price, and no demand model describes free energy. */
    private static final double LEAST_SHARE_OF_PRICE = 0.1;

    private final Timeline timeline;
    private final String name;
    private final ClassBiller biller;
    private final Customers customers;
    private final Response response;
    private final Optional<YearShape> year;
    private final Values costs;
    private final Supplier<Optional<Values>> costOfService;
    private final ClassOutcome today;
    private Values billsToday = Values.NONE;

    /**
     * What one class brings to a simulation.
     *
     * @param capacityCosts what each of them adds to the cost of a kWh in each slot
     * @param costOfService each customer's, or one figure for all
     */
    public record Inputs(
            ClassBiller biller,
            Response response,
            Optional<YearShape> year,
            List<Values> capacityCosts,
            Supplier<Optional<Values>> costOfService) {}

    ClassSimulation(Timeline timeline, String name, Inputs inputs, Values costs) {
        this.timeline = timeline;
        this.name = name;
        this.costs = costs;
        biller = inputs.biller();
        customers = biller.customers();
        response = inputs.response();
        year = inputs.year();
        costOfService = inputs.costOfService();
        today = outcome(biller.today(), customers.classUse(), (load, revenue) -> 0);
    }

    ClassSimulation over(YearShape other) {
        return new ClassSimulation(
                timeline, name, new Inputs(biller, response, Optional.of(other), List.of(), costOfService), costs);
    }

    public ClassBiller biller() {
        return biller;
    }

    public Customers customers() {
        return customers;
    }

    /** From the measured use, not from the demand model. */
    public ClassOutcome today() {
        return today;
    }

    /** The price that customers respond to, once tiers add so much to it. */
    public static double marginalPrice(double price, double addition) {
        return Math.max(price + addition, LEAST_SHARE_OF_PRICE * price);
    }

    private static Values marginalPrices(Values prices, Values additions) {
        return Values.generate(prices.size(), slot -> marginalPrice(prices.get(slot), additions.get(slot)));
    }

    public Values averageUse(ClassTariff tariff) {
        return averageUse(tariff.prices(), biller.tierAdditions(tariff));
    }

    Values averageUse(Values prices, Values tierAdditions) {
        Values marginal = marginalPrices(prices, tierAdditions);
        double[] use = new double[timeline.slots()];
        for (int day = 0; day < timeline.days().size(); day++) {
            double[] ofDay = response.use(day, ofDay(marginal, day));
            System.arraycopy(ofDay, 0, use, timeline.firstSlot(day), ofDay.length);
        }
        return Values.of(use);
    }

    ClassOutcome simulate(ClassTariff tariff, Values averageUse) {
        return outcome(
                tariff,
                averageUse,
                (load, revenue) ->
                        surplus(marginalPrices(tariff.prices(), biller.tierAdditions(tariff)), load, revenue));
    }

    private ClassOutcome outcome(
            ClassTariff tariff, Values averageUse, ToDoubleBiFunction<Values, ClassRevenue> surplus) {
        Values load = customers.load(averageUse);
        ClassRevenue revenue = biller.revenue(tariff, averageUse, load);
        return new ClassOutcome(
                name,
                (int) Math.round(customers.represented()),
                tariff.prices(),
                averageUse,
                load,
                revenue.total(),
                revenue.other(),
                timeline.total(load),
                total(costs, load),
                surplus.applyAsDouble(load, revenue),
                costs,
                year,
                new Billing(
                        tariff,
                        revenue.rate(),
                        revenue.lines(),
                        revenue.charges(),
                        Double.NaN,
                        Double.NaN,
                        Double.NaN));
    }

    /** The outcome with its sums over single bills, which take another billing of every customer. */
    ClassOutcome withDistances(ClassOutcome of) {
        Billing billing = of.billing();
        Values bills = biller.bills(billing.tariff(), customers.classUse());
        return new ClassOutcome(
                of.name(),
                of.customers(),
                of.prices(),
                of.averageUse(),
                of.load(),
                of.revenue(),
                of.fixedRevenue(),
                of.energyKwh(),
                of.energyCost(),
                of.surplus(),
                of.costs(),
                of.year(),
                new Billing(
                        billing.tariff(),
                        billing.rate(),
                        billing.lines(),
                        billing.charges(),
                        distance(bills, billsToday()),
                        costOfService().map(each -> distance(bills, each)).orElse(Double.NaN),
                        costOfService().map(customers::total).orElse(Double.NaN)));
    }

    private double distance(Values bills, Values targets) {
        return customers.total(Values.generate(
                Math.max(bills.size(), targets.size()),
                customer -> Math.abs(bills.orOnly(customer) - targets.orOnly(customer))));
    }

    /** Each customer's, or one figure for all. */
    public synchronized Values billsToday() {
        billsToday = billsToday.isEmpty() ? biller.bills(biller.today(), customers.classUse()) : billsToday;
        return billsToday;
    }

    /** Each customer's, or one figure for all; empty when the study has no costs. */
    public Optional<Values> costOfService() {
        return costOfService.get();
    }

    /** What each customer uses or pays over the whole study; one figure when that is the same for all. */
    public Values figures(Rule.Measure measure, ClassOutcome outcome) {
        return measure == Rule.Measure.BILL
                ? biller.bills(outcome.billing().tariff(), outcome.averageUse())
                : customers.totals(Values.generate(timeline.slots(), timeline::weight), outcome.averageUse());
    }

    /** What a rule compares each customer with; one figure when that is the same for all. */
    public Values baselines(Rule.EachCustomer rule) {
        if (rule.baseline() == Rule.Baseline.OWN) {
            return rule.measure() == Rule.Measure.BILL ? billsToday() : figures(rule.measure(), today);
        }
        return Values.of(
                rule.measure() == Rule.Measure.USE
                        ? timeline.total(today.averageUse())
                        : total(today.prices(), today.averageUse()) + today.fixedRevenue() / customers.represented());
    }

    /**
     * The average customer's gain for each customer, the change in the price of their deviations from it, and the change in
     * what they pay beyond the price that they respond to.
     */
    private double surplus(Values marginal, Values load, ClassRevenue revenue) {
        double surplus = 0;
        for (int day = 0; day < timeline.days().size(); day++) {
            surplus += customers.represented()
                    * timeline.days().get(day).weight()
                    * response.surplus(day, ofDay(today.prices(), day), ofDay(marginal, day));
        }
        Values deviations = Values.generate(
                timeline.slots(),
                slot -> today.load().get(slot)
                        - customers.represented() * today.averageUse().get(slot));
        double beyond = revenue.other() + (revenue.energy() - total(marginal, load));
        return surplus
                + total(today.prices(), deviations)
                - total(marginal, deviations)
                - (beyond - today.fixedRevenue());
    }

    double total(Values perKwh, Values load) {
        return timeline.total(Values.generate(load.size(), slot -> perKwh.get(slot) * load.get(slot)));
    }

    private double[] ofDay(Values bySlot, int day) {
        return bySlot.slice(timeline.firstSlot(day), timeline.endSlot(day)).toArray();
    }
}
