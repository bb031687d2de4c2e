package org.ratesmith.io.internal.study;

import java.util.Map;
import org.ratesmith.io.json.Json;
import org.ratesmith.io.json.JsonValue;
import org.ratesmith.model.Values;
import org.ratesmith.model.YearSeries;

/** The keys "loadYear" and "supplyCostYear". */
final class YearJson {
    private YearJson() {}

    static YearSeries read(JsonValue value) {
        value.allowing("from", "hours", "typical");
        return new YearSeries(
                CalendarJson.date(value.get("from")),
                value.get("hours").numbers(),
                value.find("typical").map(JsonValue::numbers).orElse(Values.NONE));
    }

    static Object write(YearSeries series) {
        Map<String, Object> object = Json.object("from", series.firstDay());
        SharedShapes.putUnless(object, "typical", series.typical(), Values.NONE);
        object.put("hours", series.hours());
        return object;
    }
}
