package org.ratesmith.billing.internal;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ratesmith.model.billing.Bill;
import org.ratesmith.model.billing.ExportRule;
import org.ratesmith.model.billing.Rate;
import org.ratesmith.model.plugin.Parameters;
import org.ratesmith.model.time.TypicalDay;

/** What qualifies a customer's bills. */
public final class BillWarnings {
    private static final int CALENDAR_CYCLE = 400;

    private final Rate rate;
    private final List<Bill.MonthlyBill> bills;
    private final List<String> warnings = new ArrayList<>();

    private BillWarnings(Rate rate, List<Bill.MonthlyBill> bills) {
        this.rate = rate;
        this.bills = bills;
    }

    /** Takes the length of the readings. */
    public static List<String> of(Rate rate, List<Bill.MonthlyBill> bills, int intervalMinutes) {
        BillWarnings found = new BillWarnings(rate, bills);
        found.checkSpan();
        found.checkSingleDates();
        if (bills.stream().anyMatch(bill -> bill.exportedKwh() > 0)) {
            found.checkExports();
        }
        found.checkDemand(intervalMinutes);
        return found.warnings;
    }

    private void checkSpan() {
        String partial = bills.stream()
                .filter(bill -> bill.days() < bill.month().lengthOfMonth())
                .map(bill -> bill.month().toString())
                .collect(Collectors.joining(" and "));
        if (!partial.isEmpty()) {
            warnings.add(
                    "The load covers only part of " + partial
                            + ". Fixed and minimum charges count the days covered; monthly tier limits and demand charges are not reduced.");
        }
    }

    private void checkSingleDates() {
        List<LocalDate> priced = rate.specialDays().stream()
                .filter(dates -> dates.size() == 1)
                .flatMap(Set::stream)
                .filter(this::hasOwnPrices)
                .toList();
        if (!priced.isEmpty()
                && bills.stream().noneMatch(bill -> priced.stream()
                        .anyMatch(date -> date.getYear() == bill.month().getYear()))) {
            warnings.add("The tariff's critical-peak events, or other days with prices of their own, are of "
                    + priced.getFirst().getYear() + ". The load is of another year, so none is billed.");
        }
    }

    private boolean hasOwnPrices(LocalDate date) {
        // The same weekday of the same month, on which no day type differs but a special one.
        LocalDate ordinary = date.plusYears(CALENDAR_CYCLE);
        return IntStream.range(0, TypicalDay.CLOCK_HOURS)
                .anyMatch(hour -> rate.firstPrice(date.atTime(hour, 0)) != rate.firstPrice(ordinary.atTime(hour, 0)));
    }

    private void checkExports() {
        boolean priced = rate.energy().stream()
                .flatMap(charge -> charge.periods().stream())
                .flatMap(period -> period.tiers().stream())
                .anyMatch(tier -> tier.sell().isPresent());
        if (!priced && rate.netting() != Rate.Netting.MONTH) {
            warnings.add(
                    "The load has exports, but the tariff has neither net metering nor a price for them, so they earn nothing.");
        } else if (!priced
                && rate.exports().follows(ExportRule.CREDIT_BANK)
                && rate.energy().isPresent()) {
            warnings.add("The tariff has no export price, so a month's surplus earns no credit.");
        }
        if (rate.exports().follows(ExportRule.KWH_BANK) && !rate.hourlyPrices().isEmpty()) {
            warnings.add(
                    "Hourly prices have no periods to bank kWh in, so exports are banked as a credit at those prices.");
        }
    }

    private void checkDemand(int intervalMinutes) {
        boolean chargesDemand = rate.flatDemand().isPresent()
                || rate.timedDemand().isPresent()
                || rate.coincidentDemand().isPresent()
                || rate.riders().stream().anyMatch(rider -> rider.kind() == Bill.Kind.DEMAND);
        if (chargesDemand && rate.demandMinutes().orElse(intervalMinutes) != intervalMinutes) {
            warnings.add("The tariff's demand window is "
                    + Parameters.plain(rate.demandMinutes().orElseThrow())
                    + " minutes, but demand was billed on the load's readings of " + intervalMinutes
                    + " minutes. Longer readings give a lower demand.");
        }
        rate.ratchet()
                .filter(ratchet -> ratchet.lookback() > 0)
                .ifPresent(ratchet -> warnings.add("The ratchet looks back to months before the load. "
                        + (ratchet.circular()
                                ? "Each is taken to be like the same month a year later, where the load has one."
                                : "They are taken to have had no demand.")));
        if (rate.coincidentDemand()
                .filter(coincident -> !coincident.peakHours().isEmpty()
                        && coincident.peakHours().stream().noneMatch(hour -> bills.stream()
                                .anyMatch(bill -> bill.month().equals(YearMonth.from(hour)))))
                .isPresent()) {
            warnings.add(
                    "None of the tariff's system peak hours lies in the load's months, so no coincident demand is billed.");
        }
    }
}
