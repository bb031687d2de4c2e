package org.ratesmith.workbench.internal.forms;

import java.time.Month;
import java.time.format.TextStyle;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.ratesmith.analysis.edit.StudyNames;
import org.ratesmith.model.InputException;
import org.ratesmith.model.Settings;
import org.ratesmith.model.Study;
import org.ratesmith.model.plugin.Knob;
import org.ratesmith.model.plugin.Objective;
import org.ratesmith.model.plugin.Parameter;
import org.ratesmith.model.plugin.Parameters;
import org.ratesmith.visualization.grid.Widgets;
import org.ratesmith.workbench.StudySession;

/** One setting in a form: its label, its input, and under them what is wrong with it. */
final class Field implements Input.Events {
    static final int LABEL_WIDTH = 118;
    private static final int NUMBER_WIDTH = 120;
    private static final int NAME_WIDTH = 170;

    /** Inputs that hold long names of their own stand under their labels. */
    private static final Set<Parameter.Kind> WHOLE_ROW =
            EnumSet.of(Parameter.Kind.NUMBER_BY_CLASS, Parameter.Kind.NUMBER_BY_PERIOD, Parameter.Kind.KNOB);

    private final ParameterForm form;
    private final Parameter parameter;
    private final StudySession session;
    private final Composite box;
    private final Label label;
    private final Input input;
    private final Label errorLine;
    private String error = "";

    Field(ParameterForm form, Parameter parameter, StudySession session) {
        this.form = form;
        this.parameter = parameter;
        this.session = session;
        box = Forms.row(form, 2);
        label = Forms.text(box, parameter.label());
        input = createInput();
        errorLine = Forms.errorLine(box);
        ((GridData) errorLine.getLayoutData()).horizontalSpan = 2;
        explain(label);
        explain(input.control());
        setWide(false);
    }

    private Input createInput() {
        Study study = form.study();
        return switch (parameter.kind()) {
            case NUMBER, INTEGER, NUMBERS, TEXT, FILE -> new TextInput(box, parameter, study.currency(), this);
            case FLAG -> new FlagInput(box, parameter, this);
            case CLASSES -> new NamesInput(box, parameter, StudyNames.ofClasses(study), this);
            case PERIODS -> new NamesInput(box, parameter, study.schedule().names(), this);
            case NUMBER_BY_PERIOD ->
                new ByNameInput(box, parameter, study.schedule().names(), study, this);
            case NUMBER_BY_CLASS -> new ByNameInput(box, parameter, StudyNames.ofClasses(study), study, this);
            case MONTHS ->
                new NamesInput(
                        box,
                        parameter,
                        Stream.of(Month.values())
                                .map(month -> month.getDisplayName(TextStyle.FULL, Locale.ENGLISH))
                                .toList(),
                        this);
            case ACCOUNTS -> new NamesInput(box, parameter, study.costs().references(), this);
            case CHOICE -> list(parameter.choices(), choice -> choice, Field::capitalized);
            case CLASS -> list(StudyNames.ofClasses(study), name -> name, name -> name);
            case PERIOD -> list(study.schedule().names(), name -> name, name -> name);
            case OBJECTIVE -> list(session.engine().extensions().all(Objective.class), Objective::id, Objective::label);
            case KNOB -> list(knobs(), Knob::path, Knob::label);
        };
    }

    private List<Knob> knobs() {
        try {
            return session.scenario()
                    .map(scenario -> session.engine().knobs(session.study(), scenario))
                    .orElse(List.of());
        } catch (InputException brokenScenario) {
            // The Problems view names the fault.
            return List.of();
        }
    }

    private <T> Input list(List<T> options, Function<T, String> value, Function<T, String> text) {
        Map<String, String> labels = new LinkedHashMap<>();
        options.forEach(option -> labels.put(value.apply(option), text.apply(option)));
        return new ListInput(box, parameter, labels, this);
    }

    private static String capitalized(String word) {
        boolean plain = word.matches("\\p{Ll}[\\p{Ll} -]{2,}");
        return plain
                ? word.substring(0, 1).toUpperCase(Locale.ROOT)
                        + word.substring(1).replace('-', ' ')
                : word;
    }

    private void explain(Control control) {
        control.setToolTipText(Widgets.literal(parameter.help()));
        control.setData(ParameterForm.PARAMETER_KEY, parameter.key());
        control.addListener(SWT.FocusIn, event -> HelpLine.tell(control, parameter));
        control.addListener(SWT.MouseEnter, event -> HelpLine.tell(control, parameter));
        control.getAccessible()
                .addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = parameter.label()));
        if (control instanceof Composite composite) {
            Arrays.stream(composite.getChildren()).forEach(this::explain);
        }
    }

    void setWide(boolean wide) {
        boolean small = parameter.kind() == Parameter.Kind.NUMBER || parameter.kind() == Parameter.Kind.INTEGER;
        int wideWidth = parameter.kind() == Parameter.Kind.FLAG ? SWT.DEFAULT : small ? NUMBER_WIDTH : NAME_WIDTH;
        int span = !wide && WHOLE_ROW.contains(parameter.kind()) ? 2 : 1;
        box.setLayoutData(
                wide ? null : GridDataFactory.fillDefaults().grab(true, false).create());
        GridDataFactory.swtDefaults()
                .hint(wide ? SWT.DEFAULT : LABEL_WIDTH, SWT.DEFAULT)
                .span(span, 1)
                .applyTo(label);
        GridDataFactory.swtDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(wide ? wideWidth : NUMBER_WIDTH, SWT.DEFAULT)
                .span(span, 1)
                .applyTo(input.control());
    }

    Parameter parameter() {
        return parameter;
    }

    Optional<String> problem() {
        return error.isEmpty() ? Optional.empty() : Optional.of(parameter.label() + ": " + error);
    }

    void show(Settings settings) {
        input.show(settings.get(parameter.key()));
        checked(() -> check(settings));
    }

    private void check(Settings settings) {
        ParameterForm.requireAll(List.of(parameter), settings);
        Parameters.check(parameter, settings, form.study());
    }

    @Override
    public void typed() {
        // While it is typed, a number passes through wrong values: only an error that is showing is kept up to date.
        if (!error.isEmpty()) {
            checked(input::read);
        }
    }

    @Override
    public void entered() {
        checked(() -> {
            Settings settings = form.enter(parameter.key(), input.read());
            if (!box.isDisposed()) {
                input.show(settings.get(parameter.key()));
                check(settings);
            }
        });
        form.fieldChecked();
    }

    private void checked(Runnable step) {
        try {
            step.run();
            error = "";
        } catch (InputException refusal) {
            error = String.valueOf(refusal.getMessage());
        }
        if (!box.isDisposed()) {
            Forms.say(errorLine, error);
        }
    }
}
