package org.ratesmith.report.internal.parts;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ratesmith.analysis.tables.TableBuilder;
import org.ratesmith.model.Study;
import org.ratesmith.model.Unit;
import org.ratesmith.model.Values;
import org.ratesmith.model.billing.Rate;
import org.ratesmith.model.plugin.Extensions;
import org.ratesmith.model.report.Block;
import org.ratesmith.model.report.Block.Paragraph;
import org.ratesmith.model.report.Report;
import org.ratesmith.model.report.Table;
import org.ratesmith.model.result.ClassOutcome;
import org.ratesmith.model.result.Outcome;
import org.ratesmith.model.result.ScenarioResult;

/** The one sheet that a council member reads. */
public final class CoverSheet {
    private static final int MOST_CLASSES = 5;
    private static final String WORST = "Worst change";
    private static final String PAY_LESS = "Pay less";
    private static final String PAY_MORE = "Pay more";

    private final ScenarioResult result;
    private final Study study;
    private final Outcome proposed;

    /** The indexes of the classes that there is room for: those that bring in most. */
    private final List<Integer> shown;

    /** The result must have a tariff. */
    public CoverSheet(ScenarioResult result) {
        this.result = result;
        study = result.studyAsSeen();
        proposed = result.proposed().orElseThrow();
        shown = IntStream.range(0, study.classes().size())
                .boxed()
                .sorted(Comparator.comparingDouble(
                        c -> -proposed.classes().get(c).revenue()))
                .limit(MOST_CLASSES)
                .sorted()
                .toList();
    }

    /**
     * @param bills for each class
     * @param analyses among them the bill impacts, which tell who pays more
     */
    public Report report(Extensions extensions, List<TypicalBillTables> bills, List<Report> analyses) {
        PlainSentences sentences = new PlainSentences(extensions, result, proposed);
        List<Block> blocks = new ArrayList<>();
        if (!sentences.broken().isEmpty()) {
            blocks.add(new Paragraph("These prices break a limit: " + Words.list(sentences.broken()) + ".", true));
        }
        blocks.addAll(List.of(
                new Paragraph(sentences.changes()),
                new Paragraph(sentences.reasons() + " " + sentences.effects() + worstRise(analyses)),
                tariffs()));
        PeriodClock.of(study, proposed.tariff()).ifPresent(blocks::add);
        if (!TariffTables.areFew(study, proposed.tariff())) {
            blocks.add(ResultCharts.prices(study, result.current(), result.proposed()));
        }
        TypicalBillTables commonest = bills.get(
                Values.generate(bills.size(), c -> proposed.classes().get(c).customers())
                        .indexOfMax());
        blocks.addAll(List.of(
                commonest.overTheYear(),
                whoPays(analyses),
                new Paragraph(commonest.assumptions()
                        + (proposed.load().equals(result.current().load())
                                ? ""
                                : " The average bills do include the response.")
                        + (bills.size() > 1 ? " Each class's tariff sheet has its own typical bills." : "")
                        + (shown.size() < bills.size()
                                ? " Of the " + bills.size() + " classes, those that bring in most are shown here."
                                : ""))));
        int warnings = result.warnings().size();
        if (warnings > 0) {
            blocks.add(new Paragraph(
                    "Read these figures with the " + (warnings == 1 ? "caveat" : warnings + " caveats")
                            + " in the summary.",
                    true));
        }
        return new Report("The proposal in brief", blocks).placed(Report.Placement.COVER);
    }

    /** A tariff that all classes pay today takes one column. */
    private Table tariffs() {
        boolean shared = shown.stream()
                        .map(c -> ListedCharge.of(ChargeTables.today(result, c)))
                        .distinct()
                        .count()
                == 1;
        List<String> names = new ArrayList<>();
        List<Rate> rates = new ArrayList<>();
        for (int c : shown) {
            String name = study.classes().get(c).name();
            if (!shared || rates.isEmpty()) {
                names.add(shared ? "Today" : name + " today");
                rates.add(ChargeTables.today(result, c));
            }
            names.add(shown.size() == 1 ? "Proposed" : name + " proposed");
            rates.add(ChargeTables.proposed(result, c));
        }
        return ChargeTables.sideBySide("The tariff today and as proposed", names, rates);
    }

    /** Only real customers are spoken of as the worst hit. */
    private String worstRise(List<Report> analyses) {
        return analyses.stream()
                .flatMap(report -> report.blocks().stream())
                .filter(Block.Figures.class::isInstance)
                .flatMap(block -> ((Block.Figures) block).figures().stream())
                .filter(figure -> figure.label().equals(WORST)
                        && figure.value() > 0
                        && study.classes().stream()
                                .allMatch(each -> each.meters().isPresent()))
                .findFirst()
                .map(figure -> " The largest rise in a metered customer's bill is "
                        + Unit.SHARE.format(figure.value(), "") + ".")
                .orElse("");
    }

    /** Shares are left out where no class has individual customers. */
    private Table whoPays(List<Report> analyses) {
        List<String> shares = Stream.of(PAY_LESS, PAY_MORE)
                .filter(column -> shown.stream().anyMatch(c -> !Double.isNaN(share(analyses, c, column))))
                .toList();
        TableBuilder table = new TableBuilder("Who pays more or less: the average monthly bill", "Class")
                .columns(Unit.MONEY, "Today", "Proposed")
                .columns(Unit.CHANGE, "Change")
                .columns(
                        Unit.SHARE,
                        shares.stream()
                                .map(name -> "Share who " + name.toLowerCase(Locale.ROOT))
                                .toList());
        for (int c : shown) {
            ClassOutcome today = result.current().classes().get(c);
            double bills = today.customers() * study.timeline().months();
            table.row(
                    today.name(),
                    TableBuilder.todayProposedChange(
                            today.revenue() / bills, proposed.classes().get(c).revenue() / bills),
                    shares.stream().map(column -> share(analyses, c, column)).toList());
        }
        return table.build();
    }

    /** From the first table that has such a column, which is that of winners and losers by class. */
    private double share(List<Report> analyses, int customerClass, String name) {
        Table.Column column = new Table.Column(name, Unit.SHARE);
        return analyses.stream()
                .flatMap(report -> report.blocks().stream())
                .filter(Table.class::isInstance)
                .map(Table.class::cast)
                .filter(table -> table.columns().contains(column))
                .limit(1)
                .flatMap(table -> table.rows().stream()
                        .filter(row -> row.getFirst()
                                .equals(study.classes().get(customerClass).name()))
                        .map(row -> row.get(table.columns().indexOf(column))))
                .mapToDouble(cell -> cell instanceof Number share ? share.doubleValue() : Double.NaN)
                .findFirst()
                .orElse(Double.NaN);
    }
}
