package org.ratesmith.report;

import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ratesmith.model.Problem;
import org.ratesmith.model.Study;
import org.ratesmith.model.report.Block;
import org.ratesmith.model.report.Chart;
import org.ratesmith.model.report.Report;
import org.ratesmith.model.report.Table;
import org.ratesmith.model.result.ClassOutcome;
import org.ratesmith.model.result.LimitCheck;
import org.ratesmith.model.result.Outcome;
import org.ratesmith.model.result.ScenarioResult;
import org.ratesmith.model.result.Status;
import org.ratesmith.report.internal.parts.ChargeTables;
import org.ratesmith.report.internal.parts.Comparison;
import org.ratesmith.report.internal.parts.DailyUseTable;
import org.ratesmith.report.internal.parts.ResultCharts;
import org.ratesmith.report.internal.parts.RevenueProof;
import org.ratesmith.report.internal.parts.SummaryTables;
import org.ratesmith.report.internal.parts.TariffTables;
import org.ratesmith.report.internal.parts.TypicalBillTables;
import org.ratesmith.report.internal.parts.YearPictures;

/** The reports on solved scenarios, and their pieces. Each works on a result with no tariff too, and then shows today. */
public final class ResultReports {
    private static final int MOST_CLASS_CHARTS = 12;
    private static final String PROPOSED = "Proposed prices";
    private static final String TODAY = "Today's prices";

    private ResultReports() {}

    public static Block.Figures headline(ScenarioResult result) {
        return headline(result.studyAsSeen(), result.current(), result.proposed());
    }

    public static Block.Figures headline(Study study, Outcome today, Optional<Outcome> proposed) {
        return SummaryTables.headline(study, today, proposed);
    }

    /** The verdict, the explanation of any conflict, and the warnings. */
    public static List<Block> notices(ScenarioResult result) {
        return Stream.concat(
                        verdict(result).stream(),
                        result.warnings().stream().map(warning -> new Block.Paragraph(warning, true)))
                .toList();
    }

    /** The verdict, and the explanation of any conflict. */
    public static List<Block> verdict(ScenarioResult result) {
        boolean failed = result.status() == Status.INFEASIBLE || result.status() == Status.UNKNOWN;
        return Stream.<Block>concat(
                        Stream.of(new Block.Paragraph(result.verdict(), failed)),
                        result.conflict().explanation().stream().map(Block.Paragraph::new))
                .toList();
    }

    /** Revenue, energy, peak and margin, today and proposed. */
    public static Table byClass(ScenarioResult result) {
        return SummaryTables.byClass(result.studyAsSeen(), result.current(), shown(result));
    }

    /** Each class's daily kWh, today and proposed, where prices that differ between hours have moved some use. */
    public static Optional<Table> dailyUse(ScenarioResult result) {
        return result.proposed()
                .filter(proposed -> proposed.energyKwh() != result.current().energyKwh()
                        && proposed.classes().stream()
                                .anyMatch(each ->
                                        each.prices().min() < each.prices().max()))
                .map(proposed -> DailyUseTable.of(result.study().timeline(), result.current(), proposed));
    }

    /** Each class's average bill, today and proposed. */
    public static Table whoPays(ScenarioResult result) {
        return SummaryTables.whoPays(result.studyAsSeen(), result.current(), shown(result));
    }

    /** The objective, its bound and the gap. */
    public static Table search(ScenarioResult result) {
        return SummaryTables.search(result);
    }

    public static Table limits(ScenarioResult result) {
        return limits(result.checks());
    }

    public static Table limits(List<LimitCheck> checks) {
        return SummaryTables.limits(checks);
    }

    /** By period where the prices allow it, and otherwise by hour. */
    public static Table tariff(ScenarioResult result) {
        return TariffTables.prices(
                result.proposed().isPresent() ? PROPOSED : TODAY,
                result.studyAsSeen(),
                shown(result).tariff());
    }

    /** Every charge of every class, today and proposed. */
    public static Table charges(ScenarioResult result) {
        return ChargeTables.todayAndProposed(result);
    }

    /** The fewest tables that hold the whole tariff: its prices for a kWh, its charges, or both. */
    public static List<Table> tariffTables(ScenarioResult result) {
        boolean chargesSayAll = ChargeTables.areWhole(result)
                && TariffTables.areFew(result.studyAsSeen(), shown(result).tariff());
        return chargesSayAll
                ? List.of(charges(result))
                : ChargeTables.goBeyondEnergy(result)
                        ? List.of(tariff(result), charges(result))
                        : List.of(tariff(result));
    }

    /** The classes' peaks and the system's, with their dates and hours. */
    public static Table peaks(ScenarioResult result) {
        return SummaryTables.peaks(result.studyAsSeen(), result.current(), shown(result));
    }

    /** An hour as every report writes it. */
    public static String hour(ZonedDateTime start) {
        return SummaryTables.hour(start);
    }

    /** How near the revenue came to its requirement, when a price balances it. */
    public static Optional<Block.Paragraph> balance(ScenarioResult result) {
        return result.balance()
                .map(balance -> SummaryTables.balance(balance, result.study().currency()));
    }

    /** A class's monthly bill at five sizes, and what that assumes. Nothing without a tariff. It bills ten years of months. */
    public static List<Block> typicalBills(ScenarioResult result, int customerClass) {
        if (result.proposed().isEmpty()) {
            return List.of();
        }
        TypicalBillTables bills = new TypicalBillTables(result, customerClass);
        return List.of(bills.overTheYear(), new Block.Paragraph(bills.assumptions()));
    }

    /** The load-duration curve, the highest hours and monthly use. Nothing on typical days. */
    public static List<Block> year(ScenarioResult result) {
        return YearPictures.of(result).map(YearPictures::curvesAndMonths).orElse(List.of());
    }

    /** The load and its change by day and hour. Nothing on typical days. */
    public static List<Block> heatMaps(ScenarioResult result) {
        return YearPictures.of(result).map(YearPictures::heatMaps).orElse(List.of());
    }

    public static Chart priceChart(ScenarioResult result) {
        return ResultCharts.prices(result.studyAsSeen(), result.current(), result.proposed());
    }

    public static Chart systemLoadChart(ScenarioResult result) {
        return ResultCharts.load(
                "System load" + onTypicalDays(result),
                result.studyAsSeen(),
                result.current().load(),
                result.proposed().map(Outcome::load),
                0);
    }

    public static Chart classLoadChart(ScenarioResult result, int customerClass) {
        ClassOutcome today = result.current().classes().get(customerClass);
        return ResultCharts.load(
                today.name() + " load" + onTypicalDays(result),
                result.studyAsSeen(),
                today.load(),
                result.proposed()
                        .map(outcome -> outcome.classes().get(customerClass).load()),
                customerClass);
    }

    public static Report summary(ScenarioResult result) {
        Study study = result.studyAsSeen();
        List<Block> blocks = new ArrayList<>(List.of(headline(result)));
        blocks.addAll(notices(result));
        balance(result).ifPresent(blocks::add);
        result.proposed().ifPresent(proposed -> {
            if (ChargeTables.goBeyondEnergy(result)) {
                blocks.addAll(List.of(charges(result), ChargeTables.revenueByKind(study, result.current(), proposed)));
            } else {
                TariffTables.byPeriod(PROPOSED, study, proposed.tariff()).ifPresent(blocks::add);
            }
            blocks.addAll(List.of(byClass(result), peaks(result)));
            if (study.classes().size() > 1) {
                blocks.add(ResultCharts.billChange(study, result.current(), proposed));
            }
            blocks.add(whoPays(result));
        });
        return new Report("Summary", blocks);
    }

    /** The objective with its bound and gap, and each limit's slack. */
    public static Report searchAndLimits(ScenarioResult result) {
        List<Block> blocks = new ArrayList<>(verdict(result));
        result.proposed().ifPresent(proposed -> blocks.add(search(result)));
        if (!result.checks().isEmpty()) {
            blocks.add(limits(result));
        }
        return new Report("Bounds and limits", blocks).placed(Report.Placement.APPENDIX);
    }

    public static Report prices(ScenarioResult result) {
        Study study = result.studyAsSeen();
        List<Block> blocks = new ArrayList<>(List.of(priceChart(result)));
        result.proposed().ifPresent(proposed -> blocks.add(TariffTables.byHour(PROPOSED, study, proposed.tariff())));
        if (result.study().classes().stream()
                .anyMatch(each -> each.currentTariff().isPresent())) {
            blocks.add(
                    new Block.Paragraph(
                            "Where today's tariff has tiers or periods of its own, today's price in an hour is the mean price of the customers' last kWh."));
        }
        blocks.add(TariffTables.prices(TODAY, study, result.current().tariff()));
        return new Report("Prices", blocks);
    }

    public static Report consumption(ScenarioResult result) {
        List<Block> blocks = new ArrayList<>(List.of(systemLoadChart(result)));
        IntStream.range(0, result.current().classes().size())
                .limit(result.current().classes().size() == 1 ? 0 : MOST_CLASS_CHARTS)
                .forEach(c -> blocks.add(classLoadChart(result, c)));
        dailyUse(result).ifPresent(blocks::add);
        blocks.add(TariffTables.consumption(result.studyAsSeen(), result.current(), shown(result)));
        return new Report("Consumption", blocks);
    }

    public static Report revenueProof(ScenarioResult result) {
        List<Block> blocks = new ArrayList<>(
                List.of(
                        new Block.Paragraph(
                                "Each line is its quantity times its price, rounded to the cent. The lines add up to the revenue in the summary.")));
        result.proposed()
                .ifPresent(proposed -> blocks.add(RevenueProof.of("Proposed revenue", result.studyAsSeen(), proposed)));
        balance(result).ifPresent(blocks::add);
        blocks.add(RevenueProof.of("Revenue today", result.studyAsSeen(), result.current()));
        return new Report("Revenue proof", blocks);
    }

    /** A report that ends with each of the study's caveats that it does not state already. */
    public static Report withCaveats(Report report, Study study) {
        List<Block> blocks = new ArrayList<>(report.blocks());
        study.openCaveats().stream()
                .filter(caveat -> report.blocks().stream()
                        .noneMatch(block -> block instanceof Block.Paragraph said
                                && said.text().contains(caveat.message())))
                .map(Problem::describe)
                .distinct()
                .forEach(text -> blocks.add(new Block.Paragraph(text, true)));
        return new Report(report.title(), blocks, report.proposals(), report.placement());
    }

    /** One scenario or more, side by side. */
    public static Report comparison(List<ScenarioResult> results) {
        return new Comparison(results, true).report("Comparison");
    }

    /** A row of totals for today and for each scenario. */
    public static Table totals(List<ScenarioResult> results) {
        return new Comparison(results, true).totals();
    }

    /** Said where the figures beside the chart are the real year's, which peak higher. */
    private static String onTypicalDays(ScenarioResult result) {
        return result.current().year().isPresent() ? " on typical days" : "";
    }

    private static Outcome shown(ScenarioResult result) {
        return result.proposed().orElse(result.current());
    }
}
