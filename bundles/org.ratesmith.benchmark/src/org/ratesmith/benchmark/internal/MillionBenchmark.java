package org.ratesmith.benchmark.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.ratesmith.io.file.FileErrors;
import org.ratesmith.model.Progress;

/** Solves a study of 100,000 reduced meters and one of a million, each in a process of its own with a heap of 2 GB. */
@Component
public final class MillionBenchmark implements Benchmark {
    private static final String STUDY = """
            {
              "name": "Generated",
              "calendar": {
                "zone": "UTC", "year": 2025,
                "seasons": [
                  {"name": "Summer", "months": ["May", "June", "July", "August", "September", "October"]},
                  {"name": "Winter", "months": ["November", "December", "January", "February", "March", "April"]}
                ],
                "dayTypes": [{"name": "Weekday", "days": "Mon-Fri"}, {"name": "Weekend", "days": "Sat-Sun"}]
              },
              "periods": [{"name": "Peak", "hours": ["16:00-21:00"]}, {"name": "Off-peak", "hours": "rest"}],
              "classes": [{"name": "Homes", "meters": "FILE", "currentPrice": 0.15, "fixedCharge": 10}],
              "scenarios": [{
                "name": "least-peak", "demand": {"type": "elasticity", "elasticity": -0.1}, "structure": "periods",
                "prices": {"min": 0.05, "max": 0.4, "step": 0.001}, "objective": "peak",
                "limits": [{"type": "revenue", "min": 1, "max": 1.01}, {"type": "customer-bill", "max": 0.03}]
              }]
            }""";

    @Override
    public String id() {
        return "million";
    }

    @Override
    public boolean runsUnasked() {
        return false;
    }

    @Override
    public List<Measurement> run(Path scratch, Progress progress) throws IOException {
        double few = solve(scratch, 100_032, progress);
        double many = solve(scratch, 1_000_000, progress);
        return List.of(
                Measurement.seconds("Open and solve a study of 100,032 reduced meters, heap 2 GB", few, ""),
                Measurement.seconds("Open and solve a study of 1,000,000 reduced meters, heap 2 GB", many, ""),
                Measurement.ratio("Time for 10 times the meters", many / few, "about 10"));
    }

    private static double solve(Path scratch, int meters, Progress progress) throws IOException {
        Path reduction = GeneratedReduction.write(scratch, meters, progress);
        Path study = Files.writeString(
                scratch.resolve("generated.study.json"), STUDY.replace("FILE", FileErrors.name(reduction)));
        return ProductRun.of(scratch, "-Xmx2g", "solve", study.toString()).seconds();
    }
}
