package org.unsolvable.lang.budget;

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

    public Reason reason() {
        return reason;
    }
}
