package org.ratesmith.io.response;

import java.util.Collections;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ratesmith.io.table.Cell;
import org.ratesmith.model.time.TypicalDay;

/** An hour as a table names it. Whether it names the hour's start or its end is often told only by the whole table. */
record HourLabel(int number, Side side) {
    /** Which end of its hour a label names. */
    enum Side {
        START,
        END,
        UNSAID
    }

    private static final int LONGEST = 48;
    private static final int MOST_SLOTS = 9_600;
    private static final int NOON = 12;
    private static final Pattern DATE = Pattern.compile("^\\d{1,4}[-/.]\\d{1,2}[-/.]\\d{1,4}[ t]+");
    private static final Pattern LEAD = Pattern.compile(
            "^(he|hb|(?:hour|hr|heure|hora|stunde|slot|h|x)\\.?(?:[ _-]?(?:ending|end|beginning|starting|start))?)[ _#:-]*(?=\\d)");
    private static final Pattern RANGE = Pattern.compile("(.+?) ?(?:[-–—]|to|bis|à) ?(.+)");
    private static final Pattern CLOCK = Pattern.compile(
            "(\\d{1,4})(?:(?:[:.,]| ?h ?)(0{1,6}|59)(?::00(?:\\.0+)?|:59)?)? ?(?:([ap])\\.? ?(?:m\\.?)?|h|hr|hrs|uhr|o'clock|st|nd|rd|th|\\.)?");

    static Optional<HourLabel> of(Cell cell) {
        if (cell instanceof Cell.Numeric numeric) {
            double number = numeric.value();
            return number == Math.rint(number) && number >= 0 && number <= MOST_SLOTS
                    ? Optional.of(new HourLabel((int) number, Side.UNSAID))
                    : Optional.empty();
        }
        if (cell.isEmpty() || cell.text().length() > LONGEST) {
            return Optional.empty();
        }
        String text = DATE.matcher(Amount.tidy(cell.text())).replaceFirst("");
        Matcher lead = LEAD.matcher(text);
        Side side = Side.UNSAID;
        if (lead.find()) {
            side = lead.group(1).equals("he")
                    ? Side.END
                    : lead.group(1).equals("hb") ? Side.START : sideNamedIn(lead.group(1));
            text = text.substring(lead.end());
        }
        OptionalInt hour = hour(text, false);
        return hour.isPresent() ? Optional.of(new HourLabel(hour.getAsInt(), side)) : range(text);
    }

    /** The side that a heading such as "Hour ending" names. */
    static Side sideNamedIn(String heading) {
        Set<String> words = Amount.words(heading);
        boolean end = !Collections.disjoint(words, Set.of("ending", "end", "ends", "ended", "he", "until"));
        boolean start =
                !Collections.disjoint(words, Set.of("starting", "start", "starts", "beginning", "begin", "hb", "from"));
        return start == end ? Side.UNSAID : end ? Side.END : Side.START;
    }

    private static Optional<HourLabel> range(String text) {
        Matcher range = RANGE.matcher(text);
        if (!range.matches()) {
            return Optional.empty();
        }
        OptionalInt to = hour(range.group(2), true);
        OptionalInt from = hour(range.group(1), false);
        if (from.isEmpty() || to.isEmpty()) {
            return Optional.empty();
        }
        // In "1-2 pm" only the end says which half of the day is meant.
        boolean halfDay = range.group(2).matches(".*[ap]\\.? ?m\\.?|noon|midnight");
        int start = Math.floorMod(to.getAsInt() - 1, TypicalDay.CLOCK_HOURS);
        return (start - from.getAsInt()) % (halfDay ? NOON : TypicalDay.CLOCK_HOURS) == 0
                ? Optional.of(new HourLabel(start, Side.START))
                : Optional.empty();
    }

    private static OptionalInt hour(String text, boolean endOfRange) {
        Matcher clock = CLOCK.matcher(
                switch (text) {
                    case "noon", "12noon", "12 noon" -> "12pm";
                    case "midnight", "12midnight", "12 midnight" -> "12am";
                    default -> text;
                });
        if (!clock.matches()) {
            return OptionalInt.empty();
        }
        int hour = Integer.parseInt(clock.group(1));
        hour = clock.group(1).length() == 4 && hour % 100 == 0 && hour <= 2400 ? hour / 100 : hour;
        boolean lastMinute = "59".equals(clock.group(2));
        String half = clock.group(3);
        if (lastMinute && !endOfRange || half != null && (hour < 1 || hour > NOON) || hour > MOST_SLOTS) {
            return OptionalInt.empty();
        }
        return OptionalInt.of(
                (half == null ? hour : hour % NOON + (half.equals("p") ? NOON : 0)) + (lastMinute ? 1 : 0));
    }
}
