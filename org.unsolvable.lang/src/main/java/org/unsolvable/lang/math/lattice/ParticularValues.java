package org.unsolvable.lang.math.lattice;

import java.math.BigInteger;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.math.algebra.Univariate;
import org.unsolvable.lang.program.budget.Budget;

/** Gives the parameters values. A relation for all their values holds for these, so these give the candidates. */
record ParticularValues(int attempt, Budget budget) {
    /** Throws {@link ArithmeticException} at a pole. */
    Univariate of(Univariate polynomial) {
        return polynomial.map(scalar -> scalar.substitute(this::value, budget));
    }

    /** Throws {@link ArithmeticException} also if a root vanishes. */
    List<Univariate> minimals(Stream<Univariate> polynomials) {
        List<Univariate> particular = polynomials.map(this::of).toList();
        if (particular.stream().anyMatch(q -> q.coefficient(0).isZero())) {
            throw new ArithmeticException("a base vanishes");
        }
        return particular;
    }

    private Scalar value(int symbol) {
        int seed = new SplittableRandom(1000L * attempt + symbol).nextInt(500, 5000);
        return Scalar.of(Rational.of(BigInteger.valueOf(seed).nextProbablePrime()));
    }
}
