package org.ratesmith.model.result;

import java.util.Arrays;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.ratesmith.model.Values;
import org.ratesmith.model.time.RealYear;

/**
 * How a class's load in each real hour of a year stands to its load in that hour's slot. A tariff moves all the hours of a
 * slot in the same proportion, so the shape holds under every tariff. Immutable.
 *
 * @since 1.1
 */
public final class YearShape {
    private final RealYear year;
    private final int[] slots;
    private final Values factors;
    private final boolean measured;
    private final Values added;

    /**
     * Takes over the slot of each hour, which the caller must not change.
     *
     * @param measured false for a class that has only typical days, which then stand in for its hours
     */
    public YearShape(RealYear year, int[] slots, Values factors, boolean measured) {
        this(year, slots, factors, measured, Values.of(0));
    }

    private YearShape(RealYear year, int[] slots, Values factors, boolean measured, Values added) {
        this.added = added;
        this.year = year;
        this.slots = slots;
        this.factors = factors;
        this.measured = measured;
    }

    /** The year, which is the same for all of a study's classes. */
    public RealYear year() {
        return year;
    }

    /** The slot that an hour of the year lies in. */
    public int slotOf(int hour) {
        return slots[hour];
    }

    /** An hour's load as a multiple of its slot's. */
    public double factor(int hour) {
        return factors.get(hour);
    }

    /** The same with so many kWh in each hour on top, which no tariff moves. */
    public YearShape withAdded(Values kwh) {
        return new YearShape(year, slots, factors, measured, kwh);
    }

    /** The kWh that an hour has on top of its multiple of the slot's load. */
    public double added(int hour) {
        return added.orOnly(hour);
    }

    /** Whether it comes from readings, and not from typical days. */
    public boolean isMeasured() {
        return measured;
    }

    /** The load in each hour of the year, from that in each slot. */
    public Values hourly(Values bySlot) {
        return Values.generate(slots.length, hour -> factors.get(hour) * bySlot.get(slots[hour]) + added(hour));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof YearShape shape
                && year.equals(shape.year)
                && Arrays.equals(slots, shape.slots)
                && factors.equals(shape.factors)
                && added.equals(shape.added);
    }

    @Override
    public int hashCode() {
        return Objects.hash(year, factors);
    }
}
