package org.ratesmith.billing.internal.charges;

import org.osgi.service.component.annotations.Component;
import org.ratesmith.model.billing.Bill;
import org.ratesmith.model.billing.Determinant;
import org.ratesmith.model.billing.Rate;
import org.ratesmith.model.billing.Rider;
import org.ratesmith.model.plugin.ChargeType;

/** The customer charge. */
@Component(service = ChargeType.class)
public final class FixedCharge extends MonthlyAmount {
    public FixedCharge() {
        super(Bill.Kind.FIXED, "Fixed charge", "An amount that every customer pays each month.");
    }

    @Override
    public Rate addTo(Rate rate, double price, Input input) {
        return rate.toBuilder()
                .rider(new Rider(kind(), label(), price, new Determinant.Months()))
                .build();
    }
}
