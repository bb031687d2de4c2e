package org.ratesmith.io.response;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Finds the units that a text names. Each is the power of ten that turns a figure into kWh, or into money per kWh. */
final class TableUnits {
    static final Map<String, Integer> OF_PRICE = Map.of("per-kWh", 0, "cents-per-kWh", -2, "per-MWh", -3);
    static final Map<String, Integer> OF_USE = Map.of("kWh", 0, "Wh", -3, "MWh", 3);

    private static final String PER = "(?:/ ?|(?<!\\p{L})(?:per|pro|par|je)[ _])";
    private static final Pattern CENTS = Pattern.compile(
            "(?<!\\P{ASCII})¢(?!\\p{L}|\\P{ASCII})|(?<!\\p{L})(?:cents?|cts?|pence|centimes?)(?!\\p{L})|(?<!\\p{L})[cp]€? ?"
                    + PER + "kwh");
    private static final Pattern PER_MWH = Pattern.compile(PER + "mwh");
    private static final Pattern PER_KWH = Pattern.compile(PER + "kwh");
    /** A unit that follows "per" belongs to a price, and one that follows a number to some other figure. */
    private static final Pattern ENERGY = Pattern.compile(
            "(?<![\\p{L}\\d/])(?<!\\d |/ |per[ _]|pro |par |je |usd_|eur_)([km]wh?|wh|(?<=[(\\[]|in |^)w)(?![\\p{L}.]\\p{L})(?!\\p{L})");

    private TableUnits() {}

    static Set<Integer> ofPrice(String text) {
        String tidy = Amount.tidy(text);
        Set<Integer> units = new HashSet<>();
        if (PER_MWH.matcher(tidy).find()) {
            units.add(OF_PRICE.getOrDefault("per-MWh", 0));
        }
        if (CENTS.matcher(tidy).find()) {
            units.add(OF_PRICE.getOrDefault("cents-per-kWh", 0));
        } else if (PER_KWH.matcher(tidy).find()) {
            units.add(0);
        }
        return units;
    }

    /** Beside a number, a lone "c" is cents too. So is "p", unless it stands for the word price before a fraction. */
    static Set<Integer> ofPrice(Amount amount, BigDecimal value) {
        boolean cents =
                amount.around().matches("c€?") || amount.around().equals("p") && value.compareTo(BigDecimal.ONE) >= 0;
        return ofPrice(cents ? "¢" : amount.around());
    }

    static Set<Integer> ofUse(String text) {
        return ENERGY.matcher(Amount.tidy(text))
                .results()
                .map(unit -> unit.group(1).startsWith("k") ? 0 : unit.group(1).startsWith("m") ? 3 : -3)
                .collect(Collectors.toSet());
    }
}
