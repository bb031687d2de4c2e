package org.ratesmith.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.locks.LockSupport;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;
import org.ratesmith.model.Choice;
import org.ratesmith.model.CustomerClass;
import org.ratesmith.model.Scenario;
import org.ratesmith.model.Study;
import org.ratesmith.model.result.ScenarioResult;
import org.ratesmith.visualization.grid.NumberGrid;
import org.ratesmith.visualization.grid.Widgets;
import org.ratesmith.workbench.StudySession;
import org.ratesmith.workbench.WorkbenchView;
import org.ratesmith.workbench.internal.forms.OpenView;
import org.ratesmith.workbench.internal.window.MainWindow;

@ExtendWith(RunningWorkbench.class)
class EditorsTest {
    @Test
    void aWrongNumberIsRefusedBesideItsField() {
        Study village = Bench.village("utility");
        Bench.open(village);
        Composite editor = Bench.show("scenario");
        User.enter(Find.field(editor, Text.class, "step"), "abc");
        Find.label(editor, "\"abc\" is not a number");
        User.enter(Find.field(editor, Text.class, "step"), "0");
        Find.label(editor, "above zero");
        assertEquals(village, Bench.study());

        User.enter(Find.field(editor, Text.class, "ratio"), "90");
        Ui.waitUntil(
                "the share is taken",
                () -> Bench.study()
                                .scenarios()
                                .getFirst()
                                .limits()
                                .getFirst()
                                .settings()
                                .number("ratio")
                        == 0.9);
        User.shortcut("F5");
        Ui.waitUntil("it is solved again", () -> !Bench.session().isStale("utility"));
    }

    @Test
    void aConflictsRemedyMakesTheScenarioFeasible() {
        Bench.open(Bench.village("impossible"));
        Find.row(Bench.show("problems"), "No tariff");
        User.click(Find.link(Bench.show("scenario"), "and solve"));
        Ui.waitUntil("there is a tariff", () -> Bench.session()
                .result("impossible")
                .flatMap(ScenarioResult::proposed)
                .isPresent());
        assertEquals(Optional.of("Relax Limit"), Ui.call(() -> Bench.session().undoLabel()));
    }

    @Test
    void aLimitIsAddedAndNarrowedFromMenus() {
        Bench.open(Bench.village("periods"));
        Composite editor = Bench.show("scenario");
        Button add = Find.button(editor, "Add Limit");
        User.click(add);
        User.pick(add, "Price order");
        Link periods = Find.field(editor, Link.class, "periods");
        Ui.waitUntil("the new limit is in sight", () -> editor.getClientArea()
                .contains(editor.toControl(periods.toDisplay(0, 0))));
        for (String period : List.of("Off-peak", "On-peak")) {
            User.click(periods);
            User.pick(periods, period);
        }
        Choice expected = Choice.of("price-order", "periods", List.of("Off-peak", "On-peak"));
        Ui.waitUntil(
                "the periods are in that order",
                () -> Bench.study().scenario("periods").limits().getLast().equals(expected));
    }

    @Test
    void aMissingPluginsSettingsOutliveOtherEdits() {
        Study village = Bench.village("utility");
        Choice foreign = Choice.of("carbon", "tonnes", 12);
        Bench.open(village.withScenario(village.scenario("utility").withLimits(List.of(foreign))).toBuilder()
                .plugins(Map.of("carbon", "org.example.carbon"))
                .build());
        Composite editor = Bench.show("scenario");
        Find.label(editor, "org.example.carbon, which is not installed. Its settings are kept:\ntonnes: 12");
        User.enter(Find.field(editor, Text.class, "name"), "Renamed");
        Ui.waitUntil(
                "it is renamed", () -> Bench.study().findScenario("Renamed").isPresent());
        assertEquals(List.of(foreign), Bench.study().scenario("Renamed").limits());
    }

    @Test
    void aProblemNamesALimitAndItsSettingAsTheFormDoes() {
        Study village = Bench.village("utility");
        Scenario scenario = village.scenarios().getFirst().withLimits(List.of(Choice.of("peak", "max", -0.5)));
        Bench.open(village.toBuilder().scenarios(List.of(scenario)).build());

        assertNotNull(Find.row(
                Bench.show("problems"),
                "The limit \"System peak\": \"Highest load\" is -50%, but must be at least 0%."));
    }

    @Test
    void aProblemLeadsToItsClassWhichTakesAPastedTable() throws IOException {
        Study village = Bench.village("utility");
        CustomerClass mill = village.classes().get(2);
        Bench.open(village.withClass(
                2, mill.toBuilder().responseTable(Optional.empty()).build()));
        Bench.show("results");
        User.doubleClick(Find.row(Bench.show("problems"), "no data"));
        Composite classes = Find.view("classes");
        assertEquals(OptionalInt.of(2), Ui.call(() -> Bench.session().classIndex()));

        String cells = Files.readString(Bench.example("village/mill.csv"))
                .replace(',', '\t')
                .replace('.', ',');
        Ui.run(() -> Widgets.copy(classes, cells));
        User.click(Find.tool(classes, "Paste a whole table"));
        Ui.waitUntil("the table is back", () -> Bench.study().equals(village));

        User.click(Find.control(classes, NumberGrid.class), new Point(90, 35));
        User.type("7");
        User.press("Return");
        Ui.waitUntil("a cell of the first hour is typed over", () -> Bench.study()
                .classes()
                .get(2)
                .responseTable()
                .orElseThrow()
                .rows()
                .getFirst()
                .toList()
                .contains(7.0));
    }

    @Test
    void cancelStopsWorkWhichMayStillAnswer() {
        List<String> heard = new ArrayList<>();
        Ui.run(() -> Bench.session()
                .run(
                        "Searching",
                        MainWindow.current().shell(),
                        progress -> {
                            while (!progress.cancelled()) {
                                LockSupport.parkNanos(1_000_000);
                            }
                            return "best so far";
                        },
                        heard::add,
                        heard::add));
        User.click(Find.tool(Find.window(), "Cancel"));
        Bench.settle();
        assertEquals(List.of("best so far"), heard);
    }

    @Test
    void aContributedViewComesAndGoesWithItsService() {
        WorkbenchView view = new OpenView("info", "Extra", WorkbenchView.Place.BOTTOM, 1000, "views.md") {
            @Override
            public void create(Composite parent, StudySession session) {
                new Label(parent, SWT.NONE).setText("From a plugin");
            }
        };
        ServiceRegistration<WorkbenchView> service = FrameworkUtil.getBundle(MainWindow.class)
                .getBundleContext()
                .registerService(WorkbenchView.class, view, null);
        Label label = Find.label(Bench.show("info"), "From a plugin");
        service.unregister();
        Ui.waitUntil("the view has closed", label::isDisposed);
    }
}
