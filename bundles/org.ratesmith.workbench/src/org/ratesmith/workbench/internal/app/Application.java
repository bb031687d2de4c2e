package org.ratesmith.workbench.internal.app;

import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.osgi.service.datalocation.Location;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.ratesmith.model.UserFolder;
import org.ratesmith.model.plugin.Mentions;
import org.ratesmith.workbench.internal.documents.FirstStudy;
import org.ratesmith.workbench.internal.session.Jobs;
import org.ratesmith.workbench.internal.session.UserPreferences;
import org.ratesmith.workbench.internal.window.MainWindow;

/** Opens the workbench on the study named by the first argument, or else on the one used last, if any. */
public final class Application implements IApplication {
    @Override
    public Object start(IApplicationContext context) throws IOException {
        Optional<Path> study =
                context.getArguments().get(IApplicationContext.APPLICATION_ARGS) instanceof String[] arguments
                        ? Arrays.stream(arguments)
                                .findFirst()
                                .map(name -> Path.of(name).toAbsolutePath().normalize())
                        : Optional.empty();
        System.setProperty(Mentions.BY_LABEL, "true");
        placeWorkspace();
        Appearance.prepare();
        Display.setAppName(MainWindow.PRODUCT);
        Display display = PlatformUI.createDisplay();
        try {
            EclipseWindow mainWindow = new EclipseWindow(display);
            Optional<FirstStudy> first = study.or(UserPreferences::lastStudy)
                    .map(file ->
                            new FirstStudy(file, mainWindow.session().engine().extensions()));
            PlatformUI.createAndRunWorkbench(display, new Lifecycle(mainWindow, first));
            return EXIT_OK;
        } finally {
            display.dispose();
        }
    }

    /** The workspace holds the layout and the preferences. It is not locked, so that several windows can be open. */
    private static void placeWorkspace() throws IOException {
        Location workspace = Platform.getInstanceLocation();
        if (!workspace.isSet()) {
            // Equinox reads the address without decoding it, so it must not be escaped.
            @SuppressWarnings("deprecation")
            URL address = workspaceFolder().toFile().toURL();
            workspace.set(address, false);
        }
    }

    private static Path workspaceFolder() throws IOException {
        Path folder = UserFolder.path().resolve("workspace");
        boolean usable = (folder.toFile().mkdirs() || Files.isDirectory(folder)) && Files.isWritable(folder);
        return usable ? folder : Files.createTempDirectory("ratesmith-workspace");
    }

    @Override
    public void stop() {
        if (PlatformUI.isWorkbenchRunning()) {
            IWorkbench workbench = PlatformUI.getWorkbench();
            Jobs.later(workbench.getDisplay(), workbench::close);
        }
    }
}
