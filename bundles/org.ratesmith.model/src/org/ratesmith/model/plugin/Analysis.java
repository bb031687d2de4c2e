package org.ratesmith.model.plugin;

import java.util.List;
import java.util.function.Supplier;
import org.ratesmith.model.InputException;
import org.ratesmith.model.Progress;
import org.ratesmith.model.Scenario;
import org.ratesmith.model.Settings;
import org.ratesmith.model.Study;
import org.ratesmith.model.report.Report;
import org.ratesmith.model.result.Outcome;
import org.ratesmith.model.result.ScenarioResult;

/** A question about a scenario whose answer is a report. */
public interface Analysis extends Extension {
    /**
     * What an analysis works on.
     *
     * @param solved the scenario's result, solved on first use unless the caller already had it
     */
    record Input(
            Engine engine,
            Study study,
            Scenario scenario,
            Supplier<ScenarioResult> solved,
            Settings settings,
            Progress progress) {
        /**
         * What the scenario's tariff does.
         *
         * @throws InputException when the scenario has no tariff
         */
        public Outcome proposed() {
            ScenarioResult result = solved.get();
            return result.proposed()
                    .orElseThrow(() -> new InputException(
                            "Scenario \"" + scenario.name() + "\" has no tariff to analyse. " + result.verdict()));
        }
    }

    /**
     * Answers the question. It may take long, so it should report to the input's progress.
     *
     * @throws InputException when the study lacks what it needs
     */
    Report run(Input input);

    /**
     * Its {@link #parameters} as a form shows them, where the unit or the bounds of one depend on what another says.
     *
     * @param knobs the numbers of the scenario that it will run on
     * @since 1.1
     */
    default List<Parameter> parameters(Settings entered, List<Knob> knobs) {
        return parameters(entered);
    }

    /** Whether it joins every exported report, with its default settings. Only for one that is quick. */
    default boolean inEveryReport() {
        return false;
    }

    /**
     * Whether it joins every exported report of this study.
     *
     * @since 1.1
     */
    default boolean inEveryReport(Study study) {
        return inEveryReport();
    }
}
