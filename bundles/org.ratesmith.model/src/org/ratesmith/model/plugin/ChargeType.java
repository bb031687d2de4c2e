package org.ratesmith.model.plugin;

import java.time.Month;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ratesmith.model.Settings;
import org.ratesmith.model.Study;
import org.ratesmith.model.Unit;
import org.ratesmith.model.billing.Bill;
import org.ratesmith.model.billing.Rate;
import org.ratesmith.model.billing.TimeWindow;
import org.ratesmith.model.time.PeakEvents;

/**
 * A kind of charge that a scenario can list beside its energy prices. Ratesmith adds the settings that all charges have:
 * the price or its grid, and the classes that pay. The bills must be linear in the price for a bound to be proven.
 *
 * @since 1.1
 */
public interface ChargeType extends Extension {
    /** The setting that pins a charge's price. It overrules the grid. */
    String PRICE = "price";
    /** The lowest price of a charge's grid. */
    String MIN = "min";
    /** The highest price of a charge's grid. */
    String MAX = "max";
    /** The step of a charge's grid. */
    String STEP = "step";

    /**
     * What a charge is told.
     *
     * @param study with the scenario's periods
     * @param settings the charge's own
     */
    record Input(Study study, Settings settings) {
        /** The hours of one of the study's periods, or with none named all hours, by the day types of a rate being built. */
        public TimeWindow window(Rate rate, Optional<String> period) {
            List<String> names = study.schedule().names();
            int wanted = period.map(names::indexOf).orElse(-1);
            List<List<Integer>> rows = Stream.of(Month.values())
                    .flatMap(month -> IntStream.range(0, rate.dayTypes()).mapToObj(dayType -> study.schedule()
                            .row(
                                    rate.calendar().isPresent()
                                            ? rate.kindOf(month, dayType)
                                            : study.timeline().kindOf(0))))
                    .toList();
            Optional<PeakEvents> events = wanted < 0
                    ? Optional.empty()
                    : study.schedule().periods().get(wanted).events();
            // A date that the rate does not tell apart shares its day type with days that have no event.
            Set<Integer> eventDays = events.stream()
                    .flatMap(called -> called.dates().stream())
                    .filter(date -> rate.specialDays().contains(Set.of(date)))
                    .map(rate::dayTypeOf)
                    .collect(Collectors.toSet());
            return new TimeWindow(
                    rate.dayTypes(),
                    (month, dayType, hour) -> period.isEmpty()
                            || eventDays.contains(dayType)
                                    && events.orElseThrow().includes(hour)
                            || rows.get(month.ordinal() * rate.dayTypes() + dayType)
                                            .get(hour)
                                    == wanted);
        }
    }

    /** The kind of line that it puts on a bill. */
    Bill.Kind kind();

    /** What its quantity counts, in the singular: "month", "kWh" or "kW". */
    String unit();

    /** Its line's name on a bill, such as "Demand, On-peak". */
    default String label(Settings settings) {
        return label();
    }

    /** How its price is shown. */
    default Unit priceUnit(Settings settings) {
        return unit().equals("kWh") ? Unit.PRICE : Unit.MONEY;
    }

    /**
     * The rate with this charge added, as a rule as a {@link Rider} with its label. Its revenue is that of the lines with
     * its label, or, if it adds no rider, of the lines of its kind. It is called for every tariff that is tried.
     *
     * @throws InputException for settings that make no sense
     */
    Rate addTo(Rate rate, double price, Input input);
}
