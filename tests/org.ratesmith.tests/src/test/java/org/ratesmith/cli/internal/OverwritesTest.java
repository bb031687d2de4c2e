package org.ratesmith.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ratesmith.io.Cases;
import org.ratesmith.tests.Cli;

class OverwritesTest {
    @TempDir
    Path folder;

    @BeforeEach
    void copyTheVillage() throws IOException {
        try (Stream<Path> files = Files.list(Cases.VILLAGE.getParent())) {
            for (Path file : files.toList()) {
                Files.copy(file, folder.resolve(file.getFileName()));
            }
        }
        Files.writeString(folder.resolve("data.csv"), "readings");
        Files.writeString(folder.resolve("rate.json"), "{}");
        Files.createSymbolicLink(folder.resolve("link.csv"), folder.resolve("data.csv"));
    }

    private Cli run(String line) {
        return Cli.run(Stream.of(line.split(" "))
                .map(word -> word.contains(".") ? folder.resolve(word) : word)
                .toArray());
    }

    @ParameterizedTest
    @CsvSource({
        "meters data.csv --out data.csv, that this command reads",
        "meters data.csv --out link.csv, that this command reads",
        "bill rate.json data.csv --out rate.json, that this command reads",
        "bill village.study.json data.csv --out homes.csv, holds data of the study",
        "day-ahead village.study.json data.csv --out data.csv, that this command reads",
        "day-ahead village.study.json data.csv --out village.study.json, the study itself",
        "backtest village.study.json data.csv --out data.csv, that this command reads",
        "tariff village.study.json rate.json --out rate.json, that this command reads",
        "population village.study.json --out homes.csv, holds data of the study",
        "solve village.study.json --out deviations.csv, holds data of the study",
        "fit village.study.json --out mill.csv, holds data of the study",
        "analyze village.study.json suggest-periods --save shops.csv, holds data of the study"
    })
    void noCommandWritesOverItsInput(String line, String reason) throws IOException {
        Path output = folder.resolve(line.substring(line.lastIndexOf(' ') + 1));
        String before = Files.readString(output);
        Cli run = run(line);
        assertEquals(2, run.status());
        assertTrue(run.err().contains(reason), run.err());
        assertEquals(before, Files.readString(output));
    }

    @Test
    void aSavedPopulationCanBeDrawnAnew() throws IOException {
        String before = Files.readString(folder.resolve("deviations.csv"));
        assertEquals(
                0,
                run("population village.study.json --seed 7 --out deviations.csv")
                        .status());
        assertNotEquals(before, Files.readString(folder.resolve("deviations.csv")));
    }

    @Test
    void anOldReportIsReplaced() throws IOException {
        assertEquals(0, run("fit village.study.json --out data.csv").status());
        assertNotEquals("readings", Files.readString(folder.resolve("data.csv")));
    }
}
