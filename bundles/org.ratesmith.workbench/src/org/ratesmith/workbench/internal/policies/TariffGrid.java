package org.ratesmith.workbench.internal.policies;

import java.util.List;
import java.util.stream.IntStream;
import org.ratesmith.analysis.edit.ScenarioPrices;
import org.ratesmith.analysis.edit.StudyNames;
import org.ratesmith.model.InputException;
import org.ratesmith.model.Scenario;
import org.ratesmith.model.Structure;
import org.ratesmith.model.Study;
import org.ratesmith.model.Tariff;
import org.ratesmith.model.Unit;
import org.ratesmith.model.Values;
import org.ratesmith.model.result.Policy;
import org.ratesmith.model.time.PriceCells;
import org.ratesmith.visualization.grid.Numbers;

/** A tariff as a grid of classes by price cells. */
record TariffGrid(Study study, Tariff tariff, PriceCells cells) {
    /** Takes the scenario's cells, or an hour each when the prices differ within those. */
    static TariffGrid of(Study whole, Scenario scenario, Tariff tariff) {
        Study study = whole.seenBy(scenario);
        PriceCells cells = study.cells(scenario.structure());
        return new TariffGrid(
                study, tariff, ScenarioPrices.follows(tariff, cells) ? cells : study.cells(Structure.HOURLY));
    }

    Numbers numbers() {
        List<Values> rows = tariff.prices().stream()
                .map(prices -> Values.generate(
                        cells.count(), cell -> prices.get(cells.slotsOf(cell).getFirst())))
                .toList();
        List<String> columns = cells.names().stream()
                .map(name -> cells.count() > 6 ? name.replaceFirst(" (?=\\S+$)", "\n") : name)
                .toList();
        return new Numbers(
                "Price (" + Unit.PRICE.symbol(study.currency()) + ")",
                StudyNames.ofClasses(study),
                columns,
                rows,
                Unit.PRICE);
    }

    /** The tariff with a price for each class and cell, and the same charges. */
    Tariff with(List<Values> rows) {
        if (rows.stream().anyMatch(row -> row.min() < 0)) {
            throw new InputException("A price must be zero or more.");
        }
        return Tariff.of(IntStream.range(0, rows.size())
                .mapToObj(c -> tariff.forClass(c).withPrices(bySlot(rows.get(c), cells)))
                .toList());
    }

    /** The tariff with one class on a candidate policy, whose prices are for these cells. */
    Tariff with(int customerClass, Policy policy, PriceCells policyCells) {
        return tariff.with(
                customerClass, tariff.forClass(customerClass).withPrices(bySlot(policy.prices(), policyCells)));
    }

    private Values bySlot(Values byCell, PriceCells of) {
        return Values.generate(study.timeline().slots(), slot -> byCell.get(of.cellOf(slot)));
    }
}
