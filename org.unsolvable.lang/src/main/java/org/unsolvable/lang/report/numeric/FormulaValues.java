package org.unsolvable.lang.report.numeric;

import ch.obermuhlner.math.big.BigComplex;
import ch.obermuhlner.math.big.BigDecimalMath;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.reason.NumericObstacle;

/** The values of formulas, complex bases and root sums included, for given numbers in place of the names. */
public final class FormulaValues {
    private static final int DIGITS = 120;
    private static final int FEWER_DIGITS = 60;
    private static final int AGREEING_DIGITS = 20;
    private static final int MOST_STEPS = 2000;
    private static final BigDecimal LARGEST_EXPONENT = BigDecimal.valueOf(999_999_999);
    /** What the digits leave of a true zero, with room for the size of the terms that cancel. */
    private static final double NOISE = 1e-60;

    private final Function<String, Optional<BigDecimal>> values;
    private final ComplexArithmetic arithmetic;
    private final KnownCalls calls;
    private final Budget budget;
    private final Map<Formula, List<BigComplex>> roots = new HashMap<>();
    private final Map<Formula, Map<Integer, List<BigComplex>>> partialSums = new HashMap<>();

    public FormulaValues(Function<String, Optional<BigDecimal>> values, Budget budget) {
        this(values, DIGITS, new KnownCalls(), budget);
    }

    private FormulaValues(Function<String, Optional<BigDecimal>> values, int digits, KnownCalls calls, Budget budget) {
        this.values = values;
        this.calls = calls;
        this.budget = budget;
        arithmetic = new ComplexArithmetic(new MathContext(digits));
    }

    /**
     * The real part, if two precisions agree on its first digits. What is left of a zero never does, so a value that is
     * given is not zero, and has the right sign. Empty too if the formula has no value.
     */
    public static Optional<BigDecimal> unlessZero(
            Formula formula, Function<String, Optional<BigDecimal>> values, Budget budget) {
        return unlessZero(formula, values, new KnownCalls(), budget);
    }

    /** The same, for one of many formulas. */
    public static Optional<BigDecimal> unlessZero(
            Formula formula, Function<String, Optional<BigDecimal>> values, KnownCalls calls, Budget budget) {
        try {
            BigDecimal rough =
                    formula.accept(new FormulaValues(values, FEWER_DIGITS, calls, budget).new At(Map.of())).re;
            BigDecimal fine = formula.accept(new FormulaValues(values, DIGITS, calls, budget).new At(Map.of())).re;
            return Optional.of(fine)
                    .filter(v -> v.subtract(rough, MathContext.DECIMAL32)
                                    .abs()
                                    .scaleByPowerOfTen(AGREEING_DIGITS)
                                    .compareTo(v.abs())
                            < 0);
        } catch (Undefined | ArithmeticException noValue) {
            return Optional.empty();
        }
    }

    /**
     * NaN where the value is too large for a double.
     *
     * @throws Undefined if a name has no value, or a divisor is zero
     */
    public double at(Formula closedForm, String counter, int iteration) {
        budget.check();
        try {
            double value = closedForm
                    .accept(new At(Map.of(counter, BigComplex.valueOf(BigDecimal.valueOf(iteration)))))
                    .re
                    .doubleValue();
            return Double.isInfinite(value) ? Double.NaN : Math.abs(value) < NOISE ? 0 : value;
        } catch (ArithmeticException outOfRange) {
            return Double.NaN;
        }
    }

    /** {@code bound} has the counter, and the root within a root sum. */
    private final class At extends Evaluation<BigComplex> {
        private final Map<String, BigComplex> bound;

        At(Map<String, BigComplex> bound) {
            super(arithmetic);
            this.bound = bound;
        }

        @Override
        public BigComplex name(Formula.Name name) {
            return bound.containsKey(name.name()) ? bound.get(name.name()) : given(name.name());
        }

        @Override
        public BigComplex startValue(Formula.StartValue startValue) {
            return given(startValue.symbol());
        }

        @Override
        public BigComplex power(Formula.Power power) {
            BigComplex exponent = power.exponent().accept(this);
            BigComplex base = power.base().accept(this);
            if (exponent.re.abs().compareTo(LARGEST_EXPONENT) > 0) {
                throw new ArithmeticException("a power is out of range");
            }
            // A Fibonacci number, computed by radicals, is whole but for the last digits.
            double fraction = exponent.re
                    .subtract(exponent.re.setScale(0, RoundingMode.HALF_UP))
                    .abs()
                    .doubleValue();
            if (fraction < Math.sqrt(NOISE)) {
                return arithmetic.power(base, arithmetic.nearestInt(exponent));
            } else if (!base.isReal() || base.re.signum() <= 0) {
                throw new Undefined(NumericObstacle.Plain.NONPOSITIVE_RADICAND);
            }
            return arithmetic.of(BigDecimalMath.pow(base.re, exponent.re, arithmetic.digits()));
        }

        @Override
        public BigComplex squareRoot(Formula.SquareRoot squareRoot) {
            return arithmetic.squareRoot(squareRoot.operand().accept(this));
        }

        @Override
        public BigComplex imaginaryUnit(Formula.ImaginaryUnit imaginaryUnit) {
            return BigComplex.I;
        }

        @Override
        public BigComplex pi(Formula.Pi pi) {
            return arithmetic.of(BigDecimalMath.pi(arithmetic.digits()));
        }

        @Override
        public BigComplex call(Formula.Call call) {
            return calls.value(call.function(), call.argument().accept(this), arithmetic);
        }

        @Override
        public BigComplex rootSum(Formula.RootSum sum) {
            if (!roots.containsKey(sum.polynomial())) {
                UnaryOperator<BigComplex> polynomial = z -> sum.polynomial().accept(new At(Map.of(sum.root(), z)));
                roots.put(
                        sum.polynomial(),
                        new Roots(arithmetic, budget).of(polynomial, Roots.degree(sum.polynomial(), sum.root())));
            }
            List<BigComplex> terms = new ArrayList<>();
            for (BigComplex root : roots.get(sum.polynomial())) {
                Map<String, BigComplex> inner = new HashMap<>(bound);
                inner.put(sum.root(), root);
                terms.add(sum.summand().accept(new At(inner)));
            }
            return arithmetic.sum(terms);
        }

        @Override
        public BigComplex expectation(Formula.Expectation expectation) {
            throw new Undefined(new NumericObstacle.Symbolic(expectation));
        }

        @Override
        public BigComplex statistic(Formula.Statistic statistic) {
            throw new Undefined(new NumericObstacle.Symbolic(statistic));
        }

        @Override
        public BigComplex ceiling(Formula.Ceiling ceiling) {
            return arithmetic.of(arithmetic.rounded(ceiling.operand().accept(this).re, RoundingMode.CEILING));
        }

        @Override
        public BigComplex combinatorial(Formula.Combinatorial product) {
            BigComplex first = product.arguments().get(0).accept(this);
            int count = arithmetic.nearestInt(
                    product.arguments().get(product.arguments().size() - 1).accept(this));
            BigComplex total = BigComplex.ONE;
            for (int i = 0; i < steps(count); i++) {
                BigComplex step = arithmetic.of(BigDecimal.valueOf(i));
                BigComplex next = arithmetic.add(step, BigComplex.ONE);
                total = arithmetic.multiply(
                        total,
                        switch (product.kind()) {
                            case FACTORIAL -> next;
                            case RF -> arithmetic.add(first, step);
                            case BINOMIAL ->
                                arithmetic.multiply(arithmetic.subtract(first, step), arithmetic.reciprocal(next));
                        });
            }
            return total;
        }

        @Override
        public BigComplex series(Formula.Series series) {
            int first = arithmetic.nearestInt(series.first().accept(this));
            int count = steps(arithmetic.nearestInt(series.last().accept(this)) - first + 1);
            // A summand holds its own index and no other, so the partial sums serve every iteration.
            List<BigComplex> sums = partialSums
                    .computeIfAbsent(series.summand(), summand -> new HashMap<>())
                    .computeIfAbsent(first, from -> new ArrayList<>(List.of(BigComplex.ZERO)));
            while (sums.size() <= count) {
                budget.check();
                BigComplex term = series.summand()
                        .accept(new At(Map.of(
                                series.index(), BigComplex.valueOf(BigDecimal.valueOf(first + sums.size() - 1L)))));
                sums.add(arithmetic.add(sums.get(sums.size() - 1), term));
            }
            return sums.get(count);
        }

        @Override
        public BigComplex bivariate(Formula.Bivariate call) {
            BigDecimal first = call.first().accept(this).re;
            BigDecimal second = call.second().accept(this).re;
            return arithmetic.of(
                    switch (call.kind()) {
                        case MAX -> first.max(second);
                        case MIN -> first.min(second);
                        case GCD -> new BigDecimal(first.toBigIntegerExact().gcd(second.toBigIntegerExact()));
                    });
        }

        @Override
        public BigComplex infinity(Formula.Infinity infinity) {
            throw new Undefined(NumericObstacle.Plain.INFINITE);
        }

        @Override
        public BigComplex wholeDivision(Formula.WholeDivision division) {
            BigDecimal dividend = division.dividend().accept(this).re;
            BigDecimal divisor = division.divisor().accept(this).re;
            BigDecimal quotient = dividend.divide(divisor, 0, RoundingMode.FLOOR);
            return arithmetic.of(division.remainder() ? dividend.subtract(quotient.multiply(divisor)) : quotient);
        }

        private int steps(int count) {
            if (count < 0 || count > MOST_STEPS) {
                throw new Undefined(
                        count < 0 ? NumericObstacle.Plain.NEGATIVE_LENGTH : NumericObstacle.Plain.MANY_TERMS);
            }
            return count;
        }

        private BigComplex given(String name) {
            return arithmetic.of(values.apply(name)
                    .orElseThrow(() -> new Undefined(new NumericObstacle.Symbolic(new Formula.Name(name)))));
        }
    }
}
