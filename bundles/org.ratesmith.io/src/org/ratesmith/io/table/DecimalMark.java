package org.ratesmith.io.table;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** How numbers are spelled in text. The other mark, a space or an apostrophe may group thousands. */
public enum DecimalMark {
    POINT('.', ','),
    COMMA(',', '.'),
    /** Nothing tells whether {@code 1,234} is about one or about a thousand, so such a number is not read. */
    UNSETTLED('.', ',');

    private static final int LONGEST = 64;
    private static final int DIGITS_IN_GROUP = 3;
    private static final Pattern EXPONENT = Pattern.compile("[eE][+-]?\\d{1,3}");

    private final char mark;
    private final Pattern grouped;

    DecimalMark(char mark, char other) {
        this.mark = mark;
        String group = "[" + other + " '’\u00A0\u202F\u2009]";
        grouped = Pattern.compile(
                "[+-]?[1-9]\\d{0,2}(?:" + group + "\\d{2})*(?:" + group + "\\d{3})+(?:[" + mark + "]\\d*)?");
    }

    /** The mark that most of these texts can only be read with; empty when none of them tells. */
    public static Optional<DecimalMark> shownBy(Stream<String> texts) {
        int lead = texts.filter(text -> text.indexOf('.') >= 0 || text.indexOf(',') >= 0)
                .mapToInt(text -> Boolean.compare(POINT.reads(text), COMMA.reads(text)))
                .sum();
        return lead == 0 ? Optional.empty() : Optional.of(lead > 0 ? POINT : COMMA);
    }

    /** Whether {@link #parse} gives a number. Most texts show that without being converted. */
    public boolean reads(String text) {
        return !text.isEmpty()
                        && text.length() <= LONGEST
                        && isPlain(text)
                        && text.indexOf('e') < 0
                        && text.indexOf('E') < 0
                || parse(text).isPresent();
    }

    /** Empty unless the whole text is a finite number. */
    public OptionalDouble parse(String text) {
        if (text.isEmpty() || text.length() > LONGEST) {
            return OptionalDouble.empty();
        }
        if (this == UNSETTLED) {
            return text.indexOf(',') >= 0 && COMMA.parse(text).isPresent() ? OptionalDouble.empty() : POINT.parse(text);
        }
        String number = text.replace('\u2212', '-');
        if (!isPlain(number)) {
            if (!mayBeGrouped(number) || !grouped.matcher(number).matches()) {
                return OptionalDouble.empty();
            }
            number = number.replaceAll("[^-0-9" + mark + "]", "");
        }
        // Adding zero turns a negative zero into a plain one.
        double value = Double.parseDouble(number.replace(mark, '.')) + 0.0;
        return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
    }

    /** Spares the pattern the words and the numbers with many decimals that fill most files. */
    private boolean mayBeGrouped(String text) {
        int digits = 0;
        for (int i = 0; i < text.length() && text.charAt(i) != mark; i++) {
            char c = text.charAt(i);
            digits = c >= '0' && c <= '9' ? digits + 1 : 0;
            if (digits > DIGITS_IN_GROUP || Character.isLetter(c)) {
                return false;
            }
        }
        return true;
    }

    private boolean isPlain(String text) {
        boolean digits = false;
        boolean marked = false;
        for (int i = text.charAt(0) == '-' || text.charAt(0) == '+' ? 1 : 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c >= '0' && c <= '9') {
                digits = true;
            } else if (c == mark && !marked) {
                marked = true;
            } else {
                return digits
                        && (c == 'e' || c == 'E')
                        && EXPONENT.matcher(text.substring(i)).matches();
            }
        }
        return digits;
    }
}
