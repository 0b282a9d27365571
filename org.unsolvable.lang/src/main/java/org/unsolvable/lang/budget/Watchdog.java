package org.unsolvable.lang.budget;

import java.util.function.BooleanSupplier;

/** Interrupts the thread that made it once its budget is over, since arithmetic and JAS notice only interrupts. */
final class Watchdog implements AutoCloseable {
    private static final long POLL_MILLIS = 20;

    private final Thread worker = Thread.currentThread();
    private boolean closed;
    private boolean fired;

    Watchdog(BooleanSupplier over) {
        Thread watcher = new Thread(() -> watch(over), "unsolvable-watchdog");
        watcher.setDaemon(true);
        watcher.start();
    }

    private synchronized void watch(BooleanSupplier over) {
        try {
            while (!closed) {
                if (over.getAsBoolean()) {
                    fired = true;
                    worker.interrupt();
                }
                wait(POLL_MILLIS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        notifyAll();
        if (fired) {
            Thread.interrupted();
        }
    }
}
