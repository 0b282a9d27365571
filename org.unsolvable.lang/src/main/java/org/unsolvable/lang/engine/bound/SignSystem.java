package org.unsolvable.lang.engine.bound;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.unsolvable.lang.math.algebra.Polynomial;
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
    private static final int CUTS_PER_ROUND = 48;

    private final List<CuttingPlanes.Cost> costs = new ArrayList<>();
    private final List<SignCondition> conditions = new ArrayList<>();
    private final Budget budget;

    SignSystem(Budget budget) {
        this.budget = budget;
    }

    /** Gives its number. Without {@code negativeCost}, it is not negative. */
    int addUnknown(Rational cost, Optional<Rational> negativeCost) {
        if (costs.size() >= BoundLimits.UNKNOWNS) {
            throw new Stopped(StopCause.SOLUTION_SIZE);
        }
        costs.add(new CuttingPlanes.Cost(cost.floor(), negativeCost.map(Rational::floor)));
        return costs.size() - 1;
    }

    int unknowns() {
        return costs.size();
    }

    void require(Polyhedron states, List<SignCondition.Summand> summands) {
        budget.spend(summands.size());
        conditions.add(new SignCondition(states, summands, budget));
    }

    /** Without those that are 0. Empty if there are none. */
    Optional<Map<Integer, Rational>> solve() {
        CuttingPlanes program = new CuttingPlanes(costs, budget);
        int next = 0;
        for (Optional<Map<Integer, Rational>> found = program.solve(); found.isPresent(); found = program.solve()) {
            Map<Integer, Rational> values = new HashMap<>(found.get());
            values.put(SignCondition.GIVEN, Rational.ONE);
            Set<Polynomial<Rational>> cuts = new LinkedHashSet<>();
            for (int seen = 0; seen < conditions.size() && cuts.size() < CUTS_PER_ROUND; seen++) {
                cuts.addAll(conditions.get(next++ % conditions.size()).cuts(values));
            }
            if (cuts.isEmpty()) {
                return found;
            }
            cuts.forEach(program::require);
        }
        return Optional.empty();
    }
}
