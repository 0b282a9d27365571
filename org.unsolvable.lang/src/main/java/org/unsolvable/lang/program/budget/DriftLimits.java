package org.unsolvable.lang.program.budget;

import java.util.List;

/** The limits on bounding a mean by its drift. Past one, a bound is lacking or less tight. */
public final class DriftLimits {
    /** The search for one question, and the linear programs within that. */
    public static final long QUESTION_WORK = 1_200_000;

    public static final long PROGRAMS_WORK = 700_000;

    /** One linear program with its exact solution. */
    public static final long PROGRAM_WORK = 300_000;

    /** The check of one lemma. */
    public static final long CHECK_WORK = 400_000;

    /** The variables that a goal may depend on. */
    public static final int VARIABLES = 3;

    /** The paths from the head, or from a draw that gets a majorant, to the next such place. */
    public static final int PATHS = 200;

    /** The degree of a function in one variable, in two and in three. */
    public static final List<Integer> DEGREES = List.of(12, 6, 4);

    /** The entries of a linear program. */
    public static final long PROGRAM_SIZE = 400_000;

    /** The values of the parameters at which a stable loop is sought. */
    public static final int SAMPLES = 16;

    private DriftLimits() {}
}
