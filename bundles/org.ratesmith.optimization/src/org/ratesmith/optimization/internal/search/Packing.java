package org.ratesmith.optimization.internal.search;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Seeks the choice that loses least against a knapsack's relaxation. A choice's loss is that of its options, plus the
 * shadow price of the room that it leaves. A better choice is noted in the lists as it is found.
 */
final class Packing {

    private static final int BANDS = 16;

    /** For each band of room left, the least loss with which the lists so far reach it, and how. */
    private record Stage(double[] rooms, double[] losses, int[] bandsBefore, int[] options) {
        Stage(double ceiling) {
            this(new double[BANDS], new double[BANDS], new int[BANDS], new int[BANDS]);
            Arrays.fill(losses, ceiling);
        }
    }

    /** What the lists from some place on can weigh together, and the least that they lose by straying from their free weight. */
    private record Rest(double lightest, double free, double heaviest, double lossPerGain, double lossPerCut) {
        Rest after(Shortlist list) {
            return new Rest(
                    lightest + list.weight(0),
                    free + list.freeWeight(),
                    heaviest + list.weight(list.size() - 1),
                    Math.min(lossPerGain, list.lossPerGain()),
                    Math.min(lossPerCut, list.lossPerCut()));
        }
    }

    private final Shortlist[] lists;
    private final double capacity;
    private final double shadowPrice;
    private final Budget budget;
    private final Rest[] rests;
    private final int[] path;
    private double leastLoss;

    private int stepsLeft;

    /** Takes the loss of the choice that the lists have picked so far. */
    Packing(Shortlist[] lists, double capacity, double shadowPrice, double knownLoss, Budget budget) {
        this.lists = lists;
        this.capacity = capacity;
        this.shadowPrice = shadowPrice;
        this.budget = budget;
        leastLoss = knownLoss;
        path = new int[lists.length];
        rests = new Rest[lists.length + 1];
        rests[lists.length] = new Rest(0, 0, 0, shadowPrice, Double.POSITIVE_INFINITY);
        for (int place = lists.length - 1; place >= 0; place--) {
            rests[place] = rests[place + 1].after(lists[place]);
        }
    }

    /** Takes the lists in turn, keeping one partial choice for each band of room. Returns the least loss known, unproven. */
    double sweep() {
        Stage[] stages = new Stage[lists.length + 1];
        stages[0] = new Stage(leastLoss);
        stages[0].rooms()[0] = capacity;
        stages[0].losses()[0] = 0;
        for (int place = 0; place < lists.length; place++) {
            stages[place + 1] = extend(stages[place], lists[place], rests[place + 1]);
        }
        // After the last list all room is unusable, so every choice ends in the first band.
        if (stages[lists.length].losses()[0] < leastLoss) {
            leastLoss = stages[lists.length].losses()[0];
            int band = 0;
            for (int place = lists.length - 1; place >= 0; place--) {
                lists[place].pick(stages[place + 1].options()[band]);
                band = stages[place + 1].bandsBefore()[band];
            }
        }
        return leastLoss;
    }

    private Stage extend(Stage before, Shortlist list, Rest rest) {
        double low = Math.max(rest.lightest(), capacity - rests[0].heaviest() + rest.heaviest());
        double high = Math.min(rest.heaviest(), capacity - rests[0].lightest() + rest.lightest());
        double bandsPerRoom = high > low ? (BANDS - 1) / (high - low) : 0;
        Stage after = new Stage(leastLoss);
        for (int from = 0; from < BANDS; from++) {
            int fitting = before.losses()[from] < leastLoss
                    ? list.heaviestWithin(before.rooms()[from] - rest.lightest())
                    : -1;
            for (int k = 0; k <= fitting; k++) {
                double left = before.rooms()[from] - list.weight(k);
                double room = left < rest.heaviest() ? left : rest.heaviest();
                double loss = before.losses()[from] + list.loss(k) + shadowPrice * (left - room);
                int band = Math.clamp((int) ((room - low) * bandsPerRoom), 0, BANDS - 1);
                if (loss < after.losses()[band]) {
                    after.losses()[band] = loss;
                    after.rooms()[band] = room;
                    after.bandsBefore()[band] = from;
                    after.options()[band] = list.option(k);
                }
            }
        }
        budget.spend(BANDS * (10 + 3L * list.size()));
        return after;
    }

    /** Searches depth first. Returns a loss that no choice is below, which is zero when the search is cut short. */
    double search(int mostSteps) {
        stepsLeft = mostSteps;
        descend(0, capacity, 0);
        budget.spend(8L * (mostSteps - stepsLeft));
        return stepsLeft < 0 ? 0 : leastLoss;
    }

    private void descend(int place, double room, double lossSoFar) {
        Shortlist list = lists[place];
        Rest rest = rests[place + 1];
        for (int k = list.heaviestWithin(room - rest.lightest()); k >= 0 && stepsLeft-- >= 0; k--) {
            double left = room - list.weight(k);
            double toCome = leastLossOf(rest, left);
            if (left >= rest.free() && lossSoFar + toCome >= leastLoss) {
                return;
            }
            double loss = lossSoFar + list.loss(k);
            if (loss + toCome < leastLoss) {
                path[place] = list.option(k);
                if (place + 1 < lists.length) {
                    descend(place + 1, left, loss);
                } else {
                    leastLoss = loss + toCome;
                    IntStream.range(0, lists.length).forEach(each -> lists[each].pick(path[each]));
                }
            }
        }
    }

    private double leastLossOf(Rest rest, double room) {
        double usable = room < rest.heaviest() ? room : rest.heaviest();
        if (usable < rest.free()) {
            // Rounding alone can leave too little room for a rest that has no lighter option.
            return rest.lightest() < rest.free() ? rest.lossPerCut() * (rest.free() - usable) : 0;
        }
        return rest.lossPerGain() * (usable - rest.free()) + shadowPrice * (room - usable);
    }
}
