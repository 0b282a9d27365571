package org.unsolvable.lang.engine.recurrence.rational;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unsolvable.lang.engine.recurrence.solve.closedform.Recurrence;
import org.unsolvable.lang.engine.recurrence.solve.closedform.Sequence;
import org.unsolvable.lang.engine.recurrence.solve.closedform.SequenceQuotient;
import org.unsolvable.lang.engine.recurrence.solve.closedform.SequenceWriter;
import org.unsolvable.lang.ir.symbols.ScalarSymbols;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.math.algebra.Univariate;
import org.unsolvable.lang.math.logic.Polynomials;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.program.budget.OrbitLimits;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.witness.Argument;
import org.unsolvable.lang.result.Draft;

/** The closed form of a {@link Projective.Ratio}, as the quotient of two sequences. */
public record RatioForm(Projective.Ratio ratio, List<Sequence> solution, Sequence above, Sequence below) {
    /**
     * Empty if the denominator dies out, as it does where the run divides by zero at once. Also where a root is drawn of constants,
     * which may be one of them in disguise.
     */
    public static Optional<RatioForm> of(Projective.Ratio ratio, ScalarSymbols symbols, Budget budget) {
        List<Recurrence> system = new ArrayList<>(ratio.space().system());
        int size = system.size();
        ratio.before()
                .ifPresent(start -> system.addAll(List.of(
                        new Recurrence(ratio.above(), start, Scalar.ZERO),
                        new Recurrence(ratio.below(), Scalar.ONE, Scalar.ZERO))));
        List<Sequence> all = Sequence.solving(system, budget);
        List<Sequence> sides = ratio.before().isPresent()
                ? all.subList(size, size + 2)
                : Stream.of(ratio.above(), ratio.below())
                        .map(side -> Sequence.evaluate(side, all::get, budget))
                        .toList();
        return Optional.of(new RatioForm(ratio, all.subList(0, size), sides.get(0), sides.get(1)))
                .filter(form -> !form.below.parts().isEmpty()
                        && sides.stream()
                                .allMatch(side ->
                                        side.hasScalarBases() || side.scalars().noneMatch(symbols::holdsConstants)));
    }

    public SequenceQuotient quotient() {
        return new SequenceQuotient(above, below);
    }

    /** The values of one period, if the whole space comes back to a multiple of its start. */
    public Optional<List<Scalar>> period(Budget budget) {
        IntFunction<Polynomial<Scalar>> point =
                n -> Univariate.tabulate(solution.size(), i -> solution.get(i).at(n, budget))
                        .vector(0)
                        .monic();
        return IntStream.rangeClosed(2, OrbitLimits.RATIO_PERIOD)
                .filter(length -> quotient().validFrom() == 0
                        && ratio.before().isEmpty()
                        && quotient().constant().isEmpty()
                        && point.apply(length).equals(point.apply(0)))
                .boxed()
                .findFirst()
                .filter(length -> IntStream.range(0, length)
                        .noneMatch(n -> below.at(n, budget).isZero()))
                .map(length -> IntStream.range(0, length)
                        .mapToObj(n -> above.at(n, budget).over(below.at(n, budget)))
                        .toList());
    }

    /** For the checker: the linear system with its solution, and the factor. */
    public Draft draft(RationalWriter writer, SequenceWriter sequences, Budget budget) {
        Projective space = ratio.space();
        List<Formula> basis = space.basis().stream().map(writer::expanded).toList();
        List<Argument.Recurrences.Moment> rows = IntStream.range(0, basis.size())
                .mapToObj(i -> new Argument.Recurrences.Moment(
                        basis.get(i),
                        writer.writer()
                                .polynomial(
                                        space.system().get(i).next(),
                                        place -> new Formula.Expectation(basis.get(place))),
                        sequences.write(solution.get(i), budget),
                        solution.get(i).validFrom()))
                .toList();
        Formula.Quotient multiplier = new Formula.Quotient(
                writer.expanded(space.multiplier().numerator()),
                writer.expanded(space.multiplier().denominator()));
        // Any other divisor may be zero in a run. The closed form is then true only as the limit of those of nearby
        // starts.
        Polynomial<Rational> ofProgram = space.basis().stream()
                .map(element -> writer.map().images(element, budget).get(0).denominator())
                .reduce(Polynomials.ONE, Polynomial::times);
        return writer.draft(
                new Argument.Recurrences(
                        false, writer.map().loop().vocabulary().counter(), List.of(), 0, rows, Optional.of(multiplier)),
                ofProgram.dividedBy(space.multiplier().denominator()).isPresent());
    }
}
