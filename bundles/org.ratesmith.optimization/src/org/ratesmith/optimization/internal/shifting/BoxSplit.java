package org.ratesmith.optimization.internal.shifting;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One set's box in two.
 *
 * @param stake how much a mix leaves undecided between the sides: the load concerned, times the spread of its price
 */
record BoxSplit(int set, List<PolicyBox> sides, double stake) {
    private static final double LEAST_SPREAD = 1e-6;

    /** A level whose spread in the mix is below this share of its whole range is taken as decided. */
    private static final double LEAST_LEVEL_SPREAD = 0.002;

    /** What a level's stake counts for where a rule ties prices to another class's, since splitting a level leaves each price open. */
    private static final double LEVEL_WHEN_TIED = 0.15;

    /** The split with the most at stake. When the mix is one tariff, a wide range of prices is halved. */
    static BoxSplit of(PriceSets sets, List<PolicyBox> boxes, PolicyRelaxation.Estimate estimate) {
        Comparator<BoxSplit> byStake = Comparator.comparingDouble(BoxSplit::stake);
        return estimate.blend()
                .flatMap(blend -> IntStream.range(0, sets.count())
                        .boxed()
                        .flatMap(set -> undecided(sets, set, boxes.get(set), estimate.table(), blend).stream())
                        .max(byStake))
                .or(() -> IntStream.range(0, sets.count())
                        .boxed()
                        .flatMap(set -> halves(set, boxes.get(set)))
                        .max(byStake))
                .orElseThrow();
    }

    private static Stream<BoxSplit> halves(int set, PolicyBox box) {
        return IntStream.range(0, box.lowest().length)
                .filter(cell -> box.width(cell) > 0)
                .mapToObj(cell ->
                        new BoxSplit(set, box.split(cell, box.lowest()[cell] + box.width(cell) / 2), box.width(cell)));
    }

    private static List<BoxSplit> undecided(PriceSets sets, int index, PolicyBox box, ChangeTable table, Blend blend) {
        PriceSet set = sets.get(index);
        PolicyEffect today = sets.nearestToday().get(index);
        List<BoxSplit> splits = new ArrayList<>();
        for (int cell : IntStream.range(0, set.cells())
                .filter(each -> box.width(each) > 0)
                .toArray()) {
            double mean = blend.mean(table, index, effect -> effect.steps()[cell]);
            double spread = blend.mean(table, index, effect -> Math.abs(effect.steps()[cell] - mean));
            if (spread > LEAST_SPREAD) {
                splits.add(new BoxSplit(
                        index,
                        box.split(cell, (int) mean),
                        spread * (1 + load(set, today, place -> set.cellAt(place) == cell))));
            }
        }
        boolean byLevel = !splits.isEmpty() && box.splitsByLevel();
        for (int day : IntStream.range(0, byLevel ? box.levels().size() : 0).toArray()) {
            LevelRange whole = LevelRange.ANY
                    .within(PolicyBox.whole(set), set, set.days()[day])
                    .orElseThrow();
            double mean = blend.mean(table, index, effect -> effect.levels().get()[day]);
            double spread =
                    blend.mean(table, index, effect -> Math.abs(effect.levels().get()[day] - mean))
                            / (whole.to() - whole.from());
            if (spread > LEAST_LEVEL_SPREAD) {
                splits.add(new BoxSplit(
                        index,
                        box.levels().get(day).splitAt(mean).stream()
                                .map(side -> box.with(day, side))
                                .toList(),
                        (isTiedByPrice(index, table, blend) ? LEVEL_WHEN_TIED : 1)
                                * spread
                                * set.grid().length
                                * load(
                                        set,
                                        today,
                                        place -> set.timeline().dayOf(set.slots()[place]) == set.days()[day])));
            }
        }
        return splits;
    }

    private static boolean isTiedByPrice(int set, ChangeTable table, Blend blend) {
        return IntStream.range(0, blend.prices().length)
                .filter(row -> blend.prices()[row] != 0)
                .mapToObj(table.conditions()::get)
                .anyMatch(rule -> rule.terms().size() > 1
                        && !rule.on(set).isEmpty()
                        && rule.on(set).stream().allMatch(term -> term.figure() == Term.Figure.PRICE));
    }

    private static double load(PriceSet set, PolicyEffect effect, IntPredicate places) {
        return IntStream.range(0, set.slots().length)
                .filter(places)
                .mapToDouble(place -> set.timeline().weight(set.slots()[place]) * Math.abs(effect.load()[place]))
                .sum();
    }
}
