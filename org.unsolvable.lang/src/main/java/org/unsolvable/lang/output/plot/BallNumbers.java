package org.unsolvable.lang.output.plot;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.algebra.Term;
import org.unsolvable.lang.math.logic.Fact;
import org.unsolvable.lang.program.StandardFunction;
import org.unsolvable.lang.program.Transcendental;
import org.unsolvable.lang.semantics.Numbers;

/** The numbers of a simulated run. A value that can't be followed is lost, and the run goes on without it. */
final class BallNumbers implements Numbers<Ball> {
    private static final double SLACK = 1e-9;

    private final BallArithmetic arithmetic;
    private final Map<Rational, Ball> coefficients = new HashMap<>();

    BallNumbers(BallArithmetic arithmetic) {
        this.arithmetic = arithmetic;
    }

    @Override
    public Ball value(Polynomial<Rational> polynomial, IntFunction<Ball> symbols) {
        List<Ball> terms = new ArrayList<>(polynomial.size());
        for (Term<Rational> term : polynomial.terms()) {
            List<Ball> factors = new ArrayList<>();
            if (!term.coefficient().isOne()) {
                factors.add(coefficients.computeIfAbsent(
                        term.coefficient(), number -> arithmetic.quotient(number.numerator(), number.denominator())));
            }
            for (int i = 0; i < term.monomial().size(); i++) {
                factors.add(arithmetic.power(
                        symbols.apply(term.monomial().variableAt(i)),
                        term.monomial().exponentAt(i)));
            }
            terms.add(arithmetic.product(factors));
        }
        return arithmetic.sum(terms);
    }

    @Override
    public Optional<Boolean> holds(Fact atom, Ball value) {
        if (atom instanceof Fact.Multiple multiple) {
            return sign(division(value, Ball.exactly(new BigDecimal(multiple.modulus())))
                            .remainder())
                    .map(sign -> sign == 0 == multiple.is());
        }
        return sign(value).map(((Fact.Compare) atom).relation()::holds);
    }

    private static Optional<Integer> sign(Ball value) {
        return value.sign().stream().boxed().findFirst();
    }

    @Override
    public Optional<Division<Ball>> divide(Ball dividend, Ball divisor) {
        return Optional.of(division(dividend, divisor));
    }

    private Division<Ball> division(Ball dividend, Ball divisor) {
        Ball quotient = arithmetic.wholeQuotient(dividend, divisor);
        return new Division<>(quotient, arithmetic.subtract(dividend, arithmetic.multiply(quotient, divisor)));
    }

    @Override
    public Ball inverse(Ball operand) {
        return arithmetic.reciprocal(operand);
    }

    @Override
    public Ball call(Transcendental function, Ball argument) {
        return arithmetic.call(function, argument);
    }

    @Override
    public Ball apply(StandardFunction function, List<Ball> arguments) {
        return arithmetic.apply(function, arguments);
    }

    @Override
    public Ball power(Ball base, Ball exponent) {
        double size = exponent.value();
        return Math.abs(size - Math.rint(size)) < SLACK && Math.abs(size) < Integer.MAX_VALUE
                ? arithmetic.power(base, (int) Math.rint(size))
                : arithmetic.call(
                        Transcendental.EXP,
                        arithmetic.multiply(exponent, arithmetic.apply(StandardFunction.LOG, List.of(base))));
    }

    @Override
    public Ball pi() {
        return arithmetic.pi();
    }
}
