package org.ratesmith.demand;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ratesmith.model.CustomerClass;
import org.ratesmith.model.InputException;
import org.ratesmith.model.ResponseTable;
import org.ratesmith.model.Values;
import org.ratesmith.model.plugin.Parameters;
import org.ratesmith.model.result.CurveFit;
import org.ratesmith.ortools.OrTools;

/** Fits a continuous piecewise-linear curve to each row of a response table, by least absolute error. */
public final class CurveFitter {
    private static final int MOST_BREAKPOINTS = 5000;
    private static final int USUAL_PIECES = 4;
    private static final int MOST_HOURS_NAMED = 6;
    private static final int FITS_KEPT = 256;
    private static final double RISE_TOLERANCE = 1e-6;
    /** Among fits with the same error, this picks the one nearest the data at the breakpoints. */
    private static final double TIE_WEIGHT = 1e-5;

    private record Request(String className, ResponseTable table, Values knots) {}

    /** Sweeps, risk runs and the period editor ask for the same fits again and again. */
    private static final Map<Request, CurveFit> RECENT = new ConcurrentHashMap<>();

    private CurveFitter() {}

    public static CurveFit fit(CustomerClass customerClass, Optional<Values> breakpoints) {
        ResponseTable table = customerClass
                .responseTable()
                .orElseThrow(() -> new InputException(
                        "It has no response table to fit. Give it one, or choose the elasticity or ces demand model."));
        Values knots = knots(table.prices(), breakpoints.orElseGet(() -> usualBreakpoints(table.prices())));
        if (RECENT.size() > FITS_KEPT) {
            RECENT.clear();
        }
        return RECENT.computeIfAbsent(new Request(customerClass.name(), table, knots), CurveFitter::solve);
    }

    /** Drops the remembered fits, so that the next ones can be timed. */
    public static void forget() {
        RECENT.clear();
    }

    private static Values usualBreakpoints(Values prices) {
        return Values.of(IntStream.range(1, USUAL_PIECES)
                .mapToDouble(piece -> prices.get(piece * (prices.size() - 1) / USUAL_PIECES))
                .toArray());
    }

    private static Values knots(Values prices, Values breakpoints) {
        if (breakpoints.size() > MOST_BREAKPOINTS) {
            throw new InputException("There are " + breakpoints.size() + " breakpoints, and a fit takes "
                    + MOST_BREAKPOINTS + " at most. Give a few, where the curve bends.");
        }
        for (double breakpoint : breakpoints.toArray()) {
            if (breakpoint < prices.min() || breakpoint > prices.max()) {
                throw new InputException(
                        "The breakpoint " + Parameters.plain(breakpoint) + " lies outside the measured range, "
                                + prices.min() + " to " + prices.max() + ". Move it inside, or remove it.");
            }
        }
        return Values.of(DoubleStream.concat(breakpoints.stream(), DoubleStream.of(prices.min(), prices.max()))
                .sorted()
                .distinct()
                .toArray());
    }

    private static CurveFit solve(Request request) {
        OrTools.load();
        ResponseTable table = request.table();
        MPSolver solver = new MPSolver("fit", MPSolver.OptimizationProblemType.GLOP_LINEAR_PROGRAMMING);
        try {
            solver.setSolverSpecificParametersAsString("use_preprocessing: false");
            Values knots = request.knots();
            MPVariable[] heights = solver.makeNumVarArray(knots.size(), 0, Double.POSITIVE_INFINITY);
            Map<MPConstraint, Double> priceOfPoint = new LinkedHashMap<>();
            table.prices().stream().forEach(price -> priceOfPoint.put(point(solver, knots, heights, price, 1), price));
            knots.stream().forEach(price -> priceOfPoint.put(point(solver, knots, heights, price, TIE_WEIGHT), price));
            List<Values> fitted = new ArrayList<>();
            for (int row = 0; row < table.rows().size(); row++) {
                double scale = Math.max(table.rows().get(row).max(), Double.MIN_NORMAL);
                for (Map.Entry<MPConstraint, Double> point : priceOfPoint.entrySet()) {
                    double use = table.use(row, point.getValue()) / scale;
                    point.getKey().setBounds(use, use);
                }
                if (solver.solve() != MPSolver.ResultStatus.OPTIMAL) {
                    throw new InputException(
                            "Hour " + (row + 1) + " could not be fitted. Move breakpoints that nearly coincide apart.");
                }
                fitted.add(Values.generate(knots.size(), knot -> Math.max(0, heights[knot].solutionValue() * scale)));
            }
            ResponseTable curves = new ResponseTable(knots, fitted);
            return new CurveFit(request.className(), table, curves, errors(table, curves), rises(curves));
        } finally {
            solver.delete();
        }
    }

    /** The curve at this price, plus what it falls short, less what it overshoots. */
    private static MPConstraint point(
            MPSolver solver, Values knots, MPVariable[] heights, double price, double weight) {
        int upper = 1;
        while (knots.get(upper) < price) {
            upper++;
        }
        double along = (price - knots.get(upper - 1)) / (knots.get(upper) - knots.get(upper - 1));
        MPConstraint point = solver.makeConstraint();
        point.setCoefficient(heights[upper - 1], 1 - along);
        point.setCoefficient(heights[upper], along);
        for (int sign = -1; sign <= 1; sign += 2) {
            MPVariable error = solver.makeNumVar(0, Double.POSITIVE_INFINITY, "");
            point.setCoefficient(error, sign);
            solver.objective().setCoefficient(error, weight);
        }
        return point;
    }

    private static Values errors(ResponseTable table, ResponseTable curves) {
        Values prices = table.prices();
        return Values.generate(table.rows().size(), row -> Values.generate(
                        prices.size(),
                        i -> Math.abs(curves.use(row, prices.get(i))
                                - table.rows().get(row).get(i)))
                .sum());
    }

    private static List<String> rises(ResponseTable curves) {
        List<String> hours = IntStream.range(0, curves.rows().size())
                .filter(row -> rises(curves.rows().get(row)))
                .mapToObj(row -> Integer.toString(row + 1))
                .toList();
        if (hours.isEmpty()) {
            return List.of();
        }
        int named = Math.min(hours.size(), MOST_HOURS_NAMED);
        return List.of("The fitted use rises with price in " + (hours.size() == 1 ? "hour " : "hours ")
                + String.join(", ", hours.subList(0, named))
                + (named < hours.size() ? " and " + (hours.size() - named) + " more" : "")
                + ". Check the table there: the optimizer will exploit it.");
    }

    private static boolean rises(Values curve) {
        return IntStream.range(1, curve.size())
                .anyMatch(knot -> curve.get(knot) - curve.get(knot - 1) > RISE_TOLERANCE * curve.max());
    }
}
