package org.unsolvable.lang.program.budget;

/**
 * The limits on finding how long loops take, and what holds when they have ended. Past one, such a value is missing or
 * unknown.
 */
public final class ExitLimits {
    // What is sought without being asked for

    /** The loops of a program. The work grows with the square of their number. */
    public static final int UNASKED_LOOPS = 8;

    /** The variables whose final values are sought. */
    public static final int UNASKED_VARIABLES = 12;

    /** The searches for a final value that may fail, since those are slow. */
    public static final int UNASKED_MISSES = 2;

    // All methods

    /** The tests of inputs by which a value is split into cases. */
    public static final int INPUT_TESTS = 3;

    /** The outcomes of one iteration. */
    public static final int ITERATION_OUTCOMES = 20_000;

    /** The parts of the formula for a constant, such as a call within calls. */
    public static final int CONSTANT_PARTS = 400;

    /** The dimension of the space of polynomials that a goal's updates lead to. */
    public static final int CLOSED_SPACE_DIMENSION = 300;

    /** The degree of a polynomial in that space, as a multiple of the goal's. */
    public static final int CLOSED_SPACE_DEGREE_FACTOR = 12;

    /** The work to find that space. */
    public static final long CLOSED_SPACE_WORK = 2_000_000;

    /** The degree of the effect that takes the place of a counted loop. */
    public static final int COUNTED_LOOP_DEGREE = 6;

    // Markov chains

    /** The states of a chain, and the values of one draw in it. */
    public static final int CHAIN_STATES = 10_000;

    /** The states that hold a parameter. */
    public static final int SYMBOLIC_CHAIN_STATES = 300;

    /** The size of one variable's value in a state. */
    public static final int CHAIN_VALUE_WEIGHT = 40;

    /** The length of the probabilities of all edges together. */
    public static final long CHAIN_BITS = 1_000_000;

    /** The work to find the states and their edges. */
    public static final long CHAIN_WORK = 20_000_000;

    /** The states of a chain of values that is tried before one of remainders. */
    public static final int STATES_BEFORE_REMAINDERS = 500;

    // Leaps over the levels of a long counter

    /** The least number that makes a counter's way long. */
    public static final int LEAP_BOUND = 100;

    /** The fewest levels of a leap. */
    public static final int LEAP_LEVELS = 4;

    /** The states at one level, and the levels of one step. */
    public static final int LEAP_STATES = 300;

    /** The states at one level, where the bound is a parameter. */
    public static final int SYMBOLIC_LEAP_STATES = 40;

    /** The levels from which a leap is tried. */
    public static final int LEAP_ATTEMPTS = 100;

    /** The work for one question. */
    public static final long LEAP_WORK = 6_000_000;

    /** The unknowns that one level passes to the next, if a closed form is to be sought. */
    public static final int LEAP_CLOSED_ORDER = 16;

    /** The length that a power of numbers in a formula would have if it were multiplied out. */
    public static final int LEAP_POWER_BITS = 2_000_000;

    /** The digits that are sought of a number without a formula. */
    public static final int LEAP_DIGITS = 32;

    /** The digits of a bound. */
    public static final int LEAP_SHOWN_DIGITS = 12;

    /** The decimal exponent of a bound, either way. */
    public static final int LEAP_RANGE = 60;

    // Martingales

    /** The values of a draw that each get a transition of their own. */
    public static final int MARTINGALE_DRAWN_VALUES = 50;

    /** The transitions from one loop head. */
    public static final int MARTINGALE_TRANSITIONS = 600;

    /** The regions into which the tests split the states. */
    public static final int MARTINGALE_REGIONS = 200;

    /** The degree of a martingale. */
    public static final int MARTINGALE_DEGREE = 12;

    /** The monomials of a martingale at one loop head. */
    public static final int MARTINGALE_MONOMIALS = 500;

    /** The work for one search in a probabilistic program. */
    public static final long MARTINGALE_WORK = 3_000_000;

    /** The work for one search in a deterministic program, where many fail and so must end soon. */
    public static final long DETERMINISTIC_MARTINGALE_WORK = 400_000;

    // Counted guards
    /** The steps that are tried for a guard whose slack is divided and rounded. */
    public static final int DIVISION_GUESSES = 8;

    /** The length of a power that is worked out to turn a count into a number. Past it, the count keeps its logarithms. */
    public static final int COUNTED_POWER_BITS = 200_000;

    // Random walks

    /** The distance between a walk's lowest and highest step, in units of their common divisor. */
    public static final int WALK_SPAN = 12;

    /** The whole part of an exponent that is multiplied out beside a power which is only named. */
    public static final int SPLIT_EXPONENT = 2000;

    /** The degrees by which an invariant at an exit may exceed the usual, for sums of sums within one loop. */
    public static final int INVARIANT_SPARE_DEGREES = 3;

    private ExitLimits() {}
}
