package org.ratesmith.io.internal.layout;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ratesmith.io.internal.series.HeaderWords;
import org.ratesmith.io.internal.series.Reading;
import org.ratesmith.io.internal.series.SeriesUnit;
import org.ratesmith.io.internal.stamp.Stamp;
import org.ratesmith.model.series.SeriesOptions;

/**
 * A time of day written as a number: an hour from 0 or 1, a settlement period, or hours and minutes run together.
 *
 * @param step the seconds that each number adds; 0 for times such as 1330
 * @param fromOne whether the day's first interval has the number 1, so that a number marks an interval's end
 * @param part the column that gives the minute or the part of the hour, or -1
 * @param partStep the seconds that each number in that column adds
 */
record HourNumbers(int column, int step, boolean fromOne, int part, int partStep) {
    private static final Pattern NUMBER = Pattern.compile("(?i)(?:he|h|hour)? ?(\\d{1,4})(?:[.,]0+)? ?([abx*]?)");

    /** Looks among the columns that are not yet used. Where none is named as an hour, the one after the date may be it. */
    static Optional<HourNumbers> find(Frame frame, Set<Integer> used, int afterDate, SeriesOptions options) {
        List<Integer> whole = IntStream.range(0, frame.columns() - 1)
                .filter(column -> !used.contains(column)
                        && SeriesUnit.in(frame.header().get(column)).isEmpty()
                        && !frame.header().get(column).matches("(?i)(he|h|hour) ?\\d+")
                        && frame.mostly(
                                column, row -> NUMBER.matcher(row.text(column)).matches()))
                .boxed()
                .toList();
        Comparator<Integer> hoursFirst = Comparator.comparing(
                column -> HeaderWords.PART_OF_HOUR.in(frame.header().get(column)));
        return Stream.concat(
                        whole.stream()
                                .filter(column ->
                                        HeaderWords.HOUR.in(frame.header().get(column)))
                                .sorted(hoursFirst),
                        whole.stream().filter(column -> column == afterDate))
                .flatMap(column -> of(frame, column, whole, options).stream())
                .findFirst();
    }

    private static Optional<HourNumbers> of(Frame frame, int column, List<Integer> whole, SeriesOptions options) {
        TreeSet<Integer> numbers = numbers(frame, column);
        String header = frame.header().get(column);
        if (numbers.size() < 2 || !HeaderWords.HOUR.in(header) && (numbers.first() > 1 || numbers.size() < 23)) {
            return Optional.empty();
        }
        if (numbers.last() >= 2300
                && numbers.last() <= 2400
                && numbers.stream().allMatch(number -> number % 100 < 60 && number % 5 == 0)) {
            return Optional.of(new HourNumbers(column, 0, false, -1, 0));
        }
        Optional<Integer> periods = DayTimes.TIMES_IN_DAY.stream()
                .filter(count -> numbers.last() <= count + count / 24)
                .findFirst();
        boolean fromOne = numbers.first() > 0
                && (numbers.first() == 1 && !HeaderWords.START.in(header)
                        || numbers.last() >= periods.orElse(0)
                        || HeaderWords.END.in(header));
        for (int other : whole) {
            String name = frame.header().get(other);
            int most = other == column ? 0 : numbers(frame, other).last();
            if (HeaderWords.MINUTE.in(name)
                    && most > 0
                    && most <= 60
                    && numbers(frame, other).size() > 1) {
                return Optional.of(new HourNumbers(column, Reading.HOUR, fromOne, other, Reading.MINUTE));
            } else if (HeaderWords.PART_OF_HOUR.in(name) && most > 1 && most <= 12 && 60 % most == 0) {
                return Optional.of(new HourNumbers(column, Reading.HOUR, fromOne, other, Reading.HOUR / most));
            }
        }
        OptionalInt minutes = options.integer(SeriesOptions.INTERVAL);
        return periods.map(count -> new HourNumbers(
                column,
                minutes.isPresent() ? minutes.getAsInt() * Reading.MINUTE : Reading.DAY / count,
                fromOne,
                -1,
                0));
    }

    private static TreeSet<Integer> numbers(Frame frame, int column) {
        return frame.rows().stream()
                .map(row -> row.text(column))
                .distinct()
                .map(NUMBER::matcher)
                .filter(Matcher::matches)
                .map(match -> Integer.valueOf(match.group(1)))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** Whether the times that it gives are the ends of intervals. */
    boolean marksEnd() {
        return part < 0 ? fromOne : partStep > Reading.MINUTE || fromOne;
    }

    /** A day of 25 hours runs past 24:00. */
    Stamp read(SheetRow row) {
        Matcher match = NUMBER.matcher(row.text(column));
        double within = part < 0 ? 0 : row.number(part);
        if (!match.matches() || !(within >= 0 && within <= 60)) {
            return Stamp.NONE;
        }
        int number = Integer.parseInt(match.group(1));
        int seconds = step == 0
                ? number / 100 * Reading.HOUR + number % 100 * Reading.MINUTE
                : (part >= 0 && fromOne ? number - 1 : number) * step + (int) within * partStep;
        return Stamp.NONE.at(seconds, match.group(2).matches("[bxBX*]"));
    }
}
