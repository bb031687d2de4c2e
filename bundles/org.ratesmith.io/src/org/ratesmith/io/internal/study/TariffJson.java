package org.ratesmith.io.internal.study;

import java.util.List;
import java.util.Optional;
import org.ratesmith.io.json.Json;
import org.ratesmith.io.json.JsonValue;
import org.ratesmith.io.urdb.UrdbFile;
import org.ratesmith.model.DataFile;
import org.ratesmith.model.InputException;
import org.ratesmith.model.billing.CurrentTariff;
import org.ratesmith.model.plugin.Parameters;

/** A class's "currentTariff": a URDB record, or the file that holds it. */
final class TariffJson {
    static final String KEY = "currentTariff";
    private static final String RECORD = "record";

    private TariffJson() {}

    static CurrentTariff read(JsonValue value, FileContext around) {
        if (!value.isText() && !value.isObject()) {
            throw value.mustBe("the path of a URDB file, or the record itself");
        }
        return value.locate(() -> {
            boolean inFile = value.isText() || value.find("file").isPresent();
            Optional<DataFile> source =
                    inFile ? Optional.of(around.dataFile(value, List.of(RECORD))) : Optional.empty();
            UrdbFile file = source.map(named -> UrdbFile.read(named.path())).orElseGet(() -> UrdbFile.of(KEY, value));
            Optional<String> wanted = source.flatMap(named -> named.options().get(RECORD))
                    .map(name -> name instanceof Double number ? Parameters.plain(number) : name.toString());
            if (wanted.isEmpty() && file.names().size() > 1) {
                throw new InputException("The file holds " + file.names().size()
                        + " tariffs. Write {\"file\": …, \"record\": NAME}, with one of: "
                        + String.join(", ", file.names()) + ".");
            }
            return file.current(wanted.map(file::indexOf).orElse(0));
        });
    }

    static Object write(CurrentTariff tariff) {
        return Json.parse(tariff.record());
    }
}
