package org.ratesmith.report.internal.parts;

import java.time.Month;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ratesmith.model.Structure;
import org.ratesmith.model.Study;
import org.ratesmith.model.Tariff;
import org.ratesmith.model.Unit;
import org.ratesmith.model.billing.Bill;
import org.ratesmith.model.billing.Determinant;
import org.ratesmith.model.billing.ExportRule;
import org.ratesmith.model.billing.ExportTerms;
import org.ratesmith.model.billing.Ratchet;
import org.ratesmith.model.billing.Rate;
import org.ratesmith.model.report.Block;
import org.ratesmith.model.report.Block.Paragraph;
import org.ratesmith.model.report.Report;
import org.ratesmith.model.result.ChargeTotal;
import org.ratesmith.model.result.ClassOutcome;
import org.ratesmith.model.result.ScenarioResult;
import org.ratesmith.model.time.TariffCalendar;

/** One class's proposed tariff on one sheet, to file or to send to customers. */
public final class TariffSheet {
    private TariffSheet() {}

    /** The result must have a tariff. */
    public static Report of(ScenarioResult result, int customerClass, TypicalBillTables bills) {
        Study study = result.studyAsSeen();
        ClassOutcome outcome = result.proposed().orElseThrow().classes().get(customerClass);
        Rate rate = ChargeTables.proposed(result, customerClass);
        Tariff own = Tariff.of(List.of(outcome.billing().tariff()));
        List<Block> blocks = new ArrayList<>(List.of(
                new Paragraph("Proposed charges for the class " + outcome.name() + ", before taxes."),
                ChargeTables.sideBySide("Charges", List.of("Price"), List.of(rate))));
        if (TariffTables.areFew(study, own)) {
            PeriodClock.of(study, own).ifPresent(blocks::add);
        } else {
            blocks.add(TariffTables.byHourAndDay(study, outcome.prices()));
        }
        blocks.add(bills.overTheYear());
        Stream.of(
                        study.calendar().map(TariffSheet::calendar).orElse(""),
                        events(result),
                        demand(rate),
                        exports(rate, outcome, study.currency()),
                        bills.assumptions())
                .filter(text -> !text.isEmpty())
                .map(Paragraph::new)
                .forEach(blocks::add);
        return new Report("Tariff sheet: " + outcome.name(), blocks).placed(Report.Placement.HANDOUT);
    }

    private static String calendar(TariffCalendar calendar) {
        return "Seasons: "
                + Words.list(calendar.seasons().stream().map(Words::season).toList()) + ". "
                + calendar.dayTypes().stream()
                        .map(type -> type.name() + ": "
                                + Words.list(Stream.concat(
                                                type.days().stream()
                                                        .map(day ->
                                                                day.getDisplayName(TextStyle.SHORT, Locale.ENGLISH)),
                                                Stream.of("holidays")
                                                        .filter(word -> type.holidays()
                                                                && !calendar.holidays()
                                                                        .isEmpty()))
                                        .toList())
                                + ". ")
                        .collect(Collectors.joining())
                + (calendar.holidays().isEmpty() ? "" : "Holidays: " + String.join("; ", calendar.holidays()) + ". ")
                + "The time zone is " + calendar.zone().getId().replace('_', ' ') + ".";
    }

    private static String events(ScenarioResult result) {
        return result.studyAsSeen()
                .schedule()
                .events()
                .filter(events -> result.scenario().structure() != Structure.FLAT
                        || !result.scenario().listedCharges().isEmpty())
                .map(events -> "A critical-peak event may be called the day before, for "
                        + Words.clock(events::includes) + ", on up to "
                        + events.dates().size() + (events.dates().size() == 1 ? " day" : " days")
                        + " a year. Any dates shown are those of the study's year.")
                .orElse("");
    }

    private static String demand(Rate rate) {
        if (ListedCharge.of(rate).stream().noneMatch(charge -> charge.kind() == Bill.Kind.DEMAND)) {
            return "";
        }
        Stream<Ratchet> ratchets = Stream.concat(
                rate.ratchet().stream(),
                rate.riders().stream()
                        .flatMap(rider -> rider.determinant() instanceof Determinant.PeakKw peak
                                ? peak.ratchet().stream()
                                : Stream.<Ratchet>empty()));
        return "Demand is the month's highest mean power, in kW, over "
                + (rate.demandMinutes().isPresent()
                        ? Words.number(rate.demandMinutes().getAsDouble()) + " minutes"
                        : "one reading of the meter")
                + " in the hours named."
                + ratchets.distinct().map(TariffSheet::ratchet).collect(Collectors.joining());
    }

    private static String ratchet(Ratchet ratchet) {
        Map<Double, List<Month>> shares = Stream.of(Month.values())
                .collect(Collectors.groupingBy(
                        month -> ratchet.shares().get(month.ordinal()), LinkedHashMap::new, Collectors.toList()));
        List<String> floors =
                new ArrayList<>(ratchet.floorKw() > 0 ? List.of(Words.number(ratchet.floorKw()) + " kW") : List.of());
        shares.forEach((share, months) -> {
            if (share > 0) {
                floors.add(Words.number(100 * share) + "% of the highest demand"
                        + (shares.size() == 1 ? "" : " in " + Words.months(months)) + " within the last "
                        + ratchet.lookback() + " months");
            }
        });
        return floors.isEmpty() ? "" : " The demand billed is at least " + String.join(", and at least ", floors) + ".";
    }

    /** Said only where some customer exports, or the tariff has terms for that. */
    private static String exports(Rate rate, ClassOutcome outcome, String currency) {
        ExportTerms terms = rate.exports();
        if (terms.rule().isEmpty()
                && Stream.concat(
                                outcome.billing().lines().stream().map(ChargeTotal::kind),
                                ListedCharge.of(rate).stream().map(ListedCharge::kind))
                        .noneMatch(Bill.Kind.EXPORT::equals)) {
            return "";
        }
        String netted =
                switch (rate.netting()) {
                    case NONE ->
                        terms.follows(ExportRule.BUY_ALL)
                                ? "All use is bought, and all generation sold."
                                : "Exports are set against use within each reading.";
                    case HOUR -> "Exports are set against use within each hour.";
                    case MONTH -> "Exports are set against use within each month and period.";
                };
        String settled = " until the end of " + terms.trueUp().getDisplayName(TextStyle.FULL, Locale.ENGLISH)
                + ", when what is left "
                + switch (terms.leftover()) {
                    case PAID ->
                        "is paid out"
                                + (terms.follows(ExportRule.KWH_BANK)
                                        ? " at " + Unit.PRICE.formatInFull(terms.payout(), currency) + " a kWh."
                                        : ".");
                    case KEPT -> "stays as a credit.";
                    case EXPIRES -> "expires.";
                };
        return netted
                + (terms.banks()
                        ? " A surplus is carried forward" + settled
                        : " A surplus earns the credit for exports, or "
                                + (rate.netting() == Rate.Netting.MONTH
                                                && terms.rule().isEmpty()
                                        ? "the price of energy"
                                        : "nothing")
                                + " where none is listed.")
                + (terms.nonBypassable() > 0
                        ? " " + Unit.PRICE.formatInFull(terms.nonBypassable(), currency)
                                + " of the price of energy is due on every kWh taken, whatever is exported."
                        : "");
    }
}
