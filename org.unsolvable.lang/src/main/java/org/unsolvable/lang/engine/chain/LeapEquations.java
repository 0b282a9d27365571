package org.unsolvable.lang.engine.chain;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.unsolvable.lang.engine.recurrence.loop.dependency.Components;
import org.unsolvable.lang.math.algebra.Monomial;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.PolynomialSum;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.math.linear.SparseSystem;
import org.unsolvable.lang.program.budget.Budget;

/**
 * Solves a chain's equations where it has leaps. Within one, the unknowns at a level are an affine function of those at the next, and the
 * seams give them after the last. So those at the first are a far term of a linear recurrence.
 */
final class LeapEquations {
    private final ChainEquations equations;
    private final FarTerms terms;
    private final Budget budget;
    private final Map<Chain.Kind, SparseSystem> parts = new EnumMap<>(Chain.Kind.class);

    LeapEquations(ChainEquations equations, FarTerms terms, Budget budget) {
        this.equations = equations;
        this.terms = terms;
        this.budget = budget;
        for (Chain.Kind kind : Chain.Kind.values()) {
            parts.put(
                    kind,
                    equations.system((unknown, link) ->
                            link.kind() == kind ? link.entry().mean() : Scalar.ZERO));
        }
    }

    /** Each leap must come after those that it leads to. The series within each level must converge absolutely. */
    Scalar total(List<Chain.Leap> leaps) {
        SparseSystem plain = parts.get(Chain.Kind.PLAIN);
        SparseSystem outside =
                new SparseSystem(new ArrayList<>(plain.rows()), new ArrayList<>(plain.constants()), plain.blocks());
        leaps.forEach(leap -> unknowns(leap.states()).forEach(unknown -> {
            outside.rows().set(unknown, Map.of());
            outside.constants().set(unknown, Scalar.ZERO);
        }));
        for (Chain.Leap leap : leaps) {
            List<Integer> own = unknowns(leap.states());
            List<Integer> entries = unknowns(leap.entries());
            List<Integer> wanted = entries.stream().map(own::indexOf).toList();
            LevelMap map = levels(own, outside.solution(budget).orElseThrow()).reduced(wanted, own.size(), budget);
            List<Scalar> values = terms.at(leap.levels(), map, wanted);
            IntStream.range(0, entries.size()).forEach(i -> outside.constants().set(entries.get(i), values.get(i)));
        }
        return outside.solution(budget).orElseThrow().get(equations.start());
    }

    private List<Integer> unknowns(Set<Integer> states) {
        return states.stream()
                .sorted()
                .flatMap(state -> equations.unknownsOf(state).boxed())
                .toList();
    }

    /** From the unknowns at one level to those at the level before, with 1 as a further entry. {@code outside} is 0 for the leap's own. */
    private LevelMap levels(List<Integer> own, List<Scalar> outside) {
        Map<Integer, List<Integer>> reads = new LinkedHashMap<>();
        List<Map<Integer, Scalar>> rows = new ArrayList<>();
        for (int unknown : own) {
            Map<Integer, Scalar> row = new HashMap<>();
            parts.get(Chain.Kind.PLAIN)
                    .rows()
                    .get(unknown)
                    .forEach((other, factor) -> row.put(own.indexOf(other), factor));
            row.remove(-1);
            reads.put(rows.size(), List.copyOf(row.keySet()));
            rows.add(row);
        }
        List<SortedSet<Integer>> blocks = Components.of(reads);
        Function<IntFunction<Scalar>, List<Scalar>> solved =
                right -> new SparseSystem(rows, own.stream().map(right::apply).toList(), blocks)
                        .solution(budget)
                        .orElseThrow();
        List<Map<Integer, Scalar>> rises = parts.get(Chain.Kind.RISE).rows();
        int one = own.size();
        Map<Integer, List<Scalar>> columns = new TreeMap<>();
        columns.put(one, solved.apply(unknown -> applied(Chain.Kind.PLAIN, unknown, outside)));
        own.stream()
                .flatMap(unknown -> rises.get(unknown).keySet().stream())
                .distinct()
                .forEach(next -> columns.put(
                        own.indexOf(next),
                        solved.apply(unknown -> rises.get(unknown).getOrDefault(next, Scalar.ZERO))));
        Map<Integer, Polynomial<Scalar>> map = new HashMap<>(Map.of(one, Polynomial.variable(one)));
        Map<Integer, Scalar> last = new HashMap<>(Map.of(one, Scalar.ONE));
        IntStream.range(0, one).forEach(i -> {
            PolynomialSum<Scalar> row = new PolynomialSum<>();
            columns.forEach((column, entries) -> row.add(Monomial.of(column), entries.get(i)));
            map.put(i, row.total());
            last.put(i, applied(Chain.Kind.SEAM, own.get(i), outside));
        });
        return new LevelMap(map, last);
    }

    private Scalar applied(Chain.Kind kind, int unknown, List<Scalar> values) {
        SparseSystem part = parts.get(kind);
        return part.rows().get(unknown).entrySet().stream()
                .map(entry -> entry.getValue().times(values.get(entry.getKey())))
                .reduce(part.constants().get(unknown), Scalar::plus);
    }
}
