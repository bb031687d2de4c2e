package org.ratesmith.analysis.internal.engine;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ratesmith.billing.study.ClassBiller;
import org.ratesmith.billing.study.ScenarioCharge;
import org.ratesmith.model.Choice;
import org.ratesmith.model.ClassTariff;
import org.ratesmith.model.CustomerClass;
import org.ratesmith.model.InputException;
import org.ratesmith.model.Population;
import org.ratesmith.model.Progress;
import org.ratesmith.model.Scenario;
import org.ratesmith.model.Study;
import org.ratesmith.model.Tariff;
import org.ratesmith.model.Values;
import org.ratesmith.model.plugin.Extensions;
import org.ratesmith.model.plugin.Response;
import org.ratesmith.model.plugin.Simulator;
import org.ratesmith.model.result.ClassOutcome;
import org.ratesmith.model.result.CostOfService;
import org.ratesmith.model.result.LimitCheck;
import org.ratesmith.model.result.Outcome;
import org.ratesmith.model.rule.Goal;
import org.ratesmith.model.rule.Rule;
import org.ratesmith.model.rule.Situation;
import org.ratesmith.model.rule.Sum;
import org.ratesmith.optimization.problem.PricingProblem;
import org.ratesmith.simulation.ClassSimulation;
import org.ratesmith.simulation.HeldBills;
import org.ratesmith.simulation.LimitChecker;
import org.ratesmith.simulation.PriceSpace;
import org.ratesmith.simulation.Simulation;

/** A scenario with its customers, demand, objective and limits in hand. */
public final class PreparedScenario implements Simulator {
    private final PricingProblem problem;
    private final Simulation simulation;
    private final RuleBook ruleBook;
    private final Supplier<CostOfService> costOfService;
    private final Sum addedRevenue;

    public PreparedScenario(Extensions extensions, Study given, Scenario scenario, StudyUsage usage) {
        Magnitudes.require(given);
        addedRevenue = Sum.ZERO;
        Study seen = given.seenBy(scenario);
        Optional<List<ScenarioCharge>> charges = ScenarioCharges.of(extensions, seen, scenario);
        List<ClassBiller> billers = byClass(
                seen,
                c -> Guard.inClass(
                        seen.classes().get(c),
                        () -> new ClassBiller(seen, c, usage.classes().get(c), charges)));
        Study study = seen.toBuilder()
                .classes(byClass(seen, c -> asBilled(seen.classes().get(c), billers.get(c))))
                .build();
        List<Response> responses = byClass(
                study,
                c -> CheckedResponse.of(
                        extensions,
                        study,
                        scenario,
                        study.classes().get(c),
                        billers.get(c).customers().classUse()));
        List<List<Values>> capacity = usage.allocations().capacity(extensions, seen);
        costOfService = () -> usage.allocations().costOfService(extensions, seen, revenueToday());
        simulation = new Simulation(
                study,
                byClass(
                        study,
                        c -> new ClassSimulation.Inputs(
                                billers.get(c),
                                responses.get(c),
                                usage.classes().get(c).year(),
                                capacity.stream().map(byClass -> byClass.get(c)).toList(),
                                () -> customerCosts(Progress.NONE).map(byClass -> byClass.get(c)))));
        ruleBook = new RuleBook(extensions, new Situation(study, scenario, simulation.today(), costOfService));
        problem = new PricingProblem(
                study,
                scenario,
                usage.population(),
                responses,
                ruleBook.goal(scenario.objective()),
                scenario.limits().stream().map(ruleBook::rules).toList(),
                simulation,
                byClass(study, c -> {
                    PriceSpace space =
                            new PriceSpace(study, scenario, billers.get(c).charges());
                    return new HeldBills(
                            simulation.of(c),
                            study.timeline(),
                            space,
                            space.near(billers.get(c).today().prices()));
                }));
    }

    private PreparedScenario(PreparedScenario plain, Overlay overlay, Tariff heldAt, List<Rule> further) {
        PricingProblem held = plain.problem.heldAt(heldAt);
        Scenario scenario = held.scenario();
        costOfService = plain.costOfService;
        simulation = plain.simulation.over(overlay.years());
        ruleBook = new RuleBook(
                plain.ruleBook.extensions(), new Situation(held.study(), scenario, overlay.today(), costOfService));
        addedRevenue = overlay.addedTo(ruleBook.situation().revenue());
        Goal goal = ruleBook.goal(scenario.objective());
        problem = new PricingProblem(
                held.study(),
                scenario,
                held.population(),
                held.responses(),
                new Goal(goal.sum().plus(overlay.addedTo(goal.sum())), goal.maximize(), goal.unit()),
                Stream.concat(
                                scenario.limits().stream().map(limit -> ruleBook.rules(limit).stream()
                                        .flatMap(rule -> under(overlay, rule))
                                        .toList()),
                                Stream.of(further))
                        .toList(),
                simulation,
                held.bills());
    }

    /**
     * The same scenario, whose objective and limits count an overlay that was worked out under one tariff. Of its outcomes'
     * own figures only the hourly load does. A search also keeps to the further rules.
     */
    public PreparedScenario under(Overlay overlay, Tariff heldAt, List<Rule> further) {
        return new PreparedScenario(this, overlay, heldAt, further);
    }

    private static Stream<Rule> under(Overlay overlay, Rule rule) {
        return switch (rule) {
            case Rule.Range range ->
                Stream.of(new Rule.Range(
                        range.subject(),
                        range.sum().plus(overlay.addedTo(range.sum())),
                        range.min(),
                        range.max(),
                        range.unit(),
                        range.shownFrom().plus(overlay.addedTo(range.shownFrom()))));
            case Rule.EachCustomer each -> Stream.concat(Stream.of(each), overlay.rulesLike(each).stream());
        };
    }

    /** With that of any overlay. */
    double revenue(Outcome outcome) {
        return outcome.revenue() + outcome.valueOf(addedRevenue);
    }

    private static <T> List<T> byClass(Study study, IntFunction<T> part) {
        return IntStream.range(0, study.classes().size()).mapToObj(part).toList();
    }

    /** Extensions see the prices that customers respond to today, and the load that the real hours add up to. */
    private static CustomerClass asBilled(CustomerClass each, ClassBiller biller) {
        return each.toBuilder()
                .currentPrices(each.currentTariff()
                        .map(whole -> biller.today().prices())
                        .or(each::currentPrices))
                .load(each.loadYear().map(year -> biller.customers().classUse()).or(each::load))
                .build();
    }

    private Values revenueToday() {
        return Values.of(
                simulation.today().classes().stream().map(ClassOutcome::revenue).toList());
    }

    /** For each class, what each customer costs; empty when the study has no accounts. The first call may read the meters. */
    public Optional<List<Values>> customerCosts(Progress progress) {
        return problem.study().costs().hasAccounts()
                ? Optional.of(costOfService.get().byCustomer().apply(progress))
                : Optional.empty();
    }

    public PricingProblem problem() {
        return problem;
    }

    RuleBook ruleBook() {
        return ruleBook;
    }

    /** The prices typed into the scenario. A class that has none keeps today's, with any charges that are listed for it. */
    Tariff typedTariff() {
        Study study = problem.study();
        Map<String, Values> typed = problem.scenario().tariff();
        typed.keySet().forEach(study::classIndex);
        return Tariff.of(byClass(
                study,
                c -> Guard.inClass(study.classes().get(c), () -> {
                    CustomerClass each = study.classes().get(c);
                    ClassBiller biller = simulation.of(c).biller();
                    biller.charges().stream()
                            .filter(charge -> !charge.isPinned())
                            .findFirst()
                            .ifPresent(charge -> {
                                throw new InputException("The scenario's prices are typed, but \"" + charge.label()
                                        + "\" has none. Pin its price.");
                            });
                    HeldBills bills = problem.bills().get(c);
                    return !typed.containsKey(each.name()) && biller.charges().isEmpty()
                            ? biller.today()
                            : bills.space()
                                    .tariff(bills.prices())
                                    .withPrices(study.timeline()
                                            .expand(typed.getOrDefault(
                                                    each.name(), biller.today().prices())));
                })));
    }

    /** What a tariff does, with every figure that a result shows. */
    Outcome simulateInFull(Tariff tariff) {
        return simulation.withDistances(simulation.simulate(tariff));
    }

    Outcome todayInFull() {
        return simulation.withDistances(simulation.today());
    }

    @Override
    public Population population() {
        return problem.population();
    }

    @Override
    public Response response(int customerClass) {
        return problem.responses().get(customerClass);
    }

    @Override
    public Outcome today() {
        return problem.complete(simulation.today());
    }

    @Override
    public Outcome simulate(Tariff tariff) {
        return problem.simulate(tariff);
    }

    @Override
    public Outcome simulate(Tariff tariff, List<Values> averageUse) {
        return problem.complete(simulation.simulate(tariff, averageUse));
    }

    @Override
    public List<LimitCheck> check(Outcome outcome) {
        LimitChecker checker = new LimitChecker(simulation);
        List<Choice> limits = problem.scenario().limits();
        return IntStream.range(0, limits.size())
                .mapToObj(index -> checker.check(
                        index,
                        ruleBook.limit(limits.get(index)),
                        problem.limits().get(index),
                        outcome))
                .toList();
    }

    @Override
    public double objective(Outcome outcome) {
        return outcome.valueOf(problem.goal().sum());
    }

    @Override
    public Values bills(int customerClass, Values prices, Values averageUse) {
        return bills(
                customerClass, simulation.of(customerClass).biller().today().withPrices(prices), averageUse);
    }

    @Override
    public Values bills(int customerClass, ClassTariff tariff, Values averageUse) {
        ClassBiller biller = simulation.of(customerClass).biller();
        return Values.generate(biller.customers().count(), biller.bills(tariff, averageUse)::orOnly);
    }

    @Override
    public List<String> warnings() {
        return Stream.concat(doubts().all().stream(), costNotes().stream()).toList();
    }

    private List<String> costNotes() {
        try {
            return problem.study().costs().hasAccounts() ? costOfService.get().notes() : List.of();
        } catch (InputException unshared) {
            // Tariffs can still be tried out while an account is being mended.
            return List.of("The costs cannot be shared. " + unshared.getMessage());
        }
    }

    ScenarioWarnings doubts() {
        return new ScenarioWarnings(problem, simulation);
    }
}
