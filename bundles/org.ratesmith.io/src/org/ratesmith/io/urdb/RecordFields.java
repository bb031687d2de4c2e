package org.ratesmith.io.urdb;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ratesmith.io.json.Json;
import org.ratesmith.io.json.JsonValue;
import org.ratesmith.model.InputException;
import org.ratesmith.model.Values;

/** A record's fields under the names of the web service, in lower case. It remembers which nobody asked for. */
public final class RecordFields {
    /** The names that the bulk download uses. */
    private static final Map<String, String> ALIASES = Map.ofEntries(
            Map.entry("ratename", "name"),
            Map.entry("energyratestrux", "energyratestructure"),
            Map.entry("energyweekdaysched", "energyweekdayschedule"),
            Map.entry("energyweekendsched", "energyweekendschedule"),
            Map.entry("demandratestrux", "demandratestructure"),
            Map.entry("demandweekdaysched", "demandweekdayschedule"),
            Map.entry("demandweekendsched", "demandweekendschedule"),
            Map.entry("demandrateunits", "demandrateunit"),
            Map.entry("demandlabels", "demandtoulabels"),
            Map.entry("flatdemandstrux", "flatdemandstructure"),
            Map.entry("flatdemandunits", "flatdemandunit"),
            Map.entry("demandreactpwrcharge", "demandreactivepowercharge"),
            Map.entry("coincidentsched", "coincidentrateschedule"),
            Map.entry("coincidentratesched", "coincidentrateschedule"),
            Map.entry("coincidentrateunits", "coincidentrateunit"),
            Map.entry("coincidentratestrux", "coincidentratestructure"));

    private static final Set<String> CHARGES = Set.of(
            "energyratestructure",
            "demandratestructure",
            "flatdemandstructure",
            "coincidentratestructure",
            "realtimepricing",
            "fixedchargefirstmeter",
            "fixedmonthlycharge",
            "mincharge",
            "minmonthlycharge",
            "annualmincharge");

    private final Map<String, JsonValue> members = new LinkedHashMap<>();
    private final Set<String> asked = new HashSet<>();

    private final JsonValue object;

    RecordFields(JsonValue object) {
        this.object = object;
        object.members().forEach((key, value) -> {
            if (!value.content().equals("") && !value.content().equals(List.of())) {
                members.put(nameOf(key), value);
            }
        });
    }

    /** Records lie bare, in a list, under a key such as {@code items}, or encoded in a string, at any depth. */
    public static List<RecordFields> recordsIn(JsonValue value) {
        if (value.isText()) {
            String text = value.text().strip();
            return text.matches("(?s)[\\[\\s\"]*\\{\\s*\\\\*\".*") ? recordsIn(decoded(value)) : List.of();
        }
        if (value.isObject()) {
            RecordFields fields = new RecordFields(value);
            if (fields.hasCharges() || fields.members.containsKey("name") && fields.members.containsKey("utility")) {
                return List.of(fields);
            }
        }
        Collection<JsonValue> inner =
                value.isObject() ? value.members().values() : value.isList() ? value.items() : List.of();
        return inner.stream().flatMap(each -> recordsIn(each).stream()).toList();
    }

    private static JsonValue decoded(JsonValue text) {
        try {
            return Json.tree(text.text());
        } catch (InputException e) {
            throw text.error("The JSON inside this string is faulty. " + e.getMessage());
        }
    }

    /** The record as it was written, with this name if it has none. */
    public String json(String name) {
        Map<String, Object> all = text("name").isPresent() ? Json.object() : Json.object("name", name);
        object.members().forEach(all::putIfAbsent);
        return Json.write(all);
    }

    /** The record as it was written, but for one field, whichever name that has in it. */
    public String jsonWith(String key, Object value) {
        Map<String, Object> all = Json.object();
        object.members().forEach((written, old) -> {
            if (nameOf(written).equals(key)) {
                all.put(key, value);
            } else {
                all.put(written, old);
            }
        });
        all.put(key, value);
        return Json.write(all);
    }

    private static String nameOf(String written) {
        String name = written.toLowerCase(Locale.ROOT);
        return ALIASES.getOrDefault(name, name);
    }

    /** The bulk download wraps a period's tiers in an object. */
    public static List<JsonValue> tiersOf(JsonValue period) {
        return period.isObject()
                ? period.members().values().stream()
                        .filter(JsonValue::isList)
                        .findFirst()
                        .map(JsonValue::items)
                        .orElse(List.of(period))
                : period.items();
    }

    boolean hasCharges() {
        return members.keySet().stream().anyMatch(CHARGES::contains);
    }

    public Optional<JsonValue> find(String key) {
        asked.add(key);
        return Optional.ofNullable(members.get(key));
    }

    public Optional<String> text(String key) {
        return find(key).filter(JsonValue::isText).map(value -> value.text().strip());
    }

    Optional<Double> number(String key) {
        return find(key).map(RecordFields::numberOf);
    }

    Optional<Integer> whole(String key, int least, int most) {
        return find(key).map(value -> {
            double number = numberOf(value);
            if (number != Math.rint(number) || number < least || number > most) {
                throw value.mustBe("a whole number from " + least + " to " + most);
            }
            return (int) number;
        });
    }

    <T> Optional<T> choice(String key, T[] choices, Function<T, String> id) {
        return find(key).map(value -> Stream.of(choices)
                .filter(choice -> id.apply(choice).equalsIgnoreCase(value.text().strip()))
                .findFirst()
                .orElseThrow(() ->
                        value.mustBe("one of " + Stream.of(choices).map(id).collect(Collectors.joining(", ")))));
    }

    /** Tools write a flag as a word or a number, either perhaps as text. */
    static boolean flagOf(JsonValue value) {
        String text = String.valueOf(value.content()).strip();
        if (!text.matches("(?i)true|false|[01](\\.0)?")) {
            throw value.mustBe("true or false");
        }
        return text.matches("(?i)true|1.*");
    }

    Optional<Values> numbers(String key) {
        return find(key)
                .map(list -> Values.of(
                        itemsOf(list).stream().map(RecordFields::numberOf).toList()));
    }

    /** Some tools write numbers as text. */
    public static double numberOf(JsonValue value) {
        double number = value.isText() && value.text().strip().matches("-?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?")
                ? Double.parseDouble(value.text())
                : value.number();
        if (!Double.isFinite(number)) {
            throw value.mustBe("a number");
        }
        return number;
    }

    /** A record that was once a row of a table has its lists as text. */
    public static List<JsonValue> itemsOf(JsonValue value) {
        return (value.isText() && value.text().startsWith("[") ? decoded(value) : value).items();
    }

    Map<String, JsonValue> unasked() {
        Map<String, JsonValue> rest = new LinkedHashMap<>(members);
        rest.keySet().removeAll(asked);
        return rest;
    }
}
