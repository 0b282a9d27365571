package org.unsolvable.lang.properties;

import java.util.function.BinaryOperator;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.hipparchus.fraction.BigFraction;

/** Quotients, powers and standard functions of random operands. Each is rational, unless it faults. */
record FunctionPhrases(Dice dice, Supplier<Phrase<BigFraction>> operands) {
    Phrase<BigFraction> any() {
        Phrase<BigFraction> one = operands.get();
        Phrase<BigFraction> shifted = Phrase.sum(one, Phrase.number(dice.between(-1, 2)));
        Phrase<BigFraction> other = dice.chance(50) ? operands.get() : Phrase.number(dice.between(0, 4));
        return switch (dice.between(0, 13)) {
            case 0, 1 -> call("max", shifted, other, (a, b) -> a.subtract(b).signum() > 0 ? a : b);
            case 2, 3 -> minimum(shifted, other);
            case 4, 5 -> size(one.join(" - ", other, BigFraction::subtract));
            case 6 -> floor(quotient(one, Phrase.number(dice.pick(2, -2, 3))));
            case 7 -> ceiling(quotient(one, Phrase.number(dice.pick(2, -2, 3))));
            case 8 -> call("gcd", one, other, FunctionPhrases::divisor);
            case 9 -> root(shifted.bracketed());
            case 10 -> logarithm(shifted);
            case 11 -> power(shifted.bracketed(), dice.chance(50) ? Phrase.number(-2) : exponent(other));
            default -> quotient(other, shifted.bracketed());
        };
    }

    private static Phrase<BigFraction> call(
            String name, Phrase<BigFraction> argument, UnaryOperator<BigFraction> value) {
        return new Phrase<>(
                name + "(" + argument.text() + ")",
                (values, choices) -> value.apply(argument.meaning().apply(values, choices)));
    }

    private static Phrase<BigFraction> call(
            String name, Phrase<BigFraction> first, Phrase<BigFraction> second, BinaryOperator<BigFraction> value) {
        return call(name, first.join(", ", second, value), UnaryOperator.identity());
    }

    private static Phrase<BigFraction> minimum(Phrase<BigFraction> first, Phrase<BigFraction> second) {
        return call("min", first, second, (a, b) -> a.subtract(b).signum() > 0 ? b : a);
    }

    private static Phrase<BigFraction> size(Phrase<BigFraction> argument) {
        return call("abs", argument, BigFraction::abs);
    }

    private static Phrase<BigFraction> floor(Phrase<BigFraction> argument) {
        return call("floor", argument, a -> ProgramState.divide(a, BigFraction.ONE, false));
    }

    private static Phrase<BigFraction> ceiling(Phrase<BigFraction> argument) {
        return call(
                "ceil",
                argument,
                a -> ProgramState.divide(a.negate(), BigFraction.ONE, false).negate());
    }

    private static Phrase<BigFraction> quotient(Phrase<BigFraction> dividend, Phrase<BigFraction> divisor) {
        return dividend.join("/", divisor, (a, b) -> {
            ProgramState.require(!b.isZero());
            return a.divide(b);
        });
    }

    private static BigFraction divisor(BigFraction a, BigFraction b) {
        ProgramState.require(a.isInteger() && b.isInteger());
        return new BigFraction(a.getNumerator().gcd(b.getNumerator()));
    }

    /** sqrt(v*abs(v)) is v, unless that is negative. */
    private static Phrase<BigFraction> root(Phrase<BigFraction> value) {
        return call("sqrt", value.join("*", size(value), (signed, size) -> signed), a -> {
            ProgramState.require(a.signum() >= 0);
            return a;
        });
    }

    /** Its argument is 1, or else not positive. */
    private static Phrase<BigFraction> logarithm(Phrase<BigFraction> value) {
        return call("log", minimum(ceiling(value), Phrase.number(1)), a -> {
            ProgramState.require(a.signum() > 0);
            return BigFraction.ZERO;
        });
    }

    /** Whole, and from -1 to 2. */
    private static Phrase<BigFraction> exponent(Phrase<BigFraction> value) {
        return floor(value)
                .join(" mod ", Phrase.number(4), (a, b) -> ProgramState.divide(a, b, true))
                .join(" - ", Phrase.number(1), BigFraction::subtract)
                .bracketed();
    }

    private static Phrase<BigFraction> power(Phrase<BigFraction> base, Phrase<BigFraction> exponent) {
        return base.join("**", exponent, (a, b) -> {
            ProgramState.require(!a.isZero() || b.signum() >= 0);
            return b.isZero() ? BigFraction.ONE : a.pow(b.intValue());
        });
    }
}
