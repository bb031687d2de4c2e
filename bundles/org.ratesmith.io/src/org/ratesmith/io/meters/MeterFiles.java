package org.ratesmith.io.meters;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.ratesmith.io.file.FileErrors;
import org.ratesmith.io.internal.duckdb.DuckDbEngine;
import org.ratesmith.io.internal.reduction.DateGrouper;
import org.ratesmith.model.CustomerClass;
import org.ratesmith.model.DataFile;
import org.ratesmith.model.InputException;
import org.ratesmith.model.Progress;
import org.ratesmith.model.Study;
import org.ratesmith.model.UserFolder;

/** The door to meter data. Every reduction is cached in the per-user folder. */
public final class MeterFiles {
    private MeterFiles() {}

    /** The class's meters, each with its kWh in each of the study's slots. The class must have meter data. */
    public static ClassMeters measure(
            Study study, CustomerClass customerClass, Progress progress, Consumer<String> warnings) {
        return measure(study, customerClass, UnaryOperator.identity(), progress, warnings);
    }

    /** The same meters, with their generation as their exports. It may read the file again. */
    public static ClassMeters measureApart(Study study, CustomerClass customerClass) {
        return measure(study, customerClass, MeterSource::withGenerationApart, Progress.NONE, warning -> {});
    }

    private static ClassMeters measure(
            Study study,
            CustomerClass customerClass,
            UnaryOperator<MeterSource> reading,
            Progress progress,
            Consumer<String> warnings) {
        DataFile file = customerClass.meters().orElseThrow(() -> new InputException("It has no meter data."));
        String name = FileErrors.name(file.path());
        MeterReduction reduction = reducer()
                .reduce(reading.apply(MeterSource.of(file, study)), new StudyDates(study).grouping(), progress);
        try {
            return new ClassReadings(study, customerClass, reduction)
                    .read(warning -> warnings.accept(name + ": " + warning));
        } catch (InputException e) {
            throw e.within(name);
        }
    }

    /** The whole file, by month and by the study's typical days. */
    public static MeterReduction reduce(Study study, DataFile file, Progress progress) {
        return reduce(study, file, reducer(), progress);
    }

    public static MeterReduction reduce(Study study, DataFile file, MeterReducer reducer, Progress progress) {
        return reducer.reduce(MeterSource.of(file, study), new StudyDates(study).grouping(), progress);
    }

    /**
     * Each meter's load in given clock hours, and its own highest hour from {@code first} to {@code last}. The file is read
     * once for any one choice of dates, so ask for all sets together.
     *
     * @param hourSets the start of each hour, on the meters' clock, with its weight
     */
    public static PeakLoads peakLoads(
            MeterSource source,
            List<Map<LocalDateTime, Double>> hourSets,
            LocalDate first,
            LocalDate last,
            Progress progress) {
        return PeakLoads.of(reducer(), source, hourSets, first, last, progress);
    }

    /** Whether a file holds the readings of several meters. It reads only as far as it must. */
    public static boolean recognises(Path file) {
        return ReductionFile.isOne(file) || MeterFileSigns.showSeveralMeters(file);
    }

    /** The reducer in use. Its errors name the file. */
    public static MeterReducer reducer() {
        return reducer(cache());
    }

    public static Path cache() {
        return UserFolder.path().resolve("cache").resolve("meters");
    }

    /** Text that changes when a file does, or any file of a folder. It reads none of them, and never fails. */
    public static String version(Path source) {
        File file = source.toFile();
        File[] inside = file.listFiles();
        return inside == null
                ? file.lastModified() + " " + file.length()
                : Integer.toString(Stream.of(inside)
                        .mapToInt(each -> (each.getName() + version(each.toPath())).hashCode())
                        .sum());
    }

    public static MeterReducer reducer(Path cache) {
        return namingTheFile(new CachingReducer(MeterFiles::reduceHere, cache, true));
    }

    /**
     * Reduces on Spark, even what is cached already. The result takes its place in the cache.
     *
     * @param master such as {@code local[2]} or {@code spark://host:7077}; no other host is contacted
     */
    public static MeterReducer sparkReducer(SparkInstallation spark, String master, Path cache) {
        return namingTheFile(new CachingReducer(new SparkRun(spark, master), cache, false));
    }

    private static void reduceHere(MeterSource source, DateGrouper grouper, Path target, Progress progress)
            throws IOException {
        try (OutputStream out = Files.newOutputStream(target)) {
            DuckDbEngine.reduce(
                    source.path(),
                    source.reading(),
                    grouper,
                    Objects.requireNonNull(target.getParent()),
                    out,
                    progress);
        }
    }

    private static MeterReducer namingTheFile(MeterReducer reducer) {
        return (source, grouping, progress) -> {
            try {
                return reducer.reduce(source, grouping, progress);
            } catch (InputException e) {
                throw e.within(source.fileName());
            }
        };
    }

    /** What was assumed in reading the whole file, and its gaps and duplicates. */
    public static List<String> warnings(MeterReduction reduction) {
        return Stream.concat(reduction.notes().stream(), MeterFaults.warnings(reduction.meters()).stream())
                .toList();
    }
}
