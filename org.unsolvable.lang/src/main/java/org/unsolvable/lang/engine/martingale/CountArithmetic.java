package org.unsolvable.lang.engine.martingale;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.unsolvable.lang.engine.exit.question.InputHypotheses;
import org.unsolvable.lang.engine.exit.question.QuestionSymbols;
import org.unsolvable.lang.math.algebra.Gcd;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.math.logic.Fact;
import org.unsolvable.lang.program.Relation;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.formula.NamedFunction;

/** The operations on constants that counts need. A result is only named where the hypotheses do not give it. */
record CountArithmetic(QuestionSymbols symbols, InputHypotheses hypotheses, Budget budget) {
    /** The least one with whole coefficients that leaves the numerator whole coefficients too. */
    static Scalar denominator(Scalar value) {
        return Scalar.of(value.denominator())
                .times(Gcd.content(value.numerator())
                        .gcd(Gcd.content(value.denominator()))
                        .inverse());
    }

    boolean isWhole(Scalar value) {
        return value.denominator().isConstant()
                && hypotheses.proves(Fact.whole(value.numerator()).rounded(symbols::isWhole));
    }

    /** Its absolute value, if it is known to be positive or known to be negative. */
    Optional<Scalar> size(Scalar value) {
        return Stream.of(value, value.negate())
                .filter(size -> hypotheses.proves(size, Relation.GREATER))
                .findFirst();
    }

    Scalar floor(Scalar value) {
        return value.isRational()
                ? Scalar.of(Rational.of(value.rational().floor()))
                : isWhole(value)
                        ? value
                        : symbols.named(new Formula.Call(NamedFunction.FLOOR, symbols.write(value)), true);
    }

    Scalar power(Scalar base, Scalar exponent) {
        return symbols.power(base, exponent, hypotheses, budget);
    }

    Scalar atLeastZero(Scalar value) {
        return symbols.atLeastZero(value, hypotheses);
    }

    Scalar least(Scalar first, Scalar second) {
        return extreme(first, second, -1);
    }

    Scalar greatest(Scalar first, Scalar second) {
        return extreme(first, second, 1);
    }

    private Scalar extreme(Scalar first, Scalar second, int direction) {
        OptionalInt side = hypotheses.side(first.minus(second));
        if (side.isPresent()) {
            return side.getAsInt() == direction ? first : second;
        }
        Scalar named = symbols.named(
                new Formula.Bivariate(
                        direction > 0 ? Formula.Bivariate.Kind.MAX : Formula.Bivariate.Kind.MIN,
                        symbols.write(first),
                        symbols.write(second)),
                false);
        List<Scalar> gaps = List.of(named.minus(first), named.minus(second));
        gaps.forEach(gap -> hypotheses.know(Fact.compare(gap.times(Scalar.of(direction)), Relation.GREATER_OR_EQUAL)));
        hypotheses.know(Fact.any(
                gaps.stream().map(gap -> Fact.compare(gap, Relation.EQUAL)).toList()));
        return named;
    }
}
