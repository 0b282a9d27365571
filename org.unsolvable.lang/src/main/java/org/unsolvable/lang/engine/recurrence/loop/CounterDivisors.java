package org.unsolvable.lang.engine.recurrence.loop;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import org.unsolvable.lang.math.algebra.Factors;
import org.unsolvable.lang.math.algebra.Monomial;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.PolynomialSum;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.math.algebra.Univariate;
import org.unsolvable.lang.program.Span;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.report.reason.LoopMistake;
import org.unsolvable.lang.report.reason.LoopRule;

/** Shows that the counters which a loop divides by are never zero, or else says what that needs. */
public final class CounterDivisors {
    private final List<Requirement> requirements = new ArrayList<>();
    private final Map<Integer, List<Scalar>> open = new TreeMap<>();
    private final List<Polynomial<Rational>> constants = new ArrayList<>();
    private final Map<Integer, Polynomial<Scalar>> neverZero = new TreeMap<>();

    /** Throws {@link CompileError} if a loop that can't stop is sure to divide by zero. */
    void add(int input, Scalar divisor, boolean sure, int counter, Span span) {
        if (divisor.isZero()) {
            throw new CompileError("division-by-zero", LoopMistake.Plain.DIVISION_BY_ZERO, span);
        }
        Univariate polynomial = Scalar.in(counter, divisor.numerator());
        if (!polynomial.coefficient(polynomial.degree()).isRational()) {
            constants.add(polynomial.coefficient(polynomial.degree()).numerator());
        }
        for (Univariate factor : Factors.of(polynomial).keySet()) {
            Scalar offset = factor.coefficient(0);
            if (factor.coefficients().stream().allMatch(Scalar::isRational)) {
                // A factor of a higher degree is irreducible, and so has no whole root.
                if (factor.degree() == 1
                        && offset.rational().isInteger()
                        && offset.rational().signum() <= 0) {
                    if (sure) {
                        throw new CompileError(
                                "division-by-zero",
                                new LoopMistake.ZeroDivisorAt(
                                        Rational.ONE.minus(offset.rational()).numerator()),
                                span);
                    }
                    open.computeIfAbsent(input, key -> new ArrayList<>()).add(offset.negate());
                }
            } else if (factor.degree() == 1 && looksPositive(offset)) {
                requirements.add(new Requirement(
                        Polynomial.of(offset), Requirement.Kind.POSITIVE, LoopRule.Plain.NONZERO_COUNTER, span));
            } else {
                List<Scalar> roots = open.computeIfAbsent(input, key -> new ArrayList<>());
                if (factor.degree() == 1) {
                    roots.add(offset.negate());
                }
            }
        }
    }

    /** Whether it is positive for large values of its first symbol: true of N − 3, and not of 3 − N. */
    public static boolean looksPositive(Scalar value) {
        return !value.isZero() && value.numerator().lead().coefficient().signum() > 0;
    }

    /** Once all are added. {@code others} are the reciprocals of anything but counters. */
    void locate(Clock clock, IntPredicate others) {
        neverZero.putAll(clock.divisorsAtHead());
        neverZero.keySet().removeIf(input -> open.containsKey(input) || others.test(input));
    }

    /** By their reciprocals, the divisors that are zero in no iteration, in the values at the head of the loop. */
    public Map<Integer, Polynomial<Scalar>> neverZero() {
        return neverZero;
    }

    /** A polynomial without those reciprocals, which is zero just where this one is. */
    public Polynomial<Scalar> cleared(Polynomial<Scalar> polynomial, Budget budget) {
        Polynomial<Scalar> result = polynomial;
        for (Map.Entry<Integer, Polynomial<Scalar>> divisor : neverZero.entrySet()) {
            SortedMap<Monomial, Polynomial<Scalar>> parts = result.collect(v -> v == divisor.getKey());
            PolynomialSum<Scalar> sum = new PolynomialSum<>();
            parts.forEach((power, factor) -> {
                int lacking = parts.lastKey().degree() - power.degree();
                sum.add(lacking == 0 ? factor : factor.times(divisor.getValue().pow(lacking, budget), budget));
            });
            result = sum.total();
        }
        return result;
    }

    /** What the parameters must meet. */
    public List<Requirement> requirements() {
        return requirements;
    }

    /** What must not be zero in the parameters. */
    List<Polynomial<Rational>> constants() {
        return constants;
    }

    /** The reciprocals whose divisor may come to zero, each with those values of n for which it is known to. */
    public Map<Integer, List<Scalar>> open() {
        return open;
    }
}
