package org.ratesmith.io.meters;

import java.nio.file.Path;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.ratesmith.io.file.FileErrors;
import org.ratesmith.io.internal.reduction.ReadingOptions;
import org.ratesmith.model.DataFile;
import org.ratesmith.model.Settings;
import org.ratesmith.model.Study;
import org.ratesmith.model.plugin.Parameter;
import org.ratesmith.model.plugin.Parameter.Kind;
import org.ratesmith.model.plugin.Parameters;
import org.ratesmith.model.series.SeriesOptions;

/** A file or folder of meter data, and how to read it. Its options are those of {@link #OPTIONS}, checked and with their defaults.
 *
 * @param generationApart whether a meter's generation counts as its exports, and all that it uses as taken from the grid
 */
public record MeterSource(Path path, Settings options, boolean generationApart) {
    public static final String METER_COLUMN = ReadingOptions.METER_COLUMN;
    public static final String TIME_COLUMN = ReadingOptions.TIME_COLUMN;
    public static final String USE_COLUMN = ReadingOptions.USE_COLUMN;
    public static final String EXPORT_COLUMN = ReadingOptions.EXPORT_COLUMN;
    public static final String GENERATION_COLUMN = ReadingOptions.GENERATION_COLUMN;
    public static final String LAYOUT = ReadingOptions.LAYOUT;
    public static final String CLASS_COLUMN = ReadingOptions.CLASS_COLUMN;
    public static final String WEIGHT_COLUMN = ReadingOptions.WEIGHT_COLUMN;
    public static final String TAG_COLUMNS = ReadingOptions.TAG_COLUMNS;
    public static final String UNIT = ReadingOptions.UNIT;
    public static final String ZONE = ReadingOptions.ZONE;
    public static final String STAMPS = ReadingOptions.STAMPS;
    public static final String DATES = ReadingOptions.DATES;
    public static final String DETECT = ReadingOptions.DETECT;

    /** Beside {@link #OPTIONS} in a class's {@code meters}: the value of the class column that picks its meters. */
    public static final String CLASS = "class";

    public static final List<Parameter> OPTIONS = List.of(
            Parameter.of(Kind.TEXT, METER_COLUMN, "Meter column", "The column that names the meter."),
            Parameter.of(Kind.TEXT, TIME_COLUMN, "Time column", "The column with each reading's date and time."),
            Parameter.of(
                    Kind.TEXT,
                    USE_COLUMN,
                    "Use column",
                    "The column with the readings, or several with commas between them, which are added."),
            Parameter.of(
                    Kind.TEXT,
                    EXPORT_COLUMN,
                    "Export column",
                    "The columns or channels with what was sent to the grid, or none."),
            Parameter.of(
                    Kind.TEXT,
                    GENERATION_COLUMN,
                    "Generation column",
                    "The columns or channels with the generation to subtract from use, or none."),
            Parameter.of(Kind.TEXT, CLASS_COLUMN, "Class column", "The column that names each meter's class."),
            Parameter.of(
                    Kind.TEXT,
                    WEIGHT_COLUMN,
                    "Weight column",
                    "The column that says how many customers each meter stands for."),
            Parameter.of(
                    Kind.TEXT, TAG_COLUMNS, "Tag columns", "The columns to take tags from, with commas between them."),
            choice(LAYOUT, "Layout", "Whether a column names each row's meter, or each meter has a column."),
            choice(UNIT, "Unit", "The unit of the readings."),
            Parameter.of(
                    Kind.TEXT,
                    ZONE,
                    "Time zone",
                    "Where the meters are, such as America/Chicago. By default, the zone of the study's calendar."),
            choice(STAMPS, "Times mark", "Whether a time is the start or the end of its interval."),
            choice(DATES, "Date order", "How to read a date such as 03/04/2025."));

    public MeterSource {
        path = path.toAbsolutePath().normalize();
        options = Parameters.resolve(
                OPTIONS, options.without(CLASS), Study.named("").build());
    }

    public MeterSource(Path path, Settings options) {
        this(path, options, false);
    }

    /** As buy-all bills it. The net kWh stay the same. */
    public MeterSource withGenerationApart() {
        return new MeterSource(path, options, true);
    }

    /** A class's meter file, in the zone of the study's calendar unless it names its own. */
    public static MeterSource of(DataFile file, Study study) {
        Settings options = file.options();
        if (!options.has(ZONE) && study.calendar().isPresent()) {
            options = options.with(ZONE, study.calendar().get().zone().getId());
        }
        return new MeterSource(file.path(), options);
    }

    public Optional<ZoneId> zone() {
        return options.has(ZONE) ? Optional.of(SeriesOptions.zoneNamed(options.text(ZONE))) : Optional.empty();
    }

    private static Parameter choice(String key, String label, String help) {
        return Parameter.choice(
                key,
                label,
                help,
                ReadingOptions.CHOICES.getOrDefault(key, List.of()).toArray(String[]::new));
    }

    ReadingOptions reading() {
        Map<String, String> values = new TreeMap<>();
        options.values().forEach((key, value) -> values.put(key, value.toString()));
        zone().ifPresent(known -> values.put(ZONE, known.getId()));
        if (generationApart) {
            values.put(ReadingOptions.GENERATION, ReadingOptions.APART);
        }
        return new ReadingOptions(values);
    }

    public String fileName() {
        return FileErrors.name(path);
    }
}
