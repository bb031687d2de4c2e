package org.ratesmith.io.urdb;

import java.time.Month;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.ratesmith.io.json.Json;
import org.ratesmith.model.billing.ExportRule;
import org.ratesmith.model.billing.ExportTerms;
import org.ratesmith.model.billing.Rate;

/** The export terms in a record: URDB's {@code dgrules}, and Ratesmith's own keys for what URDB lacks. */
public final class ExportFields {
    private static final String URDB_RULE = "dgrules";
    private static final String RULE = "exportrule";
    private static final String TRUE_UP = "exporttrueupmonth";
    private static final String PAYOUT = "exportpayout";
    private static final String LEFTOVER = "exportleftover";
    private static final String SAME_MONTH = "exportcreditsamemonth";
    private static final String NON_BYPASSABLE = "nonbypassablerate";
    private static final String BUY_ALL = "Buy All Sell All";

    private ExportFields() {}

    static void read(RecordFields fields, Rate.Builder rate, Consumer<String> warnings) {
        boolean olderFlag = fields.find("usenetmetering")
                .filter(flag -> String.valueOf(flag.content()).matches("(?i)true|1(\\.0)?"))
                .isPresent();
        String named = fields.text(URDB_RULE).orElse(nameOf(olderFlag ? Rate.Netting.MONTH : Rate.Netting.NONE));
        Optional<Rate.Netting> netting = Stream.of(Rate.Netting.values())
                .filter(each -> nameOf(each).equalsIgnoreCase(named))
                .findFirst();
        Optional<ExportRule> rule = fields.choice(RULE, ExportRule.values(), ExportRule::id)
                .or(() -> Optional.of(ExportRule.BUY_ALL).filter(unused -> named.equalsIgnoreCase(BUY_ALL)));
        if (netting.isEmpty() && rule.isEmpty()) {
            warnings.accept("Under the export rule \"" + named
                    + "\" (\"dgrules\"), use and exports are billed apart, as the load file gives them.");
        }
        rate.netting(netting.orElse(Rate.Netting.NONE))
                .exports(new ExportTerms(
                        rule,
                        fields.whole(TRUE_UP, 1, Month.values().length)
                                .map(Month::of)
                                .orElse(Month.DECEMBER),
                        fields.number(PAYOUT).orElse(0.0),
                        fields.choice(LEFTOVER, ExportTerms.Leftover.values(), ExportTerms.Leftover::id)
                                .orElse(ExportTerms.Leftover.PAID),
                        fields.find(SAME_MONTH).map(RecordFields::flagOf).orElse(false),
                        fields.number(NON_BYPASSABLE).orElse(0.0)));
    }

    /** Puts a rate's terms in a record, in place of any that it had. */
    public static void write(Rate rate, Map<String, Object> fields) {
        Set<String> keys = Set.of(URDB_RULE, RULE, TRUE_UP, PAYOUT, LEFTOVER, SAME_MONTH, NON_BYPASSABLE);
        fields.keySet().removeIf(key -> keys.contains(key.toLowerCase(Locale.ROOT)));
        ExportTerms terms = rate.exports();
        fields.put(URDB_RULE, terms.follows(ExportRule.BUY_ALL) ? BUY_ALL : nameOf(rate.netting()));
        terms.rule().ifPresent(rule -> fields.put(RULE, rule.id()));
        if (terms.banks()) {
            fields.putAll(Json.object(
                    TRUE_UP,
                    terms.trueUp().getValue(),
                    PAYOUT,
                    terms.payout(),
                    LEFTOVER,
                    terms.leftover().id(),
                    SAME_MONTH,
                    terms.sameMonth()));
        }
        if (terms.nonBypassable() > 0) {
            fields.put(NON_BYPASSABLE, terms.nonBypassable());
        }
    }

    private static String nameOf(Rate.Netting netting) {
        return switch (netting) {
            case NONE -> "Net Billing Instantaneous";
            case HOUR -> "Net Billing Hourly";
            case MONTH -> "Net Metering";
        };
    }
}
