package org.ratesmith.io.urdb;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ratesmith.io.file.FileErrors;
import org.ratesmith.io.json.Json;
import org.ratesmith.io.json.JsonValue;
import org.ratesmith.model.InputException;
import org.ratesmith.model.billing.CurrentTariff;
import org.ratesmith.model.billing.Rate;

/** The tariffs in a URDB file. A record is only checked when it is asked for, so a faulty one spoils no other. */
public final class UrdbFile {
    private final String fileName;
    private final List<RecordFields> records;

    private UrdbFile(String fileName, JsonValue content) {
        this.fileName = fileName;
        try {
            records = RecordFields.recordsIn(content);
        } catch (InputException e) {
            throw e.within(fileName);
        }
        if (records.isEmpty()) {
            throw new InputException(
                    fileName + " holds no URDB tariff. Download a record from OpenEI as JSON, with detail=full.");
        }
    }

    public static UrdbFile read(Path file) {
        return new UrdbFile(FileErrors.name(file), Json.read(file));
    }

    /** The records in a part of some other file. */
    public static UrdbFile of(String name, JsonValue content) {
        return new UrdbFile(name, content);
    }

    /** A rate that was made or edited here, as a study keeps it. */
    public static CurrentTariff asCurrent(Rate rate, Consumer<String> warnings) {
        return parse(rate.name(), write(List.of(rate), warnings)).current(0);
    }

    /** A study's tariff with the export terms of another rate. The rest of its record stays as it was written. */
    public static CurrentTariff withExportsOf(Rate rate, CurrentTariff tariff) {
        Map<String, Object> record =
                new LinkedHashMap<>(Json.tree(tariff.record()).members());
        ExportFields.write(rate, record);
        return parse(tariff.rate().name(), Json.write(record)).current(0);
    }

    public static UrdbFile parse(String fileName, String json) {
        return new UrdbFile(fileName, Json.tree(json));
    }

    /** A file with a record for each rate. Whatever URDB cannot express goes to {@code warnings}. */
    public static String write(List<Rate> rates, Consumer<String> warnings) {
        return Json.write(Json.object(
                        "items",
                        rates.stream()
                                .map(rate -> RecordWriter.write(rate, warnings))
                                .toList())) + "\n";
    }

    public List<String> names() {
        return records.stream()
                .map(fields -> fields.text("name").orElse(fileName))
                .toList();
    }

    public NotedRate rate(int index) {
        try {
            return RecordReader.read(records.get(index), names().get(index));
        } catch (InputException e) {
            throw e.within(fileName + (records.size() > 1 ? ", tariff " + (index + 1) : ""));
        }
    }

    /** A record as a study keeps it. */
    public CurrentTariff current(int index) {
        NotedRate noted = rate(index);
        return new CurrentTariff(
                noted.rate(), records.get(index).json(noted.rate().name()), noted.warnings());
    }

    /** The record of this number from 1, label, name or part of a name. With none given, the first, and a warning if there are more. */
    public NotedRate pick(Optional<String> wanted) {
        if (wanted.isPresent()) {
            return rate(indexOf(wanted.get()));
        }
        NotedRate first = rate(0);
        if (records.size() == 1) {
            return first;
        }
        String choice = fileName + " holds " + records.size()
                + " tariffs, and the first was used. Name the record to pick another:  "
                + listed(IntStream.range(0, records.size()).boxed().toList());
        return new NotedRate(
                first.rate(),
                Stream.concat(Stream.of(choice), first.warnings().stream()).toList());
    }

    public int indexOf(String wanted) {
        List<String> names = names();
        List<IntPredicate> matches = List.of(
                i -> wanted.equals(Integer.toString(i + 1))
                        || records.get(i).text("label").equals(Optional.of(wanted)),
                i -> names.get(i).equalsIgnoreCase(wanted),
                i -> !wanted.matches("\\d+")
                        && names.get(i).toLowerCase(Locale.ROOT).contains(wanted.toLowerCase(Locale.ROOT)));
        for (IntPredicate match : matches) {
            List<Integer> found =
                    IntStream.range(0, names.size()).filter(match).boxed().toList();
            if (found.size() == 1) {
                return found.getFirst();
            }
            if (found.size() > 1) {
                throw new InputException("Several tariffs in " + fileName + " match \"" + wanted
                        + "\". Pick one by its number: " + listed(found));
            }
        }
        throw new InputException(fileName + " has no tariff \"" + wanted + "\". Pick one by its number or name: "
                + listed(IntStream.range(0, names.size()).boxed().toList()));
    }

    private String listed(List<Integer> indexes) {
        int most = 12;
        List<String> names = names();
        return indexes.stream()
                        .limit(most)
                        .map(i -> (i + 1) + " \"" + names.get(i) + "\"")
                        .collect(Collectors.joining(", "))
                + (indexes.size() > most ? " and more." : ".");
    }
}
