package org.ratesmith.billing.internal;

import java.time.DayOfWeek;
import java.time.Month;
import java.util.stream.IntStream;
import org.ratesmith.model.billing.Rate;
import org.ratesmith.model.time.TypicalDay;

/** One customer's surplus kWh, kept by period from month to month as SAM keeps them. */
final class KwhBank {
    private static final int[] HOURS_COMPARED = {0, 5, 11, 17};

    private final ChargeTable table;
    private final int weekday;
    private final int cells;
    private double[] banked = {};
    private Month earned = Month.JANUARY;
    private double surplus;
    private boolean keptMoreThanSam;

    KwhBank(Rate rate, ChargeTable table) {
        this.table = table;
        cells = rate.dayTypes() * TypicalDay.CLOCK_HOURS;
        weekday = rate.calendar()
                .map(calendar -> IntStream.range(0, calendar.dayTypes().size())
                        .filter(type -> calendar.dayTypes().get(type).days().contains(DayOfWeek.WEDNESDAY))
                        .findFirst()
                        .orElse(0))
                .orElse(0);
    }

    /** Sets the bank against each period's net kWh, and banks what is then below zero. Gives the kWh drawn. */
    double settle(Month month, double[] net) {
        double before = 0;
        double all = 0;
        for (double kwh : net) {
            before += Math.max(0, kwh);
            all += kwh;
        }
        surplus = Math.max(0, surplus - all);
        for (int period = 0; period < banked.length; period++) {
            if (banked[period] > 0) {
                net[table.periodOf(month, cellOf(earned, period))] -= banked[period];
            }
        }
        banked = new double[net.length];
        earned = month;
        double after = 0;
        for (int period = 0; period < net.length; period++) {
            banked[period] = Math.max(0, -net[period]);
            net[period] = Math.max(0, net[period]);
            after += net[period];
        }
        return before - after;
    }

    /** The hour whose period, next month, takes over a period's surplus. */
    int cellOf(Month month, int period) {
        for (int hour : HOURS_COMPARED) {
            if (table.periodOf(month, weekday * TypicalDay.CLOCK_HOURS + hour) == period) {
                return weekday * TypicalDay.CLOCK_HOURS + hour;
            }
        }
        keptMoreThanSam = true;
        int cell = 0;
        while (cell + 1 < cells && table.periodOf(month, cell) != period) {
            cell++;
        }
        return cell;
    }

    /** What the true-up pays on: one running total of output less load, and not the periods' banks. */
    double surplus() {
        return surplus;
    }

    void clear() {
        banked = new double[0];
        surplus = 0;
    }

    boolean keptMoreThanSam() {
        return keptMoreThanSam;
    }
}
