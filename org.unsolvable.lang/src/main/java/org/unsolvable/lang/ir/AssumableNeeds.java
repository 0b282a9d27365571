package org.unsolvable.lang.ir;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.unsolvable.lang.math.logic.Fact;
import org.unsolvable.lang.program.Claim;
import org.unsolvable.lang.program.Expression;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.program.budget.Stopped;

/**
 * Decides which needs of operations may be assumed of the inputs, once for the whole program. Assuming one must not
 * hide a run that skips the operation. That is so if no run can skip it, or if no run that does looks at those inputs.
 */
public final class AssumableNeeds {
    private final ControlFlowGraph flow;
    private final Budget budget;
    private final SortedMap<Integer, Fact> tests;

    /** The tests of the assumptions that the program begins with, by node. */
    private final Map<Integer, Fact> leading = new LinkedHashMap<>();

    private final Map<Obligation, Fact> assumable = new LinkedHashMap<>();
    private final List<Obligation> conditional = new ArrayList<>();

    public AssumableNeeds(ControlFlowGraph flow, Budget budget) {
        this(flow, flow.obligations().stream().anyMatch(AssumableNeeds::mayBeAssumed), budget);
    }

    /** The same as {@link #context}, also where no operation needs anything. */
    public static Fact contextOf(ControlFlowGraph flow, Budget budget) {
        return flow.program().isRestricted()
                ? Stopped.unlessTooLarge(() -> new AssumableNeeds(flow, true, budget).context())
                        .orElse(flow.inputTypes())
                : Fact.TRUE;
    }

    /** What each assumption that the program begins with says of the inputs, by the node that tests it. */
    public static Map<Integer, Fact> leadingOf(ControlFlowGraph flow, Budget budget) {
        return Stopped.unlessTooLarge(() -> new AssumableNeeds(flow, true, budget).leading)
                .orElse(Map.of());
    }

    private AssumableNeeds(ControlFlowGraph flow, boolean any, Budget budget) {
        this.flow = flow;
        this.budget = budget;
        tests = any ? InputConditions.of(flow, budget) : new TreeMap<>();
        findLeading();
        Map<Fact, Boolean> harmless = new HashMap<>();
        tests.forEach((node, needs) -> flow.testedAt(node)
                .filter(obligation ->
                        mayBeAssumed(obligation) && !needs.variables().isEmpty())
                .ifPresent(obligation -> {
                    budget.check();
                    if (harmless.computeIfAbsent(needs, this::hidesNoRun)) {
                        assumable.put(obligation, needs);
                    } else {
                        conditional.add(obligation);
                    }
                }));
    }

    /** A divisor of {@code div} that may be zero is more often a mistake than a precondition. */
    private static boolean mayBeAssumed(Obligation obligation) {
        return obligation.kind().isFault() && obligation.kind() != Obligation.Kind.DIVISOR;
    }

    private void findLeading() {
        int at = flow.node(flow.nodeOf(flow.start())).successors().get(0);
        while (true) {
            Node node = flow.node(at);
            if (node instanceof Node.Test test && blocks(test.no())) {
                if (tests.containsKey(at)) {
                    leading.put(at, tests.get(at));
                }
                at = test.yes();
            } else if (node instanceof Node.Probe probe) {
                at = probe.next();
            } else if (node instanceof Node.Assign || node instanceof Node.Define) {
                at = node.successors().get(0);
            } else {
                return;
            }
        }
    }

    private boolean blocks(int node) {
        return flow.node(node) instanceof Node.Stop stop && stop.ending() == Node.Ending.BLOCKED;
    }

    /** What each of these operations needs, in the order of the text. */
    public Map<Obligation, Fact> assumable() {
        return assumable;
    }

    /** Those that also need something of the inputs alone, but only where a run gets to them. */
    public List<Obligation> conditional() {
        return conditional;
    }

    /** What the types and the leading assumptions say of the inputs. */
    public Fact context() {
        return flow.inputTypes().and(Fact.all(leading.values()));
    }

    private boolean hidesNoRun(Fact needs) {
        IntPredicate demands =
                node -> flow.testedAt(node).filter(Obligation::stopsRun).isPresent() && needs.equals(tests.get(node));
        List<Integer> passed = InputConditions.reached(flow, demands, budget).stream()
                .filter(node -> !demands.test(node))
                .toList();
        int first = tests.keySet().stream()
                .filter(node -> needs.equals(tests.get(node)))
                .findFirst()
                .orElseThrow();
        return !canSkip(passed) || !looksAt(dependent(needs, passed), passed, first);
    }

    /** Whether a run among these nodes may end, go round a loop or meet a claim. */
    private boolean canSkip(List<Integer> nodes) {
        List<Integer> intoHeads = nodes.stream()
                .flatMap(node -> flow.node(node).successors().stream())
                .filter(next ->
                        flow.node(next) instanceof Node.Cut cut && cut.point().kind() == Location.Kind.HEAD)
                .toList();
        return intoHeads.size() > Set.copyOf(intoHeads).size()
                || nodes.stream()
                        .map(flow::node)
                        .anyMatch(node -> node instanceof Node.Stop stop && stop.ending() == Node.Ending.EXIT
                                || node instanceof Node.Failure failure
                                        && failure.obligation().claim().isPresent());
    }

    /** The inputs of the fact, those that an assumption ties to them, and all that the nodes compute from these. */
    private Set<Integer> dependent(Fact needs, List<Integer> nodes) {
        Set<Integer> found = new HashSet<>(needs.variables());
        for (int known = -1; known != found.size(); ) {
            known = found.size();
            leading.values().stream()
                    .flatMap(fact -> fact.conjuncts().stream())
                    .map(Fact::variables)
                    .filter(tied -> !Collections.disjoint(tied, found))
                    .forEach(found::addAll);
            for (int number : nodes) {
                Node node = flow.node(number);
                if (node instanceof Node.Assign assign) {
                    assign.values().forEach((symbol, value) -> {
                        if (value.holds(found::contains)) {
                            found.add(symbol);
                        }
                    });
                } else if (node.reads().anyMatch(value -> value.holds(found::contains))) {
                    node.assigned().forEach(found::add);
                }
            }
        }
        return found;
    }

    /** {@code operation} is the first node that has the need. */
    private boolean looksAt(Set<Integer> symbols, List<Integer> nodes, int operation) {
        int types = flow.node(flow.nodeOf(flow.start())).successors().get(0);
        return nodes.stream().anyMatch(number -> {
            Node node = flow.node(number);
            if (node instanceof Node.Failure failure && failure.obligation().kind() == Obligation.Kind.UNREACHED) {
                // A later mean is that of the operation's results, so its claim may name the parameters.
                return namedIn(failure.obligation().claim().orElseThrow())
                        .anyMatch(symbol -> symbols.contains(symbol)
                                && (number > operation || !flow.names().isInput(symbol)));
            }
            return node instanceof Node.Test test
                    && number != types
                    && !leading.containsKey(number)
                    && flow.testedAt(number).isEmpty()
                    && !Collections.disjoint(test.fact().variables(), symbols);
        });
    }

    private Stream<Integer> namedIn(Claim claim) {
        return claim.condition()
                .expressions()
                .flatMap(Expression::names)
                .flatMap(name -> flow.names().find(name.name()).stream());
    }
}
