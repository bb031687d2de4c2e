package org.ratesmith.optimization.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ratesmith.model.Population;
import org.ratesmith.model.Scenario;
import org.ratesmith.model.Study;
import org.ratesmith.model.Tariff;
import org.ratesmith.model.Unit;
import org.ratesmith.model.Values;
import org.ratesmith.model.billing.Bill;
import org.ratesmith.model.plugin.Response;
import org.ratesmith.model.result.Outcome;
import org.ratesmith.model.rule.Goal;
import org.ratesmith.model.rule.Rule;
import org.ratesmith.model.rule.Sum;
import org.ratesmith.model.rule.Sum.Quantity;
import org.ratesmith.simulation.HeldBills;
import org.ratesmith.simulation.PriceSpace;
import org.ratesmith.simulation.Simulation;

/**
 * All that the search for a scenario's prices needs.
 *
 * @param study with the scenario's periods, and today's prices as the customers see them
 * @param responses each class's demand
 * @param limits the rules of each of the scenario's limits
 * @param simulation gives today's figures, and what a tariff really does
 * @param bills each class's bills, as the search sees them
 */
public record PricingProblem(
        Study study,
        Scenario scenario,
        Population population,
        List<Response> responses,
        Goal goal,
        List<List<Rule>> limits,
        Simulation simulation,
        List<HeldBills> bills) {
    public PricingProblem {
        responses = List.copyOf(responses);
        limits = List.copyOf(limits);
        bills = List.copyOf(bills);
    }

    public List<Rule> rules() {
        return limits.stream().flatMap(List::stream).toList();
    }

    public PricingProblem withLimits(List<List<Rule>> changed) {
        return new PricingProblem(study, scenario, population, responses, goal, changed, simulation, bills);
    }

    /** The same limits with nothing to maximise, so that any tariff within them ends the search. */
    public PricingProblem withoutGoal() {
        return new PricingProblem(
                study,
                scenario,
                population,
                responses,
                new Goal(Sum.ZERO, true, Unit.NUMBER),
                limits,
                simulation,
                bills);
    }

    /** With the determinants held as they are under a tariff. */
    public PricingProblem heldAt(Tariff tariff) {
        return new PricingProblem(
                study,
                scenario,
                population,
                responses,
                goal,
                limits,
                simulation,
                IntStream.range(0, bills.size())
                        .mapToObj(c -> bills.get(c).heldAt(tariff.forClass(c)))
                        .toList());
    }

    /** Rules that keep every price near a tariff's. Takes how far each may move, by its class and its number there. */
    public List<Rule> near(Tariff tariff, ToDoubleBiFunction<Integer, Integer> roomOf) {
        List<Rule> rules = new ArrayList<>();
        for (int c = 0; c < bills.size(); c++) {
            PriceSpace space = bills.get(c).space();
            Values prices = space.prices(tariff.forClass(c));
            for (int price = 0; price < space.size(); price++) {
                double room = roomOf.applyAsDouble(c, price);
                rules.add(new Rule.Range(
                        "Near the last tariff",
                        space.sum(c, price),
                        prices.get(price) - room,
                        prices.get(price) + room,
                        Unit.PRICE));
            }
        }
        return rules;
    }

    /** Whether the search sees the objective and every rule as they really are, so that its bound is a proof. */
    public boolean isExact() {
        return isExact(goal.sum()) && rules().stream().allMatch(this::isExact);
    }

    public boolean isExact(Rule rule) {
        return switch (rule) {
            case Rule.Range range -> isExact(range.sum());
            case Rule.EachCustomer each ->
                isExact(
                        each.measure() == Rule.Measure.BILL
                                ? Sum.otherRevenue(each.customerClass())
                                : Sum.load(each.customerClass(), 0));
        };
    }

    private boolean isExact(Sum sum) {
        return (sum.peak() == 0 || bills.stream().allMatch(HeldBills::loadIsExact))
                && sum.terms().stream().allMatch(term -> {
                    HeldBills of = bills.get(term.customerClass());
                    return switch (term.quantity()) {
                        case PRICE, CHARGE_PRICE -> true;
                        case LOAD, REVENUE -> of.loadIsExact();
                        case SURPLUS, OTHER_REVENUE ->
                            of.loadIsExact() && of.beyondEnergy().exact();
                        case KIND_REVENUE ->
                            of.loadIsExact()
                                    && of.revenue(Bill.Kind.values()[term.slot()])
                                            .exact();
                        case BILL_CHANGE, CROSS_SUBSIDY -> of.atTodaysUse().exact();
                    };
                });
    }

    /** What a tariff really does, with all that the objective and the rules ask about. */
    public Outcome simulate(Tariff tariff) {
        return complete(simulation.simulate(tariff));
    }

    /** Adds the sums over single bills, if the objective or a rule has a use for them. */
    public Outcome complete(Outcome outcome) {
        boolean needed = Stream.concat(
                        Stream.of(goal.sum()),
                        rules().stream()
                                .flatMap(rule ->
                                        rule instanceof Rule.Range range ? Stream.of(range.sum()) : Stream.empty()))
                .anyMatch(sum -> sum.uses(Quantity.BILL_CHANGE, Quantity.CROSS_SUBSIDY));
        return needed ? simulation.withDistances(outcome) : outcome;
    }
}
