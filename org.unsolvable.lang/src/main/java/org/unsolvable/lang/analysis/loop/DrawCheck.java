package org.unsolvable.lang.analysis.loop;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.program.Condition;
import org.unsolvable.lang.program.Expression;
import org.unsolvable.lang.program.Precondition;
import org.unsolvable.lang.program.Relation;
import org.unsolvable.lang.program.Span;
import org.unsolvable.lang.program.Value;

/** Refuses the arguments of a draw that are numbers and not allowed, and notes what is required of the others. */
record DrawCheck(Value.Draw draw, List<Polynomial<Scalar>> arguments, Consumer<Requirement> open) {
    /** Gives the number of leading arguments that must not change, for the moments to be polynomials. */
    int run() {
        Precondition.of(draw).forEach(this::check);
        return switch (draw.distribution()) {
            case BERNOULLI, CATEGORICAL -> throw new IllegalArgumentException("compiled to a mixture");
            case NORMAL, LAPLACE, UNIFORM, DISCRETE_UNIFORM, BINOMIAL, POISSON, GAMMA -> 0;
            case GEOMETRIC, HYPERGEOMETRIC, EXPONENTIAL -> 1;
            case TRUNC_NORMAL -> 4;
            case BETA -> {
                if (RightSideCompiler.number(arguments.get(0).plus(arguments.get(1)))
                        .filter(sum -> sum.signum() <= 0)
                        .isPresent()) {
                    throw new CompileError("draw-argument", "a and b of Beta can't both be positive here", draw.span());
                }
                yield 2;
            }
        };
    }

    private void check(Precondition precondition) {
        Requirement requirement = requirement(precondition);
        Optional<Rational> value = RightSideCompiler.number(requirement.value());
        boolean ofProbability = precondition.rule().startsWith(Precondition.PROBABILITY);
        Condition.Comparison needs = precondition.needs();
        if (value.isEmpty()) {
            open.accept(
                    ofProbability
                            ? requirement.writtenAs(needs.left(), needs.relation(), ExpressionFormula.of(needs.right()))
                            : requirement);
        } else if (!requirement.kind().allows(value.get())) {
            boolean ofOneArgument =
                    !ofProbability && needs.relation() != Relation.LESS && needs.relation() != Relation.LESS_OR_EQUAL;
            throw new CompileError(
                    "draw-argument",
                    requirement.rule() + (ofOneArgument ? ", and this one is " + value.get() : ""),
                    requirement.span());
        }
    }

    private Requirement requirement(Precondition precondition) {
        Condition.Comparison needs = precondition.needs();
        Span span = precondition.argument().span();
        if (needs.saidToBeWhole().isPresent()) {
            return new Requirement(value(precondition.argument()), Requirement.Kind.WHOLE, precondition.rule(), span);
        }
        Polynomial<Scalar> excess = value(needs.left()).minus(value(needs.right()));
        return new Requirement(
                needs.relation().holds(1) ? excess : excess.negate(),
                needs.relation().holds(0) ? Requirement.Kind.NOT_NEGATIVE : Requirement.Kind.POSITIVE,
                precondition.rule(),
                span);
    }

    private Polynomial<Scalar> value(Expression side) {
        return side instanceof Expression.Literal number
                ? Polynomial.of(Scalar.of(Rational.of(number.value())))
                : arguments.get(draw.arguments().indexOf(side));
    }
}
