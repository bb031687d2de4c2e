package org.ratesmith.io.internal.layout;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.ratesmith.io.internal.series.Assembler;
import org.ratesmith.io.internal.series.Listing;
import org.ratesmith.io.internal.series.Notes;
import org.ratesmith.io.internal.series.SeriesLister;
import org.ratesmith.io.internal.stamp.Stamp;
import org.ratesmith.io.internal.stamp.StampParser;
import org.ratesmith.io.sheet.Grids;
import org.ratesmith.io.table.DecimalMark;
import org.ratesmith.io.table.Grid;
import org.ratesmith.io.table.Sheet;
import org.ratesmith.model.InputException;
import org.ratesmith.model.series.SeriesImporter;
import org.ratesmith.model.series.SeriesOptions;
import org.ratesmith.model.series.SeriesQuestion;

/** Reads load and prices from CSV and Excel, whatever the publisher's layout. */
@Component(service = SeriesImporter.class)
public final class TableSeriesImporter implements SeriesLister {
    private static final int MOST_SERIES = 100_000;

    @Override
    public String id() {
        return "table";
    }

    @Override
    public String label() {
        return "CSV or Excel";
    }

    @Override
    public String description() {
        return "Readings in a long table, a column for each series, a row, column or block for each day, or bare values.";
    }

    @Override
    public boolean recognises(Path file, String opening) {
        return true;
    }

    @Override
    public Listing list(Path file, SeriesOptions options) {
        Notes notes = new Notes();
        List<Frame> frames = frames(sheets(Grids.read(file), options, notes), options, notes);
        List<Candidate> all = new ArrayList<>();
        List<InputException> faults = new ArrayList<>();
        for (Frame frame : frames) {
            try {
                all.addAll(FrameSeries.candidates(frame, options, notes));
            } catch (InputException e) {
                faults.add(e);
                notes.warn("The table from " + frame.rows().getFirst().place() + " was left out. " + e.getMessage());
            }
        }
        if (all.isEmpty()) {
            throw faults.isEmpty()
                    ? new InputException(
                            "There are no readings. Ratesmith looks for rows with a date, a time and a number, or for a year of bare values.")
                    : faults.getFirst();
        }
        if (all.size() > MOST_SERIES) {
            throw new InputException(
                    "There are more than 100,000 series, the most that Ratesmith reads from one file. Split it, or import it as meter data.");
        }
        List<Candidate> named = distinctlyNamed(all);
        ColumnReader columns = new ColumnReader(named, options);
        return new Listing(
                named.stream()
                        .map(candidate -> new Listing.Item(
                                candidate.name(),
                                candidate.header(),
                                candidate.role(),
                                () -> Assembler.assemble(
                                        columns.channel(candidate, notes.about(candidate.name())), options, notes)))
                        .toList(),
                options,
                notes);
    }

    private static List<Grid> sheets(List<Grid> grids, SeriesOptions options, Notes notes) {
        Optional<String> wanted = options.text(SeriesOptions.SHEET);
        List<Grid> chosen = grids.stream()
                .filter(grid -> wanted.map(
                                name -> name.equalsIgnoreCase(grid.sheet().title()))
                        .orElse(!grid.sheet().hidden()))
                .toList();
        if (chosen.isEmpty()) {
            throw new SeriesQuestion(
                    wanted.map(name -> "There is no sheet " + Notes.quote(name) + ".")
                            .orElse("Every sheet is hidden."),
                    SeriesOptions.SHEET,
                    grids.stream().map(grid -> grid.sheet().title()).toList());
        }
        grids.stream()
                .filter(grid -> wanted.isEmpty() && grid.sheet().hidden())
                .forEach(grid -> notes.assume(
                        "The hidden sheet " + Notes.quote(grid.sheet().title()) + " was left out."));
        return chosen;
    }

    /** Tables with the same header are one, whether they follow each other in a sheet or fill several. */
    private static List<Frame> frames(List<Grid> grids, SeriesOptions options, Notes notes) {
        Map<List<String>, Frame> joined = new LinkedHashMap<>();
        List<String> skipped = new ArrayList<>();
        for (Grid grid : grids) {
            Sheet sheet = options.text(SeriesOptions.DECIMAL)
                    .map(mark ->
                            grid.sheet().withDecimalMark(mark.equals("comma") ? DecimalMark.COMMA : DecimalMark.POINT))
                    .orElse(grid.sheet());
            sheet.notes().forEach(notes::assume);
            if (sheet.decimalMark() == DecimalMark.COMMA) {
                notes.assume("Numbers have a decimal comma.");
            }
            StampParser stamps = new StampParser(false);
            List<SheetRow> rows = IntStream.range(0, grid.rows().size())
                    .mapToObj(index -> new SheetRow(sheet, index, grid.rows().get(index), Stamp.NONE, stamps))
                    .toList();
            List<Frame> own = DayGrid.frame(rows, notes)
                    .filter(frame -> !frame.rows().isEmpty())
                    .map(List::of)
                    .orElseGet(() -> FrameFinder.frames(rows, skipped));
            if (own.isEmpty()) {
                notes.assume("The sheet " + Notes.quote(sheet.title()) + " holds no readings.");
            }
            own.forEach(frame -> joined.computeIfAbsent(
                            frame.header(),
                            header -> new Frame(header, frame.preamble(), new ArrayList<>(), frame.fromGrid()))
                    .rows()
                    .addAll(frame.rows()));
        }
        notes.warnOf(
                skipped, "row has no readable stamp and was left out", "rows have no readable stamp and were left out");
        return List.copyOf(joined.values());
    }

    private static List<Candidate> distinctlyNamed(List<Candidate> all) {
        Map<String, Integer> seen = new HashMap<>();
        return all.stream()
                .map(each -> {
                    int number = seen.merge(each.name(), 1, Integer::sum);
                    return number == 1
                            ? each
                            : new Candidate(
                                    each.name() + " #" + number,
                                    each.frame(),
                                    each.column(),
                                    each.key(),
                                    each.columns(),
                                    each.firstRow(),
                                    each.timing());
                })
                .toList();
    }
}
