package org.unsolvable.lang.properties;

import static org.junit.jupiter.api.Assertions.fail;

import ch.obermuhlner.math.big.BigComplex;
import ch.obermuhlner.math.big.BigDecimalMath;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.analysis.solvers.LaguerreSolver;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.formula.NamedFunction;
import org.unsolvable.lang.report.formula.SourceNotation;

/** Evaluates a closed form millions of iterations on, where a fraction is too long and a double overflows. */
record FarValues(Trial trial, Map<String, BigComplex> bound, Map<Formula, List<BigComplex>> roots)
        implements Formula.Visitor<BigComplex> {
    static final MathContext DIGITS = new MathContext(50);
    private static final int NEWTON_STEPS = 5;

    FarValues(Trial trial) {
        this(trial, Map.of(), new HashMap<>());
    }

    FarValues with(String name, BigComplex value) {
        Map<String, BigComplex> more = new HashMap<>(bound);
        more.put(name, value);
        return new FarValues(trial, more, roots);
    }

    BigComplex of(Formula formula) {
        return formula.accept(this);
    }

    @Override
    public BigComplex whole(Formula.Whole whole) {
        return BigComplex.valueOf(new BigDecimal(whole.value()));
    }

    @Override
    public BigComplex name(Formula.Name name) {
        return bound.containsKey(name.name()) ? bound.get(name.name()) : near(name);
    }

    @Override
    public BigComplex startValue(Formula.StartValue startValue) {
        return near(startValue);
    }

    @Override
    public BigComplex pi(Formula.Pi pi) {
        return near(pi);
    }

    private BigComplex near(Formula formula) {
        return BigComplex.valueOf(trial.value(formula).number().centre());
    }

    @Override
    public BigComplex sum(Formula.Sum sum) {
        return sum.terms().stream().map(this::of).reduce(FarValues::plus).orElseThrow();
    }

    private static BigComplex plus(BigComplex a, BigComplex b) {
        return BigComplex.valueOf(plus(a.re, b.re), plus(a.im, b.im));
    }

    /** A zero keeps a scale, to which the library would pad the other number. */
    private static BigDecimal plus(BigDecimal a, BigDecimal b) {
        return a.signum() == 0 ? b : b.signum() == 0 ? a : a.add(b, DIGITS);
    }

    private static BigComplex times(BigComplex a, BigComplex b) {
        return BigComplex.valueOf(
                plus(a.re.multiply(b.re, DIGITS), a.im.multiply(b.im, DIGITS).negate()),
                plus(a.re.multiply(b.im, DIGITS), a.im.multiply(b.re, DIGITS)));
    }

    private static BigComplex reciprocal(BigComplex z) {
        BigDecimal square = times(z, z.conjugate()).re;
        return BigComplex.valueOf(z.re.divide(square, DIGITS), z.im.negate().divide(square, DIGITS));
    }

    @Override
    public BigComplex negation(Formula.Negation negation) {
        return of(negation.operand()).negate();
    }

    @Override
    public BigComplex product(Formula.Product product) {
        return product.factors().stream().map(this::of).reduce(FarValues::times).orElseThrow();
    }

    @Override
    public BigComplex quotient(Formula.Quotient quotient) {
        return times(of(quotient.numerator()), reciprocal(of(quotient.denominator())));
    }

    @Override
    public BigComplex power(Formula.Power power) {
        BigDecimal exponent = of(power.exponent()).re;
        if (!BigDecimalMath.isIntValue(exponent)) {
            return near(power);
        }
        BigComplex base = of(power.base());
        return power(
                exponent.signum() < 0 ? reciprocal(base) : base, exponent.abs().intValueExact());
    }

    private static BigComplex power(BigComplex base, int exponent) {
        if (exponent <= 1) {
            return exponent == 0 ? BigComplex.ONE : base;
        }
        BigComplex half = power(base, exponent / 2);
        BigComplex square = times(half, half);
        return exponent % 2 == 0 ? square : times(square, base);
    }

    @Override
    public BigComplex squareRoot(Formula.SquareRoot squareRoot) {
        BigDecimal square = of(squareRoot.operand()).re;
        BigDecimal size = square.abs().sqrt(DIGITS);
        return square.signum() < 0 ? BigComplex.valueOf(BigDecimal.ZERO, size) : BigComplex.valueOf(size);
    }

    @Override
    public BigComplex imaginaryUnit(Formula.ImaginaryUnit imaginaryUnit) {
        return BigComplex.I;
    }

    @Override
    public BigComplex rootSum(Formula.RootSum sum) {
        return roots.computeIfAbsent(sum.polynomial(), key -> roots(sum)).stream()
                .map(root -> with(sum.root(), root).of(sum.summand()))
                .reduce(FarValues::plus)
                .orElseThrow();
    }

    /** Laguerre's method finds them, and Newton's adds the digits. */
    private List<BigComplex> roots(Formula.RootSum sum) {
        Atom root = Atom.symbol(sum.root());
        Terms polynomial = FormulaValues.of(
                sum.polynomial(), name -> name.equals(sum.root()) ? Terms.of(root) : trial.symbol(name));
        List<BigDecimal> coefficients = IntStream.rangeClosed(
                        0, polynomial.lead(Comparator.comparingInt(List::size)).size())
                .mapToObj(k ->
                        polynomial.coefficient(Collections.nCopies(k, root)).centre())
                .toList();
        double[] rough =
                coefficients.stream().mapToDouble(BigDecimal::doubleValue).toArray();
        // A start off the axis's symmetries keeps the method from cycling.
        return Stream.of(new LaguerreSolver(1e-12).solveAllComplex(rough, 10_000, 0.37))
                .map(found -> refined(BigComplex.valueOf(found.getReal(), found.getImaginary()), coefficients))
                .toList();
    }

    private static BigComplex refined(BigComplex rough, List<BigDecimal> coefficients) {
        BigComplex root = rough;
        for (int step = 0; step < NEWTON_STEPS; step++) {
            BigComplex value = BigComplex.ZERO;
            BigComplex slope = BigComplex.ZERO;
            for (int k = coefficients.size() - 1; k >= 0; k--) {
                slope = plus(times(slope, root), value);
                value = plus(times(value, root), BigComplex.valueOf(coefficients.get(k)));
            }
            root = plus(root, times(value, reciprocal(slope)).negate());
        }
        return root;
    }

    @Override
    public BigComplex call(Formula.Call call) {
        if (call.function() == NamedFunction.FLOOR) {
            // Rounded digits may fall on the wrong side of a step.
            return near(call);
        }
        BigComplex argument = of(call.argument());
        if (call.function() == NamedFunction.EXP && argument.isReal()) {
            int steps = argument.re.abs().intValue() + 1;
            BigDecimal step = argument.re.divide(BigDecimal.valueOf(steps), DIGITS);
            return power(BigComplex.valueOf(BigDecimalMath.exp(step, DIGITS)), steps);
        }
        Complex value = new Complex(real(argument.re), real(argument.im)).call(call.function());
        return BigComplex.valueOf(value.re().centre(), value.im().centre());
    }

    private static Real real(BigDecimal digits) {
        return digits.signum() == 0 ? Real.of(0) : Real.near(digits, 0);
    }

    @Override
    public BigComplex ceiling(Formula.Ceiling ceiling) {
        return near(ceiling);
    }

    @Override
    public BigComplex combinatorial(Formula.Combinatorial product) {
        return fail("a growth is given for " + SourceNotation.of(product));
    }

    @Override
    public BigComplex series(Formula.Series series) {
        return fail("a growth is given for " + SourceNotation.of(series));
    }

    @Override
    public BigComplex bivariate(Formula.Bivariate call) {
        return near(call);
    }

    @Override
    public BigComplex infinity(Formula.Infinity infinity) {
        return fail("a closed form holds " + SourceNotation.of(infinity));
    }

    @Override
    public BigComplex wholeDivision(Formula.WholeDivision division) {
        return fail("only an arranged form divides with a remainder: " + SourceNotation.of(division));
    }

    @Override
    public BigComplex expectation(Formula.Expectation expectation) {
        return fail("a closed form holds " + SourceNotation.of(expectation));
    }

    @Override
    public BigComplex statistic(Formula.Statistic statistic) {
        return fail("a closed form holds " + SourceNotation.of(statistic));
    }
}
