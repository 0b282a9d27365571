package org.unsolvable.lang.ir;

import java.util.List;
import java.util.Optional;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.algebra.RationalValues;
import org.unsolvable.lang.math.logic.Fact;
import org.unsolvable.lang.math.logic.Polynomials;
import org.unsolvable.lang.program.StandardFunction;

/** What polynomials can say of the {@link StandardFunction}s. */
public final class FunctionFacts {
    private FunctionFacts() {}

    /** The value is {@code then} where the test holds, and else {@code otherwise}. */
    public record Cases(Fact test, Polynomial<Rational> then, Polynomial<Rational> otherwise) {}

    /** What an argument must meet. */
    static Fact needs(StandardFunction function, Polynomial<Rational> argument) {
        return switch (function) {
            case SQRT -> Fact.notNegative(argument);
            case LOG -> Fact.positive(argument);
            case GCD -> Fact.whole(argument);
            case MAX, MIN, ABS, FLOOR, CEIL -> Fact.TRUE;
        };
    }

    /** Present if a polynomial is zero just where the function is. */
    static Optional<Polynomial<Rational>> withSameZeros(StandardFunction function, Polynomial<Rational> argument) {
        return switch (function) {
            case SQRT, ABS -> Optional.of(argument);
            case LOG -> Optional.of(argument.minus(Polynomials.ONE));
            case MAX, MIN, FLOOR, CEIL, GCD -> Optional.empty();
        };
    }

    /** Whether this number lacks what the function needs of an argument. */
    public static boolean faults(StandardFunction function, Rational argument) {
        return needs(function, Polynomial.of(argument)).equals(Fact.FALSE);
    }

    /** Present if the arguments are numbers, and the value is rational. */
    public static Optional<Polynomial<Rational>> number(
            StandardFunction function, List<Polynomial<Rational>> arguments) {
        return arguments.stream().allMatch(Polynomial::isConstant)
                ? RationalValues.of(
                                function,
                                arguments.stream()
                                        .map(Polynomials::constantTerm)
                                        .toList())
                        .map(Polynomial::of)
                : Optional.empty();
    }

    /** Present for a function that picks one of two polynomials. */
    public static Optional<Cases> cases(StandardFunction function, List<Polynomial<Rational>> arguments) {
        Polynomial<Rational> first = arguments.get(0);
        return switch (function) {
            case MAX -> Optional.of(new Cases(Fact.positive(first.minus(arguments.get(1))), first, arguments.get(1)));
            case MIN -> Optional.of(new Cases(Fact.positive(arguments.get(1).minus(first)), first, arguments.get(1)));
            case ABS -> Optional.of(new Cases(Fact.notNegative(first), first, first.negate()));
            case FLOOR, CEIL, SQRT, LOG, GCD -> Optional.empty();
        };
    }

    /** Whether {@link #of} allows other values than the true one. */
    public static boolean isVague(StandardFunction function) {
        return function == StandardFunction.LOG || function == StandardFunction.GCD;
    }

    /** What is known of the value at these arguments, beside whether it is whole. */
    public static Fact of(StandardFunction function, Polynomial<Rational> value, List<Polynomial<Rational>> arguments) {
        Polynomial<Rational> first = arguments.get(0);
        return switch (function) {
            case MAX, MIN, ABS -> {
                Cases cases = cases(function, arguments).orElseThrow();
                yield cases.test()
                        .and(Fact.zero(value.minus(cases.then())))
                        .or(cases.test().negate().and(Fact.zero(value.minus(cases.otherwise()))));
            }
            case FLOOR -> belowOne(first.minus(value));
            case CEIL -> belowOne(value.minus(first));
            case SQRT ->
                Fact.notNegative(value).and(Fact.zero(value.times(value).minus(first)));
            case LOG -> logarithm(value, first.minus(Polynomials.ONE));
            case GCD ->
                Fact.notNegative(value)
                        .and(divisor(value, first, arguments.get(1)))
                        .and(divisor(value, arguments.get(1), first));
        };
    }

    private static Fact belowOne(Polynomial<Rational> gap) {
        return Fact.notNegative(gap).and(Fact.positive(Polynomials.ONE.minus(gap)));
    }

    /** log(1 + t) is at most t, and has its sign. */
    private static Fact logarithm(Polynomial<Rational> value, Polynomial<Rational> excess) {
        return Fact.notNegative(excess.minus(value))
                .and(Fact.positive(excess).negate().or(Fact.positive(value)))
                .and(Fact.notNegative(excess).negate().or(Fact.notNegative(value)));
    }

    /** It lies between 1 and the size of an argument other than 0, and is that size if the other is 0 or the same. */
    private static Fact divisor(Polynomial<Rational> value, Polynomial<Rational> argument, Polynomial<Rational> other) {
        Fact small = Fact.notNegative(argument.minus(value))
                .or(Fact.notNegative(argument.plus(value).negate()));
        Fact same = Fact.zero(value.minus(argument)).or(Fact.zero(value.plus(argument)));
        return Fact.zero(argument)
                .or(Fact.positive(value).and(small))
                .and(Fact.zero(other)
                        .or(Fact.zero(other.minus(argument)))
                        .negate()
                        .or(same));
    }
}
