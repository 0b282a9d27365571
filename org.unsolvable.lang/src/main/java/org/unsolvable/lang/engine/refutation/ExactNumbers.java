package org.unsolvable.lang.engine.refutation;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import org.unsolvable.lang.math.algebra.Monomial;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.algebra.RationalValues;
import org.unsolvable.lang.math.logic.Fact;
import org.unsolvable.lang.program.StandardFunction;
import org.unsolvable.lang.program.Transcendental;
import org.unsolvable.lang.program.budget.RefutationLimits;
import org.unsolvable.lang.semantics.Numbers;

/** The numbers of one run: exact while they are short and rational, and otherwise residues. It notes whether a test was ever guessed. */
final class ExactNumbers implements Numbers<RunValue> {
    private final int mostBits;
    private boolean sure = true;
    private boolean vague;

    ExactNumbers(int mostBits) {
        this.mostBits = mostBits;
    }

    /** Whether every test so far was decided exactly, and no continuous draw had to hit a single point. */
    boolean isSure() {
        return sure;
    }

    void setSure(boolean value) {
        sure = value;
    }

    @Override
    public RunValue value(Polynomial<Rational> polynomial, IntFunction<RunValue> symbols) {
        return RunValue.of(polynomial, symbols, mostBits);
    }

    @Override
    public Optional<Boolean> holds(Fact atom, RunValue value) {
        Rational exact = value.exact();
        if (!(atom instanceof Fact.Compare compare)) {
            sure &= !value.continuous();
            return Optional.ofNullable(exact).map(number -> atom.holds(side -> number));
        } else if (exact != null) {
            sure &= !value.continuous() || !exact.isZero();
            return Optional.of(compare.relation().holds(exact.signum()));
        }
        sure = false;
        boolean equation = compare.relation().holds(1) == compare.relation().holds(-1);
        // The sign of a sine may be guessed, but a guess at that of a huge number would spoil the samples.
        return equation || vague
                ? Optional.of(compare.relation().holds(value.residue() == 0 ? 0 : value.residue() % 2 == 0 ? 1 : -1))
                : Optional.empty();
    }

    @Override
    public Optional<Division<RunValue>> divide(RunValue dividend, RunValue divisor) {
        if (dividend.exact() == null || divisor.exact() == null) {
            return Optional.empty();
        }
        Rational quotient = Rational.of(dividend.exact().over(divisor.exact()).floor());
        Rational remainder = dividend.exact().minus(quotient.times(divisor.exact()));
        boolean continuous = dividend.continuous() || divisor.continuous();
        sure &= !continuous || !remainder.isZero();
        return Optional.of(new Division<>(RunValue.of(quotient), new RunValue(remainder, 0, continuous)));
    }

    @Override
    public RunValue inverse(RunValue operand) {
        return operand.exact() != null
                ? new RunValue(operand.exact().inverse(), 0, operand.continuous())
                : new RunValue(null, RunValue.FIELD.inverse(operand.residue()), operand.continuous());
    }

    @Override
    public RunValue call(Transcendental function, RunValue argument) {
        return unknown(function.ordinal() + argument.modular() * 3);
    }

    @Override
    public RunValue apply(StandardFunction function, List<RunValue> arguments) {
        boolean continuous = arguments.stream().anyMatch(RunValue::continuous);
        Optional<Rational> exact = RunValue.exactly(arguments).flatMap(known -> RationalValues.of(function, known));
        if (exact.isEmpty()) {
            long key = arguments.stream().mapToLong(RunValue::modular).reduce(function.ordinal(), (a, b) -> 11 * a + b);
            return new RunValue(null, unknown(key).residue(), true);
        }
        boolean rounds = function == StandardFunction.FLOOR || function == StandardFunction.CEIL;
        sure &= !(rounds && continuous && exact.get().equals(arguments.get(0).exact()));
        return new RunValue(exact.get(), 0, continuous && !rounds);
    }

    @Override
    public RunValue power(RunValue base, RunValue exponent) {
        Rational size = exponent.exact();
        if (size == null
                || !size.isInteger()
                || size.abs().compareTo(Rational.of(RefutationLimits.RUN_EXPONENT)) > 0
                || exponent.continuous()) {
            return unknown(base.modular() * 5 + exponent.modular());
        }
        return value(
                Polynomial.of(Monomial.of(0, size.abs().numerator().intValue()), Rational.ONE),
                symbol -> size.signum() < 0 ? inverse(base) : base);
    }

    @Override
    public RunValue pi() {
        return unknown(-1);
    }

    /** A residue that depends on the arguments alone, and is otherwise special in no way. */
    private RunValue unknown(long arguments) {
        vague = true;
        return new RunValue(null, RunValue.FIELD.random(new SplittableRandom(arguments)), false);
    }
}
