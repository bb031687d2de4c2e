package org.ratesmith.io.internal.reduction;

import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** How to read meter data, as the user set it. */
public record ReadingOptions(Map<String, String> values) {
    public static final String METER_COLUMN = "meterColumn";
    public static final String TIME_COLUMN = "timeColumn";
    public static final String USE_COLUMN = "useColumn";
    public static final String EXPORT_COLUMN = "exportColumn";
    public static final String GENERATION_COLUMN = "generationColumn";
    public static final String CLASS_COLUMN = "classColumn";
    public static final String WEIGHT_COLUMN = "weightColumn";
    public static final String TAG_COLUMNS = "tagColumns";
    public static final String LAYOUT = "layout";
    public static final String UNIT = "unit";
    public static final String ZONE = "zone";
    public static final String STAMPS = "stamps";
    public static final String DATES = "dates";

    /** Whether generation is set against the use, or kept apart as exports, as buy-all bills it. */
    public static final String GENERATION = "generation";

    public static final String APART = "apart";
    public static final String DETECT = "detect";
    public static final String METER_COLUMNS = "meter-columns";

    /** The options that name columns. */
    public static final List<String> COLUMNS = List.of(
            METER_COLUMN,
            TIME_COLUMN,
            USE_COLUMN,
            EXPORT_COLUMN,
            GENERATION_COLUMN,
            CLASS_COLUMN,
            WEIGHT_COLUMN,
            TAG_COLUMNS);

    /** The values of each option that is a choice. The first is its default. */
    public static final Map<String, List<String>> CHOICES = Map.of(
            LAYOUT,
            List.of(DETECT, "meter-rows", METER_COLUMNS),
            UNIT,
            List.of(DETECT, "kWh", "Wh", "MWh", "kW", "W", "MW"),
            STAMPS,
            List.of(DETECT, "start", "end"),
            DATES,
            List.of(DETECT, "day-first", "month-first"),
            GENERATION,
            List.of("netted", APART));

    /** An option as the Spark job takes it, such as {@code --meter-column}. */
    public static String flag(String key) {
        return "--" + key.replaceAll("\\p{Lu}", "-$0").toLowerCase(Locale.ROOT);
    }

    /** Empty when it is not set, or left to be detected. */
    Optional<String> get(String key) {
        return Optional.ofNullable(values.get(key))
                .filter(value -> !(CHOICES.containsKey(key) && value.equals(DETECT)));
    }

    boolean has(String key) {
        return get(key).isPresent();
    }

    Optional<ZoneId> zone() {
        return get(ZONE).map(String::strip).map(ZoneId::of);
    }
}
