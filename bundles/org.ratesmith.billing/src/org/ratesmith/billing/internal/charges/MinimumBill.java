package org.ratesmith.billing.internal.charges;

import org.osgi.service.component.annotations.Component;
import org.ratesmith.model.billing.Bill;
import org.ratesmith.model.billing.Rate;
import org.ratesmith.model.billing.Recurring;
import org.ratesmith.model.plugin.ChargeType;

/** The least that a month's bill can be. */
@Component(service = ChargeType.class)
public final class MinimumBill extends MonthlyAmount {
    public MinimumBill() {
        super(Bill.Kind.MINIMUM, "Minimum bill", "A month's bill that would be lower is raised to this amount.");
    }

    @Override
    public Rate addTo(Rate rate, double price, Input input) {
        return rate.toBuilder()
                .minimum(new Recurring(price, Recurring.Per.MONTH))
                .build();
    }
}
