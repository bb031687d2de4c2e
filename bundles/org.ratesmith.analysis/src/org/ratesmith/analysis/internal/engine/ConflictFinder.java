package org.ratesmith.analysis.internal.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ratesmith.model.Choice;
import org.ratesmith.model.Progress;
import org.ratesmith.model.Settings;
import org.ratesmith.model.Unit;
import org.ratesmith.model.plugin.Effort;
import org.ratesmith.model.plugin.Limit;
import org.ratesmith.model.plugin.Parameter;
import org.ratesmith.model.plugin.Parameters;
import org.ratesmith.model.result.Conflict;
import org.ratesmith.model.rule.Rule;
import org.ratesmith.model.rule.Situation;
import org.ratesmith.optimization.Optimizer;
import org.ratesmith.optimization.problem.PricingProblem;

/** Finds a smallest set of limits that cannot hold together, and the least change to each setting that mends it. */
final class ConflictFinder {
    /** Past this many subsets of one size, the set is only made irreducible. */
    private static final int MOST_SUBSETS = 60;

    /** Few, so that little is lost when the user stops the search. */
    private static final int SEARCHES_AT_ONCE = 2;

    private static final String CLASSES = Parameter.classes().key();

    private final PreparedScenario prepared;
    private final RuleBook ruleBook;
    private final List<Choice> limits;
    private final Progress caller;
    private final Progress progress;

    /** Limits that are proven not to hold together: the fewest found so far. */
    private List<Integer> conflicting;

    private final Map<Choice, List<Rule>> rules = new ConcurrentHashMap<>();
    private final List<String> explanation = new ArrayList<>();
    private final List<Conflict.Remedy> remedies = new ArrayList<>();

    ConflictFinder(PreparedScenario prepared, double seconds, Progress caller) {
        this.prepared = prepared;
        this.caller = caller;
        progress = new Deadline(caller, seconds);
        ruleBook = prepared.ruleBook();
        limits = prepared.problem().scenario().limits();
        conflicting = IntStream.range(0, limits.size()).boxed().toList();
    }

    /** When it is cancelled or its time runs out, it gives what it has found so far. */
    Conflict find() {
        List<Integer> all = conflicting;
        try {
            tell();
            narrow(all);
            explain(conflicting, all);
        } catch (CancellationException stopped) {
            if (explanation.isEmpty()) {
                explanation.add(headline(conflicting));
            }
            explanation.add(
                    caller.cancelled()
                            ? "The search for the cause was cancelled."
                            : "The search for the cause and its remedies ran out of time. A longer time limit lets it finish.");
        }
        return new Conflict(
                conflicting,
                conflicting.stream()
                        .map(index -> limits.get(index).type())
                        .distinct()
                        .toList(),
                explanation,
                remedies);
    }

    /** The set is proven at every stage, so it can be shown while it is narrowed and its remedies are sought. */
    private void tell() {
        caller.found(explanation.isEmpty() ? headline(conflicting) : String.join(" ", explanation));
    }

    private void explain(List<Integer> members, List<Integer> all) {
        explanation.add(headline(members));
        if (members.size() == 1) {
            explanation.addAll(explainAlone(limits.get(members.getFirst())));
            tell();
        }
        addRemedies(members, all);
        boolean moreConflicts = remedies.isEmpty() && members.size() < all.size();
        if (moreConflicts) {
            addRemedies(members, members);
        }
        List<String> otherChoices = otherChoices(members, moreConflicts ? members : all);
        explanation.addAll(otherChoices);
        if (remedies.isEmpty() && otherChoices.isEmpty()) {
            explanation.add("No change to a single number mends it. Remove "
                    + (members.size() == 1 ? "the limit" : "one of them") + ", or loosen several numbers.");
        } else if (moreConflicts) {
            explanation.add("Other limits are in conflict too. Solve again once this is mended.");
        }
    }

    private void narrow(List<Integer> all) {
        for (Integer index : all) {
            List<Integer> others =
                    conflicting.stream().filter(other -> !other.equals(index)).toList();
            if (!others.isEmpty() && impossible(pick(others))) {
                conflicting = others;
                tell();
            }
        }
        List<Integer> irreducible = conflicting;
        List<List<Integer>> subsets = List.of(List.of());
        for (int size = 1; size < irreducible.size() && subsets.size() <= MOST_SUBSETS; size++) {
            subsets = subsets.stream()
                    .flatMap(subset -> all.stream()
                            .filter(next -> subset.isEmpty() || next > subset.getLast())
                            .map(next -> Stream.concat(subset.stream(), Stream.of(next))
                                    .toList()))
                    .toList();
            Optional<List<Integer>> found = subsets.stream()
                    .filter(subset -> !irreducible.containsAll(subset) && impossible(pick(subset)))
                    .findFirst();
            if (found.isPresent()) {
                conflicting = found.get();
                tell();
                return;
            }
        }
    }

    private String headline(List<Integer> members) {
        List<String> labels = members.stream()
                .map(index -> "\"" + ruleBook.limit(limits.get(index)).label() + "\"")
                .toList();
        return labels.size() == 1
                ? "The limit " + labels.getFirst() + " cannot be met at any of the allowed prices."
                : "The limits " + String.join(", ", labels.subList(0, labels.size() - 1)) + " and " + labels.getLast()
                        + " cannot hold together.";
    }

    /** For each number of the limits in conflict, the least change that lets the kept limits hold together. */
    private void addRemedies(List<Integer> members, List<Integer> kept) {
        List<Supplier<Optional<Conflict.Remedy>>> searches = members.stream()
                .flatMap(member -> looseningParameters(limits.get(member)).stream()
                        .<Supplier<Optional<Conflict.Remedy>>>map(parameter -> () -> remedy(member, parameter, kept)))
                .toList();
        for (int from = 0; from < searches.size(); from += SEARCHES_AT_ONCE) {
            for (Conflict.Remedy remedy :
                    searches.subList(from, Math.min(searches.size(), from + SEARCHES_AT_ONCE)).parallelStream()
                            .flatMap(search -> search.get().stream())
                            .toList()) {
                remedies.add(remedy);
                explanation.add(describe(remedy));
                tell();
            }
        }
    }

    private Optional<Conflict.Remedy> remedy(int member, Parameter parameter, List<Integer> kept) {
        Choice choice = limits.get(member);
        double asked = settings(choice).number(parameter.key());
        // A limit that covers nobody is not loosened but gone.
        return reachable(
                        choice,
                        pick(kept.stream().filter(other -> other != member).toList()),
                        parameter,
                        asked)
                .stream()
                .filter(value -> value > 0 || !parameter.key().equals("coverage"))
                .mapToObj(value -> new Conflict.Remedy(member, parameter.key(), asked, value))
                .findAny();
    }

    /** Settings that are words have no least change, so each other word is tried. */
    private List<String> otherChoices(List<Integer> members, List<Integer> kept) {
        List<String> sentences = new ArrayList<>();
        for (int member : members) {
            Choice choice = limits.get(member);
            Limit limit = ruleBook.limit(choice);
            for (Parameter parameter : limit.parameters()) {
                parameter.choices().stream()
                        .filter(word -> !word.equals(settings(choice).text(parameter.key(), ""))
                                && possible(kept.stream()
                                        .map(index -> index == member
                                                ? choice.with(parameter.key(), word)
                                                : limits.get(index))
                                        .toList()))
                        .forEach(word -> sentences.add("To mend it, set \"" + parameter.label() + "\" of \""
                                + limit.label() + "\" to \"" + word + "\"."));
            }
        }
        return sentences;
    }

    private List<Parameter> looseningParameters(Choice choice) {
        return ruleBook.limit(choice).parameters().stream()
                .filter(parameter -> parameter.looser() != Parameter.Looser.NEITHER
                        && settings(choice).has(parameter.key()))
                .toList();
    }

    private Settings settings(Choice choice) {
        return Parameters.withDefaults(ruleBook.limit(choice).parameters(), choice.settings());
    }

    private String describe(Conflict.Remedy remedy) {
        Choice choice = limits.get(remedy.limit());
        Limit limit = ruleBook.limit(choice);
        Parameter parameter = limit.parameters(choice.settings()).stream()
                .filter(each -> each.key().equals(remedy.key()))
                .findFirst()
                .orElseThrow();
        return "To mend it, change \"" + parameter.label() + "\" of \"" + limit.label() + "\" from "
                + show(parameter, remedy.asked()) + " to " + show(parameter, remedy.reachable()) + ".";
    }

    private List<String> explainAlone(Choice choice) {
        return looseningParameters(choice).stream()
                .flatMap(parameter -> explainByClass(choice, parameter, settings(choice)).stream())
                .toList();
    }

    /** The limit's own words for each class that cannot meet it. */
    private List<String> explainByClass(Choice choice, Parameter parameter, Settings settings) {
        Limit limit = ruleBook.limit(choice);
        Guard guard = ruleBook.guard(choice);
        double asked = settings.number(parameter.key());
        if (guard.call(() -> limit.explain(settings, parameter.key(), asked)).isEmpty()) {
            return List.of();
        }
        Situation situation = ruleBook.situation();
        boolean perClass = limit.parameters().contains(Parameter.classes());
        List<Settings> cases = perClass
                ? situation.classes(settings, CLASSES).stream()
                        .map(c -> settings.with(CLASSES, List.of(situation.className(c))))
                        .toList()
                : List.of(settings);
        return cases.parallelStream()
                .flatMap(each -> {
                    Choice narrowed = new Choice(choice.type(), withoutOtherBounds(limit, each, parameter));
                    return (impossible(List.of(narrowed))
                                    ? reachable(narrowed, List.of(), parameter, asked)
                                    : OptionalDouble.empty())
                            .stream()
                                    .boxed()
                                    .flatMap(value ->
                                            guard.call(() -> limit.explain(each, parameter.key(), value)).stream());
                })
                .toList();
    }

    /** What one bound cannot reach is told apart from a band that is too narrow. */
    private static Settings withoutOtherBounds(Limit limit, Settings settings, Parameter kept) {
        Settings alone = settings;
        for (Parameter other : limit.parameters()) {
            if (!other.equals(kept)
                    && other.looser() != Parameter.Looser.NEITHER
                    && !other.required()
                    && other.defaultValue().isEmpty()) {
                alone = alone.without(other.key());
            }
        }
        return alone;
    }

    private OptionalDouble reachable(Choice choice, List<Choice> others, Parameter parameter, double asked) {
        return Loosening.least(
                parameter,
                asked,
                value -> possible(Stream.concat(others.stream(), Stream.of(choice.with(parameter.key(), value)))
                        .toList()));
    }

    private String show(Parameter parameter, double value) {
        return parameter.unit() == Unit.SHARE
                ? Parameters.plain(100 * value) + "%"
                : parameter.unit().format(value, ruleBook.situation().study().currency());
    }

    private List<Choice> pick(List<Integer> indexes) {
        return indexes.stream().map(limits::get).toList();
    }

    /** A search may end with neither a tariff nor a proof, so this is not the opposite of {@link #possible}. */
    private boolean impossible(List<Choice> some) {
        return unlessStopped(Optimizer.solveHeld(problem(some).withoutGoal(), Effort.BRIEF, progress.silent())
                .infeasible());
    }

    private boolean possible(List<Choice> some) {
        return unlessStopped(Optimizer.findsTariff(problem(some), progress.silent()));
    }

    /** A search that was cut short answers no, which must not be taken as a finding. */
    private boolean unlessStopped(boolean answer) {
        if (!answer) {
            progress.checkCancelled();
        }
        return answer;
    }

    private PricingProblem problem(List<Choice> some) {
        progress.checkCancelled();
        progress.report("Finding the limits in conflict", 0.95);
        return prepared.problem()
                .withLimits(some.stream()
                        .map(limit -> limits.contains(limit)
                                ? rules.computeIfAbsent(limit, ruleBook::rules)
                                : ruleBook.rules(limit))
                        .toList());
    }
}
