package org.ratesmith.billing.internal;

import org.ratesmith.model.billing.Bill.Kind;
import org.ratesmith.model.billing.Money;
import org.ratesmith.model.billing.Rate;
import org.ratesmith.model.billing.Recurring;
import org.ratesmith.model.billing.Recurring.Per;

/** The fixed and minimum charges of one customer's bills, which are taken in order of month. */
public final class StandingCharges {
    private static final int MONTHS = 12;

    private final Rate rate;
    private final Lines lines;
    private double centsBeforeMonth;
    private double centsInYear;
    private int monthsIntoYear;
    private double shareOfYear;

    StandingCharges(Rate rate, Lines lines) {
        this.rate = rate;
        this.lines = lines;
    }

    /** Adds them to a month's other lines. */
    void close(MonthUse use, boolean last) {
        rate.fixed().ifPresent(fixed -> addFixed(fixed, use));
        // Under an export rule a minimum does not swallow the credit: a month below zero counts as zero.
        if (rate.exports().rule().isPresent()) {
            centsBeforeMonth = Math.min(centsBeforeMonth, lines.cents());
        }
        monthsIntoYear++;
        shareOfYear += use.share() / MONTHS;
        for (Recurring minimum : rate.minimums()) {
            if (minimum.per() != Per.YEAR) {
                topUp("month", lines.centsOf(minimum.per() == Per.DAY ? use.days() : use.share(), minimum.amount()), 0);
            }
        }
        for (Recurring minimum : rate.minimums()) {
            if (minimum.per() == Per.YEAR && (last || monthsIntoYear == MONTHS)) {
                topUp("year", lines.centsOf(Math.rint(shareOfYear * 1e9) / 1e9, minimum.amount()), centsInYear);
            }
        }
    }

    /** Lines that are added between this and {@link #startMonth} count toward no minimum. */
    void endMonth() {
        centsInYear += lines.cents() - centsBeforeMonth;
        if (monthsIntoYear == MONTHS) {
            centsInYear = 0;
            monthsIntoYear = 0;
            shareOfYear = 0;
        }
    }

    void startMonth() {
        centsBeforeMonth = lines.cents();
    }

    private void addFixed(Recurring fixed, MonthUse use) {
        switch (fixed.per()) {
            case DAY -> lines.add(Kind.FIXED, "Fixed charge", use.days(), "day", fixed.amount());
            case MONTH -> lines.addMeasured(Kind.FIXED, "Fixed charge", use.share(), "month", fixed.amount());
            case YEAR ->
                lines.addMeasured(
                        Kind.FIXED,
                        "Fixed charge, a twelfth of the year's",
                        use.share(),
                        "month",
                        instalment(fixed.amount(), use.month().getMonthValue()));
        }
    }

    /** What a month's fixed charge comes to, unrounded. */
    public static double fixed(Recurring fixed, MonthUse use) {
        return switch (fixed.per()) {
            case DAY -> use.days() * fixed.amount();
            case MONTH -> use.share() * fixed.amount();
            case YEAR -> use.share() * instalment(fixed.amount(), use.month().getMonthValue());
        };
    }

    /** Instalments differ by a cent where they must, so that twelve make up the year's amount. */
    private static double instalment(double yearly, int month) {
        return new Money(Money.of(month / (double) MONTHS, yearly).cents()
                        - Money.of((month - 1.0) / MONTHS, yearly).cents())
                .amount();
    }

    private void topUp(String span, double minimumCents, double centsInEarlierMonths) {
        double shortfall = minimumCents - centsInEarlierMonths - (lines.cents() - centsBeforeMonth);
        if (shortfall > 0) {
            lines.add(
                    Kind.MINIMUM,
                    "Up to the " + span + "'s minimum of " + new Money(Math.round(minimumCents)),
                    1,
                    span,
                    shortfall / Lines.CENTS);
        }
    }
}
