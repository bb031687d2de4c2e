package org.ratesmith.io.meters;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ratesmith.model.InputException;
import org.ratesmith.model.Progress;
import org.ratesmith.model.Settings;
import org.ratesmith.model.Values;
import org.ratesmith.tests.Folders;

/** The ways in which meter files lay out their readings and series. */
class MeterLayoutsTest {
    @TempDir
    Path folder;

    private MeterReduction reduce(Path file, Object... options) {
        return MeterFiles.reducer(folder.resolve("cache"))
                .reduce(new MeterSource(file, Settings.of(options)), MeterContract.WHOLE, Progress.NONE);
    }

    private MeterReduction reduce(String text, Object... options) throws IOException {
        return reduce(Files.writeString(folder.resolve("m.csv"), text), options);
    }

    /** In a table, a slash ends a line, and T0 and T1 are two hours. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            meter,time,load kWh,solar kWh/A,T0,1,3/A,T1,4,1                      |                        | 1   | 2 | was subtracted
            meter,time,load kWh,solar kWh/A,T0,1,3/A,T1,4,1                      | generationColumn=none  | 5   | 0 | not used: solar kWh
            meter,time,kWh,load,solar/A,T0,1,4,3/A,T1,4,5,1                      |                        | 5   | 0 | not subtracted
            meter,time,kWh,solar/A,T0,1,yes/A,T1,4,yes                           |                        | 5   | 0 |
            meter,time,kWh,solar kW/A,T0,1,6.5/A,T1,4,6.5                        |                        | 5   | 0 | not used: solar kW
            meter,time,import kWh,export kWh,pv kWh/A,T0,1,3,9/A,T1,4,0,1        |                        | 2   | 3 | not subtracted
            meter,time,net kWh,import kWh,export kWh/A,T0,-2,1,3/A,T1,4,4,0      |                        | 2   | 3 | not used: net kWh
            meter,time,net kWh,export kWh/A,T0,-2,2/A,T1,4,0                     |                        | 2   | 2 | not used: export kWh
            meter,time,import T1 Wh,import T2 Wh,export Wh/A,T0,500,0,-250/A,T1,0,1000,0 |                | 1.25 | 0.25 |
            meter,time,day kWh,night kWh/A,T0,,3/A,T1,4,                         | useColumn=day kWh,night kWh | 7 | 0 |
            meter,time,kWh,Ausfuhr/A,T0,1,3/A,T1,4,1                             | exportColumn=Ausfuhr   | 1   | 4 |
            Zähler;Zeitpunkt;Bezug (kWh);Einspeisung (kWh)/A;T0;1.000,5;0,5/A;T1;2;0 |                    | 1002 | 0.5 |
            meter,time,direction,kWh/A,T0,import,1/A,T0,export,3/A,T1,import,4/A,T1,export,0 |            | 2   | 3 |
            nmi,time,suffix,kWh/A,T0,E1,1/A,T0,E2,2/A,T0,B1,1/A,T0,Q1,9/A,T1,E1,4 |                       | 6   | 1 | not used: Q1
            meter,time,channel,kWh/A,T0,1,5/A,T0,2,3/A,T1,1,4                    | exportColumn=2         | 6   | 3 |
            time,A import kWh,A export kWh/T0,1,3/T1,4,0                         |                        | 2   | 3 | Each column
            time,A import,A export,A solar,Total_kWh/T0,1,3,9,1/T1,4,0,1,4         | layout=meter-columns   | 2   | 3 | not subtracted
            time,A kWh,A kW,temperature/T0,1,1,20/T1,4,4,21                      |                        | 5   | 0 | not used: kw
            meter,time,kWh,net metering/A,T0,1,1/A,T1,4,1                        |                        | 5   | 0 |
            meter,time,usage,net metering/A,T0,1,1/A,T1,4,1                      | unit=kWh               | 5   | 0 |
            meter,read time,revision time,kWh/A,T0,T1,1 kWh/A,T1,T1,4 kWh        |                        | 5   | 0 | not used: revision time
            meter,date,hour,value,unit/A,2025-01-06,0,500,Wh/A,2025-01-06,1,1500,Wh |                     | 2   | 0 |
            meter,time,kWh/A,T0,1/A,T1,4/A,Total,5/Total,,5/,,5                  |                        | 5   | 0 | totals: 3 figures
            meter,time,kWh/A,T0,1/meter,time,kWh/A,T1,4                          |                        | 5   | 0 |
            """)
    void everySeriesIsUsedOrNamed(String table, String option, double net, double exported, String note)
            throws IOException {
        MeterReduction reduction = reduce(
                table.replace('/', '\n').replaceAll("(?<=[,;\n])T([01])(?=[,;])", "2025-01-06 0$1:00") + "\n",
                option == null ? new Object[0] : (Object[]) option.split("="));

        assertEquals(
                List.of("A"),
                reduction.meters().stream()
                        .filter(Meter::isClean)
                        .map(Meter::id)
                        .toList());
        assertEquals(net, reduction.sums().getFirst().totalKwh(), 1e-12);
        assertEquals(exported, reduction.sums().getFirst().totalExportedKwh(), 1e-12);
        assertTrue(
                note == null
                        ? reduction.notes().isEmpty()
                        : reduction.notes().toString().contains(note),
                reduction.notes().toString());
    }

    private static String cells(int count, IntFunction<Object> cell) {
        return IntStream.range(0, count).mapToObj(i -> "," + cell.apply(i)).collect(Collectors.joining());
    }

    @ParameterizedTest
    @ValueSource(strings = {"starts", "ends", "numbers", "ranges"})
    void aRowMayHoldAWholeDay(String labels) throws IOException {
        IntFunction<Object> clock = i -> LocalTime.MIDNIGHT.plusMinutes(30L * i);
        MeterReduction reduction = reduce("meter,date"
                + cells(48, i -> switch (labels) {
                    case "starts" -> clock.apply(i);
                    case "ends" -> clock.apply(i + 1);
                    case "numbers" -> "kwh_" + (i + 1);
                    default -> clock.apply(i) + "-" + clock.apply(i + 1);
                })
                + ",Total\nA,2025-01-06" + cells(48, i -> i) + ",1128\nA,2025-01-07" + cells(48, i -> 1) + ",48\n");

        assertEquals(96, reduction.meters().getFirst().readings());
        assertEquals(46 + 47 + 2, reduction.sums().getFirst().kwh()[23]);
        assertEquals(LocalDate.of(2025, 1, 7), reduction.lastDay());
    }

    @Test
    void numberedHoursCountThroughTheClockChanges() throws IOException {
        String text = "meter,date" + cells(25, i -> "HE" + (i + 1)) + "\nA,2025-03-09" + cells(23, i -> i)
                + ",,\nA,2025-11-02" + cells(25, i -> 100 * i) + "\n";
        double[] kwh = reduce(text, "zone", "America/Chicago").sums().getFirst().kwh();

        assertArrayEquals(new double[] {0, 1 + 100 + 200, 300, 2 + 400}, Arrays.copyOf(kwh, 4));
        assertEquals(22 + 2400, kwh[23]);
        assertTrue(assertThrows(InputException.class, () -> reduce(text))
                .getMessage()
                .contains("25th hour"));
    }

    @Test
    void aRunningRegisterIsDifferenced() throws IOException {
        LocalDateTime start = LocalDateTime.of(2025, 1, 6, 0, 0);
        String text = "meter,time,kWh\n" + MeterSamples.rows("A", start, 25, 60, (i, time) -> i == 7 ? 0 : 5000 + 2 * i)
                + MeterSamples.rows("B", start, 25, 60, (i, time) -> (9980 + i) % 10_000)
                + MeterSamples.rows("C", start, 25, 60, (i, time) -> i % 2);
        MeterReduction read = reduce(text);

        assertEquals(
                List.of(48.0, 23.0, 12.0),
                read.sums().stream().map(MeterReduction.Sums::totalKwh).toList());
        assertEquals(2, Values.of(read.sums().getFirst().peakKw()).max());
        assertTrue(read.notes().toString().contains("running registers, whose rises were taken: 2 meters"));
        assertTrue(reduce(text, "unit", "kWh").sums().getFirst().totalKwh() > 100_000);
    }

    @Test
    void aRegisterKeepsBothPassesOfTheRepeatedHour() throws IOException {
        ZonedDateTime start = LocalDate.of(2025, 11, 2).atStartOfDay(ZoneId.of("America/Chicago"));
        MeterReduction read = reduce(
                "meter,time,import kWh,export kWh\n"
                        + IntStream.rangeClosed(0, 96)
                                .mapToObj(i -> "A," + start.plusMinutes(15L * i).toLocalDateTime() + "," + (5000 + i)
                                        + ",70\n")
                                .collect(Collectors.joining()),
                "zone",
                "America/Chicago");

        assertEquals(96, read.sums().getFirst().totalKwh());
        assertEquals(4, Values.of(read.sums().getFirst().peakKw()).max());
    }

    @Test
    void aColumnThatNumbersTheRowsNamesNoMeters() {
        String text = "id,time,kWh\n"
                + IntStream.range(0, 2000)
                        .mapToObj(row ->
                                row + "," + LocalDateTime.of(2025, 1, 6, 0, 0).plusHours(row) + ",1\n")
                        .collect(Collectors.joining());

        assertTrue(assertThrows(InputException.class, () -> reduce(text))
                .getMessage()
                .contains("only number the rows"));
    }

    @Test
    void theFilesOfAFolderMustAgree() throws IOException {
        Path all = Files.createDirectory(folder.resolve("all"));
        assertTrue(assertThrows(InputException.class, () -> reduce(all))
                .getMessage()
                .contains("no Parquet or CSV"));
        Files.writeString(all.resolve("a.csv"), "meter,time,kWh\nA,2025-01-06 00:00,1\n");
        assertEquals(1, reduce(all).meters().size());
        Files.writeString(all.resolve("b.csv"), "meter,time,Wh\nB,2025-01-06 00:00,1\n");
        assertTrue(assertThrows(InputException.class, () -> reduce(all))
                .getMessage()
                .contains("b.csv has the columns"));
        Files.writeString(all.resolve("b.csv"), "meter,time,kWh\nB,2025-01-06 00:00,1,5\n");
        String message = assertThrows(InputException.class, () -> reduce(all)).getMessage();
        assertTrue(message.startsWith("all: b.csv: Line 2"), message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"net kWh", "load"})
    void readsTheSolarHomes(String use) {
        MeterReduction reduction = reduce(Folders.realData("solar/fontana-solar-homes.parquet"), "useColumn", use);

        double exported = reduction.sums().stream()
                .mapToDouble(MeterReduction.Sums::totalExportedKwh)
                .sum();
        assertEquals(45_902.459, exported, 1e-3);
        assertEquals(112_121.162, reduction.hourlyLoad("").total() + exported, 1e-3);
        assertEquals(
                103_425.402,
                reduction.meters().stream().mapToDouble(Meter::generatedKwh).sum(),
                1e-3);
    }
}
