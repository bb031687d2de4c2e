package org.ratesmith.workbench.internal.app;

import java.util.Optional;
import org.eclipse.e4.ui.model.application.MApplication;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.ratesmith.model.InputException;
import org.ratesmith.workbench.WorkbenchView;
import org.ratesmith.workbench.internal.documents.FirstStudy;
import org.ratesmith.workbench.internal.session.FaultText;
import org.ratesmith.workbench.internal.window.MainWindow;

/** Starts and ends the workbench. */
final class Lifecycle extends WorkbenchAdvisor {
    private final EclipseWindow mainWindow;
    private final Optional<FirstStudy> study;

    Lifecycle(EclipseWindow mainWindow, Optional<FirstStudy> study) {
        this.mainWindow = mainWindow;
        this.study = study;
    }

    @Override
    public void initialize(IWorkbenchConfigurer configurer) {
        configurer.setSaveAndRestore(true);
        Docks.forgetIcons(configurer.getWorkbench().getService(MApplication.class));
    }

    @Override
    public String getInitialWindowPerspectiveId() {
        return PerspectiveLayout.id(
                study.isPresent() ? WorkbenchView.Perspective.DESIGN : WorkbenchView.Perspective.DATA);
    }

    @Override
    public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(IWorkbenchWindowConfigurer configurer) {
        return new WindowAdvisor(configurer, mainWindow, study);
    }

    @Override
    public boolean preShutdown() {
        return mainWindow.documents().mayLeave();
    }

    @Override
    public void postShutdown() {
        mainWindow.close();
    }

    @Override
    public void eventLoopException(Throwable fault) {
        // A dialog for each fault of a painter would never end.
        if (fault instanceof InputException) {
            mainWindow.showError(MainWindow.PRODUCT, FaultText.describe(fault));
        } else {
            mainWindow.showStatus(FaultText.describe(fault));
        }
    }
}
