package org.ratesmith.workbench.internal.forms;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.ratesmith.analysis.edit.StudyNames;
import org.ratesmith.model.InputException;
import org.ratesmith.model.Settings;
import org.ratesmith.model.Study;
import org.ratesmith.model.plugin.Parameter;
import org.ratesmith.model.plugin.Parameter.Kind;
import org.ratesmith.workbench.StudySession;
import org.ratesmith.workbench.StudySession.Change;

/**
 * A scrolling column of forms that edit the study and follow it. Its controls are made again only when its shape
 * changes, so that an edit keeps the cursor and the scroll position.
 */
public final class LiveColumn {
    private static final Set<Kind> NAMING = EnumSet.of(
            Kind.CLASS, Kind.CLASSES, Kind.PERIOD, Kind.PERIODS, Kind.NUMBER_BY_PERIOD, Kind.NUMBER_BY_CLASS);

    private final StudySession session;
    private final Composite column;
    private final Supplier<Study> seen;
    private final Supplier<Object> shape;
    private final Consumer<LiveColumn> fill;
    private final List<Runnable> refreshers = new ArrayList<>();
    private final List<Runnable> formRefreshers = new ArrayList<>();
    private final List<BooleanSupplier> conditions = new ArrayList<>();
    private List<Object> builtFor = List.of();
    private boolean listsNames;
    private boolean showEnd;

    /** The shape is any value that differs whenever {@code fill} would make other controls. */
    public LiveColumn(Composite parent, StudySession session, Supplier<Object> shape, Consumer<LiveColumn> fill) {
        this(parent, session, session::study, shape, fill);
    }

    /** Takes the study whose periods the forms offer. */
    public LiveColumn(
            Composite parent,
            StudySession session,
            Supplier<Study> seen,
            Supplier<Object> shape,
            Consumer<LiveColumn> fill) {
        this.session = session;
        this.seen = seen;
        this.shape = shape;
        this.fill = fill;
        column = Forms.scrolledColumn(parent);
        session.listen(column, changes -> {
            if (changes.contains(Change.EXTENSIONS)) {
                builtFor = List.of();
            }
            if (builtFor.equals(shapeNow()) && conditions.stream().allMatch(BooleanSupplier::getAsBoolean)) {
                // A solve that ends must not wipe a refused value that the user is about to mend.
                if (!Set.of(Change.RESULTS, Change.SLOT, Change.SAVED).containsAll(changes)) {
                    formRefreshers.forEach(Runnable::run);
                }
                refreshers.forEach(Runnable::run);
            } else {
                // The control that made the edit may still be handling its event.
                builtFor = List.of();
                column.setEnabled(false);
                column.getDisplay().asyncExec(this::build);
            }
        });
        build();
    }

    private List<Object> shapeNow() {
        Study study = seen.get();
        return List.of(
                shape.get(),
                study.currency(),
                listsNames
                        ? List.of(StudyNames.ofClasses(study), study.schedule().names())
                        : List.of());
    }

    private void build() {
        if (!column.isDisposed() && builtFor.isEmpty()) {
            ScrolledComposite scroller = (ScrolledComposite) column.getParent();
            int top = scroller.getOrigin().y;
            refreshers.clear();
            formRefreshers.clear();
            conditions.clear();
            listsNames = false;
            Forms.clear(column);
            fill.accept(this);
            builtFor = shapeNow();
            column.setEnabled(true);
            Forms.reflow(column);
            scroller.setOrigin(0, showEnd ? scroller.getMinHeight() : top);
            showEnd = false;
        }
    }

    public Composite body() {
        return column;
    }

    public StudySession session() {
        return session;
    }

    /** Runs now, and after each change that keeps the shape. */
    public void follow(Runnable refresher) {
        refreshers.add(refresher);
        refresher.run();
    }

    /** Makes the controls again once this no longer holds. It is asked only while the shape is the same. */
    void keepWhile(BooleanSupplier condition) {
        conditions.add(condition);
    }

    /** Adds a form. What it writes may throw an {@link InputException}, which is shown by the field. */
    public void form(
            List<Parameter> parameters,
            Supplier<Settings> read,
            String editLabel,
            BiFunction<Study, Settings, Study> write) {
        if (!parameters.isEmpty()) {
            listsNames |= parameters.stream().map(Parameter::kind).anyMatch(NAMING::contains);
            ParameterForm form = new ParameterForm(column, session, seen, parameters, read.get(), settings -> {
                if (!builtFor.isEmpty()) {
                    Forms.edit(session, editLabel, study -> write.apply(study, settings));
                }
            });
            formRefreshers.add(() -> form.show(read.get()));
        }
    }

    /** Starts a section whose heading leaves the rest of the row to a list. */
    public Composite pickerRow(String title) {
        Composite row = section(title);
        GridDataFactory.swtDefaults().applyTo(row.getChildren()[0]);
        ((GridLayout) row.getLayout()).horizontalSpacing = 12;
        return row;
    }

    /** Scrolls to the end once the controls have been made again, to show what is being added there. */
    public void showEndNext() {
        showEnd = true;
    }

    /** Starts a section, and gives the row of its heading, which has room for one more control. */
    public Composite section(String title) {
        Composite row = Forms.row(column, 2);
        ((GridData) row.getLayoutData()).verticalIndent = 8;
        Forms.heading(row, title);
        return row;
    }
}
