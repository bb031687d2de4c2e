package org.ratesmith.analysis.internal.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ratesmith.model.Caveat;
import org.ratesmith.model.Customers;
import org.ratesmith.model.Problem;
import org.ratesmith.model.Study;
import org.ratesmith.model.Unit;
import org.ratesmith.model.result.ClassOutcome;
import org.ratesmith.model.result.Outcome;
import org.ratesmith.model.rule.Rule;
import org.ratesmith.model.rule.Sum;
import org.ratesmith.model.time.Timeline;
import org.ratesmith.optimization.problem.PricingProblem;
import org.ratesmith.simulation.Simulation;

/** What an analyst should know before trusting a scenario's gain. */
record ScenarioWarnings(PricingProblem problem, Simulation simulation) {
    private static final double MISFIT = 0.01;

    List<String> all() {
        List<String> doubts = new ArrayList<>(problem.population().warnings());
        doubts.addAll(caveats());
        doubts.addAll(aboutBills());
        doubts.addAll(aboutDemand());
        problem.rules().stream()
                .filter(rule ->
                        isExactAmount(rule) && problem.scenario().balance().isEmpty())
                .forEach(
                        rule -> doubts.add(
                                rule.subject()
                                        + " is held to one exact figure, which prices on a grid can hardly ever hit. Allow a narrow band, such as 100% to 100.1%."));
        problem.limits().forEach(rules -> unusedTag(rules).ifPresent(doubts::add));
        // Classes that share a file of meters share its warnings.
        return doubts.stream().distinct().toList();
    }

    /** Meter data is read afresh, so what was saved of it would only repeat that. */
    private List<String> caveats() {
        Study study = problem.study();
        return study.toBuilder()
                .scenarios(List.of(problem.scenario()))
                .caveats(study.caveats().stream()
                        .filter(caveat -> caveat.subject() != Caveat.Subject.METERS)
                        .toList())
                .build()
                .openCaveats()
                .stream()
                .map(caveat -> new Problem(
                                caveat.severity(), caveat.message(), caveat.customerClass(), Optional.empty())
                        .describe())
                .toList();
    }

    List<String> aboutBills() {
        return IntStream.range(0, problem.responses().size())
                .boxed()
                .flatMap(c -> Stream.concat(
                                simulation.of(c).biller().warnings().stream(),
                                Plausibility.doubts(
                                        problem.study(), c, simulation.of(c).today())
                                        .stream())
                        .map(warning -> Guard.nameOf(problem.study().classes().get(c)) + ": " + warning))
                .toList();
    }

    List<String> aboutDemand() {
        List<String> doubts = new ArrayList<>();
        List<String> misfits = new ArrayList<>();
        for (int c = 0; c < problem.responses().size(); c++) {
            String name = Guard.nameOf(problem.study().classes().get(c)) + ": ";
            problem.responses().get(c).warnings().forEach(warning -> doubts.add(name + warning));
            misfitInUse(c).ifPresent(misfit -> misfits.add(name + misfit));
        }
        doubts.addAll(misfits.isEmpty() ? misfitInObjective().stream().toList() : misfits);
        return doubts;
    }

    private static boolean isExactAmount(Rule rule) {
        return rule instanceof Rule.Range range && range.min() == range.max() && range.unit() != Unit.PRICE;
    }

    private Optional<String> misfitInUse(int customerClass) {
        ClassOutcome today = simulation.today().classes().get(customerClass);
        Timeline timeline = problem.study().timeline();
        return differs(
                        timeline.total(simulation
                                .of(customerClass)
                                .averageUse(today.billing().tariff())),
                        timeline.total(today.averageUse()))
                .map(by -> "At today's prices, the demand model uses " + by
                        + " the measured use. Part of the gain is the model's error.");
    }

    /** A model may get each day's total right and its hours wrong, which shows in the peak and the cost. */
    private Optional<String> misfitInObjective() {
        Sum goal = problem.goal().sum();
        Outcome today = simulation.today();
        return differs(simulation.simulate(today.tariff()).valueOf(goal), today.valueOf(goal))
                .map(
                        by -> "At today's prices, the demand model puts the objective " + by
                                + " its measured value, because its hours differ from the measured ones. Part of the gain is the model's error.");
    }

    private static Optional<String> differs(double modelled, double measured) {
        double share = (modelled - measured) / Math.abs(measured);
        return Double.isFinite(share) && Math.abs(share) > MISFIT
                ? Optional.of(Unit.SHARE.format(Math.abs(share), "") + (share > 0 ? " above" : " below"))
                : Optional.empty();
    }

    private Optional<String> unusedTag(List<Rule> rules) {
        List<Rule.EachCustomer> tagged = rules.stream()
                .filter(Rule.EachCustomer.class::isInstance)
                .map(Rule.EachCustomer.class::cast)
                .filter(rule -> rule.tag().isPresent())
                .toList();
        return tagged.isEmpty() || tagged.stream().anyMatch(this::hasCustomers)
                ? Optional.empty()
                : Optional.of("No customer carries the tag \""
                        + tagged.getFirst().tag().orElseThrow()
                        + "\", so the limit that names it protects nobody. Tags come from meter data.");
    }

    private boolean hasCustomers(Rule.EachCustomer rule) {
        Customers customers = problem.population().classes().get(rule.customerClass());
        return customers.areMeasured()
                && IntStream.range(0, customers.count())
                        .anyMatch(customer ->
                                customers.tags(customer).contains(rule.tag().orElseThrow()));
    }
}
