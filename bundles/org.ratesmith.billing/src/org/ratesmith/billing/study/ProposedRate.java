package org.ratesmith.billing.study;

import java.time.LocalDate;
import java.time.Month;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.ratesmith.io.urdb.NotedRate;
import org.ratesmith.model.CustomerClass;
import org.ratesmith.model.InputException;
import org.ratesmith.model.Study;
import org.ratesmith.model.Values;
import org.ratesmith.model.billing.Charge;
import org.ratesmith.model.billing.Charge.RatePeriod;
import org.ratesmith.model.billing.Rate;
import org.ratesmith.model.billing.Recurring;
import org.ratesmith.model.billing.Tier;
import org.ratesmith.model.result.Billing;
import org.ratesmith.model.result.ScenarioResult;
import org.ratesmith.model.time.DayKind;
import org.ratesmith.model.time.PeakEvents;
import org.ratesmith.model.time.SlotMap;
import org.ratesmith.model.time.Timeline;
import org.ratesmith.model.time.TypicalDay;

/** Makes a class's whole rate from a study's prices for each slot, and whichever other terms the class then has. */
public final class ProposedRate {
    private record PeriodKey(int part, OptionalDouble sell) {}

    private final Study study;
    private final Timeline timeline;
    private final Values prices;
    private final Consumer<String> warnings;

    private ProposedRate(Study study, Values prices, Consumer<String> warnings) {
        this.study = study;
        this.prices = prices;
        this.warnings = warnings;
        timeline = study.timeline();
    }

    /** What a solved scenario charges a class. An {@link InputException} when it has no tariff. */
    public static NotedRate of(ScenarioResult result, int customerClass) {
        Billing billing = result.proposed()
                .orElseThrow(() -> new InputException(
                        "Scenario \"" + result.scenario().name() + "\" has no tariff. " + result.verdict()))
                .classes()
                .get(customerClass)
                .billing();
        return of(result.scenario().name(), result.study().seenBy(result.scenario()), customerClass, billing);
    }

    /** The rate by which a class was billed. Takes the study with the scenario's periods. */
    public static NotedRate of(String name, Study study, int customerClass, Billing billing) {
        NotedRate plain = named(name, study, customerClass, billing.tariff().prices());
        return new NotedRate(
                billing.rate()
                        .map(rate -> rate.toBuilder().name(plain.rate().name()).build())
                        .orElse(plain.rate()),
                plain.warnings());
    }

    /** What a class pays today. */
    public static NotedRate today(Study study, int customerClass) {
        CustomerClass of = study.classes().get(customerClass);
        return of.currentTariff()
                .map(tariff -> new NotedRate(tariff.rate(), tariff.caveats()))
                .orElseGet(() -> named("Today", study, customerClass, study.pricesToday(of)));
    }

    private static NotedRate named(String name, Study study, int customerClass, Values prices) {
        Set<String> warnings = new LinkedHashSet<>();
        CustomerClass of = study.classes().get(customerClass);
        Rate rate = new ProposedRate(study, prices, warnings::add).keeping(of);
        return new NotedRate(rate.toBuilder().name(name + ": " + of.name()).build(), List.copyOf(warnings));
    }

    /** New energy prices, with today's fixed, demand, minimum and export terms. */
    static Rate keeping(Study study, CustomerClass customerClass, Values prices) {
        return new ProposedRate(study, prices, warning -> {}).keeping(customerClass);
    }

    /** Energy prices alone, with exports netted and banked as they are today. */
    static Rate bare(Study study, CustomerClass customerClass, Values prices) {
        return new ProposedRate(study, prices, warning -> {})
                .bare(customerClass)
                .build();
    }

    private Rate.Builder bare(CustomerClass customerClass) {
        // A price for each slot is due on the net reading, which is net metering at that price.
        Rate.Builder rate = Rate.named(customerClass.name())
                .netting(customerClass
                        .currentTariff()
                        .map(tariff -> tariff.rate().netting())
                        .orElse(Rate.Netting.MONTH));
        customerClass
                .currentTariff()
                .ifPresent(tariff -> rate.exports(tariff.rate().exports()));
        RateDays days = new RateDays(study, false, ownDates());
        days.giveTo(rate);
        return rate.energy(energy(days, Optional.empty()));
    }

    private Rate keeping(CustomerClass customerClass) {
        if (customerClass.currentTariff().isEmpty()) {
            Rate.Builder rate = bare(customerClass);
            return (customerClass.fixedCharge() > 0
                            ? rate.fixed(new Recurring(customerClass.fixedCharge(), Recurring.Per.MONTH))
                            : rate)
                    .build();
        }
        Rate today = customerClass.currentTariff().get().rate();
        RateDays days = new RateDays(study, true, ownDates());
        Rate.Builder rate = today.toBuilder()
                .hourlyPrices(Values.NONE)
                .fuelAdjustments(Values.NONE)
                .energy(energy(days, today.energy()));
        days.giveTo(rate);
        today.flatDemand().map(days::carried).ifPresent(rate::flatDemand);
        today.timedDemand().map(days::carried).ifPresent(rate::timedDemand);
        Rate kept = rate.build();
        return today.coincidentDemand()
                .map(coincident -> coincident.withDaysApart(kept))
                .orElse(kept);
    }

    /** The real dates among the typical days that have an event, or whose prices are not those of their kind. */
    private List<LocalDate> ownDates() {
        List<LocalDate> events =
                study.schedule().events().map(PeakEvents::dates).orElse(List.of());
        return IntStream.range(0, study.calendar().isPresent() ? timeline.days().size() : 0)
                .boxed()
                .flatMap(day -> timeline
                        .days()
                        .get(day)
                        .date()
                        .filter(date -> events.contains(date)
                                || differs(
                                        day,
                                        slotsOf(usualDay(
                                                daysOf(timeline.days().get(day).kind())))))
                        .stream())
                .distinct()
                .toList();
    }

    private Charge energy(RateDays days, Optional<Charge> todays) {
        EnergyPeriods named = new EnergyPeriods(study, prices);
        List<List<PeriodKey>> keys = new ArrayList<>();
        for (RateDays.Type type : days.types()) {
            List<PeriodKey> ofType = new ArrayList<>();
            for (Month month : Month.values()) {
                int[] slots = slotsFor(type, month);
                IntStream.range(0, slots.length)
                        .forEach(hour -> ofType.add(new PeriodKey(
                                named.indexOf(slots[hour]),
                                todays.map(charge -> charge.periods()
                                                .get(charge.periodOf(month, type.today(), hour))
                                                .tiers()
                                                .getFirst()
                                                .sell())
                                        .orElse(OptionalDouble.empty()))));
            }
            keys.add(ofType);
        }
        List<PeriodKey> periods = keys.stream()
                .flatMap(List::stream)
                .distinct()
                .sorted(Comparator.comparingInt(PeriodKey::part))
                .toList();
        return new Charge(
                periods.stream()
                        .map(key -> {
                            EnergyPeriods.Part part = named.parts().get(key.part());
                            return new RatePeriod(
                                    part.name(),
                                    List.of(new Tier(
                                            Double.POSITIVE_INFINITY, Tier.Basis.MONTH, part.price(), key.sell())));
                        })
                        .toList(),
                keys.stream()
                        .map(ofType -> ofType.stream().map(periods::indexOf).toList())
                        .toList(),
                false);
    }

    /** The slot that prices each clock hour of a day type in a month. */
    private int[] slotsFor(RateDays.Type type, Month month) {
        if (type.date().isPresent()) {
            return slotsOf(new SlotMap(study).dayOf(type.date().get()));
        }
        DayKind kind = study.calendar()
                .map(calendar -> new DayKind(
                        calendar.kindOf(LocalDate.of(calendar.year(), month, 1)).season(), type.name()))
                .orElse(DayKind.ANY);
        List<Integer> candidates = daysOf(kind);
        int usual = usualDay(candidates);
        int[] slots = slotsOf(usual);
        List<TypicalDay> days = timeline.days();
        String taken = "\"" + days.get(usual).name() + "\".";
        for (int day : candidates) {
            if (differs(day, slots)
                    && (study.calendar().isEmpty() || days.get(day).date().isEmpty())) {
                warnings.accept(
                        day == usual
                                ? "The repeated hour of \"" + days.get(day).name() + "\" takes the price of the first."
                                : timeline.kinds().contains(kind)
                                        ? "\"" + days.get(day).name()
                                                + "\" has prices of its own, which a monthly schedule cannot hold. It takes those of "
                                                + taken
                                        : "The study has no typical day for " + kind.label()
                                                + ", which takes the prices of " + taken);
            }
        }
        if (days.size() == 1 && days.getFirst().date().isPresent()) {
            warnings.accept("The prices are for " + days.getFirst().date().get()
                    + " alone, but a tariff applies them to every day.");
        }
        return slots;
    }

    /** All typical days stand in for a kind that has none. */
    private List<Integer> daysOf(DayKind kind) {
        boolean known = timeline.kinds().contains(kind);
        return IntStream.range(0, timeline.days().size())
                .filter(day -> !known || timeline.days().get(day).kind().equals(kind))
                .boxed()
                .toList();
    }

    private int usualDay(List<Integer> days) {
        return Collections.max(
                days, Comparator.comparingDouble(day -> timeline.days().get(day).weight()));
    }

    private int[] slotsOf(int day) {
        List<Integer> hours = timeline.days().get(day).hours();
        return IntStream.range(0, TypicalDay.CLOCK_HOURS)
                .map(hour ->
                        timeline.firstSlot(day) + Math.max(0, hours.indexOf(hours.contains(hour) ? hour : hour - 1)))
                .toArray();
    }

    private boolean differs(int day, int[] slots) {
        return IntStream.range(timeline.firstSlot(day), timeline.endSlot(day))
                .anyMatch(slot -> prices.get(slot) != prices.get(slots[timeline.hourOf(slot)]));
    }
}
