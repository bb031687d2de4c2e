package org.ratesmith.analysis.internal.adoption;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ratesmith.analysis.internal.engine.PreparedScenario;
import org.ratesmith.analysis.internal.engine.ScenarioRun;
import org.ratesmith.model.Progress;
import org.ratesmith.model.Tariff;
import org.ratesmith.model.plugin.Effort;
import org.ratesmith.model.result.ClassOutcome;
import org.ratesmith.model.result.LimitCheck;
import org.ratesmith.model.result.Outcome;
import org.ratesmith.model.result.ScenarioResult;
import org.ratesmith.model.rule.Rule;
import org.ratesmith.simulation.PriceSpace;

/**
 * Solves a scenario for a given adoption. Each round holds the devices' load as it was under an earlier tariff, solves with
 * it, runs the devices under the answer, and checks every limit on that. It proves no bound.
 *
 * <p>A free round raises the price where the devices are, and they move. A round that keeps the order of the prices leaves
 * them where they are, so its figures come true. Free rounds thus find orders, and the others the best tariff in each.
 */
final class AdoptionSearch {
    private static final int MOST_FREE_ROUNDS = 4;
    private static final int MOST_ROUNDS_IN_ORDER = 4;
    private static final int MOST_PERIODS_TRIED = 6;
    private static final int MOST_TRIALS = 24;
    private static final double SHARE_OF_TIME = 0.1;
    private static final double NOISE = 1e-9;

    private final PreparedScenario plain;
    private final DeviceRuns runs;
    private final Uptake before;
    private final double share;
    private final Outcome today;
    private final Progress progress;
    private final List<Trial> trials = new ArrayList<>();
    private List<String> conflict = List.of();
    private final Set<List<Rule>> orders = new HashSet<>();

    /** Takes the devices under today's tariff, and what the limits are to take as today. */
    AdoptionSearch(
            PreparedScenario plain, DeviceRuns runs, Uptake before, double share, Outcome today, Progress progress) {
        this.plain = plain;
        this.runs = runs;
        this.before = before;
        this.share = share;
        this.today = today;
        this.progress = progress;
    }

    /** A tariff of the scenario with each class's energy at one price, which gives devices no hour to crowd into. */
    static Outcome flat(PreparedScenario plain) {
        return plain.simulate(
                Tariff.of(IntStream.range(0, plain.problem().bills().size())
                        .mapToObj(c -> {
                            ClassOutcome of = plain.today().classes().get(c);
                            double mean = of.prices().stream().average().orElseThrow();
                            PriceSpace space = plain.problem().bills().get(c).space();
                            return space.tariff(space.near(of.prices().map(unused -> mean)));
                        })
                        .toList()));
    }

    /** Every tariff that was checked, in order. It starts from the best tariff with no devices, if there is one. */
    List<Trial> run(Optional<Outcome> ignoringDevices) {
        Deque<Trial> starts = new ArrayDeque<>();
        ignoringDevices
                .flatMap(outcome -> check("Without devices", outcome.tariff(), Optional.empty()))
                .ifPresent(starts::add);
        check("One price", flat(plain).tariff(), Optional.empty()).ifPresent(starts::add);
        for (int free = 0; !starts.isEmpty(); free++) {
            Trial last = settle(starts.remove());
            if (free < MOST_FREE_ROUNDS) {
                solve(last, List.of(), "").ifPresent(starts::add);
            }
        }
        // Held load never shows that devices could be drawn to a period where they are not, so each is made the
        // cheapest once.
        Trial best = best();
        List<String> cells = plain.problem().bills().getFirst().space().cells().names();
        for (int cell = 0; cell < cells.size() && cells.size() <= MOST_PERIODS_TRIED && !isOver(); cell++) {
            Tariff lure = PriceOrder.withCheapest(plain.problem(), best.uptake(), cell);
            if (!orders.contains(
                    PriceOrder.of(plain.problem(), best.uptake().effects().keySet(), lure))) {
                check(
                                "As " + (trials.indexOf(best) + 1) + ", with " + cells.get(cell) + " cheapest",
                                lure,
                                Optional.empty())
                        .ifPresent(this::settle);
            }
        }
        if (!best().meetsLimits()) {
            // A thorough round finds what brief ones miss, or else which limits conflict.
            Trial nearest = best();
            ScenarioResult result = solved(nearest, List.of(), Effort.USUAL);
            conflict = result.conflict().explanation();
            check(nearest, "", result).ifPresent(this::settle);
        }
        return List.copyOf(trials);
    }

    /** Why the limits conflict under the load of the nearest tariff; empty when that was not found. */
    List<String> conflict() {
        return conflict;
    }

    private boolean isOver() {
        return trials.size() >= MOST_TRIALS || progress.secondsLeft() <= 0;
    }

    /** Solves within one order of the prices until the tariff stays, in ever shorter steps. */
    private Trial settle(Trial start) {
        List<Rule> order =
                PriceOrder.of(plain.problem(), start.uptake().effects().keySet(), start.tariff());
        if (!orders.add(order)) {
            return start;
        }
        Trial last = start;
        List<Rule> near = List.of();
        for (int round = 0; round < MOST_ROUNDS_IN_ORDER; round++) {
            Optional<Trial> next =
                    solve(last, Stream.concat(order.stream(), near.stream()).toList(), ", same order");
            if (next.isEmpty()) {
                break;
            }
            near = round == 0
                    ? near
                    : PriceOrder.withinHalfTheMove(
                            plain.problem(), last.tariff(), next.get().tariff());
            last = next.get();
        }
        return last;
    }

    /** Empty when it finds no tariff that is new, or the search is over. */
    private Optional<Trial> solve(Trial from, List<Rule> further, String how) {
        return isOver() ? Optional.empty() : check(from, how, solved(from, further, Effort.BRIEF));
    }

    private ScenarioResult solved(Trial from, List<Rule> further, Effort effort) {
        ScenarioResult result = new ScenarioRun(
                        plain.problem().study(), holding(from.uptake(), further), System.nanoTime())
                .solve(effort.within(progress, SHARE_OF_TIME), progress.silent());
        progress.checkCancelled();
        return result;
    }

    private Optional<Trial> check(Trial from, String how, ScenarioResult result) {
        return result.proposed()
                .flatMap(outcome ->
                        check("Load of " + (trials.indexOf(from) + 1) + how, outcome.tariff(), Optional.of(result)));
    }

    private PreparedScenario holding(Uptake uptake, List<Rule> further) {
        return plain.under(
                new HeldDevices(uptake, before, share, today), uptake.without().tariff(), further);
    }

    private Optional<Trial> check(String origin, Tariff tariff, Optional<ScenarioResult> solved) {
        if (trials.stream().anyMatch(each -> each.tariff().equals(tariff))) {
            return Optional.empty();
        }
        progress.report("Solving and running the devices in turn", trials.size() / (double) MOST_TRIALS);
        Uptake uptake = runs.under(plain.simulate(tariff), progress.silent());
        PreparedScenario held = holding(uptake, List.of());
        Outcome outcome = held.simulate(tariff);
        trials.add(new Trial(
                origin,
                uptake,
                held.check(outcome).stream()
                        .map(check -> asForeseen(check, solved))
                        .toList(),
                held.objective(outcome)));
        return Optional.of(trials.getLast());
    }

    /** A figure that came true keeps the round's verdict, which allows for the last digit of a balanced price. */
    private static LimitCheck asForeseen(LimitCheck check, Optional<ScenarioResult> solved) {
        return solved.map(result -> result.checks().get(check.limit()))
                .filter(foreseen ->
                        !check.met() && Math.abs(foreseen.value() - check.value()) <= NOISE * Math.abs(check.value()))
                .orElse(check);
    }

    /** The best that meets every limit, or else the one that comes nearest. */
    Trial best() {
        double sign = plain.problem().goal().maximize() ? -1 : 1;
        return Collections.min(
                trials, Comparator.comparingDouble(Trial::excess).thenComparingDouble(each -> sign * each.objective()));
    }
}
