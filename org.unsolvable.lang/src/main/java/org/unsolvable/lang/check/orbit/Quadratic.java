package org.unsolvable.lang.check.orbit;

import java.math.BigDecimal;
import java.util.List;
import org.unsolvable.lang.math.enclosure.Enclosure;
import org.unsolvable.lang.math.enclosure.Enclosures;
import org.unsolvable.lang.math.enclosure.Matrix;
import org.unsolvable.lang.program.StandardFunction;

/**
 * A norm, by the symmetric matrix of its square, and a rate at which a map is said to shrink it.
 *
 * @param rate below 1
 */
public record Quadratic(List<List<BigDecimal>> form, BigDecimal rate) {
    private Matrix matrix(Enclosures numbers) {
        return Matrix.of(
                form.size(),
                form.size(),
                numbers,
                (i, j) -> Enclosure.at(form.get(Math.min(i, j)).get(Math.max(i, j))));
    }

    /** No coordinate of the vector is larger, once {@link #isShrunkBy} holds. */
    Enclosure of(Matrix vector) {
        Enclosures numbers = vector.numbers();
        return numbers.apply(
                StandardFunction.SQRT, List.of(vector.within(matrix(numbers)).at(0, 0)));
    }

    /** The sum of the value times all powers of the rate. */
    Enclosure total(Enclosure value, Enclosures numbers) {
        return numbers.divide(value, numbers.subtract(Enclosure.ONE, Enclosure.at(rate)));
    }

    /** Also whether it is no less than the Euclidean norm. */
    boolean isShrunkBy(Matrix map) {
        Enclosures numbers = map.numbers();
        Matrix square = matrix(numbers);
        return rate.signum() > 0
                && rate.compareTo(BigDecimal.ONE) < 0
                && square.minusIdentity().isPositiveDefinite()
                && square.times(Enclosure.at(rate.pow(2)))
                        .minus(map.within(square))
                        .isPositiveDefinite();
    }
}
