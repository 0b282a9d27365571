package org.unsolvable.lang.program.budget;

/** Hears which step of the analysis has begun, on the thread that runs it. */
@FunctionalInterface
public interface Progress {
    Progress SILENT = (step, done) -> {};

    /** {@code done} is a rough share of the whole, from 0 to 1. */
    void report(String step, double done);
}
