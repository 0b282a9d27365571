package org.unsolvable.lang.closedform;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.function.BiFunction;
import org.unsolvable.lang.algebra.Krylov;
import org.unsolvable.lang.algebra.Polynomial;
import org.unsolvable.lang.algebra.Scalar;
import org.unsolvable.lang.budget.Budget;
import org.unsolvable.lang.dependency.Components;

/** Solves linear recurrences on demand, one strongly connected block after another, and verifies each solution. */
final class LinearSystem {
    private final BiFunction<Integer, Budget, Recurrence> recurrences;
    private final Map<Integer, Sequence> solved = new HashMap<>();

    LinearSystem(BiFunction<Integer, Budget, Recurrence> recurrences) {
        this.recurrences = recurrences;
    }

    Sequence solve(Polynomial<Scalar> affine, Budget budget) {
        Map<Integer, Set<Integer>> open = new TreeMap<>();
        Deque<Integer> waiting = new ArrayDeque<>(unsolved(affine));
        while (!waiting.isEmpty()) {
            int quantity = waiting.poll();
            if (!open.containsKey(quantity)) {
                open.put(quantity, unsolved(recurrences.apply(quantity, budget).next()));
                waiting.addAll(open.get(quantity));
            }
        }
        for (SortedSet<Integer> block : Components.of(open)) {
            solved.putAll(new BlockSolver(block, budget).run());
        }
        return Sequence.evaluate(affine, solved::get, budget);
    }

    private Set<Integer> unsolved(Polynomial<Scalar> affine) {
        Set<Integer> read = affine.variables();
        read.removeIf(solved::containsKey);
        return read;
    }

    /** Along a chain v, v·A, …, each functional is the next value of the one before, so one recurrence gives them all. */
    private final class BlockSolver {
        private final Map<Integer, Recurrence> block = new TreeMap<>();
        private final Map<Integer, Sequence> forcing = new HashMap<>();
        private final List<Sequence> functionals = new ArrayList<>();
        private final Budget budget;

        BlockSolver(Set<Integer> members, Budget budget) {
            this.budget = budget;
            members.forEach(quantity -> block.put(quantity, recurrences.apply(quantity, budget)));
            block.forEach((quantity, recurrence) -> forcing.put(
                    quantity,
                    Sequence.evaluate(recurrence.next().filter(m -> !m.holds(members::contains)), solved::get, budget)
                            .plus(Sequence.impulse(recurrence.firstIteration()))));
        }

        private Polynomial<Scalar> inside(int quantity) {
            return block.get(quantity).next().filter(m -> m.holds(block::containsKey));
        }

        Map<Integer, Sequence> run() {
            Krylov krylov = new Krylov(this::inside, budget);
            Map<Integer, Sequence> result = new HashMap<>();
            for (int quantity : block.keySet()) {
                Krylov.Chain chain = krylov.from(quantity);
                result.put(
                        quantity,
                        chain.vectors().isEmpty()
                                ? Sequence.evaluate(chain.earlier(), functionals::get, budget)
                                : solve(chain));
            }
            result.forEach((quantity, sequence) -> {
                Sequence next =
                        Sequence.evaluate(inside(quantity), result::get, budget).plus(forcing.get(quantity));
                if (!sequence.next().equals(next)
                        || !sequence.at(0).equals(block.get(quantity).start())) {
                    throw new IllegalStateException("a closed form does not satisfy its recurrence");
                }
            });
            return result;
        }

        private Sequence solve(Krylov.Chain chain) {
            List<Sequence> forced = new ArrayList<>();
            List<Scalar> initial = new ArrayList<>();
            Sequence carried = Sequence.ZERO;
            Sequence right = Sequence.evaluate(chain.earlier(), functionals::get, budget);
            for (Polynomial<Scalar> vector : chain.vectors()) {
                initial.add(Scalar.evaluate(vector, q -> block.get(q).start(), budget)
                        .plus(carried.at(0)));
                forced.add(Sequence.evaluate(vector, forcing::get, budget));
                carried = carried.next().plus(forced.get(forced.size() - 1));
                right = right.plus(carried.times(chain.polynomial().coefficient(forced.size())));
            }
            Sequence first = RecurrenceSolver.solve(chain.polynomial(), right, initial);
            functionals.add(first);
            for (Sequence force : forced.subList(0, forced.size() - 1)) {
                functionals.add(functionals.get(functionals.size() - 1).next().minus(force));
            }
            return first;
        }
    }
}
