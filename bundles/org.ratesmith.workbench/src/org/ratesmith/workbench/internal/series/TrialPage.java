package org.ratesmith.workbench.internal.series;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.widgets.Composite;
import org.ratesmith.model.InputException;
import org.ratesmith.model.Settings;
import org.ratesmith.model.plugin.Extensions;
import org.ratesmith.model.series.Measure;
import org.ratesmith.workbench.StudySession;
import org.ratesmith.workbench.internal.forms.FileDrop;
import org.ratesmith.workbench.internal.forms.Forms;
import org.ratesmith.workbench.internal.forms.WizardLayout;

/** Takes the file of readings from which price response is estimated. */
final class TrialPage extends WizardPage {
    private final StudySession session;
    private final List<Path> dropped;
    private Optional<Pick> pick = Optional.empty();
    private Runnable refresh = () -> {};

    TrialPage(StudySession session, List<Path> dropped) {
        super("trial", "Choose the readings", null);
        this.session = session;
        this.dropped = dropped;
        setDescription(
                "Use readings taken while prices changed from day to day, as in a trial or on a dynamic tariff.");
    }

    Optional<Pick> pick() {
        return pick;
    }

    @Override
    public void createControl(Composite parent) {
        Composite page = WizardLayout.page(parent);
        setControl(page);
        Composite side = WizardLayout.side(page);
        Forms.button(side, "Choose File…", "open", () -> take(Pick.browse(getShell(), "Choose Readings", false)));
        Consumer<Settings> correct = options -> pick.ifPresent(own -> read(own.with(options)));
        PickOptions options = new PickOptions(WizardLayout.scrolled(side), session, correct);
        PickPreview preview = new PickPreview(page, correct);
        refresh = () -> {
            options.show(pick);
            preview.show(pick);
            setPageComplete(pick.flatMap(Pick::series).isPresent());
        };
        FileDrop.accept(getShell(), files -> {
            getContainer().showPage(this);
            take(files);
        });
        take(dropped);
        refresh.run();
    }

    private void take(List<Path> files) {
        files.stream().findFirst().map(Pick::of).ifPresent(this::read);
    }

    private void read(Pick unread) {
        pick = Optional.of(unread);
        Extensions extensions = session.engine().extensions();
        Consumer<Pick> take = done -> {
            pick = pick.map(now -> now.equals(unread) ? done : now);
            refresh.run();
        };
        session.run(
                "Reading " + unread.fileName(),
                getControl(),
                progress -> unread.read(extensions, Set.of(Measure.ENERGY)),
                take,
                message -> take.accept(unread.failed(new InputException(message))));
        refresh.run();
    }
}
