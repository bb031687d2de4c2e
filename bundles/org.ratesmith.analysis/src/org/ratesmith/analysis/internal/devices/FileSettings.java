package org.ratesmith.analysis.internal.devices;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.ratesmith.model.InputException;
import org.ratesmith.model.Settings;
import org.ratesmith.model.plugin.Parameter;
import org.ratesmith.model.series.SeriesOptions;
import org.ratesmith.model.series.SeriesQuestion;

/** Reads a device's file by those of its settings that say how. */
final class FileSettings {
    private static final List<String> KEYS =
            List.of(SeriesOptions.COLUMN, SeriesOptions.UNIT, SeriesOptions.ZONE, SeriesOptions.DATES);

    private FileSettings() {}

    /** What the file leaves open is asked in terms of the device's own settings. */
    static <T> T read(List<Parameter> parameters, Settings settings, Function<SeriesOptions, T> reader) {
        try {
            return reader.apply(new SeriesOptions(new Settings(settings.values().entrySet().stream()
                    .filter(each -> KEYS.contains(each.getKey()))
                    .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)))));
        } catch (SeriesQuestion open) {
            throw new InputException(
                    open.question()
                            + parameters.stream()
                                    .filter(each -> each.key().equals(open.option()))
                                    .findFirst()
                                    .map(each -> " Give the device's setting \"" + each.label() + "\""
                                            + (open.answers().isEmpty()
                                                    ? "."
                                                    : ": " + String.join(", ", open.answers()) + "."))
                                    .orElse(" Write the file so that it is clear."),
                    open);
        }
    }
}
