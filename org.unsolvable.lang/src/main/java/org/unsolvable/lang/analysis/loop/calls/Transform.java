package org.unsolvable.lang.analysis.loop.calls;

import ch.obermuhlner.math.big.BigComplex;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.unsolvable.lang.analysis.loop.CountingDraw;
import org.unsolvable.lang.analysis.loop.RightSide;
import org.unsolvable.lang.analysis.symbols.Angle;
import org.unsolvable.lang.analysis.symbols.FormulaWriter;
import org.unsolvable.lang.analysis.symbols.SymbolTable;
import org.unsolvable.lang.math.algebra.Algebraic;
import org.unsolvable.lang.math.algebra.Monomial;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.PolynomialSum;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.formula.Formulas;
import org.unsolvable.lang.report.formula.NamedFunction;
import org.unsolvable.lang.report.formula.SourceNotation;

/**
 * E(Xᵏ·exp(tX)) for one draw X and a complex t other than zero: the k-th derivative of its moment generating function.
 * The draw's arguments may hold earlier draws.
 *
 * @param name of the variable that receives the draw, for the constants that arise
 * @param positive hears each value that must be positive for the result to exist, and says whether it may be
 */
record Transform(
        SymbolTable symbols, String name, RightSide.Draw draw, Algebraic t, Predicate<Scalar> positive, Budget budget) {
    private static final int MOST_WHOLE_SHAPE = 200;

    /** Empty where an argument that must be constant is not. */
    Optional<ExponentialSum> of(int k) {
        return switch (draw.distribution()) {
            case BERNOULLI, CATEGORICAL -> throw new IllegalArgumentException("compiled to a mixture");
            case NORMAL -> Optional.of(normal(k));
            case UNIFORM -> constant(operand(1).minus(operand(0))).map(width -> uniform(k, width));
            case DISCRETE_UNIFORM -> constant(operand(1).minus(operand(0))).map(width -> discreteUniform(k, width));
            case LAPLACE -> constant(operand(1)).map(scale -> laplace(k, scale));
            case EXPONENTIAL -> constant(operand(0)).map(rate -> number(gamma(k, Scalar.ONE, rate.inverse(), t)));
            case GAMMA ->
                constant(operand(0))
                        .flatMap(shape -> constant(operand(1)).map(scale -> number(gamma(k, shape, scale, t))));
            case BETA ->
                constant(draw.operands().size() == 3 ? operand(2) : Polynomial.of(Complex.ONE))
                        .map(scale -> beta(k, scale));
            case BINOMIAL, POISSON, GEOMETRIC, HYPERGEOMETRIC ->
                new CountingTransform(
                                symbols, new CountingDraw(draw.distribution(), draw.operands()), t, positive, budget)
                        .of(k);
            case TRUNC_NORMAL -> Optional.of(number(truncatedNormal(k)));
        };
    }

    private Polynomial<Algebraic> operand(int index) {
        return Complex.of(draw.operands().get(index));
    }

    private static Optional<Scalar> constant(Polynomial<Algebraic> value) {
        return value.isConstant() ? Optional.of(Complex.real(Complex.constantOf(value))) : Optional.empty();
    }

    private static ExponentialSum number(Algebraic value) {
        return ExponentialSum.of(Polynomial.of(value));
    }

    /** The factor exp(tX) moves the mean by t times the variance. */
    private ExponentialSum normal(int k) {
        Polynomial<Algebraic> mean = operand(0).plus(operand(1).times(t));
        Polynomial<Algebraic> previous = Polynomial.zero();
        Polynomial<Algebraic> moment = Polynomial.of(Complex.ONE);
        for (int j = 0; j < k; j++) {
            Polynomial<Algebraic> next = moment.times(mean, budget)
                    .plus(previous.times(operand(1), budget).times(Complex.of(j)));
            previous = moment;
            moment = next;
        }
        return ExponentialSum.of(moment, operand(0).plus(mean).times(t.times(Complex.of(Rational.of(1, 2)))));
    }

    private ExponentialSum uniform(int k, Scalar width) {
        return width.isZero()
                ? ExponentialSum.of(
                        Complex.power(operand(0), k, budget), operand(0).times(t))
                : between(antiderivative(k, t).times(Complex.of(width.inverse())), operand(0), operand(1), t);
    }

    /** The F, in variable 0, for which F(x)·exp(sx) has the derivative xᵏ·exp(sx). */
    private static Polynomial<Algebraic> antiderivative(int k, Algebraic s) {
        PolynomialSum<Algebraic> sum = new PolynomialSum<>();
        Algebraic coefficient = s.inverse();
        for (int j = k; j >= 0; j--) {
            sum.add(Monomial.of(0, j), coefficient);
            coefficient = coefficient.times(Complex.of(-j)).over(s);
        }
        return sum.total();
    }

    /** F(x)·exp(sx) at the high end, less the same at the low end. */
    private ExponentialSum between(
            Polynomial<Algebraic> f, Polynomial<Algebraic> low, Polynomial<Algebraic> high, Algebraic s) {
        return ExponentialSum.of(f.substitute(Map.of(0, high), budget), high.times(s))
                .plus(ExponentialSum.of(f.substitute(Map.of(0, low), budget).negate(), low.times(s)));
    }

    /** As for an integral, with the F for which z·F(x + 1) − F(x) is xᵏ, where z is exp(t). */
    private ExponentialSum discreteUniform(int k, Scalar width) {
        Algebraic z = Complex.exp(t, symbols.calls());
        // With z = 1 the degree of F rises by one, and its leading term gives the power before.
        int rise = z.isOne() ? 1 : 0;
        Polynomial<Algebraic> rest = Polynomial.of(Monomial.of(0, k), Complex.ONE);
        Polynomial<Algebraic> f = Polynomial.zero();
        Map<Integer, Polynomial<Algebraic>> next =
                Map.of(0, Polynomial.of(Monomial.of(0), Complex.ONE).plus(Polynomial.of(Complex.ONE)));
        while (!rest.isZero()) {
            Polynomial<Algebraic> power = Polynomial.of(Monomial.of(0, rest.degree() + rise), Complex.ONE);
            Polynomial<Algebraic> image =
                    power.substitute(next, budget).times(z).minus(power);
            Algebraic scale = rest.lead().coefficient().over(image.lead().coefficient());
            f = f.plus(power.times(scale));
            rest = rest.minus(image.times(scale));
        }
        return between(
                f.times(Complex.of(width.plus(Scalar.ONE).inverse())),
                operand(0),
                operand(1).plus(Polynomial.of(Complex.ONE)),
                t);
    }

    /** The location, plus or minus an exponential draw. */
    private ExponentialSum laplace(int k, Scalar scale) {
        PolynomialSum<Algebraic> sum = new PolynomialSum<>();
        for (int j = 0; j <= k; j++) {
            Algebraic sides = gamma(j, Scalar.ONE, scale, t)
                    .plus(gamma(j, Scalar.ONE, scale, t.negate()).times(Complex.of(j % 2 == 0 ? 1 : -1)));
            sum.add(Complex.power(operand(0), k - j, budget)
                    .times(sides.times(Complex.of(Rational.binomial(k, j).over(Rational.of(2))))));
        }
        return ExponentialSum.of(sum.total(), operand(0).times(t));
    }

    /**
     * Where it does not exist, zero stands in for it. A moment that exists is right whatever stands there, as all such
     * terms cancel in it; and no other moment is reported.
     */
    private Algebraic gamma(int k, Scalar shape, Scalar scale, Algebraic s) {
        Algebraic base = Complex.ONE.minus(s.times(scale));
        if (!positive.test(Complex.real(base))) {
            return Complex.of(0);
        }
        Algebraic product = whole(shape).map(count -> base.pow(-count)).orElseGet(() -> power(base, shape.negate()));
        for (int j = 0; j < k; j++) {
            product = product.times(shape.plus(Scalar.of(j)).times(scale)).over(base);
        }
        return product;
    }

    private static Optional<Integer> whole(Scalar shape) {
        return shape.isRational()
                        && shape.rational().isInteger()
                        && shape.rational().compareTo(Rational.of(MOST_WHOLE_SHAPE)) <= 0
                ? Optional.of(shape.rational().numerator().intValueExact())
                : Optional.empty();
    }

    /** In polar form; the real part of the base is positive. */
    private Algebraic power(Algebraic base, Scalar exponent) {
        Scalar real = Complex.real(base);
        Scalar imaginary = Complex.imaginary(base);
        if (imaginary.isZero()) {
            return Complex.of(power(real, exponent));
        } else if (Complex.isBelowAxis(base)) {
            return Complex.conjugate(power(Complex.conjugate(base), exponent));
        }
        Formula slope = new FormulaWriter(symbols).scalar(imaginary.over(real));
        Angle angle = symbols.calls()
                .angle(symbols.constants()
                        .spelled("angle", new Formula.Call(NamedFunction.ATAN, slope))
                        .times(exponent));
        return Complex.of(angle.cosine(), angle.sine())
                .times(power(real.times(real).plus(imaginary.times(imaginary)), exponent.times(Rational.of(1, 2))));
    }

    private Scalar power(Scalar base, Scalar exponent) {
        FormulaWriter writer = new FormulaWriter(symbols);
        return base.isOne()
                ? base
                : symbols.constants()
                        .spelled(
                                "power",
                                new Formula.Power(writer.scalar(base.inverse()), writer.scalar(exponent.negate())));
    }

    /** With whole a and b the density is a polynomial. */
    private ExponentialSum beta(int k, Scalar scale) {
        Scalar a = Scalar.constantOf(draw.operands().get(0));
        Scalar b = Scalar.constantOf(draw.operands().get(1));
        Algebraic s = t.times(scale);
        Algebraic stretch = Complex.of(scale).pow(k);
        if (whole(a).isEmpty() || whole(b).isEmpty()) {
            FormulaWriter writer = new FormulaWriter(symbols);
            String law =
                    "Beta(" + SourceNotation.of(writer.scalar(a)) + ", " + SourceNotation.of(writer.scalar(b)) + ")";
            return number(named(
                            k,
                            s,
                            law,
                            (upper, imaginary, meaning) -> symbols.constants()
                                    .described(
                                            wish(upper, imaginary),
                                            meaning,
                                            meaning,
                                            () -> betaDigits(k, a, b, upper).map(z -> imaginary ? z.im : z.re)))
                    .times(stretch));
        }
        int first = whole(a).orElseThrow() - 1;
        int second = whole(b).orElseThrow() - 1;
        PolynomialSum<Algebraic> f = new PolynomialSum<>();
        for (int j = 0; j <= second; j++) {
            Rational weight = Rational.binomial(first + second, first)
                    .times(Rational.of(first + second + 1L))
                    .times(Rational.binomial(second, j));
            budget.spend(k + first + j);
            f.add(antiderivative(k + first + j, s).times(Complex.of(j % 2 == 0 ? weight : weight.negate())));
        }
        return between(f.total().times(stretch), Polynomial.zero(), Polynomial.of(Complex.ONE), s);
    }

    private Optional<BigComplex> betaDigits(int k, Scalar a, Scalar b, Algebraic s) {
        List<Optional<BigDecimal>> digits = Stream.of(a, b, Complex.real(s), Complex.imaginary(s))
                .map(value -> value.isZero() ? Optional.of(BigDecimal.ZERO) : symbols.evaluate(value))
                .toList();
        return digits.contains(Optional.<BigDecimal>empty())
                ? Optional.empty()
                : new BetaSeries(digits.get(0).orElseThrow(), digits.get(1).orElseThrow())
                        .transform(
                                k,
                                BigComplex.valueOf(
                                        digits.get(2).orElseThrow(),
                                        digits.get(3).orElseThrow()));
    }

    private Algebraic truncatedNormal(int k) {
        TruncatedNormal law = new TruncatedNormal(
                symbols, draw.operands().stream().map(Scalar::constantOf).toList());
        boolean hasParity = law.isSymmetricAboutZero() && Complex.real(t).isZero();
        return named(
                k,
                t,
                law.law(),
                (upper, imaginary, meaning) -> hasParity && imaginary == (k % 2 == 0)
                        ? Scalar.ZERO
                        : symbols.constants()
                                .named(wish(upper, imaginary), meaning, meaning, law.part(k, upper, imaginary)));
    }

    /** Makes the constant for one part of the transform at a point that is not below the real axis. */
    @FunctionalInterface
    private interface Part {
        Scalar constant(Algebraic upper, boolean imaginary, String meaning);
    }

    private Algebraic named(int k, Algebraic s, String law, Part part) {
        if (Complex.isBelowAxis(s)) {
            return Complex.conjugate(named(k, Complex.conjugate(s), law, part));
        }
        return Complex.of(
                part.constant(s, false, meaning(k, s, NamedFunction.COS, law)),
                Complex.imaginary(s).isZero()
                        ? Scalar.ZERO
                        : part.constant(s, true, meaning(k, s, NamedFunction.SIN, law)));
    }

    private String wish(Algebraic s, boolean imaginary) {
        return name + (imaginary ? "_sin" : Complex.imaginary(s).isZero() ? "_exp" : "_cos");
    }

    private String meaning(int k, Algebraic s, NamedFunction wave, String law) {
        Formula x = new Formula.Name(symbols.isUsersName("X") ? "X_" : "X");
        BiFunction<NamedFunction, Scalar, Formula> call = (function, factor) -> factor.isZero()
                ? Formula.of(1)
                : new Formula.Call(function, new FormulaWriter(symbols).term(factor, List.of(x)));
        Formula product = Formulas.product(List.of(
                Formulas.power(x, k),
                call.apply(NamedFunction.EXP, Complex.real(s)),
                call.apply(wave, Complex.imaginary(s))));
        return "E(" + SourceNotation.of(product) + ") for " + SourceNotation.of(x) + " drawn from " + law;
    }
}
