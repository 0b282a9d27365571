package org.unsolvable.lang.engine.martingale;

import org.unsolvable.lang.engine.exit.question.QuestionSymbols;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.math.logic.Fact;
import org.unsolvable.lang.math.logic.Polynomials;
import org.unsolvable.lang.program.Relation;

/**
 * How far a guard is from failing.
 *
 * @param whole whether it is always a whole number
 * @param strict whether the guard needs it to be positive, or only not negative; never so if it is whole
 */
record Slack(Polynomial<Scalar> polynomial, boolean whole, boolean strict) {
    /** The inequality is rounded. */
    static Slack of(Fact.Compare inequality, QuestionSymbols symbols) {
        return new Slack(
                symbols.lift(inequality.polynomial()),
                Polynomials.isWhole(inequality.polynomial(), symbols::isWhole),
                inequality.relation() == Relation.GREATER);
    }

    /** That the guard holds where the slack has this value. */
    Fact holdsAt(Scalar value) {
        return Fact.compare(value, strict ? Relation.GREATER : Relation.GREATER_OR_EQUAL);
    }
}
