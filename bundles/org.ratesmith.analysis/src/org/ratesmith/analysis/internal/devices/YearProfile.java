package org.ratesmith.analysis.internal.devices;

import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ratesmith.io.file.FileErrors;
import org.ratesmith.io.interval.IntervalFiles;
import org.ratesmith.model.InputException;
import org.ratesmith.model.Settings;
import org.ratesmith.model.Unit;
import org.ratesmith.model.Values;
import org.ratesmith.model.devices.Device;
import org.ratesmith.model.plugin.Parameter;
import org.ratesmith.model.series.IntervalSeries;
import org.ratesmith.model.series.Role;
import org.ratesmith.model.series.SeriesFile;
import org.ratesmith.model.series.SeriesOptions;
import org.ratesmith.model.time.SlotMeans;
import org.ratesmith.model.time.TypicalDay;

/** A file with a year of energy, laid over a study's year by month, day and clock hour. */
final class YearProfile {
    static final String FILE = "profile";
    static final String COLUMN = SeriesOptions.COLUMN;
    static final String UNIT = SeriesOptions.UNIT;

    private static final int LEAP_YEAR = 2000;
    private static final double MOST_MISSING = 0.02;

    private YearProfile() {}

    static List<Parameter> parameters(String what) {
        return List.of(
                Parameter.of(
                        Parameter.Kind.FILE,
                        FILE,
                        "Profile",
                        "An interval file with a year of " + what + ". It may be of any year."),
                Parameter.of(Parameter.Kind.TEXT, COLUMN, "Series", "The series to use, when the file holds several."),
                Parameter.of(Parameter.Kind.TEXT, UNIT, "Unit", "Such as kW, when the file does not say."),
                Parameter.of(
                        Parameter.Kind.TEXT,
                        SeriesOptions.ZONE,
                        "Time zone",
                        "That of the file's times, such as UTC, when it is not the study's and they have no offset."));
    }

    /** The kWh in each of the input's hours. Of several series, it takes the only one in this role. */
    static Values read(Device.Input input, Role role) {
        Settings settings = input.settings();
        if (!settings.has(FILE)) {
            throw new InputException("Choose the file with its profile.");
        }
        Path path = Path.of(settings.text(FILE));
        SeriesFile file = FileSettings.read(
                parameters(""), settings, options -> new IntervalFiles(input.extensions()).read(path, options));
        file.warnings().forEach(warning -> input.warnings().accept(FileErrors.name(path) + ": " + warning));
        IntervalSeries series = one(file, role, FileErrors.name(path)).inZone(input.zone());
        SlotMeans means = new SlotMeans(place(LocalDateTime.of(LEAP_YEAR, 12, 31, 23, 0)) + 1);
        double perHour = Duration.ofHours(1).toMinutes() / (double) series.intervalMinutes();
        IntStream.range(0, series.size()).forEach(i -> means.add(place(series.start(i)), perHour * series.value(i), 1));
        Values known = means.orElse(hour -> Double.NaN);
        Values hourly = Values.generate(input.hours().size(), hour -> {
            LocalDateTime start = input.hours().start(hour);
            // A leap day, or the hour that the file's clocks skipped, takes the day before's.
            return Double.isNaN(known.get(place(start)))
                    ? known.get(place(start.minusDays(1)))
                    : known.get(place(start));
        });
        long missing = hourly.stream().filter(Double::isNaN).count();
        if (missing > MOST_MISSING * hourly.size()) {
            throw new InputException(FileErrors.name(path) + " lacks " + Unit.COUNT.format(missing, "")
                    + " of the year's hours. Give a whole year.");
        }
        return hourly.map(kwh -> Double.isNaN(kwh) ? 0 : kwh);
    }

    private static int place(LocalDateTime time) {
        return (time.withYear(LEAP_YEAR).getDayOfYear() - 1) * TypicalDay.CLOCK_HOURS + time.getHour();
    }

    private static IntervalSeries one(SeriesFile file, Role role, String name) {
        List<IntervalSeries> energy =
                file.series().stream().filter(each -> each.role().isPresent()).toList();
        List<IntervalSeries> fitting = energy.size() == 1
                ? energy
                : energy.stream()
                        .filter(each -> each.role().equals(Optional.of(role)))
                        .toList();
        if (fitting.size() != 1) {
            throw new InputException(
                    energy.isEmpty()
                            ? name + " has no series of energy. Give its unit, such as kW."
                            : name + " holds several series. Name one: "
                                    + energy.stream().map(IntervalSeries::name).collect(Collectors.joining(", "))
                                    + ".");
        }
        return fitting.getFirst();
    }
}
