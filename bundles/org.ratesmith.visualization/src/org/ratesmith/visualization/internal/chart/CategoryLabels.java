package org.ratesmith.visualization.internal.chart;

import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.ratesmith.visualization.grid.Widgets;

/** Labels an axis of categories so that none overlap. Slots of several days get the hours over each day's name. */
final class CategoryLabels {
    private static final Pattern SLOT = Pattern.compile("(.+) (\\d\\d):00");
    private static final int GAP = 8;
    private static final int ENDING = 3;

    private final GC gc;
    private final Rectangle plot;
    private final List<String> categories;
    private final double band;
    private final int line;

    CategoryLabels(GC gc, Rectangle plot, List<String> categories) {
        this.gc = gc;
        this.plot = plot;
        this.categories = categories;
        band = (double) plot.width / categories.size();
        line = gc.getFontMetrics().getHeight();
    }

    /** The first slot of each day, and one past the last; empty unless the categories are slots of several days. */
    static List<Integer> dayStarts(List<String> categories) {
        if (categories.isEmpty() || !categories.stream().allMatch(SLOT.asMatchPredicate())) {
            return List.of();
        }
        return IntStream.rangeClosed(0, categories.size())
                .filter(i -> i == 0
                        || i == categories.size()
                        || !day(categories.get(i)).equals(day(categories.get(i - 1))))
                .boxed()
                .toList();
    }

    private static String day(String slot) {
        return slot.substring(0, slot.lastIndexOf(' '));
    }

    void paint(String title) {
        List<Integer> starts = dayStarts(categories);
        boolean withHours = IntStream.range(1, starts.size())
                .allMatch(day -> gc.stringExtent(day(categories.get(starts.get(day - 1)))).x + GAP
                        <= band * (starts.get(day) - starts.get(day - 1)));
        for (int day = 0; day + 1 < starts.size(); day++) {
            paintDay(starts.get(day), starts.get(day + 1), withHours);
        }
        if (starts.isEmpty()) {
            paintPlain(title);
        }
    }

    private void paintPlain(String title) {
        int widest = Widgets.widest(gc, categories.stream());
        if (categories.size() <= 12
                && widest + GAP > band
                && band > 4 * GAP
                && categories.stream().anyMatch(name -> name.length() > 8)) {
            IntStream.range(0, categories.size()).forEach(i -> wrapped(categories.get(i), i + 0.5, band));
            return;
        }
        int step = step(widest);
        for (int i = 0; i < categories.size(); i += step) {
            centred(categories.get(i), i + 0.5, 0);
        }
        centred(title, categories.size() / 2.0, 1);
    }

    private void paintDay(int from, int to, boolean withHours) {
        String name = day(categories.get(from));
        double width = band * (to - from);
        if (!withHours) {
            wrapped(name, (from + to) / 2.0, width);
            return;
        }
        int step = step(gc.stringExtent("00").x);
        for (int i = from; i < to; i += step) {
            centred(categories.get(i).substring(name.length() + 1, name.length() + 3), i + 0.5, 0);
        }
        centred(name, (from + to) / 2.0, 1);
    }

    private int step(int labelWidth) {
        int least = (int) Math.ceil((labelWidth + GAP) / Math.max(band, 0.01));
        return IntStream.of(1, 2, 3, 4, 6, 12)
                .filter(step -> step >= least)
                .findFirst()
                .orElse(least);
    }

    private void wrapped(String text, double position, double width) {
        int space = IntStream.range(0, text.length())
                .filter(i -> text.charAt(i) == ' ')
                .boxed()
                .min(Comparator.comparingInt(i -> Math.abs(2 * i - text.length())))
                .orElse(text.length());
        centred(Widgets.shortened(gc, text.substring(0, space), (int) width - 2), position, 0);
        centred(keepingEnd(text.substring(space).strip(), (int) width - 2), position, 1);
    }

    /** Names such as Weekday and Weekend differ only at the end. */
    private String keepingEnd(String text, int width) {
        if (gc.stringExtent(text).x <= width || text.length() <= ENDING) {
            return text;
        }
        String end = text.substring(text.length() - ENDING);
        return Widgets.shortened(gc, text.substring(0, text.length() - ENDING), width - gc.stringExtent(end).x) + end;
    }

    private void centred(String text, double position, int row) {
        int width = gc.stringExtent(text).x;
        int x = Math.min(plot.x + (int) (position * band) - width / 2, plot.x + plot.width + 4 - width);
        gc.drawString(text, x, plot.y + plot.height + 5 + row * (line + 1), true);
    }
}
