package org.ratesmith.analysis.internal.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.ratesmith.model.InputException;
import org.ratesmith.model.Progress;
import org.ratesmith.model.Study;
import org.ratesmith.model.Tariff;
import org.ratesmith.model.plugin.Effort;
import org.ratesmith.model.result.Balance;
import org.ratesmith.model.result.Conflict;
import org.ratesmith.model.result.LimitCheck;
import org.ratesmith.model.result.Outcome;
import org.ratesmith.model.result.ScenarioResult;
import org.ratesmith.model.result.Status;
import org.ratesmith.optimization.Optimizer;
import org.ratesmith.optimization.problem.Answer;
import org.ratesmith.optimization.problem.PricingProblem;
import org.ratesmith.simulation.LimitChecker;

/** One solve: searches for a tariff, then trusts only what simulating it on the customers shows. */
public record ScenarioRun(Study study, PreparedScenario prepared, long startedNanos) {
    /** What there is to show of a tariff. */
    private record Checked(Outcome outcome, List<LimitCheck> checks, Optional<Balance> balance) {
        boolean meetsLimits() {
            return checks.stream().allMatch(LimitCheck::met);
        }
    }

    private static final double SEARCH_SHARE = 0.95;
    /** The search and the simulation add the same figures in different orders. */
    private static final double AGREEMENT = 1e-8;
    /** An infeasible result is of little use without its cause, so that may outlast a short time limit. */
    private static final double LEAST_SECONDS_TO_EXPLAIN = 3;

    private static final String NOT_PROVEN =
            "This rests on quantities that were held while the prices moved, so it is likely but not proven.";

    public ScenarioResult solve(Effort effort, Progress progress) {
        Optional<Balancing> balancing = Balancing.of(prepared);
        if (prepared.problem().scenario().hasTypedTariff()) {
            return typed(balancing);
        }
        PricingProblem problem = balancing.map(Balancing::searched).orElse(prepared.problem());
        progress.report("Searching for prices", 0);
        Answer answer = Optimizer.solve(problem, effort, progress.part(0, SEARCH_SHARE));
        if (answer.tariff().isEmpty()) {
            progress.checkCancelled();
            return result(
                    answer.infeasible() ? Status.INFEASIBLE : Status.UNKNOWN,
                    answer.bound(),
                    Optional.empty(),
                    conflict(problem, answer, effort, progress),
                    answer.warnings());
        }
        progress.report("Checking the tariff on every customer", SEARCH_SHARE);
        Tariff tariff = answer.tariff().get();
        Outcome found = prepared.simulateInFull(tariff);
        if (headroom(answer, found) < -noise(found)
                || !new LimitChecker(problem.simulation()).allHold(problem.rules(), found)) {
            throw new InputException(
                    "The tariff that the search found does not hold up when it is simulated, so it is not shown. A demand model whose answers vary, or that wrongly says its hours are independent, has this effect.");
        }
        List<String> warnings = new ArrayList<>(answer.warnings());
        Checked shown = balanced(found, balancing, warnings);
        if (!shown.meetsLimits()) {
            return result(Status.UNKNOWN, answer.bound(), Optional.empty(), Conflict.NONE, warnings);
        }
        double objective = prepared.objective(shown.outcome());
        double bound = headroom(answer, shown.outcome()) <= noise(shown.outcome()) ? objective : answer.bound();
        double gap = ScenarioResult.gap(objective, bound);
        if (effort.seconds().isEmpty() && gap > effort.gap().orElse(gap) + Status.OPTIMAL_GAP) {
            warnings.add("The search could not prove the gap that was asked for. The gap shown is the true one.");
        }
        Set<Integer> binding = effort.thorough() ? Optimizer.bindingLimits(problem, tariff) : Set.of();
        return result(
                gap <= Status.OPTIMAL_GAP ? Status.OPTIMAL : Status.FEASIBLE,
                bound,
                Optional.of(new Checked(
                        shown.outcome(),
                        shown.checks().stream()
                                .map(check -> binding.contains(check.limit()) ? check.asBinding() : check)
                                .toList(),
                        shown.balance())),
                Conflict.NONE,
                warnings);
    }

    /** How much better than an outcome the search's bound is; NaN when it claims none. */
    private double headroom(Answer answer, Outcome outcome) {
        return (answer.bound() - prepared.objective(outcome))
                * (prepared.problem().goal().maximize() ? 1 : -1);
    }

    private double noise(Outcome outcome) {
        return AGREEMENT
                * Math.max(
                        Math.max(Math.abs(prepared.objective(outcome)), Math.abs(prepared.objective(prepared.today()))),
                        Math.abs(outcome.revenue()) / 1000);
    }

    private Conflict conflict(PricingProblem problem, Answer answer, Effort effort, Progress progress) {
        if (!effort.thorough()
                || !answer.infeasible()
                        && (problem.isExact()
                                || !Optimizer.solveHeld(problem.withoutGoal(), Effort.BRIEF, progress.silent())
                                        .infeasible())) {
            return Conflict.NONE;
        }
        Conflict found = new ConflictFinder(prepared, secondsToExplain(effort), progress).find();
        return found.limits().stream()
                        .flatMap(limit -> problem.limits().get(limit).stream())
                        .allMatch(problem::isExact)
                ? found
                : new Conflict(
                        found.limits(),
                        found.types(),
                        Stream.concat(found.explanation().stream(), Stream.of(NOT_PROVEN))
                                .toList(),
                        found.remedies());
    }

    /** The balanced tariff, unless that breaks a limit: then the one that was found, with a warning. */
    private Checked balanced(Outcome found, Optional<Balancing> balancing, List<String> warnings) {
        Optional<Balancing.Balanced> tried = balancing.flatMap(each -> each.apply(found.tariff()));
        Optional<Checked> kept = tried.filter(each ->
                        each.meetsLimits() || prepared.problem().scenario().hasTypedTariff())
                .map(each -> new Checked(each.outcome(), each.checks(), Optional.of(each.balance())));
        balancing.filter(each -> kept.isEmpty()).ifPresent(each -> warnings.add(each.failure(tried)));
        return kept.orElseGet(() -> new Checked(found, prepared.check(found), Optional.empty()));
    }

    private double secondsToExplain(Effort effort) {
        return Math.max(LEAST_SECONDS_TO_EXPLAIN, effort.seconds().orElse(Double.POSITIVE_INFINITY) - secondsSoFar());
    }

    private double secondsSoFar() {
        return (System.nanoTime() - startedNanos) / 1e9;
    }

    private ScenarioResult typed(Optional<Balancing> balancing) {
        List<String> warnings = new ArrayList<>();
        Checked shown = balanced(prepared.simulateInFull(prepared.typedTariff()), balancing, warnings);
        List<LimitCheck> broken =
                shown.checks().stream().filter(check -> !check.met()).toList();
        Conflict conflict = new Conflict(
                broken.stream().map(LimitCheck::limit).toList(),
                broken.stream().map(LimitCheck::type).distinct().toList(),
                broken.stream()
                        .map(check -> check.subject() + " is " + check.unit().format(check.value(), study.currency())
                                + "; the limit is " + check.unit().format(check.bound(), study.currency()) + ".")
                        .toList(),
                List.of());
        return result(
                broken.isEmpty() ? Status.FEASIBLE : Status.INFEASIBLE,
                Double.NaN,
                Optional.of(shown),
                conflict,
                warnings);
    }

    private ScenarioResult result(
            Status status, double bound, Optional<Checked> proposed, Conflict conflict, List<String> searchWarnings) {
        PricingProblem problem = prepared.problem();
        Optional<Outcome> outcome = proposed.map(Checked::outcome);
        return new ScenarioResult(
                study,
                problem.scenario(),
                status,
                problem.goal().unit(),
                outcome.map(prepared::objective).orElse(Double.NaN),
                bound,
                secondsSoFar(),
                prepared.todayInFull(),
                outcome,
                proposed.map(Checked::checks).orElse(List.of()),
                conflict,
                Stream.of(
                                prepared.warnings(),
                                searchWarnings,
                                outcome.map(found -> ResponseWarnings.of(problem, found))
                                        .orElse(List.of()))
                        .flatMap(List::stream)
                        .toList(),
                proposed.flatMap(Checked::balance));
    }
}
