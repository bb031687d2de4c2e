package org.ratesmith.report.internal.export;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ratesmith.model.Unit;
import org.ratesmith.model.report.Block;
import org.ratesmith.model.report.Chart;
import org.ratesmith.model.report.Shading;
import org.ratesmith.model.report.Table;

/** A block as the templates see it. One of its lists has entries, and that picks the template. */
record HtmlBlock(
        List<Block.Paragraph> paragraphs,
        List<List<Tile>> figures,
        List<HtmlTable> tables,
        List<Clock> clocks,
        List<String> drawings,
        boolean paired) {
    record Tile(String label, String value, String against, String change, String note) {}

    record Clock(String title, List<Band> bands, List<String> marks, List<Shading.Key> keys) {}

    record Band(String label, List<Stretch> stretches) {}

    record Stretch(String label, String colour, int length) {}

    private static final int MOST_IN_HALF_WIDTH = 48;
    private static final int WIDEST_PAIR = 118;
    private static final int CHART_LINES = 16;
    private static final int COLUMNS_A_MARK = 2;

    /**
     * @param mayFold whether long tables are folded away
     * @param oneSheet whether room is short, so that narrow tables stand side by side and wide ones stay whole
     */
    static List<HtmlBlock> of(List<Block> blocks, String currency, boolean mayFold, boolean oneSheet) {
        List<HtmlBlock> laidOut = new ArrayList<>();
        for (int from = 0, to; from < blocks.size(); from = to) {
            to = from + 1;
            while (blocks.get(from) instanceof Chart && to < blocks.size() && blocks.get(to) instanceof Chart) {
                to++;
            }
            if (oneSheet
                    && to < blocks.size()
                    && width(blocks.get(from), currency) + width(blocks.get(to), currency) <= WIDEST_PAIR) {
                to++;
            }
            List<Block> run = blocks.subList(from, to);
            laidOut.add(
                    switch (run.getFirst()) {
                        case Block.Paragraph paragraph ->
                            new HtmlBlock(List.of(paragraph), List.of(), List.of(), List.of(), List.of(), false);
                        case Block.Figures figures ->
                            new HtmlBlock(
                                    List.of(),
                                    List.of(figures.figures().stream()
                                            .map(figure -> tile(figure, currency))
                                            .toList()),
                                    List.of(),
                                    List.of(),
                                    List.of(),
                                    false);
                        case Table picture
                        when picture.shading().isPresent() ->
                            picture.shading().orElseThrow() instanceof Shading.Named named
                                    ? new HtmlBlock(
                                            List.of(),
                                            List.of(),
                                            List.of(),
                                            List.of(clock(picture, named)),
                                            List.of(),
                                            false)
                                    : drawings(List.of(SvgHeatMap.figure(picture, currency)));
                        case Table first ->
                            new HtmlBlock(
                                    List.of(),
                                    List.of(),
                                    run.stream()
                                            .flatMap(table ->
                                                    HtmlTable.of((Table) table, currency, mayFold, oneSheet).stream())
                                            .toList(),
                                    List.of(),
                                    List.of(),
                                    run.size() > 1);
                        case Chart first ->
                            drawings(charts(run.stream().map(Chart.class::cast).toList(), currency));
                    });
        }
        return laidOut;
    }

    private static double width(Block block, String currency) {
        return block instanceof Table table && table.shading().isEmpty()
                ? WideTables.width(table, currency)
                : Double.POSITIVE_INFINITY;
    }

    private static HtmlBlock drawings(List<String> drawings) {
        return new HtmlBlock(List.of(), List.of(), List.of(), List.of(), drawings, false);
    }

    /** Charts that follow one another stand in pairs, and an odd one leads at full width. */
    private static List<String> charts(List<Chart> charts, String currency) {
        boolean crowded =
                charts.stream().anyMatch(chart -> chart.x().categories().size() > MOST_IN_HALF_WIDTH);
        return IntStream.range(0, charts.size())
                .mapToObj(i -> SvgChart.figure(charts.get(i), currency, crowded || i == 0 && charts.size() % 2 == 1))
                .toList();
    }

    private static Tile tile(Block.Figure figure, String currency) {
        String today = figure.unit().formatRounded(figure.today(), currency);
        // A percentage of a percentage would be read as points.
        boolean relative = !Double.isNaN(figure.today()) && figure.unit() != Unit.SHARE && figure.unit() != Unit.CHANGE;
        return new Tile(
                figure.label(),
                figure.unit().formatRounded(figure.value(), currency),
                Double.isNaN(figure.today()) ? "" : (relative ? "from " : "today ") + today,
                relative ? Unit.CHANGE.format(figure.change(), currency) : "",
                figure.note());
    }

    private static Clock clock(Table table, Shading.Named shading) {
        return new Clock(
                table.title(),
                table.rows().stream()
                        .map(row -> new Band(
                                row.getFirst().toString(),
                                Tables.runs(row).stream()
                                        .map(run -> new Stretch(
                                                run.cell().toString(),
                                                shading.colourOf(run.cell()).orElse("#ffffff"),
                                                run.length()))
                                        .toList()))
                        .toList(),
                IntStream.iterate(1, column -> column < table.columns().size(), column -> column + COLUMNS_A_MARK)
                        .mapToObj(column -> table.columns().get(column).name())
                        .toList(),
                shading.keys());
    }

    boolean isFolded() {
        return !tables.isEmpty() && tables.getFirst().folded();
    }

    /** About how many lines of text it is as high as, erring on the high side. */
    double lines(double lettersALine) {
        DoubleStream heights = tables.stream().mapToDouble(HtmlTable::lines);
        return paragraphs.stream()
                        .mapToDouble(paragraph ->
                                Math.ceil(paragraph.text().length() / lettersALine) + (paragraph.warning() ? 1.5 : 0.6))
                        .sum()
                + (paired ? heights.max().orElse(0) : heights.sum())
                + clocks.stream()
                        .mapToDouble(clock -> 3.5 + 1.5 * clock.bands().size())
                        .sum()
                + CHART_LINES * (drawings.size() + figures.size());
    }
}
