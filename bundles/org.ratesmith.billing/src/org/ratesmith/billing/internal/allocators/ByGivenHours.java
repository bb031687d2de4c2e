package org.ratesmith.billing.internal.allocators;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.ratesmith.io.file.FileErrors;
import org.ratesmith.io.interval.IntervalFiles;
import org.ratesmith.model.CostAccount;
import org.ratesmith.model.InputException;
import org.ratesmith.model.Settings;
import org.ratesmith.model.Values;
import org.ratesmith.model.plugin.Allocator;
import org.ratesmith.model.plugin.Basis;
import org.ratesmith.model.plugin.Extensions;
import org.ratesmith.model.plugin.Parameter;
import org.ratesmith.model.result.SystemLoads;
import org.ratesmith.model.series.IntervalSeries;
import org.ratesmith.model.series.SeriesOptions;
import org.ratesmith.model.time.RealYear;
import org.ratesmith.model.time.SlotMap;
import org.ratesmith.model.time.Timeline;

/** Weights the hours by a series, such as the probability of losing load. */
@Component(service = Allocator.class)
public final class ByGivenHours extends BuiltInAllocator {
    private final Extensions extensions;

    @Activate
    public ByGivenHours(@Reference Extensions extensions) {
        super(
                "given-hours",
                "Given hours",
                CostAccount.Kind.DEMAND,
                "Each customer's load in hours that are weighted by a series, such as loss-of-load probability.",
                Parameter.of(
                        Parameter.Kind.FILE,
                        "file",
                        "File",
                        "An interval file of the study's year. An hour that it lacks has no weight."),
                Parameter.of(
                        Parameter.Kind.TEXT,
                        SeriesOptions.COLUMN,
                        "Column",
                        "The series to take, when the file has several."),
                Parameter.of(
                                Parameter.Kind.NUMBERS,
                                "weights",
                                "Weights",
                                "In place of a file: one for each clock hour, each hour of the typical days, or each hour of the year.")
                        .atLeast(0));
        this.extensions = extensions;
    }

    @Override
    public Basis basis(Input input) {
        SystemLoads loads = input.loads();
        Settings settings = input.settings();
        if (settings.has("file") == !settings.numbers("weights").isEmpty()) {
            throw new InputException("Give it either a file or a list of weights.");
        }
        RealYear year = loads.year().orElseGet(() -> RealYear.of(loads.study()));
        Values given = settings.has("file") ? read(settings, year) : settings.numbers("weights");
        PeakHours hours = new PeakHours(loads);
        Map<Integer, Double> weights = hours.inProportion(onHours(given, loads, year));
        if (weights.isEmpty()) {
            throw new InputException("No hour has a weight above zero."
                    + (settings.has("file") ? " Check that the file is of " + year + "." : ""));
        }
        return hours.inSystem(weights, "load in the given hours, each with its weight");
    }

    private Values read(Settings settings, RealYear year) {
        Path file = Path.of(settings.text("file"));
        SeriesOptions options = new SeriesOptions(settings.without("file").without("weights"));
        List<IntervalSeries> series =
                new IntervalFiles(extensions).read(file, options).series();
        if (series.size() != 1) {
            throw new InputException(FileErrors.name(file) + ": Which series holds the weights? Name its column: "
                    + series.stream().map(IntervalSeries::name).collect(Collectors.joining(", ")) + ".");
        }
        Values hourly = series.getFirst().byHourOf(year).map(weight -> Double.isNaN(weight) ? 0 : weight);
        if (hourly.min() < 0) {
            throw new InputException(FileErrors.name(file) + ": The weight at "
                    + year.start(hourly.map(weight -> -weight).indexOfMax()).toLocalDateTime()
                    + " is below zero. Correct it.");
        }
        return hourly;
    }

    /** A figure for each of the loads' hours, from figures for the year's hours or for the slots. */
    private static Values onHours(Values given, SystemLoads loads, RealYear year) {
        Timeline timeline = loads.study().timeline();
        if (given.size() == loads.hours()) {
            return given;
        }
        if (given.size() != year.hours() && loads.year().isEmpty()) {
            return timeline.expand(given);
        }
        int[] slots = year.slots(new SlotMap(loads.study()));
        if (given.size() != year.hours()) {
            Values bySlot = timeline.expand(given);
            return Values.generate(slots.length, hour -> bySlot.get(slots[hour]));
        }
        double[] sums = new double[timeline.slots()];
        IntStream.range(0, slots.length).forEach(hour -> sums[slots[hour]] += given.get(hour));
        return Values.generate(sums.length, slot -> sums[slot] / timeline.weight(slot));
    }
}
