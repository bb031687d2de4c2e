package org.ratesmith.workbench.internal.app;

import java.util.Optional;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.ratesmith.io.file.AtomicFile;
import org.ratesmith.io.file.FileErrors;
import org.ratesmith.model.Scenario;
import org.ratesmith.model.UserFolder;
import org.ratesmith.workbench.Icons;
import org.ratesmith.workbench.internal.documents.FirstStudy;
import org.ratesmith.workbench.internal.forms.FileDrop;
import org.ratesmith.workbench.internal.importing.ImportFiles;
import org.ratesmith.workbench.internal.session.Examples;
import org.ratesmith.workbench.internal.session.Session;
import org.ratesmith.workbench.internal.window.MainWindow;

/** Sets up the one window, and keeps its title. */
final class WindowAdvisor extends WorkbenchWindowAdvisor {
    private static final Point LARGEST_AT_FIRST = new Point(1680, 1000);
    private static final Point SMALLEST = new Point(900, 560);

    private final EclipseWindow mainWindow;
    private final Optional<FirstStudy> study;

    WindowAdvisor(IWorkbenchWindowConfigurer configurer, EclipseWindow mainWindow, Optional<FirstStudy> study) {
        super(configurer);
        this.mainWindow = mainWindow;
        this.study = study;
    }

    @Override
    public ActionBarAdvisor createActionBarAdvisor(IActionBarConfigurer configurer) {
        return new ActionBars(configurer, mainWindow);
    }

    @Override
    public void preWindowOpen() {
        IWorkbenchWindowConfigurer window = getWindowConfigurer();
        Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
        window.setInitialSize(
                new Point(Math.min(screen.width, LARGEST_AT_FIRST.x), Math.min(screen.height, LARGEST_AT_FIRST.y)));
        window.setTitle(MainWindow.PRODUCT);
        window.setShowCoolBar(true);
        window.setShowStatusLine(true);
        window.setShowPerspectiveBar(false);

        Appearance.restore();
        study.ifPresent(mainWindow.documents()::beforeWindow);
    }

    @Override
    public void postWindowCreate() {
        Shell shell = getWindowConfigurer().getWindow().getShell();
        shell.setMinimumSize(SMALLEST);
        ImageDescriptor logo = ImageDescriptor.createFromURL(Icons.url("logo"));
        Window.setDefaultImage(JFaceResources.getResources().get(logo));
        shell.setImage(Window.getDefaultImage());
        mainWindow.attach(getWindowConfigurer());
        Appearance.followSystem(mainWindow);
        mainWindow.session().listen(shell, changes -> getWindowConfigurer().setTitle(title()));
        getWindowConfigurer().setTitle(title());
        FileDrop.accept(shell, files -> mainWindow.perform("Import", () -> ImportFiles.take(mainWindow, files)));
    }

    @Override
    public void postWindowOpen() {
        mainWindow.docks().relabel();
        mainWindow.documents().start(study);
        if (Boolean.getBoolean("ratesmith.exitWhenShown")) {
            closeWhenSolved();
        }
    }

    /** Lets the benchmark time a start, up to the first painting of a result, which a file's date marks. */
    private void closeWhenSolved() {
        Session session = mainWindow.session();
        Shell shell = mainWindow.shell();
        Runnable check = () -> {
            if (session.scenario()
                    .map(Scenario::name)
                    .filter(name -> session.result(name).isPresent()
                            || session.failure(name).isPresent())
                    .isPresent()) {
                Display display = shell.getDisplay();
                // A timer runs after the layout and the painting that are due.
                display.asyncExec(() -> display.timerExec(20, () -> {
                    AtomicFile.write(UserFolder.path().resolve("shown"), "");
                    PlatformUI.getWorkbench().close();
                }));
            }
        };
        session.listen(shell, changes -> check.run());
        check.run();
    }

    private String title() {
        Session session = mainWindow.session();
        String file = session.file()
                .map(path -> Examples.contains(path) ? " (example)" : " (" + FileErrors.name(path) + ")")
                .orElse("");
        return (session.isDirty() ? "*" : "") + session.study().name() + file + " – " + MainWindow.PRODUCT;
    }
}
