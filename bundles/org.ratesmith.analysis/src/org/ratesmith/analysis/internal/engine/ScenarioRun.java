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
import org.ratesmith.model.result.Conflict;
import org.ratesmith.model.result.LimitCheck;
import org.ratesmith.model.result.Outcome;
import org.ratesmith.model.result.ScenarioResult;
import org.ratesmith.model.result.Status;
import org.ratesmith.optimization.Answer;
import org.ratesmith.optimization.Optimizer;
import org.ratesmith.optimization.PricingProblem;

/** One solve: searches for a tariff, then trusts only what simulating it on the customers shows. */
public record ScenarioRun(Study study, PreparedScenario prepared, long startedNanos) {
    private static final double SEARCH_SHARE = 0.95;
    /** The search and the simulation add the same figures in different orders. */
    private static final double AGREEMENT = 1e-8;

    /** An infeasible result is of little use without its cause, so that may outlast a short time limit. */
    private static final double LEAST_SECONDS_TO_EXPLAIN = 3;

    public ScenarioResult solve(Effort effort, Progress progress) {
        PricingProblem problem = prepared.problem();
        if (problem.scenario().hasTypedTariff()) {
            return typed();
        }
        progress.report("Searching for prices", 0);
        Answer answer = Optimizer.solve(problem, effort, progress.part(0, SEARCH_SHARE));
        if (answer.tariff().isEmpty()) {
            progress.checkCancelled();
            Conflict conflict = answer.infeasible() && effort.thorough()
                    ? new ConflictFinder(prepared, secondsToExplain(effort), progress).find()
                    : Conflict.NONE;
            return result(
                    answer.infeasible() ? Status.INFEASIBLE : Status.UNKNOWN,
                    answer.bound(),
                    Optional.empty(),
                    List.of(),
                    conflict,
                    answer.warnings());
        }
        progress.report("Checking the tariff on every customer", SEARCH_SHARE);
        Tariff tariff = answer.tariff().get();
        Outcome outcome = prepared.simulate(tariff);
        List<LimitCheck> checks = prepared.check(outcome);
        double objective = prepared.objective(outcome);
        double noise = AGREEMENT
                * Math.max(
                        Math.max(Math.abs(objective), Math.abs(prepared.objective(prepared.today()))),
                        Math.abs(outcome.revenue()) / 1000);
        double headroom = problem.goal().maximize() ? answer.bound() - objective : objective - answer.bound();
        if (headroom < -noise || !checks.stream().allMatch(LimitCheck::met)) {
            throw new InputException(
                    "The tariff that the search found does not hold up when it is simulated, so it is not shown. A demand model whose answers vary, or that wrongly says its hours are independent, has this effect.");
        }
        double bound = headroom <= noise ? objective : answer.bound();
        double gap = ScenarioResult.gap(objective, bound);
        List<String> warnings = new ArrayList<>(answer.warnings());
        if (effort.seconds().isEmpty() && gap > effort.gap().orElse(gap) + Status.OPTIMAL_GAP) {
            warnings.add("The search could not prove the gap that was asked for. The gap shown is the true one.");
        }
        Set<Integer> binding = effort.thorough() ? Optimizer.bindingLimits(problem, tariff) : Set.of();
        return result(
                gap <= Status.OPTIMAL_GAP ? Status.OPTIMAL : Status.FEASIBLE,
                bound,
                Optional.of(outcome),
                checks.stream()
                        .map(check -> binding.contains(check.limit()) ? check.asBinding() : check)
                        .toList(),
                Conflict.NONE,
                warnings);
    }

    private double secondsToExplain(Effort effort) {
        return Math.max(LEAST_SECONDS_TO_EXPLAIN, effort.seconds().orElse(Double.POSITIVE_INFINITY) - secondsSoFar());
    }

    private double secondsSoFar() {
        return (System.nanoTime() - startedNanos) / 1e9;
    }

    private ScenarioResult typed() {
        Outcome outcome = prepared.simulate(prepared.typedTariff());
        List<LimitCheck> checks = prepared.check(outcome);
        List<LimitCheck> broken = checks.stream().filter(check -> !check.met()).toList();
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
                Optional.of(outcome),
                checks,
                conflict,
                List.of());
    }

    private ScenarioResult result(
            Status status,
            double bound,
            Optional<Outcome> proposed,
            List<LimitCheck> checks,
            Conflict conflict,
            List<String> searchWarnings) {
        PricingProblem problem = prepared.problem();
        List<String> warnings = Stream.concat(prepared.warnings().stream(), searchWarnings.stream())
                .toList();
        return new ScenarioResult(
                study,
                problem.scenario(),
                status,
                problem.goal().unit(),
                proposed.map(prepared::objective).orElse(Double.NaN),
                bound,
                secondsSoFar(),
                prepared.today(),
                proposed,
                checks,
                conflict,
                warnings);
    }
}
