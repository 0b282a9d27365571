package org.unsolvable.lang.engine.martingale;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.unsolvable.lang.engine.exit.question.InputHypotheses;
import org.unsolvable.lang.engine.exit.question.QuestionSymbols;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.math.logic.Fact;
import org.unsolvable.lang.program.Relation;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.formula.Formulas;
import org.unsolvable.lang.report.formula.NamedFunction;

/** A slack whose step grows steadily: after n iterations it is start − bend·n·(n + 2·lead). Its greater root is √(lead² + start/bend) − lead. */
record QuadraticCourse(Scalar start, Scalar bend, Scalar lead) implements SlackCourse {
    private static final Scalar HALF = Scalar.of(Rational.of(1, 2));

    /** From its first change, and the change of that. */
    static QuadraticCourse of(Scalar start, Scalar first, Scalar second) {
        return new QuadraticCourse(
                start, second.times(HALF).negate(), first.over(second).minus(HALF));
    }

    /** One that may rise at first could make a guard hold that has failed, so it must hold from the start. */
    @Override
    public List<Scalar> needs(Slack slack, CountArithmetic arithmetic) {
        InputHypotheses hypotheses = arithmetic.hypotheses();
        boolean total = hypotheses.proves(slack.holdsAt(start))
                || (slack.whole()
                        ? hypotheses.proves(lead.plus(HALF), Relation.GREATER_OR_EQUAL)
                        : hypotheses.proves(lead, slack.strict() ? Relation.GREATER_OR_EQUAL : Relation.GREATER));
        return total ? List.of(bend) : List.of(bend, slack.whole() ? start.plus(Scalar.ONE) : start);
    }

    @Override
    public Scalar count(Slack slack, CountArithmetic arithmetic) {
        InputHypotheses hypotheses = arithmetic.hypotheses();
        if (hypotheses.proves(slack.holdsAt(start).negate())) {
            return Scalar.ZERO;
        }
        boolean entered = hypotheses.proves(slack.holdsAt(start));
        List<Supplier<Scalar>> ways = new ArrayList<>();
        if (!slack.strict() && (entered || hypotheses.proves(lead, Relation.GREATER))) {
            ways.add(() -> upToRoot(entered, arithmetic));
        }
        if (slack.strict() || slack.whole()) {
            Scalar positive = slack.strict() ? start : start.plus(Scalar.ONE);
            ways.add(() -> belowRoot(arithmetic.atLeastZero(positive), entered, arithmetic));
        }
        return ways.stream()
                .map(Supplier::get)
                .min(Comparator.comparingInt(count ->
                        Formulas.parts(arithmetic.symbols().write(count)).size()))
                .orElseThrow();
    }

    /** With a positive lead, a negative start gives a negative root, or none. */
    private Scalar upToRoot(boolean entered, CountArithmetic arithmetic) {
        Scalar count = root(start, false, arithmetic).plus(Scalar.ONE);
        if (entered || arithmetic.hypotheses().proves(lead.minus(Scalar.ONE), Relation.LESS_OR_EQUAL)) {
            arithmetic.hypotheses().know(Fact.compare(count, Relation.GREATER_OR_EQUAL));
        }
        return arithmetic.atLeastZero(count);
    }

    /** The root is 0 for the start 0, unless the lead is negative. The start is then whole, and the lesser of it and 1 tells that case. */
    private Scalar belowRoot(Scalar first, boolean entered, CountArithmetic arithmetic) {
        QuestionSymbols symbols = arithmetic.symbols();
        Scalar count = root(first, true, arithmetic);
        if (!entered && !arithmetic.hypotheses().proves(lead, Relation.GREATER_OR_EQUAL)) {
            count = symbols.named(
                    symbols.write(arithmetic.least(first, Scalar.ONE).times(count)), true);
        }
        arithmetic.hypotheses().know(Fact.compare(count, Relation.GREATER_OR_EQUAL));
        return count;
    }

    /** The greater root for this start, rounded up or down. It is written over one denominator, as (√(8N + 1) − 1)/2. */
    private Scalar root(Scalar first, boolean up, CountArithmetic arithmetic) {
        QuestionSymbols symbols = arithmetic.symbols();
        Scalar scale = arithmetic.size(CountArithmetic.denominator(lead)).orElse(Scalar.ONE);
        Scalar square = lead.times(lead).plus(first.over(bend)).times(scale).times(scale);
        Scalar shift = lead.times(scale);
        if (square.isRational() && shift.isRational() && scale.isRational()) {
            BigInteger root = square.rational().floor().max(BigInteger.ZERO).sqrt();
            boolean raised = up && Rational.of(root.pow(2)).compareTo(square.rational()) < 0;
            Scalar value = Scalar.of(Rational.of(raised ? root.add(BigInteger.ONE) : root))
                    .minus(shift)
                    .over(scale);
            return up ? arithmetic.floor(value.negate()).negate() : arithmetic.floor(value);
        }
        Scalar outside = arithmetic.isWhole(lead) ? lead : Scalar.ZERO;
        Formula radicand = symbols.write(square);
        Formula root = Formulas.fraction(
                List.of(Formulas.sum(List.of(
                        new Formula.SquareRoot(
                                up || arithmetic.hypotheses().proves(square, Relation.GREATER_OR_EQUAL)
                                        ? radicand
                                        : new Formula.Bivariate(Formula.Bivariate.Kind.MAX, radicand, Formula.of(0))),
                        symbols.write(outside.times(scale).minus(shift))))),
                List.of(symbols.write(scale)));
        return symbols.named(up ? new Formula.Ceiling(root) : new Formula.Call(NamedFunction.FLOOR, root), true)
                .minus(outside);
    }

    @Override
    public Optional<Scalar> after(Scalar iterations, Slack slack, CountArithmetic arithmetic) {
        return Optional.of(
                start.minus(bend.times(iterations).times(iterations.plus(lead).plus(lead))));
    }
}
