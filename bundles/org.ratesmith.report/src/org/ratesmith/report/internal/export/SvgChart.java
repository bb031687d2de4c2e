package org.ratesmith.report.internal.export;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ratesmith.model.Unit;
import org.ratesmith.model.report.Chart;
import org.ratesmith.model.report.Chart.Series;
import org.ratesmith.model.report.Chart.Style;
import org.ratesmith.model.report.Palette;
import org.ratesmith.model.time.TypicalDay;

/** Draws a chart as SVG, with its title and legend as text around it. */
final class SvgChart {
    private static final double LETTER = 6.6;
    private static final double TOP = 10;
    private static final double BOTTOM = 235;
    private static final int LINE = 14;
    private static final int MOST_LABEL_LINES = 3;
    private static final int MOST_NAMED_DAYS = 16;
    private static final String MIDNIGHT = " 00:00";
    private static final int[] STRIDES = {1, 2, 3, 4, 6, 12, 24};

    private final Chart chart;
    private final String currency;
    private final StringBuilder svg = new StringBuilder();
    private final List<Series> bars;
    private final Scale x;
    private final Scale y;
    private final double left;
    private final double right;
    private final double spacing;

    private SvgChart(Chart chart, String currency, double width) {
        this.chart = chart;
        this.currency = currency;
        bars = chart.series().stream()
                .filter(series -> series.style() == Style.BARS)
                .toList();
        y = Scale.ofValues(chart, 5);
        left = 30
                + LETTER
                        * Arrays.stream(y.ticks())
                                .mapToInt(
                                        tick -> y.label(tick, chart.y().unit()).length())
                                .max()
                                .orElse(0);
        // The last number of the axis is centred on its end.
        right = width - (chart.x().categories().isEmpty() ? 34 : 22);
        double[] places = chart.series().stream()
                .flatMapToDouble(series -> series.x().stream())
                .filter(Double::isFinite)
                .sorted()
                .distinct()
                .toArray();
        int categories = chart.x().categories().size();
        spacing = categories > 0
                ? 1
                : IntStream.range(1, places.length)
                        .mapToDouble(i -> places[i] - places[i - 1])
                        .min()
                        .orElse(1);
        double room = bars.isEmpty() ? 0 : spacing / 2;
        double start =
                bars.isEmpty() && chart.series().stream().anyMatch(series -> series.style() == Style.STEPS) ? 0 : -0.5;
        x = categories > 0
                ? new Scale(start, start + categories, 1)
                : Scale.covering(
                        Arrays.stream(places).flatMap(place -> DoubleStream.of(place - room, place + room)),
                        (int) width / 80);
    }

    static String figure(Chart chart, String currency, boolean fullWidth) {
        int width = fullWidth ? 880 : 440;
        SvgChart drawing = new SvgChart(chart, currency, width);
        double height = drawing.draw();
        String title = Html.escape(chart.title());
        String legend = chart.series().size() < 2
                ? "<p class=\"legend\"></p>"
                : chart.series().stream()
                        .map(series -> "<span><i class=\"" + key(series) + "\" style=\"border-color:"
                                + Palette.series(series.colour()) + "\"></i>" + Html.escape(series.name()) + "</span>")
                        .collect(Collectors.joining("", "<p class=\"legend\">", "</p>"));
        return "<figure" + (fullWidth ? " class=\"full\"" : "") + "><figcaption>" + title + "</figcaption>" + legend
                + "\n<svg viewBox=\"0 0 " + width + " " + Math.round(height) + "\" role=\"img\" aria-label=\"" + title
                + "\">\n" + drawing.svg + "</svg></figure>\n";
    }

    private static String key(Series series) {
        return (series.style() == Style.BARS ? "bar" : series.style() == Style.POINTS ? "dot" : "line")
                + (series.reference() ? " reference" : "");
    }

    /** Returns the height that it took. */
    private double draw() {
        for (double tick : y.ticks()) {
            add(
                    "<path class=\"%s\" d=\"M%.1f %.1fH%.1f\"/>",
                    Math.abs(tick) < y.step() / 2 ? "zero" : "grid", left, top(tick), right);
            text(left - 6, top(tick) + 4, "end", y.label(tick, chart.y().unit()));
        }
        add(
                "<text transform=\"translate(12 %.1f) rotate(-90)\" text-anchor=\"middle\">%s</text>",
                (TOP + BOTTOM) / 2,
                Html.escape(Labels.withUnit(chart.y().title(), chart.y().unit(), currency)));
        List<String> names = chart.x().categories();
        int[] days = IntStream.range(0, names.size())
                .filter(i -> names.get(i).endsWith(MIDNIGHT))
                .toArray();
        boolean byDay = days.length > 1 && days.length <= MOST_NAMED_DAYS;
        int lines = names.isEmpty() ? numberTicks() : byDay ? dayTicks(days) : categoryTicks();
        double titleLine = BOTTOM + 22 + LINE * lines;
        text(
                (left + right) / 2,
                titleLine,
                "middle",
                byDay
                        ? "Each day from midnight to midnight"
                        : Labels.withUnit(chart.x().title(), chart.x().unit(), currency));
        bars.forEach(this::drawBars);
        // Classes often share a price, so earlier lines are wider and still show under the later ones.
        List<Series> others = chart.series().stream()
                .filter(series -> series.style() != Style.BARS)
                .toList();
        long steps = others.stream()
                .filter(series -> series.style() == Style.STEPS && !series.reference())
                .count();
        for (Series series : others) {
            boolean stacked = series.style() == Style.STEPS
                    && !series.reference()
                    && chart.y().unit() == Unit.PRICE;
            drawLine(series, stacked ? Math.min(4.5, 0.8 + 0.6 * steps--) : series.reference() ? 1.5 : 2);
        }
        return titleLine + 6;
    }

    private int numberTicks() {
        Arrays.stream(x.ticks())
                .forEach(tick -> tick(tick, x.label(tick, chart.x().unit()), right));
        return 1;
    }

    /** The slots of several typical days are ruled off, and each day is named under its middle. */
    private int dayTicks(int[] starts) {
        List<String> names = chart.x().categories();
        int lines = 1;
        for (int day = 0; day < starts.length; day++) {
            int end = day + 1 < starts.length ? starts[day + 1] : names.size();
            add("<path class=\"grid\" d=\"M%.1f %.1fV%.1f\"/>", across(starts[day]), TOP, BOTTOM);
            lines = Math.max(
                    lines,
                    label(
                            (starts[day] + end) / 2.0,
                            names.get(starts[day]).replace(MIDNIGHT, ""),
                            across(end) - across(starts[day]) - 2 * LETTER));
        }
        return lines;
    }

    private int categoryTicks() {
        List<String> names = chart.x().categories();
        double each = (right - left) / names.size();
        int stride = IntStream.concat(
                        Arrays.stream(STRIDES),
                        IntStream.rangeClosed(2, names.size()).map(days -> days * TypicalDay.CLOCK_HOURS))
                .filter(candidate -> candidate >= names.size()
                        || names.stream().allMatch(name -> fits(name, each * candidate))
                        || candidate == 1 && names.size() <= 8)
                .findFirst()
                .orElse(1);
        int lines = 1;
        for (int i = 0; i < names.size(); i += stride) {
            lines = Math.max(lines, tick(i, names.get(i), each * stride));
        }
        return lines;
    }

    private static boolean fits(String name, double room) {
        List<String> lines = TextLines.wrap(name, (int) (room / LETTER) - 1);
        return lines.size() <= MOST_LABEL_LINES
                && lines.stream().allMatch(line -> (line.length() + 1) * LETTER <= room);
    }

    private int tick(double place, String name, double room) {
        add("<path class=\"zero\" d=\"M%.1f %.1fv4\"/>", across(place), BOTTOM);
        return label(place, name, room);
    }

    /** Returns how many lines it took. */
    private int label(double place, String name, double room) {
        int letters = Math.max(4, (int) (room / LETTER));
        List<String> lines = TextLines.wrap(name, letters).stream()
                .limit(MOST_LABEL_LINES)
                .map(line -> line.length() > letters + 2 ? line.substring(0, letters) + "…" : line)
                .toList();
        IntStream.range(0, lines.size())
                .forEach(line -> text(across(place), BOTTOM + 17 + LINE * line, "middle", lines.get(line)));
        return lines.size();
    }

    private void drawBars(Series series) {
        double width = Math.min(70, 0.8 * (across(spacing) - across(0)) / bars.size());
        for (int i : finitePoints(series)) {
            double value = series.y().get(i);
            add(
                    "<rect x=\"%.1f\" y=\"%.1f\" width=\"%.1f\" height=\"%.1f\" fill=\"%s\"%s>%s</rect>",
                    across(series.x().get(i)) + (bars.indexOf(series) - bars.size() / 2.0) * width,
                    top(Math.max(0, value)),
                    width,
                    Math.abs(top(value) - top(0)),
                    Palette.series(series.colour()),
                    series.reference() ? " opacity=\"0.45\"" : "",
                    tip(series, i));
        }
    }

    private void drawLine(Series series, double width) {
        String colour = Palette.series(series.colour());
        StringBuilder path = new StringBuilder();
        int previous = -2;
        for (int i : finitePoints(series)) {
            double place = series.x().get(i);
            double level = top(series.y().get(i));
            path.append(String.format(Locale.ROOT, "%s%.1f %.1f", i == previous + 1 ? "L" : "M", across(place), level));
            if (series.style() == Style.STEPS) {
                boolean last = i + 1 == series.x().size()
                        || !Double.isFinite(series.x().get(i + 1));
                path.append(String.format(
                        Locale.ROOT,
                        "H%.1f",
                        across(
                                last
                                        ? Math.min(x.max(), place + spacing)
                                        : series.x().get(i + 1))));
            } else if (series.style() != Style.LINE) {
                add(
                        "<circle cx=\"%.1f\" cy=\"%.1f\" r=\"3.5\" fill=\"%s\">%s</circle>",
                        across(place), level, colour, tip(series, i));
            }
            previous = i;
        }
        if (series.style() != Style.POINTS) {
            add(
                    "<path d=\"%s\" fill=\"none\" stroke=\"%s\" stroke-width=\"%.1f\"%s><title>%s</title></path>",
                    path,
                    colour,
                    width,
                    series.reference() ? " stroke-dasharray=\"5 4\"" : "",
                    Html.escape(series.name()));
        }
    }

    private static int[] finitePoints(Series series) {
        return IntStream.range(0, series.x().size())
                .filter(i -> Double.isFinite(series.x().get(i))
                        && Double.isFinite(series.y().get(i)))
                .toArray();
    }

    private String tip(Series series, int i) {
        double place = series.x().get(i);
        return "<title>"
                + Html.escape(Tables.category(chart.x(), place)
                                .orElse(chart.x().unit().format(place, currency)) + ": "
                        + chart.y().unit().format(series.y().get(i), currency))
                + "</title>";
    }

    private void text(double across, double down, String anchor, String text) {
        add("<text x=\"%.1f\" y=\"%.1f\" text-anchor=\"%s\">%s</text>", across, down, anchor, Html.escape(text));
    }

    private void add(String element, Object... values) {
        svg.append(String.format(Locale.ROOT, element, values)).append('\n');
    }

    private double across(double value) {
        return left + x.along(value) * (right - left);
    }

    private double top(double value) {
        return BOTTOM - y.along(value) * (BOTTOM - TOP);
    }
}
