package org.ratesmith.io.meters;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.lang.ref.SoftReference;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.SequencedMap;
import java.util.UUID;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.ratesmith.io.file.FileErrors;
import org.ratesmith.io.internal.duckdb.LocalFiles;
import org.ratesmith.io.internal.reduction.DateGrouper;
import org.ratesmith.io.internal.reduction.ReductionWriter;
import org.ratesmith.model.InputException;
import org.ratesmith.model.Progress;

/**
 * Keeps reductions on disk, and the last few open, until their readings or options change.
 *
 * @param reuses whether a kept reduction is used. Engines give the same bytes, so they share the cache.
 */
record CachingReducer(Engine engine, Path folder, boolean reuses) implements MeterReducer {
    /** Writes a reduction to a file. It may work in the file's folder. */
    interface Engine {
        void reduce(MeterSource source, DateGrouper grouper, Path target, Progress progress) throws IOException;
    }

    /** Raise it when the same readings come to give another reduction. */
    private static final int RULES = 4;

    private static final String ENDING = ".reduced";
    private static final String WORK = "work-";
    private static final Duration ABANDONED_AFTER = Duration.ofDays(1);
    private static final int MOST_ENTRIES = 12;
    private static final int MOST_OPEN = 4;
    private static final int SAMPLE_BYTES = 1 << 20;
    private static final SequencedMap<Path, SoftReference<ReductionFile>> OPEN = new LinkedHashMap<>();

    @Override
    public MeterReduction reduce(MeterSource source, DayGrouping grouping, Progress progress) {
        String version = fingerprint(source.path());
        try {
            if (ReductionFile.isOne(source.path())) {
                Path name = folder.resolve(digest(version));
                Optional<ReductionFile> open = opened(name);
                return Regrouping.of(
                        keepOpen(name, open.isPresent() ? open.get() : ReductionFile.read(source.path())),
                        source,
                        grouping);
            }
        } catch (IOException e) {
            throw FileErrors.reading(source.path(), e);
        }
        Path entry = folder.resolve(digest(List.of(
                                RULES,
                                ReductionWriter.FORMAT,
                                version,
                                source.reading().values(),
                                grouping.key())
                        .toString())
                + ENDING);
        Optional<ReductionFile> kept = reuses ? opened(entry).or(() -> load(entry)) : Optional.empty();
        return keepOpen(entry, kept.orElseGet(() -> make(entry, source, grouping, progress)))
                .reduction();
    }

    /** Changes when the readings do. Each file's opening catches one that was rewritten within a tick of the file system's clock. */
    private static String fingerprint(Path source) {
        LocalFiles files = LocalFiles.of(source);
        StringBuilder facts = new StringBuilder(source.toString());
        for (Path file : files.paths()) {
            try (InputStream in = Files.newInputStream(file)) {
                facts.append(List.of(
                        file,
                        Files.size(file),
                        Files.getLastModifiedTime(file),
                        UUID.nameUUIDFromBytes(
                                in.readNBytes(SAMPLE_BYTES / files.paths().size()))));
            } catch (IOException e) {
                throw FileErrors.reading(file, e);
            }
        }
        return digest(facts.toString());
    }

    private static String digest(String facts) {
        return UUID.nameUUIDFromBytes(facts.getBytes(StandardCharsets.UTF_8)).toString();
    }

    private static synchronized Optional<ReductionFile> opened(Path entry) {
        return Optional.ofNullable(OPEN.get(entry)).map(SoftReference::get);
    }

    private static synchronized ReductionFile keepOpen(Path entry, ReductionFile file) {
        OPEN.putLast(entry, new SoftReference<>(file));
        if (OPEN.size() > MOST_OPEN) {
            OPEN.pollFirstEntry();
        }
        return file;
    }

    private static Optional<ReductionFile> load(Path entry) {
        try {
            entry.toFile().setLastModified(System.currentTimeMillis());
            return Optional.of(ReductionFile.read(entry));
        } catch (IOException | InputException absentOrDamaged) {
            return Optional.empty();
        }
    }

    private ReductionFile make(Path entry, MeterSource source, DayGrouping grouping, Progress progress) {
        Path work = workFolder();
        Path made = work.resolve("new" + ENDING);
        try {
            engine.reduce(
                    source,
                    (first, last) -> {
                        DayGroups groups = grouping.between().apply(first, last);
                        return new DateGrouper.Groups(
                                groups.count(),
                                first.datesUntil(last.plusDays(1))
                                        .mapToInt(groups.groupOf())
                                        .toArray());
                    },
                    made,
                    progress);
            if (!work.startsWith(folder)) {
                ReductionFile file = ReductionFile.read(made);
                return new ReductionFile(
                        file.reduction()
                                .noting("The cache in " + folder
                                        + " cannot be written, so the file will be read again next time."),
                        file.zone(),
                        file.groupOfDay());
            }
            // Windows replaces no file that is open, and one of this name holds the same bytes.
            if (load(entry).isEmpty()) {
                Files.move(made, entry, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
            }
            evictOldest();
            return ReductionFile.read(entry);
        } catch (IOException e) {
            throw new InputException(
                    "Its reduction cannot be written in " + work.getParent()
                            + ". Free some space, or set RATESMITH_HOME to a folder on another disk.",
                    e);
        } finally {
            FileUtils.deleteQuietly(work.toFile());
        }
    }

    private Path workFolder() {
        try {
            return Files.createTempDirectory(Files.createDirectories(folder), WORK);
        } catch (IOException readOnly) {
            try {
                return Files.createTempDirectory("ratesmith-" + WORK);
            } catch (IOException e) {
                throw new InputException(
                        "Neither " + folder
                                + " nor the temporary folder can be written. Set RATESMITH_HOME to a folder that can.",
                        e);
            }
        }
    }

    /** Also removes the work of runs that were killed. */
    private void evictOldest() throws IOException {
        try (Stream<Path> paths = Files.list(folder)) {
            List<File> files = paths.map(Path::toFile).toList();
            files.stream()
                    .filter(file -> file.getName().endsWith(ENDING))
                    .sorted(Comparator.comparingLong(File::lastModified).reversed())
                    .skip(MOST_ENTRIES)
                    .forEach(File::delete);
            long before = System.currentTimeMillis() - ABANDONED_AFTER.toMillis();
            files.stream()
                    .filter(file -> file.getName().startsWith(WORK) && file.lastModified() < before)
                    .forEach(FileUtils::deleteQuietly);
        }
    }
}
