package org.ratesmith.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchivesTest {
    private static final Pattern NATIVE = Pattern.compile("\\.(so|so\\.[\\d.]+|so_\\w+|dll|dylib|jnilib|a)$");

    @ParameterizedTest
    @CsvSource({
        "linux-x86_64.tar.gz, ratesmith, linux.(x86.64|amd64)",
        "macos-aarch64.tar.gz, ratesmith, (macosx?|darwin).(aarch64|arm64)",
        "windows-x86_64.zip, ratesmith.cmd, (win32|windows).(x86.64|amd64)"
    })
    void anArchiveIsWholeAndHasOnlyItsOwnNativeLibraries(String platform, String script, String own)
            throws IOException {
        Path parent = Product.temporaryFolder("archive");
        Launch unpack = platform.endsWith(".zip")
                ? Launch.of(Path.of(System.getProperty("java.home"), "bin", "jar"), "xf", Product.archive(platform))
                : Launch.of("tar", "-xzf", Product.archive(platform));
        unpack.in(parent).run().succeeds();
        Path folder = parent.resolve("ratesmith-" + Product.VERSION);
        for (String file : List.of(
                script,
                "LICENSE",
                "THIRD-PARTY-NOTICES.md",
                "licenses/MIT.txt",
                "examples/town/town.study.json",
                "docs/plugins.md")) {
            assertTrue(Files.isRegularFile(folder.resolve(file)), file);
        }

        List<String> natives = nativeLibraries(folder.resolve("plugins"));

        assertEquals(
                List.of(),
                natives.stream()
                        .filter(Pattern.compile(own).asPredicate().negate())
                        .toList());
        for (String library : List.of("jniortools", "duckdb", "swt", "jnidispatch")) {
            assertTrue(natives.stream().anyMatch(name -> name.contains(library)), library);
        }
        if (platform.startsWith("linux")) {
            Launch.of(folder.resolve(script), "--version")
                    .with("RATESMITH_HOME", parent.resolve("home"))
                    .run()
                    .succeeds();
        }
    }

    @Test
    void theArchiveWithJavaRunsThroughALinkWithNoJavaOnThePath() throws IOException {
        User user = new User();
        Path tools = Files.createDirectory(user.folder().resolve("bin"));
        for (String tool : List.of("cat", "dirname", "locale", "readlink", "sed", "uname")) {
            Files.createSymbolicLink(
                    tools.resolve(tool),
                    Path.of(Launch.of("sh", "-c", "command -v " + tool)
                            .run()
                            .out()
                            .strip()));
        }
        Path link = Files.createSymbolicLink(
                tools.resolve("ratesmith"), Product.folder().resolve("ratesmith"));
        Launch launch = Launch.of(link, "solve", user.study(User.scenario("plain", "")), "--json")
                .with("PATH", tools)
                .with("RATESMITH_HOME", user.home())
                .withJavaOptions("-XshowSettings:properties -XX:TieredStopAtLevel=1");
        launch.builder().environment().remove("JAVA_HOME");
        Ending ending = launch.run().succeeds();
        assertTrue(ending.objective("plain") > 0);
        assertTrue(ending.err().contains("java.home = " + Product.folder().resolve("runtime")), ending.err());
    }

    @ParameterizedTest
    @CsvSource({
        "solve, load, --json, true",
        "solve, meters, --json, false",
        "solve, load, --gap=0.01, true",
        "solve, load, --time-limit=9, false",
        "analyze, load, --json, false"
    })
    void onlyAShortSolveDoesWithoutTheOptimizingCompiler(String command, String key, String option, boolean without)
            throws IOException {
        Path study = Files.writeString(
                new User().folder().resolve("a study.json"), "{\"classes\": [{\"" + key + "\": []}]}");
        Ending ending = Launch.of(Product.folder().resolve("ratesmith"), command, study, option)
                .withJavaOptions("-XX:+PrintCommandLineFlags -version")
                .run()
                .succeeds();
        assertEquals(without, ending.out().contains("TieredStopAtLevel=1"), ending.out());
    }

    @Test
    void thePackageInstallsACommandAndAMenuEntryAndRemovesThem() throws IOException {
        assumeTrue(
                Launch.of("sh", "-c", "command -v dpkg && command -v fakeroot")
                                .run()
                                .status()
                        == 0,
                "No Debian tools");
        Path root = Product.temporaryFolder("root");
        dpkg(root, "--install", Product.archive("").resolveSibling("ratesmith_" + Product.VERSION + "_amd64.deb"));
        Path command = root.resolve("usr/bin/ratesmith");
        Path entry = root.resolve("usr/share/applications/ratesmith.desktop");
        Properties menu = new Properties();
        menu.load(new StringReader(Files.readString(Path.of(root + "" + Files.readSymbolicLink(entry)))));
        assertTrue(Files.isRegularFile(Path.of(root + menu.getProperty("Icon"))), menu::toString);
        for (Object program : List.of(Files.readSymbolicLink(command), menu.getProperty("Exec"))) {
            Launch launch = Launch.of(root + "" + program, "--version").with("RATESMITH_HOME", root.resolve("home"));
            assertTrue(launch.run().succeeds().out().contains(Product.VERSION));
        }
        dpkg(root, "--remove", "ratesmith");
        assertFalse(Files.isSymbolicLink(command)
                || Files.isSymbolicLink(entry)
                || Files.exists(root.resolve("opt/ratesmith")));
    }

    private static void dpkg(Path root, String action, Object subject) throws IOException {
        Files.createDirectories(root.resolve("var/lib/dpkg"));
        Launch.of(
                        "dpkg",
                        "--root=" + root,
                        "--log=" + root.resolve("log"),
                        "--force-depends,not-root,script-chrootless,bad-path,unsafe-io",
                        action,
                        subject)
                .run()
                .succeeds();
    }

    @Test
    void thePoiBundleCarriesOnlyTheJarsThatItUses() throws IOException {
        Path bundle = Product.folder().resolve("plugins/org.ratesmith.poi_" + Product.VERSION);
        try (InputStream manifest = Files.newInputStream(bundle.resolve("META-INF/MANIFEST.MF"));
                Stream<Path> jars = Files.list(bundle.resolve("lib"))) {
            String used = new Manifest(manifest).getMainAttributes().getValue("Bundle-ClassPath");
            assertEquals(
                    List.of(),
                    jars.map(jar -> "lib/" + jar.getFileName())
                            .filter(jar -> !used.contains(jar))
                            .toList());
        }
    }

    @Test
    void solvesFromAReadOnlyFolderUnderAGermanLocale() throws IOException {
        User user = new User();
        Path village = Product.folder().resolve("examples/village/village.study.json");
        Ending english = new User()
                .run("solve", village, "--scenario", "periods", "--json")
                .succeeds();

        Ending german = user.launch(
                        "solve", village, "--scenario", "periods", "--json", "--out", "Preise für Ämter.xlsx")
                .with("LC_ALL", "de_DE.UTF-8")
                // Java would fall back to English where that locale is not installed.
                .withJavaOptions("-Duser.language=de -Duser.country=DE")
                .unprivileged()
                .run()
                .succeeds();

        assertEquals(
                english.list("scenarios").getFirst().get("classes"),
                german.list("scenarios").getFirst().get("classes"));
        assertEquals(english.objective("periods"), german.objective("periods"));
        assertEquals("", english.messages());
        assertFalse(
                Pattern.compile("WARNING|ERROR|SLF4J|Log4j")
                        .matcher(german.err())
                        .find(),
                german.err());
        try (ZipFile workbook =
                new ZipFile(user.folder().resolve("Preise für Ämter.xlsx").toFile())) {
            assertTrue(workbook.stream().anyMatch(entry -> entry.getName().startsWith("xl/charts/")));
        }
    }

    @Test
    void withNoDisplayItPointsToSolve() {
        new User().run().isRefused("no display", "ratesmith solve");
    }

    @Test
    void withADisplayThatIsGoneItPointsToSolve() {
        Ending ending = new User().launch().with("DISPLAY", ":65000").run();
        ending.isRefused("display", "ratesmith solve");
    }

    private static List<String> nativeLibraries(Path plugins) throws IOException {
        List<String> names = new ArrayList<>();
        try (Stream<Path> files = Files.walk(plugins)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                String name = plugins.relativize(file).toString();
                names.add(name);
                if (name.endsWith(".jar")) {
                    try (ZipFile jar = new ZipFile(file.toFile())) {
                        jar.stream().map(ZipEntry::getName).forEach(entry -> names.add(name + "/" + entry));
                    }
                }
            }
        }
        return names.stream().filter(NATIVE.asPredicate()).toList();
    }
}
