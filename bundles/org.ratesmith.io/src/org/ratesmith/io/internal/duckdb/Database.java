package org.ratesmith.io.internal.duckdb;

import java.nio.file.Path;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.duckdb.DuckDBChunkedResult;
import org.duckdb.DuckDBConnection;
import org.duckdb.DuckDBDataChunkReader;
import org.duckdb.DuckDBDriver;
import org.duckdb.DuckDBPreparedStatement;
import org.duckdb.DuckDBReadableVector;
import org.ratesmith.model.Progress;

/** A private DuckDB database that loads no extension, and whose queries can be cancelled. */
final class Database implements AutoCloseable {
    private interface Use<T> {
        T of(DuckDBPreparedStatement statement) throws SQLException;
    }

    private static final long POLL_MILLIS = 100;

    private final DuckDBConnection connection;
    private final ScheduledExecutorService watcher;
    private final Progress progress;
    private boolean keepsOrder = true;

    /** Whatever outgrows its memory goes to {@code spill}, which DuckDB makes when it needs it and then removes. */
    Database(Path spill, Progress progress) throws SQLException {
        this.progress = progress;
        Properties settings = new Properties();
        settings.setProperty("autoinstall_known_extensions", "false");
        settings.setProperty("autoload_known_extensions", "false");
        settings.setProperty("allow_community_extensions", "false");
        settings.setProperty("memory_limit", "3GB");
        settings.setProperty("temp_directory", spill.toString());
        settings.setProperty(DuckDBDriver.JDBC_STREAM_RESULTS, "true");
        connection = NativeLibrary.connect(settings);
        watcher = Executors.newSingleThreadScheduledExecutor(
                Thread.ofPlatform().daemon().name("Meter data").factory());
        run("SET TimeZone = 'UTC'; SET streaming_buffer_size = '16MB'");
    }

    void run(String sql, Object... parameters) throws SQLException {
        watched(sql, statement -> {
            for (int i = 0; i < parameters.length; i++) {
                statement.setObject(i + 1, parameters[i]);
            }
            return statement.execute();
        });
    }

    /** Makes texts known to later queries as {@code getvariable(name)}, so that they are never part of one. */
    void bind(String name, List<String> texts) throws SQLException {
        run("SET VARIABLE " + name + " = ?", connection.createArrayOf("VARCHAR", texts.toArray()));
    }

    /** Lets later queries give their rows in any order, which is quicker. Those of {@link #rows} still keep theirs. */
    void relaxOrder() throws SQLException {
        keepsOrder = false;
        preserveOrder(false);
    }

    private void preserveOrder(boolean value) throws SQLException {
        run("SET preserve_insertion_order = " + value);
    }

    /** The named columns of every row, as text, which is empty for a null. */
    List<List<String>> rows(String sql, List<String> columns) throws SQLException {
        // Without this setting, a result of over 122,880 rows may come out of order despite ORDER BY.
        preserveOrder(true);
        List<List<String>> rows = read(sql, columns);
        preserveOrder(keepsOrder);
        return rows;
    }

    private List<List<String>> read(String sql, List<String> columns) throws SQLException {
        return watched(sql, statement -> {
            List<List<String>> rows = new ArrayList<>();
            try (ResultSet result = statement.executeQuery()) {
                while (result.next()) {
                    List<String> row = new ArrayList<>();
                    for (String column : columns) {
                        row.add(Objects.requireNonNullElse(result.getString(column), ""));
                    }
                    rows.add(List.copyOf(row));
                }
            }
            return rows;
        });
    }

    List<String> texts(String sql, String column) throws SQLException {
        return rows(sql, List.of(column)).stream().map(List::getFirst).toList();
    }

    /** Streams a large result, a chunk of rows at a time, as vectors by their names. */
    void chunks(String sql, Consumer<Map<String, DuckDBReadableVector>> reader) throws SQLException {
        watched(sql, statement -> {
            try (DuckDBChunkedResult result = statement.query()) {
                List<String> names = LongStream.range(0, result.columnCount())
                        .mapToObj(result::columnName)
                        .toList();
                while (result.nextChunk()) {
                    progress.checkCancelled();
                    DuckDBDataChunkReader chunk = result.chunk();
                    reader.accept(names.stream()
                            .collect(Collectors.toMap(name -> name, name -> chunk.vector(names.indexOf(name)))));
                }
            } catch (IllegalStateException e) {
                throw new SQLException(e.getMessage(), e);
            }
            return true;
        });
    }

    private <T> T watched(String sql, Use<T> use) throws SQLException {
        progress.checkCancelled();
        try (DuckDBPreparedStatement statement = connection.prepare(sql)) {
            Future<?> watch = watcher.scheduleWithFixedDelay(
                    () -> stopIfCancelled(statement), POLL_MILLIS, POLL_MILLIS, TimeUnit.MILLISECONDS);
            try {
                return use.of(statement);
            } finally {
                watch.cancel(false);
                progress.checkCancelled();
            }
        }
    }

    private void stopIfCancelled(DuckDBPreparedStatement statement) {
        try {
            if (progress.cancelled()) {
                statement.cancel();
            }
        } catch (SQLException alreadyFinished) {
            // There is nothing left to stop.
        }
    }

    @Override
    public void close() throws SQLException {
        watcher.close();
        connection.close();
    }
}
