package org.ratesmith.io.interval;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.Month;
import java.time.ZoneId;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ratesmith.model.InputException;
import org.ratesmith.model.Settings;
import org.ratesmith.model.devices.ChargingSession;
import org.ratesmith.model.series.SeriesOptions;
import org.ratesmith.model.series.SeriesQuestion;

class SessionFileTest {
    @TempDir
    Path folder;

    private SessionFile read(String text, Object... options) throws IOException {
        return SessionFile.read(
                Files.writeString(folder.resolve("s.csv"), text.replace('~', '\n')),
                ZoneId.of("Europe/Oslo"),
                new SeriesOptions(Settings.of(options)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "start,end,kWh~2024-03-20 18:00,2024-03-21 06:00,7.5",
                "Start Date,Start Time,End Date,End Time,Energy (Wh)~3/20/2024,6:00 PM,3/21/2024,6:00 AM,7500",
                "connectionTime,disconnectTime,kWhDelivered~2024-03-20T17:00:00Z,2024-03-21T05:00:00Z,7.5",
                "start,end,kWh~45371.75,45372.25,7.5"
            })
    void oneSessionIsReadHoweverItIsWritten(String text) throws IOException {
        LocalDateTime start = LocalDateTime.of(2024, 3, 20, 18, 0);
        assertEquals(
                List.of(List.of(new ChargingSession(start, start.plusHours(12), 7.5))),
                read(text).byCar());
    }

    @Test
    void unclearDatesAreAskedAbout() throws IOException {
        String text = "start,end,kWh~03/04/2024 18:00,03/04/2024 20:00,5~05/06/2024 18:00,05/06/2024 20:00,5";
        assertThrows(SeriesQuestion.class, () -> read(text));
        assertEquals(
                Month.APRIL,
                read(text, "dates", "day-first")
                        .byCar()
                        .getFirst()
                        .getFirst()
                        .start()
                        .getMonth());
        assertTrue(assertThrows(InputException.class, () -> read("start,end,kWh~"))
                .getMessage()
                .contains("no sessions"));
    }
}
