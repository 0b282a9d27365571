package org.unsolvable.lang.math.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.program.budget.Budget;

/**
 * A linear program that grows: the least cost·x with x ≥ 0, under constraints that come one by one. It is the dual simplex method in exact
 * arithmetic, with a row for each unknown that is not 0 and none for a constraint. So it suits many unknowns of which few are needed.
 */
public final class CuttingPlanes {
    private static final int NO_UNKNOWN = -1;
    private static final int OPERATIONS_PER_UNIT = 4;

    private final int size;
    private final Budget budget;
    private final List<Rational[]> constraints = new ArrayList<>();
    private final List<Double> lengths = new ArrayList<>();

    /** What each column stands for: an unknown that is 0, or else the slack of a constraint that is tight. */
    private final int[] columns;

    /** The other unknowns, and the cost, in terms of the columns. The last entry is the value. */
    private final SortedMap<Integer, Rational[]> rows = new TreeMap<>();

    private final Rational[] cost;

    /** No cost is negative. */
    public CuttingPlanes(List<Rational> costs, Budget budget) {
        this.budget = budget;
        size = costs.size();
        columns = IntStream.range(0, size).toArray();
        cost = Stream.concat(costs.stream(), Stream.of(Rational.ZERO)).toArray(Rational[]::new);
    }

    /** That the sum of the unknowns times these factors, and of the last entry, is not negative. */
    public void require(Rational[] constraint) {
        constraints.add(constraint);
        lengths.add(Stream.of(constraint)
                .limit(size)
                .mapToDouble(CuttingPlanes::magnitude)
                .max()
                .orElse(0));
    }

    /** Roughly its binary logarithm. */
    private static double magnitude(Rational value) {
        return value.isZero()
                ? -Double.MAX_VALUE
                : value.numerator().abs().bitLength() - value.denominator().bitLength();
    }

    /** The unknowns that are not 0 in a least solution. Empty if there is none. */
    public Optional<SortedMap<Integer, Rational>> solve() {
        while (true) {
            Optional<Integer> negative = rows.keySet().stream()
                    .filter(unknown -> rows.get(unknown)[size].signum() < 0)
                    .findFirst();
            Optional<Rational[]> broken =
                    negative.map(rows::remove).or(() -> mostBroken().map(this::inColumns));
            if (broken.isEmpty()) {
                SortedMap<Integer, Rational> values = new TreeMap<>();
                rows.forEach((unknown, row) -> values.put(unknown, row[size]));
                values.values().removeIf(Rational::isZero);
                return Optional.of(values);
            }
            OptionalInt column = cheapest(broken.get());
            if (column.isEmpty()) {
                return Optional.empty();
            }
            pivot(broken.get(), column.getAsInt(), negative.orElse(NO_UNKNOWN));
        }
    }

    private Optional<Rational[]> mostBroken() {
        budget.spend((long) constraints.size() * rows.size() / OPERATIONS_PER_UNIT);
        Optional<Rational[]> worst = Optional.empty();
        double deepest = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < constraints.size(); i++) {
            Rational[] constraint = constraints.get(i);
            Rational value = constraint[size];
            for (Map.Entry<Integer, Rational[]> row : rows.entrySet()) {
                if (!constraint[row.getKey()].isZero()) {
                    value = value.plus(constraint[row.getKey()].times(row.getValue()[size]));
                }
            }
            if (value.signum() < 0 && magnitude(value) - lengths.get(i) > deepest) {
                deepest = magnitude(value) - lengths.get(i);
                worst = Optional.of(constraint);
            }
        }
        return worst;
    }

    private Rational[] inColumns(Rational[] constraint) {
        Rational[] row = new Rational[size + 1];
        Arrays.setAll(
                row,
                j -> j == size ? constraint[size] : columns[j] == NO_UNKNOWN ? Rational.ZERO : constraint[columns[j]]);
        rows.forEach((unknown, own) -> add(row, constraint[unknown], own));
        return row;
    }

    private void add(Rational[] target, Rational factor, Rational[] source) {
        int operations = 0;
        for (int j = 0; j <= size && !factor.isZero(); j++) {
            if (!source[j].isZero()) {
                Rational change = factor.times(source[j]);
                target[j] = target[j].isZero() ? change : target[j].plus(change);
                operations++;
            }
        }
        budget.spend(1 + operations / OPERATIONS_PER_UNIT);
    }

    /** The column that raises the row at the least cost. */
    private OptionalInt cheapest(Rational[] row) {
        int best = -1;
        for (int j = 0; j < size; j++) {
            if (row[j].signum() > 0 && (best < 0 || cost[j].times(row[best]).compareTo(cost[best].times(row[j])) < 0)) {
                best = j;
            }
        }
        return best < 0 ? OptionalInt.empty() : OptionalInt.of(best);
    }

    /** The column stands for the row from now on. */
    private void pivot(Rational[] row, int column, int leaving) {
        Rational scale = row[column].inverse();
        Rational[] solved = new Rational[size + 1];
        Arrays.setAll(solved, j -> j == column ? scale : row[j].times(scale.negate()));
        Stream.concat(rows.values().stream(), Stream.<Rational[]>of(cost)).forEach(other -> {
            Rational factor = other[column];
            other[column] = Rational.ZERO;
            add(other, factor, solved);
        });
        if (columns[column] != NO_UNKNOWN) {
            rows.put(columns[column], solved);
        }
        columns[column] = leaving;
    }
}
