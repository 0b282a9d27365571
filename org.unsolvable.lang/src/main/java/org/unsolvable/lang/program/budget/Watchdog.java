package org.unsolvable.lang.program.budget;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** Interrupts the thread that made it once its budget is over, since arithmetic and JAS notice only interrupts. */
final class Watchdog implements AutoCloseable {
    /** The JDK's own timer thread, as most steps end sooner than a thread of ours would start. */
    private static final Executor SOON = CompletableFuture.delayedExecutor(20, TimeUnit.MILLISECONDS, Runnable::run);

    private final Thread worker = Thread.currentThread();
    private final BooleanSupplier over;
    private boolean closed;
    private boolean fired;

    Watchdog(BooleanSupplier over) {
        this.over = over;
        SOON.execute(this::poll);
    }

    private synchronized void poll() {
        if (closed) {
            return;
        } else if (over.getAsBoolean()) {
            fired = true;
            worker.interrupt();
        }
        SOON.execute(this::poll);
    }

    @Override
    public synchronized void close() {
        closed = true;
        if (fired) {
            Thread.interrupted();
        }
    }
}
