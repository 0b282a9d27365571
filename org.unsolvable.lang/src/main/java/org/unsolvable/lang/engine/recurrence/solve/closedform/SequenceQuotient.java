package org.unsolvable.lang.engine.recurrence.solve.closedform;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.math.algebra.Univariate;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.formula.Formulas;
import org.unsolvable.lang.report.formula.SourceNotation;

/** One sequence over another, which does not die out. */
public record SequenceQuotient(Sequence above, Sequence below) {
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

    /** With the plainest bases, and without fractions above and below the bar. What those divided by is still told to the writer. */
    public Formula write(SequenceWriter sequences, Budget budget) {
        Sequence common = Sequence.powers(commonBase().inverse());
        return constant()
                .map(value -> sequences.write(value, budget))
                .orElseGet(() -> new SequenceQuotient(above.times(common, budget), below.times(common, budget))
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
                : multiples.get(0).over(Scalar.of(Scalar.cleared(multiples).get(0)));
    }

    private Formula quotient(SequenceWriter sequences, Budget budget) {
        if (below.settles()) {
            return sequences.write(above.times(coefficients(below).get(0).inverse()), budget);
        }
        sequences.write(above, budget);
        sequences.write(below, budget);
        List<Scalar> all = Stream.concat(coefficients(below).stream(), coefficients(above).stream())
                .toList();
        Scalar whole = Scalar.of(Scalar.cleared(all).get(0)).over(all.get(0));
        return Stream.of(whole, whole.times(Rational.of(2)), whole.negate(), whole.times(Rational.of(-2)))
                .<Formula>map(scale -> new Formula.Quotient(
                        sequences.write(above.times(scale), budget), sequences.write(below.times(scale), budget)))
                .min(Comparator.comparingInt(form -> SourceNotation.of(form).length()))
                .orElseThrow();
    }

    /** Present if the divisor is a multiple of one power, and is never zero before that. */
    public Optional<Sequence> asSequence(Budget budget) {
        Univariate base = below.parts().keySet().iterator().next();
        if (below.parts().size() > 1
                || base.degree() > 1
                || below.parts().get(base).size() > 1
                || IntStream.range(0, below.validFrom())
                        .anyMatch(n -> below.at(n).isZero())) {
            return Optional.empty();
        }
        Sequence bare = Sequence.powers(base.coefficient(0).negate().inverse())
                .times(coefficients(below).get(0).inverse());
        List<Scalar> corrections = IntStream.range(0, below.validFrom())
                .mapToObj(n -> below.at(n).inverse().minus(bare.at(n)))
                .toList();
        return Optional.of(above.times(new Sequence(bare.parts(), corrections), budget));
    }
}
