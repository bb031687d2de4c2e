package org.ratesmith.analysis.internal.engine;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ratesmith.model.Choice;
import org.ratesmith.model.Population;
import org.ratesmith.model.Scenario;
import org.ratesmith.model.Study;
import org.ratesmith.model.Tariff;
import org.ratesmith.model.Values;
import org.ratesmith.model.plugin.Extensions;
import org.ratesmith.model.plugin.Response;
import org.ratesmith.model.plugin.Simulator;
import org.ratesmith.model.result.LimitCheck;
import org.ratesmith.model.result.Outcome;
import org.ratesmith.model.rule.Situation;
import org.ratesmith.optimization.PricingProblem;
import org.ratesmith.simulation.LimitChecker;
import org.ratesmith.simulation.Simulation;

/** A scenario with its customers, demand, objective and limits in hand. */
public final class PreparedScenario implements Simulator {
    private final PricingProblem problem;
    private final Simulation simulation;
    private final RuleBook ruleBook;

    public PreparedScenario(Extensions extensions, Study study, Scenario scenario, Population population) {
        Magnitudes.require(study);
        List<Response> responses = IntStream.range(0, study.classes().size())
                .mapToObj(c -> CheckedResponse.of(
                        extensions,
                        study,
                        scenario,
                        study.classes().get(c),
                        population.classes().get(c).classUse()))
                .toList();
        simulation = new Simulation(study, population, responses);
        ruleBook = new RuleBook(extensions, new Situation(study, scenario, simulation.today()));
        problem = new PricingProblem(
                study,
                scenario,
                population,
                responses,
                ruleBook.goal(scenario.objective()),
                scenario.limits().stream().map(ruleBook::rules).toList());
    }

    public PricingProblem problem() {
        return problem;
    }

    RuleBook ruleBook() {
        return ruleBook;
    }

    /** The prices typed into the scenario, with today's for a class that has none. */
    Tariff typedTariff() {
        Study study = problem.study();
        Map<String, Values> typed = problem.scenario().tariff();
        typed.keySet().forEach(study::classIndex);
        return new Tariff(study.classes().stream()
                .map(each -> Guard.inClass(
                        each, () -> study.timeline().expand(typed.getOrDefault(each.name(), study.pricesToday(each)))))
                .toList());
    }

    @Override
    public Population population() {
        return problem.population();
    }

    @Override
    public Response response(int customerClass) {
        return problem.responses().get(customerClass);
    }

    @Override
    public Outcome today() {
        return simulation.today();
    }

    @Override
    public Outcome simulate(Tariff tariff) {
        return simulation.simulate(tariff);
    }

    @Override
    public Outcome simulate(Tariff tariff, List<Values> averageUse) {
        return simulation.simulate(tariff, averageUse);
    }

    @Override
    public List<LimitCheck> check(Outcome outcome) {
        LimitChecker checker = new LimitChecker(simulation);
        List<Choice> limits = problem.scenario().limits();
        return IntStream.range(0, limits.size())
                .mapToObj(index -> checker.check(
                        index,
                        ruleBook.limit(limits.get(index)),
                        problem.limits().get(index),
                        outcome))
                .toList();
    }

    @Override
    public double objective(Outcome outcome) {
        return outcome.valueOf(problem.goal().sum());
    }

    @Override
    public Values bills(int customerClass, Values prices, Values averageUse) {
        return simulation.bills(customerClass, prices, averageUse);
    }

    @Override
    public List<String> warnings() {
        return doubts().all();
    }

    Doubts doubts() {
        return new Doubts(problem, simulation);
    }
}
