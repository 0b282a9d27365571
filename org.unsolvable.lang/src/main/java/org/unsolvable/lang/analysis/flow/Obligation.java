package org.unsolvable.lang.analysis.flow;

import java.util.Optional;
import org.unsolvable.lang.program.Claim;
import org.unsolvable.lang.program.Condition;
import org.unsolvable.lang.program.Program;
import org.unsolvable.lang.program.Span;

/** What no run should break.
 *
 * @param subject the claim's condition, the divisor, the assigned name or the assumed condition, where it is written
 * @param claim present for a claim
 * @param needs present for a divisor or an operand
 */
public record Obligation(
        int id, Kind kind, Span subject, Optional<Claim> claim, Optional<Condition> needs, Optional<Loop> loop) {
    /** What it asks. */
    public enum Kind {
        CLAIM,
        /** The divisor of {@code div} or {@code mod} is not zero. A run ends where it is. */
        DIVISOR,
        /** A variable's value lies within its declared type. */
        TYPE,
        /** What {@code range} or {@code /} needs of an operand. The runs that break it do not count. */
        OPERAND,
        /** No run passes an {@code assume}. It is meant to fail. */
        UNMET
    }

    /** Whether it is about a divisor within a claim. No run evaluates that, so none ends there. */
    public boolean isDivisorOfAClaim(Program program) {
        return kind == Kind.DIVISOR
                && program.claims().stream()
                        .map(Claim::span)
                        .anyMatch(whole -> whole.offset() <= subject.offset() && subject.end() <= whole.end());
    }
}
