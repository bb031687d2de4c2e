package org.ratesmith.io.internal.study;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.ratesmith.io.json.JsonValue;
import org.ratesmith.model.Structure;
import org.ratesmith.model.Values;
import org.ratesmith.model.time.DayKind;
import org.ratesmith.model.time.PriceCells;
import org.ratesmith.model.time.Schedule;
import org.ratesmith.model.time.Timeline;

/** Figures over time, such as prices: one number, a list by hour or by slot, or an object by period. */
record SlotValues(Timeline timeline, Schedule schedule) {
    Values read(JsonValue value) {
        if (value.isNumber()) {
            return Values.of(value.number());
        }
        if (value.isObject()) {
            return byPeriod(value);
        }
        if (!value.isList() || value.items().isEmpty()) {
            throw value.mustBe(
                    "a number, a list with a number for each hour, or an object with a number for each period");
        }
        return value.numbers();
    }

    /** A period's name gives its figure all year, and a name such as "Summer On-peak" overrules that in one season. */
    private Values byPeriod(JsonValue object) {
        PriceCells seasonal = new PriceCells(timeline, schedule, Structure.SEASONAL);
        object.allowing(SharedShapes.join(schedule.names(), seasonal.names()).stream()
                .distinct()
                .toList());
        return Values.generate(timeline.slots(), slot -> {
            String period = schedule.names().get(schedule.periodOf(timeline, slot));
            return object.find(seasonal.names().get(seasonal.cellOf(slot)))
                    .orElseGet(() -> object.get(period))
                    .number();
        });
    }

    /** The shortest form that reads back as the same values. */
    Object write(Values values) {
        if (values.size() == 1) {
            return values.get(0);
        }
        PriceCells cells = new PriceCells(timeline, schedule, Structure.PERIODS);
        boolean byPeriod = values.size() == timeline.slots()
                && cells.count() > 1
                && timeline.kinds().stream().map(DayKind::season).noneMatch(season -> cells.names().stream()
                        .anyMatch(name -> name.startsWith(season + " ")))
                && IntStream.range(0, values.size())
                        .allMatch(slot -> values.get(slot)
                                == values.get(cells.slotsOf(cells.cellOf(slot)).getFirst()));
        if (!byPeriod) {
            return values;
        }
        Map<String, Object> object = new LinkedHashMap<>();
        IntStream.range(0, cells.count())
                .forEach(cell -> object.put(
                        cells.names().get(cell), values.get(cells.slotsOf(cell).getFirst())));
        return object;
    }
}
