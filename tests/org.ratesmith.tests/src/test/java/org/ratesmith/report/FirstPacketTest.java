package org.ratesmith.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ratesmith.analysis.edit.FirstScenarios;
import org.ratesmith.io.StudyFile;
import org.ratesmith.model.Choice;
import org.ratesmith.model.Progress;
import org.ratesmith.model.Scenario;
import org.ratesmith.model.Settings;
import org.ratesmith.model.Study;
import org.ratesmith.model.Unit;
import org.ratesmith.model.plugin.Effort;
import org.ratesmith.model.plugin.Engine;
import org.ratesmith.model.plugin.Exporter;
import org.ratesmith.model.plugin.Knob;
import org.ratesmith.model.result.ScenarioResult;
import org.ratesmith.tests.Engines;
import org.ratesmith.tests.Folders;

/** The packet of a first tariff, for a large class and a tiny one that share a URDB tariff. */
class FirstPacketTest {
    private static final Engine ENGINE = Engines.builtIn();

    @TempDir
    static Path folder;

    private static ScenarioResult result;
    private static String page;

    @BeforeAll
    static void solve() throws IOException {
        Files.copy(Folders.checkout("examples/riverbend/homes.urdb.json"), folder.resolve("today.json"));
        String load =
                IntStream.range(0, 24).mapToObj(hour -> hour == 18 ? "2" : "1").collect(Collectors.joining(","));
        Path file = Files.writeString(folder.resolve("a.study.json"), """
    {"format": 1, "name": "Generated", "currentPrice": 0.12, "supplyCost": [%2$s],
     "calendar": {"zone": "UTC", "year": 2025, "holidays": ["January 1"],
       "seasons": [{"name": "Summer", "months": "Jun-Sep"}, {"name": "Winter", "months": "Oct-May"}],
       "dayTypes": [{"name": "Workday", "days": "Mon-Sat"}, {"name": "Sunday", "days": ["Sunday"], "holidays": true}]},
     "periods": [{"name": "On-peak", "hours": [{"dayTypes": ["Workday"], "hours": ["16:00-20:00"]}]}, {"name": "Off-peak", "hours": "rest"}],
     "classes": [{"name": "Homes", "customers": 50000, "load": [%1$s], "currentTariff": "today.json"},
                 {"name": "Lights", "customers": 5, "load": [%1$s], "currentTariff": "today.json"}]}
    """.formatted(
                        load, load.replace("1", "0.03").replace("2", "0.6")));
        Study study = FirstScenarios.addTo(StudyFile.read(file, ENGINE.extensions()), Progress.NONE);
        result = ENGINE.solve(study, study.scenarios().getFirst(), Effort.BRIEF, Progress.NONE);
        Path html = folder.resolve("a.html");
        Exports.write(
                Exports.exporterFor(ENGINE.extensions(), html),
                new Exporter.Input(
                        study,
                        List.of(result),
                        Exports.reports(ENGINE, study, List.of(result), Progress.NONE, Assertions::fail),
                        Settings.NONE),
                html);
        page = Files.readString(html);
    }

    @Test
    void aTinyClassGetsNoDeepCut() {
        double ratio = result.proposed().orElseThrow().classes().getLast().revenue()
                / result.current().classes().getLast().revenue();
        assertTrue(ratio > 0.98 - 1e-9 && ratio < 1.002 + 1e-9, "" + ratio);
    }

    @Test
    void daysHaveTheStudysNames() {
        assertFalse(page.contains("MONDAY"));
        assertTrue(page.contains("Workday (Sat) 16:00–20:00"));
    }

    @Test
    void theCoverShowsASharedTariffOnceAndTheLimitOnBills() {
        String cover = page.substring(page.indexOf("<section"), page.indexOf("</section>"));
        assertTrue(cover.contains("<th>Today</th><th>Homes proposed</th><th>Lights proposed</th>"));
        assertTrue(cover.contains("No class pays over 0.2% more."));
    }

    @Test
    void wholeQuantitiesHaveNoDecimals() {
        assertTrue(page.contains("<td>600,000</td>"));
    }

    @Test
    void aLimitsFieldTakesTheUnitOfWhatItBounds() {
        Scenario scenario = result.scenario()
                .withLimits(List.of(
                        Choice.of("objective", "of", "peak", "max", 1),
                        Choice.of("objective", "of", "margin", "max", 1)));
        assertEquals(
                List.of(Unit.KW, Unit.MONEY),
                ENGINE.knobs(result.study(), scenario).stream()
                        .filter(knob -> knob.path().matches("objective.*\\.max"))
                        .map(Knob::unit)
                        .toList());
    }
}
