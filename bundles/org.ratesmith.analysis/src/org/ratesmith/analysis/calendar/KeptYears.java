package org.ratesmith.analysis.calendar;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ratesmith.model.CustomerClass;
import org.ratesmith.model.DataFile;
import org.ratesmith.model.InputException;
import org.ratesmith.model.Progress;
import org.ratesmith.model.Study;
import org.ratesmith.model.Values;
import org.ratesmith.model.YearSeries;
import org.ratesmith.model.plugin.Extensions;
import org.ratesmith.model.time.RealYear;
import org.ratesmith.model.time.TariffCalendar;

/**
 * Gives its real year to a study that names its load and price files but does not hold their hours. Typical days that it
 * has already stay as they are. It remembers the last files, since the engine asks with every run.
 */
public final class KeptYears {
    private record Known(Study inputs, List<Long> fileStamps, Study read) {}

    /** A cost by slot is weighted by the loads, so it drifts a little when a class's size is changed. */
    private static final double DRIFT = 0.02;

    private final Extensions extensions;
    private volatile Optional<Known> last = Optional.empty();

    public KeptYears(Extensions extensions) {
        this.extensions = extensions;
    }

    /** The same study when it lacks nothing, or when its files are gone. */
    public Study complete(Study study) {
        List<Path> lacking = Stream.concat(
                        study.classes().stream().flatMap(each -> toRead(each).stream()), costToRead(study).stream())
                .map(DataFile::path)
                .toList();
        if (lacking.isEmpty() && study.classes().stream().noneMatch(KeptYears::lacksTypicalDays)
                || !RealYear.suits(study)) {
            return study;
        }
        Study inputs = Study.named("")
                .currency(study.currency())
                .calendar(study.calendar())
                .timeline(study.timeline())
                .supplyCostSource(costToRead(study))
                .classes(study.classes().stream()
                        .map(each -> CustomerClass.named(each.name())
                                .customers(each.customers())
                                .load(each.load())
                                .loadSource(toRead(each))
                                .loadYear(each.loadYear())
                                .build())
                        .toList())
                .build();
        List<Long> stamps =
                lacking.stream().map(path -> path.toFile().lastModified()).toList();
        Known known = last.filter(same ->
                        same.inputs().equals(inputs) && same.fileStamps().equals(stamps))
                .orElseGet(() -> new Known(inputs, stamps, read(inputs)));
        last = Optional.of(known);
        return merged(study, known.read());
    }

    private static boolean lacksTypicalDays(CustomerClass each) {
        return each.loadYear().isPresent() && each.load().isEmpty();
    }

    private static Optional<DataFile> toRead(CustomerClass each) {
        return each.loadSource()
                .filter(file ->
                        each.loadYear().isEmpty() && each.meters().isEmpty() && Files.isRegularFile(file.path()));
    }

    private static Optional<DataFile> costToRead(Study study) {
        return study.supplyCostSource()
                .filter(file -> study.supplyCostYear().isEmpty() && Files.isRegularFile(file.path()));
    }

    private Study read(Study inputs) {
        TariffCalendar calendar = inputs.calendar().orElseThrow();
        YearFiles files = new YearFiles(inputs, calendar, new Sources(extensions), warning -> {});
        files.readAhead(Progress.NONE);
        Map<Integer, YearFiles.Read> loads = new TreeMap<>();
        Study read = inputs;
        for (int c = 0; c < inputs.classes().size(); c++) {
            CustomerClass each = inputs.classes().get(c);
            Optional<YearFiles.Read> load =
                    readable(() -> files.load(each), each.load().isPresent());
            if (load.isPresent()) {
                loads.put(c, load.get());
                read = files.withLoad(read, c, load.get());
            }
        }
        Optional<YearFiles.Read> cost = readable(files::cost, true);
        return cost.isPresent() ? files.withCost(read, cost.get(), new SystemLoad(inputs, calendar, loads)) : read;
    }

    /** A study that solved on its typical days still does when their file has since been spoilt, and says that it has no year. */
    private static Optional<YearFiles.Read> readable(Supplier<Optional<YearFiles.Read>> reading, boolean canDoWithout) {
        try {
            return reading.get();
        } catch (InputException spoilt) {
            if (canDoWithout) {
                return Optional.empty();
            }
            throw spoilt;
        }
    }

    private static Study merged(Study study, Study read) {
        Study.Builder merged = study.toBuilder()
                .classes(IntStream.range(0, study.classes().size())
                        .mapToObj(c -> {
                            CustomerClass each = study.classes().get(c);
                            CustomerClass source = read.classes().get(c);
                            return toRead(each).isPresent() || lacksTypicalDays(each)
                                    ? each.toBuilder()
                                            .load(each.load().or(source::load))
                                            .loadYear(source.loadYear())
                                            .build()
                                    : each;
                        })
                        .toList());
        read.supplyCostYear().ifPresent(year -> {
            Values cost = study.supplyCost().orElse(year.typical());
            boolean unedited = cost.size() == year.typical().size()
                    && IntStream.range(0, cost.size())
                            .allMatch(slot ->
                                    Math.abs(cost.get(slot) - year.typical().get(slot))
                                            <= DRIFT * Math.abs(cost.get(slot)));
            merged.supplyCost(Optional.of(cost))
                    .supplyCostYear(Optional.of(unedited ? new YearSeries(year.firstDay(), year.hours(), cost) : year));
        });
        return merged.build().withCaveats(read.caveats());
    }
}
