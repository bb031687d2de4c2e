package org.ratesmith.analysis.calendar;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.ratesmith.io.file.FileErrors;
import org.ratesmith.io.interval.IntervalFiles;
import org.ratesmith.model.DataFile;
import org.ratesmith.model.InputException;
import org.ratesmith.model.Progress;
import org.ratesmith.model.plugin.Extensions;
import org.ratesmith.model.series.IntervalSeries;
import org.ratesmith.model.series.Measure;
import org.ratesmith.model.series.SeriesFile;
import org.ratesmith.model.series.SeriesOptions;
import org.ratesmith.model.time.TariffCalendar;

/** Reads the interval files that a study names, each once, on the clock of the study's calendar. */
public final class Sources {
    private record Key(DataFile file, Measure measure) {}

    private final IntervalFiles files;
    private final Map<Key, SeriesFile> read = new ConcurrentHashMap<>();

    public Sources(Extensions extensions) {
        files = new IntervalFiles(extensions);
    }

    /** The one series of a measure, with the file's own options alone. */
    public SeriesFile read(DataFile file, Measure measure) {
        return read.computeIfAbsent(
                new Key(new DataFile(file.path(), file.options().without(SeriesOptions.CUSTOMERS)), measure),
                key -> files.readOne(file.path(), new SeriesOptions(file.options()), measure));
    }

    /** As above, where stamps with no zone or no year take the calendar's. Warnings are passed on with the file's name. */
    public IntervalSeries series(
            DataFile file, Measure measure, Optional<TariffCalendar> calendar, Consumer<String> warnings) {
        SeriesOptions options = new SeriesOptions(file.options());
        if (calendar.isPresent()) {
            options = options.withDefault(
                            SeriesOptions.ZONE, calendar.get().zone().getId())
                    .withDefault(SeriesOptions.YEAR, calendar.get().year());
        }
        SeriesFile whole = read(new DataFile(file.path(), options.settings()), measure);
        whole.warnings().forEach(warning -> warnings.accept(FileErrors.name(file.path()) + ": " + warning));
        IntervalSeries series = whole.series().getFirst();
        return calendar.map(own -> series.inZone(own.zone())).orElse(series);
    }

    /** Reads load and price files side by side. A fault waits until its file is asked for, where its place is known. */
    public void readAhead(
            List<DataFile> loads, Optional<DataFile> prices, Optional<TariffCalendar> calendar, Progress progress) {
        Stream.concat(
                        loads.stream().map(file -> new Key(file, Measure.ENERGY)),
                        prices.stream().map(file -> new Key(file, Measure.PRICE)))
                .toList()
                .parallelStream()
                .filter(key -> !progress.cancelled())
                .forEach(key -> {
                    try {
                        series(key.file(), key.measure(), calendar, warning -> {});
                    } catch (InputException reportedLater) {
                        return;
                    }
                });
    }

    /** How many customers' use a load file's readings add up. */
    public static double customers(DataFile file) {
        return file.options().number(SeriesOptions.CUSTOMERS, 1);
    }
}
