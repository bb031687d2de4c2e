package org.ratesmith.billing.devices;

import java.time.Duration;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.stream.IntStream;
import org.ratesmith.io.meters.DayGrouping;
import org.ratesmith.io.meters.DayGroups;
import org.ratesmith.io.meters.Meter;
import org.ratesmith.io.meters.MeterFiles;
import org.ratesmith.io.meters.MeterReduction;
import org.ratesmith.io.meters.MeterSource;
import org.ratesmith.model.Progress;
import org.ratesmith.model.series.IntervalSeries;
import org.ratesmith.model.series.Measure;
import org.ratesmith.model.time.TypicalDay;

/** Every meter's net kWh in each clock hour of some dates, which is the finest that meter data is kept. */
public final class MeterHours {
    /** To stand beside what is worked out from meters whose readings are shorter than an hour. */
    public static final String HOURLY =
            "What devices change in a bill is worked out on each meter's hourly totals, which hide peaks and exports within the hour.";

    private final MeterReduction reduction;
    private final LocalDate first;
    private final IntervalSeries times;

    private MeterHours(MeterReduction reduction, LocalDate first) {
        this.reduction = reduction;
        this.first = first;
        times = clockHours(first, reduction.days().length);
    }

    /** From the file's first day to its last. */
    public static MeterHours of(MeterSource source, Progress progress) {
        MeterReduction reduction = MeterFiles.reducer()
                .reduce(
                        source,
                        new DayGrouping(
                                "each date",
                                (first, last) -> new DayGroups((int) ChronoUnit.DAYS.between(first, last) + 1, date ->
                                        (int) ChronoUnit.DAYS.between(first, date))),
                        progress);
        return new MeterHours(reduction, reduction.firstDay());
    }

    /** A series of zeros with 24 hours in each day, whatever the clocks did. */
    private static IntervalSeries clockHours(LocalDate first, int days) {
        IntervalSeries.Builder hours = IntervalSeries.builder(
                "Load", Measure.ENERGY, "kWh", (int) Duration.ofHours(1).toMinutes());
        IntStream.range(0, days * TypicalDay.CLOCK_HOURS)
                .forEach(hour -> hours.add(first.atStartOfDay().plusHours(hour), 0));
        return hours.build();
    }

    public List<Meter> meters() {
        return reduction.meters();
    }

    /** A meter's load from its own first day to its last. */
    public IntervalSeries load(int meter) {
        Meter own = meters().get(meter);
        int days = (int) ChronoUnit.DAYS.between(own.firstDay(), own.lastDay()) + 1;
        return (days * TypicalDay.CLOCK_HOURS == times.size() ? times : clockHours(own.firstDay(), days))
                .withValues(kwh(meter, own.firstDay(), days));
    }

    /** A meter's kWh in each clock hour of some days; zero where it has no reading. */
    public double[] kwh(int meter, LocalDate from, int days) {
        return within(reduction.sums().get(meter).kwh(), from, days);
    }

    /** The same for the generation, of a source that keeps it apart. It is part of the net kWh. */
    public double[] sold(int meter, LocalDate from, int days) {
        return within(
                meters().get(meter).generatedKwh() > 0
                        ? reduction.sums().get(meter).exportedKwh()
                        : new double[0],
                from,
                days);
    }

    private double[] within(double[] all, LocalDate from, int days) {
        int start = (int) ChronoUnit.DAYS.between(first, from) * TypicalDay.CLOCK_HOURS;
        return IntStream.range(start, start + days * TypicalDay.CLOCK_HOURS)
                .mapToDouble(hour -> hour >= 0 && hour < all.length ? all[hour] : 0)
                .toArray();
    }
}
