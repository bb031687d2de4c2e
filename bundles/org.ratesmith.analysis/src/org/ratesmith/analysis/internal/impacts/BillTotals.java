package org.ratesmith.analysis.internal.impacts;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.ratesmith.model.Unit;
import org.ratesmith.model.report.Table.Column;

/** The totals of some customers' bills. */
final class BillTotals {
    /** A smaller change is only the noise of arithmetic. */
    private static final double NOISE = 1e-9;

    /** The new bills under one assumption about price response. */
    static final class Side {
        private double total;
        private double lower;
        private double higher;

        private void add(double bill, double today, double weight) {
            double noise = NOISE * Math.abs(today);
            total += weight * bill;
            lower += bill < today - noise ? weight : 0;
            higher += bill > today + noise ? weight : 0;
        }
    }

    private final Side with = new Side();
    private final Side without = new Side();
    private double customers;
    private double kwh;
    private double today;
    private boolean individuals = true;

    void add(ClassBills bills, int entry) {
        double bill = bills.today().get(entry);
        individuals &= bills.hasIndividuals();
        customers += bills.weight(entry);
        kwh += bills.weight(entry) * bills.kwh().get(entry);
        today += bills.weight(entry) * bill;
        with.add(bills.with().get(entry), bill, bills.weight(entry));
        without.add(bills.without().get(entry), bill, bills.weight(entry));
    }

    double customers() {
        return customers;
    }

    Side with() {
        return with;
    }

    Side without() {
        return without;
    }

    double meanKwh() {
        return kwh / customers;
    }

    double meanToday() {
        return today / customers;
    }

    double mean(Side side) {
        return side.total / customers;
    }

    double change(Side side) {
        return today > 0 ? side.total / today - 1 : Double.NaN;
    }

    double payLess(Side side) {
        return individuals ? side.lower / customers : Double.NaN;
    }

    double payMore(Side side) {
        return individuals ? side.higher / customers : Double.NaN;
    }

    /** The columns of {@link #row}, after those that name the group. */
    static List<Column> columns(String... names) {
        return Stream.concat(
                        Stream.of(names).map(name -> new Column(name, Unit.TEXT)),
                        Stream.of(
                                new Column("Customers", Unit.COUNT),
                                new Column("Mean bill today", Unit.MONEY),
                                new Column("Change", Unit.CHANGE),
                                new Column("Pay less", Unit.SHARE),
                                new Column("Pay more", Unit.SHARE),
                                new Column("Change, same use", Unit.CHANGE),
                                new Column("Pay less, same use", Unit.SHARE),
                                new Column("Pay more, same use", Unit.SHARE)))
                .toList();
    }

    List<Object> row(String... names) {
        List<Object> row = new ArrayList<>(List.of(names));
        row.addAll(List.of(
                Math.round(customers),
                meanToday(),
                change(with),
                payLess(with),
                payMore(with),
                change(without),
                payLess(without),
                payMore(without)));
        return row;
    }
}
