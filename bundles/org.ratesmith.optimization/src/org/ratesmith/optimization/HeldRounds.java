package org.ratesmith.optimization;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.ratesmith.billing.study.ScenarioCharge;
import org.ratesmith.model.Progress;
import org.ratesmith.model.Tariff;
import org.ratesmith.model.Unit;
import org.ratesmith.model.Values;
import org.ratesmith.model.billing.Bill;
import org.ratesmith.model.plugin.Effort;
import org.ratesmith.model.result.Outcome;
import org.ratesmith.model.result.Status;
import org.ratesmith.model.rule.Rule;
import org.ratesmith.optimization.internal.build.OpenPrices;
import org.ratesmith.optimization.internal.search.Budget;
import org.ratesmith.optimization.internal.search.Target;
import org.ratesmith.optimization.problem.Answer;
import org.ratesmith.optimization.problem.PricingProblem;
import org.ratesmith.simulation.HeldBills;
import org.ratesmith.simulation.LimitChecker;
import org.ratesmith.simulation.PriceSpace;

/**
 * Searches where bills are not linear in the prices: it holds the determinants, solves, bills every customer again, and
 * repeats from there. Only tariffs that keep the limits on the real bills count, and no bound is claimed.
 */
final class HeldRounds {

    /** A tariff that keeps the limits on the real bills, and its objective, to be maximised. */
    private record Checked(Tariff tariff, double value) {}

    private static final int MOST_ROUNDS = 60;
    private static final int FEWEST_ROUNDS = 12;
    private static final int STEPS_IN_DESCENT = 10;
    private static final int STEPS_IN_MENDING = 5;

    /** As shares of each price's range. */
    private static final double[] MENDING_REACHES = {0.01, 0.04, 0.15, 0.4};

    /** Of a step that brought nothing. */
    private static final double REACH_KEPT = 0.4;

    /** As a share of the objective. */
    private static final double LEAST_GAIN = 1e-6;
    /** Each round bills every customer about once for each price. */
    private static final double MOST_BILLS = 1.2e6;
    /** Of the time left, what one round may take. */
    private static final double SHARE_OF_TIME = 0.3;
    /** How far figures that are held elsewhere may be off, as shares of their size. */
    private static final double[] LEEWAYS = {0.005, 0.02, 0.08};

    private static final double WORK_IN_ROUND = 0.06 * Budget.SECOND;
    private static final int OPTIONS_IN_DOUBLING = 4;
    /** A round that cannot list its policies counts as this many more. */
    private static final int SLOW_ROUND = 4;

    private static final String NO_BOUND =
            "Some charges are not linear in the prices: their quantities follow the customers' response, or a minimum or a share bends the bills. The tariff was checked on every customer's real bill, but no bound is proven.";

    private final PricingProblem problem;
    private final Effort effort;
    private final Progress progress;

    private final Budget budget;
    private final LimitChecker checker;
    private final HeldRules heldRules;
    private final double sign;
    private final int mostRounds;
    private final Set<Tariff> tried = new HashSet<>();
    private Optional<Checked> best = Optional.empty();
    private int rounds;

    HeldRounds(PricingProblem problem, Effort effort, Progress progress) {
        this.problem = problem;
        this.effort = effort;
        this.progress = progress;

        budget = new Budget(effort.seconds(), progress);
        heldRules = new HeldRules(problem);
        sign = problem.goal().maximize() ? 1 : -1;
        checker = new LimitChecker(problem.simulation());
        double billsInRound = IntStream.range(0, problem.bills().size())
                .mapToDouble(c -> (double) problem.population().classes().get(c).count()
                        * problem.bills().get(c).space().size())
                .sum();
        mostRounds = (int) Math.clamp(effort.thorough() ? MOST_BILLS / billsInRound : 0, FEWEST_ROUNDS, MOST_ROUNDS);
    }

    Answer solve() {

        PricingProblem exact = problem.withLimits(
                List.of(problem.rules().stream().filter(problem::isExact).toList()));
        if (Optimizer.solveHeld(exact.withoutGoal(), Effort.BRIEF, progress.silent())
                .infeasible()) {
            return new Answer(Optional.empty(), Double.NaN, true, List.of());
        }
        startFrom(() -> problem, problem.rules(), List.of());
        // Figures that are held at today's prices say little of a tariff far from them.
        descend(
                List.of(),
                Tariff.of(problem.bills().stream()
                        .map(bills -> bills.space().tariff(bills.prices()))
                        .toList()));
        // A good tariff may seem to break a limit only because the figures were held far from it.
        for (double leeway : LEEWAYS) {
            startFrom(
                    () -> best.map(known -> hold(known.tariff())).orElse(problem),
                    heldRules.loosened(leeway),
                    List.of());
        }
        if (best.isEmpty()) {
            startFrom(() -> problem, exact.rules(), List.of());
        }
        for (int c = 0; c < problem.bills().size(); c++) {
            HeldBills bills = problem.bills().get(c);
            for (int price = bills.space().cells().count();
                    price < bills.space().size();
                    price++) {
                ScenarioCharge charge = bills.space().charge(price);
                if (charge.worksAgainstBill() || charge.type().kind() == Bill.Kind.ENERGY && !bills.loadIsExact()) {
                    tryOtherPrices(c, price);
                }
            }
        }
        return new Answer(
                best.map(Checked::tariff), Double.NaN, false, best.isPresent() ? List.of(NO_BOUND) : List.of());
    }

    /** Moves from one tariff that holds to a better one, within a reach that narrows whenever a step brings nothing. */
    private void descend(List<Rule> pins, Tariff start) {
        Optional<Checked> mended = mend(pins, start);
        if (mended.isEmpty()) {
            return;
        }
        Checked centre = mended.get();
        PricingProblem held = hold(centre.tariff());
        double reach = 1;
        for (int step = 0; step < STEPS_IN_DESCENT && goesOn(); step++) {
            Answer answer = search(held, List.of(problem.rules(), pins, heldRules.near(centre.tariff(), reach)));
            Optional<Tariff> next = answer.tariff();
            if (next.isEmpty() || sign * answer.bound() - centre.value() <= LEAST_GAIN * Math.abs(centre.value())) {
                return;
            }
            Optional<Checked> moved = mend(pins, next.get());
            double distance = heldRules.distance(next.get(), centre.tariff());
            if (moved.isPresent() && moved.get().value() > centre.value()) {
                centre = moved.get();
                held = hold(centre.tariff());
            } else if (distance == 0) {
                return;
            } else {
                reach = REACH_KEPT * distance;
            }
        }
    }

    /** A tariff near this one that keeps the limits on the real bills. Empty too when the search has been here before. */
    private Optional<Checked> mend(List<Rule> pins, Tariff start) {
        Optional<Tariff> next = Optional.of(start);
        for (int step = 0; next.isPresent() && tried.add(next.get()); step++) {
            Outcome outcome = problem.simulate(next.get());

            if (checker.allHold(problem.rules(), outcome)) {
                Checked checked = new Checked(
                        next.get(), sign * outcome.valueOf(problem.goal().sum()));
                best = best.filter(known -> known.value() >= checked.value()).or(() -> Optional.of(checked));
                return Optional.of(checked);
            }
            next = step < STEPS_IN_MENDING && goesOn() ? shortestStep(pins, next.get(), outcome) : Optional.empty();
        }
        return Optional.empty();
    }

    /** The held figures are truer the shorter the step is. */
    private Optional<Tariff> shortestStep(List<Rule> pins, Tariff from, Outcome outcome) {
        PricingProblem held = hold(from);
        List<Rule> cautious = heldRules.clearOf(rule -> checker.breach(rule, outcome));
        return Arrays.stream(MENDING_REACHES)
                .mapToObj(reach -> search(held, List.of(cautious, pins, heldRules.near(from, reach)))
                        .tariff())
                .flatMap(Optional::stream)
                .findFirst()
                .or(() -> search(held, List.of(problem.rules(), pins)).tariff());
    }

    private PricingProblem hold(Tariff tariff) {
        progress.report("Solving, and billing every customer again", Math.min(1, (double) rounds++ / mostRounds));
        return problem.heldAt(tariff);
    }

    private boolean goesOn() {
        return rounds < mostRounds && !budget.interrupted();
    }

    /** Held figures do not show what a tier does to load, nor a minimum that nobody reaches, so these are tried pinned. */
    private void tryOtherPrices(int customerClass, int price) {
        PriceSpace space = problem.bills().get(customerClass).space();
        Values grid = space.grid(price);
        for (int stride = grid.size() - 1; stride > 0 && best.isPresent(); stride /= 2) {
            Tariff from = best.orElseThrow().tariff();
            Values prices = space.prices(from.forClass(customerClass));
            int at = grid.toList().indexOf(prices.get(price));
            for (int to : new int[] {Math.max(0, at - stride), Math.min(grid.size() - 1, at + stride)}) {
                Rule pin = new Rule.Range(
                        "Pinned", space.sum(customerClass, price), grid.get(to), grid.get(to), Unit.PRICE);
                if (to != at) {
                    startFrom(
                            () -> hold(from.with(customerClass, space.tariff(prices.with(price, grid.get(to))))),
                            problem.rules(),
                            List.of(pin));
                }
            }
        }
    }

    private Answer search(PricingProblem heldFigures, List<List<Rule>> rules) {
        PricingProblem held = heldFigures.withLimits(rules);
        OpenPrices whole = OpenPrices.whole(held);
        OpenPrices thinned = new OpenPrices(held, c -> price -> thinned(held, c, price));
        if (whole.needListing() && !thinned.areSlowToList()) {
            return ListedSearch.solve(
                    thinned, new Target(Status.OPTIMAL_GAP, WORK_IN_ROUND, false), budget, progress.silent());
        }
        Effort round = effort.seconds().isPresent()
                ? Effort.BRIEF
                        .withGap(Status.OPTIMAL_GAP)
                        .withSeconds(Math.max(Double.MIN_NORMAL, SHARE_OF_TIME * budget.secondsLeft()))
                : Effort.BRIEF;
        Answer answer = Optimizer.solveHeld(held, round, progress.silent());
        rounds += whole.areSlowToList() && !answer.infeasible() ? SLOW_ROUND : 0;
        return answer;
    }

    private void startFrom(Supplier<PricingProblem> held, List<Rule> rules, List<Rule> pins) {
        if (goesOn()) {
            search(held.get(), List.of(rules, pins)).tariff().ifPresent(start -> descend(pins, start));
        }
    }

    /** Under response each energy price needs a variable for each option, so only those near the held one are all kept. */
    private static Values thinned(PricingProblem held, int customerClass, int price) {
        HeldBills bills = held.bills().get(customerClass);
        int inDoubling = held.responses().get(customerClass).hoursInteract() ? 1 : OPTIONS_IN_DOUBLING;
        Values grid = bills.space().grid(price);
        int at = grid.toList().indexOf(bills.prices().get(price));
        return bills.space().isCharge(price)
                ? grid
                : Values.of(IntStream.range(0, grid.size())
                        .filter(step -> step == 0
                                || step == grid.size() - 1
                                || Math.abs(step - at)
                                                % Math.max(1, Integer.highestOneBit(Math.abs(step - at)) / inDoubling)
                                        == 0)
                        .mapToDouble(grid::get)
                        .toArray());
    }
}
