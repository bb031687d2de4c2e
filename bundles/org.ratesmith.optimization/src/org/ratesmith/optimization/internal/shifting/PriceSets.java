package org.ratesmith.optimization.internal.shifting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.ratesmith.model.Tariff;
import org.ratesmith.model.Values;
import org.ratesmith.model.billing.Bill;
import org.ratesmith.model.rule.Sum;
import org.ratesmith.model.time.Timeline;
import org.ratesmith.optimization.internal.build.ClassLoad;
import org.ratesmith.optimization.internal.build.LinkedCells;
import org.ratesmith.optimization.problem.PricingProblem;
import org.ratesmith.simulation.HeldBills;
import org.ratesmith.simulation.LinearFigures;
import org.ratesmith.simulation.PriceSpace;

/** All the prices of a scenario as {@link PriceSet}s, and its sums as terms on them. A tariff is an effect for each set. */
final class PriceSets {
    private final PricingProblem problem;
    private final List<PriceSet> sets = new ArrayList<>();
    private final int[][] setOfPrice;
    private final List<double[]> lowestUse;
    private final List<PolicyEffect> nearestToday;

    PriceSets(PricingProblem problem) {
        this.problem = problem;
        setOfPrice = problem.bills().stream()
                .map(bills -> new int[bills.space().size()])
                .toArray(int[][]::new);
        lowestUse = IntStream.range(0, setOfPrice.length)
                .mapToObj(c -> LowestUse.of(problem, c))
                .toList();
        for (int c = 0; c < setOfPrice.length; c++) {
            ClassLoad load = new ClassLoad(problem.population().classes().get(c), lowestUse.get(c));
            List<List<Integer>> linked = new ArrayList<>(LinkedCells.of(problem, c));
            IntStream.range(space(c).cells().count(), space(c).size()).forEach(charge -> linked.add(List.of(charge)));
            for (List<Integer> together : linked) {
                for (int price : together) {
                    setOfPrice[c][price] = sets.size();
                }
                sets.add(new PriceSet(problem, c, load, together));
            }
        }
        nearestToday = effects(index -> sets.get(index).nearestToday());
    }

    private PriceSpace space(int customerClass) {
        return problem.bills().get(customerClass).space();
    }

    private int setOfSlot(int customerClass, int slot) {
        return setOfPrice[customerClass][space(customerClass).cells().cellOf(slot)];
    }

    /** No tariff leaves a class's average customer less in any slot. */
    double[] lowestUse(int customerClass) {
        return lowestUse.get(customerClass);
    }

    int count() {
        return sets.size();
    }

    PriceSet get(int index) {
        return sets.get(index);
    }

    List<PolicyEffect> nearestToday() {
        return nearestToday;
    }

    List<PolicyEffect> effects(IntFunction<int[]> stepsOfSet) {
        return IntStream.range(0, count())
                .mapToObj(index -> get(index).effect(stepsOfSet.apply(index)))
                .toList();
    }

    int[] ofClass(int customerClass) {
        return IntStream.range(0, count())
                .filter(index -> get(index).customerClass() == customerClass)
                .toArray();
    }

    /** A sum without its constant, and as yet without bounds. */
    Condition condition(Sum sum, double peakToday) {
        SortedMap<Integer, List<Term>> terms = new TreeMap<>();
        sum.terms().forEach(term -> add(term, terms));
        return condition(terms, sum.peak(), Math.abs(sum.peak()) * peakToday + Math.abs(sum.constant()));
    }

    private void add(Sum.Term term, Map<Integer, List<Term>> terms) {
        int c = term.customerClass();
        HeldBills bills = problem.bills().get(c);
        double factor = term.factor();
        switch (term.quantity()) {
            case PRICE -> addPrice(c, space(c).cells().cellOf(term.slot()), factor, terms);
            case LOAD -> addInSlot(c, term.slot(), Term.Figure.LOAD, factor, terms);
            case REVENUE -> addInSlot(c, term.slot(), Term.Figure.REVENUE, factor, terms);
            case SURPLUS -> {
                Arrays.stream(ofClass(c))
                        .filter(index -> get(index).slots().length > 0)
                        .forEach(index -> add(index, new Term(Term.Figure.SURPLUS, 0, factor), terms));
                addLinear(c, bills.otherRevenue(), -factor, terms);
                add(
                        setOfPrice[c][0],
                        new Term(
                                Term.Figure.CONSTANT,
                                0,
                                factor
                                        * problem.simulation()
                                                .today()
                                                .classes()
                                                .get(c)
                                                .fixedRevenue()),
                        terms);
            }
            case OTHER_REVENUE -> addLinear(c, bills.otherRevenue(), factor, terms);
            case CHARGE_PRICE ->
                space(c).priceOfCharge(term.slot()).ifPresent(price -> addPrice(c, price, factor, terms));
            case KIND_REVENUE -> {
                Bill.Kind kind = Bill.Kind.values()[term.slot()];
                Timeline timeline = problem.study().timeline();
                addLinear(c, bills.revenue(kind), factor, terms);
                IntStream.range(0, kind == Bill.Kind.ENERGY ? timeline.slots() : 0)
                        .forEach(
                                slot -> addInSlot(c, slot, Term.Figure.REVENUE, factor * timeline.weight(slot), terms));
            }
            case BILL_CHANGE, CROSS_SUBSIDY ->
                throw new IllegalArgumentException("Sums over single bills need listed policies");
        }
    }

    private void addInSlot(
            int customerClass, int slot, Term.Figure figure, double factor, Map<Integer, List<Term>> terms) {
        int index = setOfSlot(customerClass, slot);
        add(index, new Term(figure, get(index).placeOf(slot), factor), terms);
    }

    private void addLinear(int customerClass, LinearFigures total, double factor, Map<Integer, List<Term>> terms) {
        add(setOfPrice[customerClass][0], new Term(Term.Figure.CONSTANT, 0, factor * total.constant(0)), terms);
        IntStream.range(0, space(customerClass).size())
                .forEach(price -> addPrice(customerClass, price, factor * total.slope(price, 0), terms));
    }

    /** Takes the price's number in the class's {@link PriceSpace}. */
    void addPrice(int customerClass, int price, double factor, Map<Integer, List<Term>> terms) {
        int index = setOfPrice[customerClass][price];
        add(index, new Term(Term.Figure.PRICE, get(index).cellOf(price), factor), terms);
    }

    static void add(int set, Term term, Map<Integer, List<Term>> terms) {
        terms.computeIfAbsent(set, unused -> new ArrayList<>()).add(term);
    }

    /** Terms may cancel, so its size is that of its terms near today's prices, and of whatever else it holds. */
    Condition condition(SortedMap<Integer, List<Term>> terms, double peak, double sizeOfRest) {
        terms.replaceAll((index, ofSet) -> Term.merged(ofSet));
        double size = sizeOfRest;
        for (Map.Entry<Integer, List<Term>> entry : terms.entrySet()) {
            for (Term term : entry.getValue()) {
                size += Math.abs(get(entry.getKey()).value(List.of(term), nearestToday.get(entry.getKey())));
            }
        }
        return new Condition(terms, peak, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, size > 0 ? size : 1);
    }

    /** A condition's terms under a tariff, without the peak's. */
    double activity(Condition condition, List<PolicyEffect> tariff) {
        double activity = 0;
        for (Map.Entry<Integer, List<Term>> entry : condition.terms().entrySet()) {
            activity += get(entry.getKey()).value(entry.getValue(), tariff.get(entry.getKey()));
        }
        return activity;
    }

    /** A class's figures in each slot, such as its loads. */
    Values bySlot(int customerClass, List<PolicyEffect> tariff, Function<PolicyEffect, double[]> figures) {
        return Values.generate(problem.study().timeline().slots(), slot -> {
            int index = setOfSlot(customerClass, slot);
            return figures.apply(tariff.get(index))[get(index).placeOf(slot)];
        });
    }

    /** A class's prices, numbered as its {@link PriceSpace} has them. */
    Values prices(int customerClass, List<PolicyEffect> tariff) {
        int[] own = setOfPrice[customerClass];
        return Values.generate(own.length, price -> tariff.get(own[price])
                .prices()[get(own[price]).cellOf(price)]);
    }

    Tariff tariff(List<PolicyEffect> effects) {
        return Tariff.of(IntStream.range(0, setOfPrice.length)
                .mapToObj(c -> space(c).tariff(prices(c, effects)))
                .toList());
    }
}
