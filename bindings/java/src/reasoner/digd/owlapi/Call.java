package digd.owlapi;

import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.semanticweb.owlapi.reasoner.NullReasonerProgressMonitor;
import org.semanticweb.owlapi.reasoner.ReasonerInterruptedException;
import org.semanticweb.owlapi.reasoner.ReasonerProgressMonitor;
import org.semanticweb.owlapi.reasoner.TimeOutException;

/** One call of a reasoner's method: its time limit, whether it has been interrupted, and who watches its progress. */
final class Call {
    private final long started = System.nanoTime();
    private final long millis;
    private final BooleanSupplier isInterrupted;
    private final ReasonerProgressMonitor monitor;
    private boolean isInTask;

    /** A limit that is not positive is no limit. The monitor may be null. */
    Call(long millis, BooleanSupplier isInterrupted, ReasonerProgressMonitor monitor) {
        this.millis = millis;
        this.isInterrupted = isInterrupted;
        this.monitor = monitor instanceof NullReasonerProgressMonitor ? null : monitor;
    }

    /** For housekeeping, which must not hold up its caller. */
    static Call brief() {
        return new Call(2000, () -> false, null);
    }

    static ReasonerInterruptedException interrupted(InterruptedException cause) {
        Thread.currentThread().interrupt();
        return new ReasonerInterruptedException(cause);
    }

    /** Throws if the call may not go on. */
    void check() {
        if (isInterrupted.getAsBoolean()) {
            throw new ReasonerInterruptedException("digd was interrupted");
        }
        if (millis > 0 && TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - started) >= millis) {
            throw new TimeOutException("digd found no answer within " + millis + " ms");
        }
    }

    /** Does the work as one task of the monitor. Tasks may not nest, so an inner one is part of the outer. */
    <T> T task(String name, Supplier<T> work) {
        if (monitor == null || isInTask) {
            return work.get();
        }
        monitor.reasonerTaskStarted(name);
        isInTask = true;
        try {
            monitor.reasonerTaskBusy();
            return work.get();
        } finally {
            isInTask = false;
            monitor.reasonerTaskStopped();
        }
    }

    boolean isWatched() {
        return isInTask;
    }

    /** A total of zero is not known. */
    void report(int done, int total) {
        if (isInTask && total > 0) {
            monitor.reasonerTaskProgressChanged(Math.min(done, total), total);
        } else if (isInTask) {
            monitor.reasonerTaskBusy();
        }
    }
}
