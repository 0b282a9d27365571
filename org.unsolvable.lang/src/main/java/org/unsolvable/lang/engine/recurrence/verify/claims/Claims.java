package org.unsolvable.lang.engine.recurrence.verify.claims;

import java.util.List;
import java.util.OptionalInt;
import org.unsolvable.lang.engine.recurrence.loop.CompiledLoop;
import org.unsolvable.lang.engine.recurrence.loop.QueryPolynomial;
import org.unsolvable.lang.engine.recurrence.loop.operator.RecurrenceOperator;
import org.unsolvable.lang.engine.recurrence.solve.closedform.Quantities;
import org.unsolvable.lang.engine.recurrence.verify.existence.MomentExistence;
import org.unsolvable.lang.ir.symbols.ScalarSymbols;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.program.EquationClaim;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.report.Grounds;
import org.unsolvable.lang.report.Verdict;
import org.unsolvable.lang.report.reason.LoopClaimReason;
import org.unsolvable.lang.result.ClaimDecision;

/** Decides the claims of one loop. */
public record Claims(RecurrenceOperator operator, Quantities quantities, MomentExistence existence, int degree) {
    public ClaimDecision check(EquationClaim claim, Budget budget) {
        QueryPolynomial question = QueryPolynomial.of(claim, operator.loop(), budget);
        if (question.obstacle().isPresent()) {
            return ClaimDecision.unknown(question.obstacle().get());
        }
        return question.moments().isEmpty()
                ? new StateClaim(operator, question.polynomial(), budget).check()
                : new MomentClaim(operator, quantities, existence, question, budget).check(degree);
    }

    /** For general values of the parameters, of a value that does not look like zero. */
    public static boolean isSurelyNotZero(Scalar value, CompiledLoop loop) {
        ScalarSymbols symbols = loop.symbols();
        boolean constrained =
                loop.mixtures().anyMatch(mixture -> !mixture.written().equals(Polynomial.of(Scalar.ONE)));
        return (value.isRational() || !constrained)
                && (!symbols.holdsConstants(value)
                        || symbols.constantsAreIndependent()
                        || symbols.evaluate(value).isPresent());
    }

    /** {@code earliest} says that no other run fails sooner. */
    public static ClaimDecision refuted(int iteration, List<Verdict.Binding> state, boolean earliest) {
        return new ClaimDecision(
                Verdict.Status.REFUTED,
                new LoopClaimReason.FailsAt(iteration, state, earliest),
                OptionalInt.of(iteration),
                state,
                Grounds.NONE);
    }
}
