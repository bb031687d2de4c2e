package org.ratesmith.io.internal.layout;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.ratesmith.io.internal.series.Channel;
import org.ratesmith.io.internal.series.HeaderWords;
import org.ratesmith.io.internal.series.Notes;
import org.ratesmith.io.internal.series.Reading;
import org.ratesmith.io.internal.series.Registers;
import org.ratesmith.io.internal.series.SeriesUnit;
import org.ratesmith.io.table.Cell;
import org.ratesmith.io.table.DecimalMark;
import org.ratesmith.model.series.Role;
import org.ratesmith.model.series.SeriesOptions;
import org.ratesmith.model.series.SeriesQuestion;
import org.ratesmith.model.series.SeriesSetting;

/** Reads the values of a table's series. */
final class ColumnReader {
    private final List<Candidate> all;
    private final SeriesUnits units;
    private final Map<Frame, OptionalDouble> registerRises = new IdentityHashMap<>();

    ColumnReader(List<Candidate> all, SeriesOptions options) {
        this.all = all;
        units = new SeriesUnits(all, options);
    }

    /** A mark that is always followed by three digits may have been meant as a decimal mark. */
    private static void warnIfGrouped(List<SheetRow> rows, int column, Notes notes) {
        rows.stream()
                .filter(row -> row.cell(column) instanceof Cell.Text
                        && row.text(column).contains(row.sheet().decimalMark() == DecimalMark.COMMA ? "." : ",")
                        && !Double.isNaN(row.number(column)))
                .findFirst()
                .filter(any -> DecimalMark.shownBy(rows.stream().flatMap(row -> row.texts().stream()))
                        .isEmpty())
                .ifPresent(row -> notes.warn("In a number such as " + Notes.quote(row.text(column))
                        + " the mark was taken to group thousands. If it is a decimal mark, say so with "
                        + SeriesSetting.DECIMAL.mention() + "."));
    }

    /** A cell that names another unit than its series has would be out by a factor of a thousand. */
    private static boolean isIn(SeriesUnit unit, String written) {
        return written.isEmpty()
                || SeriesUnit.in(written)
                        .filter(own -> own.factor() == unit.factor() && own.power() == unit.power())
                        .isPresent();
    }

    Channel channel(Candidate candidate, Notes notes) {
        SeriesUnit unit = units.of(candidate, notes);
        Timing timing = candidate.timing().get();
        int column = candidate.column();
        List<Reading> readings = new ArrayList<>(timing.rows().size());
        Map<Reading, String> unreadable = new LinkedHashMap<>();
        for (int i = 0; i < timing.rows().size(); i++) {
            SheetRow row = timing.rows().get(i);
            Reading reading =
                    timing.times().get(i).withValue(isIn(unit, row.unit(column)) ? row.number(column) : Double.NaN);
            readings.add(reading);
            if (reading.hasValue()) {
                continue;
            }
            if (row.sheet().decimalMark() == DecimalMark.UNSETTLED
                    && row.looksNumeric(column)
                    && Double.isNaN(row.number(column))) {
                throw new SeriesQuestion(
                        row.place() + ": The comma in " + Notes.quote(row.text(column))
                                + " could be a decimal mark or group thousands.",
                        SeriesOptions.DECIMAL,
                        List.of("comma", "point"));
            }
            unreadable.put(
                    reading,
                    (row.cell(column).isEmpty() ? "a blank" : Notes.quote(row.text(column))) + " in "
                            + reading.describe());
        }
        warnIfGrouped(timing.rows(), column, notes);
        Optional<Integer> stride = stride(readings);
        stride.ifPresent(minutes -> {
            long first = readings.stream()
                    .filter(Reading::hasValue)
                    .findFirst()
                    .orElseThrow()
                    .clock();
            Predicate<Reading> between = reading -> (reading.clock() - first) % (minutes * Reading.MINUTE) != 0;
            readings.removeIf(between);
            unreadable.keySet().removeIf(between);
            notes.assume(
                    "There is a value only every " + minutes + " minutes, which was taken as the length of a reading.");
        });
        if (unreadable.size() < readings.size()) {
            notes.warnOfGaps(
                    List.copyOf(unreadable.values()),
                    "value is missing or unreadable",
                    "values are missing or unreadable");
        }
        return new Channel(
                candidate.name(),
                unit,
                counts(candidate, unit, readings),
                timing.stampsEnd(),
                stride.map(OptionalInt::of).orElse(timing.statedMinutes()),
                timing.zone(),
                readings,
                candidate::isPadding);
    }

    /** A column that is filled only on the hour, beside one that is filled every quarter, has longer readings and no gaps. */
    private static Optional<Integer> stride(List<Reading> readings) {
        long[] filled = readings.stream()
                .filter(Reading::hasValue)
                .mapToLong(Reading::clock)
                .toArray();
        if (filled.length < 6 || 2 * filled.length > readings.size() + 1) {
            return Optional.empty();
        }
        return Stream.of(60, 30, 15, 10)
                .filter(minutes -> LongStream.of(filled)
                                .allMatch(clock -> (clock - filled[0]) % (minutes * Reading.MINUTE) == 0)
                        && readings.stream()
                                .anyMatch(reading -> (reading.clock() - filled[0]) % (minutes * Reading.MINUTE) != 0))
                .findFirst();
    }

    private Channel.Counts counts(Candidate candidate, SeriesUnit unit, List<Reading> readings) {
        if (!unit.isEnergy() || unit.power()) {
            return Channel.Counts.INTERVAL;
        }
        Registers.Trend trend = Registers.Trend.of(readings);
        String name = candidate.name() + " " + candidate.header();
        if (candidate.role().equals(Optional.of(Role.NET)) && HeaderWords.RUNNING_TOTAL.in(name)) {
            return Channel.Counts.NET_REGISTER;
        }
        // A register may stand still, as the day's does over a weekend, and then only its neighbours show what it is.
        boolean runs = trend.runs(name)
                || trend.falls() == 0
                        && trend.level() > 0
                        && trend.level() > 20 * trend.usualRise()
                        && registerRises.computeIfAbsent(candidate.frame(), this::registerRise).stream()
                                .anyMatch(rise -> trend.level() > 20 * rise);
        return runs ? Channel.Counts.REGISTER : Channel.Counts.INTERVAL;
    }

    /** The usual rise of the first register among a table's first series. */
    private OptionalDouble registerRise(Frame frame) {
        return all.stream()
                .filter(other -> other.frame() == frame)
                .limit(16)
                .flatMapToDouble(other -> {
                    Timing timing = other.timing().get();
                    Registers.Trend trend =
                            Registers.Trend.of(IntStream.range(0, timing.rows().size())
                                    .mapToObj(i -> timing.times()
                                            .get(i)
                                            .withValue(timing.rows().get(i).number(other.column())))
                                    .toList());
                    return trend.rises() > 0
                                    && trend.runs(other.name())
                                    && units.of(other, new Notes()).isEnergy()
                            ? DoubleStream.of(trend.usualRise())
                            : DoubleStream.empty();
                })
                .findFirst();
    }
}
