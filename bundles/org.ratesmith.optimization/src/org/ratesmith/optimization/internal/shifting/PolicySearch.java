package org.ratesmith.optimization.internal.shifting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.ratesmith.optimization.internal.program.Row;
import org.ratesmith.optimization.internal.search.Budget;

/** Finds a {@link PriceSet}'s most valuable policy under some terms, by branching on its days' levels and on its prices. */
final class PolicySearch {
    /**
     * The best policy found. When the box seems to hold none, its value is minus infinity.
     *
     * @param bound no policy in the box is worth more
     * @param met every policy that was tried, which may serve under other terms or in another box
     */
    record Found(PolicyEffect effect, double value, double bound, List<PolicyEffect> met, long work) {}

    private record Node(PolicyBox box, double[] balancePrices, int[] reference, double bound, int number) {}

    private static final int MOST_NODES = 400;

    /** A level is split while its range accounts for this share of what is left to prove. */
    private static final double SHARE_OWED_TO_LEVELS = 0.25;

    /** A box that has lost this much of its width is bounded again before it is split, as its levels have narrowed too. */
    private static final double SHRUNK = 0.6;

    private final PriceSet set;
    private final List<Term> terms;
    private final PolicyBox whole;
    private final double tolerance;
    private final PriorityQueue<Node> open = new PriorityQueue<>(Comparator.comparingDouble(Node::bound)
            .thenComparingInt(Node::number)
            .reversed());
    private final List<PolicyEffect> met = new ArrayList<>();
    private PolicyEffect best;
    private double value;
    private double setAside = Double.NEGATIVE_INFINITY;
    private int nodes;
    private long work;

    private PolicySearch(PriceSet set, List<Term> terms, PolicyBox whole, int[] start, double tolerance) {
        this.whole = whole;
        this.set = set;
        this.terms = terms;
        this.tolerance = tolerance;
        best = set.effect(start);
        value = whole.contains(best) ? set.value(terms, best) : Double.NEGATIVE_INFINITY;
    }

    /** Stops once the bound is within {@code tolerance} of the best policy, or after a fixed amount of work. */
    static Found best(PriceSet set, List<Term> terms, PolicyBox box, int[] start, double tolerance, Budget budget) {
        PolicySearch search = new PolicySearch(set, terms, box, box.nearest(start), tolerance);
        if (set.interaction().isPresent()) {
            search.branch(box, budget);
        } else {
            IntStream.rangeClosed(box.lowest()[0], box.highest()[0]).forEach(step -> search.offer(new int[] {step}));
        }
        double unexplored = search.open.isEmpty()
                ? Double.NEGATIVE_INFINITY
                : search.open.element().bound();
        return new Found(
                search.best,
                search.value,
                Math.max(search.value, Math.max(search.setAside, unexplored)),
                search.met,
                search.work);
    }

    private void branch(PolicyBox box, Budget budget) {
        SlotWeights weights = new SlotWeights(set, terms);
        int days = set.days().length;
        explore(new Node(box, new double[days], best.steps(), Double.POSITIVE_INFINITY, 0), weights);
        while (!open.isEmpty()
                && open.element().bound() > value + tolerance
                && nodes < MOST_NODES
                && !budget.interrupted()) {
            explore(open.remove(), weights);
        }
    }

    private void explore(Node node, SlotWeights weights) {
        if (node.box().freeCells() == 0) {
            offer(node.box().lowest());
            return;
        }
        work += 6 * set.workPerEffect();
        node.box().withinReach(set).ifPresent(box -> explore(node, box, weights));
    }

    private void explore(Node node, PolicyBox box, SlotWeights weights) {
        List<LevelRange> levels = box.levels();
        Envelope envelope = new Envelope(set, weights, box, node.balancePrices());
        BalancePricing pricing = new BalancePricing(
                envelope, levels, node.balancePrices(), box.nearest(node.reference()), value, tolerance / 8);
        Envelope.Reading reading = pricing.best();
        work += envelope.work();
        if (reading.bound() > value) {
            offer(reading.favoured());
            pricing.rivals().forEach(this::offer);
        }
        double bound = Math.min(node.bound(), reading.bound());
        if (bound <= value + tolerance) {
            setAside = Math.max(setAside, bound);
            return;
        }
        PolicyBox kept = worthKeeping(box, reading);
        Node narrowed = new Node(kept, reading.balancePrices(), reading.favoured(), bound, 0);
        if (kept.totalWidth() <= SHRUNK * box.totalWidth()) {
            add(narrowed, kept);
        } else if (!splitLevel(narrowed, reading)) {
            splitPrice(narrowed, envelope, reading, pricing.rivals());
        }
    }

    /** Cuts off the prices at either end of each cell's range that cannot beat the best policy. */
    private PolicyBox worthKeeping(PolicyBox box, Envelope.Reading reading) {
        PolicyBox kept = box.copy();
        double room = reading.bound() - value;
        for (int cell = 0; cell < set.cells(); cell++) {
            double[] losses = reading.losses()[cell];
            while (losses[kept.lowest()[cell] - box.lowest()[cell]] > room) {
                kept.lowest()[cell]++;
            }
            while (losses[kept.highest()[cell] - box.lowest()[cell]] > room) {
                kept.highest()[cell]--;
            }
        }
        return kept;
    }

    private boolean splitLevel(Node node, Envelope.Reading reading) {
        double[] owed = reading.owedToRange();
        int day = Row.highestAt(owed);
        LevelRange range = node.box().levels().get(day);
        if (!(node.box().splitsByLevel() || range.mayFallShort())
                || range.from() == range.to()
                || Arrays.stream(owed).sum() < SHARE_OWED_TO_LEVELS * (reading.bound() - value)) {
            return false;
        }
        range.split().forEach(side -> add(node, node.box().with(day, side)));
        return true;
    }

    /** Parts the rivals if they are far apart, and otherwise halves the cell that moves the levels most. */
    private void splitPrice(Node node, Envelope envelope, Envelope.Reading reading, List<int[]> rivals) {
        PolicyBox box = node.box();
        List<int[]> ends = rivals.stream().map(box::nearest).toList();
        if (!box.splitsByLevel() || ends.isEmpty() || Arrays.equals(ends.getFirst(), ends.getLast())) {
            ends = List.of(box.lowest(), box.highest());
        }
        double[] influence = envelope.influence(ends.getFirst(), ends.getLast(), reading.owedToRange());
        Arrays.setAll(influence, cell -> box.width(cell) == 0 ? -1 : influence[cell]);
        int cell = Row.highestAt(influence);
        box.split(cell, (ends.getFirst()[cell] + ends.getLast()[cell]) / 2).forEach(side -> add(node, side));
    }

    private void add(Node parent, PolicyBox box) {
        open.add(new Node(box, parent.balancePrices(), parent.reference(), parent.bound(), ++nodes));
    }

    private void offer(int[] steps) {
        PolicyEffect effect = set.effect(steps);
        met.add(effect);
        double worth = set.value(terms, effect);
        work += set.workPerEffect();
        if (worth > value && whole.contains(effect)) {
            best = effect;
            value = worth;
        }
    }
}
