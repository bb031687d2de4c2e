package org.ratesmith.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The product on a bad day: killed, short of disk or memory, or given a file that is out of all proportion. */
class FaultsTest {
    private static final String OLD = "last week's report";

    /** Running out of memory ends the process with another exit code than a refusal's. */
    private static final String MEMORY_CAP = "-Xmx200m -XX:+ExitOnOutOfMemoryError";

    private final User user = new User();
    private Path study;

    @BeforeEach
    void writeStudy() throws IOException {
        study = user.study(User.scenario("plain", ""));
    }

    @Test
    void aKillDuringAnExportLeavesTheOldFileWhole() throws IOException {
        Path report = Files.writeString(user.folder().resolve("report.slow"), OLD);
        killDuringExport("""
                out.write(new byte[100_000]);
                out.flush();
                System.err.println("under way");
                while (true) java.util.concurrent.locks.LockSupport.park();
                """);
        assertEquals(OLD, Files.readString(report));
    }

    @Test
    void aKillDuringASaveLeavesTheStudyWhole() throws IOException {
        killDuringExport("""
                Extensions none = new Extensions() { public <T extends Extension> List<T> all(Class<T> kind) { return List.of(); } };
                for (int saves = 0; ; saves++) {
                    org.ratesmith.io.StudyFile.write(input.study(), Path.of("homes.study.json"), none);
                    if (saves == 3) System.err.println("under way");
                }
                """);
        assertTrue(user.run("solve", study, "--json").succeeds().objective("plain") > 0);
    }

    private void killDuringExport(String statements) throws IOException {
        TestPlugin slow = new TestPlugin("slow")
                .header("Require-Bundle", "org.ratesmith.model,org.ratesmith.io")
                .extension("Exporter", "slow", """
                public String fileExtension() { return "slow"; }
                public List<String> write(Input input, OutputStream out) throws IOException { %s }
                """.formatted(statements));
        user.drop("slow", slow.jar());
        Process process = user.launch("solve", study, "--out", "report.slow").start();
        try {
            assertTrue(process.errorReader().lines().anyMatch("under way"::equals));
        } finally {
            process.destroyForcibly().onExit().join();
        }
    }

    @Test
    void aPluginThatNeverStopsDoesNotKeepTheProcess() throws IOException {
        String body = """
   public List<Rule> rules(Settings settings, Situation situation) { return List.of(); }
   public void activate() { Runtime.getRuntime().addShutdownHook(new Thread(this::deactivate)); }
   public void deactivate() { while (true) java.util.concurrent.locks.LockSupport.park(); }
   """;
        user.drop(
                "stuck",
                new TestPlugin("stuck").extension("Limit", "stuck", body).jar());

        user.launch("list", "limits")
                .withJavaOptions("-Dratesmith.exitSeconds=2")
                .run()
                .succeeds();

        assertTrue(Files.readString(user.home().resolve("logs/exit.log")).contains("Part0.deactivate"));
    }

    @Test
    void aFullDiskGivesAClearErrorAndKeepsTheOldFile() throws IOException {
        Path report = Files.writeString(user.folder().resolve("report.xlsx"), OLD);
        String withFilesOfAtMost4Kb = "ulimit -f 8; exec \"$@\"";
        user.launch("solve", study)
                .through("sh", "-c", withFilesOfAtMost4Kb, "sh")
                .run()
                .isRefused("Cannot unpack the solver");
        user.run("solve", study).succeeds();
        List<String> before = User.namesIn(user.folder());

        user.launch("solve", study, "--out", report)
                .through("sh", "-c", withFilesOfAtMost4Kb, "sh")
                .run()
                .isRefused("report.xlsx");

        assertEquals(OLD, Files.readString(report));
        assertEquals(before, User.namesIn(user.folder()));
    }

    @Test
    void onAReadOnlyDiskItSolvesButRefusesToWrite() {
        Launch.of("chmod", "-R", "a=rX", user.folder()).run().succeeds();
        user.launch("solve", study).unprivileged().run().succeeds();
        user.launch("solve", study, "--out", "report.xlsx").unprivileged().run().isRefused("report.xlsx");
    }

    @Test
    void fourFirstRunsAtOnceShareOneSoundCache() throws IOException {
        List<Process> runs = Stream.generate(
                        () -> user.launch("solve", study, "--json").start())
                .limit(4)
                .toList();
        List<Double> objectives = runs.stream()
                .map(run -> Launch.finish(run).succeeds().objective("plain"))
                .distinct()
                .toList();

        assertEquals(List.of(user.run("solve", study, "--json").succeeds().objective("plain")), objectives);
        List<String> cached = User.namesIn(user.home().resolve("cache"));
        assertEquals(1, cached.size(), cached::toString);
    }

    @Test
    void aZipBombIsRefusedUnderAMemoryCap() throws IOException {
        Path sound = user.folder().resolve("sound.xlsx");
        user.run("solve", study, "--out", sound).succeeds();
        try (ZipFile workbook = new ZipFile(sound.toFile());
                ZipOutputStream bomb =
                        new ZipOutputStream(Files.newOutputStream(user.folder().resolve("bomb.xlsx")))) {
            bomb.setLevel(Deflater.BEST_SPEED);
            for (ZipEntry entry : workbook.stream().toList()) {
                bomb.putNextEntry(new ZipEntry(entry.getName()));
                if (entry.getName().equals("xl/worksheets/sheet1.xml")) {
                    bomb.write(
                            "<worksheet><sheetData><row><c t=\"inlineStr\"><is><t>".getBytes(StandardCharsets.UTF_8));
                    byte[] megabyte = "0".repeat(1 << 20).getBytes(StandardCharsets.UTF_8);
                    for (int written = 0; written < 400; written++) {
                        bomb.write(megabyte);
                    }
                } else {
                    workbook.getInputStream(entry).transferTo(bomb);
                }
            }
        }
        Files.writeString(study, Files.readString(study).replace("homes.csv", "bomb.xlsx"));

        user.launch("solve", study).withJavaOptions(MEMORY_CAP).run().isRefused("bomb.xlsx");
    }

    @Test
    void aHugeClassIsSolvedOnASampleUnderAMemoryCap() throws IOException {
        Files.writeString(
                study,
                Files.readString(study).replace("\"customers\": 40", "\"customers\": 90000000, \"spread\": 0.3"));
        Ending ending =
                user.launch("solve", study).withJavaOptions(MEMORY_CAP).run().succeeds();
        assertTrue(ending.messages().contains("sample"), ending::toString);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "customers": 40 | "customers": 2000000000               | customers
            "step": 0.025   | "step": 1e-12                         | step
            "max": 0.4      | "max": 1e300                          | step
            """)
    void anAbsurdStudyIsRefusedUnderAMemoryCap(String sound, String absurd, String word) throws IOException {
        Files.writeString(study, Files.readString(study).replace(sound, absurd));
        user.launch("solve", study).withJavaOptions(MEMORY_CAP).run().isRefused(word);
    }
}
