package org.ratesmith.billing.devices;

import com.google.ortools.linearsolver.MPVariable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;

/** A constant plus a multiple of each of some variables. It is built up in place. */
final class Linear {
    private final Map<MPVariable, Double> factors = new LinkedHashMap<>();
    private double constant;

    Linear() {}

    Linear(MPVariable variable) {
        factors.put(variable, 1.0);
    }

    static Linear sum(List<Linear> parts) {
        Linear sum = new Linear();
        parts.forEach(part -> sum.add(part, 1));
        return sum;
    }

    Linear copy() {
        return new Linear().add(this, 1);
    }

    Linear add(double amount) {
        constant += amount;
        return this;
    }

    Linear add(Linear other, double times) {
        if (times != 0) {
            constant += times * other.constant;
            other.factors.forEach((variable, factor) -> factors.merge(variable, times * factor, Double::sum));
        }
        return this;
    }

    double constant() {
        return constant;
    }

    boolean isConstant() {
        return factors.isEmpty();
    }

    void forEach(BiConsumer<MPVariable, Double> taker) {
        factors.forEach((variable, factor) -> {
            if (factor != 0) {
                taker.accept(variable, factor);
            }
        });
    }

    /** Once its program is solved. */
    double value() {
        return constant
                + factors.entrySet().stream()
                        .mapToDouble(term -> term.getValue() * term.getKey().solutionValue())
                        .sum();
    }
}
