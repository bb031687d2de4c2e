package org.ratesmith.launcher;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.adaptor.EclipseStarter;
import org.ratesmith.model.UserFolder;

/**
 * A framework for one run, kept in a scratch folder. So the installation may be read-only, several runs never meet, and
 * no cache can go stale when a bundle or plugin is replaced.
 */
@SuppressWarnings("restriction") // EclipseStarter is how every Eclipse launcher starts the framework.
record Equinox(Installation installation, Path scratch, boolean workbench) {
    int run(String[] args) throws Exception {
        ExitGuard guard = new ExitGuard(logFolder());
        EclipseStarter.setInitialProperties(settings());
        // Equinox would take options such as -data for itself, so the arguments go past it.
        EclipseStarter.startup(new String[0], null);
        int status = 1;
        try {
            status = EclipseStarter.run(args) instanceof Integer given ? given : 0;
            return status;
        } finally {
            guard.finished(status);
            shutDown();
        }
    }

    private Map<String, String> settings() throws IOException {
        List<Path> bundles = workbench ? installation.all() : installation.engine();
        String application = workbench ? "org.ratesmith.workbench.application" : "org.ratesmith.cli.application";
        Map<String, String> settings = new HashMap<>();
        settings.put("eclipse.application", System.getProperty("eclipse.application", application));
        settings.put("eclipse.noRegistryCache", "true");
        settings.put("eclipse.stateSaveDelayInterval", "-1");
        settings.put("osgi.bundles", bundles.stream().map(Equinox::entry).collect(Collectors.joining(",")));
        settings.put("osgi.configuration.area", url(scratch.resolve("configuration")));
        settings.put("osgi.install.area", url(installation.folder()));
        settings.put("osgi.instance.area", workbench ? "@noDefault" : "@none");
        settings.put("osgi.logfile", logFolder().resolve("ratesmith.log").toString());
        settings.put("osgi.syspath", installation.folder().resolve("plugins").toString());
        settings.put("osgi.user.area", "@none");
        settings.put("ratesmith.installation", installation.folder().toString());
        if (workbench) {
            settings.put("eclipse.product", "org.ratesmith.workbench.product");
        } else {
            // A plugin that also has a view cannot resolve without these, so the plugin host may add them.
            settings.put(
                    "ratesmith.desktopBundles",
                    installation.all().stream()
                            .filter(bundle -> !bundles.contains(bundle))
                            .map(Path::toString)
                            .collect(Collectors.joining(File.pathSeparator)));
        }
        return settings;
    }

    /** Bundles with lazy activation start by themselves. These two are started last, when the rest is resolved. */
    private static String entry(Path bundle) {
        String name = bundle.getFileName().toString();
        boolean start = name.startsWith("org.apache.felix.scr_") || name.startsWith("org.eclipse.equinox.app_");
        return "reference:file:" + name + (start ? "@5:start" : "");
    }

    /** Equinox saves its state as it stops, and prints a stack trace when the disk is full. Nobody reads that state. */
    private static void shutDown() throws Exception {
        PrintStream err = System.err;
        System.setErr(new PrintStream(OutputStream.nullOutputStream()));
        try {
            EclipseStarter.shutdown();
        } finally {
            System.setErr(err);
        }
    }

    private Path logFolder() {
        try {
            Path folder = Files.createDirectories(UserFolder.path().resolve("logs"));
            return Files.isWritable(folder) ? folder : scratch;
        } catch (IOException e) {
            return scratch;
        }
    }

    /** Equinox reads these addresses without decoding them, so they must not be escaped. */
    private static String url(Path folder) {
        String path = folder.toAbsolutePath().toString().replace('\\', '/');
        return "file:" + (path.startsWith("/") ? "" : "/") + path + "/";
    }
}
