package org.ratesmith.io.internal.layout;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ratesmith.io.internal.series.HeaderWords;
import org.ratesmith.io.internal.series.Notes;
import org.ratesmith.io.internal.series.SeriesUnit;
import org.ratesmith.io.internal.stamp.Stamp;
import org.ratesmith.io.internal.stamp.StampParser;
import org.ratesmith.model.series.Role;

/** Tells a sheet's readings from its preamble, headers, block headings and footers. */
final class FrameFinder {
    private static final int SCANNED = 400;
    private static final int WIDEST_STAMP = 24;
    private static final int LONGEST_UNIT = 10;
    private static final Pattern TYPE_OR_UNIT =
            Pattern.compile("(?i)|-|number|string|[(\\[].*[)\\]]|\\S{0,8}[km]?wh?r?|°?[cf]|%");

    private static final Pattern NO_VALUE =
            Pattern.compile("(?i)\\W*(nan|null|none|n/?[ae]|inf(inity)?|missing)?|#.*|.*\\p{N}[.,．]\\p{N}.*");

    private final List<SheetRow> rows;
    private final List<String> skipped;
    /** The columns that hold a stamp in a row of readings; none when times are plain numbers. */
    private final List<Integer> stampColumns;

    private final int firstNumber;

    private FrameFinder(List<SheetRow> rows, List<String> skipped) {
        this.rows = rows;
        this.skipped = skipped;
        List<SheetRow> numbered =
                rows.stream().filter(SheetRow::hasNumber).limit(SCANNED).toList();
        stampColumns = IntStream.range(0, WIDEST_STAMP)
                .filter(column -> 2
                                * numbered.stream()
                                        .filter(row -> isStamp(row, column))
                                        .count()
                        >= Math.max(1, numbered.size()))
                .boxed()
                .toList();
        firstNumber = IntStream.range(0, WIDEST_STAMP)
                .filter(column -> 2
                                * numbered.stream()
                                        .filter(row -> row.looksNumeric(column))
                                        .count()
                        > numbered.size())
                .findFirst()
                .orElse(0);
    }

    /** The sheet's tables: usually one, and none when it holds no numbers. Rows that fit none are added to the list. */
    static List<Frame> frames(List<SheetRow> rows, List<String> skipped) {
        return new FrameFinder(rows, skipped).frames();
    }

    private boolean isStamp(SheetRow row, int column) {
        return !row.looksNumeric(column) && row.stamp(column).exists();
    }

    private boolean isReading(SheetRow row) {
        if (stampColumns.isEmpty()) {
            return row.looksNumeric(firstNumber);
        }
        // A date alone on its row heads a block.
        return stampColumns.stream()
                .anyMatch(column -> isStamp(row, column)
                        && (row.cells().size() > 1 || row.stamp(column).hasTime()));
    }

    private List<Frame> frames() {
        int first = IntStream.range(0, rows.size())
                .filter(i -> rows.get(i).hasNumber()
                        && isReading(rows.get(i))
                        && stampColumns.stream().allMatch(column -> isStamp(rows.get(i), column)))
                .findFirst()
                .orElse(-1);
        if (first < 0) {
            return List.of();
        }
        int width = rows.stream()
                .skip(first)
                .filter(this::isReading)
                .limit(SCANNED)
                .mapToInt(row -> row.cells().size())
                .max()
                .orElseThrow();
        int headerAt = (width == 1 ? firstOfBare(first) : first) - 1;
        int opening = headerAt + 1;
        while (headerAt >= 0 && !isHeader(rows.get(headerAt))) {
            headerAt--;
        }
        List<String> written = headerAt < 0 ? List.of() : rows.get(headerAt).texts();
        List<String> header = padded(written, width);
        int preambleEnd = Math.max(0, headerAt);
        if (headerAt > 0
                && isUnitRow(rows.get(headerAt), rows.get(headerAt - 1), rows.get(first))
                && rows.get(headerAt - 1).cells().size() >= Math.min(width, written.size())) {
            header = withUnits(rows.get(--preambleEnd), header);
        } else if (written.size() == 1 && width > 1) {
            header = padded(List.of(), width);
            preambleEnd++;
        }
        List<SheetRow> preamble = rows.subList(0, preambleEnd);
        List<Frame> frames = new ArrayList<>(List.of(new Frame(header, preamble)));
        Stamp day = dayOf(rows.subList(0, headerAt + 1), rows.get(first).stamps());
        List<String> current = written;
        Map<Integer, String> titles = new HashMap<>();
        preamble.reversed().stream()
                .filter(row -> !row.cells().isEmpty())
                .limit(1)
                .filter(FrameFinder::isTitle)
                .forEach(row -> titles.put(0, row.line()));
        for (SheetRow row : rows.subList(headerAt + 1, rows.size())) {
            boolean leading = row.index() >= opening && row.index() < first;
            if (!leading && (row.cells().isEmpty() || row.holds(current))) {
                continue;
            }
            if (!leading && row.holds(written)) {
                current = written;
                frames.add(new Frame(header, preamble));
                continue;
            }
            if (leading || isReading(row) || width == 1 && row.index() > first) {
                frames.getLast().rows().add(day.exists() ? row.on(day) : row);
            } else if (!row.hasNumber() && !row.dates().isEmpty()) {
                day = row.dates().getFirst();
            } else if (isTitle(row)) {
                titles.put(frames.size(), row.line());
                frames.add(new Frame(frames.getLast().header(), preamble));
            } else if (!row.hasNumber()
                    && row.cells().size() > 1
                    && written.size() > 1
                    && (row.cells().size() == written.size() || HeaderWords.isEnergy(row.line()))
                    && isHeader(row)
                    && followedByReading(row)) {
                current = row.texts();
                frames.add(new Frame(padded(row.texts(), width), preamble));
            } else if (row.hasNumber() || startsWithDigit(row)) {
                skipped.add(row.place() + " " + Notes.quote(row.line()));
            }
        }
        return titled(frames, titles);
    }

    private static boolean isTitle(SheetRow row) {
        return !row.hasNumber()
                && row.texts().stream().filter(text -> !text.isEmpty()).count() == 1
                && HeaderWords.roleOf(row.line()).isPresent();
    }

    /** Where one block is titled as export or generation and another is not, the titles become part of their series' names. */
    private List<Frame> titled(List<Frame> frames, Map<Integer, String> titles) {
        Map<Role, String> byRole = new EnumMap<>(Role.class);
        List<Frame> named = new ArrayList<>();
        Set<Role> roles = EnumSet.noneOf(Role.class);
        String title = "";
        for (int i = 0; i < frames.size(); i++) {
            Frame frame = frames.get(i);
            String written = titles.getOrDefault(i, title);
            Role role = HeaderWords.roleOf(written).orElse(Role.USE);
            title = written;
            if (!frame.rows().isEmpty()) {
                roles.add(role);
                String prefix = byRole.computeIfAbsent(role, any -> written);
                named.add(new Frame(
                        IntStream.range(0, frame.columns())
                                .mapToObj(column -> ((stampColumns.contains(column) ? "" : prefix) + " "
                                                + frame.header().get(column))
                                        .strip())
                                .toList(),
                        frame.preamble(),
                        frame.rows(),
                        false));
            }
        }
        return roles.size() > 1
                ? named
                : frames.stream().filter(frame -> !frame.rows().isEmpty()).toList();
    }

    /** Bare values that open with an unreadable one must not all move up, with it taken for their header. */
    private int firstOfBare(int numbered) {
        int last = rows.reversed().stream()
                .filter(SheetRow::hasNumber)
                .findFirst()
                .orElseThrow()
                .index();
        int first = numbered;
        while (first > 0
                && !BareValues.isWhole(last - first + 1)
                && NO_VALUE.matcher(rows.get(first - 1).line()).matches()) {
            first--;
        }
        return BareValues.isWhole(last - first + 1) ? first : numbered;
    }

    private boolean followedByReading(SheetRow row) {
        return row.index() + 1 < rows.size()
                && isReading(rows.get(row.index() + 1))
                && (row.index() == 0 || !isReading(rows.get(row.index() - 1)) || HeaderWords.isEnergy(row.line()));
    }

    /** The one date that a sheet's name or opening lines give, for readings that have only a time of day. */
    static Stamp dayOf(List<SheetRow> opening, StampParser stamps) {
        Stream<String> names = opening.stream().limit(1).flatMap(row -> row.sheet().name().stream());
        return Stream.concat(
                        names,
                        opening.stream()
                                .flatMap(row -> HeaderWords.ISSUED.in(row.text(0))
                                        ? Stream.empty()
                                        : row.texts().stream().filter(text -> !HeaderWords.ISSUED.in(text))))
                .flatMap(line -> stamps.datesIn(line).stream())
                .findFirst()
                .orElse(Stamp.NONE);
    }

    private boolean isHeader(SheetRow row) {
        return !row.cells().isEmpty()
                && !startsWithDigit(row)
                && !isReading(row)
                && !isFaultyReading(row)
                && !(row.cells().size() <= 2 && !row.dates().isEmpty())
                && !(row.hasNumber()
                        && row.index() > 0
                        && !stampColumns.isEmpty()
                        && !HeaderWords.TIME.in(row.line())
                        && !row.text(stampColumns.getFirst()).isEmpty()
                        && rows.get(row.index() - 1).cells().size()
                                >= row.cells().size());
    }

    /** Where stamps are numbers, a row that lacks its own is no header when one stands right above it. */
    private boolean isFaultyReading(SheetRow row) {
        return stampColumns.isEmpty()
                && row.hasNumber()
                && row.index() > 0
                && !HeaderWords.TIME.in(row.line())
                && !HeaderWords.HOUR.in(row.line())
                && !rows.get(row.index() - 1).hasNumber()
                && rows.get(row.index() - 1).cells().size() == row.cells().size()
                && HeaderWords.TIME.in(rows.get(row.index() - 1).text(firstNumber));
    }

    private boolean startsWithDigit(SheetRow row) {
        String text = row.text(stampColumns.isEmpty() ? firstNumber : stampColumns.getFirst());
        return !text.isEmpty() && Character.isDigit(text.charAt(0));
    }

    private boolean isUnitRow(SheetRow row, SheetRow above, SheetRow reading) {
        // A header such as "Time,kW" names its stamps, and a row of units does not.
        int time = stampColumns.isEmpty() ? 0 : stampColumns.getFirst();
        if (!row.text(time).equals(above.text(time)) && !row.text(time).matches("(?i)|-|units?|[(\\[].*|.*(yy|hh).*")) {
            return false;
        }
        List<Integer> numeric = IntStream.range(0, reading.cells().size())
                .filter(column -> reading.looksNumeric(column) && !HeaderWords.HOUR.in(row.text(column)))
                .boxed()
                .toList();
        // Beside a known unit, and with nothing said of the stamps, any short word is a unit too.
        boolean known = row.text(time).isEmpty()
                && !above.text(time).isEmpty()
                && numeric.stream()
                        .anyMatch(column -> row.text(column).length() <= LONGEST_UNIT
                                && SeriesUnit.in(row.text(column)).isPresent());
        return numeric.stream()
                .allMatch(column -> TYPE_OR_UNIT.matcher(row.text(column)).matches()
                        || known && row.text(column).length() <= LONGEST_UNIT);
    }

    private static List<String> withUnits(SheetRow names, List<String> units) {
        return IntStream.range(0, units.size())
                .mapToObj(column -> units.get(column).matches("(?i)|-|number|string")
                        ? names.text(column)
                        : (names.text(column) + " [" + units.get(column).replaceAll("^[(\\[]|[)\\]]$", "") + "]")
                                .strip())
                .toList();
    }

    private static List<String> padded(List<String> names, int width) {
        return IntStream.range(0, Math.max(width, names.size()))
                .mapToObj(column -> column < names.size() ? names.get(column).replaceAll("\\s+", " ") : "")
                .toList();
    }
}
