package org.unsolvable.lang.program.budget;

/** The limits on finding a number for a goal without a closed form. Past one, the next method takes over, or a bound is wider. */
public final class FigureLimits {
    /** Where no iteration is asked for, and nothing close is known of the long run or the end. */
    public static final int ITERATION = 100;

    /** The iterations of a plot's band. */
    public static final int BAND_ITERATIONS = 1000;

    /** The variables whose means are sought where no goal is given. */
    public static final int UNASKED_VARIABLES = 3;

    /** By this, the work below is divided where no goal is given. */
    public static final int UNASKED_THRIFT = 4;

    /** Bounds that differ by no more than this share of their size need no estimate beside them. */
    public static final double CLOSE = 0.01;

    /** Bounds in the long run or at the end that differ by no more than this share need no iteration beside them. */
    public static final double TELLING = 0.25;

    // Exact values

    /** The work to find the states up to an iteration, and again to unroll one moment. */
    public static final long UNROLLING_WORK = 300_000;

    // Cells

    /** The variables that change and are not whole. */
    public static final int CELL_VARIABLES = 3;

    /** The outcomes that are followed in a chain of single states. */
    public static final long STATE_OUTCOMES = 2_500_000;

    /** Those in a chain of boxes. */
    public static final long CELL_OUTCOMES = 400_000;

    /** The chance within one step below which a tail of a discrete draw is not followed. */
    public static final double TOLERANCE = 1e-9;

    /** The work of value iteration, for one side of one mean. */
    public static final long ITERATION_WORK = 20_000_000;

    // Estimates

    /** The runs of an estimate. */
    public static final int RUNS = 20_000;

    /** The steps of all runs together, after which no further run is begun. */
    public static final long RUN_WORK = 10_000_000;

    /** The same for the first estimate in an editor, and for the runs that suggest a grid. */
    public static final long PILOT_WORK = 400_000;

    /** With fewer runs there is no estimate. A run is cut off once it has taken this share of the work. */
    public static final int FEWEST_RUNS = 20;

    private FigureLimits() {}
}
