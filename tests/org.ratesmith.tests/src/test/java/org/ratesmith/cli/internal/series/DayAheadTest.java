package org.ratesmith.cli.internal.series;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ratesmith.io.StudyFile;
import org.ratesmith.io.json.Json;
import org.ratesmith.io.json.JsonValue;
import org.ratesmith.model.Choice;
import org.ratesmith.model.Progress;
import org.ratesmith.model.Study;
import org.ratesmith.model.plugin.Engine;
import org.ratesmith.tests.Cli;
import org.ratesmith.tests.Engines;
import org.ratesmith.tests.Folders;

class DayAheadTest {
    private static final Path VILLAGE = Folders.checkout("tests/cases/village/village.study.json");

    @TempDir
    Path folder;

    private Path hours(String name, String header, String date, int days, IntToDoubleFunction value)
            throws IOException {
        ZonedDateTime start = LocalDate.parse(date).atStartOfDay(ZoneId.of("America/Chicago"));
        int count = (int) Duration.between(start, start.plusDays(days)).toHours();
        return Files.writeString(
                folder.resolve(name),
                IntStream.range(0, count)
                        .mapToObj(h -> start.plusHours(h).toLocalDateTime() + "," + value.applyAsDouble(h))
                        .collect(Collectors.joining("\n", "Start," + header + "\n", "")));
    }

    /** At an elasticity of -2, the price with the best margin is twice the cost. */
    private Path study(String limits) throws IOException {
        return Files.writeString(folder.resolve("a.study.json"), """
                {"format": 1, "name": "A", "currentPrice": 0.2, "supplyCost": [0.1],
                 "classes": [{"name": "=Homes", "customers": 10, "load": [1]}],
                 "scenarios": [{"name": "S", "demand": {"type": "elasticity", "elasticity": -2}, "structure": "hourly",
                   "prices": {"min": 0.02, "max": 0.6, "step": 0.02}, "objective": "margin", "limits": [LIMITS]}]}
                """.replace("LIMITS", limits));
    }

    private static JsonValue json(Cli run) {
        assertEquals(0, run.status(), run.err());
        return Json.tree(run.out());
    }

    @ParameterizedTest
    @CsvSource({
        "2025-03-09, 23, 2025-03-09T03:00-05:00",
        "2025-11-02, 25, 2025-11-02T01:00-06:00",
        "2025-07-01, 24, 2025-07-01T02:00-05:00"
    })
    void everyHourOfTheDayGetsItsOwnBestPrice(String date, int hours, String thirdStart) throws IOException {
        Path prices = hours("prices.csv", "$/MWh", date, 1, h -> 10 * (h + 1));
        Path out = folder.resolve("tariff.csv");
        assertEquals(
                0,
                Cli.run("day-ahead", study(""), prices, "--zone", "America/Chicago", "--out", out)
                        .status());
        List<String> lines = Files.readAllLines(out);
        assertEquals(
                List.of(hours + 1, "start,wholesale,'=Homes", thirdStart + ",0.03,0.06"),
                List.of(lines.size(), lines.getFirst(), lines.get(3)));
        lines.stream()
                .skip(1)
                .map(line -> line.split(","))
                .forEach(cells -> assertEquals(2 * Double.parseDouble(cells[1]), Double.parseDouble(cells[2]), 1e-9));
        assertEquals(
                hours,
                json(Cli.run("day-ahead", VILLAGE, prices, "--scenario", "periods", "--json"))
                        .get("hours")
                        .items()
                        .size());
    }

    @Test
    void aDayLikeTheStudysOwnGetsTheStudysOwnTariff() throws IOException {
        List<JsonValue> cost = Json.read(VILLAGE).get("supplyCost").items();
        JsonValue day = json(Cli.run(
                "day-ahead",
                VILLAGE,
                hours("prices.csv", "$/kWh", "2025-07-01", 1, h -> cost.get(h).number()),
                "--scenario",
                "margin",
                "--json"));
        JsonValue solved = json(Cli.run("solve", VILLAGE, "--scenario", "margin", "--json"))
                .get("scenarios")
                .items()
                .getFirst();
        assertEquals(solved.get("objective").number(), day.get("objective").number(), 1e-6);
    }

    @Test
    void expectedLoadReplacesTheTypicalDay() throws IOException {
        Path prices = hours("prices.csv", "$/MWh", "2025-07-01", 2, h -> 100);
        Path load = hours("load.csv", "kW", "2025-07-01", 1, h -> 25);
        for (String spec : List.of(load.toString(), load + ",class==Homes")) {
            assertEquals(
                    600,
                    json(Cli.run("day-ahead", study(""), prices, "--date", "2025-07-01", "--load", spec, "--json"))
                            .get("current")
                            .get("energyKwh")
                            .number(),
                    1e-9);
        }
        assertTrue(Cli.run("day-ahead", study(""), prices, "--load", load)
                .err()
                .contains("does not cover every hour of 2025-07-02"));
    }

    @Test
    void aScheduledRunFailsLoudlyAndKeepsTheLastTariff() throws IOException {
        Path prices = hours("prices.csv", "$/MWh", "2025-07-01", 1, h -> 100);
        Path out = Files.writeString(folder.resolve("tariff.json"), "last");
        assertEquals(
                2,
                Cli.run("day-ahead", study(""), prices, "--date", "2025-07-02", "--out", out)
                        .status());
        assertEquals(
                3,
                Cli.run("day-ahead", study("{\"type\": \"revenue\", \"min\": 50}"), prices, "--out", out)
                        .status());
        Files.write(
                prices,
                Files.readAllLines(prices).stream()
                        .filter(line -> !line.contains("T02:"))
                        .toList());
        assertEquals(2, Cli.run("day-ahead", study(""), prices, "--out", out).status());
        assertEquals("last", Files.readString(out));
    }

    @Test
    void aBacktestAddsUpItsDays() throws IOException {
        // Each of 73 hours: today 10 kWh at 0.20; day-ahead 40 kWh at 0.10. Both cost 0.05.
        Path prices = hours("prices.csv", "$/MWh", "2025-11-01", 3, h -> 50);
        JsonValue test = json(Cli.run("backtest", study(""), prices, "--gap", 0, "--json"));
        assertEquals(73 * 1.5, test.get("current").get("margin").number(), 1e-9);
        assertEquals(73 * 2.0, test.get("proposed").get("margin").number(), 1e-9);
        assertEquals(40, test.get("proposed").get("peakKw").number(), 1e-9);
        assertEquals(
                73 * 0.4,
                test.get("classes").items().getFirst().get("proposedBill").number(),
                1e-9);

        Cli stuck = Cli.run("backtest", study("{\"type\": \"revenue\", \"min\": 50}"), prices, "--to", "2025-11-02");
        assertTrue(stuck.err().contains("2 days were kept on today's tariff"), stuck.err());
    }

    @Test
    void aBacktestGivesLoadWithNoDatesToItsFirstDay() throws IOException {
        Path prices = hours("prices.csv", "$/MWh", "2025-07-01", 8, h -> 50);
        Path load = Files.writeString(
                folder.resolve("load.csv"),
                IntStream.range(0, 24)
                        .mapToObj(hour -> hour + ":00,25")
                        .collect(Collectors.joining("\n", "Time,kW\n", "")));
        assertEquals(
                List.of(25.0, 10.0, 10.0, 10.0, 10.0, 10.0, 10.0, 10.0),
                json(Cli.run("backtest", study(""), prices, "--load", load, "--json")).get("daily").items().stream()
                        .map(day -> day.get("currentPeakKw").number())
                        .toList());
    }

    @ParameterizedTest
    @CsvSource({"day-ahead, Tariff for 2025-07-02", "backtest, Backtest from 2025-07-01 to 2025-07-02"})
    void bothAreAnalysesToo(String id, String title) throws IOException {
        Engine engine = Engines.builtIn();
        Study study = StudyFile.read(study(""), engine.extensions());
        Choice analysis = Choice.of(
                id,
                "prices",
                hours("prices.csv", "Spot", "2025-07-01", 2, h -> 50).toString(),
                "unit",
                "$/MWh");
        assertEquals(
                title,
                engine.analyze(analysis, study, study.scenario("S"), Optional.empty(), Progress.NONE)
                        .title());
    }
}
