package org.ratesmith.optimization;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ratesmith.io.StudyFile;
import org.ratesmith.model.Choice;
import org.ratesmith.model.PriceGrid;
import org.ratesmith.model.Progress;
import org.ratesmith.model.Scenario;
import org.ratesmith.model.Structure;
import org.ratesmith.model.Study;
import org.ratesmith.model.plugin.Effort;
import org.ratesmith.model.plugin.Engine;
import org.ratesmith.model.result.ScenarioResult;
import org.ratesmith.model.result.Status;
import org.ratesmith.tests.Engines;
import org.ratesmith.tests.Folders;

/** Real buildings whose demand charges follow their response, so that the held figures err at every step. */
class HeldRoundsTest {
    private static final Engine ENGINE = Engines.builtIn();

    @ParameterizedTest
    @CsvSource({"elasticity,revenue", "utility,peak"})
    void aNarrowBandOfRevenueIsReached(String demand, String objective) {
        Study campus = StudyFile.read(Folders.realData("../cases/real/campus.study.json"), ENGINE.extensions());
        Scenario scenario = new Scenario(
                "s",
                demand.equals("utility")
                        ? Choice.of(demand, "cap", 1.05, "calibration", "hourly")
                        : Choice.of(demand, "elasticity", -0.15),
                Structure.SEASONAL,
                new PriceGrid(0.02, 0.2, 0.001),
                Choice.of(objective),
                List.of(Choice.of("revenue", "min", 1, "max", 1.005)));

        ScenarioResult result = ENGINE.solve(campus, scenario, Effort.USUAL, Progress.NONE);

        assertEquals(Status.FEASIBLE, result.status());
        assertEquals(
                1.0025,
                result.proposed().orElseThrow().revenue() / result.current().revenue(),
                0.0025001);
        assertTrue(
                objective.equals("peak")
                        ? result.objective() < 0.9 * result.current().peakKw()
                        : result.objective() > 1.0049 * result.current().revenue());
    }
}
