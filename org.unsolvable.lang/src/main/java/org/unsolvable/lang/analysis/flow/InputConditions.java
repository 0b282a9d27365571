package org.unsolvable.lang.analysis.flow;

import org.unsolvable.lang.program.budget.Budget;
import java.util.Collections;
import java.util.stream.Collectors;
import java.util.Comparator;
import org.unsolvable.lang.math.logic.Fact;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.algebra.Scalar;
import java.util.SortedMap;
import org.unsolvable.lang.program.budget.Stopped;
import java.util.stream.Stream;
import java.util.TreeMap;

/** The tests of a program that read nothing but parameters, perhaps through variables that only name a value in them. */
public final class InputConditions {
    private static final int MOST_WEIGHT = 200;
    private static final long MOST_WORK = 20_000;

    private final ControlFlow flow;
    private final Budget budget;

    /** The symbols that have the same value in the parameters wherever they are read. */
    private final Map<Integer, Scalar> constants = new HashMap<>();

    /** By node. */
    private final SortedMap<Integer, Fact> tests = new TreeMap<>(Comparator.reverseOrder());

    public InputConditions(ControlFlow flow, Budget budget) {
        this.flow = flow;
        this.budget = budget;
        flow.inputs().stream()
                .filter(input -> flow.names().kind(input) == Names.Kind.PARAMETER)
                .forEach(parameter -> constants.put(parameter, Scalar.symbol(parameter)));
        // A variable that may be read before it is assigned has a further assignment, from its start symbol.
        Map<Integer, Long> assignments = flow.nodes().stream()
                .flatMap(node -> node instanceof Node.Assign assign ? assign.values().keySet().stream() : Stream.empty())
                .collect(Collectors.groupingBy(symbol -> symbol, Collectors.counting()));
        // The graph was built backwards.
        for (int node = flow.nodes().size() - 1; node >= 0; node--) {
            if (flow.node(node) instanceof Node.Assign assign) {
                assign.values().forEach((symbol, value) -> {
                    if (assignments.get(symbol) == 1) {
                        value(value).ifPresent(constant -> constants.put(symbol, constant));
                    }
                });
            } else if (flow.node(node) instanceof Node.Define define && define.definition() instanceof Definition.Inverse inverse) {
                value(inverse.operand())
                        .filter(operand -> !operand.isZero())
                        .ifPresent(operand -> constants.put(inverse.symbol(), operand.inverse()));
            } else if (flow.node(node) instanceof Node.Test test && isOfParameters(test.fact())) {
                tests.put(node, test.fact().map(this::inParameters).rounded(flow::isWhole));
            }
        }
    }

    private Optional<Scalar> value(Polynomial<Rational> polynomial) {
        return polynomial.holds(symbol -> !constants.containsKey(symbol))
                ? Optional.empty()
                : Stopped.unlessTooLarge(() -> Scalar.of(polynomial).substitute(constants::get, budget.withWork(MOST_WORK)))
                        .filter(value -> value.weight() <= MOST_WEIGHT);
    }

    /** Whether a quotient is whole can't be said in polynomials. */
    private boolean isOfParameters(Fact fact) {
        boolean comparisons = fact.map(atom -> atom instanceof Fact.Compare ? atom : Fact.TRUE).equals(fact);
        return fact.polynomials()
                .allMatch(side -> value(side)
                        .filter(value -> comparisons || value.denominator().isConstant())
                        .isPresent());
    }

    private Fact inParameters(Fact atom) {
        Scalar value = value(atom.polynomials().findFirst().orElseThrow()).orElseThrow();
        return atom instanceof Fact.Compare compare
                ? Fractions.compare(value, compare.relation())
                : atom.withEach(side -> value.numerator());
    }

    /** By their nodes, in the order of the text. */
    public SortedMap<Integer, Fact> tests() {
        return Collections.unmodifiableSortedMap(tests);
    }
}
