package org.ratesmith.workbench.internal.welcome;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.ratesmith.analysis.edit.StudyNames;
import org.ratesmith.io.costs.AllocatorText;
import org.ratesmith.model.Choice;
import org.ratesmith.model.CostAccount;
import org.ratesmith.model.CustomerClass;
import org.ratesmith.model.Study;
import org.ratesmith.model.plugin.Extensions;
import org.ratesmith.model.result.ScenarioResult;
import org.ratesmith.workbench.StudySession;
import org.ratesmith.workbench.internal.session.ViewIds;

/**
 * One thing that a study needs, and how far the open one has it.
 *
 * @param view where it is looked at; empty when a file has yet to be imported
 */
record ChecklistItem(String title, State state, String remark, Optional<String> view) {
    enum State {
        DONE,
        ASSUMED,
        MISSING
    }

    static List<ChecklistItem> of(StudySession session) {
        Study study = session.study();
        return List.of(
                load(study),
                tariff(study),
                costs(study, session.engine().extensions()),
                response(study),
                solved(session));
    }

    private static ChecklistItem missing(String title, String remedy) {
        return new ChecklistItem(title, State.MISSING, remedy, Optional.empty());
    }

    private static long count(Study study, Predicate<CustomerClass> test) {
        return study.classes().stream().filter(test).count();
    }

    private static String share(long count, Study study) {
        int all = study.classes().size();
        return count < all
                ? count + " of " + all + " classes"
                : all == 1 ? "the class" : all == 2 ? "both classes" : "all " + all + " classes";
    }

    private static ChecklistItem load(Study study) {
        long loaded = count(
                study,
                each -> each.meters().isPresent()
                        || each.load().isPresent()
                        || each.responseTable().isPresent());
        long metered = count(study, each -> each.meters().isPresent());
        if (loaded == 0) {
            return missing("Load", "Import meter readings or hourly load.");
        }
        return new ChecklistItem(
                "Load",
                loaded == study.classes().size() ? State.DONE : State.MISSING,
                metered == loaded
                        ? "Meters for " + share(loaded, study) + "."
                        : "Known for " + share(loaded, study) + ".",
                Optional.of(ViewIds.CLASSES));
    }

    private static ChecklistItem tariff(Study study) {
        String title = "Today's tariff";
        long own = count(
                study,
                each -> each.currentTariff().isPresent() || each.currentPrices().isPresent() || each.fixedCharge() > 0);
        if (study.classes().isEmpty()) {
            return missing(title, "Import a URDB record, after the load.");
        }
        return own == 0
                ? new ChecklistItem(title, State.ASSUMED, "One flat price. Import the whole tariff.", Optional.empty())
                : new ChecklistItem(
                        title,
                        own == study.classes().size() ? State.DONE : State.ASSUMED,
                        "Known for " + share(own, study) + ".",
                        Optional.of(ViewIds.CLASSES)
                                .filter(view -> own == study.classes().size()));
    }

    private static ChecklistItem costs(Study study, Extensions extensions) {
        AllocatorText known = new AllocatorText(extensions, study.costs());
        long undefined = study.costs().accounts().stream()
                .map(CostAccount::allocator)
                .filter(each -> !known.knows(each))
                .map(Choice::type)
                .distinct()
                .count();
        if (undefined > 0) {
            return new ChecklistItem(
                    "Costs",
                    State.MISSING,
                    "Define " + (undefined == 1 ? "one allocator" : undefined + " allocators")
                            + " that the accounts use.",
                    Optional.of("costs"));
        }
        boolean accounts = study.costs().hasAccounts();
        boolean prices = study.supplyCost().isPresent();
        if (accounts && prices) {
            return new ChecklistItem("Costs", State.DONE, "Cost accounts and market prices.", Optional.of("costs"));
        }
        return accounts || prices
                ? new ChecklistItem(
                        "Costs",
                        State.ASSUMED,
                        accounts
                                ? "Accounts only. Import market prices too."
                                : "Supply cost only. Import a cost sheet too.",
                        Optional.empty())
                : missing("Costs", "Import market prices and a cost sheet.");
    }

    private static ChecklistItem response(Study study) {
        long measured = count(
                study,
                each -> each.responseTable().isPresent()
                        || each.demandSettings().values().stream().anyMatch(settings -> settings.has("standardError")));
        return new ChecklistItem(
                "Price response",
                study.classes().isEmpty()
                        ? State.MISSING
                        : measured == study.classes().size() ? State.DONE : State.ASSUMED,
                study.classes().isEmpty()
                        ? "Measure it in a trial, or assume it."
                        : measured == 0
                                ? "Assumed by the scenario, not measured."
                                : "Measured for " + share(measured, study) + ".",
                Optional.of(ViewIds.CLASSES));
    }

    private static ChecklistItem solved(StudySession session) {
        List<String> names = StudyNames.ofScenarios(session.study());
        long solved = names.stream()
                .filter(name -> !session.isStale(name)
                        && session.result(name)
                                .flatMap(ScenarioResult::proposed)
                                .isPresent())
                .count();
        return new ChecklistItem(
                "A solved scenario",
                solved > 0 ? State.DONE : State.MISSING,
                names.isEmpty()
                        ? "Importing load adds a first one."
                        : solved > 0
                                ? solved + " of " + names.size() + " solved."
                                : names.stream().anyMatch(session::isSolving)
                                        ? "Solving…"
                                        : "None has a fresh tariff. Press Solve.",
                Optional.of(ViewIds.RESULTS));
    }
}
