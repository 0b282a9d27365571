package org.unsolvable.lang.program.budget;

/** The limits on finding a witness and on checking it. Past one, the result stands, and is not confirmed. */
public final class WitnessLimits {

    /** The search for the constants and invariants of one loop's lemma on termination. */
    public static final long TERMINATION_WORK = 500_000;

    /** The same in a program that is written to go on for ever, unless someone asks. No hover shows that verdict. */
    public static final long ENDLESS_WORK = 30_000;

    /** The same for all running times and values at the end together, and where someone asks for these. */
    public static final long VALUES_WORK = 80_000;

    public static final long ASKED_VALUES_WORK = 1_500_000;

    /** The closed forms of all moments together, and where someone asks for goals or values. */
    public static final long MOMENTS_WORK = 30_000;

    public static final long ASKED_MOMENTS_WORK = 600_000;

    /** What a question to the solver counts as, and what one about products does. */
    public static final long QUESTION_WORK = 500;

    public static final long NONLINEAR_QUESTION_WORK = 10_000;

    /** The steps that Z3 gets for a question about products. */
    public static final int NONLINEAR_STEPS = 50_000;

    /** What one statement on one path through an iteration counts as. */
    public static final long STATEMENT_WORK = 20;

    /** The values of a uniform draw that are taken one by one. */
    public static final int LISTED_VALUES = 20;

    /** The states of a chain that get a potential each. */
    public static final int TABLE_STATES = 128;

    /** The moments in one linear system. */
    public static final int MOMENTS = 24;

    /** The invariants among which those are sought that a proof needs. With more, all stay. */
    public static final int THINNED_INVARIANTS = 24;

    /** The parameters that are tried as constants. */
    public static final int PARAMETERS = 4;

    /** To multiply out the arguments of all standard functions in one proof. Past it, equal arguments may go unnoticed. */
    public static final long ARGUMENT_WORK = 200_000;

    private WitnessLimits() {}
}
