package org.ratesmith.io.internal.stamp;

import java.time.Month;
import java.time.format.TextStyle;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ratesmith.io.internal.series.Reading;

/** Reads the spellings of dates and times that publishers use. It remembers each text, since files repeat them. */
public final class StampParser {
    private static final int LONGEST = 100;
    private static final int MOST_REMEMBERED = 50_000;
    private static final Map<String, Integer> MONTHS = monthNames();
    private static final Map<String, Integer> ZONE_HOURS = zoneHours();
    private static final Pattern ODD_SPACES = Pattern.compile("[\\s\\p{Z}]+");
    private static final Pattern WEEKDAY =
            Pattern.compile("(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\\.?,? +|(?:mo|di|mi|do|fr|sa|so)\\.?,? +");
    private static final Pattern YEAR_FIRST = Pattern.compile(
            "(\\d{4})[-/.年] ?(\\d\\d?)[-/.月] ?(\\d\\d?)日?(?!\\d)|((?:19|20)\\d\\d)(\\d\\d)(\\d\\d)(?=[t :])");
    private static final Pattern YEAR_LAST =
            Pattern.compile("(\\d\\d?)([-/.]) ?(\\d\\d?)\\2 ?(\\d{4}|\\d\\d)(?![\\d:])");
    private static final Pattern NO_YEAR =
            Pattern.compile("(\\d\\d?)(?:/(\\d\\d?)(?![\\d/])|\\.(\\d\\d?)\\.(?!\\d)|-(\\d\\d?)(?= \\d\\d?:))");
    private static final Pattern DAY_NAME = Pattern.compile(
            "(\\d\\d?)(?:st|nd|rd|th)?[-. /]{0,2}(\\p{L}{3,10})\\.?(?:[-, /]{0,2}(\\d{4}|\\d\\d(?![\\d:])))?");
    private static final Pattern NAME_DAY =
            Pattern.compile("(\\p{L}{3,10})[-. /]{1,2}(\\d\\d?)(?!\\d)(?:st|nd|rd|th)?(?:[-, /]{1,2}(\\d{4}))?");
    private static final Pattern BEFORE_TIME = Pattern.compile("(?: at |, |[t _:,])");
    private static final Pattern TIME = Pattern.compile(
            "(\\d\\d?)(?:[:h.]?(\\d\\d)(?:[:.]?(\\d\\d)(?:[.,]\\d+)?)?)?(?!\\d)(?: ?([ap])\\.?m\\.?)?(?: uhr)?([*x]|b\\b| dst)?(?:a\\b)?");
    private static final Pattern TIME_ALONE =
            Pattern.compile("\\d\\d?(?:[:h]\\d\\d| ?[ap]\\.?m| ?[-–] ?\\d\\d?(?::\\d\\d)?$)");
    private static final Pattern OFFSET = Pattern.compile(
            " ?\\(?(?:(?:utc|gmt)? ?([+-])(\\d\\d?)(?::?(\\d\\d))?(?![\\d:])|(z|[a-z]{2,3}t|utc|mesz?|mez)(?![a-z]))\\)?(?:\\[[\\w/]+])?");
    private static final Pattern UNTIL = Pattern.compile(" ?(?:[-–—/~]|to|bis|à) ?");
    private static final Pattern HAS_DATE = Pattern.compile(
            "\\d{4}[-/.]\\d\\d?[-/.]\\d\\d?|\\d\\d?[-/.]\\d\\d?[-/.]\\d{2,4}|\\d\\d?[-. ]+\\p{L}{3,10}[-, ]+\\d{4}|\\p{L}{3,10} \\d\\d?,? \\d{4}");

    private final Map<String, Stamp> known = new HashMap<>();
    private final boolean dashIsRange;
    private String text = "";
    private int at;

    /** Takes whether {@code 2025-01-01 04:00-05:00} runs until five, or is five hours behind UTC. */
    public StampParser(boolean dashIsRange) {
        this.dashIsRange = dashIsRange;
    }

    /** {@link Stamp#NONE} unless the whole text is a stamp. */
    public Stamp parse(String cell) {
        if (cell.length() < 3 || cell.length() > LONGEST) {
            return Stamp.NONE;
        }
        if (known.size() > MOST_REMEMBERED) {
            known.clear();
        }
        return known.computeIfAbsent(cell, this::read);
    }

    /** The dates that a line of text mentions, as in a title. */
    public List<Stamp> datesIn(String line) {
        return HAS_DATE.matcher(line.substring(0, Math.min(line.length(), 4 * LONGEST)))
                .results()
                .map(match -> parse(match.group()))
                .filter(Stamp::hasDate)
                .toList();
    }

    /** The offset that an abbreviation such as EDT stands for. */
    public static OptionalInt offsetOf(String abbreviation) {
        Integer hours = ZONE_HOURS.get(abbreviation.toLowerCase(Locale.ROOT));
        return hours == null ? OptionalInt.empty() : OptionalInt.of(hours * Reading.HOUR);
    }

    private Stamp read(String cell) {
        text = ODD_SPACES.matcher(cell.toLowerCase(Locale.ROOT)).replaceAll(" ");
        at = 0;
        Stamp start = one(true);
        if (start.hasTime() && at < text.length() && take(UNTIL).isPresent()) {
            Stamp end = one(false);
            start = end.hasTime() ? start.until(end) : Stamp.NONE;
        }
        return at == text.length() ? start : Stamp.NONE;
    }

    private Stamp one(boolean leading) {
        take(WEEKDAY);
        Stamp date = date();
        if (date.hasDate()
                ? take(BEFORE_TIME).isEmpty()
                : leading && !TIME_ALONE.matcher(text).region(at, text.length()).lookingAt()) {
            return date;
        }
        Optional<Matcher> time = take(TIME);
        if (time.isEmpty()) {
            return Stamp.NONE;
        }
        int hour = number(time.get(), 1);
        String half = time.get().group(4);
        int seconds = (half == null ? hour : hour % 12 + (half.equals("p") ? 12 : 0)) * Reading.HOUR
                + number(time.get(), 2) * Reading.MINUTE
                + number(time.get(), 3);
        if (seconds > Reading.DAY
                || number(time.get(), 2) > 59
                || number(time.get(), 3) > 59
                || "a".equals(half) && hour > 12) {
            return Stamp.NONE;
        }
        boolean rangeFollows = leading
                && (dashIsRange || !date.hasDate())
                && text.startsWith("-", at + (text.startsWith(" ", at) ? 1 : 0));
        return date.at(seconds, time.get().group(5) != null).withOffset(rangeFollows ? Reading.NO_OFFSET : offset());
    }

    private Stamp date() {
        int from = at;
        Stamp date = take(YEAR_FIRST)
                .map(match -> {
                    int group = match.group(1) == null ? 4 : 1;
                    return Stamp.date(number(match, group), number(match, group + 1), number(match, group + 2));
                })
                .or(() -> take(YEAR_LAST).map(match -> unordered(year(match, 4), number(match, 1), number(match, 3))))
                .or(() -> take(NO_YEAR)
                        .map(match -> unordered(
                                Stamp.ABSENT,
                                number(match, 1),
                                number(match, 2) + number(match, 3) + number(match, 4))))
                .or(() -> take(DAY_NAME)
                        .map(match ->
                                Stamp.date(year(match, 3), MONTHS.getOrDefault(match.group(2), 0), number(match, 1))))
                .or(() -> take(NAME_DAY)
                        .map(match ->
                                Stamp.date(year(match, 3), MONTHS.getOrDefault(match.group(1), 0), number(match, 2))))
                .filter(each -> Math.min(each.first(), each.second()) >= 1
                        && Math.min(each.first(), each.second()) <= 12
                        && Math.max(each.first(), each.second()) <= 31)
                .orElse(Stamp.NONE);
        at = date.hasDate() ? at : from;
        return date;
    }

    private int offset() {
        if (at == text.length()) {
            return Reading.NO_OFFSET;
        }
        int from = at;
        int offset = take(OFFSET)
                .map(match -> match.group(4) != null
                        ? offsetOf(match.group(4)).orElse(Reading.NO_OFFSET)
                        : number(match, 2) > 14 || number(match, 3) > 59
                                ? Reading.NO_OFFSET
                                : (match.group(1).equals("-") ? -1 : 1)
                                        * (number(match, 2) * Reading.HOUR + number(match, 3) * Reading.MINUTE))
                .orElse(Reading.NO_OFFSET);
        at = offset == Reading.NO_OFFSET ? from : at;
        return offset;
    }

    private Optional<Matcher> take(Pattern pattern) {
        Matcher match = pattern.matcher(text).region(at, text.length());
        if (!match.lookingAt()) {
            return Optional.empty();
        }
        at = match.end();
        return Optional.of(match);
    }

    private static Stamp unordered(int year, int first, int second) {
        return new Stamp(year, first, second, true, Stamp.ABSENT, Reading.NO_OFFSET, Stamp.ABSENT, false);
    }

    private static int number(Matcher match, int group) {
        return match.group(group) == null ? 0 : Integer.parseInt(match.group(group));
    }

    private static int year(Matcher match, int group) {
        int year = number(match, group);
        return match.group(group) == null ? Stamp.ABSENT : year >= 100 ? year : year + (year < 70 ? 2000 : 1900);
    }

    private static Map<String, Integer> monthNames() {
        Map<String, Integer> months = new HashMap<>(Map.of("sept", 9, "mrz", 3, "mär", 3));
        for (String language : List.of("en", "de", "fr", "es", "it", "nl", "pt", "sv", "da", "nb", "pl")) {
            for (Month month : Month.values()) {
                for (TextStyle style : List.of(TextStyle.FULL, TextStyle.SHORT)) {
                    months.putIfAbsent(
                            month.getDisplayName(style, Locale.forLanguageTag(language))
                                    .toLowerCase(Locale.ROOT)
                                    .replace(".", ""),
                            month.getValue());
                }
            }
        }
        return months;
    }

    private static Map<String, Integer> zoneHours() {
        Map<String, Integer> hours = new HashMap<>();
        Map.of(
                        "z utc gmt wet",
                        0,
                        "bst cet mez west",
                        1,
                        "cest mesz eet",
                        2,
                        "eest",
                        3,
                        "aest",
                        10,
                        "aedt",
                        11,
                        "nzst",
                        12,
                        "nzdt",
                        13)
                .forEach((names, ahead) -> Arrays.stream(names.split(" ")).forEach(name -> hours.put(name, ahead)));
        Map.of("e", -5, "c", -6, "m", -7, "p", -8).forEach((letter, standard) -> {
            hours.put(letter + "st", standard);
            hours.put(letter + "dt", standard + 1);
        });
        return hours;
    }
}
