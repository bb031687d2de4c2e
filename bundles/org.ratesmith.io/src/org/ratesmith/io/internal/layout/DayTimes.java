package org.ratesmith.io.internal.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ratesmith.io.internal.series.ColumnPicker;
import org.ratesmith.io.internal.stamp.Stamp;
import org.ratesmith.io.internal.stamp.StampParser;

/**
 * The columns of a header that stand for the times of one day.
 *
 * @param words what their labels have in common
 * @param counted whether the times come from the columns' order alone
 */
record DayTimes(String words, List<Label> labels, boolean counted) {
    static final List<Integer> TIMES_IN_DAY = List.of(24, 48, 96, 144, 288);

    private static final Pattern NUMBERED =
            Pattern.compile("(?i)(\\D{0,24}?)0*(\\d{1,4}) ?([abx*](?!\\p{L})|)(\\D{0,12})");
    private static final Pattern CLOCKED = Pattern.compile("(?i)(\\D{0,24}?)(\\d.*?)( ?[(\\[]?[km]?wh?[)\\]]?)?");
    private static final Pattern SECOND_PASS = Pattern.compile(
            "(?i)(?<=\\d)[ _-]?\\(?(?:dst|bis|rep(?:eat(?:ed)?)?|extra|[bx*'′])\\)?(?![a-pr-z\\d])(?=$|\\W*(?:q|[:-]))");
    private static final Pattern FIRST_PASS = Pattern.compile("(?i)(?<=\\d) ?a(?![a-pr-z])");
    private static final Pattern DIGITS = Pattern.compile("\\d{1,6}");

    /**
     * One time.
     *
     * @param time as the column of hours will hold it
     * @param again whether it lies in the second pass of the hour that autumn repeats
     */
    record Label(int column, String words, String time, int rank, boolean again) {
        Label repeated() {
            return new Label(column, words, time, rank, true);
        }

        String text() {
            return again ? time.replaceFirst("(?i)^[\\d:h.]+( ?[ap]\\.?m\\.?)?", "$0x") : time;
        }
    }

    /** Every whole day that a header holds: one as a rule, and two where import and export share a row. */
    static List<DayTimes> in(SheetRow header, StampParser stamps) {
        Map<String, List<Label>> byWords = new LinkedHashMap<>();
        IntStream.range(0, header.cells().size())
                .mapToObj(column -> label(header, column, stamps))
                .flatMap(Optional::stream)
                .forEach(label -> byWords.computeIfAbsent(ColumnPicker.plain(label.words()), key -> new ArrayList<>())
                        .add(label));
        List<DayTimes> read = byWords.values().stream()
                .flatMap(DayTimes::days)
                .filter(DayTimes::rises)
                .map(labels -> new DayTimes(labels.getFirst().words(), withRepeats(labels), false))
                .toList();
        List<DayTimes> counted = counted(header);
        return width(counted) > width(read) ? counted : read;
    }

    private static int width(List<DayTimes> days) {
        return days.stream().mapToInt(day -> day.labels.size()).max().orElse(0);
    }

    static Optional<Label> label(SheetRow row, int column, StampParser stamps) {
        String written = row.text(column);
        if (written.length() > 80) {
            return Optional.empty();
        }
        String text =
                FIRST_PASS.matcher(SECOND_PASS.matcher(written).replaceAll("")).replaceAll("");
        boolean again = SECOND_PASS.matcher(written).find();
        Matcher clocked = CLOCKED.matcher(written.matches("(?i).*a\\.m.*") ? written : text);
        if (clocked.matches()) {
            Stamp stamp = stamps.parse(clocked.group(2));
            if (stamp.hasTime() && !stamp.hasDate()) {
                return Optional.of(new Label(
                        column,
                        clocked.group(1) + Objects.toString(clocked.group(3), ""),
                        clocked.group(2),
                        stamp.seconds(),
                        again));
            }
        }
        Matcher numbered = NUMBERED.matcher(text);
        return numbered.matches()
                ? Optional.of(new Label(
                        column,
                        numbered.group(1) + " " + numbered.group(4),
                        numbered.group(2),
                        Integer.parseInt(numbered.group(2)),
                        again || numbered.group(3).matches("[bxBX*]")))
                : Optional.empty();
    }

    /** Parts labels that start the day over again. */
    private static Stream<List<Label>> days(List<Label> labels) {
        int length = TIMES_IN_DAY.stream()
                .filter(count -> labels.size() > count
                        && labels.size() % count == 0
                        && labels.get(count).rank() == labels.getFirst().rank())
                .findFirst()
                .orElse(labels.size());
        return IntStream.range(0, labels.size() / length)
                .mapToObj(day -> labels.subList(day * length, (day + 1) * length));
    }

    private static boolean isWholeDay(int size) {
        return TIMES_IN_DAY.stream()
                .anyMatch(count -> size == count - count / 24 || size >= count - 1 && size <= count + count / 24);
    }

    private static boolean rises(List<Label> labels) {
        List<Label> first = labels.stream().filter(label -> !label.again()).toList();
        return isWholeDay(labels.size())
                && IntStream.range(1, first.size())
                                .filter(i ->
                                        first.get(i).rank() > first.get(i - 1).rank())
                                .count()
                        >= first.size() - 3;
    }

    /** A time that comes twice is the repeated hour, unless it is the midnight that closes the day. */
    private static List<Label> withRepeats(List<Label> labels) {
        Set<Integer> seen = new HashSet<>();
        return labels.stream()
                .map(label -> label.again() || seen.add(label.rank()) || label.rank() == 0 ? label : label.repeated())
                .toList();
    }

    /** Labels of any other form, such as "Hour 3A Q2", that differ only in their numbers and fill a day from its start. */
    private static List<DayTimes> counted(SheetRow header) {
        Map<String, List<Integer>> byForm = new LinkedHashMap<>();
        for (int column = 0; column < header.cells().size(); column++) {
            String text = header.text(column);
            if (text.length() <= 80 && DIGITS.matcher(text).find()) {
                String bare = FIRST_PASS
                        .matcher(SECOND_PASS.matcher(text).replaceAll(""))
                        .replaceAll("");
                byForm.computeIfAbsent(bare.replaceAll("[^\\p{L}]+", " ").strip(), key -> new ArrayList<>())
                        .add(column);
            }
        }
        return byForm.entrySet().stream()
                .filter(form -> isWholeDay(form.getValue().size()))
                .flatMap(form -> counted(header, form.getKey(), form.getValue()).stream())
                .toList();
    }

    private static Optional<DayTimes> counted(SheetRow header, String words, List<Integer> columns) {
        List<int[]> numbers = columns.stream()
                .map(column -> DIGITS.matcher(header.text(column))
                        .results()
                        .mapToInt(digits -> Integer.parseInt(digits.group()))
                        .toArray())
                .toList();
        // A row of hours above may leave this one with nothing but Q1 to Q4, over and over.
        int parts = Math.round(columns.size() / 24f);
        boolean cyclic = parts > 1
                && !Arrays.equals(numbers.get(0), numbers.get(1))
                && IntStream.range(0, numbers.size())
                        .allMatch(i -> Arrays.equals(numbers.get(i), numbers.get(i % parts)));
        Map<int[], Integer> ranks = new TreeMap<>(Arrays::compare);
        List<Label> labels = new ArrayList<>();
        int falls = 0;
        for (int i = 0; i < columns.size(); i++) {
            boolean again = !cyclic && ranks.containsKey(numbers.get(i));
            int rank = cyclic ? i + 1 : ranks.computeIfAbsent(numbers.get(i), key -> ranks.size() + 1);
            falls += i > 0 && !cyclic && !again && Arrays.compare(numbers.get(i), numbers.get(i - 1)) < 0 ? 1 : 0;
            labels.add(new Label(columns.get(i), words, Integer.toString(rank), rank, again));
        }
        int length = cyclic ? columns.size() : ranks.size();
        boolean whole = TIMES_IN_DAY.stream()
                .anyMatch(count -> length == count || count > 24 && Math.abs(length - count) == count / 24);
        return whole && falls <= 1 && numbers.getFirst()[0] <= 1
                ? Optional.of(new DayTimes(words, labels, true))
                : Optional.empty();
    }

    /** Whether only a day of 25 hours has this time. */
    boolean isSpare(Label label) {
        int usual = TIMES_IN_DAY.stream()
                .filter(count -> labels.size() <= count + count / 24)
                .findFirst()
                .orElseThrow();
        return label.again()
                || label.rank() > usual
                        && label.rank() <= labels.size()
                        && label.time().matches("\\d{1,3}");
    }
}
