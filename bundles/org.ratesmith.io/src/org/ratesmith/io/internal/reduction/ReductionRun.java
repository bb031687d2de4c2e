package org.ratesmith.io.internal.reduction;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ratesmith.io.internal.reduction.MeterLayout.Value;
import org.ratesmith.io.internal.reduction.ReadingSorter.Findings;
import org.ratesmith.io.internal.reduction.ReadingSorter.Routes;
import org.ratesmith.io.internal.reduction.ReducedBlock.Tally;
import org.ratesmith.model.InputException;
import org.ratesmith.model.Progress;

/** One reduction: it lists the meters and times, has the engine sort the readings by meter, and writes each block's sums. */
public final class ReductionRun {
    private static final double MOST_IN_A_READING = 1e12;
    private static final int MOST_SPARSE_METERS = 1_000;
    private static final int MOST_GROUPS = 20_000;

    private final ReadingEngine engine;
    private final ReadingOptions options;
    private final Progress progress;
    private final List<String> notes = new ArrayList<>();
    private final MeterLayout layout;
    private final MeterList meters;

    private ReductionRun(ReadingEngine engine, ReadingOptions options, Progress progress) {
        this.engine = engine;
        this.options = options;
        this.progress = progress;
        step("Listing the meters", 0);
        layout = new LayoutFinder(engine, options, notes).find();
        meters = new MeterList(
                layout,
                distinct(layout.describingColumns(), MeterList.MOST_ROWS, "meters. Check the meter and tag columns."));
    }

    /** Throws {@link InputException} for a table that it cannot read, and {@link IOException} when it cannot write. */
    public static void write(
            ReadingEngine engine, ReadingOptions options, DateGrouper grouper, OutputStream out, Progress progress)
            throws IOException {
        ReductionRun run = new ReductionRun(engine, options, progress);
        try {
            run.write(run.sort(), grouper, new ReductionWriter(out));
        } catch (UncheckedIOException e) {
            throw Objects.requireNonNull(e.getCause());
        }
    }

    private void step(String task, double fraction) {
        progress.checkCancelled();
        progress.report(task, fraction);
    }

    private List<List<String>> distinct(List<Integer> columns, int most, String tooMany) {
        List<List<String>> rows = columns.isEmpty() ? List.of(List.of()) : engine.distinct(columns, most + 1);
        if (rows.size() > most) {
            throw new InputException(
                    "It has more than " + String.format(Locale.US, "%,d", most) + " different " + tooMany);
        }
        return rows;
    }

    private MeterTimes sort() {
        List<List<String>> keys =
                distinct(layout.keyColumns(), MeterList.MOST_ROWS, "meters and channels. Check the meter column.");
        step("Listing the times", 0.05);
        List<List<String>> stampRows = distinct(
                layout.stamp(),
                ReadingSorter.MOST_PLACES / layout.slots(),
                "times. Round them to the meters' interval, or use a shorter span.");
        MeterStamps stamps = new MeterStamps(stampRows);
        step("Sorting the readings", 0.15);
        Findings findings = engine.sort(layout, keys, stampRows, routes(keys, stamps), progress.part(0.15, 0.7));
        Optional<String> fault = findings.strays.stream()
                .map(stray -> explain(stray, keys, stamps))
                .min(Comparator.naturalOrder());
        if (fault.isPresent()) {
            throw new InputException(fault.get());
        }
        if (findings.read.isEmpty()) {
            throw noReadings();
        }
        if (meters.size() > MOST_SPARSE_METERS && findings.readings < 2L * meters.size()) {
            throw new InputException("Its " + CellText.count(meters.size(), "meter")
                    + " have one reading each, so their column may only number the rows. Set the meter column.");
        }
        if (findings.totals > 0) {
            notes.add("Left out as totals: " + CellText.count(findings.totals, "figure")
                    + " in rows that are no meter's readings.");
        }
        return new MeterTimes(
                stamps.moments(findings.read, layout, options), layout.day().isPresent(), options, notes::add);
    }

    private static InputException noReadings() {
        return new InputException("It has no readings. Give a row for each reading, with its meter, time and kWh.");
    }

    private Routes routes(List<List<String>> keys, MeterStamps stamps) {
        boolean keyed = layout.meter() != MeterLayout.NONE;
        BitSet totalKeys = new BitSet();
        IntStream.range(0, keys.size())
                .filter(key ->
                        keyed && CellText.isTotal(CellText.tidy(keys.get(key).get(0))))
                .forEach(totalKeys::set);
        boolean[] isTime = new boolean[stamps.size()];
        BitSet totalStamps = new BitSet();
        for (int stamp = 0; stamp < isTime.length; stamp++) {
            isTime[stamp] = stamps.isTime(stamp);
            totalStamps.set(
                    stamp,
                    !isTime[stamp]
                            && (Stream.of(stamps.text(stamp).split(" ")).anyMatch(CellText::isTotal)
                                    || !keyed && stamps.text(stamp).isEmpty()));
        }
        List<Value> values = layout.values();
        return new Routes(
                meters.size(),
                keys.stream()
                        .mapToInt(key -> keyed
                                ? Math.max(ReadingSorter.NO_METER, meters.numberOf(CellText.tidy(key.get(0))))
                                : 0)
                        .toArray(),
                keys.stream()
                        .mapToInt(key -> key.size() > 1
                                ? layout.seriesOfChannel().getOrDefault(CellText.tidy(key.get(1)), 0)
                                : 0)
                        .toArray(),
                totalKeys,
                values.stream()
                        .mapToInt(value -> keyed ? 0 : meters.numberOf(value.meter()))
                        .toArray(),
                values.stream().mapToInt(Value::series).toArray(),
                values.stream().mapToInt(Value::slot).toArray(),
                layout.slots(),
                isTime,
                totalStamps,
                layout.amounts());
    }

    private String explain(ReadingSorter.Stray stray, List<List<String>> keys, MeterStamps stamps) {
        Value value = layout.values().get(stray.value());
        String meter = layout.meter() == MeterLayout.NONE
                ? value.meter()
                : CellText.tidy(keys.get(stray.key()).get(0));
        String time = stamps.text(stray.stamp());
        if (!stray.text().isEmpty()) {
            return "Meter " + meter + " at " + time + " has the reading " + CellText.quote(CellText.tidy(stray.text()))
                    + (layout.values().size() > 1
                            ? " under " + CellText.quote(layout.names().get(value.column()))
                            : "") + ", which is not a number. Correct it, or leave it empty.";
        }
        if (stamps.isTime(stray.stamp())) {
            return "A reading at " + time + " has no meter. Name the meter in every row.";
        }
        return time.isEmpty()
                ? "A reading of meter " + meter + " has no time. Give the date and time in every row."
                : CellText.quote(time) + " is not a date and time. The time column needs both, as in 2025-07-01 14:00.";
    }

    private void write(MeterTimes times, DateGrouper grouper, ReductionWriter out) throws IOException {
        DateGrouper.Groups groups = grouper.between(times.firstDay(), times.lastDay());
        if (groups.count() > MOST_GROUPS) {
            throw new InputException("It covers too many days to keep them apart. Use a shorter span.");
        }
        List<String> classOf = IntStream.range(0, meters.size())
                .mapToObj(meters::customerClass)
                .toList();
        List<String> classes = classOf.stream().distinct().sorted().toList();
        BlockReducer reducer = new BlockReducer(
                times.index(groups),
                layout.series(),
                classOf.stream()
                        .mapToInt(name -> Collections.binarySearch(classes, name))
                        .toArray(),
                IntStream.range(0, meters.size()).mapToDouble(meters::weight).toArray(),
                options);
        List<Tally> tallies = new ArrayList<>();
        SortedMap<String, double[]> loads = new TreeMap<>();
        engine.reduce(reducer, block -> {
            block.tallies().forEach(this::check);
            tallies.addAll(block.tallies());
            block.loads().forEach((number, load) -> loads.merge(classes.get(number), load, ReductionRun::add));
            try {
                out.sums(block.sums());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            step("Adding up the readings", 0.7 + 0.3 * tallies.size() / meters.size());
        });
        if (tallies.isEmpty()) {
            throw noReadings();
        }
        noteOddities(tallies, classOf, times);
        out.calendar(times, groups);
        out.loads(times, loads);
        out.meters(tallies, meters, times);
        out.finish(notes);
    }

    private static double[] add(double[] sum, double[] more) {
        double[] both = new double[sum.length];
        Arrays.setAll(both, hour -> sum[hour] + more[hour]);
        return both;
    }

    private void check(Tally tally) {
        if (tally.largest() > MOST_IN_A_READING) {
            throw new InputException("Meter " + meters.id(tally.meter()) + " has a reading of " + tally.largest()
                    + ", which no meter can have. Correct it, or leave it empty.");
        }
    }

    private void noteOddities(List<Tally> tallies, List<String> classOf, MeterTimes times) {
        if (tallies.size() < meters.size()) {
            int first = (int) IntStream.range(0, tallies.size())
                    .takeWhile(i -> tallies.get(i).meter() == i)
                    .count();
            notes.add("Left out for having no readings: " + CellText.count(meters.size() - tallies.size(), "meter")
                    + ", such as " + meters.id(first) + ".");
        }
        List<Tally> registers = tallies.stream().filter(Tally::register).toList();
        if (!registers.isEmpty()) {
            notes.add(
                    "Read as running registers, whose rises were taken: " + CellText.count(registers.size(), "meter")
                            + ", such as " + meters.id(registers.get(0).meter())
                            + ". A rise over a gap of up to a week is spread evenly, and a fall is a missing reading. If the readings are each interval's own energy, set the unit.");
        }
        long classless = tallies.stream()
                .filter(tally -> classOf.get(tally.meter()).isEmpty())
                .count();
        if (classless > 0 && classless < tallies.size()) {
            notes.add("In no class, since the class column is empty: " + CellText.count(classless, "meter") + ".");
        }
        if (times.areBareClockTimes()
                && tallies.stream().allMatch(tally -> tally.duplicates() > 0 && tally.missing() > 0)) {
            notes.add(
                    "Every meter has a gap and a duplicate, as clock changes would cause. Set the time zone to keep the repeated hour's readings.");
        }
    }
}
