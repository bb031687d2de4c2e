package org.ratesmith.io.internal.layout;

import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ratesmith.io.internal.series.ColumnPicker;
import org.ratesmith.io.internal.series.HeaderWords;
import org.ratesmith.io.internal.series.Notes;
import org.ratesmith.io.internal.series.SeriesUnit;
import org.ratesmith.io.table.Cell;
import org.ratesmith.model.series.Measure;
import org.ratesmith.model.series.SeriesOptions;
import org.ratesmith.model.series.SeriesSetting;

/** Settles each series' unit: from the option, its header, a column of units or the preamble, and last from its name. */
final class SeriesUnits {
    /** No price for a kWh is usually above this, and few for a MWh are below it. */
    private static final double DEAREST_KWH = 3;

    private static final Pattern BRACKETS = Pattern.compile("[(\\[]([^)\\]]{1,20})[)\\]]");

    private final Optional<SeriesUnit> typed;
    /** Those that the analyst asked for, by column or by role. */
    private final Set<Candidate> asked = Collections.newSetFromMap(new IdentityHashMap<>());

    private final Set<Candidate> inRoles = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Map<Candidate, Optional<SeriesUnit>> stated = new IdentityHashMap<>();
    private final Map<Frame, Double> priceLevels = new IdentityHashMap<>();
    private final boolean allStated;

    SeriesUnits(List<Candidate> candidates, SeriesOptions options) {
        typed = options.text(SeriesOptions.UNIT).map(SeriesUnit::typed);
        ColumnPicker.roles(candidates, Candidate::name, Candidate::header, options)
                .values()
                .forEach(inRoles::addAll);
        asked.addAll(inRoles);
        if (options.text(SeriesOptions.COLUMN).isPresent() || candidates.size() == 1) {
            asked.addAll(ColumnPicker.pick(candidates, Candidate::name, Candidate::header, options));
        }
        allStated = asked.isEmpty()
                && typed.isPresent()
                && candidates.stream()
                        .flatMap(each -> statedFor(each).stream())
                        .anyMatch(unit -> typed.get().measure() == unit.measure());
    }

    private Optional<SeriesUnit> statedFor(Candidate candidate) {
        return stated.computeIfAbsent(candidate, SeriesUnits::stated);
    }

    /** A typed unit is meant for the series asked for, and for others that the file labels as it does those. */
    private boolean takes(Candidate candidate, SeriesUnit unit) {
        Optional<SeriesUnit> own = statedFor(candidate);
        return asked.contains(candidate)
                || (asked.isEmpty()
                                || asked.stream()
                                        .anyMatch(each -> statedFor(each).equals(own)))
                        && own.map(written -> written.measure() == unit.measure())
                                .orElse(!allStated && !contradicts(candidate, unit));
    }

    SeriesUnit of(Candidate candidate, Notes notes) {
        Optional<SeriesUnit> own = statedFor(candidate);
        if (typed.isPresent() && takes(candidate, typed.get())) {
            own.filter(unit -> unit.measure() != Measure.OTHER
                            && (unit.factor() != typed.get().factor()
                                    || unit.power() != typed.get().power()))
                    .ifPresent(unit -> notes.warn("The file says " + unit.written() + ", but the values were read as "
                            + typed.get().written() + ", as " + SeriesSetting.UNIT.mention() + " asks."));
            return typed.get();
        }
        return own.orElseGet(() -> guessed(candidate, notes));
    }

    private static boolean contradicts(Candidate candidate, SeriesUnit unit) {
        boolean price = SeriesUnit.namesPrice(candidate.header());
        return price != HeaderWords.isEnergy(candidate.header()) && price == unit.isEnergy();
    }

    private static Optional<SeriesUnit> stated(Candidate candidate) {
        String header = candidate.header();
        Optional<SeriesUnit> inHeader = SeriesUnit.in(header);
        if (inHeader.filter(unit -> unit.measure() == Measure.PRICE).isPresent()) {
            return inHeader;
        }
        if ((HeaderWords.NOT_ELECTRIC.in(header) || HeaderWords.MONEY.in(header) && inHeader.isEmpty())
                && !HeaderWords.PRICE.in(header)
                && !(HeaderWords.plain(header).contains("cost")
                        && SeriesUnit.perEnergy(header).isPresent())) {
            return Optional.of(
                    SeriesUnit.other(inHeader.map(SeriesUnit::written).orElse(bracketed(header))));
        }
        Optional<String> size = SeriesUnit.perEnergy(header)
                .or(() -> inHeader.filter(unit -> SeriesUnit.namesPrice(header) && !unit.power())
                        .map(unit -> unit.factor() > 1 ? "m" : "k"));
        if (size.isPresent()) {
            return Optional.of(
                    HeaderWords.PRICE.in(header) || HeaderWords.NOT_ELECTRIC.in(header)
                            ? SeriesUnit.price(currency(candidate).orElse("$"), size.get())
                            : SeriesUnit.other(bracketed(header)));
        }
        // One market heads its prices "MW", and says in another column that they are prices.
        if (inHeader.isPresent()) {
            return inHeader.filter(unit -> !(header.equalsIgnoreCase("MW")
                    && HeaderWords.MARKET.in(candidate.firstRow().line())));
        }
        if (bracketed(header).matches(".*[/%°].*") && !HeaderWords.PRICE.in(header)) {
            return Optional.of(SeriesUnit.other(bracketed(header)));
        }
        List<String> headers = candidate.frame().header();
        Optional<String> beside = IntStream.range(0, headers.size())
                .filter(column -> HeaderWords.UNIT.in(headers.get(column))
                        && !candidate.firstRow().looksNumeric(column))
                .boxed()
                .min(Comparator.comparingInt(column -> Math.abs(2 * (column - candidate.column()) - 1)))
                .map(column -> candidate.key().isEmpty()
                        ? candidate.frame().sample().stream()
                                .filter(row -> row.isFilled(column))
                                .findFirst()
                                .map(row -> row.text(column))
                                .orElse("")
                        : candidate.firstRow().text(column))
                .filter(text -> !text.isEmpty());
        return beside.map(text -> SeriesUnit.in(text).orElse(SeriesUnit.other(text)))
                .or(() -> candidate.frame().sample().stream()
                        .flatMap(row -> SeriesUnit.in(row.unit(candidate.column())).stream())
                        .findFirst())
                .or(() -> SeriesUnit.in(
                        candidate.alone()
                                ? candidate.key() + " " + candidate.firstRow().line()
                                : candidate.key()))
                .or(() -> inPreamble(candidate).filter(unit -> !contradicts(candidate, unit)));
    }

    /** The unit that the lines above the header give, unless they give several. */
    private static Optional<SeriesUnit> inPreamble(Candidate candidate) {
        Stream<String> texts = Stream.concat(
                candidate.frame().preamble().stream()
                        .flatMap(row -> row.cells().stream())
                        .map(Cell::text),
                candidate.alone()
                        ? Stream.concat(
                                candidate.frame().header().stream(), candidate.firstRow().sheet().name().stream())
                        : Stream.empty());
        List<SeriesUnit> units = texts.limit(2000)
                .flatMap(text -> SeriesUnit.in(text).stream())
                .distinct()
                .toList();
        return units.size() == 1 ? Optional.of(units.getFirst()) : Optional.empty();
    }

    private SeriesUnit guessed(Candidate candidate, Notes notes) {
        String header = candidate.header();
        String context = candidate.key() + " " + candidate.frame().preambleText();
        // A customer's file names the tariff that they are on.
        boolean load = inRoles.contains(candidate)
                || HeaderWords.isEnergy(header)
                        && !SeriesUnit.namesPrice(header)
                        && !HeaderWords.PRICE.in(
                                HeaderWords.roleOf(header).isPresent()
                                        ? HeaderWords.plain(context).replaceAll("tariff|rate", "")
                                        : context);
        if (!load
                && (HeaderWords.PRICE.in(header + " " + context)
                        || candidate.alone()
                                && HeaderWords.MARKET.in(candidate.firstRow().line()))) {
            boolean wholesale = HeaderWords.MARKET.in(
                            header + " " + context + " " + candidate.firstRow().line())
                    || priceLevels.computeIfAbsent(candidate.frame(), SeriesUnits::priceLevel) > DEAREST_KWH;
            SeriesUnit unit = SeriesUnit.price(currency(candidate).orElse("$"), wholesale ? "m" : "k");
            notes.warn("The file does not state the unit of these prices. Their name and size suggest " + unit.written()
                    + ", which was assumed. Set it with " + SeriesSetting.UNIT.mention() + ".");
            return unit;
        }
        if (load || candidate.alone()) {
            List<SeriesUnit> beside = candidate.columns().stream()
                    .map(candidate.frame().header()::get)
                    .filter(other -> !HeaderWords.NOT_ELECTRIC.in(other) && !SeriesUnit.namesPrice(other))
                    .flatMap(other -> SeriesUnit.in(other).stream())
                    .distinct()
                    .toList();
            SeriesUnit unit = beside.size() == 1
                            && beside.getFirst().isEnergy()
                            && (inRoles.contains(candidate) || candidate.role().isPresent())
                    ? beside.getFirst()
                    : SeriesUnit.KWH;
            notes.warn("The file does not state the unit, so " + unit.written()
                    + " was assumed. If the values are kW, MW or prices, say so with " + SeriesSetting.UNIT.mention()
                    + ".");
            return unit;
        }
        notes.assume("No unit is stated, so the values are shown as they are. Give one with "
                + SeriesSetting.COLUMN.mention() + " and " + SeriesSetting.UNIT.mention() + ".");
        return SeriesUnit.other(bracketed(header));
    }

    /** The usual size of the table's dearest prices. Components such as losses are small, but share the unit. */
    private static double priceLevel(Frame frame) {
        boolean named = frame.header().stream().anyMatch(HeaderWords.PRICE::in);
        return IntStream.range(0, frame.columns())
                .filter(column ->
                        named ? HeaderWords.PRICE.in(frame.header().get(column)) : column == frame.columns() - 1)
                .mapToDouble(column -> {
                    double[] sizes = frame.sample().stream()
                            .mapToDouble(row -> Math.abs(row.number(column)))
                            .filter(Double::isFinite)
                            .sorted()
                            .toArray();
                    return sizes.length == 0 ? 0 : sizes[sizes.length / 2];
                })
                .max()
                .orElse(0);
    }

    private static Optional<String> currency(Candidate candidate) {
        List<String> headers = candidate.frame().header();
        Stream<String> beside = IntStream.range(0, headers.size())
                .filter(column -> HeaderWords.plain(headers.get(column)).contains("currency"))
                .mapToObj(candidate.firstRow()::text);
        return Stream.concat(
                        Stream.concat(Stream.of(candidate.header()), beside),
                        Stream.of(candidate.frame().preambleText()))
                .flatMap(text -> SeriesUnit.currencyIn(text).stream())
                .findFirst();
    }

    private static String bracketed(String header) {
        return BRACKETS.matcher(header)
                .results()
                .findFirst()
                .map(match -> match.group(1))
                .orElse("");
    }
}
