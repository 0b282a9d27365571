package org.unsolvable.lang.analysis;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.unsolvable.lang.engine.recurrence.loop.CompiledLoop;
import org.unsolvable.lang.engine.recurrence.solve.closedform.Sequence;
import org.unsolvable.lang.engine.recurrence.solve.closedform.SequenceQuotient;
import org.unsolvable.lang.engine.recurrence.solve.closedform.SequenceWriter;
import org.unsolvable.lang.engine.recurrence.solve.ideal.FiniteOrbit;
import org.unsolvable.lang.ir.symbols.FormulaWriter;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.math.algebra.Univariate;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.program.budget.RecurrenceLimits;
import org.unsolvable.lang.program.budget.Stopped;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.formula.Formulas;

/** The values of closed forms at one iteration. One that is too long to write out is given as a power. */
record IterationValues(CompiledLoop loop, SequenceWriter sequences, int iteration) {
    /** The value multiplied out; empty if it would be too long. */
    Optional<Formula> exactly(Sequence sequence, Budget budget) {
        return value(sequence)
                .flatMap(value -> Stopped.unlessTooLarge(
                        () -> sequences.write(value, budget.withWork(RecurrenceLimits.ITERATION_VALUE_WORK))));
    }

    Optional<Scalar> value(Sequence sequence) {
        if (iteration < sequence.validFrom()) {
            return Stopped.unlessTooLarge(() -> sequence.at(iteration));
        }
        return sequence.parts().keySet().stream().allMatch(this::hasSmallPower)
                ? Stopped.unlessTooLarge(() ->
                        sequence.at(iteration, Budget.unlimited().withWork(RecurrenceLimits.ITERATION_VALUE_WORK)))
                : Optional.empty();
    }

    /** Multiplied out if that is short. Empty at a pole. */
    Optional<Formula> ofQuotient(SequenceQuotient form, Formula written, Budget budget) {
        Optional<Scalar> divisor = value(form.below());
        if (divisor.filter(below -> loop.symbols().isZero(below, budget)).isPresent()) {
            return Optional.empty();
        }
        return divisor.flatMap(below -> value(form.above())
                        .flatMap(above -> Stopped.unlessTooLarge(() -> {
                            Budget work = budget.withWork(RecurrenceLimits.ITERATION_VALUE_WORK);
                            work.spend(above.weight() * below.weight());
                            return new SequenceWriter(loop.vocabulary(), new FormulaWriter(loop.symbols()))
                                    .write(above.over(below), work);
                        })))
                .or(() -> asPower(written, form.validFrom()));
    }

    private boolean hasSmallPower(Univariate base) {
        if (FiniteOrbit.period(base).isPresent()) {
            return true;
        }
        List<Scalar> coefficients = base.coefficients();
        long bits = coefficients.stream()
                .flatMap(c -> Stream.concat(c.numerator().terms().stream(), c.denominator().terms().stream()))
                .mapToLong(term -> term.coefficient().bits())
                .max()
                .orElseThrow();
        long symbols = coefficients.stream()
                .flatMap(c -> c.symbols().stream())
                .distinct()
                .count();
        return bits * iteration <= RecurrenceLimits.ITERATION_VALUE_BITS
                && Math.pow(iteration + 1.0, symbols) * base.degree() <= RecurrenceLimits.ITERATION_VALUE_TERMS;
    }

    /** The closed form with the number in place of the counter, which costs nothing. Empty before it is valid. */
    Optional<Formula> asPower(Formula closedForm, int validFrom) {
        return iteration < validFrom
                ? Optional.empty()
                : Optional.of(Formulas.at(closedForm, loop.vocabulary().counter(), iteration));
    }
}
