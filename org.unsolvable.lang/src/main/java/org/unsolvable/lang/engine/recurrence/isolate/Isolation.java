package org.unsolvable.lang.engine.recurrence.isolate;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.unsolvable.lang.engine.recurrence.loop.EnteredLoop;
import org.unsolvable.lang.engine.recurrence.loop.LoopSteps;
import org.unsolvable.lang.engine.recurrence.loop.Proposition;
import org.unsolvable.lang.engine.recurrence.loop.RightSide;
import org.unsolvable.lang.engine.recurrence.loop.Step;
import org.unsolvable.lang.engine.recurrence.loop.Update;
import org.unsolvable.lang.ir.ControlFlowGraph;
import org.unsolvable.lang.ir.Location;
import org.unsolvable.lang.ir.symbols.SymbolTable;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.math.logic.Polynomials;
import org.unsolvable.lang.program.Expression;
import org.unsolvable.lang.program.Helpers;
import org.unsolvable.lang.program.Program;
import org.unsolvable.lang.program.Span;
import org.unsolvable.lang.program.Statement;
import org.unsolvable.lang.program.Value;
import org.unsolvable.lang.report.reason.ConstantMeaning;
import org.unsolvable.lang.report.reason.LoopApproximation;
import org.unsolvable.lang.report.reason.NamedConstant;

/** Takes the loops of a program out of its graph, one at a time. */
public final class Isolation {
    private final ControlFlowGraph flow;
    private final Program program;
    private final SymbolTable names;
    private final Map<RightSide, Value> written = new IdentityHashMap<>();

    /** The top-level updates that fix a variable once and for all, by the number of their statement. */
    private @Nullable NavigableMap<Integer, List<Update>> constants;

    public Isolation(ControlFlowGraph flow) {
        this.flow = flow;
        program = flow.program();
        names = flow.names().copy();
    }

    /** The only loop of a {@linkplain Program#plainLoop plain} program, with its claims and its types. */
    public IsolatedLoop whole() {
        return isolate(flow.heads().get(0), this::anyValues, Map.of(), true);
    }

    /** For the dependencies alone, and not a loop whose results hold: an inner loop runs once or not at all. */
    public IsolatedLoop sketch(Location head) {
        return isolate(head, this::once, Map.of(), false);
    }

    private List<Step> once(Location head) {
        List<Step> body = new StepReader(flow, this::once, false, written).body(head);
        return body.isEmpty() ? body : List.of(new Step.Branch(new Proposition.Free(), body, List.of(), head.span()));
    }

    /** With no more than any value for what an inner loop assigns, and for the state on entry. */
    public IsolatedLoop unsummarised(Location head) {
        return enteredWith(head, Map.of());
    }

    /** The same, but for the values that these variables have on entry. */
    IsolatedLoop enteredWith(Location head, Map<Integer, Polynomial<Rational>> values) {
        return isolate(head, this::anyValues, values, false);
    }

    /** With what the invariants say of the state on entry, and of what the inner loops do. */
    public IsolatedLoop summarised(Location head, Summaries summaries) {
        // A summary holds of the real states, and a probabilistic loop is also followed past its guard.
        return isolate(
                head,
                program.probabilistic() ? this::anyValues : summaries::effect,
                hasRealStart(head) ? Map.of() : summaries.onEntry(head),
                false);
    }

    private boolean hasRealStart(Location head) {
        return program.plainStart(head.loop().orElseThrow().statement()).isPresent();
    }

    private List<Step> anyValues(Location head) {
        return StepReader.anyValues(flow, head, variable -> true);
    }

    private IsolatedLoop isolate(
            Location head,
            Function<Location, List<Step>> inner,
            Map<Integer, Polynomial<Rational>> onEntry,
            boolean whole) {
        Statement.While statement = head.loop().orElseThrow().statement();
        StepReader reader = new StepReader(flow, inner, whole, written);
        List<Step> body = new ArrayList<>(reader.body(head));
        Set<Integer> assigned = assigned(body).keySet();
        body.addAll(StepReader.anyValues(
                flow, head, variable -> assigned.contains(variable) && flow.isLeftOver(variable, head)));
        Optional<LoopApproximation> approximation = reader.approximation();
        Proposition guard = new ConditionReader(flow, flow.blocks().guardOf(head)).test();
        boolean aside = statement.hasBreak() || reader.isPiecewise(guard.reads());
        boolean realStart = hasRealStart(head);
        Function<List<Step>, EnteredLoop> entered = start -> new EnteredLoop(
                flow,
                names,
                head,
                new LoopSteps(start, aside ? Proposition.TRUE : guard, body),
                written,
                whole ? statement.claims() : List.of(),
                Map.of(),
                realStart,
                whole);
        if (realStart) {
            return new IsolatedLoop(
                    entered.apply(reader.between(flow.first(), flow.entranceOf(head))),
                    aside,
                    approximation,
                    List.of());
        }
        Map<Integer, Integer> entries =
                new LinkedHashMap<>(head.loop().orElseThrow().entries());
        List<Step> start = new ArrayList<>();
        assigned(body).forEach((variable, span) -> {
            if (!names.isInternal(variable)) {
                Polynomial<Rational> value = onEntry.containsKey(variable)
                        ? onEntry.get(variable)
                        : Polynomials.variable(
                                entries.computeIfAbsent(variable, key -> names.addEntry(variable, head.span())));
                start.add(new Step.Assign(
                        List.of(new Update(variable, new RightSide.Plain(value.map(Scalar::of)), span))));
            }
        });
        if (flow.withOperands(guard.reads().stream()).stream().anyMatch(names::isInternal)) {
            drawsOfGuard(statement).forEach(draw -> start.addAll(reader.of(draw)));
        }
        Set<Integer> read = entered.apply(start).symbols();
        start.addAll(0, constants(head.region(), read));
        List<NamedConstant> described = entries.values().stream()
                .filter(read::contains)
                .map(entry -> new NamedConstant(
                        names.name(entry),
                        new ConstantMeaning.OnEntry(names.name(names.variableOf(entry)), head.span()),
                        Optional.empty(),
                        Optional.empty()))
                .toList();
        return new IsolatedLoop(entered.apply(start), aside, approximation, described);
    }

    /** In the order of the text, each with its first place. */
    private static Map<Integer, Span> assigned(List<Step> steps) {
        Map<Integer, Span> places = new LinkedHashMap<>();
        Step.updates(steps).forEach(update -> places.putIfAbsent(update.variable(), update.span()));
        return places;
    }

    /** They end the body, and stand before the loop too. */
    private static List<Statement> drawsOfGuard(Statement.While loop) {
        List<Statement> body = loop.body();
        int first = body.size();
        while (first > 0
                && Statement.all(body.subList(first - 1, first))
                        .allMatch(statement -> statement instanceof Statement.Branch
                                || statement instanceof Statement.Assignment draw
                                        && Helpers.isHelper(
                                                draw.targets().get(0).name()))) {
            first--;
        }
        return body.subList(first, body.size());
    }

    /** Those before the region that fix what is read. An exponent or a divisor may be such a name. */
    private List<Step> constants(int region, Set<Integer> read) {
        List<Update> earlier = constants().headMap(region).values().stream()
                .flatMap(List::stream)
                .toList();
        Deque<Step> needed = new ArrayDeque<>();
        for (int i = earlier.size() - 1; i >= 0; i--) {
            if (read.contains(earlier.get(i).variable())) {
                read.addAll(flow.withOperands(earlier.get(i).reads().stream()));
                needed.push(new Step.Assign(List.of(earlier.get(i))));
            }
        }
        return List.copyOf(needed);
    }

    private NavigableMap<Integer, List<Update>> constants() {
        if (constants == null) {
            constants = new TreeMap<>();
            Map<String, Long> assignments = Statement.targets(program.statements())
                    .collect(Collectors.groupingBy(Expression.Name::name, Collectors.counting()));
            Set<Integer> fixed = new HashSet<>();
            StepReader reader = new StepReader(flow, this::anyValues, false, written);
            for (int i = 0; i < program.statements().size(); i++) {
                if (program.statements().get(i) instanceof Statement.Assignment statement) {
                    constants.put(
                            i,
                            Step.updates(reader.of(statement)).stream()
                                    .filter(update -> assignments.get(names.name(update.variable())) == 1
                                            && !update.isRandom()
                                            && !reader.isPiecewise(update.reads())
                                            && fixed.containsAll(flow.withOperands(update.reads().stream())
                                                    .headSet(names.variables())))
                                    .toList());
                    constants.get(i).forEach(update -> fixed.add(update.variable()));
                }
            }
        }
        return constants;
    }
}
