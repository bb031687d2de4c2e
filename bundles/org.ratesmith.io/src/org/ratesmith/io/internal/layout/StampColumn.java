package org.ratesmith.io.internal.layout;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.ratesmith.io.internal.series.HeaderWords;
import org.ratesmith.io.internal.series.Reading;
import org.ratesmith.io.internal.stamp.Stamp;
import org.ratesmith.io.internal.stamp.StampParser;

/**
 * A column of dates, times or both, spelled out or written as numbers.
 *
 * @param variety how many different stamps a sample holds, which tells a reading's stamp from a file's own date
 */
public record StampColumn(
        int index,
        String header,
        Function<SheetRow, Stamp> reader,
        boolean dated,
        boolean timed,
        boolean ranged,
        boolean placed,
        long variety) {
    private static final Pattern PACKED =
            Pattern.compile("((?:19|20)\\d\\d)(0\\d|1[012])([0-3]\\d)(?:(\\d\\d)(\\d\\d)?(\\d\\d)?)?");
    private static final LocalDateTime SERIAL_ZERO = LocalDateTime.of(1899, 12, 30, 0, 0);

    private static final LocalDateTime SERIAL_ZERO_1904 = LocalDateTime.of(1904, 1, 1, 0, 0);
    private static final int MOST_STEPS = 2000;

    static Optional<StampColumn> of(Frame frame, int index) {
        String header = frame.header().get(index);
        StampParser ranges = new StampParser(true);
        List<SheetRow> sample = frame.sample();
        boolean dashIsRange = 10
                        * sample.stream()
                                .map(row -> ranges.parse(row.text(index)).length())
                                .filter(length -> length > 0 && length <= Reading.HOUR)
                                .count()
                >= 9L * sample.size();

        List<Function<SheetRow, Stamp>> readers =
                new ArrayList<>(List.of(row -> dashIsRange ? ranges.parse(row.text(index)) : row.stamp(index)));
        if (!HeaderWords.LABEL.in(header)
                && (HeaderWords.TIME.in(header) || index == 0 && header.isEmpty() && frame.columns() > 1)) {
            readers.add(row -> packed(row.text(index)));
            readers.add(row -> sinceEpoch(row.number(index)));
            readers.add(row -> serial(row.number(index), row.sheet().from1904()));
        }
        return readers.stream()
                .filter(reader -> frame.mostly(index, row -> reader.apply(row).exists()))
                .findFirst()
                .map(reader -> {
                    List<Stamp> stamps =
                            sample.stream().map(reader).filter(Stamp::exists).toList();
                    boolean dated = 2 * stamps.stream().filter(Stamp::hasDate).count() > stamps.size();
                    boolean timed = !dated
                            || stamps.stream()
                                            .map(stamp -> Math.max(0, stamp.seconds()))
                                            .distinct()
                                            .count()
                                    > 1;
                    return new StampColumn(
                            index,
                            header,
                            reader,
                            dated,
                            timed,
                            stamps.stream().anyMatch(stamp -> stamp.length() > 0),
                            stamps.stream().allMatch(stamp -> stamp.offset() != Reading.NO_OFFSET),
                            stamps.stream().distinct().count());
                });
    }

    Stamp read(SheetRow row) {
        return reader.apply(row);
    }

    /** Whether most of its stamps follow another by the same part of an hour, as those of readings do. */
    boolean stepsEvenly(Frame frame) {
        Map<Stamp, TreeSet<Integer>> days = new HashMap<>();
        frame.rows().stream()
                .map(reader)
                .filter(Stamp::exists)
                .distinct()
                .limit(MOST_STEPS)
                .forEach(stamp -> days.computeIfAbsent(stamp.at(Stamp.NONE), day -> new TreeSet<>())
                        .add((Math.max(0, stamp.seconds()) + Reading.MINUTE / 2) / Reading.MINUTE));
        long count = days.values().stream().mapToLong(TreeSet::size).sum();
        return IntStream.of(1, 5, 10, 15, 30, 60)
                .anyMatch(step -> 2
                                * days.values().stream()
                                        .mapToLong(minutes -> minutes.stream()
                                                .filter(minute -> minutes.contains(minute + step))
                                                .count())
                                        .sum()
                        >= count);
    }

    /** Whether its header says when a row was made or revised. */
    boolean isIssued() {
        return HeaderWords.ISSUED.in(header);
    }

    boolean isEnd() {
        return HeaderWords.END.in(header) && !HeaderWords.START.in(header) && !ranged;
    }

    /** Whether its stamps are in UTC, or carry their offsets. */
    boolean isUniversal() {
        return placed || HeaderWords.UTC.in(header);
    }

    private static Stamp packed(String text) {
        Matcher digits = PACKED.matcher(text);
        if (!digits.matches()) {
            return Stamp.NONE;
        }
        IntUnaryOperator part = group -> Integer.parseInt(Objects.toString(digits.group(group), "0"));
        int seconds = part.applyAsInt(4) * Reading.HOUR + part.applyAsInt(5) * Reading.MINUTE + part.applyAsInt(6);
        return seconds > Reading.DAY
                ? Stamp.NONE
                : Stamp.date(part.applyAsInt(1), part.applyAsInt(2), part.applyAsInt(3))
                        .at(digits.group(4) == null ? Stamp.ABSENT : seconds, false);
    }

    private static Stamp sinceEpoch(double number) {
        double seconds = number > 1e11 ? number / 1000 : number;
        return seconds > 6e8 && seconds < 4e9
                ? Stamp.of(LocalDateTime.ofEpochSecond(Math.round(seconds), 0, ZoneOffset.UTC), 0)
                : Stamp.NONE;
    }

    /** A spreadsheet's count of days, which may have been rounded to a few decimals. */
    public static Stamp serial(double days, boolean from1904) {
        return days > 32_000 && days < 66_000
                ? Stamp.of(
                        (from1904 ? SERIAL_ZERO_1904 : SERIAL_ZERO).plusMinutes(Math.round(days * 24 * 60)),
                        Reading.NO_OFFSET)
                : Stamp.NONE;
    }
}
