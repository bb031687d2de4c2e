package org.ratesmith.io.meters;

import java.time.LocalDate;
import java.util.Collections;
import java.util.Set;
import java.util.TreeSet;

/**
 * One meter, and the state of its readings.
 *
 * @param customerClass empty when the file gives none
 * @param weight how many customers it stands for; 1 when the file gives none
 * @param readings those that count: a duplicate is not among them
 * @param missing the readings that it lacks between the file's first time and its last
 * @param firstGap the time of the first of those, or empty
 * @param duplicates the readings that repeat an earlier one's time
 * @param conflicts the times at which repeated readings differ
 * @param generatedKwh what it made on the site over the whole file, where the file says
 * @param exports whether it ever sent energy to the grid
 */
public record Meter(
        String id,
        String customerClass,
        Set<String> tags,
        double weight,
        LocalDate firstDay,
        LocalDate lastDay,
        int intervalMinutes,
        long readings,
        long missing,
        String firstGap,
        long duplicates,
        long conflicts,
        double generatedKwh,
        boolean exports) {
    public Meter {
        tags = tags.isEmpty() ? Set.of() : Collections.unmodifiableSet(new TreeSet<>(tags));
    }

    public boolean isClean() {
        return missing == 0 && duplicates == 0;
    }
}
