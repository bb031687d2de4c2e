package org.ratesmith.analysis.dayahead;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ratesmith.io.json.Json;
import org.ratesmith.model.InputException;
import org.ratesmith.model.Progress;
import org.ratesmith.model.Study;
import org.ratesmith.model.plugin.Effort;
import org.ratesmith.model.report.Report;
import org.ratesmith.model.result.ClassOutcome;
import org.ratesmith.model.result.Outcome;
import org.ratesmith.model.result.ScenarioResult;

/** A price history replayed day by day: what day-ahead prices would have done, beside today's tariff. */
public final class Backtest {

    private static final int MOST_LISTED = 10;

    /** A day on which no tariff met the limits keeps today's. */
    record Day(
            LocalDate date, Outcome today, Outcome proposed, boolean priced, double gap, Optional<EventCall> event) {}

    private final Study study;
    private final List<Day> days;
    private final List<String> warnings;

    private Backtest(Study study, List<Day> days, List<String> warnings) {
        this.study = study;
        this.days = days;
        this.warnings = warnings;
    }

    /** Replays every whole day of prices from one date to another, both included. */
    public static Backtest run(
            DayPricer pricer, Optional<LocalDate> from, Optional<LocalDate> to, Effort effort, Progress progress) {
        LocalDate first = Collections.max(
                List.of(from.orElse(LocalDate.MIN), pricer.range().getFirst()));
        LocalDate last =
                Collections.min(List.of(to.orElse(LocalDate.MAX), pricer.range().getLast()));
        if (last.isBefore(first)
                || pricer.days().subMap(first, true, last, true).isEmpty()) {
            throw new InputException("There is no whole day of prices between those dates. The file has them from "
                    + pricer.days().firstKey() + " to " + pricer.days().lastKey() + ".");
        }
        List<MarketDay> market =
                List.copyOf(pricer.days().subMap(first, true, last, true).values());
        Map<String, Integer> typical = Collections.synchronizedMap(new TreeMap<>());
        pricer.readAhead(market.getFirst(), progress);
        AtomicInteger done = new AtomicInteger();
        List<Day> days = market.parallelStream()
                .map(day -> {
                    progress.checkCancelled();
                    DayTariff tariff =
                            pricer.replay(day, name -> typical.merge(name, 1, Integer::sum), effort, progress.silent());
                    ScenarioResult result = tariff.result();
                    progress.report(
                            "Replaying " + market.size() + " days", done.incrementAndGet() / (double) market.size());
                    return new Day(
                            day.date(),
                            result.current(),
                            result.proposed().orElse(result.current()),
                            result.proposed().isPresent(),
                            result.gap(),
                            tariff.event());
                })
                .toList();
        progress.checkCancelled();
        List<String> warnings = new ArrayList<>(pricer.warnings());
        listed(
                        first.datesUntil(last.plusDays(1))
                                .filter(date -> !pricer.days().containsKey(date))
                                .toList(),
                        "left out for lack of some prices")
                .ifPresent(warnings::add);
        listed(
                        days.stream()
                                .filter(day -> !day.priced())
                                .map(Day::date)
                                .toList(),
                        "kept on today's tariff, since no other was found that meets the limits")
                .ifPresent(warnings::add);
        typical.entrySet().stream()
                .collect(Collectors.groupingBy(
                        Map.Entry::getValue,
                        TreeMap::new,
                        Collectors.mapping(
                                each -> each.getKey().equals(DayPricer.SYSTEM) ? "the system" : each.getKey(),
                                Collectors.joining(", "))))
                .forEach((count, names) -> warnings.add("On " + count + " of " + days.size()
                        + " days there are no readings of the load of " + names + ", so typical days stand in."));
        return new Backtest(pricer.study(), days, List.copyOf(warnings));
    }

    private static Optional<String> listed(List<LocalDate> dates, String fate) {
        return Optional.of(dates)
                .filter(any -> !any.isEmpty())
                .map(all -> all.size() + (all.size() == 1 ? " day was " : " days were ") + fate + ": "
                        + all.stream()
                                .limit(MOST_LISTED)
                                .map(LocalDate::toString)
                                .collect(Collectors.joining(", ")) + (all.size() > MOST_LISTED ? " and more." : "."));
    }

    public List<String> warnings() {
        return warnings;
    }

    /** What one tariff did over some days. */
    record Totals(double revenue, double cost, double energyKwh, double peakKw, List<Double> bills) {
        double margin() {
            return revenue - cost;
        }

        Map<String, Object> json() {
            return Json.object(
                    "revenue", revenue, "cost", cost, "margin", margin(), "energyKwh", energyKwh, "peakKw", peakKw);
        }
    }

    /** The peak's cost falls on the highest hour of all the days, for their share of the study's time. */
    Totals totals(List<Day> some, Function<Day, Outcome> tariff, double peakKw) {
        List<Outcome> outcomes = some.stream().map(tariff).toList();
        double energyCost = outcomes.stream()
                .flatMap(outcome -> outcome.classes().stream())
                .mapToDouble(ClassOutcome::energyCost)
                .sum();
        return new Totals(
                outcomes.stream().mapToDouble(Outcome::revenue).sum(),
                energyCost
                        + study.peakCost()
                                * peakKw
                                * some.size()
                                / study.timeline().totalDays(),
                outcomes.stream().mapToDouble(Outcome::energyKwh).sum(),
                peak(some, tariff),
                IntStream.range(0, study.classes().size())
                        .mapToObj(c -> outcomes.stream()
                                .map(outcome -> outcome.classes().get(c))
                                .mapToDouble(each -> each.revenue() / each.customers())
                                .sum())
                        .toList());
    }

    private static double peak(List<Day> some, Function<Day, Outcome> tariff) {
        return some.stream().map(tariff).mapToDouble(Outcome::peakKw).max().orElseThrow();
    }

    Totals whole(Function<Day, Outcome> tariff) {
        return totals(days, tariff, peak(days, tariff));
    }

    Optional<EventRecord> events() {
        SortedMap<LocalDate, EventCall> calls = new TreeMap<>();
        days.forEach(day -> day.event().ifPresent(call -> calls.put(day.date(), call)));
        return EventRecord.of(calls);
    }

    double largestGap() {
        return days.stream()
                .mapToDouble(Day::gap)
                .filter(Double::isFinite)
                .max()
                .orElse(Double.NaN);
    }

    public Map<String, Object> json() {
        Totals today = whole(Day::today);
        Totals proposed = whole(Day::proposed);
        Map<String, Object> json = Json.object(
                "from",
                days.getFirst().date(),
                "to",
                days.getLast().date(),
                "days",
                days.size(),
                "daysPriced",
                days.stream().filter(Day::priced).count(),
                "largestGap",
                largestGap(),
                "current",
                today.json(),
                "proposed",
                proposed.json(),
                "classes",
                IntStream.range(0, study.classes().size())
                        .mapToObj(c -> Json.object(
                                "name",
                                study.classes().get(c).name(),
                                "currentBill",
                                today.bills().get(c),
                                "proposedBill",
                                proposed.bills().get(c)))
                        .toList(),
                "daily",
                days.stream()
                        .map(day -> Json.object(
                                "date",
                                day.date(),
                                "priced",
                                day.priced(),
                                "currentMargin",
                                day.today().margin(),
                                "proposedMargin",
                                day.proposed().margin(),
                                "currentPeakKw",
                                day.today().peakKw(),
                                "proposedPeakKw",
                                day.proposed().peakKw()))
                        .toList(),
                "warnings",
                warnings);
        events().ifPresent(record -> json.put("events", record.json()));
        return json;
    }

    /** Without the warnings, which each front end shows in its own way. */
    public Report report() {
        return new BacktestReport(this, study, days).report();
    }
}
