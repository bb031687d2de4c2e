package org.ratesmith.report.internal.parts;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ratesmith.analysis.tables.TableBuilder;
import org.ratesmith.model.Choice;
import org.ratesmith.model.Scenario;
import org.ratesmith.model.Settings;
import org.ratesmith.model.Unit;
import org.ratesmith.model.billing.Bill.Kind;
import org.ratesmith.model.billing.Rate;
import org.ratesmith.model.plugin.Extensions;
import org.ratesmith.model.plugin.Objective;
import org.ratesmith.model.result.Outcome;
import org.ratesmith.model.result.ScenarioResult;

/** What a proposal changes, why, and to what effect, for a reader who is no analyst. */
record PlainSentences(Extensions extensions, ScenarioResult result, Outcome proposed) {
    /** Charges that one sentence tells of. */
    private record Topic(String name, Predicate<ListedCharge> holds) {
        Topic(String name, Kind kind) {
            this(name, charge -> charge.kind() == kind);
        }

        List<ListedCharge> of(List<List<ListedCharge>> byClass, List<Integer> classes) {
            return classes.stream()
                    .flatMap(c -> byClass.get(c).stream())
                    .filter(holds)
                    .toList();
        }
    }

    private static final List<Topic> TOPICS = List.of(
            new Topic("fixed charge", Kind.FIXED),
            new Topic("price of energy", ListedCharge::isEnergyPrice),
            new Topic("charge for peak demand", Kind.DEMAND),
            new Topic("minimum bill", Kind.MINIMUM),
            new Topic("credit for exports", Kind.EXPORT));

    private static final int MOST_NAMED = 3;

    /** A smaller change shows as 0.0%. */
    private static final double UNCHANGED = 0.0005;

    String changes() {
        List<List<ListedCharge>> before = charges(c -> ChargeTables.today(result, c));
        List<List<ListedCharge>> after = charges(c -> ChargeTables.proposed(result, c));
        Stream<ListedCharge> others = Stream.concat(after.stream(), before.stream())
                .flatMap(List::stream)
                .filter(charge ->
                        TOPICS.stream().noneMatch(topic -> topic.holds().test(charge)));
        List<String> sentences = new ArrayList<>();
        for (Topic topic : Stream.concat(
                        TOPICS.stream(),
                        others.map(ListedCharge::label)
                                .distinct()
                                .map(label ->
                                        new Topic("", charge -> charge.label().equals(label))))
                .toList()) {
            List<Integer> changed = IntStream.range(0, before.size())
                    .filter(c -> !topic.of(before, List.of(c)).equals(topic.of(after, List.of(c))))
                    .boxed()
                    .toList();
            Collection<List<Integer>> alike = changed.stream()
                    .collect(Collectors.groupingBy(
                            c -> List.of(prices(topic.of(before, List.of(c))), prices(topic.of(after, List.of(c)))),
                            LinkedHashMap::new,
                            Collectors.toList()))
                    .values();
            for (List<Integer> classes : alike.size() > MOST_NAMED ? List.of(changed) : alike) {
                sentences.add(change(topic, whose(classes), topic.of(before, classes), topic.of(after, classes)));
            }
        }
        return sentences.isEmpty() ? "No charge changes." : String.join(" ", sentences);
    }

    private String whose(List<Integer> classes) {
        return classes.size() == proposed.classes().size()
                ? ""
                : " for "
                        + (classes.size() > MOST_NAMED
                                ? classes.size() + " classes"
                                : Words.list(classes.stream()
                                        .map(c -> proposed.classes().get(c).name())
                                        .toList()));
    }

    private List<List<ListedCharge>> charges(IntFunction<Rate> rate) {
        return IntStream.range(0, proposed.classes().size())
                .mapToObj(c -> ListedCharge.of(rate.apply(c)).stream()
                        .filter(charge -> charge.price() != 0 || charge.isEnergyPrice())
                        .toList())
                .toList();
    }

    private String change(Topic topic, String whose, List<ListedCharge> before, List<ListedCharge> after) {

        ListedCharge any = (after.isEmpty() ? before : after).getFirst();
        String name = !topic.name().isEmpty()
                ? topic.name()
                : (any.kind() == Kind.DISCOUNT
                                ? "credit"
                                : Stream.concat(before.stream(), after.stream()).allMatch(charge -> charge.price() > 0)
                                        ? "surcharge"
                                        : "adjustment")
                        + " \"" + any.label() + "\"";
        if (before.isEmpty() || after.isEmpty()) {
            return after.isEmpty()
                    ? "The " + name + whose + " ends."
                    : "There is a new " + name + " of " + prices(after) + whose + ".";
        }
        if (prices(before).equals(prices(after))) {
            return "The " + name + whose + " is still " + prices(after) + ", on the terms below.";
        }
        boolean timed = after.stream().map(ListedCharge::when).distinct().count() > 1
                || any.when().equals(ListedCharge.HOURLY);
        return "The " + name + whose + ", now " + prices(before) + ", becomes " + prices(after)
                + (timed && any.isEnergyPrice() ? ", depending on when it is used." : ".");
    }

    /** Such as "$0.10 to $0.25 a kWh". */
    private String prices(List<ListedCharge> charges) {
        return charges.stream()
                .collect(Collectors.groupingBy(ListedCharge::per, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(alike -> {
                    Comparator<ListedCharge> byPrice = Comparator.comparingDouble(ListedCharge::price);
                    return Stream.of(Collections.min(alike, byPrice), Collections.max(alike, byPrice))
                                    .map(charge -> charge.cell()
                                            .unit()
                                            .formatInFull(
                                                    charge.kind() == Kind.DISCOUNT ? -charge.price() : charge.price(),
                                                    currency()))
                                    .distinct()
                                    .collect(Collectors.joining(" to "))
                            + " " + alike.getFirst().inWords();
                })
                .collect(Collectors.joining(" or "));
    }

    String reasons() {
        Scenario scenario = result.scenario();

        return (scenario.hasTypedTariff()
                        ? "The analyst set these prices."
                        : "These prices were chosen " + aim(scenario.objective().type()) + ".")
                + (result.checks().isEmpty() || !broken().isEmpty()
                        ? ""
                        : " They keep within the "
                                + (result.checks().size() == 1
                                        ? "limit"
                                        : result.checks().size() + " limits") + " in the appendix."
                                + scenario.limits().stream()
                                        .flatMap(limit -> protection(limit).stream())
                                        .limit(MOST_NAMED)
                                        .collect(Collectors.joining()));
    }

    /** The limits on bills, which are the ones that a reader asks about. */
    private static Optional<String> protection(Choice limit) {
        Settings settings = limit.settings();
        String within = settings.texts("classes").isEmpty() ? "" : " among " + Words.list(settings.texts("classes"));
        Optional<String> who =
                switch (limit.type()) {
                    case "bill-change" -> Optional.of("No class");
                    case "customer-bill" ->
                        Optional.of("No customer"
                                        + (settings.has("tag") ? " marked \"" + settings.text("tag") + "\"" : ""))
                                .filter(all -> settings.number("coverage", 1) == 1);
                    default -> Optional.empty();
                };
        return who.filter(capped -> settings.number("max", -1) >= 0)
                .map(subject -> " " + subject + within + " pays "
                        + (settings.number("max") == 0
                                ? ""
                                : "over " + Words.number(100 * settings.number("max")) + "% ")
                        + "more.");
    }

    /** The names of the limits that do not hold. */
    List<String> broken() {
        return result.checks().stream()
                .filter(check -> !check.met())
                .map(check -> check.label().toLowerCase(Locale.ROOT))
                .distinct()
                .toList();
    }

    private String aim(String objective) {
        return switch (objective) {
            case "bill-stability" -> "to change customers' bills as little as possible";
            case "cross-subsidy" ->
                "to bring each customer's bill as near as possible to the cost of serving that customer";
            case "peak" -> "to lower the system's peak as far as possible";
            case "revenue" -> "to bring in as much revenue as possible";
            case "margin" -> "to leave as much revenue as possible after the cost of supply";
            case "cost" -> "to lower the cost of supply as far as possible";
            case "welfare" -> "to give customers and the utility together the greatest benefit";
            default ->
                "for the aim \""
                        + extensions
                                .find(Objective.class, objective)
                                .map(Objective::label)
                                .orElse(objective) + "\"";
        };
    }

    String effects() {
        Outcome today = result.current();
        return moves(
                        "Revenue",
                        Unit.MONEY,
                        today.revenue(),
                        proposed.revenue(),
                        " " + result.study().timeline().span())
                + " "
                + moves(
                        today.year().isPresent() ? "The system's peak" : "The peak of typical days",
                        Unit.KW,
                        today.peakKw(),
                        proposed.peakKw(),
                        "")
                + (Math.abs(TableBuilder.change(today.peakKw(), proposed.peakKw())) >= UNCHANGED
                        ? " That is a forecast of how customers will respond."
                        : "");
    }

    private String moves(String what, Unit unit, double today, double after, String span) {
        double change = TableBuilder.change(today, after);
        String level = unit.formatRounded(after, currency()) + span + ".";
        return Double.isNaN(change)
                ? what + " becomes " + level
                : Math.abs(change) < UNCHANGED
                        ? what + " stays at about " + level
                        : what + (change > 0 ? " rises " : " falls ") + Unit.SHARE.format(Math.abs(change), "")
                                + ", to " + level;
    }

    private String currency() {
        return result.study().currency();
    }
}
