package org.ratesmith.report;

import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.ratesmith.io.json.Json;
import org.ratesmith.model.Scenario;
import org.ratesmith.model.Study;
import org.ratesmith.model.result.ClassOutcome;
import org.ratesmith.model.result.LimitCheck;
import org.ratesmith.model.result.Outcome;
import org.ratesmith.model.result.ScenarioResult;
import org.ratesmith.model.time.Schedule;
import org.ratesmith.model.time.Timeline;
import org.ratesmith.report.internal.parts.DailyUseTable;

/** A solved scenario as values for {@code Json.write}. Scripts rely on these keys: add to them, but change none. */
public final class ResultJson {
    private ResultJson() {}

    public static Map<String, Object> of(ScenarioResult result) {
        return Json.object(
                "name",
                result.scenario().name(),
                "status",
                result.status().id(),
                "objective",
                result.objective(),
                "bound",
                result.bound(),
                "gap",
                result.gap(),
                "solveSeconds",
                result.solveSeconds(),
                "verdict",
                result.verdict(),
                "current",
                totals(result.current()),
                "proposed",
                result.proposed().map(ResultJson::totals),
                "classes",
                result.proposed()
                        .map(proposed -> IntStream.range(0, proposed.classes().size())
                                .mapToObj(c -> of(
                                        result.scenario(),
                                        result.study().timeline(),
                                        result.current().classes().get(c),
                                        proposed.classes().get(c)))
                                .toList())
                        .orElse(List.of()),
                "limits",
                result.checks().stream().map(ResultJson::of).toList(),
                "conflict",
                result.conflict().types(),
                "explanation",
                result.conflict().explanation(),
                "remedies",
                result.conflict().remedies().stream()
                        .map(remedy -> Json.object(
                                "limit",
                                remedy.limit(),
                                "type",
                                result.scenario().limits().get(remedy.limit()).type(),
                                "key",
                                remedy.key(),
                                "asked",
                                remedy.asked(),
                                "reachable",
                                remedy.reachable()))
                        .toList(),
                "balance",
                result.balance()
                        .map(balance -> Json.object(
                                "price",
                                balance.price(),
                                "shift",
                                balance.shift(),
                                "requirement",
                                balance.requirement(),
                                "difference",
                                balance.difference())),
                "year",
                result.current().year(),
                "events",
                events(result),
                "peakBasis",
                result.current().year().isPresent() ? "real year" : "typical days",
                "warnings",
                result.warnings());
    }

    /** The critical-peak events, with what their hours' energy brings in from each class. */
    private static Optional<Map<String, Object>> events(ScenarioResult result) {
        Study study = result.study().seenBy(result.scenario());
        Timeline timeline = study.timeline();
        Schedule schedule = study.schedule();
        return schedule.events().map(events -> {
            List<Integer> slots = IntStream.range(0, timeline.slots())
                    .filter(slot -> events.includes(timeline.hourOf(slot))
                            && timeline.days()
                                    .get(timeline.dayOf(slot))
                                    .date()
                                    .filter(events.dates()::contains)
                                    .isPresent())
                    .boxed()
                    .toList();
            return Json.object(
                    "dates",
                    events.dates(),
                    "from",
                    events.from(),
                    "to",
                    events.to(),
                    "calledBy",
                    events.calledBy().id(),
                    "threshold",
                    events.threshold(),
                    "classes",
                    result.proposed().stream()
                            .flatMap(outcome -> outcome.classes().stream())
                            .map(each -> {
                                ToDoubleFunction<Integer> kwh = slot ->
                                        timeline.weight(slot) * each.load().get(slot);
                                return Json.object(
                                        "name",
                                        each.name(),
                                        "price",
                                        slots.stream().findFirst().map(each.prices()::get),
                                        "quantity",
                                        slots.stream().mapToDouble(kwh).sum(),
                                        "revenue",
                                        slots.stream()
                                                .mapToDouble(slot -> kwh.applyAsDouble(slot)
                                                        * each.prices().get(slot))
                                                .sum());
                            })
                            .toList());
        });
    }

    /** A scenario that could not be solved at all. */
    public static Map<String, Object> failed(String name, String error) {
        return Json.object("name", name, "status", "failed", "error", error);
    }

    private static Map<String, Object> totals(Outcome outcome) {
        Map<String, Object> totals =
                totals(outcome.revenue(), outcome.energyKwh(), outcome.peakKw(), outcome.cost(), outcome.peakTime());
        totals.put(
                "crossSubsidy",
                outcome.classes().stream()
                        .mapToDouble(each -> each.billing().crossSubsidy())
                        .sum());
        return totals;
    }

    private static Map<String, Object> totals(ClassOutcome outcome) {
        Map<String, Object> totals = totals(
                outcome.revenue(), outcome.energyKwh(), outcome.peakKw(), outcome.energyCost(), outcome.peakTime());
        totals.put("crossSubsidy", outcome.billing().crossSubsidy());
        totals.put("monthlyKwh", outcome.year().map(shape -> shape.year()
                .byMonth(outcome.hourlyLoad())
                .values()));
        totals.put(
                "lines",
                outcome.billing().lines().stream()
                        .map(line -> Json.object(
                                "label",
                                line.label(),
                                "unit",
                                line.unit(),
                                "price",
                                line.price(),
                                "quantity",
                                line.quantity(),
                                "revenue",
                                line.revenue()))
                        .toList());
        return totals;
    }

    private static Map<String, Object> totals(
            double revenue, double energy, double peak, double cost, Optional<ZonedDateTime> peakTime) {
        return Json.object(
                "revenue",
                revenue,
                "energyKwh",
                energy,
                "peakKw",
                peak,
                "cost",
                cost,
                "margin",
                revenue - cost,
                "peakTime",
                peakTime.map(DateTimeFormatter.ISO_OFFSET_DATE_TIME::format));
    }

    private static Map<String, Object> of(
            Scenario scenario, Timeline timeline, ClassOutcome today, ClassOutcome proposed) {
        return Json.object(
                "name",
                proposed.name(),
                "customers",
                proposed.customers(),
                "prices",
                proposed.prices(),
                "charges",
                proposed.billing().charges().entrySet().stream()
                        .map(charge -> Json.object(
                                "type",
                                scenario.listedCharges().get(charge.getKey()).type(),
                                "price",
                                charge.getValue().price(),
                                "quantity",
                                charge.getValue().quantity(),
                                "revenue",
                                charge.getValue().revenue(),
                                "label",
                                charge.getValue().label()))
                        .toList(),
                "costOfService",
                proposed.billing().costOfService(),
                "consumption",
                proposed.load(),
                "averageUse",
                proposed.averageUse(),
                "dailyKwh",
                DailyUseTable.byDay(timeline, proposed),
                "currentDailyKwh",
                DailyUseTable.byDay(timeline, today),
                "currentPrices",
                today.prices(),
                "currentConsumption",
                today.load(),
                "current",
                totals(today),
                "proposed",
                totals(proposed));
    }

    private static Map<String, Object> of(LimitCheck check) {
        return Json.object(
                "type",
                check.type(),
                "subject",
                check.subject(),
                "unit",
                ReportJson.id(check.unit()),
                "value",
                check.value(),
                "bound",
                check.bound(),
                "slack",
                check.slack(),
                "met",
                check.met(),
                "binding",
                check.binding());
    }
}
