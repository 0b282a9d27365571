package org.unsolvable.lang.program.budget;

import java.util.Optional;
import java.util.function.Supplier;

/** Thrown through a computation that its {@link Budget} or one of the {@link Limits} ends early. */
public final class Stopped extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Why the work ended. */
    public enum Reason {
        CANCELLED,
        TIME,
        SIZE
    }

    private final Reason reason;

    /** The message completes "stopped: …". */
    public Stopped(Reason reason, String message) {
        super(message, null, false, false);
        this.reason = reason;
    }

    public static Stopped tooLarge(String message) {
        return new Stopped(Reason.SIZE, message);
    }

    public static Stopped interrupted() {
        return new Stopped(Reason.CANCELLED, "it was cancelled");
    }

    /** For arithmetic, which has no budget at hand; see {@link Budget#enforce}. */
    public static void ifInterrupted() {
        if (Thread.currentThread().isInterrupted()) {
            throw interrupted();
        }
    }

    /** The result of the work, or nothing if it meets a limit of size. */
    public static <T> Optional<T> unlessTooLarge(Supplier<T> work) {
        try {
            return Optional.of(work.get());
        } catch (Stopped stopped) {
            if (stopped.reason != Reason.SIZE) {
                throw stopped;
            }
            return Optional.empty();
        }
    }

    public Reason reason() {
        return reason;
    }
}
