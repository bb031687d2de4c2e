package org.ratesmith.io.urdb;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.ratesmith.io.json.Json;
import org.ratesmith.io.json.JsonValue;
import org.ratesmith.model.Unit;
import org.ratesmith.model.billing.Charge;
import org.ratesmith.model.billing.CurrentTariff;
import org.ratesmith.model.billing.Rate;
import org.ratesmith.model.plugin.Parameter;

/** Lists a tariff's prices and tier limits for editing. An edit changes the record itself, so that all else in it stays. */
public final class TariffTerms {
    private static final double MOST = 1e10;
    private static final String STANDING = "Fixed charge and minimum";
    private static final String MONTHLY_DEMAND = "flatdemandstructure";
    private static final String RATE = "rate";
    private static final String MAX = "max";
    private static final String SELL = "sell";

    private final String name;
    private final RecordFields fields;
    private final List<TariffTerm> terms = new ArrayList<>();

    private TariffTerms(CurrentTariff tariff) {
        name = tariff.rate().name();
        fields = RecordFields.recordsIn(Json.tree(tariff.record())).getFirst();
    }

    /** Each term's key is its own. */
    public static List<TariffTerm> of(CurrentTariff tariff) {
        TariffTerms listing = new TariffTerms(tariff);
        Rate rate = tariff.rate();
        listing.addStanding();
        rate.energy().ifPresent(charge -> listing.addPeriods("energyratestructure", "Energy", charge, Unit.PRICE));
        rate.flatDemand()
                .ifPresentOrElse(
                        charge -> listing.addPeriods(MONTHLY_DEMAND, "Monthly demand", charge, Unit.MONEY),
                        listing::offerDemand);
        rate.timedDemand().ifPresent(charge -> listing.addPeriods("demandratestructure", "Demand", charge, Unit.MONEY));
        rate.coincidentDemand()
                .ifPresent(coincident -> listing.addPeriods(
                        "coincidentratestructure", "Coincident demand", coincident.charge(), Unit.MONEY));
        return List.copyOf(listing.terms);
    }

    private CurrentTariff with(String key, Object value) {
        return UrdbFile.parse(name, fields.jsonWith(key, value)).current(0);
    }

    private void addStanding() {
        if (amount("fixedchargefirstmeter").isEmpty()
                && fields.find("fixedmonthlycharge").isPresent()) {
            addAmount("fixedmonthlycharge", "Fixed charge", "month");
        } else {
            addAmount("fixedchargefirstmeter", "Fixed charge", span("fixedchargeunits"));
            amount("fixedmonthlycharge")
                    .ifPresent(given -> addAmount("fixedmonthlycharge", "Older fixed charge", "month"));
        }
        if (fields.find("mincharge").isPresent()
                || fields.find("minmonthlycharge").isEmpty()) {
            addAmount("mincharge", "Minimum", span("minchargeunits"));
        }
        fields.find("minmonthlycharge").ifPresent(given -> addAmount("minmonthlycharge", "Minimum", "month"));
        fields.find("annualmincharge").ifPresent(given -> addAmount("annualmincharge", "Minimum", "year"));
    }

    private String span(String unitKey) {
        return fields.text(unitKey)
                .map(unit -> unit.substring(unit.indexOf('/') + 1).toLowerCase(Locale.ROOT))
                .orElse("month");
    }

    private OptionalDouble amount(String key) {
        return fields.find(key).stream()
                .mapToDouble(RecordFields::numberOf)
                .filter(amount -> amount != 0)
                .findFirst();
    }

    private void addAmount(String key, String label, String span) {
        terms.add(new TariffTerm(
                STANDING,
                Parameter.number(key, label + " a " + span, Unit.MONEY, "For each customer. Left blank, there is none.")
                        .between(-MOST, MOST),
                amount(key),
                amount -> with(key, amount.orElse(0))));
    }

    private void offerDemand() {
        terms.add(new TariffTerm(
                "Monthly demand",
                Parameter.number(
                                MONTHLY_DEMAND,
                                "Price a kW",
                                Unit.MONEY,
                                "On the month's highest reading. Left blank, there is none.")
                        .between(0, MOST),
                OptionalDouble.empty(),
                price -> with(MONTHLY_DEMAND, List.of(List.of(Json.object(RATE, price.orElse(0)))))));
    }

    private void addPeriods(String key, String what, Charge charge, Unit priceUnit) {
        for (int period = 0; period < charge.periods().size(); period++) {
            new PeriodTerms(
                            key,
                            period,
                            what
                                    + (charge.periods().size() > 1
                                            ? ", "
                                                    + charge.periods()
                                                            .get(period)
                                                            .name()
                                            : ""),
                            priceUnit)
                    .addAll();
        }
    }

    /** The tiers of one period of one charge. */
    private final class PeriodTerms {
        private final String key;
        private final int period;
        private final String section;
        private final Unit priceUnit;
        private final List<JsonValue> periods;

        PeriodTerms(String key, int period, String section, Unit priceUnit) {
            this.key = key;
            this.period = period;
            this.section = section;
            this.priceUnit = priceUnit;
            periods = RecordFields.itemsOf(fields.find(key).orElseThrow());
        }

        /** A copy that may be changed. */
        private List<Map<String, Object>> tiers() {
            List<Map<String, Object>> tiers = new ArrayList<>();
            for (JsonValue tier : RecordFields.tiersOf(periods.get(period))) {
                tiers.add(Json.object());
                tier.members().forEach((member, value) -> tiers.getLast().put(member.toLowerCase(Locale.ROOT), value));
            }
            if (tiers.isEmpty()) {
                tiers.add(Json.object());
            }
            return tiers;
        }

        private OptionalDouble number(int tier, String member) {
            return tiers().get(tier).get(member) instanceof JsonValue value
                            && !value.content().equals("")
                            && value.content() != Json.NULL
                    ? OptionalDouble.of(RecordFields.numberOf(value))
                    : OptionalDouble.empty();
        }

        void addAll() {
            int count = tiers().size();
            for (int tier = 0; tier < count; tier++) {
                addPrice(tier, count == 1 ? "Price" : "Tier " + (tier + 1) + " price");
                addSell(tier);
                addLimit(tier, tier == count - 1);
            }
        }

        /** The record may hold a price in two parts, of which the adjustment stays. */
        private void addPrice(int tier, String label) {
            BigDecimal adjustment = BigDecimal.valueOf(number(tier, "adj").orElse(0));
            add(
                    Parameter.number(
                                    id(tier, RATE),
                                    label + (priceUnit == Unit.PRICE ? "" : " a kW"),
                                    priceUnit,
                                    "With any adjustment that the record adds to it.")
                            .between(-MOST, MOST)
                            .asRequired(),
                    OptionalDouble.of(BigDecimal.valueOf(number(tier, RATE).orElse(0))
                            .add(adjustment)
                            .doubleValue()),
                    (tiers, price) -> tiers.get(tier)
                            .put(
                                    RATE,
                                    BigDecimal.valueOf(price.orElse(0))
                                            .subtract(adjustment)
                                            .doubleValue()));
        }

        private void addSell(int tier) {
            if (number(tier, SELL).isPresent()) {
                add(
                        Parameter.number(id(tier, SELL), "Export price", Unit.PRICE, "What an exported kWh earns.")
                                .between(-MOST, MOST)
                                .asRequired(),
                        number(tier, SELL),
                        (tiers, price) -> tiers.get(tier).put(SELL, price.orElse(0)));
            }
        }

        private void addLimit(int tier, boolean last) {
            String measure = tiers().get(tier).get("unit") instanceof JsonValue unit && unit.isText()
                    ? unit.text()
                    : priceUnit == Unit.PRICE ? "kWh" : "kW";
            Unit unit = measure.equals("kWh") ? Unit.KWH : measure.equals("kW") ? Unit.KW : Unit.NUMBER;
            add(
                    Parameter.number(
                                    id(tier, MAX),
                                    (last ? "Add a tier above" : "Tier " + (tier + 2) + " above")
                                            + (unit == Unit.NUMBER ? " (" + measure + ")" : ""),
                                    unit,
                                    last
                                            ? "Give an amount to start another tier there."
                                            : "Counted from zero. Empty it to remove the tier.")
                            .between(0, MOST),
                    last ? OptionalDouble.empty() : number(tier, MAX),
                    (tiers, limit) -> {
                        if (limit.isPresent() && last) {
                            tiers.add(new LinkedHashMap<>(tiers.getLast()));
                            tiers.getLast().remove(MAX);
                        }
                        if (limit.isPresent()) {
                            tiers.get(tier).put(MAX, limit.getAsDouble());
                        } else if (!last) {
                            Optional<Object> end =
                                    Optional.ofNullable(tiers.remove(tier + 1).get(MAX));
                            tiers.get(tier).remove(MAX);
                            end.ifPresent(kept -> tiers.get(tier).put(MAX, kept));
                        }
                    });
        }

        private String id(int tier, String member) {
            return key + "." + period + "." + tier + "." + member;
        }

        private void add(
                Parameter parameter,
                OptionalDouble value,
                BiConsumer<List<Map<String, Object>>, OptionalDouble> change) {
            terms.add(new TariffTerm(section, parameter, value, given -> {
                List<Map<String, Object>> tiers = tiers();
                change.accept(tiers, given);
                return with(
                        key,
                        IntStream.range(0, periods.size())
                                .<Object>mapToObj(
                                        each -> each == period ? tiers : RecordFields.tiersOf(periods.get(each)))
                                .toList());
            }));
        }
    }
}
