package org.ratesmith.analysis.internal.explore;

import java.time.temporal.ChronoUnit;
import java.util.SortedMap;
import java.util.TreeMap;
import org.ratesmith.model.Values;
import org.ratesmith.model.series.IntervalSeries;
import org.ratesmith.model.time.RealYear;

/** Lays the years of a file of load or prices over the study's own, hour for hour. */
final class OtherYears {
    private static final double WEEKS_IN_YEAR = 365.25 / 7;
    private static final double LEAST_COVERAGE = 0.9;

    private OtherYears() {}

    /** By the year in which each mostly lies, with NaN for an hour that has no reading. Part years are left out. */
    static SortedMap<Integer, Values> of(IntervalSeries series, RealYear own) {
        SortedMap<Integer, Values> years = new TreeMap<>();
        int ownYear = own.start(own.hours() / 2).getYear();
        for (int year = series.start(0).getYear() - 1;
                year <= series.start(series.size() - 1).getYear() + 1;
                year++) {
            RealYear other = new RealYear(own.zone(), own.firstDay().plusYears(year - ownYear));
            Values laid = laidOver(series.byHourOf(other), other, own);
            if (laid.stream().filter(Double::isFinite).count() >= LEAST_COVERAGE * own.hours()) {
                years.put(year, laid);
            }
        }
        return years;
    }

    /** Whole weeks keep the day of the week, and so each hour's period. */
    static Values laidOver(Values hourly, RealYear from, RealYear own) {
        long years = Math.round(ChronoUnit.DAYS.between(own.firstDay(), from.firstDay()) / (7 * WEEKS_IN_YEAR));
        long weeks = Math.round(years * WEEKS_IN_YEAR);
        return Values.generate(own.hours(), hour -> {
            int at = from.hourOf(own.start(hour).plusWeeks(weeks).toInstant());
            return at < 0 ? Double.NaN : hourly.get(at);
        });
    }
}
