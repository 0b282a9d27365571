package org.unsolvable.lang.analysis.termination;

import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.unsolvable.lang.analysis.verify.requirements.Interval;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.algebra.Term;
import org.unsolvable.lang.math.logic.Fact;

/** A set of states, with an interval for each symbol. */
record Box(Map<Integer, Interval> intervals) {
    Interval of(Polynomial<Rational> value) {
        Interval sum = Interval.of(Rational.ZERO);
        for (Term<Rational> term : value.terms()) {
            Interval product = Interval.of(term.coefficient());
            for (int i = 0; i < term.monomial().size(); i++) {
                product = product.times(intervals
                        .getOrDefault(term.monomial().variableAt(i), Interval.ANY)
                        .power(term.monomial().exponentAt(i)));
            }
            sum = sum.plus(product);
        }
        return sum;
    }

    /** Present if it is the same in all the states. */
    Optional<Rational> exactly(Polynomial<Rational> value) {
        Interval range = of(value);
        return range.low().filter(low -> range.low().equals(range.high()));
    }

    /** Whether it holds in all the states. */
    boolean meets(Fact fact) {
        return fact.map(atom -> Fact.truth(meetsAtom(atom))).equals(Fact.TRUE);
    }

    private boolean meetsAtom(Fact atom) {
        Polynomial<Rational> value = atom.polynomials().findFirst().orElseThrow();
        Optional<Rational> exact = exactly(value);
        if (exact.isPresent() || !(atom instanceof Fact.Compare compare)) {
            return exact.filter(number -> atom.holds(same -> number)).isPresent();
        }
        Interval range = of(value);
        return IntStream.rangeClosed(
                        range.low().map(Rational::signum).orElse(-1),
                        range.high().map(Rational::signum).orElse(1))
                .allMatch(compare.relation()::holds);
    }
}
