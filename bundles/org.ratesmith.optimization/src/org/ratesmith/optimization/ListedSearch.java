package org.ratesmith.optimization;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.ratesmith.model.Progress;
import org.ratesmith.model.Tariff;
import org.ratesmith.model.result.ScenarioResult;
import org.ratesmith.optimization.internal.build.Formulation;
import org.ratesmith.optimization.internal.build.OpenPrices;
import org.ratesmith.optimization.internal.cuts.BranchAndCut;
import org.ratesmith.optimization.internal.program.DistanceTerms;
import org.ratesmith.optimization.internal.program.Program;
import org.ratesmith.optimization.internal.program.Recast;
import org.ratesmith.optimization.internal.search.Budget;
import org.ratesmith.optimization.internal.search.Solution;
import org.ratesmith.optimization.internal.search.Solver;
import org.ratesmith.optimization.internal.search.Target;
import org.ratesmith.optimization.problem.Answer;

/** Searches among listed options, in rounds: it solves, adds rows for the customers and hours that the tariff fails, and solves again. */
final class ListedSearch {
    interface Method {
        Solution solve(Program program, DistanceTerms distances, Optional<int[]> start, double mostWork, Budget round);
    }

    /** For a round whose tariff is likely to fail, and for a look for any tariff at all. */
    static final double PROBE_WORK = 0.022 * Budget.SECOND;

    /** A round whose tariff may yet fail some customers leaves time to mend it. */
    private static final double SHARE_OF_TIME_LEFT = 0.6;

    /** Under a wide gap a probe's tariff is far from the last one, and says little of whom that will fail. */
    private static final double WIDE_PROBE_WORK = 0.07 * Budget.SECOND;

    /** Of the usual work, for the one long round under a wide gap, since its probes take their time too. */
    private static final double WIDE_ROUND_SHARE = 0.5;

    /** A guide is drawn again around a tariff that gained this share of its value on the last one. */
    private static final double WORTH_ANOTHER_GUIDE = 0.0005;

    private static final int MOST_FULL_ROUNDS = 2;
    private static final int MOST_ROUNDS = 200;
    private static final String EXEMPTIONS_FIXED =
            "There are too many ways to choose the customers whom a limit's coverage exempts, so the worst placed were chosen. The bound allows for every choice, and is therefore loose.";

    private ListedSearch() {}

    static Answer solve(OpenPrices grids, Target target, Budget budget, Progress progress) {

        return solve(
                grids,
                target.work(),
                budget,
                progress,
                (program, distances, start, work, round) -> distances.isEmpty()
                        ? new Solver(round).solve(program, start, target.within(work))
                        : BranchAndCut.solve(program, distances, start, target.within(work), round, progress));
    }

    /** Rounds are brief while tariffs keep failing. */
    static Answer solve(OpenPrices grids, double fullWork, Budget budget, Progress progress, Method method) {
        Formulation formulation = Formulation.of(grids, progress);
        Optional<Tariff> best = Optional.empty();

        double bestValue = Double.NEGATIVE_INFINITY;
        double bound = Double.POSITIVE_INFINITY;
        boolean brief = formulation.expectsMoreRows();
        int fullRounds = 0;
        boolean wide = false;
        Optional<int[]> choice = Optional.empty();
        for (int round = 0; round < MOST_ROUNDS; round++) {
            Recast recast = formulation.program();
            Budget time = formulation.expectsMoreRows() && choice.isPresent()
                    ? budget.within(SHARE_OF_TIME_LEFT * budget.secondsLeft())
                    : budget;
            DistanceTerms distances = formulation.distances(recast);
            // Against the clock, some tariff that holds comes before a good one.
            boolean hurried = best.isEmpty() && Double.isFinite(budget.secondsLeft());
            double work = brief
                    ? (wide && !hurried ? WIDE_PROBE_WORK : PROBE_WORK)
                    : fullWork * (wide ? WIDE_ROUND_SHARE : 1);
            Solution solution = method.solve(
                    recast.program(),
                    distances,
                    choice.map(known -> Arrays.copyOf(known, Math.max(known.length, recast.sourceGroups())))
                            .flatMap(recast::lower),
                    work,
                    time);
            fullRounds += brief ? 0 : 1;

            bound = formulation.overreaches() ? bound : Math.min(bound, solution.bound());
            choice = solution.choice().map(recast::lift);
            boolean rejected = choice.isPresent()
                    ? !accepts(formulation, choice.get(), progress)
                    : best.isEmpty() && formulation.easeGuides();
            double value = solution.choice()
                    .map(found -> distances.gain(recast.program(), found))
                    .orElse(Double.NEGATIVE_INFINITY);
            wide = ScenarioResult.gap(value, solution.bound()) > Target.WIDE_GAP;
            boolean moving = !rejected
                    && fullRounds == 0
                    && formulation.isGuided()
                    && value - bestValue > WORTH_ANOTHER_GUIDE * Math.abs(value);
            if (!rejected && value >= bestValue && choice.isPresent()) {
                best = choice.map(formulation::tariff);
                bestValue = value;
            }
            if (budget.interrupted()
                    || !rejected
                            && !moving
                            && (!brief
                                    || solution.complete()
                                    || fullRounds >= (wide && Double.isFinite(fullWork) ? 1 : MOST_FULL_ROUNDS))) {
                break;
            }
            brief = rejected || moving;
        }
        if (formulation.overreaches() && !budget.interrupted()) {
            Recast proving = formulation.provingProgram();
            bound = Math.min(
                    bound,
                    method.solve(
                                    proving.program(),
                                    formulation.distances(proving),
                                    Optional.empty(),
                                    PROBE_WORK,
                                    budget)
                            .bound());
        }
        boolean infeasible = best.isEmpty() && bound == Double.NEGATIVE_INFINITY;
        if (best.isEmpty() && !infeasible) {
            best = formulation.nearestToday();
        }
        return new Answer(
                best,
                infeasible ? Double.NaN : formulation.objective(Math.max(bound, bestValue)),
                infeasible,
                formulation.overreaches() ? List.of(EXEMPTIONS_FIXED) : List.of());
    }

    private static boolean accepts(Formulation formulation, int[] choice, Progress progress) {
        try {
            return formulation.accept(choice, progress);
        } catch (CancellationException cancelled) {
            // Only a choice that fails leads to work that can be cancelled, and the best tariff so far is to be kept.
            return false;
        }
    }
}
