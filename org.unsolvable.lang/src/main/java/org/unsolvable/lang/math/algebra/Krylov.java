package org.unsolvable.lang.math.algebra;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.unsolvable.lang.program.budget.Budget;

/**
 * Splits a linear map into chains v, v·A, v·A², …, each of which ends where it falls into the span of itself and the
 * earlier ones. The characteristic polynomial is the product of the chains' polynomials.
 */
public final class Krylov {
    private final Function<Integer, Polynomial<Scalar>> rows;
    private final Echelon echelon;
    private int count;

    /**
     * The vectors of all chains are numbered together.
     *
     * @param polynomial applied to the map, it takes the first vector to {@code earlier}
     * @param earlier a combination of the vectors of earlier chains, by their numbers
     */
    public record Chain(List<Polynomial<Scalar>> vectors, Univariate polynomial, Polynomial<Scalar> earlier) {}

    /** {@code rows} gives the image of each unit vector. */
    public Krylov(Function<Integer, Polynomial<Scalar>> rows, Budget budget) {
        this.rows = rows;
        echelon = new Echelon(budget);
    }

    public static Polynomial<Scalar> apply(Polynomial<Scalar> vector, Function<Integer, Polynomial<Scalar>> rows) {
        PolynomialSum<Scalar> sum = new PolynomialSum<>();
        vector.terms().forEach(t -> sum.add(rows.apply(t.monomial().variableAt(0)), Monomial.ONE, t.coefficient()));
        return sum.total();
    }

    /** It has no vectors if the start lies in the span of the earlier chains. */
    public Chain from(Polynomial<Scalar> start) {
        int first = count;
        List<Polynomial<Scalar>> vectors = new ArrayList<>();
        for (Polynomial<Scalar> vector = start; ; vector = apply(vector, rows)) {
            Optional<Polynomial<Scalar>> dependency = echelon.add(vector, Polynomial.variable(count));
            if (dependency.isPresent()) {
                Polynomial<Scalar> tag = dependency.get();
                return new Chain(
                        vectors,
                        Univariate.tabulate(
                                vectors.size() + 1,
                                i -> tag.coefficient(Monomial.of(first + i)).orElse(Scalar.ZERO)),
                        tag.filter(m -> m.variableAt(0) < first).negate());
            }
            vectors.add(vector);
            count++;
        }
    }
}
