package org.ratesmith.io.response;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ratesmith.io.table.Cell;
import org.ratesmith.io.table.DecimalMark;

/**
 * One number with the words around it, such as {@code 10 ¢/kWh}. Its digits stay text until the decimal mark is known.
 *
 * @param around the rest of the text, or a workbook's number format, in lower case
 */
record Amount(Cell digits, String around) {
    private static final int LONGEST = 80;
    private static final Pattern PARTS =
            Pattern.compile("(\\D*?)((?:(?<!\\p{L})[-−+])?[.,]?\\d(?:[\\d.,'’ ]*\\d)?(?:e[-+]?\\d+)?)(\\D*)");
    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");
    private static final Pattern FOOTNOTE_MARK = Pattern.compile("^'|[*†‡¹²³⁴]+$");
    private static final Pattern NOT_LETTERS = Pattern.compile("\\P{L}+");
    private static final Pattern CAMEL_HUMP = Pattern.compile("(?<=\\p{Ll}{2})(?=\\p{Lu})");
    private static final Set<String> USE_WORDS = Set.of("kwh", "wh", "mwh", "kw", "w", "mw");
    private static final Set<String> PRICE_WORDS = Set.of(
            "price",
            "rate",
            "tariff",
            "preis",
            "prix",
            "precio",
            "at",
            "per",
            "use",
            "usage",
            "load",
            "demand",
            "consumption",
            "kwh",
            "kw",
            "wh",
            "mwh",
            "c",
            "ct",
            "cts",
            "cent",
            "cents",
            "p",
            "pence",
            "usd",
            "cad",
            "aud",
            "nzd",
            "eur",
            "gbp",
            "chf",
            "us",
            "ca",
            "dollar",
            "dollars",
            "euro",
            "euros",
            "kr",
            "x");

    static Optional<Amount> of(Cell cell) {
        if (cell instanceof Cell.Numeric number) {
            return Optional.of(new Amount(cell, literalsOf(number.format())));
        }
        if (!(cell instanceof Cell.Text) || cell.isEmpty() || cell.text().length() > LONGEST) {
            return Optional.empty();
        }
        if (isPlainFigure(cell.text())) {
            return Optional.of(new Amount(cell, ""));
        }
        Matcher parts = PARTS.matcher(tidy(cell.text()));
        if (!parts.matches()) {
            return Optional.empty();
        }
        // The sign of "-$0.10" stands apart from its digits.
        String sign = parts.group(1).matches("[-−]\\p{Sc} ?") ? "-" : "";
        return Optional.of(new Amount(Cell.of(sign + parts.group(2)), (parts.group(1) + " " + parts.group(3)).strip()));
    }

    /** A number with nothing beside it but perhaps a unit of energy. */
    static Optional<Amount> use(Cell cell) {
        return of(cell).filter(amount ->
                cell instanceof Cell.Numeric || amount.around.isEmpty() || USE_WORDS.contains(amount.around));
    }

    private static String literalsOf(String format) {
        return format.toLowerCase(Locale.ROOT)
                .replaceAll("general|\\[[^\\]]*]|;.*|[_*].|e[+-]|[\"\\\\#0?.,@]", "")
                .strip();
    }

    /** In lower case, with plain spaces and no footnote mark. */
    static String tidy(String text) {
        if (isPlainFigure(text)) {
            return text;
        }
        String plain = Normalizer.normalize(FOOTNOTE_MARK.matcher(text).replaceAll(""), Normalizer.Form.NFKC);
        return SPACES.matcher(plain.toLowerCase(Locale.ROOT)).replaceAll(" ").strip();
    }

    /** Digits with at most one point among them, as nearly every cell of a table is. They need none of the patterns. */
    private static boolean isPlainFigure(String text) {
        int point = text.indexOf('.');
        for (int i = 0; i < text.length(); i++) {
            if (i != point && (text.charAt(i) < '0' || text.charAt(i) > '9')) {
                return false;
            }
        }
        return point < text.length() - 1;
    }

    static Set<String> words(String text) {
        return NOT_LETTERS
                .splitAsStream(CAMEL_HUMP.matcher(text).replaceAll(" ").toLowerCase(Locale.ROOT))
                .filter(word -> !word.isEmpty())
                .collect(Collectors.toSet());
    }

    /** The words around it that do not belong to a price. */
    Set<String> strangeWords() {
        return digits instanceof Cell.Numeric
                ? Set.of()
                : words(around).stream()
                        .filter(word -> !PRICE_WORDS.contains(word))
                        .collect(Collectors.toSet());
    }

    /** Exact, so that 12.5 cents and 0.125 are the same price. */
    BigDecimal value(Spot spot, DecimalMark mark) {
        OptionalDouble number = spot.grid().sheet().withDecimalMark(mark).number(digits);
        if (number.isPresent()) {
            return BigDecimal.valueOf(number.getAsDouble());
        }
        if (DecimalMark.POINT.parse(digits.text()).isEmpty()
                && DecimalMark.COMMA.parse(digits.text()).isEmpty()) {
            throw spot.error(spot.quoted() + " is not a number.");
        }
        throw spot.error(spot.quoted()
                + (mark == DecimalMark.UNSETTLED
                        ? " could have a decimal comma or a thousands separator. Set " + TableSetting.DECIMAL.mention()
                                + " to \"point\" or \"comma\"."
                        : " is not a number with a decimal " + mark.name().toLowerCase(Locale.ROOT)
                                + ", as the others are. Write them all alike."));
    }

    /** Whether it is a different number under each decimal mark, as 1,234 is. */
    boolean readsBothWays() {
        OptionalDouble withPoint = DecimalMark.POINT.parse(digits.text());
        OptionalDouble withComma = DecimalMark.COMMA.parse(digits.text());
        return digits instanceof Cell.Text
                && withPoint.isPresent()
                && withComma.isPresent()
                && !withPoint.equals(withComma);
    }

    static Optional<DecimalMark> markShownBy(Collection<Amount> amounts) {
        return DecimalMark.shownBy(amounts.stream()
                .map(Amount::digits)
                .filter(Cell.Text.class::isInstance)
                .map(Cell::text));
    }
}
