package org.unsolvable.lang.analysis;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.function.Predicate;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.enclosure.Bracket;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.report.Bounds;
import org.unsolvable.lang.report.RealNumber;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.formula.Formulas;
import org.unsolvable.lang.report.numeric.FormulaValues;

/** Between brackets and the decimals of a report. Both ways round outwards. */
final class ShownNumbers {
    private static final int MOST_DIGITS = 12;

    /** For a bound without the other. */
    private static final int LONE_DIGITS = 6;

    private static final int SHORT_DENOMINATOR = 100;

    private static final double NEARLY_ALL = 0.95;

    private ShownNumbers() {}

    /** Than the range that the goal has in any case. */
    static boolean saysMore(Bracket found, Bracket natural) {
        return natural.isBounded()
                ? found.width() < NEARLY_ALL * natural.width()
                : found.low() > natural.low() || found.high() < natural.high();
    }

    /** With two or three digits of the width. The bracket is bounded. */
    static RealNumber of(Bracket bounds) {
        return of(bounds, bounds.width() / 3);
    }

    /** With two digits of the {@code detail}. */
    static RealNumber of(Bracket bounds, double detail) {
        double size = bounds.magnitude() < 1e-100 ? 1e-100 : bounds.magnitude();
        int places = (int) Math.min(1 - Math.floor(Math.log10(detail)), MOST_DIGITS - 1 - Math.floor(Math.log10(size)));
        return RealNumber.between(
                new BigDecimal(bounds.low()).setScale(places, RoundingMode.FLOOR),
                new BigDecimal(bounds.high()).setScale(places, RoundingMode.CEILING));
    }

    static Optional<RealNumber> digits(Bracket bounds) {
        return Optional.of(bounds).filter(Bracket::isBounded).map(ShownNumbers::of);
    }

    static Optional<RealNumber> digits(Bounds bounds) {
        return digits(bracket(bounds));
    }

    static Bounds bounds(Bracket bounds) {
        return bounds.isBounded()
                ? of(bounds).bounds()
                : new Bounds(end(bounds.low(), RoundingMode.FLOOR), end(bounds.high(), RoundingMode.CEILING));
    }

    /** A long fraction says no more than its first digits, unless it is the value itself. */
    static Bounds shortened(Bounds bounds) {
        Bracket numbers = bracket(bounds);
        if (!numbers.isBounded() || bounds.lower().equals(bounds.upper())) {
            return bounds;
        }
        Predicate<Formula> isShort =
                end -> bracket(end).isFraction() && bracket(end).denominator() <= SHORT_DENOMINATOR;
        return new Bounds(
                bounds.lower().filter(isShort).or(bounds(numbers)::lower),
                bounds.upper().filter(isShort).or(bounds(numbers)::upper));
    }

    private static Optional<Formula> end(double value, RoundingMode outwards) {
        return Optional.of(value)
                .filter(Double::isFinite)
                .map(finite -> Formulas.decimal(new BigDecimal(finite, new MathContext(LONE_DIGITS, outwards))));
    }

    /** An end that is missing, or is no number, is infinite. */
    static Bracket bracket(Bounds bounds) {
        return Bracket.between(
                bounds.lower().map(ShownNumbers::bracket).orElse(Bracket.ANY).low(),
                bounds.upper().map(ShownNumbers::bracket).orElse(Bracket.ANY).high());
    }

    /** Any number, if it holds a name. */
    static Bracket bracket(Formula number) {
        if (number.equals(Formula.of(0))) {
            return Bracket.ZERO;
        }
        return FormulaValues.unlessZero(number, name -> Optional.empty(), Budget.unlimited())
                .map(value -> Bracket.of(Rational.of(value)))
                .map(near -> near.isFraction() ? near : near.times(Bracket.between(1 - 1e-15, 1 + 1e-15)))
                .orElse(Bracket.ANY);
    }

    /** Whether the bounds differ by no more than this share of their size. */
    static boolean isWithin(double share, Bounds proved) {
        Bracket bounds = bracket(proved);
        return proved.lower().isPresent() && proved.lower().equals(proved.upper())
                || bounds.isBounded() && bounds.width() <= share * bounds.magnitude() + 1e-9;
    }
}
