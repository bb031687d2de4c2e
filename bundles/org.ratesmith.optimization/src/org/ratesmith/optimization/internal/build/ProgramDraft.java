package org.ratesmith.optimization.internal.build;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.ratesmith.optimization.internal.program.Group;
import org.ratesmith.optimization.internal.program.Program;
import org.ratesmith.optimization.internal.program.Row;

/** A program's groups and rows while they are being gathered. */
final class ProgramDraft {
    private final List<Group> groups = new ArrayList<>();
    private final List<Row> rows = new ArrayList<>();

    ProgramDraft copy() {
        ProgramDraft copy = new ProgramDraft();
        copy.groups.addAll(groups);
        copy.rows.addAll(rows);
        return copy;
    }

    /** Returns the group's number. */
    int add(Group group) {
        groups.add(group);
        return groups.size() - 1;
    }

    void add(Row row) {
        Row normalized = row.widened().normalized();
        if (normalized.bounded()) {
            rows.add(normalized);
        }
    }

    /** For a row that defines the peak, where any tolerance would be taken as a gain. */
    void addExact(Row row) {
        rows.add(row.normalized());
    }

    /** Keeps terms within bounds that depend on the option chosen from an auxiliary group. */
    void addSwitched(SortedMap<Integer, double[]> terms, double peak, int group, double[] mins, double[] maxes) {
        double lowest = Math.min(0, peak)
                + terms.values().stream().mapToDouble(Row::lowest).sum();
        double highest = Math.max(0, peak)
                + terms.values().stream().mapToDouble(Row::highest).sum();
        SortedMap<Integer, double[]> above = new TreeMap<>(terms);
        above.put(group, Arrays.stream(mins).map(min -> -Math.max(min, lowest)).toArray());
        SortedMap<Integer, double[]> below = new TreeMap<>(terms);
        below.put(
                group, Arrays.stream(maxes).map(max -> -Math.min(max, highest)).toArray());
        add(Row.of(above, peak, 0, Double.POSITIVE_INFINITY, false));
        add(Row.of(below, peak, Double.NEGATIVE_INFINITY, 0, false));
    }

    /** A row that nothing keeps. */
    void addContradiction() {
        rows.add(Row.of(new TreeMap<>(), 0, 1, 1, false));
    }

    Program program(double peakGain, double constant) {
        return new Program(List.copyOf(groups), List.copyOf(rows), peakGain, constant);
    }
}
