package org.unsolvable.lang.claims;

import java.util.Optional;
import org.unsolvable.lang.budget.Budget;
import org.unsolvable.lang.closedform.Quantities;
import org.unsolvable.lang.model.Question;
import org.unsolvable.lang.program.Diagnostic;
import org.unsolvable.lang.program.Program;
import org.unsolvable.lang.recurrence.RecurrenceOperator;
import org.unsolvable.lang.report.Verdict;

/** Decides the claims of one loop. */
public record Claims(RecurrenceOperator operator, Quantities quantities, int degree) {
    public Verdict check(Program.Claim claim, Budget budget) {
        Question question = Question.of(claim, operator.loop(), budget);
        if (question.obstacle().isPresent()) {
            return Verdict.unknown(claim.span(), question.obstacle().get());
        }
        return question.moments().isEmpty()
                ? new StateClaim(operator, question.polynomial(), claim.span(), budget).check()
                : new MomentClaim(operator, quantities, question, claim.span(), budget).check(degree);
    }

    /** A proved claim needs no message. */
    public static Optional<Diagnostic> diagnostic(Verdict verdict) {
        return switch (verdict.status()) {
            case PROVED -> Optional.empty();
            case REFUTED ->
                Optional.of(Diagnostic.error(
                        Diagnostic.REFUTED_CLAIM, "this claim is refuted: " + verdict.explanation(), verdict.span()));
            case UNKNOWN ->
                Optional.of(Diagnostic.warning(
                        Diagnostic.UNKNOWN_CLAIM,
                        "this claim is neither proved nor refuted: " + verdict.explanation(),
                        verdict.span()));
        };
    }
}
