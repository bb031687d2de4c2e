package org.ratesmith.analysis.internal.adoption;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ratesmith.analysis.tables.TableBuilder;
import org.ratesmith.model.Unit;
import org.ratesmith.model.report.Block;
import org.ratesmith.model.report.Report;
import org.ratesmith.model.report.Table;
import org.ratesmith.model.result.ClassOutcome;
import org.ratesmith.model.result.Outcome;
import org.ratesmith.model.time.PriceCells;
import org.ratesmith.optimization.problem.PricingProblem;

/** The tariff that a search for some adoption ended with, its limits, and every tariff that was checked. */
record TrialReport(PricingProblem problem, List<Trial> trials, Trial best, List<String> conflict, double share) {
    /** The tariff as a typed scenario, if it meets the limits. */
    Optional<Report.Proposal> proposal() {
        String name = problem.scenario().name() + " at " + Unit.SHARE.format(share, "") + " adoption";
        // Without the devices its revenue is another, and neither balancing nor the limits may undo the answer.
        return Optional.of(new Report.Proposal(
                        name,
                        Optional.of(problem.scenario()
                                .typed(best.tariff(), problem.study())
                                .withBalance(Optional.empty())
                                .withLimits(List.of())
                                .withName(name)),
                        Optional.empty()))
                .filter(unused -> best.meetsLimits());
    }

    List<Block> blocks() {
        List<Block> blocks = new ArrayList<>(List.of(
                new Block.Paragraph(
                        best.meetsLimits()
                                ? "Of the " + trials.size()
                                        + " tariffs that were checked with the devices running, this is the best that meets every limit. How much better one could be is not known."
                                : "None of the " + trials.size()
                                        + " tariffs that were checked meets every limit with the devices running, though one may exist. This one comes nearest, and breaks: "
                                        + String.join(", ", best.broken()) + ".",
                        !best.meetsLimits()),
                prices()));
        if (!conflict.isEmpty()) {
            blocks.add(
                    1,
                    new Block.Paragraph(
                            "With the devices' load held as it is under this tariff: " + String.join(" ", conflict),
                            true));
        }
        if (!best.checks().isEmpty()) {
            blocks.add(limits());
        }
        blocks.add(tried());
        return blocks;
    }

    private Table prices() {
        PriceCells cells = problem.study().cells(problem.scenario().structure());
        TableBuilder prices =
                new TableBuilder("The tariff for this adoption", "Class", "Price of").columns(Unit.PRICE, "Price");
        for (ClassOutcome each : best.uptake().without().classes()) {
            IntStream.range(0, cells.count())
                    .forEach(cell -> prices.row(
                            each.name(),
                            cells.names().get(cell),
                            each.prices().get(cells.slotsOf(cell).getFirst())));
            each.billing()
                    .charges()
                    .values()
                    .forEach(charge -> prices.row(each.name(), charge.label(), charge.price()));
        }
        return prices.build();
    }

    private Table limits() {
        String currency = problem.study().currency();
        TableBuilder table =
                new TableBuilder("Limits with the devices running", "Limit", "Tightest rule", "Figure", "Bound", "Met");
        best.checks()
                .forEach(check -> table.row(
                        check.label(),
                        check.subject(),
                        check.unit().format(check.value(), currency),
                        check.unit().format(check.bound(), currency),
                        check.met() ? "Yes" : "No"));
        return table.build();
    }

    private Table tried() {
        TableBuilder table = new TableBuilder("Tariffs checked")
                .columns(Unit.COUNT, "Tariff")
                .columns(Unit.TEXT, "Origin")
                .columns(problem.goal().unit(), "Objective")
                .columns(Unit.KW, "Peak")
                .columns(Unit.MONEY, "Revenue")
                .columns(Unit.TEXT, "Limits broken");
        for (int index = 0; index < trials.size(); index++) {
            Trial trial = trials.get(index);
            Outcome with = trial.uptake().at(share);
            table.row(
                    index + 1,
                    trial.origin(),
                    trial.objective(),
                    with.peakKw(),
                    with.revenue(),
                    !trial.meetsLimits()
                            ? String.join(", ", trial.broken())
                            : trial.equals(best) ? "None: the best" : "None");
        }
        return table.build();
    }
}
