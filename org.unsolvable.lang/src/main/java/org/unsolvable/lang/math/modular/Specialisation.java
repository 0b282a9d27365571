package org.unsolvable.lang.math.modular;

import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntToLongFunction;
import org.unsolvable.lang.math.algebra.Monomial;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.math.algebra.Term;

/** Takes scalars to residues, with a pseudo-random value for each symbol. */
public record Specialisation(PrimeField field, IntToLongFunction symbols) {
    public static Specialisation seeded(PrimeField field, long seed) {
        long base = new SplittableRandom(seed ^ field.modulus().longValue()).nextLong();
        return new Specialisation(field, symbol -> field.random(new SplittableRandom(base + symbol)));
    }

    /** With other values for some symbols. */
    public Specialisation with(Map<Integer, Long> values) {
        return new Specialisation(field, symbol -> {
            Long value = values.get(symbol);
            return value == null ? symbols.applyAsLong(symbol) : value;
        });
    }

    public long of(Scalar scalar) {
        if (scalar.isRational()) {
            return field.of(scalar.rational());
        }
        long below = of(scalar.denominator().map(Scalar::of), symbols);
        return field.times(of(scalar.numerator().map(Scalar::of), symbols), field.inverse(below));
    }

    public long of(Polynomial<Scalar> polynomial, IntToLongFunction point) {
        long sum = 0;
        for (Term<Scalar> term : polynomial.terms()) {
            sum = field.plus(sum, field.times(of(term.coefficient()), at(term.monomial(), point)));
        }
        return sum;
    }

    public long at(Monomial monomial, IntToLongFunction point) {
        long product = field.one();
        for (int i = 0; i < monomial.size(); i++) {
            long base = point.applyAsLong(monomial.variableAt(i));
            product =
                    field.times(product, monomial.exponentAt(i) == 1 ? base : field.pow(base, monomial.exponentAt(i)));
        }
        return product;
    }

    /** The first choice, for work that needs only one. */
    public static Specialisation general() {
        return seeded(PrimeField.large().findFirst().orElseThrow(), 0);
    }
}
