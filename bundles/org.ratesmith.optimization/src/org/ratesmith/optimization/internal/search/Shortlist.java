package org.ratesmith.optimization.internal.search;

/** One group's options in a knapsack that lose little against the relaxation's, from the lightest. */
final class Shortlist {
    private final int[] options;
    private final double[] weights;
    private final double[] losses;
    private int size;
    private double freeWeight;
    private double lossPerGain;
    private double lossPerCut;
    private int picked;

    Shortlist(int mostOptions) {
        options = new int[mostOptions];
        weights = new double[mostOptions];
        losses = new double[mostOptions];
    }

    /** Empties the list, around the weight of the relaxation's option, which loses nothing. */
    void restart(double weightWithoutLoss) {
        size = 0;
        freeWeight = weightWithoutLoss;
        lossPerGain = Double.POSITIVE_INFINITY;
        lossPerCut = Double.POSITIVE_INFINITY;
    }

    void add(int option, double weight, double loss) {
        options[size] = option;
        weights[size] = weight;
        losses[size++] = loss;
        if (weight > freeWeight && loss < lossPerGain * (weight - freeWeight)) {
            lossPerGain = loss > 0 ? loss / (weight - freeWeight) : 0;
        } else if (weight < freeWeight && loss < lossPerCut * (freeWeight - weight)) {
            lossPerCut = loss > 0 ? loss / (freeWeight - weight) : 0;
        }
    }

    int size() {
        return size;
    }

    int option(int place) {
        return options[place];
    }

    double weight(int place) {
        return weights[place];
    }

    double loss(int place) {
        return losses[place];
    }

    double freeWeight() {
        return freeWeight;
    }

    /** No heavier option loses less for each unit of weight that it adds. */
    double lossPerGain() {
        return lossPerGain;
    }

    /** No lighter option loses less for each unit of weight that it saves. */
    double lossPerCut() {
        return lossPerCut;
    }

    /** The place of the heaviest option that fits, or -1. */
    int heaviestWithin(double room) {
        int fits = -1;
        int tooHeavy = size;
        while (tooHeavy - fits > 1) {
            int middle = (fits + tooHeavy) >>> 1;
            if (weights[middle] <= room) {
                fits = middle;
            } else {
                tooHeavy = middle;
            }
        }
        return fits;
    }

    /** Notes the group's option in the best choice so far. */
    void pick(int option) {
        picked = option;
    }

    int picked() {
        return picked;
    }
}
