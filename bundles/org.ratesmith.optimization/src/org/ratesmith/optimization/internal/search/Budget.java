package org.ratesmith.optimization.internal.search;

import java.util.OptionalDouble;
import org.ratesmith.model.Progress;

/** Counts the work done, and says when to stop. A unit of work is about a nanosecond, but the same on every machine. */
public final class Budget {
    public static final long SECOND = 1_000_000_000L;

    private final Progress progress;
    private final long started = System.nanoTime();
    private final double seconds;
    private long spent;

    public Budget(OptionalDouble seconds, Progress progress) {
        this.seconds = seconds.orElse(Double.POSITIVE_INFINITY);
        this.progress = progress;
    }

    /** A budget from now on that ends after so many seconds, or with this one if that is sooner. It counts its own work. */
    public Budget within(double mostSeconds) {
        return new Budget(OptionalDouble.of(Math.min(mostSeconds, secondsLeft())), progress);
    }

    void spend(long work) {
        spent += work;
    }

    long spent() {
        return spent;
    }

    Progress progress() {
        return progress;
    }

    public double secondsLeft() {
        return seconds - (double) (System.nanoTime() - started) / SECOND;
    }

    /** How much of the time limit has passed; zero without one. */
    double timeUsed() {
        return Double.isFinite(seconds) ? 1 - secondsLeft() / seconds : 0;
    }

    /** Whether the user has cancelled or the time limit has passed. */
    public boolean interrupted() {
        return progress.cancelled() || secondsLeft() <= 0;
    }
}
