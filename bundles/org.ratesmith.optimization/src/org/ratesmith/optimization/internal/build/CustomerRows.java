package org.ratesmith.optimization.internal.build;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.ratesmith.model.Progress;
import org.ratesmith.optimization.internal.program.Group;
import org.ratesmith.optimization.internal.program.Row;

/** The rows of one rule on individuals. Few customers decide it, so a customer gets a row only once a tariff fails them. */
final class CustomerRows {
    private static final int ROWS_ADDED_AT_ONCE = 16;
    /** Up to this many, the search itself chooses who is exempt. */
    private static final int MOST_CHOSEN_EXEMPTIONS = 8;

    private static final int MOST_ROWS_WITH_CHOICE = 60;

    /** With this many exempt, the customers on the border change with every price, and their spread is the steadier guide. */
    private static final int MANY_EXEMPT = 50;

    /** In standard deviations: the guide keeps this much further clear each time that it has led to a failing tariff. */
    private static final double CAUTION = 0.002;

    private static final double EASING = 0.2;
    private static final int MOST_GUIDED_FAILURES = 20;

    private final CustomerFigures figures;
    private final Menus menus;
    private final Set<Integer> withRows = new LinkedHashSet<>();
    private final List<Coverage.Interval> averageUseAllowed;
    private List<CustomerSpread> spreads = List.of();

    /** The choice near which the guide is true. */
    private int[] latest = {};

    /** As a share of that choice's spread. */
    private double spreadAimedAt = 1;

    private int guidedFailures;
    private boolean guided;
    private Optional<List<int[]>> policies = Optional.empty();
    private Optional<Set<Integer>> fixedExemptions = Optional.empty();

    CustomerRows(CustomerFigures figures, Menus menus) {
        this.figures = figures;
        this.menus = menus;
        averageUseAllowed = figures.followAverage() && figures.exempt() >= 0 ? figures.averageUseAllowed() : List.of();
    }

    CustomerFigures figures() {
        return figures;
    }

    /** The class's tariffs that keep the rule, once they have been listed. */
    Optional<List<int[]>> policies() {
        return policies;
    }

    /** Whether the rows forbid more than the rule does, so that their bound proves nothing. */
    boolean overreaches() {
        return guided || fixedExemptions.isPresent();
    }

    /** Whether a guide stands for the rule, which is then truer the nearer it is drawn to the best tariff. */
    boolean isGuided() {
        return guided;
    }

    /** With {@code proving}, it leaves out the rows that overreach. */
    void addTo(ProgramDraft draft, boolean proving) {
        if (figures.exempt() < 0 || figures.followAverage() && averageUseAllowed.isEmpty()) {
            draft.addContradiction();
        } else if (averageUseAllowed.size() == 1) {
            draft.add(Row.of(
                    figures.averageUse(),
                    0,
                    averageUseAllowed.getFirst().from(),
                    averageUseAllowed.getFirst().to(),
                    false));
        } else if (figures.followAverage()) {
            draft.addSwitched(
                    figures.averageUse(),
                    0,
                    draft.add(Group.auxiliary(averageUseAllowed.size())),
                    averageUseAllowed.stream()
                            .mapToDouble(Coverage.Interval::from)
                            .toArray(),
                    averageUseAllowed.stream()
                            .mapToDouble(Coverage.Interval::to)
                            .toArray());
        }
        spreads.forEach(spread -> (guided && !proving
                        ? List.of(spread.guide(latest, CAUTION * guidedFailures, spreadAimedAt))
                        : spread.proofs())
                .forEach(draft::add));
        if (proving && overreaches()) {
            return;
        }
        SortedMap<Integer, double[]> exemptions = new TreeMap<>();
        for (int member : withRows) {
            if (figures.exempt() == 0 || overreaches()) {
                draft.add(Row.of(figures.terms(member), 0, figures.min(member), figures.max(member), false));
            } else {
                int exemption = draft.add(Group.auxiliary(2));
                exemptions.put(exemption, new double[] {0, figures.weight(member)});
                draft.addSwitched(
                        figures.terms(member),
                        0,
                        exemption,
                        new double[] {figures.min(member), Double.NEGATIVE_INFINITY},
                        new double[] {figures.max(member), Double.POSITIVE_INFINITY});
            }
        }
        draft.add(Row.of(exemptions, 0, Double.NEGATIVE_INFINITY, figures.exemptWeight(), false));
    }

    /**
     * After a search that found no tariff: a guide is too strict for tariffs with far less spread than its own, so it is aimed at
     * those, and at last given up. Returns whether there was one.
     */
    boolean easeGuide() {
        boolean had = guided;
        spreadAimedAt *= had ? EASING : 1;
        if (spreadAimedAt < EASING * EASING / 2) {
            guided = false;
            guidedFailures = MOST_GUIDED_FAILURES;
        }
        return had;
    }

    /**
     * Returns whether the choice keeps the rule, and tightens the rows when it does not.
     *
     * @param provable whether the program's bound is still a proof, without which choosing the exempt only slows the search
     */
    boolean accept(int[] choice, boolean provable, Progress progress) {
        double[] own = figures.figures(choice);
        List<Integer> outside = figures.outside(own);
        latest = choice;
        spreadAimedAt = 1;
        int exempt = figures.exempt();
        if (figures.canExempt(outside)) {
            return true;
        }
        PolicyFilter filter = new PolicyFilter(figures, menus, progress);
        if (exempt > 0 && policies.isEmpty() && filter.isAffordable()) {
            policies = Optional.of(filter.policies());
            return false;
        }
        if (exempt > 0 && spreads.isEmpty() && !figures.followAverage()) {
            spreads = CustomerSpread.of(figures, menus);

            if (!spreads.isEmpty()) {
                return false;
            }
        }
        boolean oneBound = spreads.size() == 1 && Double.isFinite(figures.min(0)) != Double.isFinite(figures.max(0));
        guided = oneBound
                && exempt >= MANY_EXEMPT
                && fixedExemptions.isEmpty()
                && guidedFailures++ < MOST_GUIDED_FAILURES;
        if (guided) {
            return false;
        }
        if (exempt > 0
                && !overreaches()
                && (!provable || exempt > MOST_CHOSEN_EXEMPTIONS || withRows.size() > MOST_ROWS_WITH_CHOICE)) {
            fixedExemptions = Optional.of(Set.copyOf(figures.firstToExempt(outside)));
            withRows.clear();
        }
        Set<Integer> excused = fixedExemptions.orElse(Set.of());
        int wanted = ROWS_ADDED_AT_ONCE + withRows.size() / 2 + (overreaches() ? 0 : exempt);
        List<Integer> added = outside.stream()
                .filter(member -> !excused.contains(member) && !withRows.contains(member))
                .limit(wanted)
                .toList();
        withRows.addAll(added);
        if (exempt == 0 && !added.isEmpty() && !figures.followAverage()) {
            // The next tariff would fail those who only just pass this one.
            withRows.addAll(figures.worstFirst(IntStream.range(0, own.length), own).stream()
                    .limit(ROWS_ADDED_AT_ONCE)
                    .toList());
        }
        // A customer who has a row is outside by rounding at most, which the final check allows.
        return added.isEmpty();
    }
}
