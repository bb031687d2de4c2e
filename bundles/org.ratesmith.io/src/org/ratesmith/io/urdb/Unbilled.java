package org.ratesmith.io.urdb;

import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.ratesmith.io.json.JsonValue;

/** Names the fields that might cost the customer something, but that no bill includes. */
final class Unbilled {
    private static final Map<String, String> KNOWN = Map.of(
            "demandreactivepowercharge", "the reactive power charge",
            "fixedchargeeaaddl", "the fixed charge for each additional meter");

    /** RecordFields that describe the tariff or who may take it, or that only qualify a charge which is named by itself. */
    private static final Pattern DESCRIPTIVE = Pattern.compile(
            "_?id|label|eiaid|name|utility.*|description|source.*|ur[il]|sector|country|revisions|latest_?update|approved|is_?default|super[sc]edes|.*(date|comments|labels|units?)|(peakkw|voltage|phase|service).*|(demand|energy)(min|max|hist.*)|(min|max)(demand|energy)|coincident.*sched(ule)?|version");

    private static final Pattern FREE_TEXT = Pattern.compile(".*(attrs|keyvals)");
    private static final int LONGEST_QUOTE = 240;

    private Unbilled() {}

    static void name(RecordFields fields, Consumer<String> warnings) {
        fields.unasked().forEach((key, value) -> {
            if (FREE_TEXT.matcher(key).matches()) {
                String terms = String.valueOf(value.plain())
                        .replaceAll("[\\[\\]{}]", "")
                        .replaceAll("\\s+", " ");
                warnings.accept("Not billed: the further terms in \"" + key + "\" ("
                        + (terms.length() > LONGEST_QUOTE ? terms.substring(0, LONGEST_QUOTE) + "…" : terms) + ").");
            } else if (!DESCRIPTIVE.matcher(key).matches() && holdsAnAmount(value)) {
                warnings.accept("Not billed: "
                        + KNOWN.getOrDefault(
                                key,
                                key.endsWith("schedule")
                                        ? "a schedule that has no rates"
                                        : "a field that Ratesmith does not know")
                        + " (\"" + key + "\").");
            }
        });
    }

    private static boolean holdsAnAmount(JsonValue value) {
        if (value.isObject()) {
            return value.members().entrySet().stream()
                    .anyMatch(member -> !member.getKey().equals("max") && holdsAnAmount(member.getValue()));
        }
        if (value.isList()) {
            return value.items().stream().anyMatch(Unbilled::holdsAnAmount);
        }
        return value.isNumber()
                ? value.number() != 0
                : value.isText() && value.text().chars().anyMatch(digit -> digit >= '1' && digit <= '9');
    }
}
