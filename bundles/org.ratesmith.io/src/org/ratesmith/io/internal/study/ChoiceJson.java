package org.ratesmith.io.internal.study;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.ratesmith.io.json.JsonValue;
import org.ratesmith.model.Choice;
import org.ratesmith.model.Settings;
import org.ratesmith.model.plugin.Allocator;
import org.ratesmith.model.plugin.ChargeType;
import org.ratesmith.model.plugin.Extension;
import org.ratesmith.model.plugin.Limit;
import org.ratesmith.model.plugin.Parameter;

/** A demand model, objective, limit, charge or allocator with its settings. One that is not installed is kept just as it is written. */
final class ChoiceJson {
    private static final String TYPE = "type";

    private static final List<String> CHARGE_KEYS = List.of(
            TYPE,
            ChargeType.PRICE,
            ChargeType.MIN,
            ChargeType.MAX,
            ChargeType.STEP,
            Parameter.classes().key());

    private static final List<String> ALLOCATOR_KEYS = List.of(TYPE, Allocator.CLASSES.key(), Allocator.LOSSES.key());

    private ChoiceJson() {}

    static Choice read(JsonValue value, Class<? extends Extension> kind, FileContext around) {
        if (value.isText()) {
            return Choice.of(value.text());
        }
        if (!value.isObject()) {
            throw value.mustBe("a name, or an object with a \"type\"");
        }
        if (value.find(TYPE).isEmpty()) {
            value.allowing(SharedShapes.join(
                    List.of(TYPE),
                    around.extensions().all(kind).stream()
                            .flatMap(each -> keys(each.parameters()).stream())
                            .toList()));
        }
        String type = value.get(TYPE).text();
        return new Choice(
                type,
                settings(
                                value,
                                around.extensions().find(kind, type).map(Extension::parameters),
                                kind == ChargeType.class
                                        ? CHARGE_KEYS
                                        : kind == Allocator.class ? ALLOCATOR_KEYS : List.of(TYPE),
                                around)
                        .without(TYPE));
    }

    /** Checks the keys where the parameters are known, and makes the paths among them absolute. */
    static Settings settings(
            JsonValue object, Optional<List<Parameter>> parameters, List<String> otherKeys, FileContext around) {
        parameters.ifPresent(known -> object.allowing(SharedShapes.join(keys(known), otherKeys)));
        return withPaths(SharedShapes.settings(object), parameters, key -> around.path(object.get(key))
                .toString());
    }

    static Object write(Choice choice, Class<? extends Extension> kind, FileContext around) {
        Settings settings = relative(
                choice.settings(), around.extensions().find(kind, choice.type()).map(Extension::parameters), around);
        return kind == Limit.class || kind == ChargeType.class
                ? SharedShapes.object(TYPE, choice.type(), settings)
                : SharedShapes.named(TYPE, choice.type(), settings);
    }

    static Settings relative(Settings settings, Optional<List<Parameter>> parameters, FileContext around) {
        return withPaths(settings, parameters, key -> around.text(Path.of(settings.text(key))));
    }

    static List<String> keys(List<Parameter> parameters) {
        return parameters.stream().map(Parameter::key).toList();
    }

    private static Settings withPaths(
            Settings settings, Optional<List<Parameter>> parameters, UnaryOperator<String> pathOfKey) {
        Settings changed = settings;
        for (Parameter parameter : parameters.orElse(List.of())) {
            if (parameter.kind() == Parameter.Kind.FILE
                    && settings.values().get(parameter.key()) instanceof String path
                    && !path.isBlank()) {
                changed = changed.with(parameter.key(), pathOfKey.apply(parameter.key()));
            }
        }
        return changed;
    }
}
