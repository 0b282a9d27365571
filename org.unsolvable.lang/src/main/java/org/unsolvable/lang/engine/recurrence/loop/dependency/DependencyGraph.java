package org.unsolvable.lang.engine.recurrence.loop.dependency;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.unsolvable.lang.engine.recurrence.loop.CompiledLoop;
import org.unsolvable.lang.engine.recurrence.loop.Finiteness;
import org.unsolvable.lang.engine.recurrence.loop.RightSide;
import org.unsolvable.lang.engine.recurrence.loop.Step;
import org.unsolvable.lang.engine.recurrence.loop.Update;
import org.unsolvable.lang.engine.recurrence.loop.operator.RecurrenceOperator;
import org.unsolvable.lang.math.algebra.Monomial;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.math.algebra.Term;

/** Which variable depends on which, and how; from that, the defective variables, in linear time. */
public final class DependencyGraph {
    /** By variable: what it depends on, with a non-linear term that holds it if there is one. */
    private final Map<Integer, Map<Integer, Optional<Monomial>>> edges = new TreeMap<>();

    private final int[] component;
    private final Map<Integer, Edge> witnesses = new HashMap<>();
    private final Map<Integer, Edge> causes = new HashMap<>();
    private final BitSet driven = new BitSet();

    /** {@code from} depends on {@code to}; non-linearly if there is a term. */
    public record Edge(int from, int to, Optional<Monomial> term) {}

    /** A polynomial that a variable's new value rests on. */
    public record Row(int variable, Polynomial<Scalar> polynomial) {}

    /** A harmless factor does not make a product non-linear. Numbers from {@code size} on are inputs. */
    public DependencyGraph(int size, List<Row> rows, IntPredicate harmless) {
        this(size, rows, List.of(), harmless);
    }

    private DependencyGraph(int size, List<Row> rows, List<Edge> given, IntPredicate harmless) {
        component = new int[size];
        IntStream.range(0, size).forEach(v -> edges.put(v, new TreeMap<>()));
        given.forEach(edge -> edges.get(edge.from()).put(edge.to(), edge.term()));
        for (Row row : rows) {
            Map<Integer, Optional<Monomial>> out = edges.get(row.variable());
            for (Term<Scalar> term : row.polynomial().terms()) {
                Monomial monomial = term.monomial().only(v -> v < size);
                boolean nonLinear = monomial.degree() > 1
                        && monomial.only(harmless.negate()).degree() > 1;
                for (int i = 0; i < monomial.size(); i++) {
                    out.merge(
                            monomial.variableAt(i),
                            Optional.of(monomial).filter(m -> nonLinear),
                            (old, added) -> old.or(() -> added));
                }
            }
        }
        Map<Integer, Set<Integer>> successors = new TreeMap<>();
        edges.forEach((v, out) -> successors.put(v, out.keySet()));
        Components.of(successors).forEach(this::classify);
    }

    /** Edges come from the recurrences in a deterministic loop, and from the assignments in a probabilistic one. */
    public static DependencyGraph of(RecurrenceOperator operator) {
        CompiledLoop loop = operator.loop();
        Finiteness finiteness = loop.finiteness();
        boolean fromRecurrences = !loop.probabilistic() && operator.composed().isPresent();
        IntPredicate finite = v -> finiteness.domains().containsKey(v)
                && (fromRecurrences || !finiteness.values().isSometimesMany(v));
        Set<Integer> reciprocals = loop.inputs().reciprocals().keySet();
        Chances chances = new Chances(loop, finite);
        List<Row> rows = new ArrayList<>(chances.rows());
        for (Update update : Step.updates(fromRecurrences ? operator.steps() : loop.body())) {
            reciprocals.stream()
                    .filter(input ->
                            update.reads().contains(input) && !loop.inputs().isNonLinear(input))
                    .flatMap(input -> loop.inputs().reads(input).stream())
                    .forEach(divisor -> rows.add(new Row(update.variable(), Polynomial.variable(divisor))));
            if (chances.drives(update.variable())) {
                continue;
            }
            List<Polynomial<Scalar>> operands =
                    new ArrayList<>(update.rightSide().operands());
            if (update.rightSide() instanceof RightSide.Draw draw
                    && draw.chances().isEmpty()) {
                draw.law().productInMean().ifPresent(operands::add);
            }
            for (Polynomial<Scalar> operand : operands) {
                Polynomial<Scalar> read =
                        fromRecurrences ? finiteness.afterFirst().reduce(operand) : operand;
                // The values of a finite-valued variable are few whatever it reads on the way.
                rows.add(new Row(
                        update.variable(),
                        finite.test(update.variable()) ? read.filter(m -> !m.holds(finite.negate())) : read));
            }
        }
        DependencyGraph graph = new DependencyGraph(
                loop.size(),
                rows,
                throughOperations(loop),
                finite.and(v -> !chances.drives(v)).or(loop.noise()::contains));
        IntStream.range(0, loop.size()).filter(chances::drives).forEach(graph.driven::set);
        return graph;
    }

    /** The term of each is the input that stands for the operation. */
    private static List<Edge> throughOperations(CompiledLoop loop) {
        List<Edge> found = new ArrayList<>();
        if (loop.inputs().nonLinear().findAny().isPresent()) {
            HeadReads.of(loop, loop.inputs()::isNonLinear)
                    .forEach((from, reads) -> reads.through()
                            .forEach((to, input) -> found.add(new Edge(from, to, Optional.of(Monomial.of(input))))));
        }
        return found;
    }

    private void classify(SortedSet<Integer> members) {
        members.forEach(v -> component[v] = members.first());
        List<Edge> out = members.stream().flatMap(v -> edgesFrom(v).stream()).toList();
        Optional<Edge> inside = out.stream()
                .filter(edge -> edge.term().isPresent() && members.contains(edge.to()))
                .min(Comparator.comparing(edge -> edge.from() != edge.to()));
        inside.ifPresent(edge -> witnesses.put(members.first(), edge));
        inside.or(() -> out.stream()
                        .map(edge -> causes.get(edge.to()))
                        .filter(Objects::nonNull)
                        .findFirst())
                .ifPresent(edge -> members.forEach(v -> causes.put(v, edge)));
    }

    public List<Edge> edgesFrom(int variable) {
        List<Edge> out = new ArrayList<>();
        edges.get(variable).forEach((to, term) -> out.add(new Edge(variable, to, term)));
        return out;
    }

    /** With each path through variables that are passed over as one edge, which is non-linear if a part of it is. */
    public List<Edge> edgesFrom(int variable, IntPredicate passed) {
        List<Edge> direct = edgesFrom(variable);
        if (direct.stream().noneMatch(edge -> passed.test(edge.to()))) {
            return direct;
        }
        Map<Integer, Edge> found = new TreeMap<>();
        Deque<Edge> open = new ArrayDeque<>(direct);
        while (!open.isEmpty()) {
            Edge edge = open.poll();
            Edge old = found.get(edge.to());
            if (old == null || old.term().isEmpty() && edge.term().isPresent()) {
                found.put(edge.to(), edge);
                if (passed.test(edge.to())) {
                    edgesFrom(edge.to())
                            .forEach(next -> open.add(
                                    new Edge(variable, next.to(), edge.term().or(next::term))));
                }
            }
        }
        return found.values().stream().filter(edge -> !passed.test(edge.to())).toList();
    }

    /** A non-linear edge on a cycle that the variable reaches, its own if it has a loop; empty if it is effective. */
    public Optional<Edge> cause(int variable) {
        return edges.get(variable)
                .getOrDefault(variable, Optional.empty())
                .map(term -> new Edge(variable, variable, Optional.of(term)))
                .or(() -> Optional.ofNullable(causes.get(variable)));
    }

    /** Whether its probabilities rest on a variable with many values, so that few values of its own give no closed form. */
    boolean isDriven(int variable) {
        return driven.get(variable);
    }

    public boolean isSolvable() {
        return causes.isEmpty();
    }

    public boolean isInDefect(Edge edge) {
        return component[edge.from()] == component[edge.to()] && witnesses.containsKey(component[edge.from()]);
    }

    /** A shortest cycle that starts with the edge, which lies on one; its first variable is not repeated. */
    List<Integer> cycleThrough(Edge edge) {
        Map<Integer, Integer> reachedFrom = new HashMap<>(Map.of(edge.to(), edge.from()));
        Deque<Integer> open = new ArrayDeque<>(List.of(edge.to()));
        while (!reachedFrom.containsKey(edge.from())) {
            int next = open.remove();
            for (int to : edges.get(next).keySet()) {
                if (component[to] == component[next] && reachedFrom.putIfAbsent(to, next) == null) {
                    open.add(to);
                }
            }
        }
        List<Integer> cycle = new ArrayList<>();
        int v = edge.from();
        do {
            v = reachedFrom.get(v);
            cycle.add(v);
        } while (v != edge.from());
        Collections.reverse(cycle);
        return cycle;
    }
}
