package org.ratesmith.workbench.internal.forms;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.ratesmith.model.Settings;
import org.ratesmith.model.Unit;
import org.ratesmith.model.plugin.Parameter;

/** A number, a list of numbers, some text or a file's path. */
final class TextInput implements Input {
    /** Room for the usual units, so that the fields above each other end together. */
    private static final int UNIT_WIDTH = 40;

    private final Parameter parameter;
    private final Composite box;
    private final Text text;
    private String shown = "";
    private boolean showing;

    TextInput(Composite parent, Parameter parameter, String currency, Events events) {
        this.parameter = parameter;
        box = Forms.row(parent, 2);
        text = new Text(box, SWT.BORDER);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(40, SWT.DEFAULT)
                .applyTo(text);
        parameter.defaultValue().ifPresent(value -> text.setMessage(format(value)));
        Runnable commit = () -> {
            if (!text.getText().equals(shown)) {
                shown = text.getText();
                events.entered();
            }
        };
        Forms.onCommit(text, commit);
        text.addListener(SWT.DefaultSelection, event -> commit.run());

        text.addListener(SWT.Traverse, event -> {
            // In a dialog, Enter would press the default button before the value is taken in.
            if (event.detail == SWT.TRAVERSE_RETURN && !text.getText().equals(shown)) {
                event.doit = false;
                commit.run();
            }
        });
        text.addListener(SWT.Modify, event -> {
            if (!showing) {
                events.typed();
            }
        });
        String symbol = parameter.unit().symbol(currency);
        if (parameter.kind() == Parameter.Kind.FILE) {
            Forms.tool(Forms.toolBar(box), "Choose a file", "open", () -> browse(commit));
        } else if (parameter.kind() == Parameter.Kind.TEXT) {
            ((GridLayout) box.getLayout()).numColumns = 1;
        } else {
            Label unit = Forms.note(box, symbol);
            GridDataFactory.swtDefaults()
                    .hint(Math.max(UNIT_WIDTH, unit.computeSize(SWT.DEFAULT, SWT.DEFAULT).x), SWT.DEFAULT)
                    .applyTo(unit);
        }
    }

    private void browse(Runnable commit) {
        FileDialog dialog = new FileDialog(text.getShell(), SWT.OPEN);
        dialog.setText(parameter.label());
        String chosen = dialog.open();
        if (chosen != null) {
            text.setText(chosen);
            commit.run();
        }
    }

    @Override
    public Control control() {
        return box;
    }

    @Override
    public Optional<Object> read() {
        String typed = text.getText().strip();
        if (typed.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(
                switch (parameter.kind()) {
                    case NUMBER, INTEGER -> NumberText.parse(typed, parameter);
                    case NUMBERS ->
                        Arrays.stream(typed.split(typed.contains(".") ? "[,;\\s]+" : ",?[;\\s]+|,$"))
                                .map(each -> NumberText.parse(each, parameter))
                                .toList();
                    default -> typed;
                });
    }

    @Override
    public void show(Optional<Object> value) {
        shown = value.map(this::format).orElse("");
        if (!text.getText().equals(shown)) {
            showing = true;
            text.setText(shown);
            showing = false;
        }
    }

    private String format(Object value) {
        return plain(value, parameter.unit());
    }

    /** A setting as one would type it. */
    static String plain(@Nullable Object value, Unit unit) {
        return switch (Objects.requireNonNull(value)) {
            case Double number -> NumberText.format(number, unit);
            case List<?> items -> items.stream().map(item -> plain(item, unit)).collect(Collectors.joining(", "));
            case Settings nested ->
                nested.values().entrySet().stream()
                        .map(entry -> entry.getKey() + " " + plain(entry.getValue(), unit))
                        .collect(Collectors.joining(", "));
            case Object other -> other.toString();
        };
    }
}
