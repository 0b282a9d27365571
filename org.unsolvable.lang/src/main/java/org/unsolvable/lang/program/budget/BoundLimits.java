package org.unsolvable.lang.program.budget;

/** The limits on finding bounds by potentials. Past one, a bound is missing or looser. */
public final class BoundLimits {
    // Work

    /** One template, and one that only widens another which has products. */
    public static final long TEMPLATE_WORK = 1_500_000;

    public static final long SIDELINE_WORK = 300_000;

    /** The bound from above on the iterations of a program, or on a goal that someone asks for. */
    public static final long ASKED_WORK = 3_000_000;

    /** A bound from below, and one from above that nobody has asked for. */
    public static final long UNASKED_WORK = 150_000;

    /** All bounds together, other than those from above that are asked for. */
    public static final long FURTHER_WORK = 600_000;

    /** The check of one bound. */
    public static final long CHECK_WORK = 3_000_000;

    // The program

    /** The paths from one cut point to the next. */
    public static final int PATHS = 400;

    /** The invariants with several cases that are used at one cut point. */
    public static final int FORKED_INVARIANTS = 2;

    // Templates

    /** The degree of a potential, and that of a condition on it. */
    public static final int DEGREE = 4;

    /** The coefficients of all potentials together. */
    public static final int UNKNOWNS = 1500;

    /** The tests by whose outcomes a loop gets several potentials. */
    public static final int TESTS = 3;

    /** The logarithms at one cut point, and the ratios by which they are compared. */
    public static final int LOGARITHMS = 4;

    public static final int RATIOS = 3;

    /** The components of a nested ranking function. */
    public static final int PHASES = 4;

    private BoundLimits() {}
}
