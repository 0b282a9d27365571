package org.unsolvable.lang.engine.martingale;

import java.util.Comparator;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.unsolvable.lang.engine.exit.question.InputHypotheses;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.math.logic.Fact;
import org.unsolvable.lang.program.Relation;
import org.unsolvable.lang.program.budget.ExitLimits;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.formula.Formulas;
import org.unsolvable.lang.report.formula.NamedFunction;

/** Counts the powers 1, b, b², … of a base above 1 that are below a limit. The formula has a value whatever the limit's sign. */
record PowersBelow(Scalar base, CountArithmetic arithmetic) {
    /** A whole formula and what is added to it. */
    private record Written(Formula rounded, int added) {
        int length() {
            return Formulas.parts(rounded).size() + 2 * added;
        }
    }

    /** Without {@code strict}, one that equals the limit counts too. */
    Scalar count(Scalar limit, boolean strict) {
        InputHypotheses hypotheses = arithmetic.hypotheses();
        if (hypotheses.proves(limit.minus(Scalar.ONE), strict ? Relation.LESS_OR_EQUAL : Relation.LESS)) {
            return Scalar.ZERO;
        }
        return number(limit, strict).orElseGet(() -> {
            Written shortest = (strict
                            ? Stream.of(below(limit))
                            : Stream.concat(upTo(limit), justAbove(limit).map(this::below).stream()))
                    .min(Comparator.comparingInt(Written::length))
                    .orElseThrow();
            Scalar count = arithmetic.symbols().named(shortest.rounded(), true).plus(Scalar.of(shortest.added()));
            hypotheses.know(Fact.compare(count, Relation.GREATER_OR_EQUAL));
            return count;
        });
    }

    /** By squaring, since a rounded logarithm may be off by one at a power. Empty unless both are numbers, and the powers stay short. */
    private Optional<Scalar> number(Scalar limit, boolean strict) {
        if (!base.isRational() || !limit.isRational()) {
            return Optional.empty();
        }
        Rational ratio = base.rational();
        Rational bound = limit.rational();
        IntPredicate counts = exponent -> ratio.numerator()
                        .pow(exponent)
                        .multiply(bound.denominator())
                        .compareTo(ratio.denominator().pow(exponent).multiply(bound.numerator()))
                < (strict ? 0 : 1);
        int stride = 1;
        for (; counts.test(stride); stride *= 2) {
            if ((long) stride * ratio.bits() > ExitLimits.COUNTED_POWER_BITS) {
                return Optional.empty();
            }
        }
        int last = 0;
        for (; stride > 0; stride /= 2) {
            last += counts.test(last + stride) ? stride : 0;
        }
        return Optional.of(Scalar.of(last + 1));
    }

    private Written below(Scalar limit) {
        boolean safe = arithmetic.hypotheses().proves(limit.times(base).minus(Scalar.ONE), Relation.GREATER);
        return new Written(new Formula.Ceiling(logarithm(limit, safe)), 0);
    }

    private Stream<Written> upTo(Scalar limit) {
        Scalar raised = limit.times(base);
        boolean safe = arithmetic.hypotheses().proves(raised.minus(Scalar.ONE), Relation.GREATER_OR_EQUAL);
        Written plain = new Written(new Formula.Call(NamedFunction.FLOOR, logarithm(raised, safe)), 0);
        return safe
                ? Stream.of(new Written(new Formula.Call(NamedFunction.FLOOR, logarithm(limit, true)), 1), plain)
                : Stream.of(plain);
    }

    /** A whole power is at most p/q just if it is below (p + 1)/q, where p and q are whole and q is positive. */
    private Optional<Scalar> justAbove(Scalar limit) {
        Scalar bottom = CountArithmetic.denominator(limit);
        if (!Stream.of(base, bottom, limit.times(bottom)).allMatch(arithmetic::isWhole)) {
            return Optional.empty();
        }
        return arithmetic.size(bottom).map(size -> limit.plus(size.inverse()));
    }

    /** Of the value, or unless it is {@code safe} of the greater of it and 1. */
    private Formula logarithm(Scalar value, boolean safe) {
        Formula written = arithmetic.symbols().write(value);
        return new Formula.Quotient(
                new Formula.Call(
                        NamedFunction.LOG,
                        safe ? written : new Formula.Bivariate(Formula.Bivariate.Kind.MAX, written, Formula.of(1))),
                new Formula.Call(NamedFunction.LOG, arithmetic.symbols().write(base)));
    }
}
