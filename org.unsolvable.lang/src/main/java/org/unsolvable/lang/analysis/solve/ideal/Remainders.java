package org.unsolvable.lang.analysis.solve.ideal;

import java.util.List;
import java.util.Map;
import org.unsolvable.lang.analysis.solve.closedform.Sequence;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.program.budget.Budget;

/**
 * Simpler sequences that stand in for some given ones.
 *
 * @param meanings as polynomials in the positions of the given sequences; one that kept its place and value needs none
 */
record Remainders(List<Sequence> sequences, Map<Integer, Polynomial<Scalar>> meanings) {
    /** Relations among the given sequences, from those among the remainders. */
    Relations restore(Relations found, Budget budget) {
        return new Relations(
                found.generators().stream()
                        .map(p -> p.substitute(meanings, budget))
                        .toList(),
                found.whyIncomplete());
    }
}
