package org.ratesmith.analysis.internal.engine;

import org.ratesmith.model.Progress;

/** Progress that also asks its work to stop once some seconds have passed. */
final class Deadline implements Progress {
    private final Progress caller;
    private final long started = System.nanoTime();
    private final double seconds;

    Deadline(Progress caller, double seconds) {
        this.caller = caller;
        this.seconds = seconds;
    }

    @Override
    public void report(String task, double fraction) {
        caller.report(task, fraction);
    }

    @Override
    public boolean cancelled() {
        return caller.cancelled() || (System.nanoTime() - started) / 1e9 >= seconds;
    }
}
