package org.ratesmith.analysis.internal.engine;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.ratesmith.model.CustomerClass;
import org.ratesmith.model.Customers;
import org.ratesmith.model.InputException;
import org.ratesmith.model.Population;
import org.ratesmith.model.Problem;
import org.ratesmith.model.Scenario;
import org.ratesmith.model.Study;
import org.ratesmith.model.Tariff;
import org.ratesmith.model.Values;
import org.ratesmith.model.plugin.Extensions;
import org.ratesmith.optimization.Optimizer;
import org.ratesmith.simulation.CustomerDraw;

/** Finds a study's faults without drawing its customers or searching for prices, so it is quick after every edit. */
public record Validation(Extensions extensions, Study study) {
    public List<Problem> problems() {
        Set<Problem> problems = new LinkedHashSet<>();
        if (study.classes().isEmpty()) {
            return List.of(error("The study has no customer classes. Add one.", Optional.empty(), Optional.empty()));
        }
        attempt(problems, Optional.empty(), Optional.empty(), () -> CustomerDraw.requireRoom(study));
        attempt(problems, Optional.empty(), Optional.empty(), study::supplyCostBySlot);
        attempt(problems, Optional.empty(), Optional.empty(), () -> Magnitudes.require(study));
        attempt(problems, Optional.empty(), Optional.empty(), () -> study.deviations()
                .ifPresent(file -> requireFile(file, "saved population")));
        List<Customers> classes = new ArrayList<>();
        for (CustomerClass each : study.classes()) {
            attempt(problems, Optional.of(each.name()), Optional.empty(), () -> classes.add(standIn(each)));
        }
        if (problems.isEmpty()) {
            study.scenarios().forEach(scenario -> check(scenario, new Population(classes, List.of()), problems));
        }
        if (study.scenarios().isEmpty()) {
            problems.add(new Problem(
                    Problem.Severity.WARNING,
                    "The study has no scenario. Add one to find prices.",
                    Optional.empty(),
                    Optional.empty()));
        }
        return List.copyOf(problems);
    }

    /** Average customers stand in for the real ones. A class that has only meters gets an even load. */
    private Customers standIn(CustomerClass customerClass) {
        customerClass.meters().ifPresent(file -> requireFile(file.path(), "meter data"));
        study.pricesToday(customerClass);
        boolean onlyMeters = customerClass.meters().isPresent()
                && customerClass.load().isEmpty()
                && customerClass.responseTable().isEmpty();
        return Customers.average(
                customerClass.customers(),
                onlyMeters ? study.timeline().expand(Values.of(1)) : study.useToday(customerClass));
    }

    private static void requireFile(Path file, String what) {
        if (!Files.isRegularFile(file)) {
            throw new InputException(
                    "The " + what + " " + file + " is missing. Put it back, or point the study to its new place.");
        }
    }

    private void check(Scenario scenario, Population population, Set<Problem> problems) {
        Optional<String> name = Optional.of(scenario.name());
        attempt(problems, Optional.empty(), name, () -> {
            PreparedScenario prepared = new PreparedScenario(extensions, study, scenario, population);
            if (scenario.hasTypedTariff()) {
                prepared.simulate(prepared.typedTariff());
            } else {
                Optimizer.requireRoom(prepared.problem());
                Values grid = scenario.prices().prices();
                DoubleStream.of(grid.min(), grid.max())
                        .forEach(price -> prepared.simulate(new Tariff(Collections.nCopies(
                                study.classes().size(), study.timeline().expand(Values.of(price))))));
            }
            // The stand-ins carry no tags, so only the demand's warnings hold for the real customers too.
            prepared.doubts()
                    .aboutDemand()
                    .forEach(warning -> problems.add(located(Problem.Severity.WARNING, warning, name)));
        });
    }

    private void attempt(
            Set<Problem> problems, Optional<String> customerClass, Optional<String> scenario, Runnable check) {
        try {
            check.run();
        } catch (InputException fault) {
            String message = String.valueOf(fault.getMessage());
            problems.add(
                    customerClass.isPresent()
                            ? error(message, customerClass, scenario)
                            : located(Problem.Severity.ERROR, message, scenario));
        }
    }

    /** Moves the class that leads a message into the problem, so that the problem leads to it. */
    private Problem located(Problem.Severity severity, String message, Optional<String> scenario) {
        for (CustomerClass each : study.classes()) {
            String lead = Guard.nameOf(each) + ": ";
            if (message.startsWith(lead)) {
                return new Problem(severity, message.substring(lead.length()), Optional.of(each.name()), scenario);
            }
        }
        return new Problem(severity, message, Optional.empty(), scenario);
    }

    private static Problem error(String message, Optional<String> customerClass, Optional<String> scenario) {
        return new Problem(Problem.Severity.ERROR, message, customerClass, scenario);
    }
}
