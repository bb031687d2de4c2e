package org.ratesmith.workbench.internal.scenarios;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.ratesmith.model.Choice;
import org.ratesmith.model.Scenario;
import org.ratesmith.model.Unit;
import org.ratesmith.model.plugin.Limit;
import org.ratesmith.model.plugin.Parameter;
import org.ratesmith.model.result.Conflict;
import org.ratesmith.visualization.Theme;
import org.ratesmith.visualization.grid.Widgets;
import org.ratesmith.workbench.StudySession;
import org.ratesmith.workbench.internal.forms.Forms;
import org.ratesmith.workbench.internal.window.MainWindow;

/** What stands between the selected scenario and a tariff: its errors, or a conflict of limits with its remedies. */
final class Obstacles {
    private static final int MOST_CHARACTERS = 300;

    private final StudySession session;
    private final Composite panel;
    private final Label errors;
    private final Link remedies;
    private List<Conflict.Remedy> offered = List.of();

    /** Under the form and not in it, so that it stays in sight and never moves the field that is being edited. */
    Obstacles(Composite parent, StudySession session) {
        this.session = session;
        Theme theme = Theme.of(parent);
        panel = Forms.row(parent, 1);
        GridLayoutFactory.fillDefaults().margins(12, 6).applyTo(panel);
        panel.setBackground(theme.tint(theme.warning(), 0.1));
        errors = Forms.errorLine(panel);
        remedies = new Link(panel, SWT.NONE);
        remedies.setLinkForeground(theme.accent());
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(remedies);
        remedies.addListener(SWT.Selection, event -> apply(offered.get(Integer.parseInt(event.text))));
        MainWindow.current().findings().listen(panel, this::refresh);
        session.listen(panel, changes -> refresh());
        refresh();
    }

    private void refresh() {
        Optional<String> name = session.scenario().map(Scenario::name);
        List<String> faults = MainWindow.current().findings().all().stream()
                .filter(finding -> finding.isError()
                        && name.isPresent()
                        && finding.problem().scenario().equals(name))
                .map(finding -> finding.problem()
                                .customerClass()
                                .map(each -> each + ": ")
                                .orElse("")
                        + finding.problem().message())
                .toList();
        Forms.say(
                errors,
                faults.isEmpty()
                        ? ""
                        : shortened(faults.getFirst())
                                + (faults.size() > 1 ? " Problems lists " + (faults.size() - 1) + " more." : ""));
        offered = name.filter(each -> !session.isStale(each))
                .flatMap(session::result)
                .map(result -> result.conflict().remedies())
                .orElse(List.of());
        remedies.setText(IntStream.range(0, offered.size())
                .mapToObj(i -> Forms.anchor(describe(offered.get(i)), i))
                .collect(Collectors.joining("\nor ")));
        Widgets.reveal(remedies, !offered.isEmpty());
        Widgets.reveal(panel, !faults.isEmpty() || !offered.isEmpty());
        remedies.requestLayout();
    }

    private static String shortened(String fault) {
        if (fault.length() <= MOST_CHARACTERS) {
            return fault;
        }
        int sentenceEnd = fault.lastIndexOf(". ", MOST_CHARACTERS);
        return (sentenceEnd > 0 ? fault.substring(0, sentenceEnd + 1) : fault.substring(0, MOST_CHARACTERS) + "…")
                + " The rest is in Problems.";
    }

    private String describe(Conflict.Remedy remedy) {
        Choice choice = session.scenario().orElseThrow().limits().get(remedy.limit());
        String type = choice.type();
        Optional<Limit> limit = session.engine().extensions().find(Limit.class, type);
        Optional<Parameter> parameter = limit.stream()
                .flatMap(each -> each.parameters(choice.settings()).stream())
                .filter(each -> each.key().equals(remedy.key()))
                .findFirst();
        return "Set \"" + parameter.map(Parameter::label).orElse(remedy.key()) + "\" of "
                + limit.map(Limit::label).orElse(type) + " to "
                + parameter
                        .map(Parameter::unit)
                        .orElse(Unit.NUMBER)
                        .format(remedy.reachable(), session.study().currency())
                + " and solve";
    }

    private void apply(Conflict.Remedy remedy) {
        Scenario scenario = session.scenario().orElseThrow();
        Choice relaxed = scenario.limits().get(remedy.limit()).with(remedy.key(), remedy.reachable());
        session.edit("Relax Limit", study -> study.withScenario(scenario.withLimit(remedy.limit(), relaxed)));
        session.solve(scenario.name());
    }
}
