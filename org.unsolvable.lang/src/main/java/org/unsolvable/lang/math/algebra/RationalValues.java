package org.unsolvable.lang.math.algebra;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.unsolvable.lang.program.StandardFunction;

/** The values that the language's functions have at rational arguments, where those are rational too. */
public final class RationalValues {
    private static final List<Integer> SIEVE = List.of(64, 63, 65, 11, 17, 19, 23);

    private RationalValues() {}

    /** Empty also where an argument lacks what the function needs. */
    public static Optional<Rational> of(StandardFunction function, List<Rational> arguments) {
        Rational first = arguments.get(0);
        return switch (function) {
            case MAX -> Optional.of(Collections.max(arguments));
            case MIN -> Optional.of(Collections.min(arguments));
            case ABS -> Optional.of(first.abs());
            case FLOOR -> Optional.of(Rational.of(first.floor()));
            case CEIL -> Optional.of(Rational.of(first.negate().floor().negate()));
            case SQRT ->
                root(first.numerator())
                        .flatMap(above -> root(first.denominator()).map(below -> Rational.of(above, below)));
            case LOG -> Optional.of(Rational.ZERO).filter(zero -> first.isOne());
            case GCD ->
                Optional.of(Rational.of(first.numerator().gcd(arguments.get(1).numerator())))
                        .filter(any -> arguments.stream().allMatch(Rational::isInteger));
        };
    }

    private static Optional<BigInteger> root(BigInteger square) {
        // The root of a long number is slow, and few numbers leave the remainders of a square.
        boolean mayBeSquare = SIEVE.stream().allMatch(modulus -> {
            int remainder = square.mod(BigInteger.valueOf(modulus)).intValue();
            return IntStream.range(0, modulus).anyMatch(root -> root * root % modulus == remainder);
        });
        return mayBeSquare
                ? Optional.of(square.abs().sqrt()).filter(root -> root.pow(2).equals(square))
                : Optional.empty();
    }
}
