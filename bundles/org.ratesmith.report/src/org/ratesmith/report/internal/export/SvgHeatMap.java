package org.ratesmith.report.internal.export;

import java.time.Month;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.ratesmith.model.report.Shading;
import org.ratesmith.model.report.Table;

/** Draws a shaded table as SVG, with its rows side by side and its columns from the top down. */
final class SvgHeatMap {
    private static final int WIDTH = 880;
    private static final int LEFT = 44;
    private static final int HEIGHT = 192;
    private static final int MARGIN = 8;
    private static final int LABELS = 8;

    private SvgHeatMap() {}

    static String figure(Table table, String currency) {
        Shading shading = table.shading().orElseThrow();
        int across = table.rows().size();
        int down = table.columns().size() - 1;

        String title = Html.escape(table.title());
        StringBuilder svg = new StringBuilder(
                "<figure class=\"full\"><figcaption>" + title + "</figcaption><p class=\"legend scale\">");
        shading.legend(table.columns().getLast().unit(), currency)
                .forEach(key -> svg.append(format("<i style=\"background:%s\"></i>", Html.escape(key.colour())))
                        .append(key.label().isEmpty() ? "" : "<span>" + Html.escape(key.label()) + "</span>"));
        svg.append(format(
                "</p>\n<svg viewBox=\"0 0 %d %d\" role=\"img\" aria-label=\"%s\">\n",
                WIDTH, HEIGHT + 4 * MARGIN, title));
        double step = (WIDTH - LEFT) / (double) across;
        svg.append(format(
                "<g transform=\"translate(%d %d) scale(%.5f %.5f)\" shape-rendering=\"crispEdges\">\n",
                LEFT, MARGIN, step, HEIGHT / (double) down));
        patches(table, shading)
                .forEach((colour, path) ->
                        svg.append(format("<path fill=\"%s\" d=\"%s\"/>\n", Html.escape(colour), path)));
        svg.append("</g>\n");
        for (int column = 0; column < down; column += Math.ceilDiv(down, LABELS)) {
            svg.append(format(
                    "<text x=\"%d\" y=\"%d\" text-anchor=\"end\">%s</text>\n",
                    LEFT - 5,
                    2 * MARGIN + column * HEIGHT / down,
                    Html.escape(table.columns().get(column + 1).name())));
        }
        for (int row : labelled(table)) {
            svg.append(format(
                    "<path class=\"zero\" d=\"M%.1f %dv5\"/><text x=\"%1$.1f\" y=\"%d\">%s</text>\n",
                    LEFT + row * step,
                    MARGIN + HEIGHT,
                    3 * MARGIN + HEIGHT,
                    Html.escape(table.text(row, 0, currency).replaceFirst("^1 (?=\\p{L}{3} \\d{4}$)", ""))));
        }
        return svg.append("</svg></figure>\n").toString();
    }

    /** Rows named by dates are labelled where each month starts, and others at even steps. */
    private static int[] labelled(Table table) {
        int rows = table.rows().size();
        int[] firsts = IntStream.range(0, rows)
                .filter(row -> table.text(row, 0, "").startsWith("1 "))
                .toArray();
        return firsts.length == Month.values().length
                ? firsts
                : IntStream.iterate(0, row -> row < rows, row -> row + Math.ceilDiv(rows, LABELS))
                        .toArray();
    }

    /** One path for each colour, since a year has too many cells for an element each. */
    private static Map<String, StringBuilder> patches(Table table, Shading shading) {
        Map<String, StringBuilder> paths = new TreeMap<>();
        for (int row = 0; row < table.rows().size(); row++) {
            for (Tables.Run run : Tables.runs(table.rows().get(row).stream()
                    .<Object>map(cell -> shading.colourOf(cell).orElse("none"))
                    .toList())) {
                paths.computeIfAbsent(run.cell().toString(), unused -> new StringBuilder())
                        .append("M" + row + " " + (run.column() - 1) + "h1v" + run.length() + "h-1z");
            }
        }
        return paths;
    }

    private static String format(String element, Object... values) {
        return String.format(Locale.ROOT, element, values);
    }
}
