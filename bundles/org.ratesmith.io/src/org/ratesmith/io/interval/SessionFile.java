package org.ratesmith.io.interval;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ratesmith.io.internal.layout.StampColumn;
import org.ratesmith.io.internal.series.HeaderWords;
import org.ratesmith.io.internal.series.Notes;
import org.ratesmith.io.internal.series.Reading;
import org.ratesmith.io.internal.stamp.DateRules;
import org.ratesmith.io.internal.stamp.Stamp;
import org.ratesmith.io.internal.stamp.StampParser;
import org.ratesmith.io.sheet.Grids;
import org.ratesmith.io.table.Grid;
import org.ratesmith.model.devices.ChargingSession;
import org.ratesmith.model.series.SeriesOptions;

/**
 * A table of cars' charging sessions, with a row for each: when it was plugged in and out, its kWh, and perhaps whose it is.
 *
 * @param byCar each car's sessions, in the order of the file
 */
public record SessionFile(List<List<ChargingSession>> byCar, List<String> warnings) {
    private static final String START = "start|begin|plug ?in|connect(ion)?|arriv\\w*|from";
    private static final String END = "end|stop|plug ?out|unplug\\w*|disconnect\\w*|depart\\w*|to";
    private static final String KILO = "k ?wh\\w*";
    private static final String KWH = KILO + "|wh";
    private static final double WH_IN_KWH = 1000;
    private static final String CAR = "user|car|ev|vehicle|driver|customer|household|meter";

    /** Times with an offset are moved to the zone's clock. Of the options, only the order of dates counts. */
    public static SessionFile read(Path file, ZoneId zone, SeriesOptions options) {
        Grid grid = Grids.read(file).getFirst();
        int header = IntStream.range(0, grid.rows().size())
                .filter(row -> named(grid, row, KWH).findAny().isPresent()
                        && named(grid, row, START).findAny().isPresent())
                .findFirst()
                .orElseThrow(
                        () -> grid.sheet()
                                .error(
                                        "No row names the columns of charging sessions. Call them start, end and kWh, and perhaps car."));
        StampParser parser = new StampParser(false);
        if (grid.rows().stream().skip(header + 1L).allMatch(List::isEmpty)) {
            throw grid.sheet().error("It has no sessions below its header.");
        }
        IntFunction<Stamp> start = times(grid, header, START, "start", parser);
        IntFunction<Stamp> end = times(grid, header, END, "end", parser);
        int kwh = named(grid, header, KWH).findFirst().orElseThrow();
        double toKwh = named(grid, header, KILO).anyMatch(column -> column == kwh) ? 1 : 1 / WH_IN_KWH;
        int car = named(grid, header, CAR).findFirst().orElse(-1);
        int[] rows = IntStream.range(header + 1, grid.rows().size())
                .filter(row -> !grid.rows().get(row).isEmpty())
                .toArray();
        Notes notes = new Notes();
        DateRules dates = new DateRules(
                Arrays.stream(rows)
                        .boxed()
                        .flatMap(row -> Stream.of(start, end).map(column -> column.apply(row)))
                        .toList(),
                named(grid, header, START)
                        .mapToObj(column -> grid.text(rows[0], column))
                        .filter(text -> parser.parse(text).hasDate())
                        .findFirst()
                        .orElse(""),
                options,
                notes);
        Function<Stamp, Optional<LocalDateTime>> time = stamp -> dates.dateOf(stamp, 0)
                .filter(date -> stamp.hasTime())
                .map(date -> date.atStartOfDay().plusSeconds(stamp.seconds()))
                .map(clock -> stamp.offset() == Reading.NO_OFFSET
                        ? clock
                        : LocalDateTime.ofInstant(clock.toInstant(ZoneOffset.ofTotalSeconds(stamp.offset())), zone));
        Map<String, List<ChargingSession>> byCar = new LinkedHashMap<>();
        List<String> faulty = new ArrayList<>();
        for (int row : rows) {
            Optional<LocalDateTime> from = time.apply(start.apply(row));
            Optional<LocalDateTime> to = time.apply(end.apply(row));
            double need = toKwh * grid.number(row, kwh).orElse(-1);
            if (from.isEmpty() || to.isEmpty() || to.get().isBefore(from.get()) || need < 0) {
                faulty.add("row " + (row + 1));
            } else {
                byCar.computeIfAbsent(grid.text(row, car), unused -> new ArrayList<>())
                        .add(new ChargingSession(from.get(), to.get(), need));
            }
        }
        if (byCar.isEmpty()) {
            throw grid.sheet().error("No row has a start, a later end and its kWh.");
        }
        notes.warnOf(
                faulty,
                "session with no start, end or kWh was left out",
                "sessions with no start, end or kWh were left out");
        if (car < 0) {
            notes.warn("No column names the car or its user, so all sessions are taken as one car's.");
        }
        return new SessionFile(
                List.copyOf(byCar.values()),
                notes.with(List.of()).warnings().stream()
                        .map(text -> grid.sheet().file() + ": " + text)
                        .toList());
    }

    private static IntStream named(Grid grid, int row, String words) {
        Pattern pattern = Pattern.compile("\\b(" + words + ")\\b");
        return IntStream.range(0, grid.rows().get(row).size())
                .filter(column -> pattern.matcher(HeaderWords.plain(grid.text(row, column)))
                        .find());
    }

    /** By row: from a column with both date and time, a column of each, or a spreadsheet's serial numbers. */
    private static IntFunction<Stamp> times(Grid grid, int header, String words, String what, StampParser parser) {
        List<IntFunction<Stamp>> written = named(grid, header, words)
                .<IntFunction<Stamp>>mapToObj(column -> row -> parser.parse(grid.text(row, column)))
                .toList();
        Stream<IntFunction<Stamp>> joined = written.stream().flatMap(date -> written.stream()
                .map(time -> row -> date.apply(row).at(time.apply(row))));
        Stream<IntFunction<Stamp>> serials = named(grid, header, words)
                .mapToObj(column -> row -> StampColumn.serial(
                        grid.number(row, column).orElse(Double.NaN),
                        grid.sheet().from1904()));
        return Stream.of(written.stream(), joined, serials)
                .flatMap(Function.identity())
                .filter(column -> IntStream.range(header + 1, grid.rows().size())
                        .mapToObj(column)
                        .anyMatch(stamp -> stamp.hasDate() && stamp.hasTime()))
                .findFirst()
                .orElseThrow(() -> grid.error(
                        header,
                        0,
                        "No column holds the date and time of each session's " + what + ". Call it \"" + what + "\"."));
    }
}
