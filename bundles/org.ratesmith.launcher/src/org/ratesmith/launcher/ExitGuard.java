package org.ratesmith.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.stream.Stream;

/** Ends a process that has done its work but is held up, as by a plugin that waits for a thread that is waiting too. */
final class ExitGuard {
    private static final long PATIENCE_SECONDS = Long.getLong("ratesmith.exitSeconds", 30);

    private final Path log;
    private volatile int status = 1;

    /** From now on it watches the shutdown hooks, however the exit is asked for. */
    ExitGuard(Path logFolder) {
        log = logFolder.resolve("exit.log");
        Runtime.getRuntime()
                .addShutdownHook(new Thread(
                        () -> afterPatience(() -> Runtime.getRuntime().halt(status))));
    }

    /** The work is done, and only the framework is left to stop. */
    void finished(int result) {
        status = result;
        afterPatience(() -> System.exit(result));
    }

    private void afterPatience(Runnable end) {
        Thread.ofPlatform().daemon().name("Exit guard").start(() -> {
            try {
                Thread.sleep(Duration.ofSeconds(PATIENCE_SECONDS));
                Files.writeString(log, threads());
            } catch (InterruptedException | IOException noRecord) {
                // The process must end all the same.
            }
            end.run();
        });
    }

    private static String threads() {
        StringBuilder text = new StringBuilder("Ratesmith was slow to exit. Its threads were here:\n");
        Thread.getAllStackTraces().forEach((thread, frames) -> {
            text.append('\n').append(thread.getName()).append('\n');
            Stream.of(frames)
                    .forEach(frame -> text.append("\tat ").append(frame).append('\n'));
        });
        return text.toString();
    }
}
