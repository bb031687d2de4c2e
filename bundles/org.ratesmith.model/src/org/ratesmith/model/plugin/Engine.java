package org.ratesmith.model.plugin;

import java.util.List;
import java.util.Optional;
import org.ratesmith.model.Choice;
import org.ratesmith.model.CustomerClass;
import org.ratesmith.model.InputException;
import org.ratesmith.model.Population;
import org.ratesmith.model.Problem;
import org.ratesmith.model.Progress;
import org.ratesmith.model.Scenario;
import org.ratesmith.model.Study;
import org.ratesmith.model.Values;
import org.ratesmith.model.report.Report;
import org.ratesmith.model.result.CostOfService;
import org.ratesmith.model.result.CurveFit;
import org.ratesmith.model.result.Policy;
import org.ratesmith.model.result.ScenarioResult;

/**
 * Solves, simulates and analyses scenarios, for front ends and analyses alike. It is a service: refer to it, and do not
 * implement it. Bad input, and a plugin that misbehaves, end in an {@link InputException}. Safe for several threads.
 *
 * @noimplement Ratesmith provides it, and may add methods.
 */
public interface Engine {
    /** All that Ratesmith and its plugins contribute. */
    Extensions extensions();

    /** Every error and warning that can be found without solving. */
    List<Problem> validate(Study study);

    /** Fits a class's response table. With no breakpoints given, it takes four pieces. */
    CurveFit fit(CustomerClass customerClass, Optional<Values> breakpoints);

    /** The study's customers: measured, loaded from its saved population, or drawn from its seed. */
    Population population(Study study, Progress progress);

    /** Prepares the scenario's customers and demand. That may read meter data, so keep it off the UI thread. */
    Simulator simulator(Study study, Scenario scenario, Progress progress);

    /** The scenario need not be one of the study's own. When cancelled during the search, it returns its best tariff. */
    ScenarioResult solve(Study study, Scenario scenario, Effort effort, Progress progress);

    /** Every tariff that the scenario allows a class. Refused, with their count, when there are too many to list. */
    List<Policy> policies(Study study, Scenario scenario, int customerClass, Progress progress);

    /**
     * Solves a scenario, and gives a class's policy in the best tariff found, followed by the policies around it. Empty when no
     * tariff is found. It takes as long as a solve, however many policies there are.
     *
     * @since 1.1
     */
    default List<Policy> bestPolicies(Study study, Scenario scenario, int customerClass, Progress progress) {
        return policies(study, scenario, customerClass, progress);
    }

    /** The numbers that a sweep of this scenario can vary. */
    List<Knob> knobs(Study study, Scenario scenario);

    /** Runs an analysis, on the scenario's result when the caller has it already. */
    Report analyze(Choice analysis, Study study, Scenario scenario, Optional<ScenarioResult> solved, Progress progress);

    /**
     * Shares the study's accounts among its classes. It takes milliseconds once the customers are known.
     *
     * @throws InputException when the study has no accounts, or one cannot be shared
     * @since 1.1
     */
    default CostOfService costOfService(Study study, Progress progress) {
        throw new InputException("This engine cannot work out a cost of service.");
    }

    /**
     * What each of the study's capacity costs adds to the cost of each class's kWh in each slot: by cost, then by class.
     *
     * @since 1.1
     */
    default List<List<Values>> capacityCosts(Study study, Progress progress) {
        return List.of();
    }
}
