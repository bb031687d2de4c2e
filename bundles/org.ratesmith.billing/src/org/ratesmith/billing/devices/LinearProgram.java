package org.ratesmith.billing.devices;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import org.ratesmith.ortools.OrTools;

/** A linear program in OR-Tools, written in whole expressions. */
final class LinearProgram implements AutoCloseable {
    static final double ANY = Double.POSITIVE_INFINITY;

    private final MPSolver solver;

    LinearProgram() {
        OrTools.load();
        // On a year of readings under a demand charge, CLP is several times as fast as GLOP.
        solver = new MPSolver("bill", MPSolver.OptimizationProblemType.CLP_LINEAR_PROGRAMMING);
    }

    Linear variable(double least, double most) {
        return new Linear(solver.makeNumVar(least, most, ""));
    }

    void keep(Linear sum, double least, double most) {
        MPConstraint row = solver.makeConstraint(least - sum.constant(), most - sum.constant());
        sum.forEach(row::setCoefficient);
    }

    void keepBelow(Linear lower, Linear upper) {
        keep(upper.copy().add(lower, -1), 0, ANY);
    }

    /** At least zero and a sum that lies between two figures. It is the greater of the two wherever more of it costs more. */
    Linear positivePart(Linear sum, double least, double most) {
        if (sum.isConstant() || most <= 0) {
            return new Linear().add(sum.isConstant() ? Math.max(0, sum.constant()) : 0);
        }
        if (least >= 0) {
            return sum;
        }
        Linear part = variable(0, most);
        keepBelow(sum, part);
        return part;
    }

    Linear positivePart(Linear sum) {
        return positivePart(sum, -ANY, ANY);
    }

    /** Gives whether there is a least value. */
    boolean minimise(Linear sum) {
        sum.forEach(solver.objective()::setCoefficient);
        return solver.solve() == MPSolver.ResultStatus.OPTIMAL;
    }

    @Override
    public void close() {
        solver.delete();
    }
}
