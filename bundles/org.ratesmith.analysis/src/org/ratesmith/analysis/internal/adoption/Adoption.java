package org.ratesmith.analysis.internal.adoption;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.ratesmith.analysis.calendar.KeptYears;
import org.ratesmith.analysis.internal.engine.PreparedScenario;
import org.ratesmith.billing.devices.Dispatcher;
import org.ratesmith.billing.devices.MeterHours;
import org.ratesmith.billing.study.ProposedRate;
import org.ratesmith.model.InputException;
import org.ratesmith.model.Progress;
import org.ratesmith.model.Settings;
import org.ratesmith.model.Study;
import org.ratesmith.model.Unit;
import org.ratesmith.model.billing.Rate;
import org.ratesmith.model.devices.Device;
import org.ratesmith.model.devices.Site;
import org.ratesmith.model.plugin.Analysis;
import org.ratesmith.model.plugin.Extensions;
import org.ratesmith.model.plugin.Parameter;
import org.ratesmith.model.report.Block;
import org.ratesmith.model.report.Report;
import org.ratesmith.model.result.ClassOutcome;
import org.ratesmith.model.result.Outcome;

/** What devices do to the peak, the revenue and everyone else's bills, as more customers adopt them. */
@Component
public final class Adoption implements Analysis {
    private static final String SHARE = "share";
    private static final String SAMPLE = "sample";
    private static final String SOLVE = "solve";
    private static final String AGAINST = "against";
    private static final String WITH_DEVICES = "with-devices";
    private static final int USUAL_SAMPLE = 200;
    private static final int SLOW_SAMPLE = 20;

    private final Extensions extensions;

    @Activate
    public Adoption(@Reference Extensions extensions) {
        this.extensions = extensions;
    }

    @Override
    public String id() {
        return "adoption";
    }

    @Override
    public String label() {
        return "Adoption";
    }

    @Override
    public String description() {
        return "Gives a share of the customers solar, a battery, a car or another load, and shows the peak, the revenue and who pays, today and under the tariff.";
    }

    @Override
    public List<Parameter> parameters() {
        return Stream.concat(
                        Stream.of(
                                Parameter.number(
                                                SHARE,
                                                "Adopters",
                                                Unit.SHARE,
                                                "The share of the customers who have the devices.")
                                        .between(0, 1)
                                        .withDefault(0.2),
                                Parameter.classes(),
                                Parameter.of(
                                        Parameter.Kind.FLAG,
                                        SOLVE,
                                        "Solve for this adoption",
                                        "Solves and runs the devices in turn, and proposes the best tariff that was checked."),
                                Parameter.choice(
                                        AGAINST,
                                        "Limits take today",
                                        "When solving, whether the revenue and peak that limits compare with are those of today's tariff with the devices, or without them.",
                                        WITH_DEVICES,
                                        "without-devices"),
                                Parameter.of(
                                                Parameter.Kind.INTEGER,
                                                SAMPLE,
                                                "Sample",
                                                "The most customers of a class to work out. Left out, " + USUAL_SAMPLE
                                                        + ", or " + SLOW_SAMPLE
                                                        + " where devices need a linear program.")
                                        .between(1, 2000)),
                        DeviceSettings.installed(extensions).stream().flatMap(DeviceSettings::parameters))
                .toList();
    }

    @Override
    public Report run(Input input) {
        Settings settings = input.settings();
        List<Device> devices = DeviceSettings.chosen(extensions, settings);
        Study study = new KeptYears(extensions).complete(input.study()).seenBy(input.scenario());
        boolean solves = settings.flag(SOLVE);
        if (solves && input.scenario().hasTypedTariff()) {
            throw new InputException("Scenario \"" + input.scenario().name()
                    + "\" has typed prices, so there is nothing to solve. Pick another scenario.");
        }
        PreparedScenario simulator = (PreparedScenario) input.engine()
                .simulator(input.study(), input.scenario(), input.progress().silent());
        StudyYear year = StudyYear.of(study, simulator.today());
        Set<String> warnings = new LinkedHashSet<>();
        Consumer<Site> fit = DeviceSettings.prepare(devices, extensions, settings, year, warnings::add);
        // Limits that conflict without the devices may not with them.
        Optional<Outcome> solved = solves ? input.solved().get().proposed() : Optional.of(input.proposed());
        Outcome first = solved.orElseGet(() -> AdoptionSearch.flat(simulator));
        SortedMap<Integer, Adopters> adopters = new TreeMap<>();
        SortedMap<Integer, Rate> ratesToday = new TreeMap<>();
        for (int c : classes(study, settings)) {
            ClassOutcome today = simulator.today().classes().get(c);
            CustomerHours hours = new CustomerHours(
                    year,
                    c,
                    simulator.population().classes().get(c),
                    today,
                    input.progress().silent(),
                    warnings::add);
            ratesToday.put(c, ProposedRate.today(study, c).rate());
            boolean slow = devices.stream().anyMatch(device -> device.stage() != Device.Stage.FIXED)
                    && Stream.of(ProposedRate.today(study, c).rate(), year.rate(first, c))
                            .anyMatch(rate -> new Dispatcher(rate, year.hours()).isSlow());
            adopters.put(
                    c,
                    new Adopters(
                            year,
                            today.name(),
                            hours,
                            (int) settings.number(SAMPLE, slow ? SLOW_SAMPLE : USUAL_SAMPLE),
                            warnings::add));
            if (hours.hidesShorterReadings()) {
                warnings.add(MeterHours.HOURLY);
            }
        }
        DeviceRuns runs = new DeviceRuns(year, adopters, fit);
        double share = settings.number(SHARE);
        double part = solves ? 0.1 : 0.5;
        Uptake today =
                runs.under(simulator.today(), ratesToday, input.progress().part(0, part));

        String names = devices.stream()
                .map(device -> device.label().toLowerCase(Locale.ROOT))
                .collect(Collectors.joining(", "));
        Progress rest = input.progress().part(part, 1);
        if (!solves) {
            return new Report(
                    label(), new AdoptionReport(today, runs.under(first, rest), share).blocks(names, warnings));
        }
        AdoptionSearch search = new AdoptionSearch(
                simulator, runs, today, share, today.at(settings.text(AGAINST).equals(WITH_DEVICES) ? share : 0), rest);
        TrialReport trials =
                new TrialReport(simulator.problem(), search.run(solved), search.best(), search.conflict(), share);
        List<Block> blocks = new AdoptionReport(today, trials.best().uptake(), share).blocks(names, warnings);
        blocks.addAll(1, trials.blocks());
        return new Report(label(), blocks, trials.proposal().stream().toList());
    }

    static List<Integer> classes(Study study, Settings settings) {
        List<String> named = settings.texts(Parameter.classes().key());
        return IntStream.range(0, study.classes().size())
                .filter(c ->
                        named.isEmpty() || named.contains(study.classes().get(c).name()))
                .boxed()
                .toList();
    }
}
