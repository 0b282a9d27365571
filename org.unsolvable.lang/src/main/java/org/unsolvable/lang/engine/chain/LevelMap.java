package org.unsolvable.lang.engine.chain;

import java.math.BigInteger;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.unsolvable.lang.math.algebra.Krylov;
import org.unsolvable.lang.math.algebra.Monomial;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.PolynomialSum;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.math.enclosure.Enclosure;
import org.unsolvable.lang.math.enclosure.Enclosures;
import org.unsolvable.lang.math.enclosure.Matrix;
import org.unsolvable.lang.program.budget.Budget;

/**
 * A linear map that is applied again and again, and the vector that it starts from. A vector is a linear polynomial.
 *
 * @param rows by the number of an entry, its next value in the present ones
 */
record LevelMap(Map<Integer, Polynomial<Scalar>> rows, Map<Integer, Scalar> start) {
    /**
     * The same for the wanted entries, without those that they do not read. The entries that never change are merged into one, whose number is
     * {@code one} and whose value is 1.
     */
    LevelMap reduced(Collection<Integer> wanted, int one, Budget budget) {
        Set<Integer> fixed = new HashSet<>(rows.keySet());
        fixed.removeIf(
                entry -> !Scalar.evaluate(rows.get(entry), start::get, budget).equals(start.get(entry)));
        for (boolean changed = true; changed; ) {
            changed = fixed.removeIf(entry -> !fixed.containsAll(rows.get(entry).variables()));
        }
        Map<Integer, Polynomial<Scalar>> values = new HashMap<>();
        fixed.forEach(entry -> values.put(entry, Polynomial.variable(one).times(start.get(entry))));
        Map<Integer, Polynomial<Scalar>> kept = new TreeMap<>();
        Chain.reached(
                wanted,
                entry -> kept.computeIfAbsent(entry, key -> rows.get(entry).substitute(values, budget))
                        .variables());
        return new LevelMap(kept, start);
    }

    /** The first vectors, and the recurrence that all obey. */
    Krylov.Chain orbit(Budget budget) {
        return new Krylov(column -> vector(entry -> at(entry, column)), budget).from(vector(start::get));
    }

    private Scalar at(int entry, int column) {
        return rows.get(entry).coefficient(Monomial.of(column)).orElse(Scalar.ZERO);
    }

    private Polynomial<Scalar> vector(IntFunction<Scalar> entries) {
        PolynomialSum<Scalar> sum = new PolynomialSum<>();
        rows.keySet().forEach(entry -> sum.add(Monomial.of(entry), entries.apply(entry)));
        return sum.total();
    }

    /** The vector after n steps, by repeated squaring. {@code value} encloses a scalar. */
    Map<Integer, Enclosure> after(BigInteger n, Function<Scalar, Enclosure> value, Enclosures numbers, Budget budget) {
        List<Integer> entries = List.copyOf(rows.keySet());
        int size = entries.size();

        Matrix power = Matrix.of(size, size, numbers, (i, j) -> value.apply(at(entries.get(i), entries.get(j))));
        Matrix vector =
                Matrix.column(entries.stream().map(start::get).map(value).toList(), numbers);
        long paid = 0;
        for (int bit = 0; bit < n.bitLength(); bit++) {
            // The squarings to come are paid for at once, so that a map which is too large fails early.
            long products = Math.max(paid, products(power));
            budget.spend((products - paid) * (n.bitLength() - bit));
            budget.check();
            paid = products;
            power = bit == 0 ? power : power.times(power);
            vector = n.testBit(bit) ? power.times(vector) : vector;
        }
        List<Enclosure> found = vector.entries();
        return IntStream.range(0, size).boxed().collect(Collectors.toMap(entries::get, found::get));
    }

    /** Those in its square that have no factor zero. */
    private static long products(Matrix matrix) {
        Matrix transposed = matrix.transposed();
        return IntStream.range(0, matrix.height())
                .mapToLong(k ->
                        filled(matrix.rows().get(k)) * filled(transposed.rows().get(k)))
                .sum();
    }

    private static long filled(List<Enclosure> row) {
        return row.stream().filter(entry -> !entry.is(Rational.ZERO)).count();
    }
}
