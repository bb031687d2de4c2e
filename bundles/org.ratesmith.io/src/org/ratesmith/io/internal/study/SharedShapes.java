package org.ratesmith.io.internal.study;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ratesmith.io.json.Json;
import org.ratesmith.io.json.JsonValue;
import org.ratesmith.model.Settings;
import org.ratesmith.model.Spelling;

/** Small shapes that several parts of the study file share. */
final class SharedShapes {
    private SharedShapes() {}

    static List<JsonValue> list(JsonValue parent, String key, int most) {
        List<JsonValue> items = parent.find(key).map(JsonValue::items).orElse(List.of());
        if (items.size() > most) {
            throw parent.get(key)
                    .error("\"" + key + "\" has " + items.size() + " items, but a study may have at most " + most
                            + ".");
        }
        return items;
    }

    /** A list, or one value that stands for a list of one. */
    static List<JsonValue> oneOrMany(JsonValue value) {
        return value.isList() ? value.items() : List.of(value);
    }

    static double number(JsonValue parent, String key, double whenAbsent) {
        return parent.find(key).map(JsonValue::number).orElse(whenAbsent);
    }

    static String text(JsonValue parent, String key, String whenAbsent) {
        return parent.find(key).map(JsonValue::text).orElse(whenAbsent);
    }

    static <T> T oneOf(JsonValue value, List<T> choices, Function<T, String> name) {
        return choices.stream()
                .filter(choice -> name.apply(choice).equals(value.text()))
                .findFirst()
                .orElseThrow(() -> value.error(value.name() + " cannot be \"" + value.text() + "\". "
                        + Spelling.hint(value.text(), choices.stream().map(name).toList())));
    }

    static Settings settings(JsonValue object) {
        Map<String, Object> values = new LinkedHashMap<>();
        object.members().forEach((key, value) -> values.put(key, setting(value)));
        return new Settings(values);
    }

    private static Object setting(JsonValue value) {
        if (value.content() == Json.NULL) {
            throw value.mustBe("a value, not null");
        }
        return value.isObject()
                ? settings(value)
                : value.isList()
                        ? value.items().stream().map(SharedShapes::setting).toList()
                        : value.content();
    }

    /** A bare name, or with settings an object that has the name under a key. */
    static Object named(String key, String name, Settings settings) {
        return settings.values().isEmpty() ? name : object(key, name, settings);
    }

    static Map<String, Object> object(String key, String name, Settings settings) {
        Map<String, Object> object = Json.object(key, name);
        settings.values().forEach(object::putIfAbsent);
        return object;
    }

    static void putUnless(Map<String, Object> object, String key, Object value, Object usual) {
        if (!value.equals(usual)) {
            object.put(key, value);
        }
    }

    static List<String> join(Collection<String> first, Collection<String> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
