package org.ratesmith.workbench.internal.forms;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.ratesmith.model.Settings;
import org.ratesmith.model.Study;
import org.ratesmith.model.plugin.Parameter;

/** A number for some of the periods or classes. */
final class ByNameInput implements Input {
    private final Composite box;
    private final Map<String, Input> inputs = new LinkedHashMap<>();

    ByNameInput(Composite parent, Parameter parameter, List<String> names, Study study, Events events) {
        box = Forms.row(parent, 2);
        Parameter number = Parameter.number(parameter.key(), parameter.label(), parameter.unit(), parameter.help())
                .between(parameter.min(), parameter.max());
        for (String name : names) {
            GridDataFactory.swtDefaults().hint(Field.LABEL_WIDTH, SWT.DEFAULT).applyTo(Forms.note(box, name));
            TextInput input = new TextInput(box, number, study.currency(), events);

            inputs.put(name, input);
        }
    }

    @Override
    public Control control() {
        return box;
    }

    @Override
    public Optional<Object> read() {
        Map<String, Object> numbers = new LinkedHashMap<>();
        inputs.forEach((name, input) -> input.read().ifPresent(number -> numbers.put(name, number)));
        return numbers.isEmpty() ? Optional.empty() : Optional.of(new Settings(numbers));
    }

    @Override
    public void show(Optional<Object> value) {
        Settings numbers = value.orElse(Settings.NONE) instanceof Settings given ? given : Settings.NONE;
        inputs.forEach((name, input) -> input.show(numbers.get(name)));
    }
}
