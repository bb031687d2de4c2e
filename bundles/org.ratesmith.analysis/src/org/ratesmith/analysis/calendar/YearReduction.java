package org.ratesmith.analysis.calendar;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ratesmith.model.Progress;
import org.ratesmith.model.Study;
import org.ratesmith.model.Unit;
import org.ratesmith.model.Values;
import org.ratesmith.model.report.Block;
import org.ratesmith.model.report.Chart;
import org.ratesmith.model.report.Report;
import org.ratesmith.model.report.Table;
import org.ratesmith.model.time.TariffCalendar;
import org.ratesmith.model.time.Timeline;
import org.ratesmith.model.time.TypicalDay;

/**
 * A study whose load and cost files have been reduced to a calendar's typical days.
 *
 * @param warnings what was noticed in the files, and where other days had to stand in
 */
public record YearReduction(Study study, List<String> warnings) {
    public YearReduction {
        warnings = List.copyOf(warnings);
    }

    /** Gives the study this calendar, reads its source files again, and carries over what has no source. */
    public static YearReduction of(Study study, TariffCalendar calendar, Sources sources, Progress progress) {
        Set<String> warnings = new LinkedHashSet<>();
        YearFiles files = new YearFiles(study, calendar, sources, warnings::add);
        progress.report("Reading the files", 0);
        files.readAhead(progress);
        Map<Integer, YearFiles.Read> loads = new TreeMap<>();
        for (int c = 0; c < study.classes().size(); c++) {

            int index = c;
            progress.checkCancelled();
            files.load(study.classes().get(c)).ifPresent(read -> loads.put(index, read));
        }
        SystemLoad system = new SystemLoad(study, calendar, loads);
        Study reduced = new CarriedOver(
                        study, calendar, Calendars.timeline(calendar, system.peakDay(), EventDays.datesIn(study)))
                .study();
        for (Map.Entry<Integer, YearFiles.Read> load : loads.entrySet()) {
            reduced = files.withLoad(reduced, load.getKey(), load.getValue());
        }

        Optional<YearFiles.Read> cost = files.cost();
        reduced = cost.isPresent() ? files.withCost(reduced, cost.get(), system) : reduced;
        if (!study.timeline().isYear()
                && study.classes().stream()
                        .anyMatch(each ->
                                each.loadSource().isEmpty() || each.load().isPresent())) {
            warnings.add("Totals were " + study.timeline().span()
                    + " and are now a year. Check the cost of the peak and any limit that is an amount of money.");
        }
        return new YearReduction(
                reduced.toBuilder()
                        .caveats(Stream.concat(study.caveats().stream(), reduced.caveats().stream())
                                .toList())
                        .build()
                        .withCaveats(List.of()),
                List.copyOf(warnings));
    }

    /** The typical days with their weights, and the load and cost that they hold. */
    public Report report(LoadsToday today) {
        Timeline timeline = study.timeline();
        List<Values> loads = today.bySlot();
        Values system = Values.generate(
                timeline.slots(),
                slot -> loads.stream().mapToDouble(load -> load.get(slot)).sum());
        Values cost = study.supplyCostBySlot();
        List<List<Object>> rows = new ArrayList<>();
        for (int d = 0; d < timeline.days().size(); d++) {
            TypicalDay day = timeline.days().get(d);
            Values own = system.slice(timeline.firstSlot(d), timeline.endSlot(d));
            rows.add(List.of(
                    day.name() + day.date().map(date -> " (" + date + ")").orElse(""),
                    day.weight(),
                    day.weight() * own.sum(),
                    own.max(),
                    study.supplyCost().isEmpty()
                            ? Double.NaN
                            : cost.slice(timeline.firstSlot(d), timeline.endSlot(d))
                                            .sum()
                                    / own.size()));
        }
        rows.add(List.of(
                "Year",
                timeline.totalDays(),
                timeline.total(system),
                today.hourly().max(),
                study.supplyCost().isEmpty()
                        ? Double.NaN
                        : timeline.total(cost) / timeline.totalDays() / TypicalDay.CLOCK_HOURS));
        List<Block> blocks = new ArrayList<>();
        blocks.add(new Table(
                "",
                List.of(
                        new Table.Column("Typical day", Unit.TEXT),
                        new Table.Column("Days", Unit.COUNT),
                        new Table.Column("Energy", Unit.KWH),
                        new Table.Column("Highest hour", Unit.KW),
                        new Table.Column("Mean cost", Unit.PRICE)),
                rows,
                true));
        if (system.max() > 0) {
            blocks.add(new Chart(
                    "Load",
                    Chart.slots(timeline),
                    new Chart.Axis("Load", Unit.KW),
                    IntStream.range(0, loads.size())
                            .mapToObj(c ->
                                    Chart.Series.of(study.classes().get(c).name(), Chart.Style.STEPS, loads.get(c), c))
                            .toList()));
        }
        return new Report("Typical days", blocks);
    }
}
