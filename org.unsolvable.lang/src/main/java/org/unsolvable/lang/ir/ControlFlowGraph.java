package org.unsolvable.lang.ir;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.unsolvable.lang.ir.symbols.SymbolTable;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.logic.Fact;
import org.unsolvable.lang.math.logic.Polynomials;
import org.unsolvable.lang.program.Program;
import org.unsolvable.lang.program.Span;
import org.unsolvable.lang.program.Statement;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.program.budget.SemanticsLimits;
import org.unsolvable.lang.report.reason.Note;

/** A whole program as a graph, which never changes once it is built. Every cycle passes a location, so the paths between those describe all runs. */
public final class ControlFlowGraph {
    private final Program program;
    private final SymbolTable names;
    private final NodeList graph;
    private final Basis basis;
    private final DeclaredTypes types;
    private final Map<Integer, Integer> nodeOfCut = new HashMap<>();

    private final Map<Statement.While.Identity, Location> headsByLoop = new HashMap<>();
    private final List<Location> cuts = new ArrayList<>();

    private final Map<Integer, List<Loop>> assigners = new HashMap<>();
    private final Slice live;
    private final List<Integer> inputs;

    private final Fact inputTypes;

    /** Found when they are first asked for, which a plain loop seldom does. */
    private @Nullable BitSet whole;

    private @Nullable BitSet inferred;

    /** What a graph shares with its variants, of which {@code original} tells it apart. */
    private record Basis(
            SymbolTable names, DeclaredTypes types, Set<String> doubted, List<Fact> assumed, boolean original) {
        static Basis of(Program program, Set<String> doubted, List<Fact> assumed, Budget budget) {
            SymbolTable names = new SymbolTable(program);
            DeclaredTypes types = new DeclaredTypes(program, names, budget);
            assumed.stream()
                    .filter(fact -> fact.variables().stream()
                            .allMatch(symbol -> names.kind(symbol) == SymbolTable.Kind.PARAMETER))
                    .forEach(types::assume);
            return new Basis(names, types, Set.copyOf(doubted), assumed, true);
        }
    }

    /**
     * Nothing but {@link #mistakes} is of use if there are any.
     *
     * @param doubted the names whose declared type is not taken at its word, since its check has failed
     */
    public ControlFlowGraph(Program program, Set<String> doubted, Budget budget) {
        this(program, doubted, List.of(), obligation -> false, budget);
    }

    /**
     * @param assumed facts about the inputs, which no run begins without
     * @param met the operations that are known to have what they need, and so get no test
     */
    public ControlFlowGraph(
            Program program, Set<String> doubted, List<Fact> assumed, Predicate<Obligation> met, Budget budget) {
        this(program, Basis.of(program, doubted, assumed, budget), met, budget);
    }

    private ControlFlowGraph(Program program, Basis basis, Predicate<Obligation> met, Budget budget) {
        this(program, basis, new GraphBuilder(program, basis.names(), basis.types(), budget).build(met), budget);
    }

    private ControlFlowGraph(Program program, Basis basis, NodeList graph, Budget budget) {
        this.program = program;
        this.basis = basis;
        this.graph = graph;
        names = basis.names();
        types = basis.types();
        live = Slice.ofAllReads(graph.nodes(), budget);
        List<Integer> open = live.needed(first()).stream()
                .filter(symbol -> symbol < names.variables())
                .boxed()
                .toList();
        inputs = Stream.concat(
                        names.all(SymbolTable.Kind.PARAMETER).boxed(),
                        open.stream().map(names::start))
                .toList();
        inputTypes = Fact.all(inputs.stream()
                .map(input -> types.of(names.variableOf(input))
                        .substitute(Map.of(names.variableOf(input), Polynomials.variable(input)), budget))
                .toList());
        addStart(open);
        for (int node = 0; node < graph.nodes().size(); node++) {
            if (node(node) instanceof Node.Cut cut) {
                cuts.add(cut.point());
                nodeOfCut.put(cut.point().id(), node);
            }
        }
        // The graph was built backwards.
        cuts.sort(Comparator.comparingInt(cut -> cut.id() == 0 ? Integer.MIN_VALUE : -cut.id()));
        heads().forEach(head ->
                headsByLoop.put(head.loop().orElseThrow().statement().identity(), head));
        if (basis.original()) {
            heads().stream()
                    .filter(head -> program.plainStart(head.loop().orElseThrow().statement())
                            .isEmpty())
                    .forEach(this::addEntrySymbols);
            blocks().setEntries(graph);
            names.freeze();
        }
        heads().stream()
                .map(head -> head.loop().orElseThrow())
                .forEach(loop -> loop.assigned()
                        .forEach(variable -> assigners
                                .computeIfAbsent(variable, v -> new ArrayList<>())
                                .add(loop)));
    }

    /**
     * That of other statements, such as some of the program's with an engine's own among them. It takes its inputs for granted.
     *
     * @param symbols a copy of this graph's, with the engine's variables; its temporaries are added
     */
    public ControlFlowGraph variant(
            List<Statement> statements, SymbolTable symbols, Predicate<Obligation> met, Budget budget) {
        return new ControlFlowGraph(
                program.withStatements(statements),
                new Basis(symbols, types, basis.doubted(), List.of(), false),
                met,
                budget);
    }

    /** Of a {@link #variant}: the nodes keep their numbers, and the loops that make no difference are gone. */
    public ControlFlowGraph sliced(Slice slice, Budget budget) {
        if (basis.original()) {
            throw new IllegalStateException("the graph of a program stays whole");
        }
        return new ControlFlowGraph(program, basis, graph.sliced(slice), budget);
    }

    /** Of a {@link #variant}: with other nodes in place of some. Those that no run gets to any more stay until it is {@link #sliced}. */
    public ControlFlowGraph with(Map<Integer, Node> replaced, Budget budget) {
        if (basis.original()) {
            throw new IllegalStateException("the graph of a program stays whole");
        }
        return new ControlFlowGraph(program, basis, graph.with(replaced), budget);
    }

    private void addStart(List<Integer> open) {
        SortedMap<Integer, Polynomial<Rational>> values = new TreeMap<>();
        open.forEach(variable -> values.put(variable, Polynomials.variable(names.start(variable))));
        int typed = graph.test(
                basis.original() ? ofInputs() : Fact.TRUE,
                graph.add(new Node.Assign(values, first())),
                graph.stop(Node.Ending.BLOCKED, Span.START),
                Span.START);
        graph.add(new Node.Cut(new Location(0, Location.Kind.START, Span.START, Optional.empty(), -1, true), typed));
    }

    /** With these, an invariant can say what a loop has done so far, whatever it was entered with. */
    private void addEntrySymbols(Location head) {
        Loop loop = head.loop().orElseThrow();
        loop.assigned().stream()
                .filter(live(head)::get)
                .limit(SemanticsLimits.ENTRY_SYMBOLS)
                .forEach(variable -> loop.entry(variable, names));
    }

    /** In the order of the text. */
    public List<Note> mistakes() {
        return Stream.concat(types.mistakes().stream(), graph.mistakes().stream())
                .distinct()
                .sorted(Comparator.comparingInt(note -> note.span().offset()))
                .toList();
    }

    public BlockStructure blocks() {
        return graph.blocks();
    }

    /** The node of the first statement. */
    public int first() {
        return graph.first();
    }

    /** Whether no input and no choice has a say in how the program runs. */
    public boolean hasOneRun() {
        return inputs().isEmpty() && nodes().stream().noneMatch(Node::isChoice);
    }

    /** Present for the temporary of an operation within an expression. */
    public Optional<Defined> defined(int symbol) {
        return Optional.ofNullable(graph.defined().get(symbol));
    }

    /** The symbols, and all that the temporaries among them are computed from. */
    public SortedSet<Integer> withOperands(Stream<Integer> symbols) {
        SortedSet<Integer> found = new TreeSet<>();
        Deque<Integer> waiting = symbols.collect(Collectors.toCollection(ArrayDeque::new));
        while (!waiting.isEmpty()) {
            int symbol = waiting.pop();
            if (found.add(symbol)) {
                defined(symbol)
                        .ifPresent(temporary -> temporary
                                .definition()
                                .operands()
                                .forEach(operand -> waiting.addAll(operand.variables())));
            }
        }
        return found;
    }

    public Program program() {
        return program;
    }

    public SymbolTable names() {
        return names;
    }

    public DeclaredTypes types() {
        return types;
    }

    /** The parameters, and the start symbols of the variables that are read before they are assigned. */
    public List<Integer> inputs() {
        return inputs;
    }

    /** What the types say of the inputs. */
    public Fact inputTypes() {
        return inputTypes;
    }

    /** What is assumed of the inputs, so that operations have what they need. */
    public List<Fact> assumed() {
        return basis.assumed();
    }

    /** What every run begins with: the types of the inputs, and what is assumed. */
    public Fact ofInputs() {
        return inputTypes().and(Fact.all(assumed()));
    }

    /** Present if the node tests what an operation needs. A run that has it goes on at {@code yes}. */
    public Optional<Obligation> testedAt(int node) {
        return Optional.ofNullable(graph.tested().get(node));
    }

    /** The node that follows a test of what an operation needs, and any further such tests. */
    public int operationAfter(int test) {
        int next = test;
        while (testedAt(next).isPresent()
                || node(next) instanceof Node.Assign waived && waived.values().isEmpty()) {
            next = node(next).successors().get(0);
        }
        return next;
    }

    /** The nodes that some path leads to from this one, without going on from those that {@code stop} it. */
    public BitSet reachedFrom(int from, IntPredicate stop) {
        BitSet reached = new BitSet();
        Deque<Integer> waiting = new ArrayDeque<>(List.of(from));
        while (!waiting.isEmpty()) {
            int next = waiting.pop();
            if (!reached.get(next) && !stop.test(next)) {
                waiting.addAll(node(next).successors());
            }
            reached.set(next);
        }
        return reached;
    }

    /** Whether an iteration of some loop begins at the node, just after its guard. */
    public boolean beginsIteration(int node) {
        return blocks().iterations.get(node);
    }

    /** Whether a run that was in the loop of this head has left it when it comes to the node. */
    public boolean isPast(int node, Location head) {
        // The graph was built backwards.
        return node < nodeOf(head);
    }

    /** The nodes from a branching one up to where all runs that neither fault nor are blocked meet again, and that place. */
    public record Region(Set<Integer> nodes, int join) {}

    public Region regionOf(int branching) {
        Set<Integer> passed = new HashSet<>();
        NavigableSet<Integer> frontier = new TreeSet<>(List.of(branching));
        do {
            int earliest = frontier.pollLast();
            passed.add(earliest);
            for (int next : node(earliest).successors()) {
                boolean dead = node(next) instanceof Node.Failure
                        || node(next) instanceof Node.Stop stop && stop.ending() != Node.Ending.EXIT;
                if (!passed.contains(next)) {
                    (dead ? passed : frontier).add(next);
                }
            }
        } while (frontier.size() > 1);
        // An endless loop has no exit.
        return new Region(passed, frontier.isEmpty() ? branching : frontier.first());
    }

    public Node node(int number) {
        return graph.nodes().get(number);
    }

    public List<Node> nodes() {
        return Collections.unmodifiableList(graph.nodes());
    }

    public int nodeOf(Location point) {
        return nodeOfCut.get(point.id());
    }

    /** The node just before the head, which a run passes only as it enters that loop. */
    public int entranceOf(Location head) {
        return blocks().entrances.get(head);
    }

    /** In the order of the text, from the start. */
    public List<Location> cuts() {
        return Collections.unmodifiableList(cuts);
    }

    public Location start() {
        return cuts.get(0);
    }

    /** One for each of the program's loops, in the same order. */
    public List<Location> heads() {
        return cuts.stream().filter(cut -> cut.kind() == Location.Kind.HEAD).toList();
    }

    /** That of the loop, or of the same loop as an analysis has changed it. */
    public Location headOf(Statement.While loop) {
        return headsByLoop.get(loop.identity());
    }

    public List<Obligation> obligations() {
        return Collections.unmodifiableList(graph.obligations());
    }

    /** The variables, inputs and entry symbols that may still be read. */
    public BitSet live(Location point) {
        BitSet symbols = live.needed(nodeOf(point));
        symbols.stream()
                .filter(symbol -> names.kind(symbol) == SymbolTable.Kind.TEMPORARY)
                .boxed()
                .toList()
                .forEach(symbols::clear);
        return symbols;
    }

    /** Whether its value before the node may still be read. */
    public boolean isLive(int node, int symbol) {
        return live.needs(node, symbol);
    }

    /** Whether the symbol always holds a whole number, given that the obligations of the trusted types are met. */
    public synchronized boolean isWhole(int symbol) {
        if (whole == null) {
            whole = new Wholeness(graph.nodes(), names, types, this::isTrusted).whole();
        }
        return whole.get(symbol);
    }

    /** Whether the variable counts as whole only because its type says so. */
    public boolean restsOnType(int variable) {
        return isTrusted(variable) && isWhole(variable) && !isWholeByForm(variable);
    }

    /** Whether the symbol is whole whatever becomes of the checks of types. */
    public synchronized boolean isWholeByForm(int symbol) {
        if (inferred == null) {
            inferred = new Wholeness(graph.nodes(), names, types, variable -> false).whole();
        }
        return inferred.get(symbol);
    }

    private boolean isTrusted(int variable) {
        return names.kind(variable) == SymbolTable.Kind.VARIABLE
                && types.isCheckedWhole(variable)
                && !basis.doubted().contains(names.name(variable));
    }

    /** Whether another loop than those around the point assigns the variable, and nothing reads what it leaves. No result may speak of such a value, since the counter of a {@code for} ends one step past the one that the user would see. */
    public boolean isLeftOver(int variable, Location point) {
        return !live.needs(nodeOf(point), variable)
                && assigners.getOrDefault(variable, List.of()).stream().anyMatch(loop -> !loop.holds(point));
    }
}
