package org.unsolvable.lang.model;

import java.util.List;
import org.unsolvable.lang.algebra.Polynomial;
import org.unsolvable.lang.algebra.Scalar;
import org.unsolvable.lang.program.Distribution;

/** Where a variable's new value comes from. */
public sealed interface Source {
    /** All the polynomials that it reads. */
    List<Polynomial<Scalar>> operands();

    record Plain(Polynomial<Scalar> value) implements Source {
        @Override
        public List<Polynomial<Scalar>> operands() {
            return List.of(value);
        }
    }

    /** A choice, or a draw with few values. The weights sum to 1; the parameters must make {@code written} 1 too. */
    record Mixture(List<Polynomial<Scalar>> operands, List<Scalar> weights, Scalar written) implements Source {}

    record Draw(Distribution distribution, List<Polynomial<Scalar>> operands) implements Source {}
}
