package org.unsolvable.lang.ir;

import java.util.Optional;
import org.unsolvable.lang.program.Claim;
import org.unsolvable.lang.program.Expression;
import org.unsolvable.lang.program.Need;
import org.unsolvable.lang.program.Precondition;
import org.unsolvable.lang.program.Span;

/**
 * What no run should break.
 *
 * @param subject the claim, the operand, the assigned name or the assumption, where it is written
 * @param claim present for a claim, and for an operation within one
 * @param operation present for a kind that {@linkplain Kind#isFault is a fault}
 */
public record Obligation(
        int id, Kind kind, Span subject, Optional<Claim> claim, Optional<Operation> operation, Optional<Loop> loop) {
    /** What it asks. */
    public enum Kind {
        CLAIM,
        /** The divisor of {@code div} or {@code mod} is not zero. */
        DIVISOR,
        /** What {@code /} or a negative power divides by is not zero. */
        DENOMINATOR,
        /** What {@code range}, a function such as {@code sqrt}, or a power with a changing exponent, needs of an operand. */
        OPERAND,
        /** A {@link Precondition} of a draw or a choice. */
        DRAW,
        /** A variable's value lies within its declared type. */
        TYPE,
        /** No run passes an {@code assume} or an {@code observe}. */
        UNMET,
        /** No run reaches an assertion about expected values. */
        UNREACHED;

        /** Whether an operation lacks what it needs where this is broken. */
        public boolean isFault() {
            return switch (this) {
                case DIVISOR, DENOMINATOR, OPERAND, DRAW -> true;
                case CLAIM, TYPE, UNMET, UNREACHED -> false;
            };
        }

        /** Whether it only marks a place, so that it is news if no run breaks it. */
        public boolean isMarker() {
            return switch (this) {
                case UNMET, UNREACHED -> true;
                case CLAIM, TYPE, DIVISOR, DENOMINATOR, OPERAND, DRAW -> false;
            };
        }
    }

    /**
     * @param operand the very expression of the program, by which the operation is found in a slice of it
     */
    public record Operation(Expression operand, Need need) {}

    /** Whether it marks the place of this assertion about expected values. */
    public boolean marks(Claim assertion) {
        return kind == Kind.UNREACHED && claim.orElseThrow() == assertion;
    }

    /** Whether a run that breaks it faults. No run evaluates a claim, so none stops within one. */
    public boolean stopsRun() {
        return kind.isFault() && claim.isEmpty();
    }
}
