package org.ratesmith.analysis.internal.impacts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ratesmith.model.Customers;
import org.ratesmith.model.Unit;
import org.ratesmith.model.Values;
import org.ratesmith.model.report.Table;
import org.ratesmith.model.report.Table.Column;
import org.ratesmith.simulation.WeightedSample;

/** Winners and losers by class, usage band and tag, with typical bills and the worst hit. */
final class Breakdowns {
    private record Hit(ClassBills bills, int entry, double change) {}

    private static final List<String> BANDS =
            List.of("Lowest fifth", "Second fifth", "Middle fifth", "Fourth fifth", "Highest fifth");
    private static final List<String> TYPICAL = List.of("Low (10th percentile)", "Median", "High (90th percentile)");
    private static final double[] TYPICAL_SHARES = {0.1, 0.5, 0.9};
    private static final double NEIGHBOURS = 0.01;
    private static final int MOST_TAGS = 50;

    private final List<ClassBills> classes;
    private final String span;
    private final List<WeightedSample> sortedKwh;
    private final BillTotals all = new BillTotals();
    private final List<BillTotals> byClass = new ArrayList<>();
    private final Map<String, BillTotals> byTag = new TreeMap<>();
    private final BillTotals untagged = new BillTotals();

    Breakdowns(List<ClassBills> classes, String span) {
        this.classes = classes;
        this.span = span;
        sortedKwh =
                classes.stream().map(bills -> bills.sample(bills.kwh()::get)).toList();
        for (ClassBills bills : classes) {
            BillTotals own = new BillTotals();
            byClass.add(own);
            for (int entry = 0; entry < bills.size(); entry++) {
                all.add(bills, entry);
                own.add(bills, entry);
                Set<String> tags = bills.customers().tags(entry);
                if (tags.isEmpty()) {
                    untagged.add(bills, entry);
                }
                for (String tag : tags) {
                    byTag.computeIfAbsent(tag, unused -> new BillTotals()).add(bills, entry);
                }
            }
        }
    }

    BillTotals all() {
        return all;
    }

    Table byClass() {
        List<List<Object>> rows = new ArrayList<>();
        for (int c = 0; c < classes.size(); c++) {
            rows.add(byClass.get(c).row(classes.get(c).name()));
        }
        if (classes.size() > 1) {
            rows.add(all.row("All"));
        }
        return new Table("Winners and losers by class", BillTotals.columns("Class"), rows, classes.size() > 1);
    }

    Table byBand() {
        List<List<Object>> rows = new ArrayList<>();
        for (int c = 0; c < classes.size(); c++) {
            ClassBills bills = classes.get(c);
            WeightedSample sorted = sortedKwh.get(c);
            double[] tops = IntStream.rangeClosed(1, BANDS.size())
                    .mapToDouble(band -> sorted.percentile(band / (double) BANDS.size()))
                    .distinct()
                    .toArray();
            BillTotals[] bands =
                    Stream.generate(BillTotals::new).limit(tops.length).toArray(BillTotals[]::new);
            for (int entry = 0; entry < bills.size(); entry++) {
                int found = Arrays.binarySearch(tops, bills.kwh().get(entry));
                bands[found < 0 ? -found - 1 : found].add(bills, entry);
            }
            for (int band = 0; band < tops.length; band++) {
                rows.add(bands[band].row(
                        bills.name(),
                        (tops.length == BANDS.size() ? BANDS.get(band) + ", to " : "To ")
                                + Unit.KWH.format(tops[band], "")));
            }
        }
        return new Table("Winners and losers by usage band", BillTotals.columns("Class", "Use " + span), rows);
    }

    Optional<Table> byTag() {
        List<List<Object>> rows = new ArrayList<>();
        byTag.entrySet().stream()
                .sorted(Comparator.comparingDouble(tag -> -tag.getValue().customers()))
                .limit(MOST_TAGS)
                .forEach(tag -> rows.add(tag.getValue().row(tag.getKey())));
        if (untagged.customers() > 0) {
            rows.add(untagged.row("No tag"));
        }
        return byTag.isEmpty()
                ? Optional.empty()
                : Optional.of(new Table(
                        "Winners and losers by tag"
                                + (byTag.size() > MOST_TAGS ? ": the " + MOST_TAGS + " most common" : ""),
                        BillTotals.columns("Tag"),
                        rows));
    }

    /** Each is the mean of the customers within a percentile of that use, since any one of them has quirks. */
    Table typical() {
        List<List<Object>> rows = new ArrayList<>();
        for (int c = 0; c < classes.size(); c++) {
            ClassBills bills = classes.get(c);
            for (int i = 0; i < (bills.size() == 1 ? 1 : TYPICAL.size()); i++) {
                double from = sortedKwh.get(c).percentile(TYPICAL_SHARES[i] - NEIGHBOURS);
                double to = sortedKwh.get(c).percentile(TYPICAL_SHARES[i] + NEIGHBOURS);
                BillTotals near = new BillTotals();
                IntStream.range(0, bills.size())
                        .filter(entry ->
                                bills.kwh().get(entry) >= from && bills.kwh().get(entry) <= to)
                        .forEach(entry -> near.add(bills, entry));
                rows.add(billRow(bills.name(), bills.size() == 1 ? "Average" : TYPICAL.get(i), near));
            }
        }
        return new Table("Typical bills " + span, billColumns(), rows);
    }

    /** The real customers whose bills rise by the largest share, under one assumption about their response. */
    Optional<Table> worstHit(String title, Function<ClassBills, Values> newBills, int count) {
        Comparator<Hit> mildestFirst = Comparator.comparingDouble(Hit::change);
        PriorityQueue<Hit> worst = new PriorityQueue<>(mildestFirst);
        for (ClassBills bills : classes.stream().filter(ClassBills::isReal).toList()) {
            for (int entry = 0; entry < bills.size(); entry++) {
                double change = bills.change(newBills.apply(bills), entry);
                if (Double.isFinite(change)
                        && (worst.size() < count || change > worst.element().change())) {
                    worst.add(new Hit(bills, entry, change));
                    if (worst.size() > count) {
                        worst.remove();
                    }
                }
            }
        }
        List<List<Object>> rows = worst.stream()
                .sorted(mildestFirst.reversed())
                .map(hit -> {
                    BillTotals one = new BillTotals();
                    one.add(hit.bills(), hit.entry());
                    return billRow(hit.bills().name(), who(hit), one);
                })
                .toList();
        return rows.isEmpty() ? Optional.empty() : Optional.of(new Table(title, billColumns(), rows));
    }

    private static String who(Hit hit) {
        Customers customers = hit.bills().customers();
        Set<String> tags = customers.tags(hit.entry());
        return customers.areAlike()
                ? "Its one customer"
                : customers.id(hit.entry()) + (tags.isEmpty() ? "" : " (" + String.join(", ", tags) + ")");
    }

    private static List<Column> billColumns() {
        return List.of(
                new Column("Class", Unit.TEXT),
                new Column("Customer", Unit.TEXT),
                new Column("Use today", Unit.KWH),
                new Column("Bill today", Unit.MONEY),
                new Column("New bill", Unit.MONEY),
                new Column("Change", Unit.CHANGE),
                new Column("New bill, same use", Unit.MONEY),
                new Column("Change, same use", Unit.CHANGE));
    }

    private static List<Object> billRow(String className, String who, BillTotals group) {
        return List.of(
                className,
                who,
                group.meanKwh(),
                group.meanToday(),
                group.mean(group.with()),
                group.change(group.with()),
                group.mean(group.without()),
                group.change(group.without()));
    }
}
