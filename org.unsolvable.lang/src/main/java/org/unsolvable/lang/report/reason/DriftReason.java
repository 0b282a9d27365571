package org.unsolvable.lang.report.reason;

/** How drift conditions give what is known of a mean. Each completes "by …". */
public enum DriftReason implements Reason {
    /** Bounds on its average over time, or at one iteration. */
    DRIFT,
    /** The same, and that it has a limit. */
    DRIFT_AND_RECURRENCE,
    /** That it grows without bound. */
    STEADY_DRIFT
}
