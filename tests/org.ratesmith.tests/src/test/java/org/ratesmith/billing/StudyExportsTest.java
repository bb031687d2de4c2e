package org.ratesmith.billing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Month;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ratesmith.analysis.edit.TariffEdits;
import org.ratesmith.analysis.internal.adoption.Homes;
import org.ratesmith.billing.devices.BatteryBill;
import org.ratesmith.billing.study.ProposedRate;
import org.ratesmith.io.Cases;
import org.ratesmith.io.StudyFile;
import org.ratesmith.io.meters.MeterFiles;
import org.ratesmith.io.meters.MeterSource;
import org.ratesmith.io.urdb.UrdbFile;
import org.ratesmith.model.Choice;
import org.ratesmith.model.Progress;
import org.ratesmith.model.Settings;
import org.ratesmith.model.Study;
import org.ratesmith.model.Values;
import org.ratesmith.model.billing.CurrentTariff;
import org.ratesmith.model.billing.ExportRule;
import org.ratesmith.model.billing.Money;
import org.ratesmith.model.billing.Rate;
import org.ratesmith.model.devices.Battery;
import org.ratesmith.model.plugin.Effort;
import org.ratesmith.model.result.ScenarioResult;
import org.ratesmith.tests.Cli;

/** Export rules and ratchets in a study, against the bills of the raw readings. */
class StudyExportsTest {
    private static final String SAME_USE =
            "'demand': {'type': 'elasticity', 'elasticity': 0}, 'objective': 'revenue', 'limits': [{'type': 'revenue', 'maxAmount': 1500}]";

    @TempDir
    static Path folder;

    /** In all, the class exports more than it uses. */
    private static double kwh(int home, LocalDateTime time) {
        return Homes.kwh(home, time) - (time.getHour() == 12 ? home * 8 * (7 - Math.abs(time.getMonthValue() - 7)) : 0);
    }

    private static double onReadings(Rate rate) {
        return IntStream.range(0, 3)
                .mapToDouble(home -> new BillEngine(rate)
                        .bill(Loads.of(LocalDate.of(2025, 1, 1), 365, 60, time -> kwh(home, time)), List.of())
                        .unrounded())
                .sum();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        'exportrule': 'kwh-bank', 'exportpayout': 0.02, 'coincidentratestructure': [[{'rate': 9}]], 'coincidentpeakhours': ['2025-03-14 18:00'] | ""
        'exportrule': 'carryover', 'flatdemandstructure': [[{'rate': 2}]], 'lookbackpercent': 0.9 | , 'charges': [{'type': 'export', 'price': 0.04, 'exports': 'kwh-bank', 'trueUp': 9, 'nonBypassable': 0.01}, {'type': 'demand', 'price': 3, 'ratchet': 0.9, 'floor': 2}]
        'dgrules': 'Net Metering' | , 'charges': [{'type': 'export', 'price': 0.04, 'exports': 'credit-bank', 'leftover': 'expires'}]
        """)
    void bothTariffsBillAsOnTheReadings(String today, String charges) throws IOException {
        Path meters = folder.resolve("meters.csv");
        Study study = Homes.study(
                Files.exists(meters) ? meters : Homes.meters(folder, StudyExportsTest::kwh),
                2025,
                "'currentTariff': {'energyratestructure': [[{'rate': 0.2, 'sell': 0.05}]], " + today + "}",
                SAME_USE + charges);
        ScenarioResult result = Homes.ENGINE.solve(study, study.scenario("new"), Effort.USUAL, Progress.NONE);
        assertEquals(
                onReadings(ProposedRate.today(study, 0).rate()),
                result.current().revenue(),
                0.01);
        Rate proposed = ProposedRate.of(result, 0).rate();
        assertTrue(proposed.exports().banks());
        assertEquals(
                onReadings(UrdbFile.asCurrent(proposed, warning -> {}).rate()),
                result.proposed().orElseThrow().revenue(),
                0.1);
        assertTrue(
                !proposed.exports().banksCredit() || Double.isNaN(result.bound()),
                "A bound on bills that are not linear");
    }

    /** The file names neither column, and the second has only what crossed the meter beside the generation. */
    @ParameterizedTest
    @ValueSource(strings = {"load kWh,solar kWh", "import kWh,export kWh,solar kWh"})
    void buyAllSellsAllGenerationInAStudyAndForEveryMeter(String header) throws IOException {
        Path meters = Files.writeString(
                folder.resolve("apart.csv"),
                "meter,time," + header + "\n"
                        + Homes.hours()
                                .map(time -> "A," + time
                                        + (header.startsWith("load")
                                                ? (time.getHour() == 12 ? ",1,3" : ",1,0")
                                                : time.getHour() == 12 ? ",0,2,3" : ",1,0,0")
                                        + "\n")
                                .collect(Collectors.joining()));
        String today =
                "'energyratestructure': [[{'rate': 0.1, 'sell': 0.05}], [{'rate': 0.3, 'sell': 0.05}]], 'energyweekdayschedule': NOON, 'energyweekendschedule': NOON, 'exportrule': 'buy-all'";
        Study study = Homes.study(
                meters,
                2025,
                "'currentTariff': {" + today + "}",
                SAME_USE + ", 'charges': [{'type': 'export', 'price': 0.04, 'exports': 'buy-all'}]");
        ScenarioResult result = Homes.ENGINE.solve(
                study, study.scenario("new").withTariff(Map.of("Homes", Values.of(0.15))), Effort.USUAL, Progress.NONE);
        double daily = 18 * 0.1 + 6 * 0.3 - 3 * 0.05;

        assertEquals(365 * daily, result.current().revenue(), 1e-6);
        assertEquals(
                365 * (24 * 0.15 - 3 * 0.04), result.proposed().orElseThrow().revenue(), 1e-6);
        assertEquals(
                365 * 6 * 0.2,
                Homes.cell(
                        Homes.analyze(study, Choice.of("adoption", "battery.capacity", 6, "battery.efficiency", 1)),
                        "Today's tariff",
                        1.0,
                        "Adopters save"),
                1e-6);

        Rate rate = Loads.record(today).rate();
        MeterSource source = new MeterSource(meters, Settings.NONE);
        List<Money> bills =
                MeterBills.of(source, rate, MeterFiles.reducer(), Progress.NONE).totals(rate);
        assertEquals(
                365 * (daily - 6 * 0.2),
                BatteryBill.ofMeters(rate, source, bills, new Battery(6, 6, 1), Progress.NONE, Assertions::fail)
                        .getFirst()
                        .amount(),
                0.01);
    }

    @Test
    void theTariffCommandKeepsExportTermsInTheStudy() throws IOException {
        Path saved = folder.resolve("saved.study.json");
        Path record = Files.writeString(
                folder.resolve("rate.json"),
                Loads.json(
                        "'utility': 'U', 'dgRules': 'Net Billing Hourly', 'energyratestructure': [[{'rate': 0.2}]]"));
        Cli run = Cli.run("tariff", Cases.VILLAGE, record, "--exports", "kwh-bank", "--true-up", 4, "--out", saved);
        assertEquals(0, run.status(), run.err());
        CurrentTariff kept = StudyFile.read(saved, Cases.EXTENSIONS)
                .classes()
                .getFirst()
                .currentTariff()
                .orElseThrow();
        assertEquals(
                List.of(Optional.of(ExportRule.KWH_BANK), Month.APRIL),
                List.of(kept.rate().exports().rule(), kept.rate().exports().trueUp()));
        assertTrue(kept.record().contains("utility"));
    }

    @Test
    void aClassWithNoMetersIsToldWhatIsLeftOut() {
        CurrentTariff tariff = UrdbFile.parse(
                        "rate.json",
                        Loads.json(
                                "'coincidentratestructure': [[{'rate': 1}]], 'energyratestructure': [[{'max': 200, 'unit': 'kWh/kW'}, {'rate': 0.13, 'max': 3000, 'unit': 'kWh'}, {'rate': 0.12}, {'rate': 0.1, 'unit': 'kWh/kW'}, {'rate': 0.05}]]"))
                .current(0);
        Study village = Cases.village();
        Study study = TariffEdits.withCurrentTariff(
                village, List.of(village.classes().getFirst().name()), tariff);
        String warnings = Homes.ENGINE.validate(study).toString();
        assertTrue(warnings.contains("coincident demand") && warnings.contains("above 200 kWh a kW"), warnings);
    }
}
