package org.ratesmith.billing.study;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ratesmith.model.Study;
import org.ratesmith.model.billing.Charge;
import org.ratesmith.model.billing.Rate;
import org.ratesmith.model.time.DayType;
import org.ratesmith.model.time.TariffCalendar;

/**
 * The day types of a rate that is made from a study. Today's tariff tells weekdays from weekends and knows no holidays, so
 * a rate that keeps some of its terms splits the study's day types where the two disagree.
 */
final class RateDays {
    /**
     * One of the rate's day types.
     *
     * @param name that of the study's day type
     * @param today today's day type on these days
     * @param date the one date that it is, when that has prices of its own
     */
    record Type(String name, int today, Optional<LocalDate> date) {}

    private static final int WEEKDAY = 0;
    private static final int WEEKEND = 1;
    /** A rate may be tried on the load of a nearby year. */
    private static final int YEARS_AROUND = 3;

    private final List<Type> types = new ArrayList<>();
    private final List<Set<LocalDate>> specialDays = new ArrayList<>();
    private final Optional<TariffCalendar> calendar;

    RateDays(Study study, boolean keepsTodays, List<LocalDate> ownDates) {
        calendar = study.calendar().map(known -> keepsTodays ? split(known) : known);
        if (calendar.isEmpty()) {
            IntStream.of(WEEKDAY, WEEKEND).forEach(today -> types.add(new Type("", today, Optional.empty())));
        } else if (!keepsTodays) {
            calendar.get().dayTypes().forEach(type -> types.add(new Type(type.name(), WEEKDAY, Optional.empty())));
        }
        for (LocalDate date : ownDates) {
            specialDays.replaceAll(
                    dates -> dates.stream().filter(other -> !other.equals(date)).collect(Collectors.toSet()));
            specialDays.add(Set.of(date));
            types.add(new Type("", todayOn(date.getDayOfWeek()), Optional.of(date)));
        }
    }

    private TariffCalendar split(TariffCalendar whole) {
        List<DayType> parts = new ArrayList<>();
        for (DayType type : whole.dayTypes()) {
            type.days().stream()
                    .collect(Collectors.groupingBy(RateDays::todayOn, TreeMap::new, Collectors.toList()))
                    .forEach((today, days) -> {
                        parts.add(new DayType(nameOf(type, days), days, false));
                        types.add(new Type(type.name(), today, Optional.empty()));
                    });
        }
        whole.dayTypes().stream()
                .filter(type -> type.holidays() && !whole.holidays().isEmpty())
                .forEach(type -> {
                    parts.add(new DayType(
                            type.days().isEmpty() ? type.name() : type.name() + " (holidays)", List.of(), true));
                    types.add(new Type(type.name(), WEEKDAY, Optional.empty()));
                    types.add(new Type(type.name(), WEEKEND, Optional.empty()));
                    specialDays.add(IntStream.rangeClosed(whole.year() - YEARS_AROUND, whole.year() + YEARS_AROUND)
                            .boxed()
                            .flatMap(year -> whole.holidaysIn(year).stream())
                            .filter(date -> todayOn(date.getDayOfWeek()) == WEEKEND)
                            .collect(Collectors.toSet()));
                });
        return new TariffCalendar(whole.zone(), whole.year(), whole.seasons(), parts, whole.holidays());
    }

    /** A tariff sheet prints these names. */
    private static String nameOf(DayType whole, List<DayOfWeek> part) {
        return part.size() == whole.days().size()
                ? whole.name()
                : part.stream()
                        .map(day -> day.getDisplayName(TextStyle.SHORT, Locale.ENGLISH))
                        .collect(Collectors.joining(", ", whole.name() + " (", ")"));
    }

    private static int todayOn(DayOfWeek day) {
        return day.compareTo(DayOfWeek.FRIDAY) > 0 ? WEEKEND : WEEKDAY;
    }

    List<Type> types() {
        return types;
    }

    void giveTo(Rate.Builder rate) {
        calendar.ifPresent(rate::calendar);
        rate.specialDays(specialDays);
    }

    /** One of today's charges, on the same real days as before. */
    Charge carried(Charge charge) {
        return new Charge(
                charge.periods(),
                types.stream().map(type -> charge.schedules().get(type.today())).toList(),
                charge.daily());
    }
}
