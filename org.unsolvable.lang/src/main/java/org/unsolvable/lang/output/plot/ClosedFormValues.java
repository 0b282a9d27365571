package org.unsolvable.lang.output.plot;

import ch.obermuhlner.math.big.BigComplex;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.formula.SourceNotation;

/** The values of closed forms, complex bases and root sums included, for given numbers in place of the symbols. */
public final class ClosedFormValues {
    private static final ComplexArithmetic ARITHMETIC = new ComplexArithmetic(new MathContext(120));
    private static final BigDecimal CONVERGED = new BigDecimal("1e-180");
    private static final int MOST_ROUNDS = 2000;

    /** What the digits leave of a true zero, with room for the size of the terms that cancel. */
    private static final double NOISE = 1e-60;

    private final String counter;
    private final Map<String, BigDecimal> values;
    private final Budget budget;
    private final Map<Formula, List<BigComplex>> roots = new HashMap<>();

    public ClosedFormValues(String counter, Map<String, BigDecimal> values, Budget budget) {
        this.counter = counter;
        this.values = Map.copyOf(values);
        this.budget = budget;
    }

    /**
     * NaN where the value is too large for a double.
     *
     * @throws Undefined if a symbol has no value, or a divisor is zero
     */
    public double at(Formula closedForm, int iteration) {
        budget.check();
        BigComplex n = BigComplex.valueOf(BigDecimal.valueOf(iteration));
        double value = value(closedForm, Map.of(counter, n)).re.doubleValue();
        return Double.isInfinite(value) ? Double.NaN : Math.abs(value) < NOISE ? 0 : value;
    }

    private BigComplex value(Formula formula, Map<String, BigComplex> bound) {
        return ARITHMETIC.evaluate(formula, part -> {
            if (part instanceof Formula.Name name) {
                return bound.containsKey(name.name()) ? bound.get(name.name()) : symbol(name.name());
            } else if (part instanceof Formula.StartValue start) {
                return symbol(start.symbol());
            } else if (part instanceof Formula.SquareRoot root) {
                return ARITHMETIC.squareRoot(value(root.operand(), bound));
            } else if (part instanceof Formula.RootSum sum) {
                return rootSum(sum, bound);
            } else if (part instanceof Formula.ImaginaryUnit) {
                return BigComplex.I;
            }
            throw new Undefined(SourceNotation.of(part) + " has no numeric value");
        });
    }

    private BigComplex symbol(String name) {
        if (!values.containsKey(name)) {
            throw new Undefined(name + " has no numeric value");
        }
        return ARITHMETIC.of(values.get(name));
    }

    private BigComplex rootSum(Formula.RootSum sum, Map<String, BigComplex> bound) {
        if (!roots.containsKey(sum.polynomial())) {
            UnaryOperator<BigComplex> polynomial = z -> value(sum.polynomial(), Map.of(sum.root(), z));
            roots.put(sum.polynomial(), roots(polynomial, degree(sum.polynomial(), sum.root())));
        }
        List<BigComplex> terms = new ArrayList<>();
        for (BigComplex root : roots.get(sum.polynomial())) {
            Map<String, BigComplex> inner = new HashMap<>(bound);
            inner.put(sum.root(), root);
            terms.add(value(sum.summand(), inner));
        }
        return ARITHMETIC.sum(terms);
    }

    private static int degree(Formula formula, String name) {
        if (formula instanceof Formula.Sum sum) {
            return sum.terms().stream()
                    .mapToInt(term -> degree(term, name))
                    .max()
                    .orElseThrow();
        } else if (formula instanceof Formula.Product product) {
            return product.factors().stream()
                    .mapToInt(factor -> degree(factor, name))
                    .sum();
        } else if (formula instanceof Formula.Power power && power.exponent() instanceof Formula.Whole exponent) {
            return degree(power.base(), name) * exponent.value().intValueExact();
        } else if (formula instanceof Formula.Negation negation) {
            return degree(negation.operand(), name);
        } else if (formula instanceof Formula.Quotient quotient) {
            return degree(quotient.numerator(), name);
        }
        return formula.equals(new Formula.Name(name)) ? 1 : 0;
    }

    /** All roots at once, by the method of Durand and Kerner, which needs only values of the polynomial. */
    private List<BigComplex> roots(UnaryOperator<BigComplex> polynomial, int degree) {
        BigComplex leading = leadingCoefficient(polynomial, degree);
        List<BigComplex> guesses = new ArrayList<>();
        for (int i = 0; i < degree; i++) {
            guesses.add(ARITHMETIC.power(BigComplex.valueOf(0.4, 0.9), i + 1));
        }
        for (int round = 0; round < MOST_ROUNDS; round++) {
            budget.check();
            boolean settled = true;
            for (int i = 0; i < degree; i++) {
                BigComplex guess = guesses.get(i);
                BigComplex slope = leading;
                for (int j = 0; j < degree; j++) {
                    slope = j == i ? slope : ARITHMETIC.multiply(slope, ARITHMETIC.subtract(guess, guesses.get(j)));
                }
                BigComplex step = ARITHMETIC.multiply(polynomial.apply(guess), ARITHMETIC.reciprocal(slope));
                guesses.set(i, ARITHMETIC.subtract(guess, step));
                settled &= step.absSquare(MathContext.DECIMAL32).compareTo(CONVERGED) < 0;
            }
            if (settled) {
                return guesses;
            }
        }
        throw new Undefined("its roots coincide for these values");
    }

    /** The divided difference of order {@code degree} at 0, 1, 2, …. */
    private static BigComplex leadingCoefficient(UnaryOperator<BigComplex> polynomial, int degree) {
        BigComplex[] differences = new BigComplex[degree + 1];
        Arrays.setAll(differences, i -> polynomial.apply(BigComplex.valueOf(BigDecimal.valueOf(i))));
        for (int order = 1; order <= degree; order++) {
            for (int i = 0; i + order <= degree; i++) {
                differences[i] = ARITHMETIC
                        .subtract(differences[i + 1], differences[i])
                        .divide(BigDecimal.valueOf(order), ARITHMETIC.digits());
            }
        }
        return differences[0];
    }
}
