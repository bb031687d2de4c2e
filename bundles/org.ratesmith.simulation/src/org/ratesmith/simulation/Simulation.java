package org.ratesmith.simulation;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.ratesmith.model.Study;
import org.ratesmith.model.Tariff;
import org.ratesmith.model.Values;
import org.ratesmith.model.result.ClassOutcome;
import org.ratesmith.model.result.Outcome;
import org.ratesmith.model.result.YearShape;

/** Finds what a tariff does to every class. It knows nothing of the search, whose tariffs it checks. */
public final class Simulation {
    private final double peakCost;
    private final List<ClassSimulation> classes;
    private final Outcome today;

    public Simulation(Study study, List<ClassSimulation.Inputs> inputs) {
        peakCost = study.peakCost();
        SupplyCosts costs = new SupplyCosts(study, inputs.getFirst().year().map(YearShape::year));
        classes = IntStream.range(0, inputs.size())
                .mapToObj(c -> new ClassSimulation(
                        study.timeline(),
                        study.classes().get(c).name(),
                        inputs.get(c),
                        costs.of(inputs.get(c).year(), inputs.get(c).capacityCosts())))
                .toList();
        today = outcome(c -> classes.get(c).today());
    }

    private Simulation(double peakCost, List<ClassSimulation> classes) {
        this.peakCost = peakCost;
        this.classes = classes;
        today = outcome(c -> classes.get(c).today());
    }

    /** The same customers, bills and costs, with each class's load spread otherwise over the year. */
    public Simulation over(List<YearShape> years) {
        return new Simulation(
                peakCost,
                IntStream.range(0, classes.size())
                        .mapToObj(c -> classes.get(c).over(years.get(c)))
                        .toList());
    }

    public ClassSimulation of(int customerClass) {
        return classes.get(customerClass);
    }

    /** Today's figures come from the measured use, not from the demand model. */
    public Outcome today() {
        return today;
    }

    public Outcome simulate(Tariff tariff) {
        return outcome(
                c -> classes.get(c).simulate(tariff.forClass(c), classes.get(c).averageUse(tariff.forClass(c))));
    }

    public Outcome simulate(Tariff tariff, List<Values> averageUse) {
        return outcome(c -> classes.get(c).simulate(tariff.forClass(c), averageUse.get(c)));
    }

    /** The outcome with its change in bills and its cross-subsidy, which take another billing of every customer. */
    public Outcome withDistances(Outcome outcome) {
        return outcome(c -> classes.get(c).withDistances(outcome.classes().get(c)));
    }

    private Outcome outcome(IntFunction<ClassOutcome> ofClass) {
        return new Outcome(IntStream.range(0, classes.size()).mapToObj(ofClass).toList(), peakCost);
    }
}
