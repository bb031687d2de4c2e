package org.ratesmith.optimization.internal.build;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import org.ratesmith.model.Progress;
import org.ratesmith.model.Tariff;
import org.ratesmith.model.rule.Rule;
import org.ratesmith.model.rule.Sum;
import org.ratesmith.model.time.PriceCells;
import org.ratesmith.optimization.internal.program.BillDistance;
import org.ratesmith.optimization.internal.program.Bundle;
import org.ratesmith.optimization.internal.program.DistanceTerms;
import org.ratesmith.optimization.internal.program.Group;
import org.ratesmith.optimization.internal.program.Program;
import org.ratesmith.optimization.internal.program.Recast;
import org.ratesmith.optimization.internal.program.Row;
import org.ratesmith.optimization.problem.PricingProblem;

/** A scenario as a program. Its peak and its rules on individuals gain rows as tariffs are tried. */
public final class Formulation {
    private record PriceRule(Map<List<Integer>, Double> factors, double min, double max) {}

    private final PricingProblem problem;
    private final Menus menus;
    private final ProgramDraft draft = new ProgramDraft();
    private final Optional<SystemPeak> peak;
    private final BillDistances distances;
    private final Map<BillDistance, Double> penalties;
    private final List<DistanceTerms.Cap> caps = new ArrayList<>();
    private final List<CustomerRows> individuals = new ArrayList<>();
    private final double sign;
    private final boolean peakRowsGrow;

    public static Formulation of(OpenPrices grids, Progress progress) {
        PricingProblem problem = grids.problem();
        List<ClassMenus> classes = grids.listings()
                .map(listing -> new ClassMenus(listing, progress))
                .toList();
        return new Formulation(problem, new Menus(problem, classes));
    }

    private Formulation(PricingProblem problem, Menus menus) {
        this.problem = problem;
        this.menus = menus;
        Sum goal = problem.goal().sum();
        sign = problem.goal().maximize() ? 1 : -1;
        SortedMap<Integer, double[]> gains = menus.terms(goal.times(sign));
        for (int group = 0; group < menus.count(); group++) {
            draft.add(new Group(
                    gains.getOrDefault(group, new double[menus.get(group).size()]),
                    menus.distances(group),
                    menus.get(group).prices()));
        }
        distances = new BillDistances(problem, menus);
        penalties = distances.penalties(goal.times(-sign), "The objective");
        List<Rule.Range> ranges = new ArrayList<>();
        for (Rule rule : problem.rules()) {
            switch (rule) {
                case Rule.Range range when BillDistances.areIn(range.sum()) -> caps.addAll(distances.caps(range));
                case Rule.Range range -> ranges.add(range);
                case Rule.EachCustomer each -> addIndividuals(each);
            }
        }
        boolean usesPeak = goal.peak() != 0
                || ranges.stream().anyMatch(range -> range.sum().peak() != 0);
        peak = usesPeak
                ? Optional.of(new SystemPeak(
                        new RealHours(problem, menus),
                        sign * goal.peak() > 0 || ranges.stream().anyMatch(Formulation::rewardsPeak)))
                : Optional.empty();
        // The rows that are known from the start come first, as the search takes rows in order.
        peak.filter(known -> !known.expectsMoreRows()).ifPresent(known -> known.addTo(draft));
        peakRowsGrow = peak.filter(SystemPeak::expectsMoreRows).isPresent();
        PriceCells cells = problem.study().cells(problem.scenario().structure());
        Set<PriceRule> seen = new HashSet<>();
        for (Rule.Range range : ranges) {
            Sum sum = range.sum();
            boolean pricesOnly =
                    sum.peak() == 0 && sum.terms().stream().allMatch(term -> term.quantity() == Sum.Quantity.PRICE);
            if (!pricesOnly || seen.add(byCell(range, cells))) {
                double constant = sum.constant() + sum.peak() * lowestPeak();
                // A rule may have no term that varies, so the constant must widen it too.
                double noise = 1e-10 * Math.abs(constant);
                draft.add(Row.of(
                        menus.terms(sum),
                        sum.peak() * peakSpan(),
                        range.min() - constant - noise,
                        range.max() - constant + noise,
                        pricesOnly));
            }
        }
    }

    private void addIndividuals(Rule.EachCustomer rule) {
        CustomerFigures figures = new CustomerFigures(rule, problem, menus);
        if (figures.exempt() < figures.count()) {
            individuals.add(new CustomerRows(figures, menus));
        }
    }

    private static boolean rewardsPeak(Rule.Range range) {
        return range.sum().peak() > 0 && Double.isFinite(range.min())
                || range.sum().peak() < 0 && Double.isFinite(range.max());
    }

    /** Rules that are written for each hour say the same thing in all the hours of a period. */
    private static PriceRule byCell(Rule.Range range, PriceCells cells) {
        Map<List<Integer>, Double> factors = new HashMap<>();
        range.sum()
                .terms()
                .forEach(term -> factors.merge(
                        List.of(term.customerClass(), cells.cellOf(term.slot())), term.factor(), Double::sum));
        return new PriceRule(
                factors,
                range.min() - range.sum().constant(),
                range.max() - range.sum().constant());
    }

    /** The program with the rows gathered so far. Its choices lift to ones that {@link #tariff} and {@link #accept} take. */
    public Recast program() {
        return program(false);
    }

    /** The same without the rows that overreach, so that its bound is a proof. */
    public Recast provingProgram() {
        return program(true);
    }

    private Recast program(boolean proving) {
        ProgramDraft whole = withPeakRows();
        Map<Integer, List<int[]>> policies = new TreeMap<>();
        for (CustomerRows rows : individuals) {
            rows.addTo(whole, proving);
            rows.policies()
                    .ifPresent(listed -> policies.merge(rows.figures().customerClass(), listed, Formulation::common));
        }
        if (policies.values().removeIf(List::isEmpty)) {
            whole.addContradiction();
        }
        return Recast.joining(
                finish(whole),
                policies.entrySet().stream()
                        .map(entry -> Bundle.of(menus.groupsOf(entry.getKey()), entry.getValue()))
                        .toList());
    }

    private Program finish(ProgramDraft gathered) {
        Sum goal = problem.goal().sum();
        return gathered.program(sign * goal.peak() * peakSpan(), sign * (goal.constant() + goal.peak() * lowestPeak()));
    }

    private double lowestPeak() {
        return peak.map(SystemPeak::lowest).orElse(0.0);
    }

    private double peakSpan() {
        return peak.map(SystemPeak::span).orElse(0.0);
    }

    private ProgramDraft withPeakRows() {
        ProgramDraft whole = draft.copy();
        peak.filter(known -> peakRowsGrow).ifPresent(known -> known.addTo(whole));
        return whole;
    }

    /** What the objective and the rules say of bill distances, in a program that {@link #program} gave. */
    public DistanceTerms distances(Recast recast) {
        return new DistanceTerms(distances.places(recast), penalties, caps);
    }

    private static List<int[]> common(List<int[]> some, List<int[]> others) {
        Set<int[]> kept = new TreeSet<>(Arrays::compare);
        kept.addAll(others);
        return some.stream().filter(kept::contains).toList();
    }

    /** Returns whether a choice keeps every rule on individuals and has its peak in an hour with a row, and adds the rows that it lacks. */
    public boolean accept(int[] choice, Progress progress) {
        boolean accepted = peak.map(known -> known.accept(choice)).orElse(true);
        for (CustomerRows rows : individuals) {
            accepted &= rows.accept(choice, !overreaches(), progress);
        }
        return accepted;
    }

    /** The tariff on the grid that lies nearest today's, if it keeps every rule. Many rules are relative to today. */
    public Optional<Tariff> nearestToday() {
        int[] choice = finish(draft).nearestToday();
        peak.ifPresent(known -> known.accept(choice));
        Recast whole = Recast.joining(finish(withPeakRows()), List.of());
        boolean keepsRules = distances(whole).value(whole.program(), choice) > Double.NEGATIVE_INFINITY
                && individuals.stream()
                        .map(CustomerRows::figures)
                        .allMatch(figures -> figures.canExempt(figures.outside(choice)));
        return keepsRules ? Optional.of(tariff(choice)) : Optional.empty();
    }

    /** Whether a tariff within the rows is likely to fail some customers, or to peak in another hour. */
    public boolean expectsMoreRows() {
        return peak.filter(SystemPeak::expectsMoreRows).isPresent()
                || individuals.stream().anyMatch(rows -> !rows.figures().followAverage());
    }

    /** Whether some rows are guesses, drawn anew around each tariff that is tried. */
    public boolean isGuided() {
        return individuals.stream().anyMatch(CustomerRows::isGuided);
    }

    /** Eases the rows that are only guesses, and returns whether there were any. */
    public boolean easeGuides() {
        return !individuals.stream().filter(CustomerRows::easeGuide).toList().isEmpty();
    }

    /** Whether the rows now forbid tariffs that the rules allow, so that the program's bound proves nothing. */
    public boolean overreaches() {
        return individuals.stream().anyMatch(CustomerRows::overreaches);
    }

    public Tariff tariff(int[] choice) {
        return menus.tariff(choice);
    }

    /** A value of the program in the objective's own direction. */
    public double objective(double value) {
        return sign * value;
    }
}
