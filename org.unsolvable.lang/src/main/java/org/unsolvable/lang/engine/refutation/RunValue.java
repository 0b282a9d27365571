package org.unsolvable.lang.engine.refutation;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.algebra.Term;
import org.unsolvable.lang.math.logic.Polynomials;
import org.unsolvable.lang.math.modular.PrimeField;

/** A number in a run. Once it has grown too large, only its residue is followed, which still shows equations.
 *
 * @param residue meant only where {@code exact} is missing
 * @param continuous whether it rests on a continuous draw, or on a value such as sqrt(2), whose equations its residue does not meet
 */
public record RunValue(@Nullable Rational exact, long residue, boolean continuous) {
    public static final PrimeField FIELD = PrimeField.large().findFirst().orElseThrow();

    public static RunValue of(Rational exact) {
        return new RunValue(exact, 0, false);
    }

    public long modular() {
        return exact == null ? residue : FIELD.of(exact);
    }

    /** Not a number, if it is not exact. */
    public double approximate() {
        return exact == null
                ? Double.NaN
                : exact.isInteger()
                        ? exact.numerator().doubleValue()
                        : exact.numerator().doubleValue() / exact.denominator().doubleValue();
    }

    /** The value of the polynomial, which is exact if that takes at most so many bits. */
    public static RunValue of(Polynomial<Rational> polynomial, IntFunction<RunValue> values, int mostBits) {
        boolean exact = true;
        boolean continuous = false;
        for (Term<Rational> term : polynomial.terms()) {
            long bits = 0;
            for (int i = 0; i < term.monomial().size(); i++) {
                RunValue value = values.apply(term.monomial().variableAt(i));
                continuous |= value.continuous;
                bits += value.exact == null
                        ? Integer.MAX_VALUE
                        : (long) value.exact.bits() * term.monomial().exponentAt(i);
            }
            exact &= bits <= mostBits;
        }
        return exact
                ? new RunValue(
                        Polynomials.value(polynomial, symbol -> Objects.requireNonNull(values.apply(symbol).exact)),
                        0,
                        continuous)
                : new RunValue(null, residue(polynomial, values), continuous);
    }

    private static long residue(Polynomial<Rational> polynomial, IntFunction<RunValue> values) {
        long total = 0;
        for (Term<Rational> term : polynomial.terms()) {
            long product = FIELD.of(term.coefficient());
            for (int i = 0; i < term.monomial().size(); i++) {
                product = FIELD.times(
                        product,
                        FIELD.pow(
                                values.apply(term.monomial().variableAt(i)).modular(),
                                term.monomial().exponentAt(i)));
            }
            total = FIELD.plus(total, product);
        }
        return total;
    }

    /** Present if all are exact. */
    static Optional<List<Rational>> exactly(List<RunValue> values) {
        return values.stream().anyMatch(value -> value.exact() == null)
                ? Optional.empty()
                : Optional.of(values.stream().map(RunValue::exact).toList());
    }
}
