package org.unsolvable.lang.math.algebra;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.unsolvable.lang.program.budget.Budget;

/**
 * Exact Gaussian elimination on polynomials as vectors of their coefficients. Each row carries a tag that undergoes the
 * same steps, so that a dependency can be read off.
 */
public final class Echelon {
    private final TreeMap<Monomial, Row> pivots = new TreeMap<>();
    private final Budget budget;

    /** A vector, and what it stands for. */
    public record Row(Polynomial<Scalar> vector, Polynomial<Scalar> tag) {}

    public Echelon(Budget budget) {
        this.budget = budget;
    }

    /** Subtracts rows until no pivot is left in the vector. */
    public Row reduce(Polynomial<Scalar> vector, Polynomial<Scalar> tag) {
        TreeMap<Monomial, Scalar> work = new TreeMap<>();
        vector.addTo(work, Monomial.ONE, Scalar.ONE);
        PolynomialSum<Scalar> rest = new PolynomialSum<>();
        PolynomialSum<Scalar> restTag = new PolynomialSum<Scalar>().add(tag);
        while (!work.isEmpty()) {
            Row pivot = pivots.get(work.lastKey());
            if (pivot == null) {
                Map.Entry<Monomial, Scalar> top = work.pollLastEntry();
                rest.add(top.getKey(), top.getValue());
            } else {
                Scalar factor = work.lastEntry().getValue().negate();
                budget.spend(
                        factor.weight() * (pivot.vector().weight() + pivot.tag().weight()));
                pivot.vector().addTo(work, Monomial.ONE, factor);
                restTag.add(pivot.tag(), Monomial.ONE, factor);
            }
        }
        return new Row(rest.total(), restTag.total());
    }

    /** Keeps the vector if it is independent; otherwise gives the tag of the combination that vanishes. */
    public Optional<Polynomial<Scalar>> add(Polynomial<Scalar> vector, Polynomial<Scalar> tag) {
        Row rest = reduce(vector, tag);
        if (rest.vector().isZero()) {
            return Optional.of(rest.tag());
        }
        Scalar scale = rest.vector().lead().coefficient().inverse();
        budget.spend(scale.weight() * (rest.vector().weight() + rest.tag().weight()));
        pivots.put(
                rest.vector().lead().monomial(),
                new Row(rest.vector().times(scale), rest.tag().times(scale)));
        return Optional.empty();
    }

    /** Whether the vector was independent. */
    public boolean add(Polynomial<Scalar> vector) {
        return add(vector, Polynomial.zero()).isEmpty();
    }

    /** The vector as a combination of the tags, if it lies in the span. */
    public Optional<Polynomial<Scalar>> coordinates(Polynomial<Scalar> vector) {
        Row rest = reduce(vector, Polynomial.zero());
        return rest.vector().isZero() ? Optional.of(rest.tag().negate()) : Optional.empty();
    }

    /** The reduced row echelon form, by rising pivot. */
    public List<Row> rows() {
        List<Row> rows = new ArrayList<>();
        pivots.forEach((lead, row) -> {
            Polynomial<Scalar> head = Polynomial.of(lead);
            Row tail = reduce(row.vector().minus(head), row.tag());
            rows.add(new Row(head.plus(tail.vector()), tail.tag()));
        });
        return rows;
    }

    public List<Polynomial<Scalar>> basis() {
        return rows().stream().map(Row::vector).toList();
    }
}
