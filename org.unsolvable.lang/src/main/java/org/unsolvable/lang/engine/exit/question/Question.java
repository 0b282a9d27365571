package org.unsolvable.lang.engine.exit.question;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unsolvable.lang.ir.ControlFlowGraph;
import org.unsolvable.lang.ir.Definition;
import org.unsolvable.lang.ir.Location;
import org.unsolvable.lang.ir.Node;
import org.unsolvable.lang.ir.Obligation;
import org.unsolvable.lang.ir.Slice;
import org.unsolvable.lang.ir.symbols.SymbolTable;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.math.logic.Fact;
import org.unsolvable.lang.math.logic.Polynomials;
import org.unsolvable.lang.program.Expression;
import org.unsolvable.lang.program.ExpressionsRead;
import org.unsolvable.lang.program.Statement;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.semantics.Path;

/**
 * A program cut down to what some observations at its end depend on, with a variable for each of them. A run that an
 * {@code observe} rejects ends there, with 0 in every output. So it adds nothing to a mean, and nothing to the {@link #weight}.
 */
public final class Question {
    private final QuestionScope scope;
    private final ControlFlowGraph flow;
    private final List<Integer> outputs;
    private final int counter;
    private final boolean probabilistic;
    private final boolean throughout;
    private final boolean weighted;

    private Question(
            QuestionScope scope, List<Statement> statements, List<Statement> asked, boolean throughout, Budget budget) {
        this.scope = scope;
        this.throughout = throughout;
        weighted = !Statement.observations(statements).isEmpty();
        List<Statement> observations = weighted ? Probes.withWeight(asked) : asked;
        SymbolTable names = symbols().names();
        int first = names.size();
        counter = names.addVariable(Probes.COUNT.name());
        outputs = IntStream.range(0, observations.size())
                .mapToObj(i -> names.addVariable(Probes.output(i).name()))
                .toList();
        List<Statement> all = Stream.concat(
                        Probes.marked(statements, throughout ? observations : List.of()).stream(),
                        observations.stream())
                .toList();
        ControlFlowGraph whole =
                scope.flow().variant(all, names, obligation -> isSettled(obligation, observations), budget);
        flow = whole.sliced(QuestionSlice.of(whole, scope, outputs, throughout, budget), budget);
        IntStream.range(first, names.size()).filter(whole::isWhole).forEach(names::markWhole);
        probabilistic = flow.nodes().stream().anyMatch(Node::isRandom);
    }

    private Question(Question other, ControlFlowGraph flow) {
        this.flow = flow;
        scope = other.scope;
        outputs = other.outputs;
        counter = other.counter;
        probabilistic = other.probabilistic;
        throughout = other.throughout;
        weighted = other.weighted;
    }

    /** {@code observations} are made by {@link Probes}, with their numbers in order. */
    public static Question atEnd(
            QuestionScope scope, List<Statement> statements, List<Statement> observations, Budget budget) {
        return new Question(scope, statements, observations, false, budget);
    }

    /** No loop is left out, and the observations are also made before each iteration. */
    public static Question throughout(
            QuestionScope scope, List<Statement> statements, List<Statement> observations, Budget budget) {
        return new Question(scope, statements, observations, true, budget);
    }

    /** The same at the end, with each loop that only counts replaced by its effect. Empty if there is none. */
    public Optional<Question> withoutCountedLoops(Budget budget) {
        return Optional.of(CountedLoops.of(this, budget))
                .filter(replaced -> !replaced.isEmpty())
                .map(replaced -> new Question(this, flow.with(replaced, budget)))
                .map(changed -> new Question(this, changed.flow.sliced(changed.relevant(budget), budget)));
    }

    /** A divisor keeps its test even if it is proved, as a formula may divide by it for inputs whose runs never do. */
    private boolean isSettled(Obligation obligation, List<Statement> observations) {
        Expression operand = obligation.operation().orElseThrow().operand();
        return (obligation.kind() == Obligation.Kind.DRAW || obligation.kind() == Obligation.Kind.OPERAND)
                && !scope.mayFail(obligation)
                && ExpressionsRead.by(observations).flatMap(Expression::parts).noneMatch(part -> part == operand);
    }

    /** Whether a run on this path faults in a statement of the program. An observation without a value is no fault. */
    public boolean faults(Path path) {
        return path.failure().filter(scope::mayFail).isPresent();
    }

    /** 1 at the end of a run that was not rejected. Empty where none can be. */
    public Optional<Polynomial<Scalar>> weight() {
        return weighted ? Optional.of(Polynomial.variable(outputs.get(outputs.size() - 1))) : Optional.empty();
    }

    /** What the path does to the chosen variables. */
    public Effect effect(Path path, IntPredicate chosen) {
        Map<Integer, Polynomial<Scalar>> updates = new HashMap<>();
        if (path.isRejected()) {
            outputs.forEach(output -> updates.put(output, Polynomial.zero()));
        } else {
            path.updates().forEach((symbol, value) -> {
                if (chosen.test(symbol)) {
                    updates.put(symbol, symbols().lift(value));
                }
            });
        }
        return Effect.of(path, updates, symbols());
    }

    /** Whether a run that is at the head may still be rejected. */
    public boolean mayRejectAfter(Location head) {
        return flow.reachedFrom(flow.nodeOf(head), node -> false).stream()
                .anyMatch(node -> flow.node(node).rejects());
    }

    public QuestionScope scope() {
        return scope;
    }

    public ControlFlowGraph flow() {
        return flow;
    }

    public QuestionSymbols symbols() {
        return scope.symbols();
    }

    /** The variable of {@link Probes#COUNT}. */
    public int counter() {
        return counter;
    }

    /** The variable of each observation. */
    public List<Integer> outputs() {
        return outputs;
    }

    public boolean probabilistic() {
        return probabilistic;
    }

    /** Whether each draw has finitely many values, and no value is free. */
    public boolean isFinitelyBranching() {
        return flow.nodes().stream()
                .noneMatch(node -> node instanceof Node.Define define
                        && (define.definition() instanceof Definition.Arbitrary
                                || define.definition() instanceof Definition.Draw draw
                                        && !draw.distribution().isFinite()));
    }

    /** Whether an iteration of some loop begins at the node. */
    public boolean beginsIteration(int node) {
        return QuestionSlice.isMark(flow, node);
    }

    /** Whether each of its loops is known to end with probability 1. */
    public boolean ends() {
        return flow.heads().stream().allMatch(head -> scope.ends(statement(head)));
    }

    /** What is proved to hold at a loop's head. The slice does not follow a variable that is dead there, so that becomes a mere symbol. */
    public List<Fact> factsAt(Location head) {
        List<Fact> facts = invariantsAt(head);
        Map<Integer, Polynomial<Rational>> forgotten = new HashMap<>();
        Fact.all(facts).variables().stream()
                .filter(symbol -> symbols().isVariable(symbol) && !flow.isLive(flow.nodeOf(head), symbol))
                .forEach(symbol -> forgotten.put(
                        symbol, Polynomials.variable(symbols().fresh(symbols().isWhole(symbol)))));
        return facts.stream()
                .map(fact -> fact.substitute(forgotten, Budget.unlimited()))
                .toList();
    }

    /** The same with the names of all variables, dead or not. */
    public List<Fact> invariantsAt(Location head) {
        return scope.store().invariants(scope.flow().headOf(statement(head)));
    }

    /** Which loop of the program it is, counted from 0. */
    public int numberOf(Location head) {
        return scope.flow().heads().indexOf(scope.flow().headOf(statement(head)));
    }

    private static Statement.While statement(Location head) {
        return head.loop().orElseThrow().statement();
    }

    /** What tests and probabilities rest on, and the operands of all that is no polynomial. */
    public Slice steering(Budget budget) {
        return Slice.of(flow.nodes(), new Slice.Criterion() {}, budget);
    }

    /** The same, and what the outputs rest on where they are observed. */
    public Slice relevant(Budget budget) {
        return Slice.of(
                flow.nodes(),
                new Slice.Criterion() {
                    @Override
                    public Stream<Integer> observed(int number, Node node) {
                        return node instanceof Node.Stop stop && stop.ending() == Node.Ending.EXIT
                                        || throughout && beginsIteration(number)
                                ? outputs.stream()
                                : Stream.empty();
                    }
                },
                budget);
    }

    /** What holds of the inputs. */
    public InputHypotheses hypotheses() {
        return scope.hypotheses();
    }
}
