package org.unsolvable.lang.program.budget;

/** The limits on conserved functions, fixed points, and the run of a numeric loop. Past one, a result is missing. */
public final class OrbitLimits {
    // Rational maps

    /** The ways through the branches of one iteration. */
    public static final int PATHS = 16;

    /** The work to write one iteration as rational functions. */
    public static final long MAP_WORK = 200_000;

    /** The monomials among which conserved functions are sought, and the work of that search. */
    public static final int CONSERVED_MONOMIALS = 220;

    public static final long CONSERVED_WORK = 3_000_000;

    /** That work where each variable is in some closed form, so that little new is to be learnt. */
    public static final long SOLVED_CONSERVED_WORK = 100_000;

    /** A conserved function that an orbit shows is recovered up to this degree, or twice that of the search. */
    public static final int CONSERVED_DEGREE = 8;

    /** The order of the linear recurrence for each side of a ratio. */
    public static final int RATIO_ORDER = 8;

    /** The longest period of a ratio that is shown as a table. */
    public static final int RATIO_PERIOD = 8;

    /** The work for a value at one iteration that holds symbols. */
    public static final long SYMBOLIC_VALUE_WORK = 20_000;

    /** The work for the closed form of one ratio, and the variables whose ratios are tried in pairs. */
    public static final long RATIO_WORK = 100_000;

    public static final int PAIRED_VARIABLES = 5;

    /** The variables of a fixed point, and the work to eliminate all but one. */
    public static final int FIXED_POINT_VARIABLES = 3;

    public static final long ELIMINATION_WORK = 100_000;

    /** The degree of the polynomial of a fixed point. */
    public static final int FIXED_POINT_DEGREE = 16;

    // Enclosures

    /** The bits of a value that is carried exactly. */
    public static final int EXACT_BITS = 256;

    /** The digits that a run starts with, and the most that it is repeated with. */
    public static final int DIGITS = 40;

    public static final int MOST_DIGITS = 10_000;

    /** The tests that one iteration leaves undecided. */
    public static final int FORKS = 64;

    // The run

    /** The iterations that are watched for a pattern, and the most if the run is still closing in. */
    public static final int SAMPLED = 512;

    public static final int MOST_SAMPLED = 8192;

    public static final int PERIOD = 32;

    /** The variables that converge together. */
    public static final int CONVERGING_VARIABLES = 8;

    /** The variables of a cover, its cells, and the cells of all grids that are tried. */
    public static final int COVERED_VARIABLES = 3;

    public static final int CELLS = 12_000;

    /** The work for all that nobody asked for, and for the values at one iteration. */
    public static final long WORK = 6_000_000;

    public static final long VALUE_WORK = 150_000_000;

    private OrbitLimits() {}
}
