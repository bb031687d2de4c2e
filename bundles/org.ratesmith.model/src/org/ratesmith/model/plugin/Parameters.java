package org.ratesmith.model.plugin;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.ratesmith.model.CustomerClass;
import org.ratesmith.model.InputException;
import org.ratesmith.model.Settings;
import org.ratesmith.model.Spelling;
import org.ratesmith.model.Study;

/** Checks settings against their declared parameters. */
public final class Parameters {
    private Parameters() {}

    /**
     * Checks every setting and adds the defaults. Extensions are only ever handed settings that passed through here.
     *
     * @throws InputException when a key is unknown, or a setting is missing or not allowed
     */
    public static Settings resolve(List<Parameter> parameters, Settings settings, Study study) {
        List<String> keys = parameters.stream().map(Parameter::key).toList();
        for (String key : settings.values().keySet()) {
            if (!keys.contains(key)) {
                throw new InputException("Unknown key \"" + key + "\". "
                        + (keys.isEmpty() ? "It takes no settings." : Spelling.hint(key, keys)));
            }
        }
        parameters.forEach(parameter -> check(parameter, settings, study));
        return withDefaults(parameters, settings);
    }

    /** The settings, with the default of each parameter that they leave out. Nothing is checked. */
    public static Settings withDefaults(List<Parameter> parameters, Settings settings) {
        Settings complete = settings;
        for (Parameter parameter : parameters) {
            if (!settings.has(parameter.key()) && parameter.defaultValue().isPresent()) {
                complete =
                        complete.with(parameter.key(), parameter.defaultValue().get());
            }
        }
        return complete;
    }

    /**
     * Checks one setting.
     *
     * @throws InputException when it is missing or not allowed, saying what is wrong
     */
    public static void check(Parameter parameter, Settings settings, Study study) {
        String key = parameter.key();
        if (!settings.has(key) || settings.get(key).equals(Optional.of(List.of()))) {
            if (parameter.required() && parameter.defaultValue().isEmpty()) {
                throw new InputException(Mentions.of(parameter) + " is missing. " + parameter.help());
            }
            if (!settings.has(key)) {
                return;
            }
        }
        List<String> classes = study.classes().stream().map(CustomerClass::name).toList();
        List<String> periods = study.schedule().names();
        switch (parameter.kind()) {
            case NUMBER, INTEGER -> checkNumber(parameter, settings.number(key));
            case NUMBERS -> settings.numbers(key).stream().forEach(number -> checkNumber(parameter, number));
            case FLAG -> settings.flag(key);
            case MONTHS -> settings.months(key);
            case TEXT, OBJECTIVE, KNOB, FILE -> settings.text(key);
            case CHOICE -> checkNames(parameter, List.of(settings.text(key)), parameter.choices(), "choice");
            case CLASS -> checkNames(parameter, List.of(settings.text(key)), classes, "class");
            case CLASSES -> checkNames(parameter, settings.texts(key), classes, "class");
            case PERIOD -> checkNames(parameter, List.of(settings.text(key)), periods, "period");
            case PERIODS -> checkNames(parameter, settings.texts(key), periods, "period");
            case NUMBER_BY_PERIOD -> checkNumbers(parameter, settings.nested(key), periods, "period");
            case NUMBER_BY_CLASS -> checkNumbers(parameter, settings.nested(key), classes, "class");
            case ACCOUNTS ->
                checkNames(parameter, settings.texts(key), study.costs().references(), "account");
        }
    }

    private static void checkNumbers(Parameter parameter, Settings numbers, List<String> known, String what) {
        checkNames(parameter, numbers.values().keySet(), known, what);
        numbers.values().keySet().forEach(name -> checkNumber(parameter, numbers.number(name)));
    }

    private static void checkNumber(Parameter parameter, double number) {
        String name = Mentions.of(parameter);
        if (!Double.isFinite(number) || parameter.kind() == Parameter.Kind.INTEGER && number != Math.rint(number)) {
            throw new InputException(
                    name + " must be a " + (parameter.kind() == Parameter.Kind.INTEGER ? "whole " : "") + "number.");
        }
        if (number < parameter.min()) {
            throw new InputException(name + " is " + Mentions.of(parameter, number) + ", but must be at least "
                    + Mentions.of(parameter, parameter.min()) + ".");
        }
        if (number > parameter.max()) {
            throw new InputException(name + " is " + Mentions.of(parameter, number) + ", but must be at most "
                    + Mentions.of(parameter, parameter.max()) + ".");
        }
    }

    private static void checkNames(Parameter parameter, Collection<String> names, List<String> known, String what) {
        for (String name : names) {
            if (!known.contains(name)) {
                throw new InputException(Mentions.of(parameter) + " names \"" + name + "\", but there is no such "
                        + what + ". " + Spelling.hint(name, known));
            }
        }
    }

    /** A number as one would type it: no exponent and no trailing zeros. */
    public static String plain(double number) {
        return BigDecimal.valueOf(number)
                .round(new MathContext(12))
                .stripTrailingZeros()
                .toPlainString();
    }
}
