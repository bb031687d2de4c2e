package org.ratesmith.analysis.internal.engine;

import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.ratesmith.billing.study.ClassUsage;
import org.ratesmith.billing.study.MeterMonths;
import org.ratesmith.io.PopulationFile;
import org.ratesmith.io.meters.MeterFiles;
import org.ratesmith.model.Costs;
import org.ratesmith.model.CustomerClass;
import org.ratesmith.model.Customers;
import org.ratesmith.model.DataFile;
import org.ratesmith.model.InputException;
import org.ratesmith.model.Population;
import org.ratesmith.model.Progress;
import org.ratesmith.model.Study;
import org.ratesmith.model.result.YearShape;
import org.ratesmith.model.time.Schedule;
import org.ratesmith.simulation.CustomerDraw;
import org.ratesmith.simulation.YearShapes;

/** Finds a study's customers, and keeps the last ones: every scenario and most edits leave them as they are. */
public final class Populations {
    private record Known(Study inputs, List<String> fileStamps, StudyUsage usage) {}

    private volatile SoftReference<@Nullable Known> last = new SoftReference<>(null);

    public StudyUsage of(Study study, Progress progress) {
        if (study.classes().isEmpty()) {
            throw new InputException("The study has no customer classes. Add one.");
        }
        Study inputs = study.toBuilder()
                .name("")
                .notes("")
                .scenarios(List.of())
                .schedule(Schedule.ALL_DAY)
                .supplyCost(Optional.empty())
                .supplyCostYear(Optional.empty())
                .caveats(List.of())
                .peakCost(0)
                .costs(Costs.NONE)
                .classes(study.classes().stream()
                        .map(each -> each.toBuilder()
                                .demandSettings(Map.of())
                                .fixedCharge(0)
                                .determinants(List.of())
                                .currentTariff(each.currentTariff()
                                        .filter(tariff -> each.responseTable().isPresent()
                                                || !tariff.rate().specialDays().isEmpty()))
                                .build())
                        .toList())
                .build();
        List<String> stamps = Stream.concat(
                        study.deviations().stream(),
                        study.classes().stream()
                                .flatMap(each -> each.meters().stream())
                                .map(DataFile::path))
                .distinct()
                .map(MeterFiles::version)
                .toList();
        Known known = last.get();
        if (known == null
                || !known.inputs().equals(inputs)
                || !known.fileStamps().equals(stamps)) {
            last.clear();
            known = new Known(inputs, stamps, find(study, progress));
            last = new SoftReference<>(known);
        }
        return known.usage();
    }

    private static StudyUsage find(Study given, Progress progress) {
        CustomerDraw.requireRoom(given);
        List<Optional<YearShapes.Readings>> readings = new ArrayList<>(keptReadings(given));
        Study study = withLoadsOf(given, readings);
        Optional<Population> saved = study.deviations().map(file -> PopulationFile.read(file, study));
        List<String> warnings = new ArrayList<>(saved.map(Population::warnings).orElse(List.of()));
        List<ClassUsage> classes = new ArrayList<>();
        for (CustomerClass each : study.classes()) {
            int index = classes.size();
            classes.add(Guard.inClass(
                    each,
                    () -> each.meters().isPresent()
                            ? measured(study, each, progress, warnings)
                            : new ClassUsage(
                                    saved.map(population -> population.classes().get(index))
                                            .orElseGet(() -> CustomerDraw.draw(study, index, progress)))));
            Customers found = classes.getLast().customers();
            if (each.meters().isEmpty() && found.count() < each.customers()) {
                warnings.add(String.format(
                        Locale.ROOT,
                        "%s: Its %,d customers are drawn as a sample of %,d. Its totals are exact, and its shares and percentiles are estimates.",
                        Guard.nameOf(each),
                        each.customers(),
                        found.count()));
            }
            classes.getLast().months().ifPresent(months -> readings.set(index, YearShapes.of(study, months.meters())));
        }
        List<Optional<YearShape>> shapes = YearShapes.align(study, readings, warnings::add);
        return new StudyUsage(
                IntStream.range(0, classes.size())
                        .mapToObj(c -> new ClassUsage(
                                classes.get(c).customers(), classes.get(c).months(), shapes.get(c)))
                        .toList(),
                warnings);
    }

    static List<Optional<YearShapes.Readings>> keptReadings(Study study) {
        return study.classes().stream()
                .map(each -> Guard.inClass(each, () -> YearShapes.of(study, each)))
                .toList();
    }

    /** The study with typical days that add up to exactly its real hours. */
    private static Study withLoadsOf(Study study, List<Optional<YearShapes.Readings>> readings) {
        return study.toBuilder()
                .classes(IntStream.range(0, readings.size())
                        .mapToObj(c -> {
                            CustomerClass each = study.classes().get(c);
                            return each.toBuilder()
                                    .load(readings.get(c)
                                            .map(YearShapes.Readings::bySlot)
                                            .or(each::load))
                                    .build();
                        })
                        .toList())
                .build();
    }

    private static ClassUsage measured(
            Study study, CustomerClass customerClass, Progress progress, List<String> warnings) {
        MeterMonths months = new MeterMonths(
                MeterFiles.measure(study, customerClass, progress, warnings::add), study, customerClass);
        Customers customers = months.meters().customers();
        if (customerClass.responseTable().isPresent()) {
            // Fitted curves pass through the table's use, so the meters respond in proportion to that.
            customers = customers.around(study.useToday(customerClass));
        } else if (customers.classUse().min() < 0) {
            // No demand model describes exports, so the readings move in proportion to what is taken from the grid.
            customers = customers.around(months.meanImports());
        }
        return new ClassUsage(customers, Optional.of(months), Optional.empty());
    }
}
