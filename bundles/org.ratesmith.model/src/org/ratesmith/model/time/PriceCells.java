package org.ratesmith.model.time;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.ratesmith.model.Structure;

/** The slots that share a price under a tariff structure. Each such set is a cell, and a class pays one price in it. */
public final class PriceCells {
    private record Key(int rank, int place, String name) {}

    private final List<String> names = new ArrayList<>();
    private final List<List<Integer>> slotsOfCell = new ArrayList<>();
    private final int[] cellOfSlot;

    /** Groups the timeline's slots by the price that they share. */
    public PriceCells(Timeline timeline, Schedule schedule, Structure structure) {
        cellOfSlot = new int[timeline.slots()];
        List<DayKind> kinds = timeline.kinds();
        List<String> seasons = kinds.stream().map(DayKind::season).distinct().toList();
        Map<Key, List<Integer>> cells =
                new TreeMap<>(Comparator.comparingInt(Key::rank).thenComparingInt(Key::place));
        for (int slot = 0; slot < timeline.slots(); slot++) {
            DayKind kind = timeline.kindOf(slot);
            int period = schedule.periodOf(timeline, slot);
            String periodName = schedule.periods().get(period).name();
            // Events are one charge, with one price all year.
            boolean event = schedule.periods().get(period).events().isPresent();
            Key key =
                    switch (structure) {
                        case FLAT -> new Key(0, 0, "All hours");
                        case PERIODS -> new Key(0, period, periodName);
                        case SEASONAL ->
                            event
                                    ? new Key(seasons.size(), period, periodName)
                                    : new Key(
                                            seasons.indexOf(kind.season()),
                                            period,
                                            seasons.size() == 1 ? periodName : kind.season() + " " + periodName);
                        case HOURLY ->
                            event && timeline.days().size() > 1
                                    ? new Key(kinds.size(), period, periodName)
                                    : hourKey(timeline, kinds, slot);
                    };
            cells.computeIfAbsent(key, unused -> new ArrayList<>()).add(slot);
        }
        cells.forEach((key, slots) -> {
            slots.forEach(slot -> cellOfSlot[slot] = names.size());
            names.add(key.name());
            slotsOfCell.add(List.copyOf(slots));
        });
    }

    private static Key hourKey(Timeline timeline, List<DayKind> kinds, int slot) {
        int hour = timeline.hourOf(slot);
        boolean repeated = slot > timeline.firstSlot(timeline.dayOf(slot)) && timeline.hourOf(slot - 1) == hour;
        DayKind kind = timeline.kindOf(slot);
        String name = String.format(
                Locale.ROOT,
                "%s%02d:00%s",
                kinds.size() == 1 ? "" : kind.label() + " ",
                hour,
                repeated ? " again" : "");
        return new Key(kinds.indexOf(kind), 2 * hour + (repeated ? 1 : 0), name);
    }

    /** How many prices a class's tariff has. */
    public int count() {
        return names.size();
    }

    /** The name of each cell, in order. */
    public List<String> names() {
        return Collections.unmodifiableList(names);
    }

    /** The cell whose price holds in a slot. */
    public int cellOf(int slot) {
        return cellOfSlot[slot];
    }

    /** The slots in which a cell's price holds. */
    public List<Integer> slotsOf(int cell) {
        return slotsOfCell.get(cell);
    }
}
