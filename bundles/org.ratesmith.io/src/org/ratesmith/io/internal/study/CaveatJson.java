package org.ratesmith.io.internal.study;

import java.util.List;
import java.util.Locale;
import org.ratesmith.io.json.Json;
import org.ratesmith.io.json.JsonValue;
import org.ratesmith.model.Caveat;

/** An item of "caveats". */
final class CaveatJson {
    private CaveatJson() {}

    static Caveat read(JsonValue value) {
        value.allowing("about", "fingerprint", "text");
        return new Caveat(
                SharedShapes.oneOf(value.get("about"), List.of(Caveat.Subject.values()), CaveatJson::id),
                value.get("fingerprint").text(),
                value.get("text").text());
    }

    static Object write(Caveat caveat) {
        return Json.object(
                "about", id(caveat.subject()), "fingerprint", caveat.fingerprint(), "text", caveat.message());
    }

    private static String id(Caveat.Subject subject) {
        return subject.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
