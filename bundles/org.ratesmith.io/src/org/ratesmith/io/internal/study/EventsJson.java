package org.ratesmith.io.internal.study;

import java.time.LocalDate;
import java.util.List;
import org.ratesmith.io.json.Json;
import org.ratesmith.io.json.JsonValue;
import org.ratesmith.model.time.PeakEvents;
import org.ratesmith.model.time.TypicalDay;

/** A period's key "events". */
final class EventsJson {
    static final String KEY = "events";

    private static final int MOST_DATES = 366;

    private EventsJson() {}

    static PeakEvents read(JsonValue value) {
        value.allowing("dates", "from", "to", "calledBy", "threshold");
        List<LocalDate> dates = SharedShapes.list(value, "dates", MOST_DATES).stream()
                .map(CalendarJson::date)
                .toList();
        int from = (int) value.get("from").whole(0, TypicalDay.CLOCK_HOURS - 1);
        int to = (int) value.get("to").whole(from + 1L, TypicalDay.CLOCK_HOURS);
        return new PeakEvents(
                dates,
                from,
                to,
                SharedShapes.oneOf(
                        value.get("calledBy"), List.of(PeakEvents.CalledBy.values()), PeakEvents.CalledBy::id),
                value.get("threshold").number());
    }

    static Object write(PeakEvents events) {
        return Json.object(
                "dates",
                events.dates().stream().map(LocalDate::toString).toList(),
                "from",
                events.from(),
                "to",
                events.to(),
                "calledBy",
                events.calledBy().id(),
                "threshold",
                events.threshold());
    }
}
