package org.ratesmith.analysis.calendar;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ratesmith.model.Caveat;
import org.ratesmith.model.CustomerClass;
import org.ratesmith.model.DataFile;
import org.ratesmith.model.InputException;
import org.ratesmith.model.Progress;
import org.ratesmith.model.Study;
import org.ratesmith.model.Values;
import org.ratesmith.model.YearSeries;
import org.ratesmith.model.series.IntervalSeries;
import org.ratesmith.model.series.Measure;
import org.ratesmith.model.time.RealYear;
import org.ratesmith.model.time.SlotMap;
import org.ratesmith.model.time.TariffCalendar;
import org.ratesmith.model.time.Timeline;

/** Gives a study the real hours, the typical days and the caveats of its load and price files. */
final class YearFiles {
    /** A file's series, and what was noticed in reading it. */
    record Read(TypicalProfile profile, List<String> notes) {}

    private final Study study;
    private final TariffCalendar calendar;
    private final Sources sources;
    private final Consumer<String> warnings;

    /** Takes the study as it stands, and the calendar that it is to have. */
    YearFiles(Study study, TariffCalendar calendar, Sources sources, Consumer<String> warnings) {
        this.study = study;
        this.calendar = calendar;
        this.sources = sources;
        this.warnings = warnings;
    }

    void readAhead(Progress progress) {
        sources.readAhead(
                study.classes().stream()
                        .flatMap(each -> each.loadSource().stream())
                        .toList(),
                study.supplyCostSource(),
                Optional.of(calendar),
                progress);
    }

    Optional<Read> load(CustomerClass each) {
        return within(place(each), () -> read(each.loadSource(), each.loadYear(), each.load(), Measure.ENERGY, "kWh"));
    }

    Optional<Read> cost() {
        return read(
                study.supplyCostSource(),
                study.supplyCostYear(),
                study.supplyCost(),
                Measure.PRICE,
                study.currency() + "/kWh");
    }

    /** A study that was mailed has its hours, but not their file. */
    private Optional<Read> read(
            Optional<DataFile> source,
            Optional<YearSeries> kept,
            Optional<Values> typical,
            Measure measure,
            String unit) {
        List<String> notes = new ArrayList<>();
        Optional<YearSeries> usable = kept.filter(series -> study.calendar().isPresent());
        return source.filter(file -> usable.isEmpty() || Files.exists(file.path()))
                .map(file -> sources.series(file, measure, Optional.of(calendar), notes::add))
                .or(() -> usable.map(series -> series(
                        series,
                        typical.orElse(Values.NONE),
                        source.map(Sources::customers).orElse(1.0),
                        IntervalSeries.builder("Kept", measure, unit, 60))))
                .map(series -> {
                    notes.forEach(warnings);
                    return new Read(new TypicalProfile(series, calendar), notes);
                });
    }

    private IntervalSeries series(YearSeries kept, Values typical, double customers, IntervalSeries.Builder builder) {
        RealYear year = kept.year(study.calendar().orElseThrow());
        Values hours = kept.following(typical, year.slots(new SlotMap(study)));
        IntStream.range(0, hours.size())
                .forEach(hour -> builder.add(year.start(hour).toOffsetDateTime(), hours.get(hour) * customers));
        return builder.build().inZone(calendar.zone());
    }

    /** Takes a study that has the calendar and its typical days already. */
    Study withLoad(Study reduced, int index, Read read) {
        CustomerClass each = reduced.classes().get(index);
        Timeline timeline = reduced.timeline();
        Set<String> notes = new LinkedHashSet<>();
        Values load = within(place(each), () -> requireUse(read.profile().load(timeline, notes::add), timeline));
        notes.forEach(note -> warnings.accept(place(each) + ": " + note));
        double customers = each.loadSource().map(Sources::customers).orElse(1.0);
        RealYear year = read.profile().yearNear(RealYear.of(calendar));
        Values typical = load.map(kwh -> rounded(kwh / customers));
        CustomerClass changed = each.toBuilder()
                .load(Optional.of(typical))
                .loadYear(Optional.of(new YearSeries(
                        year.firstDay(),
                        read.profile().hourly(year, timeline, load).map(kwh -> rounded(kwh / customers)),
                        typical)))
                .build();
        return reduced.withClass(index, changed)
                .withCaveats(Stream.concat(read.notes().stream(), notes.stream())
                        .map(note -> Caveat.on(Caveat.Subject.LOAD, changed, note))
                        .toList());
    }

    Study withCost(Study reduced, Read read, SystemLoad system) {
        TypicalProfile cost = read.profile();
        RealYear ofLoads = reduced.classes().stream()
                .flatMap(each -> each.loadYear().stream())
                .findFirst()
                .map(series -> series.year(calendar))
                .orElse(RealYear.of(calendar));
        Set<String> notes = new LinkedHashSet<>();
        if (!cost.liesIn(ofLoads)) {
            notes.add("The prices are mostly of " + Calendars.yearOf(cost.series()) + ", not " + ofLoads
                    + ", so they are matched to the load by kind of day, not by date.");
        }
        if (!SeriesReports.currency(cost.series()).equals(reduced.currency())) {
            notes.add("The prices are in " + cost.series().unit() + ", but the study's money is " + reduced.currency()
                    + ". They were not converted.");
        }
        // Dear hours tend to be busy ones, so a plain mean would understate the year's cost.
        TypicalProfile.Weights weights = cost.liesIn(RealYear.of(calendar)) && system.isMeasured()
                ? system::weight
                : TypicalProfile.Weights.EQUAL;
        Values typical = within("Supply cost", () -> cost.over(reduced.timeline(), weights, notes::add))
                .map(YearFiles::rounded);
        RealYear year = cost.liesIn(ofLoads) ? ofLoads : cost.yearNear(RealYear.of(calendar));
        Study changed = reduced.toBuilder()
                .supplyCost(Optional.of(typical))
                .supplyCostYear(Optional.of(new YearSeries(
                        year.firstDay(),
                        cost.hourly(year, reduced.timeline(), typical).map(YearFiles::rounded),
                        typical)))
                .build();
        notes.forEach(note -> warnings.accept("Supply cost: " + note));
        return changed.withCaveats(Stream.concat(read.notes().stream(), notes.stream())
                .map(note -> Caveat.onSupplyCost(changed, "Supply cost: " + note))
                .toList());
    }

    /** Ten digits keep a year's energy to a billionth, and the study file readable. */
    private static double rounded(double value) {
        return BigDecimal.valueOf(value).round(new MathContext(10)).doubleValue();
    }

    private static Values requireUse(Values load, Timeline timeline) {
        IntStream.range(0, load.size())
                .filter(slot -> load.get(slot) < 0)
                .findFirst()
                .ifPresent(slot -> {
                    throw new InputException("Its load is below zero at " + timeline.label(slot)
                            + ". Prices act on use, so give the readings of use without the export.");
                });
        return load;
    }

    private static String place(CustomerClass customerClass) {
        return "Class \"" + customerClass.name() + "\"";
    }

    private static <T> T within(String place, Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException e) {
            throw e.within(place);
        }
    }
}
