package org.ratesmith.optimization.internal.shifting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.ratesmith.model.Customers;
import org.ratesmith.model.plugin.Interaction;
import org.ratesmith.optimization.internal.build.ClassLoad;
import org.ratesmith.optimization.internal.program.Row;

/**
 * Bounds a weighted sum over a box of policies whose days' levels lie in given ranges. Each day's balance is priced out,
 * after which the cells come apart. Any such prices give a true bound.
 */
final class Envelope {
    private static final long WORK_PER_POINT = 60;
    private static final long WORK_PER_PRICE = 70;
    private static final long WORK_PER_CUSTOMER_POINT = 15;
    private static final long WORK_PER_SCORE = 5;

    /** One cell's hours on one day. */
    private record Part(int day, int cell, Enclosure value, Enclosure balance) {
        double slope(int price, double balancePrice) {
            return value.slope()[price] - balancePrice * balance.slope()[price];
        }

        double error(int price, double balancePrice) {
            return value.error()[price] + Math.abs(balancePrice) * balance.error()[price];
        }
    }

    /**
     * The bound under some prices on the days' balances.
     *
     * @param favoured the policy that is best when each level is in the middle of its range
     * @param losses for each cell and each of its steps in the box, how far below the bound its policies stay
     * @param gradient how the bound moves with each day's price
     *
     * @param owedToRange for each day, how much of the bound a narrower range of its level could take away
     */
    record Reading(
            double[] balancePrices,
            int[] reference,
            double bound,
            int[] favoured,
            double[][] losses,
            double[] gradient,
            double[] owedToRange) {}

    private final PriceSet set;
    private final SlotWeights weights;
    private final PolicyBox box;
    private final double[][] prices;
    private final List<Part> parts = new ArrayList<>();

    /** For each day, a factor on the square of its level, which runs from -1 to 1. */
    private final double[] bends;

    private long work;

    Envelope(PriceSet set, SlotWeights weights, PolicyBox box, double[] balancePrices) {
        bends = new double[box.levels().size()];
        List<LevelRange> levels = box.levels();
        this.set = set;
        this.weights = weights;
        this.box = box;
        prices = IntStream.range(0, set.cells())
                .mapToObj(cell -> Arrays.copyOfRange(set.grid(), box.lowest()[cell], box.highest()[cell] + 1))
                .toArray(double[][]::new);
        for (int index = 0; index < levels.size(); index++) {
            List<Part> ofDay = new ArrayList<>();
            for (int cell = 0; cell < prices.length; cell++) {
                List<int[]> runs = set.hoursAlike(index, cell);
                if (!runs.isEmpty()) {
                    Part part = new Part(
                            index, cell, new Enclosure(prices[cell].length), new Enclosure(prices[cell].length));
                    runs.forEach(hours -> enclose(part, hours));
                    ofDay.add(part);
                }
            }
            parts.addAll(ofDay);
            if (!levels.get(index).mayFallShort() && box.splitsByLevel()) {
                bends[index] = tilt(ofDay, balancePrices[index]);
            }
        }
    }

    private void enclose(Part part, int[] hours) {
        Interaction interaction = set.interaction().orElseThrow();
        LevelRange range = box.levels().get(part.day());
        int day = set.days()[part.day()];
        int first = set.timeline().firstSlot(day);
        double[] perceived = new double[prices[part.cell()].length];
        Arrays.setAll(perceived, i -> set.perceived(first + hours[0], prices[part.cell()][i]));
        List<Interaction.Curve> from = interaction.curves(day, hours, perceived, range.from());
        boolean held = range.to() == range.from();
        List<Interaction.Curve> middle = held ? from : interaction.curves(day, hours, perceived, range.middle());
        List<Interaction.Curve> to = held ? from : interaction.curves(day, hours, perceived, range.to());
        for (int i = 0; i < hours.length; i++) {
            enclose(part, first + hours[i], from.get(i), middle.get(i), to.get(i));
        }
        work += (perceived.length + 8) * WORK_PER_PRICE;
    }

    private void enclose(Part part, int slot, Interaction.Curve from, Interaction.Curve middle, Interaction.Curve to) {
        double[] asked = prices[part.cell()];
        int place = set.placeOf(slot);
        DoubleUnaryOperator load = use -> set.classLoad().load(slot, use);
        ClassLoad.Line line = set.classLoad().line(slot);
        double onSurplus = weights.onSurplus() * set.surplusWeight(set.days()[part.day()]);
        for (int i = 0; i < asked.length; i++) {
            part.balance().add(i, 1, from.balance()[i], middle.balance()[i], to.balance()[i]);
            double onLoad = weights.onLoad(place, asked[i]);
            if (onSurplus != 0) {
                part.value().add(i, onSurplus, from.surplus()[i], middle.surplus()[i], to.surplus()[i]);
                part.value().middle()[i] -= weights.onSurplus() * set.costOfDeviations(place, asked[i]);
                onLoad -= weights.onSurplus() * set.costPerLoad(place, asked[i]);
            }
            double onUse = weights.onAverageUse(place);
            if (from.use()[i] >= line.from() && to.use()[i] >= line.from()) {
                onUse += onLoad * line.slope();
                part.value().middle()[i] += onLoad * line.offset();
            } else {
                part.value().add(i, onLoad, from.use()[i], middle.use()[i], to.use()[i], load);
            }
            part.value().add(i, onUse, from.use()[i], middle.use()[i], to.use()[i]);
        }
        Customers customers = set.customers();
        for (Term term : weights.onCustomers()) {
            DoubleUnaryOperator own = use -> customers.use(term.index(), slot, use);
            double factor = term.factor() * set.timeline().weight(slot);
            for (int i = 0; i < asked.length; i++) {
                part.value()
                        .add(
                                i,
                                term.figure() == Term.Figure.CUSTOMER_BILL ? factor * asked[i] : factor,
                                from.use()[i],
                                middle.use()[i],
                                to.use()[i],
                                own);
            }
        }
        work += (asked.length + 8)
                * (WORK_PER_POINT
                        + WORK_PER_CUSTOMER_POINT * weights.onCustomers().size());
    }

    /**
     * The right price on a balance changes with the level, so a multiple of level times balance, which is zero for any real
     * policy, is taken off. That evens out the slopes of a cell's prices. Returns the factor that it leaves on the level's square.
     */
    private static double tilt(Collection<Part> ofDay, double balancePrice) {
        double slopes = 0;
        double balances = 0;
        for (Part part : ofDay) {
            int last = part.balance().middle().length - 1;
            slopes += part.slope(last, balancePrice) - part.slope(0, balancePrice);
            balances += part.balance().middle()[last] - part.balance().middle()[0];
        }
        double tilt = balances == 0 ? 0 : slopes / balances;
        double bend = 0;
        for (Part part : ofDay) {
            Enclosure balance = part.balance();
            double shared = balance.slope()[balance.slope().length / 2];
            bend -= tilt * shared;
            for (int i = 0; i < balance.slope().length; i++) {
                part.value().slope()[i] -= tilt * balance.middle()[i];
                part.value().error()[i] +=
                        Math.abs(tilt) * (balance.error()[i] + Math.abs(balance.slope()[i] - shared));
            }
        }
        return bend;
    }

    long work() {
        return work;
    }

    /**
     * Every cell may take its own level, but pays for it at the slope of a reference policy, and what they all pay is given
     * back. Near that policy the level's effects then cancel between the cells, as they truly do.
     */
    Reading read(double[] balancePrices, int[] reference) {
        double[][] scores = scores(balancePrices);
        int[] favoured = Arrays.stream(scores).mapToInt(Row::highestAt).toArray();
        double[] slopes = new double[balancePrices.length];
        for (Part part : parts) {
            double price = balancePrices[part.day()];
            double paid = part.slope(reference[part.cell()] - box.lowest()[part.cell()], price);
            double[] ofCell = scores[part.cell()];
            for (int i = 0; i < ofCell.length; i++) {
                ofCell[i] += Math.abs(part.slope(i, price) - paid);
            }
            slopes[part.day()] += paid;
            work += WORK_PER_SCORE * (ofCell.length + 20);
        }
        int[] tops = Arrays.stream(scores).mapToInt(Row::highestAt).toArray();
        double[] owed = IntStream.range(0, slopes.length)
                .mapToDouble(day -> Math.abs(slopes[day]) + Math.max(0, bends[day]))
                .toArray();
        double bound = weights.constant() + Arrays.stream(owed).sum();
        double[] gradient = new double[slopes.length];
        for (Part part : parts) {
            double price = balancePrices[part.day()];
            int top = tops[part.cell()];
            int at = reference[part.cell()] - box.lowest()[part.cell()];
            double unpaid = part.slope(top, price) - part.slope(at, price);
            Enclosure balance = part.balance();
            owed[part.day()] += part.error(top, price) + Math.abs(unpaid);
            gradient[part.day()] += Math.signum(price) * balance.error()[top]
                    - balance.middle()[top]
                    - Math.signum(unpaid) * (balance.slope()[top] - balance.slope()[at])
                    - Math.signum(slopes[part.day()]) * balance.slope()[at];
        }
        for (int cell = 0; cell < scores.length; cell++) {
            double[] ofCell = scores[cell];
            double top = ofCell[tops[cell]];
            bound += top;
            Arrays.setAll(ofCell, i -> top - ofCell[i]);
            favoured[cell] += box.lowest()[cell];
        }
        return new Reading(balancePrices, reference, bound, favoured, scores, gradient, owed);
    }

    /** For each day, the price on its balance at which a policy is indifferent to the level. */
    double[] neutralPrices(int[] steps) {
        double[] values = new double[set.days().length];
        double[] balances = new double[values.length];
        for (Part part : parts) {
            values[part.day()] += part.value().slope()[steps[part.cell()] - box.lowest()[part.cell()]];
            balances[part.day()] += part.balance().slope()[steps[part.cell()] - box.lowest()[part.cell()]];
        }
        return IntStream.range(0, values.length)
                .mapToDouble(day -> balances[day] == 0 ? 0 : values[day] / balances[day])
                .toArray();
    }

    private double[][] scores(double[] balancePrices) {
        double[][] scores = new double[prices.length][];
        for (int cell = 0; cell < scores.length; cell++) {
            scores[cell] = prices[cell].clone();
            for (int i = 0; i < scores[cell].length; i++) {
                scores[cell][i] *= weights.onPrice(cell);
            }
        }
        for (Part part : parts) {
            double price = balancePrices[part.day()];
            double[] ofCell = scores[part.cell()];
            for (int i = 0; i < ofCell.length; i++) {
                ofCell[i] += part.value().middle()[i] - price * part.balance().middle()[i] + part.error(i, price);
            }
        }
        return scores;
    }

    /** A change in a day's balance price that would move some cells right across the box. */
    double sweepingChange(int day, Reading reading) {
        double losses = 0;
        double balances = 0;
        for (Part part : parts) {
            if (part.day() == day) {
                losses += Row.highest(reading.losses()[part.cell()])
                        + Math.abs(part.value().slope()[0]);
                balances += Row.highest(part.balance().middle())
                        - Row.lowest(part.balance().middle())
                        + Math.abs(part.balance().slope()[0]);
            }
        }
        return balances == 0 ? 0 : (losses > 0 ? losses : 1 + Math.abs(reading.bound())) / balances;
    }

    /** How far each cell moves the days' balances between two policies, weighed by what each day's range adds to the bound. */
    double[] influence(int[] steps, int[] otherSteps, double[] owedToRange) {
        ToDoubleFunction<Part> move =
                part -> Math.abs(part.balance().middle()[steps[part.cell()] - box.lowest()[part.cell()]]
                        - part.balance().middle()[otherSteps[part.cell()] - box.lowest()[part.cell()]]);
        double[] ofDay = new double[set.days().length];
        parts.forEach(part -> ofDay[part.day()] += move.applyAsDouble(part));
        double[] ofCell = new double[set.cells()];
        parts.stream()
                .filter(part -> ofDay[part.day()] > 0)
                .forEach(part -> ofCell[part.cell()] +=
                        (owedToRange[part.day()] + Double.MIN_NORMAL) * (move.applyAsDouble(part) / ofDay[part.day()]));
        return ofCell;
    }
}
