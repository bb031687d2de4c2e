package org.ratesmith.workbench.internal.forms;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.ratesmith.model.Choice;
import org.ratesmith.model.CustomerClass;
import org.ratesmith.model.Settings;
import org.ratesmith.model.Study;
import org.ratesmith.model.Unit;
import org.ratesmith.model.plugin.DemandModel;
import org.ratesmith.model.plugin.Extension;
import org.ratesmith.model.plugin.Extensions;
import org.ratesmith.model.plugin.Parameter;
import org.ratesmith.workbench.StudySession;

/** The controls for a {@link Choice}: which contribution it is, and its settings. */
public final class ChoiceFields {
    private ChoiceFields() {}

    /**
     * A list of the installed contributions of a kind, which keeps the chosen one even when its plugin is missing.
     *
     * @param nothing the text for choosing none, when that is allowed
     */
    public static void picker(
            Composite row,
            StudySession session,
            Class<? extends Extension> kind,
            Optional<String> chosen,
            Optional<String> nothing,
            Consumer<Optional<String>> choose) {
        Map<Optional<String>, String> labels = new LinkedHashMap<>();
        nothing.ifPresent(text -> labels.put(Optional.empty(), text));
        Extensions extensions = session.engine().extensions();
        extensions.all(kind).forEach(each -> labels.put(Optional.of(each.id()), each.label()));
        chosen.ifPresent(id -> labels.putIfAbsent(chosen, id + " (not installed)"));
        List<Optional<String>> ids = List.copyOf(labels.keySet());
        Combo combo = Forms.combo(row);
        labels.values().forEach(combo::add);
        combo.select(ids.indexOf(chosen));
        combo.addListener(SWT.Selection, event -> {
            int index = combo.getSelectionIndex();
            if (index >= 0 && !ids.get(index).equals(chosen)) {
                choose.accept(ids.get(index));
            }
        });
    }

    /** What the contribution does, and the form of its settings. */
    public static void settings(
            LiveColumn column,
            Class<? extends Extension> kind,
            Supplier<Choice> read,
            BiFunction<Study, Choice, Study> write) {
        String type = read.get().type();
        Optional<? extends Extension> found =
                column.session().engine().extensions().find(kind, type);
        if (found.isEmpty()) {
            missing(column, type, () -> read.get().settings());
            return;
        }
        Extension extension = found.get();
        Forms.note(column.body(), extension.description());
        List<Parameter> fields = extension.parameters(read.get().settings());
        column.keepWhile(() -> fields.equals(extension.parameters(read.get().settings())));
        column.form(
                fields,
                () -> read.get().settings(),
                "Change " + extension.label(),
                (study, settings) -> write.apply(study, new Choice(type, settings)));
    }

    /** Names the classes whose own model or settings take the place of the selected scenario's. */
    public static void demandOverrides(LiveColumn column) {
        Label note = Forms.errorLine(column.body());
        column.follow(() -> {
            String model = column.session()
                    .scenario()
                    .map(scenario -> scenario.demand().type())
                    .orElse("");
            List<Parameter> own = column.session()
                    .engine()
                    .extensions()
                    .find(DemandModel.class, model)
                    .map(DemandModel::classParameters)
                    .orElse(List.of());
            String classes = column.session().study().classes().stream()
                    .flatMap(each -> overrides(each, model, own).stream())
                    .collect(Collectors.joining("; "));
            Forms.say(note, classes.isEmpty() ? "" : "A class's own settings come first. " + classes + ".");
        });
    }

    private static Optional<String> overrides(CustomerClass customerClass, String model, List<Parameter> parameters) {
        Settings settings = customerClass.settingsFor(model);
        Optional<String> what = customerClass.demand().isPresent()
                ? Optional.of("its own model")
                : parameters.stream()
                        .filter(each -> settings.has(each.key()))
                        .findFirst()
                        .map(each -> each.label().toLowerCase(Locale.ROOT) + " "
                                + TextInput.plain(settings.get(each.key()).orElseThrow(), each.unit()));
        return what.map(text -> customerClass.name() + ": " + text);
    }

    /** Shows the settings of a contribution that is not installed, which nothing here changes. */
    public static void missing(LiveColumn column, String type, Supplier<Settings> read) {
        Label note = Forms.errorLine(column.body());
        column.follow(() -> {
            String plugin = column.session().study().plugins().get(type);
            String kept = read.get().values().entrySet().stream()
                    .map(entry -> "\n" + entry.getKey() + ": " + TextInput.plain(entry.getValue(), Unit.NUMBER))
                    .collect(Collectors.joining());
            Forms.say(
                    note,
                    (plugin == null
                                    ? "No installed plugin provides \"" + type + "\"."
                                    : "This needs the plugin " + plugin + ", which is not installed.")
                            + (kept.isEmpty() ? "" : " Its settings are kept:" + kept));
        });
    }
}
