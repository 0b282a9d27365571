package org.unsolvable.lang.engine.drift;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.report.formula.Equation;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.witness.MeanTheorem;

/**
 * A theorem that the checker has yet to confirm.
 *
 * @param conditions on the inputs
 * @param complete whether the engine has used nothing else, so that it is in error if the theorem fails
 */
public record DriftProposal(MeanTheorem theorem, List<Equation> conditions, boolean complete, Optional<Exact> exact) {
    /** A bound that the other side meets, with the way to write what is made of it. */
    public record Exact(Scalar value, Function<Scalar, Formula> writer) {}
}
