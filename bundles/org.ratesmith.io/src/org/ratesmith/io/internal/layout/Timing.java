package org.ratesmith.io.internal.layout;

import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.ratesmith.io.internal.series.Reading;

/**
 * When each of a table's rows is.
 *
 * @param times a reading with no value for each of the rows, oldest first
 */
record Timing(
        List<SheetRow> rows,
        List<Reading> times,
        boolean stampsEnd,
        OptionalInt statedMinutes,
        Optional<ZoneId> zone) {}
