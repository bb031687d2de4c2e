package org.ratesmith.optimization.internal.shifting;

import java.util.ArrayList;
import java.util.List;
import org.ratesmith.model.plugin.Interaction;

/** Some terms of a {@link PriceSet}, laid out by slot. */
final class SlotWeights {
    private final double[] onPrice;
    private final double[] onLoad;
    private final double[] onRevenue;
    private final double[] onAverageUse;
    private final List<Term> onCustomers = new ArrayList<>();
    private double onSurplus;
    private double constant;

    SlotWeights(PriceSet set, List<Term> terms) {
        onPrice = new double[set.cells()];
        onLoad = new double[set.slots().length];
        onRevenue = new double[onLoad.length];
        onAverageUse = new double[onLoad.length];
        for (Term term : terms) {
            switch (term.figure()) {
                case CONSTANT -> constant += term.factor();
                case PRICE -> onPrice[term.index()] += term.factor();
                case LOAD -> onLoad[term.index()] += term.factor();
                case REVENUE -> onRevenue[term.index()] += term.factor();
                case AVERAGE_USE -> onAverageUse[term.index()] += term.factor();
                case SURPLUS -> onSurplus += term.factor();
                case CUSTOMER_USE, CUSTOMER_BILL -> onCustomers.add(term);
            }
        }
        if (onSurplus != 0) {
            measureSurplusFromToday(set);
        }
    }

    private void measureSurplusFromToday(PriceSet set) {
        Interaction interaction = set.interaction().orElseThrow();
        for (int day : set.days()) {
            double[] today = set.pricesTodayOn(day);
            double level = interaction.level(day, today);
            for (int hour = 0; hour < today.length; hour++) {
                constant -= onSurplus
                        * set.surplusWeight(day)
                        * interaction
                                .curves(day, new int[] {hour}, new double[] {today[hour]}, level)
                                .getFirst()
                                .surplus()[0];
            }
        }
    }

    double constant() {
        return constant;
    }

    double onPrice(int cell) {
        return onPrice[cell];
    }

    double onLoad(int place, double price) {
        return onLoad[place] + onRevenue[place] * price;
    }

    double onAverageUse(int place) {
        return onAverageUse[place];
    }

    double onSurplus() {
        return onSurplus;
    }

    List<Term> onCustomers() {
        return onCustomers;
    }
}
