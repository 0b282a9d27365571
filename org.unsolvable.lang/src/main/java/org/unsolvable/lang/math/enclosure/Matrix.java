package org.unsolvable.lang.math.enclosure;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.program.Relation;
import org.unsolvable.lang.program.StandardFunction;

/** A matrix of enclosures. What is said of it holds of every matrix within. */
public record Matrix(List<List<Enclosure>> rows, Enclosures numbers) {
    /** Gives one entry. */
    @FunctionalInterface
    public interface Entries {
        Enclosure at(int row, int column);
    }

    public static Matrix of(int height, int width, Enclosures numbers, Entries entries) {
        return new Matrix(
                IntStream.range(0, height)
                        .mapToObj(i -> IntStream.range(0, width)
                                .mapToObj(j -> entries.at(i, j))
                                .toList())
                        .toList(),
                numbers);
    }

    public static Matrix column(List<Enclosure> entries, Enclosures numbers) {
        return new Matrix(entries.stream().map(List::of).toList(), numbers);
    }

    public static Matrix identity(int size, Enclosures numbers) {
        return of(size, size, numbers, (i, j) -> i == j ? Enclosure.ONE : Enclosure.ZERO);
    }

    public int height() {
        return rows.size();
    }

    public int width() {
        return rows.get(0).size();
    }

    public Enclosure at(int row, int column) {
        return rows.get(row).get(column);
    }

    /** Row by row. */
    public List<Enclosure> entries() {
        return rows.stream().flatMap(List::stream).toList();
    }

    public Matrix map(UnaryOperator<Enclosure> change) {
        return of(height(), width(), numbers, (i, j) -> change.apply(at(i, j)));
    }

    public Matrix transposed() {
        return of(width(), height(), numbers, (i, j) -> at(j, i));
    }

    public Matrix plus(Matrix other) {
        return of(height(), width(), numbers, (i, j) -> numbers.add(at(i, j), other.at(i, j)));
    }

    public Matrix minus(Matrix other) {
        return plus(other.map(Enclosure::negate));
    }

    public Matrix minusIdentity() {
        return minus(identity(height(), numbers));
    }

    public Matrix times(Enclosure factor) {
        return map(entry -> numbers.multiply(entry, factor));
    }

    public Matrix times(Matrix other) {
        return of(
                height(),
                other.width(),
                numbers,
                (i, j) -> sum(IntStream.range(0, width()).mapToObj(k -> numbers.multiply(at(i, k), other.at(k, j)))));
    }

    /** Its transpose times the form times itself. */
    public Matrix within(Matrix form) {
        return transposed().times(form).times(this);
    }

    private Enclosure sum(Stream<Enclosure> terms) {
        return terms.reduce(Enclosure.ZERO, numbers::add);
    }

    public Enclosure trace() {
        return sum(IntStream.range(0, height()).mapToObj(i -> at(i, i)));
    }

    /** The greatest sum of the sizes in a row. */
    public Enclosure norm() {
        return rows.stream()
                .map(row -> sum(row.stream().map(entry -> numbers.apply(StandardFunction.ABS, List.of(entry)))))
                .reduce((a, b) -> numbers.apply(StandardFunction.MAX, List.of(a, b)))
                .orElseThrow();
    }

    /** Whether all leading minors are positive, so that each symmetric matrix within is positive definite. */
    public boolean isPositiveDefinite() {
        List<List<Enclosure>> rest = new ArrayList<>(rows);
        for (int k = 0; k < height(); k++) {
            if (!rest.get(k).get(k).surely(Relation.GREATER)) {
                return false;
            }
            clear(rest, k, k, k + 1);
        }
        return true;
    }

    /** Takes the pivot's column out of the other rows, from {@code first} on. */
    private void clear(List<List<Enclosure>> all, int row, int column, int first) {
        List<Enclosure> pivot = all.get(row);
        for (int i = first; i < all.size(); i++) {
            List<Enclosure> other = all.get(i);
            Enclosure factor = numbers.divide(other.get(column), pivot.get(column));
            if (i != row) {
                all.set(
                        i,
                        IntStream.range(0, pivot.size())
                                .mapToObj(j -> j == column
                                        ? Enclosure.ZERO
                                        : numbers.subtract(other.get(j), numbers.multiply(factor, pivot.get(j))))
                                .toList());
            }
        }
    }

    /** The reduced row echelon form, without the rows in which no entry is surely larger than {@code negligible}. */
    public List<List<Enclosure>> echelon(BigDecimal negligible) {
        List<List<Enclosure>> all = new ArrayList<>(rows);
        int rank = 0;
        for (int k = 0; k < width() && rank < height(); k++) {
            int column = k;
            int best = IntStream.range(rank, height())
                    .boxed()
                    .max(Comparator.comparing(i -> all.get(i).get(column).size()))
                    .orElseThrow();
            Enclosure pivot = all.get(best).get(k);
            if (pivot.surely(Relation.NOT_EQUAL) && pivot.size().compareTo(negligible) > 0) {
                Collections.swap(all, rank, best);
                List<Enclosure> row = all.get(rank);
                all.set(
                        rank,
                        IntStream.range(0, width())
                                .mapToObj(j -> j == column ? Enclosure.ONE : numbers.divide(row.get(j), pivot))
                                .toList());
                clear(all, rank++, k, 0);
            }
        }
        return all.subList(0, rank);
    }

    /** The x for which this square matrix times x is the right side. Empty unless each matrix within is shown to be regular. */
    public Optional<List<Enclosure>> solve(List<Enclosure> right) {
        int size = height();
        List<List<Enclosure>> solved = of(size, size + 1, numbers, (i, j) -> j < size ? at(i, j) : right.get(i))
                .echelon(BigDecimal.ZERO);
        return Optional.of(solved)
                .filter(all -> all.size() == size
                        && IntStream.range(0, size)
                                .allMatch(i -> all.get(i).get(i).is(Rational.ONE)
                                        && all.get(i).subList(0, i).stream()
                                                .allMatch(entry -> entry.is(Rational.ZERO))))
                .map(all -> all.stream().map(row -> row.get(size)).toList());
    }
}
