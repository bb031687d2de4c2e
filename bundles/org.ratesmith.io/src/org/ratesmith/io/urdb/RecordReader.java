package org.ratesmith.io.urdb;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.ratesmith.model.InputException;
import org.ratesmith.model.Values;
import org.ratesmith.model.billing.Charge;
import org.ratesmith.model.billing.Rate;
import org.ratesmith.model.billing.Recurring;
import org.ratesmith.model.billing.Recurring.Per;
import org.ratesmith.model.billing.Tier;

/** Turns one URDB record into a rate. */
public final class RecordReader {
    private final RecordFields fields;
    private final Set<String> warnings = new LinkedHashSet<>();

    private RecordReader(RecordFields fields) {
        this.fields = fields;
    }

    public static NotedRate read(RecordFields fields, String name) {
        if (!fields.hasCharges()) {
            throw new InputException(
                    "\"" + name + "\" lists no charges. Download the record from OpenEI with detail=full.");
        }
        RecordReader reader = new RecordReader(fields);
        Rate rate = reader.rate(name);
        return new NotedRate(rate, List.copyOf(reader.warnings));
    }

    private Rate rate(String name) {
        Rate.Builder rate = Rate.named(name);
        ChargeReader charges = new ChargeReader(fields, warnings::add);
        Optional<Charge> energy = charges.energy();
        Optional<Values> hourly = fields.numbers("realtimepricing");
        hourly.ifPresent(rate::hourlyPrices);
        energy.ifPresent(rate::energy);
        if (energy.isPresent() == hourly.isPresent()) {
            warnings.add(
                    energy.isPresent()
                            ? "The record has both \"energyratestructure\" and \"realtimepricing\", and both are billed."
                            : "The record has no energy charge.");
        }
        fields.numbers("fueladjustmentsmonthly")
                .filter(months -> months.stream().anyMatch(price -> price != 0))
                .ifPresent(months -> {
                    rate.fuelAdjustments(months);
                    warnings.add(
                            "The monthly fuel adjustments (\"fueladjustmentsmonthly\") are billed, as they stood when the record was written.");
                });
        charges.flatDemand().ifPresent(rate::flatDemand);
        charges.timedDemand().ifPresent(rate::timedDemand);
        fields.number("demandwindow").filter(minutes -> minutes > 0).ifPresent(rate::demandMinutes);
        fixed().ifPresent(rate::fixed);
        recurring("mincharge", () -> per("minchargeunits")).ifPresent(rate::minimum);
        recurring("minmonthlycharge", () -> Per.MONTH).ifPresent(rate::minimum);
        recurring("annualmincharge", () -> Per.YEAR).ifPresent(rate::minimum);
        ExportFields.read(fields, rate, warnings::add);
        RatchetFields.read(fields, warnings::add).ifPresent(rate::ratchet);
        charges.coincidentDemand().ifPresent(rate::coincidentDemand);
        fields.text("servicetype")
                .filter(type -> type.equalsIgnoreCase("Delivery") || type.equalsIgnoreCase("Energy"))
                .ifPresent(type -> warnings.add(
                        "The record's service type is \"" + type + "\", so it is only part of a customer's bill."));
        Unbilled.name(fields, warnings::add);
        Rate read = rate.build();
        if (read.ratchet().isPresent()
                && read.flatDemand().isEmpty()
                && energy.stream()
                        .flatMap(charge -> charge.periods().stream())
                        .flatMap(period -> period.tiers().stream())
                        .noneMatch(Tier::followsDemand)) {
            warnings.add(
                    "Not billed: the demand ratchet or floor, since the record has no monthly demand charge and no tier by the kW for it to raise.");
        }
        return read.coincidentDemand()
                .map(coincident -> coincident.withDaysApart(read))
                .orElse(read);
    }

    private Optional<Recurring> fixed() {
        Optional<Recurring> current = recurring("fixedchargefirstmeter", () -> per("fixedchargeunits"));
        Optional<Recurring> older = recurring("fixedmonthlycharge", () -> Per.MONTH);
        if (current.isPresent() && older.isPresent() && !current.equals(older)) {
            warnings.add("Not billed: \"fixedmonthlycharge\", which differs from the newer \"fixedchargefirstmeter\".");
        }
        return current.or(() -> older);
    }

    private Optional<Recurring> recurring(String key, Supplier<Per> per) {
        return fields.number(key).filter(amount -> amount != 0).map(amount -> new Recurring(amount, per.get()));
    }

    private Per per(String key) {
        return fields.find(key)
                .map(unit -> Stream.of(Per.values())
                        .filter(per ->
                                unit.text().strip().toUpperCase(Locale.ROOT).endsWith(per.name()))
                        .findFirst()
                        .orElseThrow(() -> unit.mustBe("$/day, $/month or $/year")))
                .orElse(Per.MONTH);
    }
}
