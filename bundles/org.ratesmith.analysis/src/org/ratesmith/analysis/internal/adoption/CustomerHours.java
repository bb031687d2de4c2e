package org.ratesmith.analysis.internal.adoption;

import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.ratesmith.billing.devices.MeterHours;
import org.ratesmith.io.meters.Meter;
import org.ratesmith.io.meters.MeterSource;
import org.ratesmith.model.Customers;
import org.ratesmith.model.DataFile;
import org.ratesmith.model.Progress;
import org.ratesmith.model.Values;
import org.ratesmith.model.result.ClassOutcome;
import org.ratesmith.model.result.YearShape;
import org.ratesmith.model.time.TypicalDay;

/** The load today of each customer of one class, hour by hour: its meter's own, or else its typical days in the shape of the class's year. */
final class CustomerHours {
    /** Beyond this, keeping every meter's every hour takes gigabytes. */
    private static final int MOST_METERS = 2000;

    private final StudyYear year;
    private final Customers customers;
    private final YearShape shape;
    private final Optional<MeterHours> meters;
    private final Optional<DataFile> file;
    private Optional<MeterHours> apart = Optional.empty();
    private final Map<String, Integer> meterOf = new HashMap<>();
    /** For each real hour, its place among clock hours, and the share of that clock hour that it is. */
    private final int[] clockHours;

    private final double[] shares;

    CustomerHours(
            StudyYear year,
            int index,
            Customers customers,
            ClassOutcome today,
            Progress progress,
            Consumer<String> warnings) {
        this.year = year;
        this.customers = customers;
        shape = year.shapeOf(today);
        LocalDateTime start = year.year().firstDay().atStartOfDay();
        clockHours = IntStream.range(0, year.slots().length)
                .map(hour -> (int) ChronoUnit.HOURS.between(start, year.hours().start(hour)))
                .toArray();
        int[] passes = new int[days() * TypicalDay.CLOCK_HOURS];
        Arrays.stream(clockHours).forEach(hour -> passes[hour]++);
        shares = Arrays.stream(clockHours)
                .mapToDouble(hour -> 1.0 / passes[hour])
                .toArray();
        file = year.study().classes().get(index).meters();
        meters = file.filter(unused -> customers.count() <= MOST_METERS)
                .map(data -> MeterHours.of(MeterSource.of(data, year.study()), progress))
                .filter(read -> read.meters().stream().anyMatch(this::coversYear));
        meters.ifPresent(read -> IntStream.range(0, read.meters().size())
                .forEach(meter -> meterOf.put(read.meters().get(meter).id(), meter)));
        if (meters.isEmpty()) {
            warnings.accept(
                    "Class \"" + today.name()
                            + "\": Its customers' hours are their typical days in the shape of the class's year, which is smoother than any real customer. Exports and peaks are understated.");
        }
    }

    private int days() {
        return (int) ChronoUnit.DAYS.between(year.year().firstDay(), year.year().lastDay()) + 1;
    }

    private boolean coversYear(Meter meter) {
        return year.year().isCoveredBy(meter.firstDay(), meter.lastDay());
    }

    Customers customers() {
        return customers;
    }

    /** Whether a customer's readings span the whole year. */
    boolean isWhole(int customer) {
        return meters.map(read -> coversYear(read.meters().get(meter(customer))))
                .orElse(true);
    }

    boolean hidesShorterReadings() {
        return meters.filter(read -> read.meters().stream()
                        .anyMatch(
                                meter -> meter.intervalMinutes() < year.hours().intervalMinutes()))
                .isPresent();
    }

    private int meter(int customer) {
        return Objects.requireNonNull(meterOf.get(customers.id(customer)));
    }

    Values today(int customer) {
        if (meters.isEmpty()) {
            return shape.hourly(
                    Values.generate(year.study().timeline().slots(), slot -> customers.useToday(customer, slot)));
        }
        return inRealHours(meters.get().kwh(meter(customer), year.year().firstDay(), days()));
    }

    /** The generation that a customer's load today is net of. */
    Values generation(int customer) {
        return meters.filter(read -> read.meters().get(meter(customer)).generatedKwh() > 0)
                .map(unused ->
                        inRealHours(apart().sold(meter(customer), year.year().firstDay(), days())))
                .orElseGet(() -> Values.generate(clockHours.length, hour -> 0));
    }

    private synchronized MeterHours apart() {
        MeterHours read = apart.orElseGet(() ->
                MeterHours.of(MeterSource.of(file.orElseThrow(), year.study()).withGenerationApart(), Progress.NONE));
        apart = Optional.of(read);
        return read;
    }

    private Values inRealHours(double[] kwh) {
        return Values.generate(clockHours.length, hour -> kwh[clockHours[hour]] * shares[hour]);
    }

    /** What each hour's reading is multiplied by when the average customer responds to a tariff. */
    Values ratios(ClassOutcome outcome) {
        Values bySlot = customers.ratios(outcome.averageUse());
        return Values.generate(clockHours.length, hour -> bySlot.get(year.slots()[hour]));
    }
}
