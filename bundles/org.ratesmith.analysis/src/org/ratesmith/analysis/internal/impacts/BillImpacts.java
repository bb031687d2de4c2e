package org.ratesmith.analysis.internal.impacts;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.ratesmith.model.Customers;
import org.ratesmith.model.Study;
import org.ratesmith.model.Unit;
import org.ratesmith.model.plugin.Analysis;
import org.ratesmith.model.plugin.Parameter;
import org.ratesmith.model.plugin.Simulator;
import org.ratesmith.model.report.Block;
import org.ratesmith.model.report.Block.Figure;
import org.ratesmith.model.report.Block.Paragraph;
import org.ratesmith.model.report.Report;
import org.ratesmith.model.result.Outcome;

/** Whose bill goes up: every customer's bill today and under a scenario's tariff. */
@Component
public final class BillImpacts implements Analysis {
    private static final double MISFIT = 0.01;

    @Override
    public String id() {
        return "bill-impacts";
    }

    @Override
    public String label() {
        return "Bill impacts";
    }

    @Override
    public String description() {
        return "Bills every customer today and under the tariff: who pays more and who less, with and without price response.";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(
                Parameter.classes(),
                Parameter.of(
                                Parameter.Kind.INTEGER,
                                "worst",
                                "Worst hit to list",
                                "How many customers to list, from the largest rise down.")
                        .in(Unit.COUNT)
                        .between(1, 1_000_000)
                        .withDefault(10));
    }

    @Override
    public boolean inEveryReport() {
        return true;
    }

    @Override
    public Report run(Input input) {
        List<ClassBills> classes = bills(input);
        String span = input.study().timeline().span();
        Breakdowns breakdowns = new Breakdowns(classes, span);
        input.progress().checkCancelled();
        Distribution distribution = new Distribution(
                classes.stream().filter(ClassBills::hasIndividuals).toList());
        BillTotals all = breakdowns.all();
        List<Block> blocks = new ArrayList<>();
        blocks.add(new Block.Figures(Stream.of(
                        new Figure("Mean bill " + span, Unit.MONEY, all.mean(all.with()), all.meanToday()),
                        new Figure("Mean bill, same use", Unit.MONEY, all.mean(all.without()), all.meanToday()),
                        new Figure("Pay less", Unit.SHARE, all.payLess(all.with()), Double.NaN),
                        new Figure("Pay more", Unit.SHARE, all.payMore(all.with()), Double.NaN),
                        new Figure("Worst change", Unit.CHANGE, distribution.largest(), Double.NaN))
                .filter(figure -> !Double.isNaN(figure.value()))
                .toList()));
        misfit(classes).ifPresent(blocks::add);
        if (distribution.customers() > 0) {
            blocks.add(distribution.histogram());
        }
        blocks.add(new Paragraph("Bills are for " + span.replaceFirst("^in ", "")
                + ", with every charge, and customers respond to the new prices. \"Same use\" is without price response: each customer uses what it does today. "
                + origins(classes)));
        long unbilled = Math.round(classes.stream()
                        .filter(ClassBills::hasIndividuals)
                        .mapToDouble(bills -> bills.customers().represented())
                        .sum()
                - distribution.customers());
        if (unbilled > 0) {
            blocks.add(new Paragraph(
                    "Customers with no bill or a credit today: " + Unit.COUNT.format(unbilled, "")
                            + ". They count as winners or losers, but have no percentage change.",
                    true));
        }
        blocks.addAll(List.of(breakdowns.byClass(), breakdowns.byBand()));
        breakdowns.byTag().ifPresent(blocks::add);
        blocks.add(breakdowns.typical());
        if (distribution.customers() > 0) {
            blocks.add(distribution.percentiles());
        }
        int worst = input.settings().integer("worst");
        breakdowns
                .worstHit("The worst hit, with price response", ClassBills::with, worst)
                .ifPresent(blocks::add);
        breakdowns
                .worstHit("The worst hit, with the same use", ClassBills::without, worst)
                .filter(table ->
                        classes.stream().anyMatch(bills -> !bills.with().equals(bills.without())))
                .ifPresent(blocks::add);
        return new Report(label(), blocks);
    }

    private static List<ClassBills> bills(Input input) {
        Study study = input.study();
        Outcome proposed = input.proposed();
        Simulator simulator = input.engine()
                .simulator(study, input.scenario(), input.progress().part(0, 0.3));
        Outcome modelled = simulator.simulate(simulator.today().tariff());
        List<String> wanted = input.settings().texts("classes");
        List<ClassBills> classes = new ArrayList<>();
        for (int c = 0; c < study.classes().size(); c++) {
            input.progress().checkCancelled();
            input.progress()
                    .report(
                            "Billing every customer",
                            0.3 + 0.6 * c / study.classes().size());
            if (wanted.isEmpty() || wanted.contains(study.classes().get(c).name())) {
                classes.add(ClassBills.of(
                        simulator,
                        study.timeline(),
                        c,
                        proposed.classes().get(c),
                        modelled.classes().get(c)));
            }
        }
        return classes;
    }

    private static Optional<Paragraph> misfit(List<ClassBills> classes) {
        String named = classes.stream()
                .filter(bills -> Math.abs(bills.misfit()) > MISFIT)
                .map(bills -> bills.name() + " " + Unit.CHANGE.format(bills.misfit(), ""))
                .collect(Collectors.joining(", "));
        return named.isEmpty()
                ? Optional.empty()
                : Optional.of(new Paragraph(
                        "The demand model changes bills even at today's prices: " + named
                                + ". That much of the change with price response is the model's error. The figures for the same use are free of it.",
                        true));
    }

    /** A hearing must know which customers are real. */
    private static String origins(List<ClassBills> classes) {
        Map<String, List<String>> names = new LinkedHashMap<>();
        for (ClassBills bills : classes) {
            Customers customers = bills.customers();
            names.computeIfAbsent(
                            customers.areMeasured()
                                    ? "Measured by their meters"
                                    : customers.areAlike()
                                            ? "Known only by their average, so who pays more cannot be said until meters or a spread of use are given"
                                            : "Drawn around the average customer",
                            unused -> new ArrayList<>())
                    .add(bills.name());
        }
        return names.entrySet().stream()
                .map(origin -> origin.getKey() + ": " + String.join(", ", origin.getValue()) + ".")
                .collect(Collectors.joining(" "));
    }
}
