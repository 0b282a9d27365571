package org.unsolvable.lang.report;

/** When a goal is looked at. {@code iteration} is 0 unless it is an iteration of the first loop. */
public record Horizon(Kind kind, int iteration) {
    public static final Horizon LONG_RUN = new Horizon(Kind.LONG_RUN, 0);
    public static final Horizon END = new Horizon(Kind.END, 0);

    /** The kinds. */
    public enum Kind {
        /** A run that has left the loop keeps its values. */
        ITERATION,
        /** The limit points of the goal's average over the first iterations. */
        LONG_RUN,
        /** Given that the program ends. */
        END
    }

    public static Horizon at(int iteration) {
        return new Horizon(Kind.ITERATION, iteration);
    }
}
