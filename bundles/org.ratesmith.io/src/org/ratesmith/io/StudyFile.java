package org.ratesmith.io;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.ratesmith.io.file.AtomicFile;
import org.ratesmith.io.file.FileEndings;
import org.ratesmith.io.file.FileErrors;
import org.ratesmith.io.internal.study.FileContext;
import org.ratesmith.io.internal.study.Formats;
import org.ratesmith.io.internal.study.NewerFormatException;
import org.ratesmith.io.internal.study.StudyJson;
import org.ratesmith.io.json.Json;
import org.ratesmith.io.json.JsonValue;
import org.ratesmith.io.sheet.Grids;
import org.ratesmith.io.table.TextFile;
import org.ratesmith.model.InputException;
import org.ratesmith.model.Study;
import org.ratesmith.model.plugin.Extensions;

/** Reads and writes {@code *.study.json}. Every fault is an {@link InputException} that names the file and the line. */
public final class StudyFile {
    public static final String ENDING = ".study.json";

    private StudyFile() {}

    public static Study read(Path file, Extensions extensions) {
        return read(file, extensions, note -> {});
    }

    /** Also passes on what the importers assumed about the tables that the study names. */
    public static Study read(Path file, Extensions extensions, Consumer<String> notes) {
        if (FileEndings.pick(
                        file,
                        Grids.FILE_EXTENSIONS.stream()
                                .filter(ending -> !ending.equals("txt"))
                                .collect(Collectors.toMap(ending -> ending, ending -> ending)))
                .isPresent()) {
            throw new InputException(
                    FileErrors.name(file)
                            + " is a table, not a study. Start a study from it with Import, or with the command ratesmith import.");
        }
        JsonValue root = Json.read(file);
        try {
            TextFile.note(TextFile.encoding(file)).ifPresent(note -> notes.accept(FileErrors.name(file) + ": " + note));
            return StudyJson.read(
                    Formats.upgrade(root), nameOf(file), new FileContext(folderOf(file), extensions, notes));
        } catch (IOException e) {
            throw FileErrors.reading(file, e);
        } catch (InputException e) {
            throw e.within(FileErrors.name(file));
        }
    }

    /** Replaces the file atomically and keeps the old one as a backup. Tables are embedded; other paths are relative. */
    public static void write(Study study, Path file, Extensions extensions) {
        AtomicFile.writeWithBackup(file, toText(study, file, extensions));
    }

    /** The study with absolute paths, for text that has no folder of its own, such as an autosave. */
    public static String toText(Study study, Extensions extensions) {
        return text(study, Optional.empty(), extensions);
    }

    /** The text that {@link #write} would put in this file. */
    public static String toText(Study study, Path file, Extensions extensions) {
        return text(study, folderOf(file), extensions);
    }

    /** False for a file that is missing or is no study. */
    public static boolean isInNewerFormat(Path file) {
        try {
            Formats.upgrade(Json.read(file));
            return false;
        } catch (InputException e) {
            return e instanceof NewerFormatException;
        }
    }

    public static Study fromText(String text, Extensions extensions) {
        return StudyJson.read(
                Formats.upgrade(Json.tree(text)), "Study", new FileContext(Optional.empty(), extensions, note -> {}));
    }

    public static boolean hasStudyName(Path file) {
        return FileErrors.name(file).toLowerCase(Locale.ROOT).endsWith(ENDING);
    }

    /** The name that a file suggests for its study. */
    public static String nameOf(Path file) {
        return FileErrors.name(file).replaceFirst("(?i)(?<=.)(\\.study)?\\.json$", "");
    }

    private static String text(Study study, Optional<Path> folder, Extensions extensions) {
        return Json.write(StudyJson.write(study, new FileContext(folder, extensions, note -> {}))) + "\n";
    }

    private static Optional<Path> folderOf(Path file) {
        return Optional.ofNullable(file.toAbsolutePath().normalize().getParent());
    }
}
