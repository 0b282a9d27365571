package org.unsolvable.lang.engine.recurrence.rational;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unsolvable.lang.engine.recurrence.solve.closedform.Recurrence;
import org.unsolvable.lang.engine.recurrence.solve.closedform.Sequence;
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
import org.unsolvable.lang.report.formula.Formulas;
import org.unsolvable.lang.report.formula.SourceNotation;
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

    public int validFrom() {
        return Math.max(above.validFrom(), below.validFrom());
    }

    private static List<Scalar> coefficients(Sequence sequence) {
        return sequence.parts().values().stream()
                .flatMap(List::stream)
                .flatMap(number -> number.value().coefficients().stream())
                .filter(value -> !value.isZero())
                .toList();
    }

    /** Present if the quotient is one value from {@link #validFrom} on. */
    public Optional<Scalar> constant() {
        Scalar first = coefficients(below).get(0);
        return Stream.concat(
                        Stream.of(Scalar.ZERO), coefficients(above).stream().map(value -> value.over(first)))
                .filter(value -> above.minus(below.times(value)).parts().isEmpty())
                .findFirst();
    }

    /** The values of one period, if the whole space comes back to a multiple of its start. */
    public Optional<List<Scalar>> period(Budget budget) {
        IntFunction<Polynomial<Scalar>> point =
                n -> Univariate.tabulate(solution.size(), i -> solution.get(i).at(n, budget))
                        .vector(0)
                        .monic();
        return IntStream.rangeClosed(2, OrbitLimits.RATIO_PERIOD)
                .filter(length -> validFrom() == 0
                        && ratio.before().isEmpty()
                        && constant().isEmpty()
                        && point.apply(length).equals(point.apply(0)))
                .boxed()
                .findFirst()
                .filter(length -> IntStream.range(0, length)
                        .noneMatch(n -> below.at(n, budget).isZero()))
                .map(length -> IntStream.range(0, length)
                        .mapToObj(n -> above.at(n, budget).over(below.at(n, budget)))
                        .toList());
    }

    /** With the plainest bases, and without fractions above and below the bar. What those divided by is still told to the writer. */
    public Formula write(SequenceWriter sequences, Budget budget) {
        Sequence common = Sequence.powers(commonBase().inverse());
        return constant()
                .map(value -> sequences.write(value, budget))
                .orElseGet(
                        () -> new RatioForm(ratio, solution, above.times(common, budget), below.times(common, budget))
                                .quotient(sequences, budget));
    }

    /** The largest number that divides all the bases, as far as that is plain to see. */
    private Scalar commonBase() {
        List<Scalar> multiples = Stream.of(above, below)
                .flatMap(side -> side.parts().keySet().stream())
                .flatMap(base -> base.degree() == 1
                        ? Stream.of(base.coefficient(0).negate())
                        : base.degree() == 2
                                        && base.coefficients().stream()
                                                .allMatch(c -> c.isRational()
                                                        && c.rational().isInteger())
                                ? Stream.of(
                                        Scalar.of(Rational.of(Formulas.squarePart(base.coefficient(0)
                                                .rational()
                                                .numerator()
                                                .abs()))),
                                        base.coefficient(1))
                                : Stream.of(Scalar.ONE))
                .toList();
        return below.settles()
                ? Scalar.ONE
                : multiples.get(0).over(Scalar.of(Projective.cleared(multiples).get(0)));
    }

    private Formula quotient(SequenceWriter sequences, Budget budget) {
        if (below.settles()) {
            return sequences.write(above.times(coefficients(below).get(0).inverse()), budget);
        }
        sequences.write(above, budget);
        sequences.write(below, budget);
        List<Scalar> all = Stream.concat(coefficients(below).stream(), coefficients(above).stream())
                .toList();
        Scalar whole = Scalar.of(Projective.cleared(all).get(0)).over(all.get(0));
        return Stream.of(whole, whole.times(Rational.of(2)), whole.negate(), whole.times(Rational.of(-2)))
                .<Formula>map(scale -> new Formula.Quotient(
                        sequences.write(above.times(scale), budget), sequences.write(below.times(scale), budget)))
                .min(Comparator.comparingInt(form -> SourceNotation.of(form).length()))
                .orElseThrow();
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
