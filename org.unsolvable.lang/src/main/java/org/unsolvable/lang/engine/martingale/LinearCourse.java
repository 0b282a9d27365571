package org.unsolvable.lang.engine.martingale;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.unsolvable.lang.engine.exit.question.InputHypotheses;
import org.unsolvable.lang.engine.exit.question.QuestionSymbols;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.math.logic.Fact;
import org.unsolvable.lang.program.Relation;
import org.unsolvable.lang.report.formula.Equation;
import org.unsolvable.lang.report.formula.Formula;

/** A slack that falls by the same step in every iteration. */
record LinearCourse(Scalar start, Scalar step) implements SlackCourse {
    @Override
    public List<Scalar> needs(Slack slack, CountArithmetic arithmetic) {
        return List.of(step);
    }

    @Override
    public Scalar count(Slack slack, CountArithmetic arithmetic) {
        QuestionSymbols symbols = arithmetic.symbols();
        InputHypotheses hypotheses = arithmetic.hypotheses();
        Scalar steps = start.over(step);
        if (steps.isRational()) {
            return Scalar.of(Rational.of(
                    slack.strict()
                            ? steps.rational().negate().floor().negate()
                            : steps.rational().floor().add(BigInteger.ONE)));
        } else if (slack.whole() && step.isOne() || arithmetic.isWhole(steps)) {
            return slack.strict() ? steps : steps.plus(Scalar.ONE);
        }
        Scalar rounded = symbols.named(
                slack.strict()
                        ? new Formula.Ceiling(symbols.write(steps))
                        : new Formula.WholeDivision(symbols.write(start.plus(step)), symbols.write(step), false),
                true);
        if (hypotheses.proves(slack.holdsAt(start.plus(step)))) {
            hypotheses.know(Fact.compare(rounded, Relation.GREATER_OR_EQUAL));
        }
        return rounded;
    }

    @Override
    public Optional<Scalar> after(Scalar iterations, Slack slack, CountArithmetic arithmetic) {
        return Optional.of(start.minus(step.times(iterations)));
    }

    /** From which a checker sees the count: the slack has fallen by a whole number of steps, up to so many. */
    Stream<Equation> invariants(Slack slack, Scalar count, QuestionSymbols symbols) {
        Formula fallen = symbols.writeInVariables(
                Polynomial.of(start).minus(slack.polynomial()).times(step.inverse()));
        return Stream.of(
                new Equation(fallen, Relation.GREATER_OR_EQUAL, Formula.of(0)),
                new Equation(fallen, Relation.LESS_OR_EQUAL, symbols.write(count)),
                Equation.of(new Formula.WholeDivision(fallen, Formula.of(1), true), Formula.of(0)));
    }
}
