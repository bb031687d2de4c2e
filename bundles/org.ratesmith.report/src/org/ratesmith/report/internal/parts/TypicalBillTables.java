package org.ratesmith.report.internal.parts;

import java.time.Month;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ratesmith.analysis.tables.TableBuilder;
import org.ratesmith.billing.study.TypicalBills;
import org.ratesmith.model.Study;
import org.ratesmith.model.Unit;
import org.ratesmith.model.billing.Bill;
import org.ratesmith.model.report.Block;
import org.ratesmith.model.report.Formula;
import org.ratesmith.model.report.Table;
import org.ratesmith.model.result.ClassOutcome;
import org.ratesmith.model.result.ScenarioResult;
import org.ratesmith.model.result.YearShape;
import org.ratesmith.model.time.Season;
import org.ratesmith.model.time.TariffCalendar;

/** One class's monthly bill at a few sizes, today against proposed, with the lines that make up each bill. */
public final class TypicalBillTables {
    private record Line(String label, String unit) {}

    private static final List<String> SIDES = List.of("Today", "Proposed");
    private static final int PRICE_COLUMN = 3;

    private final Study study;
    private final String name;
    private final boolean realYear;
    private final List<Double> sizes;
    private final List<TypicalBills> billers;

    /** For today and for the proposal, a year's bills at each size. */
    private final List<List<Bill>> bills;

    /** The result must have a tariff. */
    public TypicalBillTables(ScenarioResult result, int customerClass) {
        study = result.studyAsSeen();
        ClassOutcome today = result.current().classes().get(customerClass);
        name = today.name();
        realYear = today.year().filter(YearShape::isMeasured).isPresent();
        sizes = TypicalBills.sizes(
                today.energyKwh() / today.customers() / study.timeline().months());
        billers = List.of(
                new TypicalBills(study, ChargeTables.today(result, customerClass), today, today),
                new TypicalBills(
                        study,
                        ChargeTables.proposed(result, customerClass),
                        today,
                        result.proposed().orElseThrow().classes().get(customerClass)));
        bills = billers.stream()
                .map(biller -> sizes.stream().map(biller::at).toList())
                .toList();
    }

    /** The mean of the year's twelve bills. That can hide a steep rise in one season, so each season's change stands beside it. */
    public Table overTheYear() {
        return table(name + ": typical monthly bills", List.of(Month.values()), unlikeSeasons());
    }

    /** All seasons when the bills of any differ from the year's, and otherwise none. */
    private List<Season> unlikeSeasons() {
        List<Season> seasons = study.calendar().map(TariffCalendar::seasons).orElse(List.of());
        return seasons.stream().anyMatch(season -> differsFromYear(season.months())) ? seasons : List.of();
    }

    /** The year, each season whose bills differ from it, and then the lines that a workbook's formulas add up. */
    public List<Block> withWorkings() {
        Map<String, List<Month>> spans = new LinkedHashMap<>();
        spans.put("", List.of(Month.values()));
        unlikeSeasons().forEach(season -> spans.put(", " + Words.season(season), season.months()));
        List<Block> blocks = new ArrayList<>(List.of(new Block.Paragraph(assumptions())));
        spans.forEach((span, months) -> {
            Table lines = lines(name + ": the quantities on those bills" + span, months);
            blocks.add(traced(table(name + ": typical monthly bills" + span, months, List.of()), lines));
            blocks.add(lines);
        });
        return blocks;
    }

    private boolean differsFromYear(List<Month> months) {
        return bills.stream()
                .flatMap(List::stream)
                .anyMatch(bill -> Math.abs(mean(bill, months) / mean(bill, List.of(Month.values())) - 1) > 0.02);
    }

    public String assumptions() {
        boolean demand = bills.stream()
                .flatMap(List::stream)
                .anyMatch(bill -> bill.total(Bill.Kind.DEMAND).cents() != 0);
        List<String> factors = billers.stream()
                .map(biller -> Words.number(biller.diversity()))
                .distinct()
                .toList();
        return "The typical bills of " + name
                + " are monthly averages, before taxes and discounts. They take the same kWh in every month, used at the hours when the class uses them today"
                + (realYear ? "" : " on typical days") + ", with no exports and no response to the new prices."
                + (!demand
                        ? ""
                        : factors.equals(List.of("1"))
                                ? " Demand is the highest hour of that use. One customer's own is usually higher."
                                : " Since customers peak at different times, demand is the highest hour of that use times "
                                        + (factors.size() == 1
                                                ? factors.getFirst()
                                                : factors.getFirst() + " today and " + factors.getLast()
                                                        + " as proposed")
                                        + ".");
    }

    private Table table(String title, List<Month> months, List<Season> seasons) {
        TableBuilder table = new TableBuilder(title, "Use in a month")
                .columns(Unit.MONEY, "Today", "Proposed", "Difference")
                .columns(Unit.CHANGE, "Change")
                .columns(
                        Unit.CHANGE,
                        seasons.stream()
                                .map(season -> "Change in " + season.name())
                                .toList());
        for (int size = 0; size < sizes.size(); size++) {
            Bill before = bills.getFirst().get(size);
            Bill after = bills.getLast().get(size);
            double today = mean(before, months);
            double proposed = mean(after, months);
            table.row(
                    Words.number(sizes.get(size)) + " kWh",
                    today,
                    proposed,
                    proposed - today,
                    TableBuilder.change(today, proposed),
                    seasons.stream()
                            .map(season ->
                                    TableBuilder.change(mean(before, season.months()), mean(after, season.months())))
                            .toList());
        }
        return table.build()
                .withFormulas(3, row -> Formula.cell(row, 2).minus(Formula.cell(row, 1)))
                .withFormulas(
                        4, row -> Formula.cell(row, 3).over(Formula.cell(row, 1).size()));
    }

    private static Table traced(Table table, Table lines) {
        Table traced = table;
        List<Object> sides = lines.rows().stream().map(List::getFirst).toList();
        for (int side = 0; side < SIDES.size(); side++) {
            int first = sides.indexOf(SIDES.get(side));
            int last = sides.lastIndexOf(SIDES.get(side));
            traced = first < 0
                    ? traced
                    : traced.withFormulas(
                            1 + side,
                            size -> Formula.sumOfProducts(
                                    Formula.cells(first, PRICE_COLUMN, last, PRICE_COLUMN)
                                            .in(lines.title()),
                                    Formula.cells(first, PRICE_COLUMN + 1 + size, last, PRICE_COLUMN + 1 + size)
                                            .in(lines.title())));
        }
        return traced;
    }

    /** A line whose price varies, such as the top-up to a minimum, is listed as an amount at a price of one. */
    private Table lines(String title, List<Month> months) {
        TableBuilder table = new TableBuilder(title, "Tariff", "Charge", "Unit")
                .columns(Unit.NUMBER, "Price")
                .columns(
                        Unit.NUMBER,
                        sizes.stream()
                                .map(size -> "At " + Words.number(size) + " kWh")
                                .toList());
        for (int side = 0; side < SIDES.size(); side++) {
            List<Bill> bySize = bills.get(side);
            Map<Line, Set<Double>> prices = bySize.stream()
                    .flatMap(bill -> lines(bill, months))
                    .sorted(Comparator.comparing(Bill.Line::kind).thenComparing(Bill.Line::label))
                    .collect(Collectors.groupingBy(
                            line -> new Line(line.label(), line.unit()),
                            LinkedHashMap::new,
                            Collectors.mapping(Bill.Line::rate, Collectors.toSet())));
            for (Map.Entry<Line, Set<Double>> entry : prices.entrySet()) {
                Line key = entry.getKey();
                boolean onePrice = entry.getValue().size() == 1;
                table.row(
                        SIDES.get(side),
                        key.label(),
                        onePrice ? key.unit() : "amount",
                        new Table.Cell(
                                onePrice ? entry.getValue().iterator().next() : 1,
                                onePrice && key.unit().equals("kWh") ? Unit.PRICE : Unit.MONEY,
                                true),
                        bySize.stream()
                                .map(bill -> lines(bill, months)
                                                .filter(line -> key.equals(new Line(line.label(), line.unit())))
                                                .mapToDouble(line -> line.quantity() * (onePrice ? 1 : line.rate()))
                                                .sum()
                                        / months.size())
                                .toList());
            }
        }
        return table.build();
    }

    private static double mean(Bill bill, List<Month> months) {
        return within(bill, months).unrounded() / months.size();
    }

    private static Stream<Bill.Line> lines(Bill bill, List<Month> months) {
        return within(bill, months).months().stream().flatMap(month -> month.lines().stream());
    }

    private static Bill within(Bill bill, List<Month> months) {
        return new Bill(
                bill.months().stream()
                        .filter(month -> months.contains(month.month().getMonth()))
                        .toList(),
                List.of());
    }
}
