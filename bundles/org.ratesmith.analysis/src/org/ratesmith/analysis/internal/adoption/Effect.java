package org.ratesmith.analysis.internal.adoption;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.ratesmith.model.Values;

/**
 * What devices change when all of some customers adopt them. A share of those customers changes that share of it.
 *
 * @param kwh in each hour of the year
 * @param change in their bills
 * @param owners in the same order under every tariff
 * @param lowest whether every schedule is known to give the lowest bill
 */
record Effect(Values kwh, LinearBill change, List<Owner> owners, boolean lowest) {
    /** One customer's bill with the devices, and the number of customers that it stands for. */
    record Owner(double weight, Set<String> tags, LinearBill bill) {}

    double customers() {
        return owners.stream().mapToDouble(Owner::weight).sum();
    }

    /** Both must be of one class. */
    Effect plus(Effect other) {
        return new Effect(
                LinearBill.added(kwh, other.kwh),
                change.plus(other.change),
                Stream.concat(owners.stream(), other.owners.stream()).toList(),
                lowest && other.lowest);
    }
}
