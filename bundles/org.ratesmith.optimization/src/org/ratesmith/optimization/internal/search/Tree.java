package org.ratesmith.optimization.internal.search;

import java.util.Arrays;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.PriorityQueue;
import java.util.stream.Stream;
import org.ratesmith.optimization.internal.program.Program;
import org.ratesmith.optimization.internal.program.Row;

/** Branch and price: takes the open set of choices with the highest bound, and dives from it while that looks promising. */
final class Tree {
    /** A set of choices. {@code settled} is its parent's, already propagated, and {@code side} is how it came from there. */
    private record Node(
            int[][] allowed,
            int[][] settled,
            double bound,
            double[] rowPrices,
            long number,
            Optional<Branching.Side> side) {}

    private static final double HEURISTIC_SHARE = 0.15;
    /** A dive goes on while its bound is in this upper share of the gap. */
    private static final double DIVE_SHARE = 0.5;

    /** Small searches end before trying splits out would pay. */
    private static final long NODES_BEFORE_TRIALS = 32;

    private final Budget budget;
    private final Incumbent incumbent;
    private final Propagation propagation;
    private final Pricing pricing;
    private final Relaxation relaxation;
    private final Branching branching;
    private final LocalSearch localSearch;
    private final PriorityQueue<Node> open = new PriorityQueue<>(Comparator.comparingDouble(Node::bound)
            .thenComparingLong(Node::number)
            .reversed());
    private Optional<Node> diving;
    private double[] rootPrices;
    private final int[][] all;
    private final Map<Row, Integer> links = new IdentityHashMap<>();
    private long nodes;
    private long spent;
    private long spentOnHeuristics;

    Tree(Program program, Budget budget) {
        this.budget = budget;
        Decomposition decomposition = Decomposition.of(program, budget);
        incumbent = new Incumbent(program);
        propagation = new Propagation(program, budget);
        pricing = new Pricing(program, decomposition, budget);
        relaxation = new Relaxation(program, decomposition, pricing, budget);
        branching = new Branching(program, decomposition.links());
        localSearch = new LocalSearch(program, budget);
        rootPrices = new double[decomposition.links().size()];
        all = program.allOptions();
        decomposition.links().forEach(row -> links.put(row, links.size()));
        diving = Optional.of(new Node(all, new int[0][], program.ceiling(), rootPrices, nodes++, Optional.empty()));
    }

    Incumbent incumbent() {
        return incumbent;
    }

    long spent() {
        return spent;
    }

    long nodes() {
        return nodes;
    }

    int openNodes() {
        return open.size();
    }

    /** No choice is worth more. Minus infinity proves that there is none. */
    double bound() {
        double bound = Math.max(
                diving.map(Node::bound).orElse(Double.NEGATIVE_INFINITY),
                open.isEmpty() ? Double.NEGATIVE_INFINITY : open.element().bound());
        return bound <= incumbent.cutoff() ? incumbent.value() : bound;
    }

    boolean finished() {
        return bound() == incumbent.value();
    }

    /** The options that the first node's row prices do not rule out of a choice as good as the best so far. */
    int[][] promisingOptions() {
        return pricing.worthKeeping(all, rootPrices, incumbent.leastOfInterest());
    }

    int[][] tyingOptions() {
        if (!finished()) {
            return promisingOptions();
        }
        Stream.concat(diving.stream(), open.stream()).forEach(node -> incumbent.setAside(node.allowed(), node.bound()));
        return incumbent.tyingOptions();
    }

    /** Starts from a known choice, improved where single moves can. */
    void startFrom(int[] choice) {
        incumbent.offer(choice);
        polish(choice.clone(), all, LocalSearch.FIRM);
    }

    void step() {
        long before = budget.spent();
        Node node = diving.orElseGet(open::remove);
        diving = Optional.empty();
        int[][] allowed = node.allowed().clone();
        budget.spend(20_000);
        if (node.bound() <= incumbent.cutoff()) {
            incumbent.setAside(allowed, node.bound());
        } else if (propagation.narrow(allowed, node.settled())) {
            explore(node, allowed);
        }
        spent += budget.spent() - before;
    }

    private void explore(Node node, int[][] allowed) {
        Relaxation.Estimate estimate = estimate(allowed, node.rowPrices());
        double bound = Math.min(node.bound(), estimate.bound());
        node.side().ifPresent(side -> branching.learn(side, drop(node.bound(), bound)));
        if (bound < incumbent.leastOfInterest()) {
            return;
        }
        double[] rowPrices = estimate.priced().rowPrices();
        rootPrices = node.number() == 0 ? rowPrices : rootPrices;
        round(estimate, allowed);
        int[][] kept = pricing.worthKeeping(allowed, rowPrices, incumbent.leastOfInterest());
        if (Arrays.stream(kept).anyMatch(options -> options.length == 0)) {
            return;
        }
        Optional<Branching.Split> split = bound <= incumbent.cutoff()
                ? Optional.empty()
                : branching.split(kept, estimate, side -> tryOut(side, kept, estimate.priced()));
        if (split.isEmpty()) {
            incumbent.offer(Arrays.stream(kept).mapToInt(options -> options[0]).toArray());
            incumbent.setAside(kept, bound);
            return;
        }
        boolean dive = open.isEmpty()
                || incumbent.choice().isEmpty()
                || bound - incumbent.value() >= DIVE_SHARE * (open.element().bound() - incumbent.value());
        for (Branching.Side side : split.get().sides()) {

            Node child = new Node(side.of(kept), allowed, bound, rowPrices, nodes++, Optional.of(side));
            if (dive && side == split.get().likely()) {
                diving = Optional.of(child);
            } else {
                open.add(child);
            }
        }
    }

    /** Tries each block's largest share of the mix, mended by local search while that has had no more than its share of the work. */
    private void round(Relaxation.Estimate estimate, int[][] allowed) {
        int[] choice = estimate.priced().choice().clone();
        for (Master.Share share : estimate.mix().stream()
                .sorted(Comparator.comparingDouble(Master.Share::share))
                .toList()) {
            for (int member = 0; member < share.groups().length; member++) {
                choice[share.groups()[member]] = share.options()[member];
            }
        }
        boolean better = incumbent.offer(choice);
        if (estimate.bound() > incumbent.cutoff() && (better || spentOnHeuristics <= HEURISTIC_SHARE * spent)) {
            long before = budget.spent();
            polish(choice, allowed, better ? LocalSearch.FIRM : 1 + 0.1 * (nodes % 7));
            spentOnHeuristics += budget.spent() - before;
        }
    }

    private void polish(int[] choice, int[][] allowed, double firmness) {
        localSearch.improve(
                choice, allowed, firmness, row -> links.containsKey(row) ? Math.abs(rootPrices[links.get(row)]) : 0);
        incumbent.offer(choice);
    }

    /** How far the bound falls on one side of a split. */
    private OptionalDouble tryOut(Branching.Side side, int[][] allowed, Pricing.Priced parent) {
        if (incumbent.choice().isEmpty() || nodes < NODES_BEFORE_TRIALS) {
            return OptionalDouble.empty();
        }
        int[][] narrowed = side.of(allowed);
        double bound = propagation.narrow(narrowed, allowed)
                ? estimate(narrowed, parent.rowPrices()).bound()
                : Double.NEGATIVE_INFINITY;
        return OptionalDouble.of(drop(parent.bound(), bound));
    }

    private double drop(double from, double to) {
        return Math.max(0, from - Math.max(to, incumbent.leastOfInterest()));
    }

    private Relaxation.Estimate estimate(int[][] allowed, double[] rowPrices) {
        Pricing.Priced start = pricing.price(allowed, rowPrices);
        if (start.bound() > Double.NEGATIVE_INFINITY) {
            incumbent.offer(start.choice());
        }
        return start.bound() <= incumbent.cutoff()
                ? new Relaxation.Estimate(start, List.of())
                : relaxation.estimate(
                        allowed, start, incumbent.cutoff(), incumbent.choice().isPresent());
    }
}
