package org.unsolvable.lang.analysis.flow;

import java.math.BigInteger;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.logic.Polynomials;

/** Remainders by a large power of two, with which a program says that its integers wrap. They are found by their form, and treated apart only in the search. */
public final class Wrapping {
    private static final int LEAST_BITS = 8;

    private Wrapping() {}

    public static boolean isModulus(BigInteger number) {
        return number.signum() > 0 && number.bitCount() == 1 && number.bitLength() > LEAST_BITS;
    }

    public static Optional<BigInteger> modulus(Definition.Division division) {
        return Optional.of(division.divisor())
                .filter(Polynomial::isConstant)
                .map(Polynomials::constantTerm)
                .filter(Rational::isInteger)
                .map(Rational::numerator)
                .filter(Wrapping::isModulus);
    }

    public static SortedSet<BigInteger> moduli(ControlFlow flow) {
        return flow.nodes().stream()
                .flatMap(node -> node instanceof Node.Define define
                                && define.definition() instanceof Definition.Division division
                        ? modulus(division).stream()
                        : Stream.empty())
                .collect(Collectors.toCollection(TreeSet::new));
    }
}
