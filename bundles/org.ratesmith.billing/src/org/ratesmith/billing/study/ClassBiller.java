package org.ratesmith.billing.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.ratesmith.billing.ExportSettings;
import org.ratesmith.billing.MeterBills;
import org.ratesmith.billing.internal.BankLines;
import org.ratesmith.io.meters.ClassMeters;
import org.ratesmith.model.ClassTariff;
import org.ratesmith.model.CustomerClass;
import org.ratesmith.model.Customers;
import org.ratesmith.model.InputException;
import org.ratesmith.model.Study;
import org.ratesmith.model.Unit;
import org.ratesmith.model.Values;
import org.ratesmith.model.billing.Bill.Kind;
import org.ratesmith.model.billing.CurrentTariff;
import org.ratesmith.model.billing.Determinant;
import org.ratesmith.model.billing.ExportRule;
import org.ratesmith.model.billing.ExportTerms;
import org.ratesmith.model.billing.Rate;
import org.ratesmith.model.billing.Recurring;
import org.ratesmith.model.billing.Rider;
import org.ratesmith.model.plugin.ChargeType;
import org.ratesmith.model.result.ChargeTotal;
import org.ratesmith.model.result.YearShape;
import org.ratesmith.model.time.RealYear;
import org.ratesmith.model.time.Schedule;
import org.ratesmith.model.time.Timeline;

/**
 * Bills one class of a study under today's tariff or any of a scenario's. All of a study's revenue and bills come from
 * here. A bill is each slot's price times the customer's kWh in it, plus what lies beyond that: from the bill engine
 * where there are meters, and otherwise from the months and the determinants that the class states.
 */
public final class ClassBiller {
    /**
     * What lies beyond price times kWh.
     *
     * @param each for each customer, or one figure for all
     * @param lines from the bill engine they include the energy, and otherwise they do not
     */
    private record Beyond(Values each, List<ChargeTotal> lines) {}

    private final Study study;
    private final Timeline timeline;
    private final CustomerClass customerClass;
    private final ClassUsage usage;
    private final Customers customers;
    private final List<ScenarioCharge> charges;
    private final boolean listsCharges;
    private final Map<Integer, Values> marginalShares = new ConcurrentHashMap<>();
    private final ClassTariff today;
    private final List<StatedCharge> statedToday;

    /**
     * @param study with the scenario's periods
     * @param listed the scenario's charges, when it lists any
     */
    public ClassBiller(Study study, int index, ClassUsage usage, Optional<List<ScenarioCharge>> listed) {
        this.study = study;
        this.usage = usage;
        timeline = study.timeline();
        customerClass = study.classes().get(index);
        customers = usage.customers();
        listsCharges = listed.isPresent();
        charges = listed.orElse(List.of()).stream()
                .filter(charge -> charge.classes().contains(index))
                .toList();
        if (charges.stream()
                        .map(charge -> charge.type().kind() == Kind.EXPORT ? "" : charge.label())
                        .distinct()
                        .count()
                < charges.size()) {
            throw new InputException("It is given the same charge twice. Remove one, or narrow each to its classes.");
        }
        Optional<CurrentTariff> whole = customerClass.currentTariff();
        today = new ClassTariff(
                whole.map(this::marginalPrices).orElseGet(() -> study.pricesToday(customerClass)),
                Values.NONE,
                whole.isPresent() || listsCharges);
        statedToday = whole.filter(tariff -> usage.months().isEmpty())
                .map(tariff -> statedCharges(tariff.rate()))
                .orElse(List.of());
    }

    private Values marginalPrices(CurrentTariff tariff) {
        Values measured = usage.months()
                .map(months -> months.marginalPrices(tariff.rate()))
                .orElseGet(() -> timeline.expand(Values.of(Double.NaN)));
        if (measured.stream().noneMatch(Double::isNaN)) {
            return measured;
        }
        Values first = tariff.firstPrices(study, year(), hour -> usage.year()
                .map(shape -> shape.factor(hour))
                .orElse(1.0));
        return Values.generate(
                first.size(), slot -> Double.isNaN(measured.get(slot)) ? first.get(slot) : measured.get(slot));
    }

    private RealYear year() {
        return usage.year().map(YearShape::year).orElseGet(() -> RealYear.of(study));
    }

    private List<StatedCharge> statedCharges(Rate rate) {
        Optional<Values> load = usage.year().map(shape -> shape.hourly(customers.classUse()));
        return Stream.concat(
                        StatedCharge.tiersOf(
                                rate,
                                year(),
                                hour -> load.isPresent() ? load.get().get(hour) : 1)
                                .stream(),
                        StatedCharge.demandOf(rate).stream())
                .toList();
    }

    public Customers customers() {
        return customers;
    }

    /** Empty when the class has none. */
    public Optional<ClassMeters> meters() {
        return usage.months().map(MeterMonths::meters);
    }

    /** The scenario's charges that this class pays. */
    public List<ScenarioCharge> charges() {
        return charges;
    }

    /** Under tiers, its prices are the mean price of the customers' last kWh. */
    public ClassTariff today() {
        return today;
    }

    /** What the tiers add to the price of the customers' last kWh in each slot, as a mean weighted by today's use. */
    public Values tierAdditions(ClassTariff tariff) {
        double[] additions = new double[timeline.slots()];
        for (ScenarioCharge charge :
                hasCharges(tariff) && usage.months().isPresent() ? charges : List.<ScenarioCharge>of()) {
            if (charge.type().kind() == Kind.ENERGY
                    || charge.priceUnit() == Unit.PRICE && charge.type().kind() != Kind.EXPORT) {
                Values share = marginalShares.computeIfAbsent(charge.index(), unused -> marginalShare(charge));
                Arrays.setAll(
                        additions, slot -> additions[slot] + tariff.charges().get(charge.index()) * share.get(slot));
            }
        }
        return Values.of(additions);
    }

    private Values marginalShare(ScenarioCharge charge) {
        // Without the periods, the rate stays the same while they are repainted, and so does the answer.
        Rate free =
                ProposedRate.bare(study.withSchedule(Schedule.ALL_DAY), customerClass, timeline.expand(Values.of(0)));
        return usage.months()
                .orElseThrow()
                .marginalPrices(with(free, charge, 1))
                .map(share -> Double.isNaN(share) ? 0 : share);
    }

    private boolean hasCharges(ClassTariff tariff) {
        return !tariff.asToday() && listsCharges && (!tariff.charges().isEmpty() || charges.isEmpty());
    }

    private Rate with(Rate rate, ScenarioCharge charge, double price) {
        return charge.type().addTo(rate, price, new ChargeType.Input(study, charge.settings()));
    }

    /** The class's whole rate; empty when a price for each slot and today's fixed charge say it all. */
    public Optional<Rate> rate(ClassTariff tariff) {
        if (!hasCharges(tariff)) {
            return customerClass
                    .currentTariff()
                    .map(whole -> tariff.asToday()
                            ? whole.rate()
                            : ProposedRate.keeping(study, customerClass, tariff.prices()));
        }
        Rate rate = ProposedRate.bare(study, customerClass, tariff.prices());
        for (ScenarioCharge charge : charges) {
            rate = with(rate, charge, tariff.charges().get(charge.index()));
        }
        return Optional.of(rate);
    }

    /** Each customer's bill over the whole study, when the average customer uses so much; one figure when all are alike. */
    public Values bills(ClassTariff tariff, Values averageUse) {
        Values beyond = beyondEnergy(tariff, averageUse);
        Values energy = customers.totals(
                Values.generate(
                        timeline.slots(),
                        slot -> timeline.weight(slot) * tariff.prices().get(slot)),
                averageUse);
        return Values.generate(energy.size(), customer -> energy.get(customer) + beyond.orOnly(customer));
    }

    /** What each customer's bill holds beyond price times kWh; one figure when that is the same for all. */
    public Values beyondEnergy(ClassTariff tariff, Values averageUse) {
        return beyond(tariff, rate(tariff), averageUse).each();
    }

    private Beyond beyond(ClassTariff tariff, Optional<Rate> rate, Values averageUse) {
        if (rate.isPresent() && usage.months().isPresent()) {
            MeterMonths.Billed billed =
                    usage.months().get().bill(rate.get(), tariff.prices(), customers.ratios(averageUse));
            return new Beyond(billed.beyondEnergy(), billed.lines());
        }
        if (rate.isEmpty()) {
            Values months = usage.months().map(MeterMonths::months).orElse(Values.of(timeline.months()));
            double fixed = customerClass.fixedCharge();
            return new Beyond(
                    months.map(paid -> paid * fixed),
                    fixed == 0
                            ? List.of()
                            : List.of(line(Kind.FIXED, "Fixed charge", "month", fixed, customers.total(months))));
        }
        List<ChargeTotal> lines = hasCharges(tariff)
                ? charges.stream().map(charge -> unmetered(charge, tariff)).toList()
                : unmeteredToday(rate.get(), tariff.asToday());
        return new Beyond(Values.of(revenueOf(lines) / customers.represented()), lines);
    }

    private List<ChargeTotal> unmeteredToday(Rate rate, boolean withTiers) {
        Stream<ChargeTotal> fixed = rate.fixed().stream()
                .map(each -> each.per() == Recurring.Per.DAY
                        ? line(
                                Kind.FIXED,
                                "Fixed charge",
                                "day",
                                each.amount(),
                                customers.represented() * timeline.totalDays())
                        : line(
                                Kind.FIXED,
                                "Fixed charge",
                                "month",
                                each.monthly(),
                                customers.represented() * timeline.months()));
        return Stream.concat(
                        statedToday.stream()
                                .filter(charge -> withTiers || charge.kind() != Kind.ENERGY)
                                .flatMap(charge -> charge.quantityOf(customerClass).stream()
                                        .mapToObj(quantity -> line(
                                                charge.kind(),
                                                charge.label(),
                                                charge.unit(),
                                                charge.price(),
                                                quantity))),
                        fixed)
                .toList();
    }

    private ChargeTotal unmetered(ScenarioCharge charge, ClassTariff tariff) {
        double price = tariff.charges().get(charge.index());
        Optional<Rider> rider =
                with(ProposedRate.bare(study, customerClass, tariff.prices()), charge, price).riders().stream()
                        .findFirst();
        if (rider.isPresent()
                && (rider.get().tag().isPresent() || rider.get().determinant() instanceof Determinant.Months)) {
            // Tags come from meter data, so nobody here carries one.
            return line(
                    rider.get().kind(),
                    charge.label(),
                    rider.get().determinant().unit(),
                    rider.get().price(),
                    rider.get().tag().isPresent() ? 0 : customers.represented() * timeline.months());
        }
        StatedCharge stated = StatedCharge.of(charge, price);
        OptionalDouble quantity =
                stated.kind() == Kind.MINIMUM ? OptionalDouble.empty() : stated.quantityOf(customerClass);
        return line(
                stated.kind(),
                stated.label(),
                stated.unit(),
                stated.price(),
                quantity.orElseThrow(() -> new InputException("Class \"" + customerClass.name()
                        + "\": It has no meters, and \"" + stated.label()
                        + "\" cannot be billed on its smoothed average. Attach meter data, "
                        + (stated.kind() == Kind.MINIMUM
                                ? ""
                                : "state the year's " + stated.unit() + " for it among the class's determinants, ")
                        + "or narrow the charge to other classes.")));
    }

    private static ChargeTotal line(Kind kind, String label, String unit, double price, double quantity) {
        return new ChargeTotal(kind, label, unit, price, quantity, price * quantity);
    }

    private static double revenueOf(List<ChargeTotal> lines) {
        return lines.stream().mapToDouble(ChargeTotal::revenue).sum();
    }

    /** The whole class's bills, line by line. Takes the average customer's kWh in each slot, and the whole class's. */
    public ClassRevenue revenue(ClassTariff tariff, Values averageUse, Values load) {
        Optional<Rate> rate = rate(tariff);
        Beyond beyond = beyond(tariff, rate, averageUse);
        double other = customers.total(beyond.each());
        double energy = timeline.total(
                Values.generate(load.size(), slot -> tariff.prices().get(slot) * load.get(slot)));
        List<ChargeTotal> lines = new ArrayList<>();
        if (rate.isEmpty() || usage.months().isEmpty()) {
            new EnergyPeriods(study, tariff.prices())
                    .parts()
                    .forEach(part -> lines.add(line(
                            Kind.ENERGY,
                            "Energy, " + part.name(),
                            "kWh",
                            part.price(),
                            part.slots().stream()
                                    .mapToDouble(slot -> timeline.weight(slot) * load.get(slot))
                                    .sum())));
        } else if (usage.months().get().meters().year().isEmpty()) {
            double difference = energy + other - revenueOf(beyond.lines());
            if (Math.abs(difference) > 1e-9 * Math.abs(energy)) {
                lines.add(line(
                        Kind.ENERGY, "Energy, from the days read to the typical days", "adjustment", difference, 1));
            }
        }
        lines.addAll(beyond.lines());
        SortedMap<Integer, ChargeTotal> own = new TreeMap<>();
        if (hasCharges(tariff)) {
            charges.forEach(
                    charge -> own.put(charge.index(), total(charge, tariff, rate.orElseThrow(), beyond.lines())));
        }
        return new ClassRevenue(energy, other, rate, lines, own);
    }

    private static ChargeTotal total(ScenarioCharge charge, ClassTariff tariff, Rate rate, List<ChargeTotal> lines) {
        Optional<Rider> rider = rate.riders().stream()
                .filter(each -> each.label().equals(charge.label()))
                .findFirst();
        List<ChargeTotal> own = lines.stream()
                .filter(line -> line.kind() == charge.type().kind()
                        && (rider.isEmpty() || line.label().equals(charge.label())))
                .toList();
        return new ChargeTotal(
                charge.type().kind(),
                charge.label(),
                rider.map(each -> each.determinant().unit())
                        .orElse(charge.type().unit()),
                tariff.charges().get(charge.index()),
                own.stream()
                        .filter(line -> !BankLines.isTransfer(line.label()))
                        .mapToDouble(ChargeTotal::quantity)
                        .sum(),
                revenueOf(own));
    }

    /** Whether what lies beyond price times kWh may change when customers respond. */
    public boolean followsUse(ClassTariff tariff) {
        return usage.months().isPresent()
                && rate(tariff)
                        .filter(rate -> rate.flatDemand().isPresent()
                                || rate.timedDemand().isPresent()
                                || rate.coincidentDemand().isPresent()
                                || !rate.minimums().isEmpty()
                                || rate.riders().stream()
                                        .anyMatch(rider -> !(rider.determinant() instanceof Determinant.Months))
                                || hasExports()
                                        && (rate.netting() != Rate.Netting.MONTH
                                                || !rate.exports().equals(ExportTerms.NONE)
                                                || rate.energy().orElseThrow().periods().stream()
                                                        .anyMatch(period -> period.tiers()
                                                                .getFirst()
                                                                .sell()
                                                                .isPresent())))
                        .isPresent();
    }

    public boolean hasExports() {
        return usage.months()
                .filter(months ->
                        months.meters().hasExports() || months.meters().hasGeneration())
                .isPresent();
    }

    /** What its bills leave out or take for granted. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        Optional<Rate> whole = customerClass.currentTariff().map(CurrentTariff::rate);
        List<String> missing = Stream.concat(
                        statedToday.stream()
                                .filter(charge ->
                                        charge.quantityOf(customerClass).isEmpty())
                                .map(StatedCharge::label),
                        whole
                                .filter(rate -> usage.months().isEmpty()
                                        && !rate.minimums().isEmpty())
                                .map(rate -> "Minimum bill")
                                .stream())
                .toList();
        if (!missing.isEmpty()) {
            warnings.add(
                    "It has no meters, and these charges of today's tariff cannot be billed on its smoothed average, so its revenue leaves them out: "
                            + String.join("; ", missing)
                            + ". Attach meter data, or state the year's quantities among the class's determinants.");
        }
        if (usage.months().isEmpty() && whole.flatMap(Rate::coincidentDemand).isPresent()) {
            warnings.add(
                    "It has no meters, so its revenue leaves out today's coincident demand charge. Attach meter data.");
        }
        boolean buysAll =
                whole.filter(rate -> rate.exports().follows(ExportRule.BUY_ALL)).isPresent()
                        || charges.stream().anyMatch(charge -> charge.settings()
                                .get(ExportSettings.RULE)
                                .equals(Optional.of(ExportRule.BUY_ALL.id())));
        if (buysAll
                && usage.months()
                        .filter(months -> months.meters().meters().stream()
                                .anyMatch(meter -> meter.exports() && meter.generatedKwh() == 0))
                        .isPresent()) {
            warnings.add(MeterBills.NO_GENERATION);
        }
        if (usage.months().isEmpty() && !customerClass.determinants().isEmpty()) {
            warnings.add(
                    "Its stated determinants are shared equally among its customers, and do not respond to price.");
        }
        usage.months()
                .map(MeterMonths::meters)
                .filter(meters -> whole.isPresent() || listsCharges)
                .ifPresent(meters -> {
                    if (!usage.months().orElseThrow().areWhole()) {
                        warnings.add("Its charges beside energy are billed on the readings from " + meters.firstDay()
                                + " to " + meters.lastDay() + ", and scaled to stand for "
                                + timeline.span().replaceFirst("^in ", "") + ".");
                    }
                    whole.filter(rate -> !rate.hourlyPrices().isEmpty())
                            .ifPresent(
                                    rate -> warnings.add(
                                            "Today's hourly prices are averaged over each month's days of one type. The class's total is exact, and each customer's bill is approximate."));
                });
        return warnings;
    }
}
