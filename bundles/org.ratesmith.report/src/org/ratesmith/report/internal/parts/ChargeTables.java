package org.ratesmith.report.internal.parts;

import java.time.Month;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ratesmith.analysis.tables.TableBuilder;
import org.ratesmith.billing.study.ProposedRate;
import org.ratesmith.model.Study;
import org.ratesmith.model.Tariff;
import org.ratesmith.model.Unit;
import org.ratesmith.model.billing.Bill.Kind;
import org.ratesmith.model.billing.Charge;
import org.ratesmith.model.billing.Rate;
import org.ratesmith.model.billing.Tier;
import org.ratesmith.model.report.Table;
import org.ratesmith.model.result.Billing;
import org.ratesmith.model.result.ClassOutcome;
import org.ratesmith.model.result.Outcome;
import org.ratesmith.model.result.ScenarioResult;
import org.ratesmith.model.time.DayKind;
import org.ratesmith.model.time.PriceCells;
import org.ratesmith.model.time.Timeline;
import org.ratesmith.model.time.TypicalDay;

/** Whole tariffs side by side, charge by charge. */
public final class ChargeTables {

    private ChargeTables() {}

    static Rate today(ScenarioResult result, int customerClass) {
        return ProposedRate.today(result.study(), customerClass).rate();
    }

    /** A bill merges the seasons that have one price. Here each keeps its row, so that the classes' rows line up. */
    static Rate proposed(ScenarioResult result, int customerClass) {
        Rate rate = ProposedRate.of(result, customerClass).rate();
        Study study = result.studyAsSeen();
        Tariff tariff = result.proposed().orElseThrow().tariff();
        return rate.energy()
                .filter(energy -> study.classes().size() > 1
                        && !tariff.forClass(customerClass).asToday())
                .flatMap(energy ->
                        TariffTables.fewCells(study, tariff).flatMap(cells -> byCell(rate, energy, study, cells)))
                .map(energy -> rate.toBuilder().energy(energy).build())
                .orElse(rate);
    }

    /** Empty when some kind of day has no typical one. */
    private static Optional<Charge> byCell(Rate rate, Charge energy, Study study, PriceCells cells) {
        Timeline timeline = study.timeline();
        Map<List<Object>, Integer> cellOf = IntStream.range(0, timeline.slots())
                .boxed()
                .collect(Collectors.toMap(
                        slot -> List.of(timeline.kindOf(slot), timeline.hourOf(slot)),
                        cells::cellOf,
                        (first, same) -> first));
        SortedMap<Integer, List<Tier>> tiers = new TreeMap<>();
        List<List<Integer>> schedules = new ArrayList<>();
        for (int type = 0; type < rate.dayTypes(); type++) {
            schedules.add(new ArrayList<>());
            for (Month month : Month.values()) {
                for (int hour : TypicalDay.WHOLE_DAY) {
                    int cell = cellOf.getOrDefault(List.of(kindOf(study, rate, month, type), hour), -1);
                    List<Tier> own = energy.periods()
                            .get(energy.periodOf(month, type, hour))
                            .tiers();
                    if (cell < 0 || !tiers.computeIfAbsent(cell, unused -> own).equals(own)) {
                        return Optional.empty();
                    }
                    schedules.getLast().add(cell);
                }
            }
        }
        return Optional.of(tiers)
                .filter(found -> found.size() == cells.count())
                .map(found -> new Charge(
                        found.entrySet().stream()
                                .map(cell -> new Charge.RatePeriod(cells.names().get(cell.getKey()), cell.getValue()))
                                .toList(),
                        schedules,
                        false));
    }

    /** A rate that keeps terms of today's may split the study's day types, and set its holidays apart. */
    private static DayKind kindOf(Study study, Rate rate, Month month, int type) {
        DayKind own = rate.kindOf(month, type);
        return rate.calendar().stream()
                .flatMap(calendar -> calendar.dayTypes().stream())
                .filter(part -> part.name().equals(own.dayType()))
                .flatMap(part -> study.calendar().stream()
                        .flatMap(calendar -> calendar.dayTypes().stream())
                        .filter(whole -> part.days().isEmpty()
                                ? whole.holidays()
                                : whole.days().containsAll(part.days())))
                .findFirst()
                .map(whole -> new DayKind(own.season(), whole.name()))
                .orElse(own);
    }

    /** Today's rate, then the proposed one if there is one. */
    static List<Rate> rates(ScenarioResult result, int customerClass) {
        return result.proposed().isPresent()
                ? List.of(today(result, customerClass), proposed(result, customerClass))
                : List.of(today(result, customerClass));
    }

    /** Whether any class has more than a price for each hour and a fixed charge, today or as proposed. */
    public static boolean areWhole(ScenarioResult result) {
        return billings(result).anyMatch(billing -> billing.rate().isPresent());
    }

    public static boolean goBeyondEnergy(ScenarioResult result) {
        return areWhole(result) || billings(result).anyMatch(billing -> billing.revenue(Kind.FIXED) != 0);
    }

    private static Stream<Billing> billings(ScenarioResult result) {
        return Stream.concat(Stream.of(result.current()), result.proposed().stream())
                .flatMap(outcome -> outcome.classes().stream())
                .map(ClassOutcome::billing);
    }

    public static Table todayAndProposed(ScenarioResult result) {
        return byClass(
                result.proposed().isPresent() ? "Every charge, today and proposed" : "Every charge today",
                result.study(),
                result.proposed().isPresent() ? List.of("Today", "Proposed") : List.of("Today"),
                c -> rates(result, c));
    }

    /** A column for each of a class's rates, and the classes one under another. */
    static Table byClass(String title, Study study, List<String> names, IntFunction<List<Rate>> rates) {
        TableBuilder table = new TableBuilder(title, "Class", "Charge", "When", "Per").columns(Unit.NUMBER, names);
        for (int c = 0; c < study.classes().size(); c++) {
            String name = study.classes().get(c).name();
            rows(rates.apply(c)).forEach(row -> table.row(name, row));
        }
        return table.build();
    }

    public static Table sideBySide(String title, List<String> names, List<Rate> rates) {
        TableBuilder table = new TableBuilder(title, "Charge", "When", "Per").columns(Unit.NUMBER, names);
        rows(rates).forEach(table::row);
        return table.build();
    }

    /**
     * Beside one other tariff, a single price for all kWh is shown in each of that one's periods and tiers. Among more, it would seem to have the periods of other classes.
     */
    private static List<List<Object>> rows(List<Rate> rates) {
        List<List<ListedCharge>> tariffs =
                rates.stream().map(rate -> ListedCharge.of(rate)).toList();
        List<ListedCharge> all = tariffs.stream()
                .flatMap(List::stream)
                .sorted(ListedCharge.IN_ORDER)
                .toList();
        boolean divided = rates.size() <= 2
                && all.stream().anyMatch(charge -> charge.isEnergyPrice() && !charge.isFlatEnergyPrice());
        Map<List<String>, List<Object>> rows = new LinkedHashMap<>();
        for (ListedCharge charge : all) {
            if (!(divided && charge.isFlatEnergyPrice())) {
                rows.computeIfAbsent(charge.key(), key -> Stream.<Object>concat(
                                key.stream(), tariffs.stream().map(tariff -> priceIn(tariff, charge, divided)))
                        .toList());
            }
        }
        return List.copyOf(rows.values());
    }

    private static Object priceIn(List<ListedCharge> tariff, ListedCharge wanted, boolean divided) {
        return tariff.stream()
                .filter(charge -> charge.key().equals(wanted.key())
                        || divided && wanted.isEnergyPrice() && charge.isFlatEnergyPrice())
                .findFirst()
                .map(ListedCharge::cell)
                .orElse(new Table.Cell(Double.NaN, Unit.MONEY));
    }

    /** What each kind of charge brings in from all classes. */
    public static Table revenueByKind(Study study, Outcome today, Outcome proposed) {
        TableBuilder table = new TableBuilder(
                        "Revenue by kind of charge, " + study.timeline().span(), "Kind")
                .columns(Unit.MONEY, "Revenue today")
                .columns(Unit.SHARE, "Share today")
                .columns(Unit.MONEY, "Revenue proposed")
                .columns(Unit.SHARE, "Share proposed");
        for (Kind kind : Kind.values()) {
            double before = revenue(today, kind);
            double after = revenue(proposed, kind);
            if (before != 0 || after != 0) {
                table.row(
                        Words.label(kind.name().toLowerCase(Locale.ROOT)),
                        before,
                        before / today.revenue(),
                        after,
                        after / proposed.revenue());
            }
        }
        return table.row("Total", today.revenue(), 1.0, proposed.revenue(), 1.0)
                .buildWithTotal()
                .withSums(1, 3);
    }

    static double revenue(Outcome outcome, Kind kind) {
        return outcome.classes().stream()
                .mapToDouble(each -> each.billing().revenue(kind))
                .sum();
    }
}
