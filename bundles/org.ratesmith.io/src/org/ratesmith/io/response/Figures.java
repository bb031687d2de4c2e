package org.ratesmith.io.response;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ratesmith.io.table.Cell;
import org.ratesmith.io.table.DecimalMark;
import org.ratesmith.model.InputException;
import org.ratesmith.model.Settings;

/** Turns a layout's cells into prices for a kWh and use in kWh. */
final class Figures {
    /** A bare price of this much or more could as well be in cents, or for a MWh. */
    private static final double DOUBTFUL_PRICE = 2;
    /** Formulas leave noise such as 0.30000000000000004. */
    private static final MathContext PRICE_DIGITS = new MathContext(12);

    private static final double DOUBTFUL_JUMP = 20;
    private static final double MOST_USE = 1e12;

    private final Layout layout;
    private final Settings settings;
    private final List<String> notes;
    private final Map<Spot, Amount> prices = new LinkedHashMap<>();
    private final Map<Spot, Amount> uses = new LinkedHashMap<>();
    private final List<Spot> captions = new ArrayList<>();

    Figures(Layout layout, Settings settings, List<String> notes) {
        this.layout = layout;
        this.settings = settings;
        this.notes = notes;
        for (Layout.Entry entry : layout.entries()) {
            prices.computeIfAbsent(entry.price(), spot -> Amount.of(spot.cell())
                    .orElseThrow(() -> unreadable(spot, "price", "Write a price such as 0.10, $0.10 or 10¢.")));
            uses.put(
                    entry.use(),
                    Amount.use(entry.use().cell())
                            .orElseThrow(() -> unreadable(
                                    entry.use(),
                                    "number",
                                    "Enter the use in hour " + entry.hour().quoted() + " at the price "
                                            + entry.price().quoted() + ".")));
        }
        View view = View.of(layout.entries().getFirst().use().grid(), false);
        IntStream.range(0, view.rows())
                .boxed()
                .flatMap(view::row)
                .filter(spot -> spot.cell() instanceof Cell.Text
                        && !spot.isEmpty()
                        && !prices.containsKey(spot)
                        && !uses.containsKey(spot))
                .forEach(captions::add);
    }

    private static InputException unreadable(Spot spot, String what, String remedy) {
        return spot.error((spot.isEmpty()
                        ? "The cell is empty."
                        : spot.cell() instanceof Cell.Fault
                                ? "The cell holds " + spot.text() + "."
                                : spot.quoted() + " is not a " + what + ".")
                + " " + remedy);
    }

    Map<Spot, Double> prices() {
        DecimalMark mark = mark(prices, uses);
        Map<Spot, BigDecimal> written = new LinkedHashMap<>();
        Map<Spot, Integer> ownUnits = new HashMap<>();
        prices.forEach((spot, amount) -> {
            BigDecimal value = amount.value(spot, mark);
            if (value.signum() < 0 || amount.around().contains("%")) {
                throw spot.error(spot.quoted() + " is not a price. A price is an amount of money, zero or more.");
            }
            written.put(spot, value);
            TableUnits.ofPrice(amount, value).stream()
                    .min(Integer::compare)
                    .ifPresent(unit -> ownUnits.put(spot, unit));
        });
        List<Spot> bare = written.keySet().stream()
                .filter(spot -> !ownUnits.containsKey(spot))
                .toList();
        int sharedUnit = bare.isEmpty() ? 0 : priceUnit(bare, written);
        Map<Spot, Double> perKwh = new HashMap<>();
        written.forEach((spot, value) -> perKwh.put(
                spot,
                value.scaleByPowerOfTen(ownUnits.getOrDefault(spot, sharedUnit))
                        .round(PRICE_DIGITS)
                        .doubleValue()));
        return perKwh;
    }

    private int priceUnit(List<Spot> bare, Map<Spot, BigDecimal> written) {
        Integer chosen = TableUnits.OF_PRICE.get(settings.text(SpreadsheetImporter.PRICE_UNIT));
        if (chosen != null) {
            return chosen;
        }
        double[] sizes = bare.stream()
                .mapToDouble(spot -> written.getOrDefault(spot, BigDecimal.ZERO).doubleValue())
                .sorted()
                .toArray();
        requireOneScale(bare, written, sizes);
        Set<Integer> headed = TableUnits.ofPrice(layout.headings().prices());
        if (sizes[sizes.length / 2] < DOUBTFUL_PRICE && Set.of(0).containsAll(headed)) {
            return 0;
        }
        Set<Integer> named = headed.isEmpty() ? unitsInCaptions(TableUnits::ofPrice) : headed;
        if (named.size() != 1 || sizes[sizes.length - 1] < 1) {
            throw bare.getFirst()
                    .error("It is not clear whether prices such as "
                            + bare.getFirst().quoted()
                            + " are in whole money or cents, for a kWh or a MWh. Write the unit beside them, as in 10¢ or $100/MWh, or set "
                            + TableSetting.PRICE_UNIT.mention() + " to \"per-kWh\", \"cents-per-kWh\" or \"per-MWh\".");
        }
        int unit = named.iterator().next();
        noteUnit("Prices were", TableUnits.OF_PRICE, unit);
        return unit;
    }

    /** Among prices such as 0.15, a 17.5 is more likely in cents than true. */
    private static void requireOneScale(List<Spot> bare, Map<Spot, BigDecimal> written, double[] sizes) {
        for (int i = 1; i < sizes.length; i++) {
            double size = sizes[i];
            if (sizes[i - 1] > 0 && sizes[i - 1] < 1 && size >= DOUBTFUL_PRICE && size > DOUBTFUL_JUMP * sizes[i - 1]) {
                Spot odd = bare.stream()
                        .filter(spot ->
                                written.getOrDefault(spot, BigDecimal.ZERO).doubleValue() == size)
                        .findFirst()
                        .orElseThrow();
                throw odd.error("The price " + odd.quoted()
                        + " is so far above the others that it may be in another unit. Write all prices in one unit. If it is right, set "
                        + TableSetting.PRICE_UNIT.mention() + ".");
            }
        }
    }

    /** Among figures such as 0.6, a 1,234 is more likely a slip of the decimal mark than a thousand. */
    private void requireOneMark(Map<Spot, Double> kwh) {
        double[] sizes = kwh.values().stream()
                .mapToDouble(Double::doubleValue)
                .filter(size -> size > 0)
                .sorted()
                .toArray();
        uses.forEach((spot, amount) -> {
            if (sizes.length > 0
                    && kwh.getOrDefault(spot, 0.0) > DOUBTFUL_JUMP * sizes[sizes.length * 9 / 10]
                    && amount.readsBothWays()
                    && settings.text(SpreadsheetImporter.DECIMAL).equals(SpreadsheetImporter.AUTO)) {
                throw spot.error(spot.quoted()
                        + " seems to have another decimal mark than the other figures. Write them all alike. If it is right, set "
                        + TableSetting.DECIMAL.mention() + ".");
            }
        });
    }

    Map<Spot, Double> uses() {
        DecimalMark mark = mark(uses, prices);
        int sharedUnit = useUnit();
        Map<Spot, Double> kwh = new HashMap<>();
        uses.forEach((spot, amount) -> {
            int unit = amount.around().isEmpty()
                    ? sharedUnit
                    : TableUnits.ofUse(amount.around()).stream().findFirst().orElse(sharedUnit);
            double use = amount.value(spot, mark).scaleByPowerOfTen(unit).doubleValue();
            if (use < 0 || use > MOST_USE) {
                throw spot.error(spot.quoted()
                        + (use < 0
                                ? " is negative. The use must be zero or more."
                                : " is far more than any customer uses in an hour."));
            }
            kwh.put(spot, use);
        });
        requireOneMark(kwh);
        return kwh;
    }

    private int useUnit() {
        Integer chosen = TableUnits.OF_USE.get(settings.text(SpreadsheetImporter.USE_UNIT));
        if (chosen != null) {
            return chosen;
        }
        Set<Integer> named = new HashSet<>(TableUnits.ofUse(layout.headings().use()));
        prices.values().stream().map(Amount::around).distinct().forEach(words -> named.addAll(TableUnits.ofUse(words)));
        if (named.isEmpty()) {
            named.addAll(unitsInCaptions(TableUnits::ofUse));
        }
        if (named.size() > 1) {
            throw layout.entries()
                    .getFirst()
                    .use()
                    .error("The sheet names more than one unit of use. Set " + TableSetting.USE_UNIT.mention()
                            + " to \"kWh\", \"Wh\" or \"MWh\".");
        }
        int unit = named.stream().findFirst().orElse(0);
        noteUnit("The use was", TableUnits.OF_USE, unit);
        return unit;
    }

    private Set<Integer> unitsInCaptions(Function<String, Set<Integer>> finder) {
        return captions.stream()
                .map(Spot::text)
                .distinct()
                .flatMap(text -> finder.apply(text).stream())
                .collect(Collectors.toSet());
    }

    private void noteUnit(String subject, Map<String, Integer> units, int unit) {
        units.forEach((name, power) -> {
            if (power == unit && unit != 0) {
                notes.add(subject + " read as " + name.replace('-', ' ') + ", as the sheet says.");
            }
        });
    }

    /** Programs often write a header with one mark and the figures with the other, so each is first judged alone. */
    private DecimalMark mark(Map<Spot, Amount> own, Map<Spot, Amount> others) {
        return switch (settings.text(SpreadsheetImporter.DECIMAL)) {
            case "point" -> DecimalMark.POINT;
            case "comma" -> DecimalMark.COMMA;
            default ->
                Amount.markShownBy(own.values())
                        .or(() -> Amount.markShownBy(others.values()))
                        .orElse(layout.entries().getFirst().use().grid().sheet().decimalMark());
        };
    }
}
