package org.unsolvable.lang.analysis.verify.claims;

import java.util.Optional;
import org.unsolvable.lang.analysis.loop.QueryPolynomial;
import org.unsolvable.lang.analysis.loop.recurrence.RecurrenceOperator;
import org.unsolvable.lang.analysis.solve.closedform.Quantities;
import org.unsolvable.lang.analysis.verify.existence.MomentExistence;
import org.unsolvable.lang.program.Diagnostic;
import org.unsolvable.lang.program.EquationClaim;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.report.Verdict;

/** Decides the claims of one loop. */
public record Claims(RecurrenceOperator operator, Quantities quantities, MomentExistence existence, int degree) {
    public Verdict check(EquationClaim claim, Budget budget) {
        QueryPolynomial question = QueryPolynomial.of(claim, operator.loop(), budget);
        if (question.obstacle().isPresent()) {
            return Verdict.unknown(claim.span(), question.obstacle().get());
        }
        return question.moments().isEmpty()
                ? new StateClaim(operator, question.polynomial(), claim.span(), budget).check()
                : new MomentClaim(operator, quantities, existence, question, claim.span(), budget).check(degree);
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
