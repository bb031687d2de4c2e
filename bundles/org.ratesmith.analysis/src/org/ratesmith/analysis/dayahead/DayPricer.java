package org.ratesmith.analysis.dayahead;

import java.nio.file.Files;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.ratesmith.analysis.calendar.HourlyMeans;
import org.ratesmith.analysis.calendar.SeriesReports;
import org.ratesmith.analysis.calendar.Sources;
import org.ratesmith.io.file.FileErrors;
import org.ratesmith.model.CustomerClass;
import org.ratesmith.model.DataFile;
import org.ratesmith.model.InputException;
import org.ratesmith.model.Progress;
import org.ratesmith.model.Scenario;
import org.ratesmith.model.Structure;
import org.ratesmith.model.Study;
import org.ratesmith.model.Values;
import org.ratesmith.model.plugin.Effort;
import org.ratesmith.model.plugin.Engine;
import org.ratesmith.model.series.IntervalSeries;
import org.ratesmith.model.series.Measure;
import org.ratesmith.model.series.SeriesOptions;
import org.ratesmith.model.series.SeriesSetting;
import org.ratesmith.model.time.PeakEvents;

/** Prices real days under one of a study's scenarios, from a file of wholesale prices and any files of expected load. */
public final class DayPricer {
    /** The key of a load file that holds all classes together. No class has this name. */
    public static final String SYSTEM = "";

    /**
     * What to price with.
     *
     * @param structure in place of the scenario's own
     * @param loads by the name of their class, or under {@link #SYSTEM}
     */
    public record Request(
            Study study,
            Scenario scenario,
            Optional<Structure> structure,
            DataFile prices,
            Map<String, DataFile> loads) {}

    private final Engine engine;
    private final Study study;
    private final Scenario scenario;
    private final Request request;
    private final Sources sources;
    private final Set<String> warnings = Collections.synchronizedSet(new LinkedHashSet<>());
    private final IntervalSeries prices;
    private final NavigableMap<LocalDate, MarketDay> days;
    private final Map<String, HourlyMeans> loads = new LinkedHashMap<>();
    private final Map<LocalDate, Double> eventFigures = new ConcurrentHashMap<>();
    private final DayStudies studies;

    /** Reads the price file. */
    public DayPricer(Engine engine, Request request, Progress progress) {
        this.engine = engine;
        this.request = request;
        study = request.study();
        scenario = request.structure().map(request.scenario()::withStructure).orElse(request.scenario());
        request.loads().keySet().stream().filter(name -> !name.equals(SYSTEM)).forEach(study::classIndex);
        sources = new Sources(engine.extensions());
        prices = sources.series(request.prices(), Measure.PRICE, study.calendar(), warnings::add);
        if (!SeriesReports.currency(prices).equals(study.currency())) {
            warnings.add("The prices are in " + prices.unit() + ", but the study's money is " + study.currency()
                    + ". They were not converted.");
        }
        days = MarketDay.wholeDays(prices);
        if (days.isEmpty()) {
            throw new InputException(FileErrors.name(request.prices().path()) + " has no whole day of prices" + span()
                    + " If its stamps are in UTC, give the market's own zone with " + SeriesSetting.ZONE.mention()
                    + ".");
        }
        studies = new DayStudies(engine, study, request.scenario(), warnings::add, progress);
    }

    private String span() {
        return ": they run from " + prices.start(0) + " to " + SeriesReports.end(prices) + ", with " + prices.missing()
                + " missing.";
    }

    Study study() {
        return study;
    }

    /** The days that have all their prices. */
    public NavigableMap<LocalDate, MarketDay> days() {
        return Collections.unmodifiableNavigableMap(days);
    }

    /** The first and the last date with any price. */
    List<LocalDate> range() {
        return List.of(
                prices.start(0).toLocalDate(), prices.start(prices.size() - 1).toLocalDate());
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** The tariff for a date, or for the last whole day in the file. */
    public DayTariff price(Optional<LocalDate> date, Effort effort, Progress progress) {
        MarketDay day = days.get(date.orElse(days.lastKey()));
        if (day == null) {
            throw new InputException(FileErrors.name(request.prices().path()) + " does not have every price for "
                    + date.orElseThrow() + span());
        }
        if (date.isEmpty() && range().getLast().isAfter(day.date())) {
            warnings.add(
                    "The prices for " + range().getLast() + " are not complete, so " + day.date() + " was priced.");
        }
        List<Values> use = use(day, request.loads(), name -> {
            throw new InputException("The expected load" + (name.equals(SYSTEM) ? "" : " of \"" + name + "\"")
                    + " does not cover every hour of " + day.date() + ".");
        });
        return solve(day, use, effort, progress);
    }

    /** As it would have been priced, with each class's own readings where its source file has them. */
    DayTariff replay(MarketDay day, Consumer<String> lacking, Effort effort, Progress progress) {
        return solve(day, recordedUse(day, lacking), effort, progress);
    }

    private EventCall call(PeakEvents events, MarketDay day, List<Values> use) {
        long earlier = days.subMap(day.date().withDayOfYear(1), day.date()).values().stream()
                .filter(before -> eventFigures.computeIfAbsent(
                                before.date(), unused -> figure(events, before, () -> recordedUse(before, name -> {})))
                        >= events.threshold())
                .limit(events.dates().size())
                .count();
        return new EventCall(events, figure(events, day, () -> use), (int) earlier);
    }

    private double figure(PeakEvents events, MarketDay day, Supplier<List<Values>> use) {
        Values hourly = events.calledBy() == PeakEvents.CalledBy.LOAD ? total(use.get()) : day.prices();
        return events.calledBy()
                .of(IntStream.range(0, hourly.size())
                        .filter(i -> events.includes(day.hours().get(i)))
                        .mapToDouble(hourly::get));
    }

    /** Reads the files of a replay that starts on this day, and so gives a forecast with no dates to that day. */
    void readAhead(MarketDay first, Progress progress) {
        Map<String, DataFile> files = recordedFiles();
        sources.readAhead(
                files.values().stream().map(file -> onSameClock(file, first)).toList(),
                Optional.empty(),
                study.calendar(),
                progress);
        files.forEach((name, file) -> means(name, file, first));
    }

    private Map<String, DataFile> recordedFiles() {
        Map<String, DataFile> files = new LinkedHashMap<>();
        study.classes().forEach(each -> each.loadSource()
                .filter(file -> Files.exists(file.path()))
                .ifPresent(file -> files.put(each.name(), file)));
        files.putAll(request.loads());
        return files;
    }

    private List<Values> recordedUse(MarketDay day, Consumer<String> lacking) {
        Map<String, DataFile> files = recordedFiles();
        study.classes().stream()
                .map(CustomerClass::name)
                .filter(name -> !files.containsKey(name) && !files.containsKey(SYSTEM))
                .forEach(lacking);
        return use(day, files, lacking);
    }

    private DayTariff solve(MarketDay day, List<Values> use, Effort effort, Progress progress) {
        Optional<EventCall> event = study.seenBy(scenario).schedule().events().map(events -> call(events, day, use));
        Study cut = studies.of(day, scenario, use);
        Study oneDay = event.map(call -> cut.withSchedule(
                        cut.schedule().withEvents(call.events().on(call.called() ? List.of(day.date()) : List.of()))))
                .orElse(cut);
        try {
            return new DayTariff(day, engine.solve(oneDay, oneDay.scenarios().getFirst(), effort, progress), event);
        } catch (InputException e) {
            throw e.within(day.date().toString());
        }
    }

    /** A class with no file uses its typical day. A system file then scales all classes alike, hour by hour. */
    private List<Values> use(MarketDay day, Map<String, DataFile> files, Consumer<String> lacking) {
        List<Values> use = new ArrayList<>(studies.typicalUse(day));
        for (int c = 0; c < use.size(); c++) {
            String name = study.classes().get(c).name();
            Optional<Values> measured = measured(name, files, day, lacking);
            if (measured.isPresent()) {
                // A forecast is for the whole class unless it says otherwise, and a study's own source for one
                // customer.
                double customers = Objects.requireNonNull(files.get(name))
                        .options()
                        .number(
                                SeriesOptions.CUSTOMERS,
                                request.loads().containsKey(name)
                                        ? studies.customers().get(c)
                                        : 1);
                use.set(c, measured.get().map(kwh -> kwh / customers));
            }
        }
        Values expected = total(use);
        measured(SYSTEM, files, day, lacking)
                .ifPresent(system -> use.replaceAll(own -> Values.generate(
                        own.size(), i -> expected.get(i) > 0 ? own.get(i) * system.get(i) / expected.get(i) : 0)));
        double ratio = total(use).sum() / total(studies.typicalUse(day)).sum();
        if (ratio > 5 || ratio < 0.2) {
            warnings.add(
                    "The load is far from that of the study's typical day. Check its unit, and that it is the total of all customers.");
        }
        return use;
    }

    private Values total(List<Values> use) {
        return Values.generate(use.getFirst().size(), i -> IntStream.range(0, use.size())
                .mapToDouble(c -> studies.customers().get(c) * use.get(c).get(i))
                .sum());
    }

    private Optional<Values> measured(
            String name, Map<String, DataFile> files, MarketDay day, Consumer<String> lacking) {
        DataFile file = files.get(name);
        if (file == null) {
            return Optional.empty();
        }
        HourlyMeans means = means(name, file, day);
        Values load = Values.generate(
                day.hours().size(), i -> means.mean(day.date(), day.hours().get(i)));
        if (load.stream().allMatch(kwh -> kwh >= 0)) {
            return Optional.of(load);
        }
        lacking.accept(name);
        return Optional.empty();
    }

    private HourlyMeans means(String name, DataFile file, MarketDay day) {
        synchronized (loads) {
            return loads.computeIfAbsent(
                    name,
                    key -> new HourlyMeans(sources.series(
                            onSameClock(file, day),
                            Measure.ENERGY,
                            study.calendar(),
                            request.loads().containsKey(name) ? warnings::add : known -> {})));
        }
    }

    /** A forecast with no dates is for the day in question, in the zone of the prices. */
    private DataFile onSameClock(DataFile file, MarketDay day) {
        SeriesOptions options = new SeriesOptions(file.options());
        SeriesOptions ofPrices = new SeriesOptions(request.prices().options());
        if (study.calendar().isEmpty() && ofPrices.zone().isPresent()) {
            options = options.withDefault(
                    SeriesOptions.ZONE, ofPrices.zone().get().getId());
        }
        return new DataFile(
                file.path(),
                (request.loads().containsValue(file)
                                ? options.withDefault(
                                        SeriesOptions.FIRST_DAY, day.date().toString())
                                : options)
                        .settings());
    }
}
