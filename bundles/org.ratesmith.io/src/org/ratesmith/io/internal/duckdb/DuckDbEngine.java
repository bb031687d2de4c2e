package org.ratesmith.io.internal.duckdb;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.io.FileUtils;
import org.duckdb.DuckDBReadableVector;
import org.ratesmith.io.file.FileErrors;
import org.ratesmith.io.internal.reduction.AmountText;
import org.ratesmith.io.internal.reduction.BlockReducer;
import org.ratesmith.io.internal.reduction.DateGrouper;
import org.ratesmith.io.internal.reduction.MeterLayout;
import org.ratesmith.io.internal.reduction.ReadingEngine;
import org.ratesmith.io.internal.reduction.ReadingOptions;
import org.ratesmith.io.internal.reduction.ReadingSorter;
import org.ratesmith.io.internal.reduction.ReducedBlock;
import org.ratesmith.io.internal.reduction.ReductionRun;
import org.ratesmith.io.internal.reduction.TableHead;
import org.ratesmith.model.Progress;

/** Reads CSV and Parquet on this machine. */
public final class DuckDbEngine implements ReadingEngine {
    private record Listed(String table, List<List<String>> rows) {}

    /** Each block that is being reduced holds its readings in the heap. */
    private static final int MOST_BLOCKS_AT_ONCE = 8;

    private final Database database;
    private final ParcelFile parcels;
    private final TableHead head;
    private final Map<List<Integer>, Listed> listed = new HashMap<>();
    private int tables;

    private DuckDbEngine(Database database, ParcelFile parcels, TableHead head) {
        this.database = database;
        this.parcels = parcels;
        this.head = head;
    }

    /** Reduces a file or a folder, and works meanwhile in a folder of its own under {@code scratch}. */
    public static void reduce(
            Path source, ReadingOptions options, DateGrouper grouper, Path scratch, OutputStream out, Progress progress)
            throws IOException {
        progress.report("Reading " + FileErrors.name(source), 0);
        LocalFiles files = LocalFiles.of(source);
        Path folder = Files.createTempDirectory(scratch, "work-");
        try (Database database = new Database(folder.resolve("spill"), progress);
                ParcelFile parcels = new ParcelFile(folder.resolve("parcels"))) {
            TableHead head = new SourceTable(database, files, folder, progress).open();
            database.relaxOrder();
            ReductionRun.write(
                    new DuckDbEngine(database, parcels, head),
                    options,
                    grouper,
                    out,
                    progress.part(files.parquet() ? 0 : 0.3, 1));
        } catch (SQLException e) {
            throw SourceTable.explain(e);
        } finally {
            FileUtils.deleteQuietly(folder.toFile());
        }
    }

    @Override
    public TableHead head() {
        return head;
    }

    @Override
    public List<List<String>> distinct(List<Integer> columns, int most) {
        Listed known = listed.get(columns);
        if (known != null) {
            return known.rows();
        }
        List<String> names = columns.stream().map(SourceTable::column).toList();
        String table = "listed" + tables++;
        try {
            database.run("CREATE TABLE " + table
                    + " AS SELECT *, (row_number() OVER () - 1)::INTEGER AS number FROM (SELECT DISTINCT "
                    + String.join(", ", names) + " FROM source LIMIT " + most + ")");
            List<List<String>> rows =
                    database.rows("SELECT COLUMNS(*)::VARCHAR FROM " + table + " ORDER BY " + table + ".number", names);
            if (rows.size() < most) {
                listed.put(columns, new Listed(table, rows));
            }
            return rows;
        } catch (SQLException e) {
            throw SourceTable.explain(e);
        }
    }

    @Override
    public ReadingSorter.Findings sort(
            MeterLayout layout,
            List<List<String>> keys,
            List<List<String>> stamps,
            ReadingSorter.Routes routes,
            Progress progress) {
        ReadingSorter sorter = new ReadingSorter(routes, parcels);
        try {
            List<String> types = database.texts("DESCRIBE source", "column_type");
            List<String> valueTypes =
                    layout.valueColumns().stream().map(types::get).toList();
            double values = Double.parseDouble(database.texts("SELECT count(*) AS total FROM source", "total")
                            .getFirst())
                    * valueTypes.size();
            boolean[] single = new boolean[valueTypes.size()];
            IntStream.range(0, single.length)
                    .forEach(value -> single[value] = valueTypes.get(value).equals("FLOAT"));
            AtomicLong taken = new AtomicLong();
            database.chunks(
                    readings(layout, valueTypes),
                    chunk -> progress.report(
                            "Sorting the readings", taken.addAndGet(take(chunk, single, sorter)) / values));
        } catch (SQLException e) {
            throw SourceTable.explain(e);
        }
        return sorter.finish();
    }

    /** A row for each value. It has {@code value} only where there are several columns, and {@code text} only where one is text. */
    private String readings(MeterLayout layout, List<String> types) {
        List<String> columns = layout.valueColumns().stream()
                .map(column -> "source." + SourceTable.column(column))
                .toList();
        IntFunction<String> amount =
                value -> types.get(value).equals("VARCHAR") && !layout.amounts().takesPoints()
                        ? "NULL::DOUBLE"
                        : "TRY_CAST(" + columns.get(value) + " AS DOUBLE)";
        IntFunction<String> text =
                value -> "CASE WHEN " + amount.apply(value) + " IS NULL THEN " + columns.get(value) + "::VARCHAR END";
        Function<IntFunction<String>, String> all = part ->
                columns.size() == 1 ? part.apply(0) : "unnest([" + SourceTable.each(columns.size(), part) + "])";
        boolean keyed = !layout.keyColumns().isEmpty();
        return "SELECT " + (keyed ? "keys.number" : "0") + " AS key, stamps.number AS stamp, " + all.apply(amount)
                + " AS amount"
                + (columns.size() > 1 ? ", " + all.apply(Integer::toString) + " AS value" : "")
                + (types.stream().allMatch(type -> type.matches("DOUBLE|FLOAT|DECIMAL.*|\\w*INT\\w*"))
                        ? ""
                        : ", " + all.apply(text) + " AS text")
                + " FROM source" + (keyed ? join(layout.keyColumns(), "keys") : "") + join(layout.stamp(), "stamps");
    }

    private String join(List<Integer> columns, String alias) {
        return " JOIN " + Objects.requireNonNull(listed.get(columns)).table() + " " + alias + " ON "
                + columns.stream()
                        .map(SourceTable::column)
                        .map(name -> "source." + name + " IS NOT DISTINCT FROM " + alias + "." + name)
                        .collect(Collectors.joining(" AND "));
    }

    private static long take(Map<String, DuckDBReadableVector> chunk, boolean[] single, ReadingSorter sorter) {
        DuckDBReadableVector keys = Objects.requireNonNull(chunk.get("key"));
        DuckDBReadableVector stamps = Objects.requireNonNull(chunk.get("stamp"));
        DuckDBReadableVector amounts = Objects.requireNonNull(chunk.get("amount"));
        DuckDBReadableVector values = chunk.get("value");
        DuckDBReadableVector texts = chunk.get("text");
        int rows = (int) keys.rowCount();
        for (int row = 0; row < rows; row++) {
            int value = values == null ? 0 : values.getInt(row, 0);
            double amount = amounts.getDouble(row, Double.NaN);
            if (!Double.isNaN(amount)) {
                sorter.take(
                        keys.getInt(row, 0),
                        stamps.getInt(row, 0),
                        value,
                        single[value] ? AmountText.ofSingle((float) amount) : amount);
            } else if (texts != null && !texts.isNull(row)) {
                sorter.take(keys.getInt(row, 0), stamps.getInt(row, 0), value, texts.getString(row));
            }
        }
        return rows;
    }

    @Override
    public void reduce(BlockReducer reducer, Consumer<ReducedBlock> results) {
        int atOnce = Math.min(MOST_BLOCKS_AT_ONCE, Runtime.getRuntime().availableProcessors());
        Deque<CompletableFuture<ReducedBlock>> running = new ArrayDeque<>();
        try (ExecutorService threads = Executors.newFixedThreadPool(atOnce)) {
            for (int block : parcels.blocks()) {
                running.add(
                        CompletableFuture.supplyAsync(() -> reducer.reduce(block, parcels.parcels(block)), threads));
                if (running.size() > atOnce) {
                    results.accept(running.remove().join());
                }
            }
            running.forEach(block -> results.accept(block.join()));
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException fault ? fault : e;
        }
    }
}
