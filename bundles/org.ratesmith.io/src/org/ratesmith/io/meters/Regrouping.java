package org.ratesmith.io.meters;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ratesmith.io.internal.reduction.ReadingOptions;
import org.ratesmith.io.internal.reduction.ReductionWriter;
import org.ratesmith.io.meters.MeterReduction.Sums;
import org.ratesmith.model.InputException;
import org.ratesmith.model.time.TypicalDay;

/** Serves a grouping from a reduction that was made elsewhere, by adding its groups together. */
final class Regrouping {
    private static final int HOURS = TypicalDay.CLOCK_HOURS;

    private final MeterReduction stored;
    private final DayGroups wanted;

    /** For each stored group, the wanted one that it belongs to. */
    private final int[] targets;

    private Regrouping(ReductionFile file, DayGrouping grouping) {
        stored = file.reduction();
        wanted = grouping.between().apply(stored.firstDay(), stored.lastDay());
        targets = new int[stored.days().length];
        Arrays.fill(targets, -1);
        Map<Integer, List<LocalDate>> members = new TreeMap<>();
        for (int day = 0; day < file.groupOfDay().length; day++) {
            members.computeIfAbsent(file.groupOfDay()[day], group -> new ArrayList<>())
                    .add(stored.firstDay().plusDays(day));
        }
        members.remove(ReductionWriter.NO_READINGS);
        Set<LocalDate> misplaced = new TreeSet<>();
        members.forEach((group, dates) -> {
            Map<Integer, Long> votes =
                    dates.stream().collect(Collectors.groupingBy(this::targetOf, TreeMap::new, Collectors.counting()));
            int target = group < 0
                    ? -1
                    : Collections.max(votes.entrySet(), Map.Entry.comparingByValue())
                            .getKey();
            dates.stream().filter(date -> targetOf(date) != target).forEach(misplaced::add);
            if (group >= 0) {
                targets[group] = target;
            }
        });
        if (!misplaced.isEmpty()) {
            members.values().stream().filter(dates -> dates.size() == 1).forEach(misplaced::addAll);
            throw new InputException(
                    "This reduction adds together days that are needed apart. Reduce the readings again, and keep these dates apart: "
                            + misplaced.stream().map(LocalDate::toString).collect(Collectors.joining(",")));
        }
    }

    static MeterReduction of(ReductionFile file, MeterSource source, DayGrouping grouping) {
        List<String> notes = new ArrayList<>(file.reduction().notes());
        source.zone()
                .filter(zone -> file.zone().isEmpty()
                        || !ZoneId.of(file.zone()).getRules().equals(zone.getRules()))
                .ifPresent(zone -> {
                    if (file.reduction().loads().placed()) {
                        throw new InputException("This reduction was not made in the time zone " + zone
                                + ". Reduce the readings again in that zone.");
                    }
                    notes.add("This reduction was made with no time zone, so its clock times are taken as they stand.");
                });
        if (source.reading().values().entrySet().stream()
                .anyMatch(option ->
                        !List.of(MeterSource.ZONE, ReadingOptions.GENERATION).contains(option.getKey())
                                && !option.getValue().equals(MeterSource.DETECT))) {
            notes.add(
                    "This reduction was made already, so the settings for how to read meter data do nothing. Give them to the job that makes it.");
        }
        MeterReduction made = file.reduction();
        if (source.generationApart()
                && IntStream.range(0, made.meters().size())
                        .anyMatch(meter -> made.meters().get(meter).generatedKwh()
                                > (1 + 1e-9) * made.sums().get(meter).totalExportedKwh())) {
            throw new InputException(
                    "This reduction sets the generation against the use, and buy-all needs it apart. Reduce the readings again with the generation kept apart.");
        }
        return new Regrouping(file, grouping).reduction(notes);
    }

    private int targetOf(LocalDate date) {
        return Math.max(-1, wanted.groupOf().applyAsInt(date));
    }

    private MeterReduction reduction(List<String> notes) {
        List<Sums> sums = new LazyList<>(stored.sums().size(), meter -> {
            Sums own = stored.sums().get(meter);
            return new Sums(
                    merged(own.kwh(), HOURS, Double::sum),
                    own.exportedKwh().length == 0 ? own.exportedKwh() : merged(own.exportedKwh(), HOURS, Double::sum),
                    merged(own.peakKw(), HOURS, Math::max),
                    merged(own.peakHourKw(), 1, Math::max),
                    added(own.readings(), HOURS));
        });
        return new MeterReduction(
                stored.meters(),
                sums,
                stored.firstDay(),
                stored.lastDay(),
                added(stored.days(), 1),
                added(stored.skippedHours(), HOURS),
                stored.loads(),
                notes);
    }

    private int[] added(int[] counts, int inGroup) {
        int[] added = new int[wanted.count() * inGroup];
        for (int at = 0; at < counts.length; at++) {
            if (targets[at / inGroup] >= 0) {
                added[targets[at / inGroup] * inGroup + at % inGroup] += counts[at];
            }
        }
        return added;
    }

    private double[] merged(double[] figures, int inGroup, DoubleBinaryOperator merge) {
        double[] merged = new double[wanted.count() * inGroup];
        for (int group = 0; group < targets.length; group++) {
            for (int at = 0; targets[group] >= 0 && at < inGroup; at++) {
                int to = targets[group] * inGroup + at;
                merged[to] = merge.applyAsDouble(merged[to], figures[group * inGroup + at]);
            }
        }
        return merged;
    }
}
