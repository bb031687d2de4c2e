package org.ratesmith.billing.internal.charges;

import java.util.Locale;
import org.ratesmith.model.billing.Bill;
import org.ratesmith.model.plugin.ChargeType;

/** A charge whose price is an amount for each month, and which has no settings of its own. */
abstract class MonthlyAmount implements ChargeType {
    private final Bill.Kind kind;
    private final String label;
    private final String description;

    /** Its id is the name of its kind of line. */
    MonthlyAmount(Bill.Kind kind, String label, String description) {
        this.kind = kind;
        this.label = label;
        this.description = description;
    }

    @Override
    public final String id() {
        return kind.name().toLowerCase(Locale.ROOT);
    }

    @Override
    public final String label() {
        return label;
    }

    @Override
    public final String description() {
        return description;
    }

    @Override
    public final Bill.Kind kind() {
        return kind;
    }

    @Override
    public final String unit() {
        return "month";
    }
}
