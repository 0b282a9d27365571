package org.unsolvable.lang.program.budget;

/**
 * The limits on running a program, for samples and for counterexamples. Past one, a state or a failing run is missed,
 * and an assertion may stay unknown.
 */
public final class RefutationLimits {
    // Random runs

    /** The states that are kept for one cut point. */
    public static final int SAMPLES = 1200;

    /** The tries, on average, to find a run that meets the assumptions. */
    public static final int TRIES_FOR_A_RUN = 30;

    /** The bits of a number that a random run keeps exactly. */
    public static final int RUN_BITS = 600;

    /** The bits up to which a polynomial's value in a sample is exact. */
    public static final int SAMPLE_VALUE_BITS = 2000;

    /** The exponent of a power that a run computes. */
    public static final int RUN_EXPONENT = 10_000;

    /** The times that the sampling of one loop skips ahead. */
    public static final int LEAPS = 12;

    /** The paths to a cut point for which the solver supplies states to run from. */
    public static final int SEEDED_PATHS = 3;

    /** The symbols that get a random value in such a state. */
    public static final int PINNED_SYMBOLS = 6;

    // Bounded model checking

    /** The sequences of paths from the start that are followed further. */
    public static final int PREFIXES = 4000;

    /** The questions to the solver. */
    public static final int SOLVER_QUESTIONS = 250;

    /** The questions that the solver may leave undecided. */
    public static final int HARD_SOLVER_QUESTIONS = 8;

    /** The degree of a path condition. */
    public static final int PATH_CONDITION_DEGREE = 8;

    /** The work for all substitutions. */
    public static final long MODEL_CHECKING_WORK = 600_000;

    // The replay that confirms a counterexample

    /** The visits to cut points in a replay. */
    public static final int REPLAY_VISITS = 200_000;

    /** The bits of a number that a replay keeps exactly. */
    public static final int REPLAY_BITS = 20_000;

    /** The visits to cut points of each of the few long random runs. */
    public static final int LONG_RUN = 60_000;

    /** The paths after which model checking takes no further square root. Each doubles the degree of the numbers. */
    public static final int NESTED_ROOTS = 2;

    /** The paths on which model checking divides by what earlier paths have defined. The solver counts its steps badly on more. */
    public static final int NESTED_QUOTIENTS = 2;

    /** The visits that a replay may go on for, beyond twice those of the run that it repeats. */
    public static final int FURTHER_VISITS = 1000;

    private RefutationLimits() {}
}
