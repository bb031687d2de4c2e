package org.ratesmith.io.internal.layout;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.ratesmith.io.internal.series.HeaderWords;
import org.ratesmith.io.internal.series.Reading;
import org.ratesmith.model.series.Role;

/**
 * One column of one group of rows: a series that may be asked for.
 *
 * @param key what the group's rows have in common, such as a market point; empty when there is one group
 * @param columns all the table's columns of values
 */
record Candidate(
        String name,
        Frame frame,
        int column,
        String key,
        List<Integer> columns,
        SheetRow firstRow,
        Supplier<Timing> timing) {
    boolean alone() {
        return columns.size() == 1;
    }

    /** Whether a reading's whole row is zeros. All columns must answer alike, or they would end up an hour apart. */
    boolean isPadding(Reading reading) {
        Timing own = timing.get();
        return IntStream.range(0, own.rows().size())
                .filter(i -> own.times().get(i).place().equals(reading.place()))
                .mapToObj(own.rows()::get)
                .allMatch(row -> columns.stream().noneMatch(each -> Math.abs(row.number(each)) > 0));
    }

    String header() {
        return frame.header().get(column);
    }

    /** The role that its name gives it, or else its header. A block of rows may have it in the header of its stamps. */
    Optional<Role> role() {
        String stamps =
                alone() && column > 0 && !HeaderWords.ISSUED.in(frame.header().getFirst()) && key.isEmpty()
                        ? frame.header().getFirst()
                        : "";
        Optional<Role> named = HeaderWords.roleOf(key + " " + header())
                .filter(role -> HeaderWords.roleOf(key).isEmpty())
                .or(() -> HeaderWords.roleOf(key));
        Optional<Role> own = alone() ? named : HeaderWords.roleOf(header()).or(() -> named);
        return HeaderWords.roleOf(stamps)
                .filter(role -> role == Role.EXPORT && !HeaderWords.IMPORT.in(header()))
                .or(() -> own);
    }
}
