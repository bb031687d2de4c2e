package org.ratesmith.io.meters;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.ratesmith.io.meters.MeterReduction.Sums;
import org.ratesmith.model.Customers;
import org.ratesmith.model.series.IntervalSeries;
import org.ratesmith.model.time.RealYear;

/**
 * The meters of one class of a study.
 *
 * @param sums for each of the customers, by {@code groups} and clock hour
 * @param year the real year that the readings cover. When there is one, the customers' use adds up to the readings in it;
 *     otherwise it is their mean use on each typical day.
 * @param firstDay where the readings that count begin
 * @param hourly times {@code hourlyScale}, the whole class's kWh in each real hour of the file
 */
public record ClassMeters(
        Customers customers,
        List<Meter> meters,
        List<Sums> sums,
        List<DateGroup> groups,
        Optional<RealYear> year,
        LocalDate firstDay,
        LocalDate lastDay,
        IntervalSeries hourly,
        double hourlyScale) {
    /** Whether a group's readings count in the study. */
    public boolean counts(int group) {
        return year.isEmpty() || groups.get(group).inYear();
    }

    public boolean hasExports() {
        return meters.stream().anyMatch(Meter::exports);
    }

    public boolean hasGeneration() {
        return meters.stream().anyMatch(meter -> meter.generatedKwh() > 0);
    }

    /** The first day that a customer is billed for. */
    public LocalDate firstDay(int customer) {
        LocalDate own = meters.get(customer).firstDay();
        return own.isBefore(firstDay) ? firstDay : own;
    }

    public LocalDate lastDay(int customer) {
        LocalDate own = meters.get(customer).lastDay();
        return own.isAfter(lastDay) ? lastDay : own;
    }
}
