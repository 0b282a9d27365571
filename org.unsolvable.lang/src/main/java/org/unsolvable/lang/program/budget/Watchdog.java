package org.unsolvable.lang.program.budget;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** Raises an alarm again and again once a budget is over, for work that can't ask the budget itself. */
public final class Watchdog implements AutoCloseable {
    /** The JDK's own timer thread, as most steps end sooner than a thread of ours would start. */
    private static final Executor SOON = CompletableFuture.delayedExecutor(20, TimeUnit.MILLISECONDS, Runnable::run);

    private final BooleanSupplier over;
    private final Runnable alarm;
    private final Runnable afterAlarm;
    private boolean closed;
    private boolean fired;

    Watchdog(BooleanSupplier over, Runnable alarm, Runnable afterAlarm) {
        this.over = over;
        this.alarm = alarm;
        this.afterAlarm = afterAlarm;
        SOON.execute(this::poll);
    }

    private synchronized void poll() {
        if (closed) {
            return;
        } else if (over.getAsBoolean()) {
            fired = true;
            alarm.run();
        }
        SOON.execute(this::poll);
    }

    /** No alarm is raised after this. */
    @Override
    public synchronized void close() {
        closed = true;
        if (fired) {
            afterAlarm.run();
        }
    }
}
