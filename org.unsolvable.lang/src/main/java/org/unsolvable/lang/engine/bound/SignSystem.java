package org.unsolvable.lang.engine.bound;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.stream.Stream;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.cone.Polyhedron;
import org.unsolvable.lang.math.linear.CuttingPlanes;
import org.unsolvable.lang.program.budget.BoundLimits;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.program.budget.StopCause;
import org.unsolvable.lang.program.budget.Stopped;

/** Unknowns, the conditions on them, and the values that meet these at the least cost. */
final class SignSystem {
    /** So many cuts make it worth solving again. */
    private static final int CUTS_PER_ROUND = 24;

    private final List<Rational> costs = new ArrayList<>();

    /** Each column of the linear program is an unknown, or its negative part. */
    private final List<Column> columns = new ArrayList<>();

    private final List<SignCondition> conditions = new ArrayList<>();
    private final Budget budget;
    private int unknowns;

    private record Column(int unknown, boolean negated) {}

    SignSystem(Budget budget) {
        this.budget = budget;
    }

    /** Gives its number. Without {@code negativeCost}, it is not negative. */
    int addUnknown(Rational cost, Optional<Rational> negativeCost) {
        if (unknowns >= BoundLimits.UNKNOWNS) {
            throw new Stopped(StopCause.SOLUTION_SIZE);
        }
        columns.add(new Column(unknowns, false));
        costs.add(cost);
        negativeCost.ifPresent(other -> {
            columns.add(new Column(unknowns, true));
            costs.add(other);
        });
        return unknowns++;
    }

    int unknowns() {
        return unknowns;
    }

    void require(Polyhedron states, List<SignCondition.Summand> summands) {
        budget.spend(summands.size());
        conditions.add(new SignCondition(states, summands, budget));
    }

    /** Without those that are 0. Empty if there are none. */
    Optional<Map<Integer, Rational>> solve() {
        CuttingPlanes program = new CuttingPlanes(costs, budget);
        int next = 0;
        for (Optional<SortedMap<Integer, Rational>> found = program.solve();
                found.isPresent();
                found = program.solve()) {
            Map<Integer, Rational> values = new HashMap<>(Map.of(SignCondition.GIVEN, Rational.ONE));
            found.get()
                    .forEach((column, value) -> values.merge(
                            columns.get(column).unknown(),
                            columns.get(column).negated() ? value.negate() : value,
                            Rational::plus));
            List<SignCondition.Cut> cuts = new ArrayList<>();
            for (int seen = 0; seen < conditions.size() && cuts.size() < CUTS_PER_ROUND; seen++) {
                cuts.addAll(conditions.get(next++ % conditions.size()).cuts(values));
            }
            if (cuts.isEmpty()) {
                return Optional.of(values);
            }
            cuts.stream().distinct().forEach(cut -> program.require(row(cut)));
        }
        return Optional.empty();
    }

    private Rational[] row(SignCondition.Cut cut) {
        return Stream.concat(columns.stream(), Stream.of(new Column(SignCondition.GIVEN, false)))
                .map(column -> {
                    Rational factor = cut.factors().getOrDefault(column.unknown(), Rational.ZERO);
                    return column.negated() && !factor.isZero() ? factor.negate() : factor;
                })
                .toArray(Rational[]::new);
    }
}
