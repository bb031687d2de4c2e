package org.ratesmith.io.internal.study;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.ratesmith.io.file.FileErrors;
import org.ratesmith.io.json.Json;
import org.ratesmith.io.json.JsonValue;
import org.ratesmith.io.response.ResponseTables;
import org.ratesmith.model.DataFile;
import org.ratesmith.model.InputException;
import org.ratesmith.model.ResponseTable;
import org.ratesmith.model.Settings;
import org.ratesmith.model.plugin.Importer.NamedTable;

/** A class's "responseTable": the table itself, or the file that holds it. */
final class TableJson {
    static final String KEY = "responseTable";
    static final String SHEET = "sheet";

    private final FileContext around;
    private final Map<DataFile, List<NamedTable>> files = new HashMap<>();

    TableJson(FileContext around) {
        this.around = around;
    }

    Optional<ResponseTable> read(JsonValue customerClass) {
        Optional<JsonValue> sheet = customerClass.find(SHEET);
        Optional<JsonValue> table = customerClass.find(KEY);
        if (table.isPresent()
                && (!table.get().isObject() || table.get().find("file").isPresent())) {
            return Optional.of(table.get()
                    .locate(() -> imported(
                            table.get(), sheet, customerClass.get("name").text())));
        }
        if (sheet.isPresent()) {
            throw sheet.get().error("\"sheet\" needs a \"responseTable\" that names a workbook.");
        }
        return table.map(TableJson::embedded);
    }

    private static ResponseTable embedded(JsonValue value) {
        value.allowing("prices", "use", "file");
        return value.locate(() -> new ResponseTable(
                value.get("prices").numbers(),
                value.get("use").items().stream().map(JsonValue::numbers).toList()));
    }

    private ResponseTable imported(JsonValue value, Optional<JsonValue> sheet, String className) {
        Path path = around.path(value.isObject() ? value.get("file") : value);
        Settings options = around.dataFile(
                        value,
                        ChoiceJson.keys(ResponseTables.importerFor(path, around.extensions())
                                .parameters()))
                .options();
        List<NamedTable> tables = files.computeIfAbsent(
                new DataFile(
                        path,
                        sheet.map(name -> options.with(SHEET, name.text())).orElse(options)),
                file -> ResponseTables.read(path, file.options(), around.extensions()));
        NamedTable table = tables.stream()
                .filter(each -> tables.size() == 1 || each.name().strip().equalsIgnoreCase(className.strip()))
                .findFirst()
                .orElseThrow(
                        () -> new InputException(FileErrors.name(path) + " holds several tables, and none is named \""
                                + className + "\". Add \"sheet\" to the class, with one of: "
                                + tables.stream().map(NamedTable::name).collect(Collectors.joining(", ")) + "."));
        table.notes().forEach(note -> around.notes().accept(FileErrors.name(path) + ": " + note));
        return table.table();
    }

    static Object write(ResponseTable table) {
        return Json.object("prices", table.prices(), "use", table.rows());
    }
}
