package org.ratesmith.workbench.internal.series;

import java.time.Year;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.swt.widgets.Composite;
import org.ratesmith.analysis.calendar.Calendars;
import org.ratesmith.analysis.calendar.LoadsToday;
import org.ratesmith.analysis.calendar.Sources;
import org.ratesmith.analysis.calendar.YearReduction;
import org.ratesmith.analysis.edit.FirstScenarios;
import org.ratesmith.io.text.Schedules;
import org.ratesmith.model.InputException;
import org.ratesmith.model.Settings;
import org.ratesmith.model.Study;
import org.ratesmith.model.Unit;
import org.ratesmith.model.plugin.Parameter;
import org.ratesmith.model.report.Block;
import org.ratesmith.model.report.Report;
import org.ratesmith.model.series.SeriesOptions;
import org.ratesmith.model.time.TariffCalendar;
import org.ratesmith.visualization.ReportPanel;
import org.ratesmith.workbench.StudySession;
import org.ratesmith.workbench.internal.forms.ParameterForm;

/** Takes the calendar, and shows the typical days that it makes of the study's files. */
final class CalendarPage extends LivePage<CalendarPage.Prepared> {
    /** The study as it will be, and the preview of it. */
    record Prepared(Study study, Report report) {}

    private static final String CAPACITY = "peakCost";
    private static final String TARGET = "target";
    private static final String NEW = "a new study";
    private static final String OPEN = "the open study";
    private static final String NAME = "name";
    private static final String PRICE = "currentPrice";

    private final Optional<YearData> files;
    private final Sources sources;
    private Settings settings;
    private Optional<CalendarForm> form = Optional.empty();
    private boolean proposed;

    CalendarPage(StudySession session, Optional<YearData> files, boolean newStudy) {
        super(
                session,
                "Choose the calendar",
                "Prices can differ by season and day type. Bills, costs and the peak come from every hour of the year.");
        this.files = files;
        sources = new Sources(session.engine().extensions());
        settings = Settings.of(TARGET, newStudy ? NEW : OPEN, NAME, "New study");
    }

    boolean startsNewStudy() {
        return settings.text(TARGET, NEW).equals(NEW);
    }

    @Override
    void createForm(Composite column) {
        if (files.isPresent()) {
            new ParameterForm(
                    column,
                    session,
                    List.of(
                            Parameter.choice(
                                    TARGET, "Import into", "A new study also gets periods and a scenario.", NEW, OPEN),
                            Parameter.of(
                                    Parameter.Kind.TEXT,
                                    NAME,
                                    "Study name",
                                    "The name of a new study. The open one keeps its own."),
                            Parameter.number(
                                            PRICE,
                                            "Today's price",
                                            Unit.PRICE,
                                            "What a kWh costs customers now. A tariff that you import later takes its place. Left out, the open study keeps its own.")
                                    .atLeast(0),
                            Parameter.number(
                                            CAPACITY,
                                            "Capacity cost of a kW a year",
                                            Unit.MONEY,
                                            "What a kW of system peak costs you a year, for generation and wires. It is what makes on-peak dearer.")
                                    .atLeast(0)),
                    settings,
                    entered -> {
                        boolean wasNew = startsNewStudy();
                        settings = entered;
                        if (wasNew && !startsNewStudy()) {
                            session.study().calendar().ifPresent(own -> form.orElseThrow()
                                    .show(own, true));
                        }
                        changed();
                    });
        }
        form = Optional.of(new CalendarForm(column, session, this::changed));
    }

    @Override
    public void setVisible(boolean visible) {
        super.setVisible(visible);
        if (visible && !proposed) {
            proposed = true;
            Optional<TariffCalendar> own = session.study().calendar().filter(any -> !startsNewStudy());
            Optional<ZoneId> zone = files.flatMap(YearData::zone).map(SeriesOptions::zoneNamed);
            form.orElseThrow()
                    .show(
                            own.orElseGet(() -> Calendars.usual(
                                    zone.orElse(ZoneOffset.UTC),
                                    files.flatMap(YearData::year)
                                            .orElse(Year.now(ZoneOffset.UTC).getValue()))),
                            own.isPresent() || zone.isPresent());
        }
        if (visible) {
            changed();
        }
    }

    @Override
    StudySession.Work<Prepared> work() {
        if (startsNewStudy() && !settings.has(PRICE)) {
            throw new InputException(
                    "Enter today's average price of a kWh, what a kW of peak costs you a year, and the study's time zone.");
        }
        TariffCalendar calendar = form.orElseThrow().calendar();
        Study.Builder base = startsNewStudy() ? Study.named(settings.text(NAME, "Study")) : session.study().toBuilder();
        Study before = base.build();
        Study study = base.currentPrice(settings.number(PRICE, before.currentPrice()))
                .peakCost(settings.number(CAPACITY, before.peakCost()))
                .build();
        YearData.Reducer reducer = files.map(YearData::reducer).orElse(YearReduction::of);
        return progress -> {
            YearReduction reduction = reducer.reduce(study, calendar, sources, progress);
            if (reduction.study().classes().isEmpty()) {
                throw new InputException(
                        "The study needs the load of at least one class. Go back and add a file of load.");
            }
            Study ready = FirstScenarios.addTo(FirstScenarios.following(before, reduction.study()), progress);
            return new Prepared(ready, report(reduction, ready, LoadsToday.of(ready, progress)));
        };
    }

    @Override
    void show(Prepared found, ReportPanel preview) {
        preview.show(found.report(), found.study().currency());
    }

    private static Report report(YearReduction reduction, Study ready, LoadsToday loads) {
        List<Block> notes = new ArrayList<>();
        if (FirstScenarios.areNeeded(reduction.study())) {
            String window = String.join(
                    ", ", Schedules.ranges(hour -> ready.schedule().usual().get(hour) == 0));
            notes.add(new Block.Paragraph(
                    "The first tariff has its " + ready.schedule().names().getFirst() + " period at " + window
                            + ", and brings in today's revenue."));
            if (ready.peakCost() == 0) {
                notes.add(new Block.Paragraph(
                        "Enter a capacity cost, or its prices take no account of what the peak costs you.", true));
            }
        }
        ready.calendar()
                .map(calendar -> calendar.holidaysIn(calendar.year()))
                .filter(dates -> !dates.isEmpty())
                .ifPresent(dates -> notes.add(new Block.Paragraph("Holidays: "
                        + dates.stream()
                                .map(date -> date.getDayOfMonth() + " " + Calendars.title(date.getMonth()))
                                .collect(Collectors.joining(", "))
                        + ".")));
        List<Block> blocks = new ArrayList<>(reduction.report(loads).blocks());
        blocks.addAll(
                1,
                reduction.warnings().stream()
                        .map(warning -> new Block.Paragraph(warning, true))
                        .toList());
        blocks.addAll(0, notes);
        return new Report("Typical days", blocks);
    }

    @Override
    String helpPage() {
        return "calendar.md";
    }
}
