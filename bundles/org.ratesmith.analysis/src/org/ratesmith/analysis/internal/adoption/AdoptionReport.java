package org.ratesmith.analysis.internal.adoption;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ratesmith.analysis.tables.TableBuilder;
import org.ratesmith.billing.devices.Dispatcher;
import org.ratesmith.model.Unit;
import org.ratesmith.model.Values;
import org.ratesmith.model.report.Block;
import org.ratesmith.model.report.Chart;
import org.ratesmith.model.report.Table;
import org.ratesmith.model.result.ClassOutcome;
import org.ratesmith.model.result.Outcome;

/** Today's tariff beside a proposed one, as adoption grows. */
final class AdoptionReport {
    /** One tariff at each of the shares. */
    private record Growth(String name, Uptake uptake, List<Outcome> outcomes) {
        /** The margin that the devices take away, which rates must find elsewhere. */
        double shifted(int level) {
            return outcomes.getFirst().margin() - outcomes.get(level).margin();
        }

        double billChange() {
            return uptake.billChange() / uptake.customers();
        }
    }

    private static final int STEPS = 10;

    private final List<Double> shares;
    private final int chosen;
    private final Growth today;
    private final Growth proposed;
    private final StudyYear year;

    AdoptionReport(Uptake today, Uptake proposed, double share) {
        shares = DoubleStream.concat(
                        IntStream.rangeClosed(0, STEPS).mapToDouble(step -> step / (double) STEPS),
                        DoubleStream.of(share))
                .distinct()
                .sorted()
                .boxed()
                .toList();
        chosen = shares.indexOf(share);
        this.today = new Growth(
                "Today's tariff", today, shares.stream().map(today::at).toList());
        this.proposed = new Growth(
                "Proposed tariff", proposed, shares.stream().map(proposed::at).toList());
        year = today.year();
    }

    /** Takes the names of the devices. */
    List<Block> blocks(String devices, Collection<String> warnings) {
        List<Block> blocks = new ArrayList<>(List.of(new Block.Figures(List.of(
                figure("Peak", Unit.KW, each -> each.outcomes().get(chosen).peakKw()),
                figure("Revenue", Unit.MONEY, each -> each.outcomes()
                        .get(chosen)
                        .revenue()),
                figure("Change in an adopter's bill", Unit.MONEY, Growth::billChange),
                figure("Shifted to each other customer", Unit.MONEY, each -> shiftedToEach(each, chosen))))));
        blocks.add(
                new Block.Paragraph(
                        "A year in which " + Unit.SHARE.format(shares.get(chosen), "") + " of the customers of "
                                + today.uptake().effects().keySet().stream()
                                        .map(c -> year.study().classes().get(c).name())
                                        .collect(Collectors.joining(", "))
                                + " adopt: " + devices
                                + ". Both tariffs are shown with the devices. Adopters are like their class, and their devices plan with foresight. What shifts is the revenue lost less the supply cost avoided."));
        Stream.of(today, proposed)
                .flatMap(each -> newPeak(each).stream())
                .forEach(text -> blocks.add(new Block.Paragraph(text, true)));
        blocks.add(new Chart(
                "The year's peak as adoption grows",
                new Chart.Axis("Adopters", Unit.SHARE),
                new Chart.Axis("Peak", Unit.KW),
                List.of(peaks(today, Chart.Series.NEUTRAL).asReference(), peaks(proposed, 0))));
        blocks.addAll(List.of(table(today), table(proposed), peakDay()));
        Stream.concat(caveats(), warnings.stream()).forEach(text -> blocks.add(new Block.Paragraph(text, true)));
        return blocks;
    }

    private Block.Figure figure(String label, Unit unit, ToDoubleFunction<Growth> of) {
        return new Block.Figure(label, unit, of.applyAsDouble(proposed), of.applyAsDouble(today));
    }

    private double shiftedToEach(Growth of, int level) {
        double others = of.uptake().without().classes().stream()
                        .mapToDouble(ClassOutcome::customers)
                        .sum()
                - shares.get(level) * of.uptake().customers();
        return others < 1 ? Double.NaN : of.shifted(level) / others;
    }

    private Optional<String> newPeak(Growth of) {
        return IntStream.range(1, shares.size())
                .filter(level -> of.uptake().peaksAsPriceFalls(of.outcomes().get(level)))
                .boxed()
                .findFirst()
                .map(
                        level -> of.name() + " builds a new peak at the start of a cheap period: at "
                                + Unit.SHARE.format(shares.get(level), "") + " adoption, "
                                + Unit.KW.format(of.outcomes().get(level).peakKw(), "") + " at "
                                + when(of.outcomes().get(level)) + ", against "
                                + Unit.KW.format(of.outcomes().getFirst().peakKw(), "")
                                + " with none. Stagger the cheap hours, narrow the gap between the prices, or add a demand charge.");
    }

    private String when(Outcome outcome) {
        return year.label(outcome.hourlyLoad().indexOfMax());
    }

    private Chart.Series peaks(Growth of, int colour) {
        return new Chart.Series(
                of.name(),
                Chart.Style.LINE_AND_POINTS,
                Values.of(shares),
                Values.of(of.outcomes().stream().map(Outcome::peakKw).toList()),
                colour,
                false);
    }

    private Table table(Growth of) {
        TableBuilder table = new TableBuilder(of.name())
                .columns(Unit.SHARE, "Adopters")
                .columns(Unit.KW, "Peak")
                .columns(Unit.TEXT, "When")
                .columns(Unit.MONEY, "Revenue", "Supply cost", "Adopters save", "Shifted", "To each other");
        for (int level = 0; level < shares.size(); level++) {
            Outcome outcome = of.outcomes().get(level);
            table.row(
                    shares.get(level),
                    outcome.peakKw(),
                    when(outcome),
                    outcome.revenue(),
                    outcome.cost(),
                    of.outcomes().getFirst().revenue() - outcome.revenue(),
                    of.shifted(level),
                    shiftedToEach(of, level));
        }
        return table.build();
    }

    private Chart peakDay() {
        Values with = proposed.outcomes().get(chosen).hourlyLoad();
        LocalDate date = year.hours().start(with.indexOfMax()).toLocalDate();
        int[] hours = IntStream.range(0, with.size())
                .filter(hour -> year.hours().start(hour).toLocalDate().equals(date))
                .toArray();
        UnaryOperator<Values> day = load -> load.slice(hours[0], hours[hours.length - 1] + 1);
        return new Chart(
                "The proposed tariff's peak day, " + date,
                new Chart.Axis(
                        "Hour starting",
                        Unit.TEXT,
                        Arrays.stream(hours)
                                .mapToObj(hour ->
                                        year.hours().start(hour).toLocalTime().toString())
                                .toList()),
                new Chart.Axis("Load", Unit.KW),
                List.of(
                        Chart.Series.of(
                                        "No devices",
                                        Chart.Style.STEPS,
                                        day.apply(proposed.outcomes().getFirst().hourlyLoad()),
                                        Chart.Series.NEUTRAL)
                                .asReference(),
                        Chart.Series.of("With devices", Chart.Style.STEPS, day.apply(with), 0)));
    }

    private Stream<String> caveats() {
        List<String> caveats = new ArrayList<>();
        if (!today.uptake().isLowest() || !proposed.uptake().isLowest()) {
            caveats.add(Dispatcher.APPROXIMATE);
        }
        if (today.outcomes().getFirst().cost() == 0) {
            caveats.add("The study has no supply cost, so all lost revenue counts as shifted.");
        }
        if (today.uptake().effects().keySet().stream()
                .anyMatch(c -> year.study().classes().get(c).currentTariff().isEmpty())) {
            caveats.add(
                    "A class with no whole tariff today is taken to be net metered at its retail price, unless the scenario has an export charge.");
        }
        return caveats.stream();
    }
}
