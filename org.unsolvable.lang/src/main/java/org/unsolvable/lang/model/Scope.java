package org.unsolvable.lang.model;

import org.unsolvable.lang.algebra.Polynomial;
import org.unsolvable.lang.algebra.Scalar;
import org.unsolvable.lang.program.Expression;

/** What names, calls and the forms of claims mean at one place. */
interface Scope {
    Polynomial<Scalar> name(Expression.Name name);

    Polynomial<Scalar> call(Expression.Call call, Polynomial<Scalar> argument);

    default Polynomial<Scalar> startValue(Expression.StartValue start) {
        throw new Mistake("misplaced", "a start value can stand in a claim only", start.span());
    }

    default Polynomial<Scalar> expectation(Expression.Expectation expectation, Polynomial<Scalar> operand) {
        throw new Mistake("misplaced", "an expected value can stand in a claim only", expectation.span());
    }
}
