package org.ratesmith.workbench.internal.customers;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ratesmith.analysis.tables.Histogram;
import org.ratesmith.model.Customers;
import org.ratesmith.model.Population;
import org.ratesmith.model.Study;
import org.ratesmith.model.Unit;
import org.ratesmith.model.Values;
import org.ratesmith.model.report.Block;
import org.ratesmith.model.report.Chart;
import org.ratesmith.model.report.Report;
import org.ratesmith.model.time.Timeline;
import org.ratesmith.model.time.TypicalDay;

/** How the customers of one class differ today, in one hour and through its day. */
final class CustomerReport {
    private CustomerReport() {}

    static Report of(Study study, Population population, int classIndex, int slot) {
        Customers customers = population.classes().get(classIndex);
        Timeline timeline = study.timeline();
        String name = study.classes().get(classIndex).name();
        DoubleSummaryStatistics hour = uses(customers, slot).summaryStatistics();
        double mean = mean(customers, uses(customers, slot));
        double deviation = Math.sqrt(mean(customers, uses(customers, slot).map(use -> Math.pow(use - mean, 2))));
        List<Block> blocks = new ArrayList<>();
        blocks.add(new Block.Figures(List.of(
                new Block.Figure(count(customers), Unit.COUNT, customers.represented(), Double.NaN),
                use("Mean use", mean),
                use("Standard deviation", deviation),
                use("Lowest", hour.getMin()),
                use("Highest", hour.getMax()))));
        if (customers.areAlike()) {
            blocks.add(new Block.Paragraph("Every customer of " + name
                    + " uses the average. Give the class a spread in Customer Classes to make them differ."));
        } else {
            Histogram histogram =
                    Histogram.of(customers.count(), customer -> customers.useToday(customer, slot), customers::weight);
            blocks.add(new Chart(
                    name + " at " + timeline.label(slot),
                    new Chart.Axis("Use today", Unit.KWH),
                    new Chart.Axis("Customers", Unit.COUNT),
                    List.of(new Chart.Series(
                            "Customers",
                            Chart.Style.BARS,
                            histogram.centres(),
                            histogram.counts(),
                            classIndex,
                            false))));
        }
        blocks.add(throughTheDay(timeline, timeline.dayOf(slot), customers, classIndex));
        population.warnings().forEach(warning -> blocks.add(new Block.Paragraph(warning, true)));
        return new Report("Customers", blocks);
    }

    private static Chart throughTheDay(Timeline timeline, int day, Customers customers, int colour) {
        List<DoubleSummaryStatistics> hours = IntStream.range(timeline.firstSlot(day), timeline.endSlot(day))
                .mapToObj(slot -> uses(customers, slot).summaryStatistics())
                .toList();
        BiFunction<String, ToDoubleFunction<DoubleSummaryStatistics>, Chart.Series> line =
                (name, figure) -> Chart.Series.of(
                        name,
                        Chart.Style.LINE,
                        Values.generate(hours.size(), hour -> figure.applyAsDouble(hours.get(hour))),
                        colour);
        TypicalDay typical = timeline.days().get(day);
        return new Chart(
                timeline.days().size() == 1 ? "Through the day" : typical.name(),
                Chart.slots(new Timeline(List.of(typical))),
                new Chart.Axis("Use today", Unit.KWH),
                List.of(
                        line.apply("Highest", DoubleSummaryStatistics::getMax).asReference(),
                        Chart.Series.of(
                                "Mean",
                                Chart.Style.LINE,
                                Values.generate(
                                        hours.size(),
                                        hour -> mean(customers, uses(customers, timeline.firstSlot(day) + hour))),
                                colour),
                        line.apply("Lowest", DoubleSummaryStatistics::getMin).asReference()));
    }

    private static String count(Customers customers) {
        boolean sample = !customers.areAlike() && Math.round(customers.represented()) != customers.count();
        return sample
                ? "Customers, from " + Unit.COUNT.format(customers.count(), "")
                        + (customers.areMeasured() ? " meters" : " drawn")
                : customers.areMeasured() ? "Metered customers" : "Customers";
    }

    private static double mean(Customers customers, DoubleStream figures) {
        return customers.total(Values.of(figures.toArray())) / customers.represented();
    }

    private static DoubleStream uses(Customers customers, int slot) {
        return IntStream.range(0, customers.areAlike() ? 1 : customers.count())
                .mapToDouble(customer -> customers.useToday(customer, slot));
    }

    private static Block.Figure use(String label, double kwh) {
        return new Block.Figure(label, Unit.KWH, kwh, Double.NaN);
    }
}
