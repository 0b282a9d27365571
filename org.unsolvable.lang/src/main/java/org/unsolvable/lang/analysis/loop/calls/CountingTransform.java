package org.unsolvable.lang.analysis.loop.calls;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.unsolvable.lang.analysis.loop.CountingDraw;
import org.unsolvable.lang.analysis.loop.RightSideCompiler;
import org.unsolvable.lang.analysis.symbols.SymbolTable;
import org.unsolvable.lang.math.algebra.Algebraic;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.PolynomialSum;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.program.budget.Budget;

/** As {@link Transform}, for a draw that counts. With z = exp(t), it comes from the derivatives of E(zˣ). */
record CountingTransform(
        SymbolTable symbols, CountingDraw draw, Algebraic t, Predicate<Scalar> positive, Budget budget) {
    private static final int MOST_VALUES = 200;

    /** Empty where the draw is bounded, but not by a small number. */
    Optional<ExponentialSum> of(int k) {
        Algebraic z = Complex.exp(t, symbols.calls());
        List<Rational> weights = CountingDraw.stirling(k, budget);
        List<ExponentialSum> parts = new ArrayList<>();
        for (int j = 0; j <= k; j++) {
            Optional<ExponentialSum> derivative = derivative(j, z);
            if (derivative.isEmpty()) {
                return derivative;
            }
            parts.add(derivative.get().times(number(z.pow(j).times(Scalar.of(weights.get(j)))), budget));
        }
        return Optional.of(ExponentialSum.sum(parts));
    }

    private Optional<ExponentialSum> derivative(int j, Algebraic z) {
        Polynomial<Algebraic> first = Complex.of(draw.arguments().get(0));
        return switch (draw.distribution()) {
            case POISSON ->
                Optional.of(ExponentialSum.of(Complex.power(first, j, budget), first.times(z.minus(Complex.ONE))));
            case GEOMETRIC -> Optional.of(number(geometric(j, z)));
            default -> bounded(j, z);
        };
    }

    /** Of pz/(1 − qz). Where the series diverges, zero stands in, as for Gamma. */
    private Algebraic geometric(int j, Algebraic z) {
        Scalar p = Scalar.constantOf(draw.arguments().get(0));
        Scalar q = Scalar.ONE.minus(p);
        if (!positive.test(Scalar.ONE.minus(q.times(symbols.calls().exp(Complex.real(t)))))) {
            return Complex.of(0);
        }
        Algebraic inverse = Complex.ONE.minus(z.times(q)).inverse();
        return j == 0
                ? inverse.times(z).times(p)
                : inverse.pow(j + 1)
                        .times(Scalar.constantOf(draw.factorialMoment(j, budget))
                                .times(p.pow(j + 1, budget)));
    }

    /** Taylor's series at 1 has the factorial moments, and ends at the greatest value. */
    private Optional<ExponentialSum> bounded(int j, Algebraic z) {
        return draw.range(RightSideCompiler::number)
                .flatMap(CountingDraw.Range::high)
                .filter(high -> high.compareTo(Rational.of(MOST_VALUES)) <= 0)
                .map(high -> {
                    PolynomialSum<Algebraic> sum = new PolynomialSum<>();
                    Algebraic weight = Complex.ONE;
                    for (int i = j; i <= high.numerator().intValueExact(); i++) {
                        Polynomial<Algebraic> moment =
                                i == 0 ? Polynomial.of(Complex.ONE) : Complex.of(draw.factorialMoment(i, budget));
                        sum.add(moment.times(Polynomial.of(weight), budget));
                        weight = weight.times(z.minus(Complex.ONE)).times(Scalar.of(Rational.of(1, i - j + 1L)));
                    }
                    return ExponentialSum.of(sum.total());
                });
    }

    private static ExponentialSum number(Algebraic value) {
        return ExponentialSum.of(Polynomial.of(value));
    }
}
