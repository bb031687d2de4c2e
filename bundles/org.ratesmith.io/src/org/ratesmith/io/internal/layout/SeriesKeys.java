package org.ratesmith.io.internal.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ratesmith.io.internal.series.ColumnPicker;
import org.ratesmith.io.internal.series.HeaderWords;
import org.ratesmith.io.internal.series.Notes;
import org.ratesmith.io.internal.series.SeriesUnit;
import org.ratesmith.io.internal.stamp.Stamp;
import org.ratesmith.model.series.Role;

/** Finds the columns that tell apart the series of a long table, in which each stamp comes once for each series. */
final class SeriesKeys {
    /** Stands for the sheet's name among the columns. */
    private static final int SHEET = -1;

    private static final int MOST_ROLES = 8;

    private final Frame frame;
    private final List<Integer> keys = new ArrayList<>();

    SeriesKeys(Frame frame, List<Stamp> stamps, IntPredicate taken) {
        this.frame = frame;
        List<Integer> candidates = new ArrayList<>(IntStream.range(0, frame.columns())
                .filter(column -> !taken.test(column) && !isMeasured(column))
                .boxed()
                .toList());
        candidates.sort(Comparator.comparing((Integer column) -> frame.mostly(column, row -> row.looksNumeric(column)))
                .thenComparing(
                        column -> !HeaderWords.plain(frame.header().get(column)).contains("name")));
        candidates.add(SHEET);
        Map<Integer, int[]> codes = new LinkedHashMap<>();
        for (int column : candidates) {
            int[] own = codes(i -> text(frame.rows().get(i), column));
            if (count(own) > 1 && (2 * count(own) <= own.length || column == SHEET)) {
                codes.put(column, own);
            }
        }
        int[] distinct = codes(i -> stamps.get(i).at(stamps.get(i).seconds(), false));
        while (true) {
            int[] before = distinct;
            Optional<Integer> best = codes.keySet().stream()
                    .max(Comparator.comparingInt(column -> count(both(before, codes.get(column)))));
            if (best.isEmpty() || count(both(before, codes.get(best.get()))) < 1.15 * count(before)) {
                break;
            }
            keys.add(best.get());
            distinct = both(before, codes.remove(best.get()));
        }
        // Meters and units differ even where their times do not overlap.
        if (keys.isEmpty()) {
            codes.keySet().stream()
                    .filter(column -> column != SHEET
                            && (HeaderWords.METER.in(frame.header().get(column))
                                    || HeaderWords.UNIT.in(frame.header().get(column))))
                    .filter(column -> frame.rows().stream()
                                    .filter(row -> row.isFilled(column))
                                    .map(row -> row.text(column))
                                    .distinct()
                                    .count()
                            > 1)
                    .findFirst()
                    .ifPresent(keys::add);
        }
        // A meter may write each reading as either an import or an export, so that no time comes twice.
        if (keys.stream().noneMatch(this::partsRoles)) {
            codes.keySet().stream().filter(this::partsRoles).findFirst().ifPresent(keys::add);
        }
        Collections.sort(keys);
    }

    /** Whether a column tells what leaves the site from what enters it. */
    private boolean partsRoles(int column) {
        Set<String> texts = frame.rows().stream()
                .map(row -> text(row, column))
                .filter(text -> !text.isEmpty())
                .distinct()
                .limit(MOST_ROLES + 1L)
                .collect(Collectors.toSet());
        Set<Boolean> outward = texts.stream()
                .map(text -> HeaderWords.roleOf(text)
                        .filter(role -> role == Role.EXPORT || role == Role.GENERATION)
                        .isPresent())
                .collect(Collectors.toSet());
        return column != SHEET
                && texts.size() > 1
                && texts.size() <= MOST_ROLES
                && (outward.size() > 1
                        || HeaderWords.DIRECTION.in(frame.header().get(column)));
    }

    /** Whether a column holds numbers that do not name something. */
    private boolean isMeasured(int column) {
        if (frame.fromGrid()) {
            return column == frame.columns() - 1;
        }
        String header = frame.header().get(column);
        boolean names = HeaderWords.LABEL.in(header)
                || HeaderWords.METER.in(header)
                || HeaderWords.plain(header).matches("zone|area|site|building|class|customer class")
                || header.isEmpty() && column == 0
                || frame.holdsIds(column);
        return frame.mostly(column, row -> row.looksNumeric(column))
                && !(names
                        && SeriesUnit.in(header).isEmpty()
                        && frame.sample().stream()
                                .allMatch(row -> row.text(column).matches("\\d*")));
    }

    private int[] codes(IntFunction<Object> valueAt) {
        Map<Object, Integer> seen = new HashMap<>();
        return IntStream.range(0, frame.rows().size())
                .map(i -> seen.computeIfAbsent(valueAt.apply(i), key -> seen.size()))
                .toArray();
    }

    private int[] both(int[] first, int[] second) {
        long kinds = count(second);
        return codes(i -> first[i] * kinds + second[i]);
    }

    private static int count(int[] codes) {
        return Arrays.stream(codes).max().orElse(-1) + 1;
    }

    private static String text(SheetRow row, int column) {
        return column == SHEET ? row.sheet().title() : row.text(column);
    }

    boolean areNone() {
        return keys.isEmpty();
    }

    boolean uses(int column) {
        return keys.contains(column);
    }

    /** The indexes of each series' rows, by its name. A table that is not long has one group, with an empty name. */
    Map<String, List<Integer>> groups(Notes notes) {
        if (!keys.isEmpty()) {
            notes.assume("Series are told apart by "
                    + keys.stream()
                            .map(column -> column == SHEET
                                    ? "their sheet"
                                    : Notes.quote(frame.header().get(column)))
                            .collect(Collectors.joining(" and "))
                    + ".");
        }
        Map<String, List<Integer>> groups = new LinkedHashMap<>();
        Map<String, String> firstSpellings = new HashMap<>();
        Map<String, String> names = new HashMap<>();
        for (int i = 0; i < frame.rows().size(); i++) {
            SheetRow row = frame.rows().get(i);
            String written = keys.stream().map(column -> text(row, column)).collect(Collectors.joining(" "));
            groups.computeIfAbsent(
                            names.computeIfAbsent(
                                    written,
                                    text -> firstSpellings.computeIfAbsent(ColumnPicker.plain(text), key -> text)),
                            key -> new ArrayList<>())
                    .add(i);
        }
        return groups;
    }
}
