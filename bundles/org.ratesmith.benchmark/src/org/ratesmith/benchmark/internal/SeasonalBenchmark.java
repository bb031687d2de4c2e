package org.ratesmith.benchmark.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.ratesmith.analysis.calendar.Sources;
import org.ratesmith.analysis.calendar.StudySources;
import org.ratesmith.analysis.calendar.YearReduction;
import org.ratesmith.analysis.dayahead.Backtest;
import org.ratesmith.analysis.dayahead.DayPricer;
import org.ratesmith.io.StudyFile;
import org.ratesmith.model.DataFile;
import org.ratesmith.model.Progress;
import org.ratesmith.model.Scenario;
import org.ratesmith.model.Settings;
import org.ratesmith.model.Study;
import org.ratesmith.model.plugin.Effort;
import org.ratesmith.model.plugin.Engine;
import org.ratesmith.model.result.ScenarioResult;
import org.ratesmith.model.series.SeriesOptions;

/** A generated year, from interval files to a seasonal tariff and a backtest. */
@Component
public final class SeasonalBenchmark implements Benchmark {
    private static final int WARM_SOLVES = 5;

    private final Engine engine;

    @Activate
    public SeasonalBenchmark(@Reference Engine engine) {
        this.engine = engine;
    }

    @Override
    public String id() {
        return "seasons";
    }

    @Override
    public List<Measurement> run(Path scratch, Progress progress) {
        GeneratedYear.write(scratch, GeneratedYear.CLASSES.size());
        DataFile prices = new DataFile(scratch.resolve("prices.csv"), Settings.NONE);
        long started = System.nanoTime();
        Study study = study(scratch, prices);
        double reducing = (System.nanoTime() - started) / 1e9;
        Scenario scenario = study.scenarios().getFirst();
        ScenarioResult result = engine.solve(study, scenario, Effort.USUAL, progress);
        if (result.proposed().isEmpty()) {
            throw new IllegalStateException("The seasonal scenario has no tariff: " + result.verdict());
        }
        double warm = Measurement.median(IntStream.range(0, WARM_SOLVES)
                .mapToDouble(run -> engine.solve(study, scenario, Effort.USUAL, progress.silent())
                        .solveSeconds())
                .toArray());
        DayPricer.Request hourly =
                new DayPricer.Request(study, study.scenarios().getLast(), Optional.empty(), prices, Map.of());
        double replaying = Measurement.time(() -> Backtest.run(
                new DayPricer(engine, hourly, progress), Optional.empty(), Optional.empty(), Effort.BRIEF, progress));
        return List.of(
                Measurement.seconds("Reduce a year of 5 class loads and prices to typical days", reducing, ""),
                Measurement.seconds(
                        "Solve time of use for 5 classes x 4 seasons x 2 day types",
                        result.solveSeconds(),
                        "under 10 s"),
                Measurement.seconds("The same, warm, median of " + WARM_SOLVES, warm, "twice the first release's"),
                new Measurement("Gap of that solve", 100 * result.gap(), "%", ""),
                Measurement.seconds("Backtest 365 days of hourly prices for 5 classes", replaying, "6 s"));
    }

    private Study study(Path folder, DataFile prices) {
        Sources sources = new Sources(engine.extensions());
        Study study = Study.named("Generated")
                .currentPrice(0.14)
                .supplyCostSource(Optional.of(prices))
                .build();
        for (GeneratedYear.Shape shape : GeneratedYear.CLASSES) {
            study = StudySources.withLoad(
                    study,
                    shape.name(),
                    new DataFile(
                            folder.resolve(shape.fileName()), Settings.of(SeriesOptions.CUSTOMERS, shape.customers())));
        }
        // The example's three periods in four seasons are harder than a new study's first tariff.
        Study example = StudyFile.read(
                Towns.file().resolveSibling("../seasonal/seasonal.study.json").normalize(), engine.extensions());
        return YearReduction.of(study, example.calendar().orElseThrow(), sources, Progress.NONE).study().toBuilder()
                .schedule(example.schedule())
                .scenarios(example.scenarios())
                .build();
    }
}
