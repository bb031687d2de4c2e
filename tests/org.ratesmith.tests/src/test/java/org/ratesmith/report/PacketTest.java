package org.ratesmith.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaEvaluator;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ratesmith.analysis.costs.CostReports;
import org.ratesmith.billing.study.TypicalBills;
import org.ratesmith.io.Cases;
import org.ratesmith.io.StudyFile;
import org.ratesmith.io.json.Json;
import org.ratesmith.model.Caveat;
import org.ratesmith.model.Choice;
import org.ratesmith.model.CostAccount;
import org.ratesmith.model.Costs;
import org.ratesmith.model.Progress;
import org.ratesmith.model.Settings;
import org.ratesmith.model.Study;
import org.ratesmith.model.Values;
import org.ratesmith.model.plugin.Allocator;
import org.ratesmith.model.plugin.Effort;
import org.ratesmith.model.plugin.Engine;
import org.ratesmith.model.plugin.Exporter;
import org.ratesmith.model.report.Report;
import org.ratesmith.model.report.Table;
import org.ratesmith.model.result.ScenarioResult;
import org.ratesmith.tests.Cli;
import org.ratesmith.tests.Engines;

/** The packet of a generated utility, whose proposal has charges, periods of its own and a price that balances. */
class PacketTest {
    private static final Engine ENGINE = Engines.builtIn();
    private static final int METERS = 3;
    private static final int HOURS = 8760;
    private static final LocalDateTime START = LocalDateTime.of(2025, 1, 1, 0, 0);
    private static final String STUDY = """
        {"format": 1, "name": "Generated", "currentPrice": 0.15, "fixedCharge": 5,
         "calendar": {"zone": "UTC", "year": 2025,
           "seasons": [{"name": "Summer", "months": ["June", "July", "August"]},
             {"name": "Winter", "months": ["January", "February", "March", "April", "May", "September", "October", "November", "December"]}],
           "dayTypes": [{"name": "Weekday", "days": "Mon-Fri"}, {"name": "Weekend", "days": "Sat-Sun"}]},
         "classes": [{"name": "Homes", "meters": "meters.csv"}],
         "costs": [{"name": "Billing", "amount": 500, "allocator": "customers"}, {"name": "Energy", "amount": 3000, "allocator": "energy"}],
         "scenarios": [{"name": "whole", "demand": {"type": "elasticity", "elasticity": 0}, "structure": "periods",
           "periods": [{"name": "Evening", "hours": [{"dayTypes": ["Weekday"], "hours": ["16:00-20:00"]}]}, {"name": "Rest", "hours": "rest"}],
           "prices": {"min": 0.05, "max": 0.3, "step": 0.01},
           "charges": [{"type": "fixed", "price": 12}, {"type": "tier", "above": 600, "price": 0.02},
             {"type": "demand", "period": "Evening", "price": 3.125}],
           "balance": "energy", "objective": "bill-stability",
           "limits": [{"type": "revenue", "min": 0.98, "max": 1.02}, {"type": "price-order", "periods": ["Evening", "Rest"]}]}]}
        """;

    @TempDir
    static Path folder;

    private static ScenarioResult result;
    private static List<Report> reports;

    /** The third meter sends power to the grid at noon. */
    private static double kwh(int meter, int hour) {
        LocalDateTime time = START.plusHours(hour);
        return meter == 2 && time.getHour() == 12
                ? -0.5
                : (4
                                + 3 * meter
                                + (time.getHour() == 17 + meter ? 8 : 0)
                                + (hour * 7 + meter) % 5
                                + (hour == 4625 ? 30 : 0))
                        / 10.0;
    }

    private static double load(int hour) {
        return IntStream.range(0, METERS).mapToDouble(meter -> kwh(meter, hour)).sum();
    }

    @BeforeAll
    static void solve() throws IOException {
        Files.write(
                folder.resolve("meters.csv"),
                Stream.concat(
                                Stream.of("meter,time,kWh"),
                                IntStream.range(0, METERS * HOURS)
                                        .mapToObj(i -> "m" + i / HOURS + "," + START.plusHours(i % HOURS) + ","
                                                + kwh(i / HOURS, i % HOURS)))
                        .toList());
        Study study = StudyFile.read(Files.writeString(folder.resolve("a.study.json"), STUDY), ENGINE.extensions());
        study = study.withCaveats(
                List.of(Caveat.onDemand(study.scenarios().getFirst().demand(), "The elasticity was assumed.")));
        result = ENGINE.solve(study, study.scenarios().getFirst(), Effort.USUAL, Progress.NONE);
        reports = Exports.reports(ENGINE, study, List.of(result), Progress.NONE, Assertions::fail);
    }

    private static Path export(String name) {
        Path file = folder.resolve(name);
        Exports.write(
                Exports.exporterFor(ENGINE.extensions(), file),
                new Exporter.Input(result.study(), List.of(result), reports, Settings.NONE),
                file);
        return file;
    }

    private static Table table(String title) {
        return reports.stream()
                .flatMap(report -> report.blocks().stream())
                .filter(block -> block instanceof Table table && table.title().equals(title))
                .map(Table.class::cast)
                .findFirst()
                .orElseThrow();
    }

    private static double number(Table table, int row, int column) {
        return table.rows().get(row).get(column) instanceof Table.Cell cell
                ? cell.value()
                : ((Number) table.rows().get(row).get(column)).doubleValue();
    }

    @Test
    void theExportedRecordBillsTheMetersTheResultsRevenue() {
        Cli run = Cli.run("meters", folder.resolve("meters.csv"), "--tariff", export("a.urdb.json"), "--json");
        assertEquals(0, run.status(), run.err());
        assertEquals(
                result.proposed().orElseThrow().revenue(),
                Json.tree(run.out()).get("meters").items().stream()
                        .mapToDouble(meter -> meter.get("bill").number())
                        .sum(),
                0.25);
    }

    @Test
    void thePeakAndTheYearAreThoseOfTheReadings() {
        assertEquals(load(4625), number(table("Peaks in 2025"), 1, 1), 1e-6);
        assertEquals("Sat 12 Jul 2025, 17:00", table("Peaks in 2025").text(1, 2, "$"));
        assertEquals(
                "Sat 12 Jul 2025, 17:00",
                table("The highest hours, before and after").text(0, 1, "$"));
        assertEquals(
                IntStream.range(0, 31 * 24).mapToDouble(PacketTest::load).sum(),
                number(table("Monthly use"), 0, 1),
                1e-3);
        Table heat = table("System load today, by day and hour");
        for (int hour = 0; hour < HOURS; hour++) {
            assertEquals(load(hour), number(heat, hour / 24, 1 + hour % 24), 1e-5);
        }
    }

    @Test
    void everyChargeIsListedWithItsHoursAndAllItsDecimals() {
        Table charges = ResultReports.charges(result);
        assertEquals(
                List.of(
                        "Fixed charge, , $5.00",
                        "Energy, Evening, Weekday 16:00–20:00, $0.150",
                        "Energy, Rest, Other hours, $0.150",
                        "Use above 600 kWh, All year, –",
                        "Demand, Evening, Weekday 16:00–20:00, –"),
                IntStream.range(0, charges.rows().size())
                        .mapToObj(row -> String.join(
                                ", ", charges.text(row, 1, "$"), charges.text(row, 2, "$"), charges.text(row, 4, "$")))
                        .toList());
        assertEquals("$3.125", charges.text(4, 5, "$"));
        assertEquals(
                result.proposed().orElseThrow().classes().getFirst().prices().min(),
                Double.parseDouble(charges.text(2, 5, "")),
                1e-12);
    }

    @Test
    void aTypicalBillIsThatOfTheScaledReadings() {
        Values prices = result.proposed().orElseThrow().classes().getFirst().prices();
        double[] use = new double[12];
        double[] energy = new double[12];
        double[] joint = new double[12];
        double[][] own = new double[METERS][12];
        for (int hour = 0; hour < HOURS; hour++) {
            LocalDateTime time = START.plusHours(hour);
            int month = time.getMonthValue() - 1;
            boolean evening = time.getDayOfWeek().getValue() <= 5 && time.getHour() >= 16 && time.getHour() < 20;
            use[month] += load(hour);
            energy[month] += load(hour) * (evening ? prices.get(16) : prices.get(0));
            joint[month] = Math.max(joint[month], evening ? load(hour) : 0);
            for (int meter = 0; evening && meter < METERS; meter++) {
                own[meter][month] = Math.max(own[meter][month], kwh(meter, hour));
            }
        }
        double diversity = Math.rint(100
                        * Stream.of(own).flatMapToDouble(Arrays::stream).sum()
                        / Arrays.stream(joint).sum())
                / 100;
        double bill = IntStream.range(0, 12)
                .mapToDouble(month ->
                        12 + 0.02 * 400 + 1000 / use[month] * (energy[month] + 3.125 * diversity * joint[month]))
                .average()
                .orElseThrow();
        Table typical = table("Homes: typical monthly bills");
        assertEquals("1,000 kWh", typical.text(3, 0, "$"));
        assertEquals(155, number(typical, 3, 1), 1e-3);
        assertEquals(bill, number(typical, 3, 2), 1e-3);
        assertEquals(List.of(5000.0, 20_000.0, 50_000.0, 100_000.0, 200_000.0), TypicalBills.sizes(91_000));
    }

    @Test
    void theWorkbooksFormulasGiveTheirStoredValues() throws IOException {
        List<Cell> cells = checkedFormulas(export("a.xlsx"));
        assertTrue(cells.stream()
                .map(cell -> cell.getSheet().getSheetName())
                .toList()
                .containsAll(List.of("Revenue proof", "Typical bills", "Cost of service")));
        Cell total = cells.stream()
                .filter(cell -> cell.getSheet().getSheetName().equals("Revenue proof")
                        && cell.getCellFormula().startsWith("SUM"))
                .findFirst()
                .orElseThrow();
        assertEquals(result.proposed().orElseThrow().revenue(), total.getNumericCellValue(), 0.0051);
    }

    @Test
    void theCostAllocationIsLiveWithLossesReturnAndTax() throws IOException {
        Study village = Cases.village();
        Choice energy = Choice.of("energy");
        Study study = village.withCosts(Costs.NONE
                .withReturn(0.07, 1.3)
                .withAccounts(List.of(
                        CostAccount.of(
                                "Fuel",
                                40,
                                energy.with(
                                        Allocator.LOSSES.key(),
                                        Map.of(village.classes().getFirst().name(), 1.08))),
                        CostAccount.of("Plant", 9000, Choice.of("1cp")).withTreatment(CostAccount.Treatment.RATE_BASE),
                        CostAccount.of("Fees", 3, Choice.of("customers"))
                                .withTreatment(CostAccount.Treatment.OTHER_REVENUE),
                        CostAccount.of("Wires", 9, Choice.of("average-excess")))));
        Path file = folder.resolve("costs.xlsx");
        Exports.writeReports(
                ENGINE.extensions(),
                study,
                List.of(new CostReports(ENGINE, study, Optional.empty(), Optional.empty()).whole(Progress.NONE)),
                file);
        assertTrue(checkedFormulas(file).stream()
                .anyMatch(cell -> cell.getCellFormula().contains("SUMPRODUCT")));
    }

    private static List<Cell> checkedFormulas(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file);
                XSSFWorkbook workbook = new XSSFWorkbook(in)) {
            FormulaEvaluator evaluator = workbook.getCreationHelper().createFormulaEvaluator();
            List<Cell> cells = new ArrayList<>();
            workbook.forEach(sheet -> sheet.forEach(row -> row.forEach(cells::add)));
            cells.removeIf(cell -> cell.getCellType() != CellType.FORMULA);
            cells.forEach(cell -> assertEquals(
                    cell.getNumericCellValue(),
                    evaluator.evaluate(cell).getNumberValue(),
                    1e-6,
                    cell.getCellFormula()));
            return cells;
        }
    }

    @Test
    void thePageOpensInPlainWordsAndEndsWithTheBounds() throws IOException {
        String page = Files.readString(export("a.html"));
        String cover = page.substring(page.indexOf("<section"), page.indexOf("</section>"));
        for (String said : List.of(
                "The fixed charge, now $5.00 a month, becomes $12.00 a month.",
                "There is a new charge for peak demand of $3.125 a kW.",
                "as little as possible",
                "Summer (Jun–Aug) and Winter (Sep–May): Weekday",
                "750 kWh",
                "Share who pay more",
                "the 2 limits in the appendix",
                "The largest rise",
                "caveat")) {
            assertTrue(cover.contains(said), said);
        }
        assertTrue(page.contains("The remaining difference is") && page.contains("The elasticity was assumed."));
        int appendix = page.indexOf(">Appendix<");
        assertTrue(appendix > 0 && page.indexOf("Proven bound") > appendix && page.indexOf("Slack") > appendix);
    }

    @Test
    void theTariffSheetsCanBeWrittenAlone() throws IOException {
        String page = Files.readString(export("a.sheets.html"));
        assertTrue(page.contains("Tariff sheet: Homes")
                && page.contains("$3.125")
                && page.contains("Demand is the month"));
        assertFalse(page.contains("Revenue"));
    }

    @Test
    void anAnalysisCarriesTheCaveatsOnce() throws IOException {
        Path file = folder.resolve("analysis.html");
        Exports.writeReports(
                ENGINE.extensions(),
                result.study(),
                List.of(ResultReports.withCaveats(new Report("A", List.of()), result.study())),
                file);
        assertEquals(2, Files.readString(file).split("The elasticity was assumed").length);
    }
}
