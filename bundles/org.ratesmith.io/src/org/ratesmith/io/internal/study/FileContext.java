package org.ratesmith.io.internal.study;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.ratesmith.io.json.JsonValue;
import org.ratesmith.model.DataFile;
import org.ratesmith.model.Settings;
import org.ratesmith.model.plugin.Extensions;

/**
 * What a study file's content depends on.
 *
 * @param folder what its paths are relative to; without one they are absolute
 * @param notes takes what was assumed in reading other files
 */
public record FileContext(Optional<Path> folder, Extensions extensions, Consumer<String> notes) {
    private static final String FILE = "file";

    Path path(JsonValue value) {
        try {
            if (value.text().isBlank()) {
                throw value.mustBe("the path of a file");
            }
            // A study that was written on Windows must open anywhere.
            return folder.orElse(Path.of(""))
                    .resolve(value.text().replace('\\', '/'))
                    .toAbsolutePath()
                    .normalize();
        } catch (InvalidPathException e) {
            throw value.mustBe("a path that this system allows");
        }
    }

    String text(Path path) {
        Path absolute = path.toAbsolutePath().normalize();
        return folder.filter(base -> Objects.equals(base.getRoot(), absolute.getRoot()) && !base.equals(absolute))
                .map(base -> base.relativize(absolute))
                .orElse(absolute)
                .toString()
                .replace('\\', '/');
    }

    /** A path, or an object with the path as "file" and options beside it. The file need not exist. */
    DataFile dataFile(JsonValue value, Collection<String> options) {
        if (value.isText()) {
            return new DataFile(path(value), Settings.NONE);
        }
        if (!value.isObject()) {
            throw value.mustBe("the path of a file, or an object with a \"file\"");
        }
        value.allowing(SharedShapes.join(List.of(FILE), options));
        return new DataFile(path(value.get(FILE)), SharedShapes.settings(value).without(FILE));
    }

    Object json(DataFile file) {
        return SharedShapes.named(FILE, text(file.path()), file.options());
    }
}
