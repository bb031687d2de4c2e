package org.ratesmith.analysis.internal.engine;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ratesmith.model.Choice;
import org.ratesmith.model.InputException;
import org.ratesmith.model.Scenario;
import org.ratesmith.model.Spelling;
import org.ratesmith.model.Tariff;
import org.ratesmith.model.billing.Bill;
import org.ratesmith.model.result.Balance;
import org.ratesmith.model.result.LimitCheck;
import org.ratesmith.model.result.Outcome;
import org.ratesmith.model.rule.Rule;
import org.ratesmith.optimization.problem.PricingProblem;
import org.ratesmith.simulation.HeldBills;

/** Sets one price to five decimals after the search, so that revenue meets its requirement and not just a band around it. */
public final class Balancing {
    /** A tariff with the price set, and how the limits stand there. */
    public record Balanced(Outcome outcome, List<LimitCheck> checks, Balance balance) {
        boolean meetsLimits() {
            return checks.stream().allMatch(LimitCheck::met);
        }
    }

    private static final String REVENUE_LIMIT = "revenue";
    private static final int DECIMALS = 5;
    private static final double UNIT = 1e-5;
    private static final int MOST_STEPS = 12;
    /** Prices on a grid can hardly hit a narrower band, as a share of the requirement. */
    private static final double LEAST_BAND = 0.002;

    private final PreparedScenario prepared;
    private final PricingProblem problem;
    private final String name;
    private final int charge;
    private final int limit;
    private final double requirement;

    private Balancing(PreparedScenario prepared, String name) {
        this.prepared = prepared;
        this.name = name;
        problem = prepared.problem();
        List<String> names = problem.scenario().chargeNames();
        charge = names.indexOf(name);
        if (charge < 0 && !name.equals(Scenario.ENERGY)) {
            throw new InputException("There is no charge \"" + name + "\" to balance the revenue with. "
                    + Spelling.hint(
                            name,
                            Stream.concat(Stream.of(Scenario.ENERGY), names.stream())
                                    .toList()));
        }
        limit = problem.scenario().limits().stream().map(Choice::type).toList().indexOf(REVENUE_LIMIT);
        double aim = limit >= 0
                        && problem.scenario().limits().get(limit).settings().flag("ofCosts")
                ? prepared.ruleBook().situation().costOfService().get().system().total()
                : prepared.ruleBook().situation().today().revenue();
        requirement = band().filter(rule -> aim < rule.min() || aim > rule.max())
                .map(rule -> Double.isFinite(rule.min()) ? rule.min() : rule.max())
                .orElse(aim);
    }

    /** The revenue that the scenario must bring: today's, or the figure that its revenue limit asks for in place of that. */
    public static double requirementOf(PreparedScenario prepared) {
        return new Balancing(prepared, Scenario.ENERGY).requirement;
    }

    /** Empty when the scenario names no price that balances. */
    public static Optional<Balancing> of(PreparedScenario prepared) {
        return prepared.problem().scenario().balance().map(name -> new Balancing(prepared, name));
    }

    private Optional<Rule.Range> band() {
        return limit < 0
                ? Optional.empty()
                : problem.limits().get(limit).stream()
                        .filter(Rule.Range.class::isInstance)
                        .map(Rule.Range.class::cast)
                        .findFirst();
    }

    /** The problem with room around a requirement that is one exact figure, since the last step is taken here. */
    PricingProblem searched() {
        double room = LEAST_BAND * Math.abs(requirement);
        return band().filter(rule -> rule.max() >= rule.min() && rule.max() - rule.min() < room / 2)
                .map(rule -> {
                    List<List<Rule>> limits = new ArrayList<>(problem.limits());
                    limits.set(
                            limit,
                            List.of(new Rule.Range(
                                    rule.subject(), rule.sum(), rule.min(), rule.min() + room, rule.unit())));
                    return problem.withLimits(limits);
                })
                .orElse(problem);
    }

    /** Empty when the price moves no revenue, or would have to fall below zero. */
    public Optional<Balanced> apply(Tariff found) {
        double before = 0;
        double missBefore = miss(found, before);
        double shift = missBefore > 0 ? -UNIT : UNIT;
        for (int step = 0; step < MOST_STEPS && (step == 0 || Math.abs(shift - before) > UNIT / 10); step++) {
            if (!isAllowed(found, shift)) {
                return Optional.empty();
            }
            double miss = miss(found, shift);
            double next = shift - miss * (shift - before) / (miss - missBefore);
            before = shift;
            missBefore = miss;
            shift = next;
        }
        double below = Math.floor(shift / UNIT) * UNIT;
        if (!isAllowed(found, below)) {
            return Optional.empty();
        }
        double grain = Math.abs(miss(found, below + UNIT) - miss(found, below));
        return DoubleStream.of(below, below + UNIT)
                .mapToObj(amount -> balanced(found, amount, grain))
                .filter(each -> Math.abs(each.balance().difference()) <= 2 * grain)
                .min(Comparator.comparing((Balanced each) -> !each.meetsLimits())
                        .thenComparingDouble(each -> Math.abs(each.balance().difference())));
    }

    private Balanced balanced(Tariff found, double shift, double grain) {
        Outcome outcome = prepared.simulateInFull(shifted(found, shift, true));
        // No price of five decimals can hit a band that is narrower than its last digit.
        boolean unreachable =
                band().filter(rule -> rule.max() - rule.min() < grain).isPresent();
        return new Balanced(
                outcome,
                prepared.check(outcome).stream()
                        .map(check -> check.limit() == limit && unreachable
                                ? new LimitCheck(
                                        check.limit(),
                                        check.type(),
                                        check.label(),
                                        check.subject(),
                                        check.unit(),
                                        check.value(),
                                        check.bound(),
                                        check.slack(),
                                        true,
                                        true)
                                : check)
                        .toList(),
                new Balance(name, rounded(shift), requirement, prepared.revenue(outcome) - requirement));
    }

    private double miss(Tariff found, double shift) {
        return prepared.revenue(problem.simulation().simulate(shifted(found, shift, false))) - requirement;
    }

    private boolean isAllowed(Tariff found, double shift) {
        boolean mayBeNegative = charge >= 0
                && problem.bills().stream().map(HeldBills::space).anyMatch(space -> space.priceOfCharge(charge).stream()
                        .anyMatch(price -> space.charge(price).type().kind() == Bill.Kind.ENERGY));
        return Double.isFinite(shift)
                && (mayBeNegative
                        || IntStream.range(0, found.prices().size())
                                .noneMatch(c -> charge < 0
                                        ? found.prices().get(c).min() + shift <= 0
                                        : !found.asToday().contains(c)
                                                && found.charges().get(c).get(charge) + shift < 0));
    }

    /** Every class's price moves by the same amount, which keeps a shared tariff shared. */
    private Tariff shifted(Tariff found, double shift, boolean toDecimals) {
        DoubleUnaryOperator moved =
                price -> toDecimals && !Double.isNaN(price) ? rounded(price + shift) : price + shift;
        return Tariff.of(IntStream.range(0, found.prices().size())
                .mapToObj(found::forClass)
                .map(own -> own.asToday()
                        ? own
                        : charge < 0
                                ? own.withPrices(own.prices().map(moved))
                                : own.withCharge(
                                        charge,
                                        moved.applyAsDouble(own.charges().get(charge))))
                .toList());
    }

    private static double rounded(double price) {
        return BigDecimal.valueOf(price)
                .setScale(DECIMALS, RoundingMode.HALF_EVEN)
                .doubleValue();
    }

    /** Why the tariff was left as the search found it. */
    String failure(Optional<Balanced> tried) {
        return "The revenue was not balanced: "
                + tried.map(balanced -> "with the " + name + " price set to meet the requirement, the tariff breaks "
                                + balanced.checks().stream()
                                        .filter(check -> !check.met())
                                        .map(check -> "\"" + check.label() + "\"")
                                        .collect(Collectors.joining(" and ")))
                        .orElse("no " + name + " price meets the requirement")
                + ". Let another price balance it, or loosen the limits.";
    }
}
