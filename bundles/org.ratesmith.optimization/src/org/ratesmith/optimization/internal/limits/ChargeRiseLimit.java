package org.ratesmith.optimization.internal.limits;

import java.util.ArrayList;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.ratesmith.model.CustomerClass;
import org.ratesmith.model.Scenario;
import org.ratesmith.model.Settings;
import org.ratesmith.model.Unit;
import org.ratesmith.model.billing.Bill;
import org.ratesmith.model.billing.Recurring;
import org.ratesmith.model.plugin.Limit;
import org.ratesmith.model.plugin.Parameter;
import org.ratesmith.model.result.Billing;
import org.ratesmith.model.result.ChargeTotal;
import org.ratesmith.model.result.ClassOutcome;
import org.ratesmith.model.rule.Rule;
import org.ratesmith.model.rule.Situation;
import org.ratesmith.model.rule.Sum;
import org.ratesmith.model.time.PriceCells;
import org.ratesmith.model.time.SlotMeans;

/** Caps the rise in the price of one kind of charge. */
@Component
public final class ChargeRiseLimit implements Limit {
    @Override
    public String id() {
        return "charge-rise";
    }

    @Override
    public String label() {
        return "Rise of a charge";
    }

    @Override
    public String description() {
        return "In each class, the price of one kind of charge rises by at most a share or an amount.";
    }

    @Override
    public List<Parameter> parameters() {
        return parameters(Settings.NONE);
    }

    @Override
    public List<Parameter> parameters(Settings entered) {
        return List.of(
                Parameter.choice(
                        "of",
                        "Charge",
                        "energy: each period's price. Any other: each of the scenario's charges of that kind.",
                        "fixed",
                        "energy",
                        "demand",
                        "minimum"),
                Bounds.upper("max", "Largest rise", Unit.SHARE, "As a share of today's price.")
                        .atLeast(-1),
                Bounds.upper(
                        "maxAmount",
                        "Largest rise in money",
                        entered.get("of").filter("energy"::equals).isPresent() ? Unit.PRICE : Unit.MONEY,
                        "For a month, a kW or a kWh, as the charge is priced."),
                Parameter.classes());
    }

    @Override
    public List<Rule> rules(Settings settings, Situation situation) {
        String of = settings.text("of");
        List<Rule> rules = new ArrayList<>();
        for (int c : situation.classes(settings, "classes")) {
            ClassOutcome today = situation.today().classes().get(c);
            if (of.equals(Scenario.ENERGY)) {
                PriceCells cells = situation.study().cells(situation.scenario().structure());
                for (PricedCell cell : PricedCell.all(situation)) {
                    SlotMeans mean = new SlotMeans(1);
                    cells.slotsOf(cells.cellOf(cell.slot()))
                            .forEach(slot -> mean.add(
                                    0,
                                    today.prices().get(slot),
                                    situation.timeline().weight(slot)
                                            * Math.abs(today.load().get(slot))));
                    rules.add(cap(
                            today.name() + ": price, " + cell.name(),
                            cell.price(c),
                            mean.orElse(slot -> 0).get(0),
                            Unit.PRICE,
                            settings));
                }
            }
            for (int charge : PricedCharges.ofType(situation, of, c)) {
                rules.add(cap(
                        today.name() + ": " + situation.scenario().chargeNames().get(charge) + " charge",
                        Sum.chargePrice(c, charge),
                        priceToday(situation, c, of),
                        Unit.MONEY,
                        settings));
            }
        }
        return rules;
    }

    private static Rule cap(String subject, Sum price, double today, Unit unit, Settings settings) {
        return Rule.Range.atMost(
                subject,
                price,
                today
                        + Math.min(
                                Bounds.max(settings, "maxAmount"),
                                settings.has("max") ? settings.number("max") * today : Double.POSITIVE_INFINITY),
                unit);
    }

    /** Today may have several demand charges, which are then taken as their mean price for a kW. */
    private static double priceToday(Situation situation, int customerClass, String of) {
        CustomerClass paying = situation.study().classes().get(customerClass);
        if (of.equals("fixed")) {
            return paying.fixedCharge();
        }
        if (of.equals("minimum")) {
            return paying.currentTariff().stream()
                    .flatMap(tariff -> tariff.rate().minimums().stream())
                    .mapToDouble(Recurring::monthly)
                    .max()
                    .orElse(0);
        }
        Billing today = situation.today().classes().get(customerClass).billing();
        double kw = today.lines().stream()
                .filter(line -> line.kind() == Bill.Kind.DEMAND && line.price() != 0)
                .mapToDouble(ChargeTotal::quantity)
                .sum();
        return kw > 0 ? today.revenue(Bill.Kind.DEMAND) / kw : 0;
    }
}
