package org.ratesmith.analysis.internal.engine;

import java.util.List;
import org.ratesmith.billing.study.ClassUsage;
import org.ratesmith.model.Population;

/** What every class of a study uses today, and what was noticed in finding out. */
public record StudyUsage(List<ClassUsage> classes, List<String> warnings, Allocations allocations) {
    public StudyUsage {
        classes = List.copyOf(classes);
        warnings = warnings.stream().distinct().toList();
    }

    public StudyUsage(List<ClassUsage> classes, List<String> warnings) {
        this(classes, warnings, new Allocations(classes));
    }

    public Population population() {
        return new Population(classes.stream().map(ClassUsage::customers).toList(), warnings);
    }
}
