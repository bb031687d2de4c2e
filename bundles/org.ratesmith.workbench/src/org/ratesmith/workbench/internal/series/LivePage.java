package org.ratesmith.workbench.internal.series;

import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.ratesmith.model.InputException;
import org.ratesmith.visualization.ReportPanel;
import org.ratesmith.workbench.StudySession;
import org.ratesmith.workbench.internal.forms.WizardLayout;
import org.ratesmith.workbench.internal.help.ManualWindow;

/** A page whose result is worked out in the background after each entry, and shown beside the form. */
abstract class LivePage<T> extends WizardPage {
    private static final int PAUSE_MILLISECONDS = 250;

    protected final StudySession session;
    private final Runnable start = this::start;
    private Optional<ReportPanel> panel = Optional.empty();
    private Optional<T> result = Optional.empty();
    private StudySession.Task task = () -> {};

    LivePage(StudySession session, String title, String description) {
        super(title, title, null);
        this.session = session;
        setDescription(description);
        setPageComplete(false);
    }

    /** The page of the manual that F1 opens. */
    abstract String helpPage();

    abstract void createForm(Composite column);

    /** Reads the form, and gives work that needs no widget. Throws an {@link InputException} while the form is not ready. */
    abstract StudySession.Work<T> work();

    abstract void show(T found, ReportPanel preview);

    Optional<T> result() {
        return result;
    }

    @Override
    public void createControl(Composite parent) {
        Composite page = WizardLayout.page(parent);
        setControl(page);
        ManualWindow.offer(page, helpPage());
        createForm(WizardLayout.scrolled(WizardLayout.side(page)));
        panel = Optional.of(WizardLayout.preview(page));
    }

    /** Drops the old result at once, so that Finish can never take one that the form no longer describes. */
    void changed() {
        task.cancel();
        result = Optional.empty();
        setPageComplete(false);
        Display.getCurrent().timerExec(PAUSE_MILLISECONDS, start);
    }

    private void start() {
        panel.filter(preview -> !preview.isDisposed()).ifPresent(preview -> {
            Consumer<String> refuse = message -> preview.showMessage(message, true);
            try {
                StudySession.Work<T> work = work();
                preview.showMessage("Working…", false);
                task = session.run(
                        getTitle(),
                        preview,
                        work,
                        found -> {
                            result = Optional.of(found);
                            setPageComplete(true);
                            show(found, preview);
                        },
                        refuse);
            } catch (InputException e) {
                refuse.accept(String.valueOf(e.getMessage()));
            }
        });
    }
}
