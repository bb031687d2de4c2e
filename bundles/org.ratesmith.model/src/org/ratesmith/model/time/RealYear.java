package org.ratesmith.model.time;

import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.ratesmith.model.Study;
import org.ratesmith.model.Values;

/**
 * The real hours of twelve months, one after another, so that the hour which the clocks repeat in autumn is there twice.
 * Immutable.
 *
 * @since 1.1
 */
public final class RealYear {
    private static final int SECONDS_IN_HOUR = 3600;
    /** Readings that lack a day or two at an end still count as a whole year. */
    private static final int FEWEST_DAYS = 364;

    private static final int MOST_DAYS = 366;

    private static final LocalDate ANY_YEAR = LocalDate.of(2025, 1, 1);

    private final ZoneId zone;
    private final LocalDate firstDay;
    private final long firstSecond;
    private final int hours;

    /** The year that starts at midnight of a day. */
    public RealYear(ZoneId zone, LocalDate firstDay) {
        this.zone = zone;
        this.firstDay = firstDay;
        firstSecond = firstDay.atStartOfDay(zone).toEpochSecond();
        hours = (int) ((firstDay.plusYears(1).atStartOfDay(zone).toEpochSecond() - firstSecond) / SECONDS_IN_HOUR);
    }

    /** The calendar's own year. */
    public static RealYear of(TariffCalendar calendar) {
        return new RealYear(calendar.zone(), LocalDate.of(calendar.year(), 1, 1));
    }

    /** The year of a study's calendar; for a study with none, that of its one dated day or else a year of 365 days. */
    public static RealYear of(Study study) {
        return study.calendar()
                .map(RealYear::of)
                .orElseGet(() -> new RealYear(
                        ZoneOffset.UTC,
                        study.timeline()
                                .days()
                                .getFirst()
                                .date()
                                .orElse(ANY_YEAR)
                                .withDayOfYear(1)));
    }

    /** Whether a study's typical days stand for a whole year, hour for hour, so that its figures can be put on a real one. */
    public static boolean suits(Study study) {
        Timeline timeline = study.timeline();
        return timeline.isYear()
                && timeline.days().stream().allMatch(day -> day.hours().equals(TypicalDay.WHOLE_DAY))
                && study.calendar()
                        .filter(calendar -> Set.copyOf(timeline.kinds())
                                .equals(calendar.dates().stream()
                                        .map(calendar::kindOf)
                                        .collect(Collectors.toSet())))
                        .isPresent();
    }

    /** The year to take from readings between two dates: this one if it suits them, or else their own latest. */
    public RealYear orOwn(LocalDate first, LocalDate last) {
        long span = ChronoUnit.DAYS.between(first, last) + 1;
        if (daysWithin(first, last) >= Math.min(span, FEWEST_DAYS)) {
            return this;
        }
        return new RealYear(zone, span <= MOST_DAYS ? first : last.plusDays(1).minusYears(1));
    }

    /** Whether the dates from one to another make up this year, but for a day or two. */
    public boolean isCoveredBy(LocalDate first, LocalDate last) {
        return daysWithin(first, last) >= FEWEST_DAYS;
    }

    /** How many of its days lie between two dates, both included. */
    public long daysWithin(LocalDate first, LocalDate last) {
        return Math.max(
                0,
                Math.min(last.toEpochDay(), lastDay().toEpochDay())
                        - Math.max(first.toEpochDay(), firstDay.toEpochDay())
                        + 1);
    }

    /** The zone of its clock. */
    public ZoneId zone() {
        return zone;
    }

    /** Its first date. */
    public LocalDate firstDay() {
        return firstDay;
    }

    /** Its last date. */
    public LocalDate lastDay() {
        return firstDay.plusYears(1).minusDays(1);
    }

    /** How many hours it has: 8,760 or 8,784. */
    public int hours() {
        return hours;
    }

    /** When an hour starts. */
    public ZonedDateTime start(int hour) {
        return Instant.ofEpochSecond(firstSecond + (long) hour * SECONDS_IN_HOUR)
                .atZone(zone);
    }

    /** The hour in which an instant lies; -1 outside the year. */
    public int hourOf(Instant instant) {
        long hour = Math.floorDiv(instant.getEpochSecond() - firstSecond, SECONDS_IN_HOUR);
        return hour >= 0 && hour < hours ? (int) hour : -1;
    }

    /** The slot of each hour. */
    public int[] slots(SlotMap map) {
        int[] slots = new int[hours];
        LocalDate date = LocalDate.MIN;
        int day = 0;
        for (int hour = 0; hour < hours; hour++) {
            ZonedDateTime start = start(hour);
            if (!start.toLocalDate().equals(date)) {
                date = start.toLocalDate();
                day = map.dayOf(date);
            }
            slots[hour] = map.slotOf(day, start.getHour());
        }
        return slots;
    }

    /** The sum in each month of a figure for each hour. */
    public SortedMap<YearMonth, Double> byMonth(Values hourly) {
        SortedMap<YearMonth, Double> sums = new TreeMap<>();
        IntStream.range(0, hours)
                .forEach(hour -> sums.merge(YearMonth.from(start(hour)), hourly.get(hour), Double::sum));
        return sums;
    }

    /** Such as "2019", or "2018-07-01 to 2019-06-30". */
    @Override
    public String toString() {
        return firstDay.getDayOfYear() == 1 ? Integer.toString(firstDay.getYear()) : firstDay + " to " + lastDay();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof RealYear year && zone.equals(year.zone) && firstDay.equals(year.firstDay);
    }

    @Override
    public int hashCode() {
        return Objects.hash(zone, firstDay);
    }
}
