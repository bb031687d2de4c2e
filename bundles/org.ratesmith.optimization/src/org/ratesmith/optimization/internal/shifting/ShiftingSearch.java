package org.ratesmith.optimization.internal.shifting;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.ratesmith.model.result.ScenarioResult;
import org.ratesmith.model.result.Status;
import org.ratesmith.optimization.internal.build.LinkedCells;
import org.ratesmith.optimization.internal.program.Row;
import org.ratesmith.optimization.internal.search.Budget;
import org.ratesmith.optimization.internal.search.Target;
import org.ratesmith.optimization.problem.Answer;
import org.ratesmith.optimization.problem.PricingProblem;

/** Branch and price over pricing policies that are never listed, with {@link Descent}s in between for tariffs. */
public final class ShiftingSearch {
    /** An answer, whose bound is NaN when a demand model allows none, and whether it is as good as was asked for. */
    public record Finding(Answer answer, boolean reachesTarget) {}

    private record Node(List<PolicyBox> boxes, PolicyRelaxation.Proof proof, int rounds, int number) {
        double bound() {
            return proof.bound();
        }
    }

    private static final double DESCENT_SHARE = 0.4;

    /** After so many descents in a row that found nothing better, their share of the work is halved. */
    private static final double IDLE_DESCENTS = 4;

    private static final int ROUNDS_BETWEEN_DESCENTS = 8;
    private static final int MOST_ROUNDS = 300;

    /** Without a bound to say when to stop, this many new starts in a row may find nothing better. */
    private static final int MOST_IDLE_RESTARTS = 12;

    /** The search works longer while the gap is wider than this, and no longer for being nearly optimal. */
    private static final double WIDE_GAP = 0.001;

    private static final int MOST_OPEN_NODES = 100_000;

    /** A bound that leaves out a rule may never come down to the gap that was asked for, so the work then has an end. */
    private static final double WORK_UNDER_LOOSE_BOUND = 2.0 * Budget.SECOND;

    private static final double TIE = 1e-9;
    private static final long WORK_BETWEEN_REPORTS = Budget.SECOND / 5;

    private static final String NO_BOUND =
            "There are too many pricing policies to list, and a demand model does not say how its hours interact. The tariff is the best that a local search found, and no bound is claimed.";

    private final PriceSets sets;
    private final Conditions conditions;
    private final Budget budget;
    private final Target target;
    private final List<PolicyBox> whole;
    private final Descent descent;
    private final PolicyRelaxation relaxation;
    private final PriorityQueue<Node> open = new PriorityQueue<>(Comparator.comparingDouble(Node::bound)
            .thenComparingInt(Node::number)
            .reversed());
    private final long started;
    private long reported;
    private int nodes;
    private int descents;
    private int idleDescents;

    private ShiftingSearch(PriceSets sets, Conditions conditions, List<PolicyBox> whole, Target target, Budget budget) {
        this.sets = sets;
        this.conditions = conditions;
        this.whole = whole;
        this.target = conditions.leaveOutRules() && Double.isInfinite(budget.secondsLeft())
                ? target.within(WORK_UNDER_LOOSE_BOUND)
                : target;
        this.budget = budget;
        started = budget.spent();
        descent = new Descent(sets, conditions, whole, budget);
        relaxation = new PolicyRelaxation(sets, conditions, budget);
    }

    /** Whether every class's demand is known well enough for a bound. */
    public static boolean canBound(PricingProblem problem) {
        return IntStream.range(0, problem.responses().size())
                .allMatch(c -> problem.responses().get(c).interaction().isPresent()
                        || LinkedCells.of(problem, c).stream().allMatch(cells -> cells.size() == 1));
    }

    public static Finding solve(PricingProblem problem, Target target, Budget budget) {
        PriceSets sets = new PriceSets(problem);
        Conditions conditions = new Conditions(problem, sets, budget);
        return PriceLimits.narrow(
                        sets,
                        conditions.proving(),
                        IntStream.range(0, sets.count())
                                .mapToObj(index -> PolicyBox.whole(sets.get(index)))
                                .toList())
                .map(whole -> new ShiftingSearch(sets, conditions, whole, target, budget).run(problem))
                .orElse(new Finding(new Answer(Optional.empty(), Double.NaN, true, List.of()), true));
    }

    private Finding run(PricingProblem problem) {
        double sign = problem.goal().maximize() ? 1 : -1;
        boolean bounded = conditions.goal().peak() <= 0 && canBound(problem);
        List<PolicyEffect> first =
                descent.from(index -> sets.nearestToday().get(index).steps(), descent.widest());
        if (bounded) {
            branch(descent.best().orElse(first));
        } else {
            restart();
        }
        if (target.breakTies()
                && conditions.goal().terms().isEmpty()
                && conditions.goal().peak() != 0) {
            descent.breakTies();
        }
        boolean infeasible = bounded && bound() == Double.NEGATIVE_INFINITY;
        return new Finding(
                new Answer(
                        descent.best().map(sets::tariff),
                        bounded && Double.isFinite(bound()) ? sign * bound() : Double.NaN,
                        infeasible,
                        bounded ? List.of() : List.of(NO_BOUND)),
                bounded && reachesTarget());
    }

    private void restart() {

        for (int idle = 0;
                idle < MOST_IDLE_RESTARTS
                        && !(conditions.anyTariffWillDo() && descent.best().isPresent())
                        && goesOn(descent.best().isPresent() ? 1 : Double.NaN);
                idle++) {
            double before = descent.value();
            descent.restart();
            idle = descent.value() > before ? -1 : idle;
        }
    }

    private void branch(List<PolicyEffect> start) {
        open.add(new Node(
                whole,
                relaxation.prove(
                        whole,
                        relaxation.pricesAt(start, whole),
                        1e-3 * conditions.goal().size()),
                0,
                nodes++));
        while (!reachesTarget() && goesOn(gap())) {
            work(open.remove());
        }
    }

    private boolean reachesTarget() {
        return bound() <= descent.value() || gap() <= (target.gap() < 0 ? Status.OPTIMAL_GAP : target.gap());
    }

    private double bound() {
        double bound =
                open.isEmpty() ? Double.NEGATIVE_INFINITY : open.element().bound();
        return bound <= descent.value() + TIE * conditions.goal().size() ? descent.value() : bound;
    }

    private double gap() {
        return descent.best().isEmpty() ? Double.POSITIVE_INFINITY : ScenarioResult.gap(descent.value(), bound());
    }

    private boolean goesOn(double gap) {
        double done = (budget.spent() - started) / target.workAt(gap <= WIDE_GAP ? Target.WIDE_GAP : Math.max(1, gap));
        if (budget.spent() - reported > WORK_BETWEEN_REPORTS) {
            reported = budget.spent();
            budget.report(open.isEmpty() ? Double.NaN : gap, done);
        }
        return done < 1 && open.size() < MOST_OPEN_NODES && !budget.interrupted();
    }

    /** One round of a node's relaxation, after which it waits its turn again or is split. */
    private void work(Node node) {
        if (node.boxes().stream().allMatch(box -> box.freeCells() == 0)) {
            descent.offer(sets.effects(index -> node.boxes().get(index).lowest()));
            return;
        }
        PolicyRelaxation.Estimate estimate = relaxation.improve(node.boxes(), node.proof(), descent.value());
        Node next = new Node(node.boxes(), estimate.proof(), node.rounds() + 1, node.number());
        if (next.bound() <= descent.value()) {
            return;
        }
        boolean settled = estimate.settled() || next.rounds() >= MOST_ROUNDS;
        int known = conditions.proving().size();
        if (settled || next.rounds() % ROUNDS_BETWEEN_DESCENTS == 0) {
            estimate.blend().ifPresent(blend -> round(estimate.table(), blend, node.number() == 0 && settled));
        }
        if (settled && conditions.proving().size() == known) {
            split(next, estimate);
        } else {
            open.add(next);
        }
    }

    /** Tries the mix's largest shares, and descends from them or from its mean prices. */
    private void round(ChangeTable table, Blend blend, boolean insist) {
        List<PolicyEffect> largest = IntStream.range(0, sets.count())
                .mapToObj(index -> table.groups()
                        .get(index)
                        .effects()
                        .get(Row.highestAt(blend.shares().get(index))))
                .toList();
        List<int[]> means = IntStream.range(0, sets.count())
                .mapToObj(index -> IntStream.range(0, sets.get(index).cells())
                        .map(cell -> (int) Math.round(blend.mean(table, index, effect -> effect.steps()[cell])))
                        .toArray())
                .toList();
        descent.offer(largest);
        if (insist
                || descent.spent() * (1 + idleDescents / IDLE_DESCENTS) < DESCENT_SHARE * (budget.spent() - started)) {
            double before = descent.value();
            boolean fromMeans = descents++ % 2 == 0;
            descent.from(
                    index -> fromMeans ? means.get(index) : largest.get(index).steps(),
                    descent.widest() / (fromMeans ? 16 : 4));
            idleDescents = descent.value() > before ? 0 : idleDescents + 1;
            if (descent.value() > before) {
                relaxation.pricesAt(descent.best().orElseThrow(), whole);
            }
        }
    }

    private void split(Node node, PolicyRelaxation.Estimate estimate) {
        BoxSplit split = BoxSplit.of(sets, node.boxes(), estimate);
        for (PolicyBox side : split.sides()) {
            List<PolicyBox> boxes = new ArrayList<>(node.boxes());
            boxes.set(split.set(), side);
            PriceLimits.narrow(sets, conditions.proving(), boxes)
                    .ifPresent(narrowed -> open.add(new Node(narrowed, node.proof(), 0, nodes++)));
        }
    }
}
