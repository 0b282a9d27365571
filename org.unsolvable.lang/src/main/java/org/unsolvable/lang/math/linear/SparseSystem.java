package org.unsolvable.lang.math.linear;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.program.budget.Budget;

/**
 * The equations x = Ax + b.
 *
 * @param rows those of A, without their zeros
 * @param blocks the strongly connected components of A, each after those that it reads
 */
public record SparseSystem(
        List<Map<Integer, Scalar>> rows, List<Scalar> constants, List<? extends Set<Integer>> blocks) {
    private static final long MOST_SYMBOLIC_WORK = 60_000_000;

    /** The sum of some unknowns with these weights. No principal minor of I − A may vanish, as is so where the powers of |A| sum. */
    public Scalar solve(Map<Integer, Scalar> weights, Budget budget) {
        boolean numeric = Stream.concat(constants.stream(), rows.stream().flatMap(row -> row.values().stream()))
                .allMatch(Scalar::isRational);
        return numeric ? lifted(weights, budget) : eliminated(weights, budget.withWork(MOST_SYMBOLIC_WORK));
    }

    /** The pivots of I − A within one block; empty if one is zero. Where no entry of A is negative, its powers sum just if all are positive. */
    public Optional<List<Scalar>> pivots(Set<Integer> block, Budget budget) {
        return Elimination.of(this::difference, List.of(block), budget.withWork(MOST_SYMBOLIC_WORK))
                .map(Elimination::pivots);
    }

    /** A row of I − A. */
    private Map<Integer, Scalar> difference(int i) {
        Map<Integer, Scalar> row = new HashMap<>(rows.get(i));
        row.replaceAll((j, entry) -> entry.negate());
        row.merge(i, Scalar.ONE, Scalar::plus);
        return row;
    }

    private Scalar eliminated(Map<Integer, Scalar> weights, Budget budget) {
        Scalar[] x = constants.toArray(Scalar[]::new);
        for (Elimination.Step<Scalar> step :
                Elimination.of(this::difference, blocks, budget).orElseThrow().steps()) {
            budget.spend(step.factor().weight() * x[step.source()].weight());
            Scalar product = step.factor().times(x[step.source()]);
            x[step.target()] = step.target() == step.source() ? product : x[step.target()].minus(product);
        }
        return Scalar.sum(weights.entrySet().stream()
                .map(weight -> weight.getValue().times(x[weight.getKey()]))
                .toList());
    }

    /** Weights that differ by a number share one further unknown, so that few fractions need be found. */
    private Scalar lifted(Map<Integer, Scalar> weights, Budget budget) {
        List<WholeRow> whole = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            Map<Integer, Rational> row = new HashMap<>();
            difference(i).forEach((j, entry) -> row.put(j, entry.rational()));
            whole.add(WholeRow.of(row, constants.get(i).rational()));
        }
        Map<Scalar, Map<Integer, Rational>> byShape = new LinkedHashMap<>();
        weights.forEach((i, weight) -> {
            Rational number = weight.numerator().lead().coefficient();
            byShape.computeIfAbsent(weight.times(number.inverse()), shape -> new HashMap<>())
                    .put(i, number.negate());
        });
        List<Set<Integer>> order = new ArrayList<>(blocks);
        for (Map<Integer, Rational> row : byShape.values()) {
            row.put(whole.size(), Rational.ONE);
            order.add(Set.of(whole.size()));
            whole.add(WholeRow.of(row, Rational.ZERO));
        }
        Iterator<Rational> sums =
                new Dixon(whole, order, budget).solveFrom(rows.size()).iterator();
        return Scalar.sum(
                byShape.keySet().stream().map(shape -> shape.times(sums.next())).toList());
    }
}
