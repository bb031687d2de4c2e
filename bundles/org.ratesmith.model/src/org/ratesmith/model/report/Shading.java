package org.ratesmith.model.report;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ratesmith.model.Unit;
import org.ratesmith.model.Values;

/**
 * Gives each cell of a {@link Table} a colour, as {@code #rrggbb}.
 *
 * @noimplement
 * @since 1.1
 */
public interface Shading {
    /** One entry of a legend. */
    record Key(String colour, String label) {}

    /** Empty for a cell with no value. */
    Optional<String> colourOf(Object cell);

    /** What the colours mean, in order. */
    List<Key> legend(Unit unit, String currency);

    /** A colour for each name, as on a clock of periods. The table's rows are drawn one under another. */
    record Named(List<Key> keys) implements Shading {
        /** Copies the list. */
        public Named {
            keys = List.copyOf(keys);
        }

        @Override
        public Optional<String> colourOf(Object cell) {
            return keys.stream()
                    .filter(key -> key.label().equals(cell))
                    .map(Key::colour)
                    .findFirst();
        }

        @Override
        public List<Key> legend(Unit unit, String currency) {
            return keys;
        }
    }

    /**
     * A heat map, whose rows are drawn side by side. A range that reaches as far below zero as above shows falls in blue and
     * rises in red.
     */
    record Heat(double low, double high) implements Shading {
        private static final List<String> LEVELS = List.of(
                "#fff8e6", "#feecc4", "#fcdfa0", "#f9cf7c", "#f5ba5c", "#eda040", "#e08428", "#cf6614", "#b84700",
                "#933000", "#661c00");
        private static final List<String> CHANGES = List.of(
                "#08467d", "#1f6fb0", "#529bcb", "#8fc1e0", "#c9e0f0", "#f4f4f2", "#fbd9c3", "#f5ab82", "#e47a47",
                "#c44a17", "#8f2800");

        /** From the lowest of some values to the highest. */
        public static Heat ofLevels(Values values) {
            return new Heat(values.min(), values.max());
        }

        /** Around zero, as far as the largest of some changes. */
        public static Heat ofChanges(Values changes) {
            double largest = changes.map(Math::abs).max();
            return new Heat(-largest, largest);
        }

        private List<String> colours() {
            return low < 0 && low == -high ? CHANGES : LEVELS;
        }

        @Override
        public Optional<String> colourOf(Object cell) {
            return cell instanceof Number number && Double.isFinite(number.doubleValue())
                    ? Optional.of(colours()
                            .get(Math.clamp(
                                    Math.round((number.doubleValue() - low)
                                            / (high - low)
                                            * (colours().size() - 1)),
                                    0,
                                    colours().size() - 1)))
                    : Optional.empty();
        }

        @Override
        public List<Key> legend(Unit unit, String currency) {
            int last = colours().size() - 1;
            return IntStream.rangeClosed(0, last)
                    .mapToObj(step -> new Key(
                            colours().get(step),
                            2 * step == last && low == -high
                                    ? "0"
                                    : 2 * step % last == 0
                                            ? unit.formatRounded(low + (high - low) * (step / (double) last), currency)
                                            : ""))
                    .toList();
        }
    }
}
