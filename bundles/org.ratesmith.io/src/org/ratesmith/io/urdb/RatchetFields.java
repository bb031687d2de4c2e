package org.ratesmith.io.urdb;

import java.time.Month;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ratesmith.io.json.JsonValue;
import org.ratesmith.model.Values;
import org.ratesmith.model.billing.Ratchet;

/** The ratchet in a record: URDB's look-back, and Ratesmith's own keys for what URDB lacks. */
final class RatchetFields {
    private static final String SHARE = "lookbackpercent";
    private static final String RANGE = "lookbackrange";
    private static final String MONTHS = "lookbackmonths";
    private static final String SHARES = "demandratchetpercentage";
    private static final String FLOOR = "billingdemandfloor";
    private static final String OWN_MONTHS = "lookbackownmonths";
    private static final String CIRCULAR = "lookbackcircular";
    private static final int YEAR = Month.values().length;
    private static final double PERCENT = 100;

    private RatchetFields() {}

    static Optional<Ratchet> read(RecordFields fields, Consumer<String> warnings) {
        double share = fraction(fields.number(SHARE).orElse(0.0));
        Optional<Values> byMonth =
                fields.numbers(SHARES).filter(shares -> shares.stream().anyMatch(each -> each != 0));
        Optional<Set<Month>> months = months(fields, MONTHS).filter(named -> !named.isEmpty());
        Optional<Integer> range = fields.whole(RANGE, 0, Ratchet.MOST_MONTHS).filter(count -> count > 0);
        double floor = fields.number(FLOOR).orElse(0.0);
        Set<Month> own = months(fields, OWN_MONTHS).orElse(Set.of(Month.values()));
        boolean circular = fields.find(CIRCULAR).map(RecordFields::flagOf).orElse(true);
        if (byMonth.isPresent() && byMonth.get().size() != YEAR) {
            warnings.accept("Not billed: the demand ratchet (\"" + SHARES
                    + "\"), which needs a share for each of the 12 months.");
            byMonth = Optional.empty();
        }
        boolean looksBack = share != 0 || byMonth.isPresent();
        if (!looksBack && floor == 0) {
            return Optional.empty();
        }
        if (looksBack && range.isEmpty() && months.isEmpty()) {
            warnings.accept("The record does not say how far its ratchet looks back (\"" + RANGE
                    + "\"), so 11 months were taken.");
        }
        if (share != 0 && byMonth.isPresent()) {
            warnings.accept("Not billed: \"" + SHARES + "\", since the record also has the newer \"" + SHARE + "\".");
        }
        Values shares = byMonth.filter(unused -> share == 0)
                .map(each -> each.map(RatchetFields::fraction))
                .orElseGet(() -> Values.generate(
                        YEAR, month -> months.isEmpty() || months.get().contains(Month.of(month + 1)) ? share : 0));
        return Optional.of(new Ratchet(floor, shares, looksBack ? range.orElse(YEAR - 1) : 0, own, circular));
    }

    /** URDB asks for a fraction, but some records hold a percentage. */
    private static double fraction(double given) {
        return given > 1 ? given / PERCENT : given;
    }

    private static Optional<Set<Month>> months(RecordFields fields, String key) {
        return fields.find(key).map(list -> {
            List<JsonValue> flags = RecordFields.itemsOf(list);
            if (flags.size() != YEAR) {
                throw list.mustBe("a list of true or false for each of the 12 months");
            }
            return Stream.of(Month.values())
                    .filter(month -> RecordFields.flagOf(flags.get(month.ordinal())))
                    .collect(Collectors.toSet());
        });
    }

    static void write(Ratchet ratchet, Map<String, Object> fields, Consumer<String> warnings) {
        Values shares = ratchet.shares();
        if (shares.stream().filter(share -> share > 0).distinct().count() > 1) {
            fields.put(SHARES, shares);
        } else if (ratchet.lookback() > 0) {
            fields.put(SHARE, shares.max());
            if (shares.min() < shares.max()) {
                fields.put(MONTHS, shares.stream().mapToObj(share -> share > 0).toList());
            }
        }
        fields.put(RANGE, fields.containsKey(MONTHS) && ratchet.lookback() == YEAR - 1 ? 0 : ratchet.lookback());
        Map<String, Object> own = new LinkedHashMap<>();
        if (ratchet.floorKw() > 0) {
            own.put(FLOOR, ratchet.floorKw());
        }
        if (ratchet.ownMonths().size() < YEAR) {
            own.put(
                    OWN_MONTHS,
                    Stream.of(Month.values()).map(ratchet.ownMonths()::contains).toList());
        }
        if (!ratchet.circular()) {
            own.put(CIRCULAR, false);
        }
        if (!own.isEmpty()) {
            warnings.accept(RecordWriter.ownKeys("all of the ratchet's terms"));
        }
        fields.putAll(own);
    }
}
