package org.unsolvable.lang.engine.refutation;

import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.logic.Fact;
import org.unsolvable.lang.program.Relation;
import org.unsolvable.lang.program.budget.RefutationLimits;

/** The values of some symbols at one visit to a cut point. A variable that has none yet is missing.
 *
 * @param inputs those of the run, if it began at the start and surely came here
 * @param wrapped whether a value has wrapped on the way
 */
public record Sample(Map<Integer, RunValue> values, Optional<SortedMap<Integer, Rational>> inputs, boolean wrapped) {
    /** Empty if a value is missing. */
    public Optional<RunValue> value(Polynomial<Rational> polynomial) {
        return polynomial.holds(symbol -> !values.containsKey(symbol))
                ? Optional.empty()
                : Optional.of(RunValue.of(polynomial, values::get, RefutationLimits.SAMPLE_VALUE_BITS));
    }

    /** Whether the fact is seen to be false. */
    public boolean breaks(Fact fact) {
        return fact.map(atom -> value(atom.polynomials().findFirst().orElseThrow())
                        .map(value -> {
                            Rational exact = value.exact();
                            return Fact.truth(
                                    exact != null
                                            ? atom.holds(polynomial -> exact)
                                            : atom.side(Relation.EQUAL).isEmpty()
                                                    || value.residue() == 0
                                                    || value.continuous());
                        })
                        .orElse(Fact.TRUE))
                .equals(Fact.FALSE);
    }
}
