package org.ratesmith.optimization.internal.shifting;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The policies of a {@link PriceSet} in which each cell's step lies between two, both included, and each day's level in a range. */
record PolicyBox(int[] lowest, int[] highest, List<LevelRange> levels) {
    private static final int FEW_DAYS = 3;

    private static final int CELLS_PER_DAY_FOR_LEVELS = 2;

    static PolicyBox whole(PriceSet set) {
        return new PolicyBox(
                set.allAt(0),
                set.allAt(set.grid().length - 1),
                Collections.nCopies(set.interaction().isPresent() ? set.days().length : 0, LevelRange.ANY));
    }

    int width(int cell) {
        return highest[cell] - lowest[cell];
    }

    int totalWidth() {
        return IntStream.range(0, lowest.length).map(this::width).sum();
    }

    /** How many cells have a choice left. */
    int freeCells() {
        return (int) IntStream.range(0, lowest.length)
                .filter(cell -> width(cell) > 0)
                .count();
    }

    boolean contains(PolicyEffect effect) {
        int[] steps = effect.steps();
        for (int cell = 0; cell < steps.length; cell++) {
            if (steps[cell] < lowest[cell] || steps[cell] > highest[cell]) {
                return false;
            }
        }
        for (int day = 0; day < levels.size(); day++) {
            if (!levels.get(day).equals(LevelRange.ANY)
                    && !levels.get(day).contains(effect.levels().get()[day])) {
                return false;
            }
        }
        return true;
    }

    int[] nearest(int[] steps) {
        return IntStream.range(0, steps.length)
                .map(cell -> Math.clamp(steps[cell], lowest[cell], highest[cell]))
                .toArray();
    }

    PolicyBox copy() {
        return new PolicyBox(lowest.clone(), highest.clone(), levels);
    }

    PolicyBox with(int day, LevelRange range) {
        List<LevelRange> changed = new ArrayList<>(levels);
        changed.set(day, range);
        return new PolicyBox(lowest, highest, changed);
    }

    /** The same with only the levels that its prices can reach, if there are any. */
    Optional<PolicyBox> withinReach(PriceSet set) {
        List<LevelRange> reached = IntStream.range(0, levels.size())
                .mapToObj(day -> levels.get(day).within(this, set, set.days()[day]))
                .flatMap(Optional::stream)
                .toList();
        return reached.size() < levels.size() ? Optional.empty() : Optional.of(new PolicyBox(lowest, highest, reached));
    }

    /** Whether narrowing the levels settles more than narrowing the prices: unless there are many days and few cells. */
    boolean splitsByLevel() {
        return freeCells() > 1 && levels.size() <= FEW_DAYS || freeCells() > CELLS_PER_DAY_FOR_LEVELS * levels.size();
    }

    PolicyBox with(int cell, int from, int to) {
        PolicyBox box = copy();
        box.lowest[cell] = from;
        box.highest[cell] = to;
        return box;
    }

    /** The policies with a cell at or below a step, and the others. */
    List<PolicyBox> split(int cell, int step) {
        int last = Math.clamp(step, lowest[cell], highest[cell] - 1);
        return List.of(with(cell, lowest[cell], last), with(cell, last + 1, highest[cell]));
    }
}
