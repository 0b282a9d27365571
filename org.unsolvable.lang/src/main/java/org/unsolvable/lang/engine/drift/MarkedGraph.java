package org.unsolvable.lang.engine.drift;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unsolvable.lang.ir.ControlFlowGraph;
import org.unsolvable.lang.ir.Definition;
import org.unsolvable.lang.ir.Node;
import org.unsolvable.lang.ir.symbols.SymbolTable;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.math.logic.Polynomials;
import org.unsolvable.lang.program.Condition;
import org.unsolvable.lang.program.DistributionName;
import org.unsolvable.lang.program.Expression;
import org.unsolvable.lang.program.ExpressionsRead;
import org.unsolvable.lang.program.Measurand;
import org.unsolvable.lang.program.Span;
import org.unsolvable.lang.program.Statement;
import org.unsolvable.lang.program.Value;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.program.budget.DriftLimits;
import org.unsolvable.lang.program.budget.StopCause;
import org.unsolvable.lang.program.budget.Stopped;
import org.unsolvable.lang.program.budget.WitnessLimits;
import org.unsolvable.lang.semantics.Abstraction;
import org.unsolvable.lang.semantics.Path;
import org.unsolvable.lang.semantics.SymbolicExecution;
import org.unsolvable.lang.semantics.Transition;

/**
 * The graph of the statements that a goal depends on, with marks at which symbolic execution stops: before the program, before the
 * goal is measured, where an iteration begins, and after some assignments, which are marked by their numbers.
 */
final class MarkedGraph {
    static final int START = -3;
    static final int MEASURE = -2;
    static final int HEAD = -1;

    private static final Expression.Name MARK = new Expression.Name("#mark", Span.START);
    private static final Expression.Name GOAL = new Expression.Name("#goal", Span.START);

    private final EndlessLoop loop;
    private final SymbolTable names;
    private final ControlFlowGraph graph;
    private final List<Statement.Assignment> assignments;
    private final Set<String> relevant = new HashSet<>();
    private final Map<Integer, Integer> marks = new HashMap<>();
    private final int goal;
    private final Budget budget;

    /** The parameters that are one over a polynomial in the others. */
    private final Map<Polynomial<Rational>, Integer> inverses = new HashMap<>();

    private final Map<Integer, Scalar> constants = new HashMap<>();

    MarkedGraph(EndlessLoop loop, Measurand measured, Set<Integer> marked, Budget budget) {
        this.loop = loop;
        this.budget = budget;
        names = loop.flow().names().copy();
        int mark = names.addVariable(MARK.name());
        goal = names.addVariable(GOAL.name());
        assignments = Statement.all(loop.flow().program().statements(), Statement.Assignment.class)
                .toList();
        note(measured.expressions());
        for (int before = -1; before < relevant.size(); ) {
            before = relevant.size();
            note(ExpressionsRead.by(kept(loop.loop().body(), Set.of())));
            note(ExpressionsRead.by(kept(loop.start(), Set.of())));
        }
        Statement.While written = loop.loop();
        List<Statement> body = new ArrayList<>(List.of(
                mark(MEASURE),
                new Statement.Branch(
                        measured.event(), List.of(assign(GOAL, measured.value())), List.of(assign(GOAL, number(0)))),
                mark(HEAD)));
        body.addAll(kept(written.body(), marked));
        List<Statement> all = new ArrayList<>(List.of(mark(START)));
        all.addAll(kept(loop.start(), marked));
        all.add(new Statement.While(
                written.identity(),
                written.head(),
                written.extent(),
                new Condition.Truth(true, written.head()),
                List.of(),
                body));
        // The checker asks that no run faults.
        graph = loop.flow().variant(all, names, obligation -> true, budget);
        for (int node = 0; node < graph.nodes().size(); node++) {
            if (graph.node(node) instanceof Node.Assign assign
                    && assign.values().containsKey(mark)) {
                marks.put(
                        node,
                        Polynomials.constantTerm(assign.values().get(mark))
                                        .numerator()
                                        .intValueExact()
                                + START);
            }
        }
    }

    private void note(Stream<Expression> read) {
        read.flatMap(Expression::names).toList().forEach(name -> relevant.add(name.name()));
    }

    /** Of the assumptions, only those on the inputs matter, since no run may fail another. */
    private List<Statement> kept(List<Statement> statements, Set<Integer> marked) {
        List<Statement> kept = new ArrayList<>();
        for (Statement statement : statements) {
            if (statement instanceof Statement.Assignment assignment) {
                List<Integer> own = IntStream.range(0, assignment.targets().size())
                        .filter(i ->
                                relevant.contains(assignment.targets().get(i).name()))
                        .boxed()
                        .toList();
                if (!own.isEmpty()) {
                    kept.add(new Statement.Assignment(
                            own.stream().map(assignment.targets()::get).toList(),
                            own.stream().map(assignment.values()::get).toList(),
                            assignment.span()));
                    marked.stream()
                            .filter(number -> assignments.get(number) == assignment)
                            .forEach(number -> kept.add(mark(number)));
                }
            } else if (statement instanceof Statement.Branch branch) {
                Statement.Branch own = new Statement.Branch(
                        branch.condition(), kept(branch.then(), marked), kept(branch.otherwise(), marked));
                if (!own.then().isEmpty() || !own.otherwise().isEmpty()) {
                    kept.add(own);
                }
            } else if (statement instanceof Statement.Jump jump && jump.kind() == Statement.Jump.Kind.CONTINUE
                    || statement instanceof Statement.Assume && loop.start().contains(statement)) {
                kept.add(statement);
            }
        }
        return kept;
    }

    private static Statement mark(int number) {
        return assign(MARK, number(number - START));
    }

    private static Statement assign(Expression.Name target, Expression value) {
        return new Statement.Assignment(List.of(target), List.of(new Value.Plain(value)), Span.START);
    }

    private static Expression number(int value) {
        return new Expression.Literal(BigDecimal.valueOf(value), Span.START);
    }

    SymbolTable names() {
        return names;
    }

    /** The variable that holds the goal at the mark {@link #HEAD}. */
    int goal() {
        return goal;
    }

    private int node(int mark) {
        return marks.entrySet().stream()
                .filter(entry -> entry.getValue() == mark)
                .findFirst()
                .orElseThrow()
                .getKey();
    }

    /** The mark at which the path ends; empty if it is cut off. */
    Optional<Integer> end(Path path) {
        return Optional.ofNullable(marks.get(path.end()));
    }

    /** The variables of the program that may still be read there. */
    List<Integer> live(int mark) {
        int node = node(mark);
        return IntStream.range(0, names.variables())
                .filter(variable -> graph.isLive(node, variable))
                .boxed()
                .toList();
    }

    boolean isAssignedInLoop(int variable) {
        return graph.heads().get(0).loop().orElseThrow().assigned().contains(variable);
    }

    /** The number of the assignment that holds the draw. */
    int assignmentOf(Definition.Draw draw) {
        return IntStream.range(0, assignments.size())
                .filter(i -> assignments.get(i).values().stream()
                        .anyMatch(value ->
                                value instanceof Value.Draw && value.span().equals(draw.span())))
                .findFirst()
                .orElseThrow();
    }

    boolean isInStart(int mark) {
        return mark == START
                || mark >= 0
                        && mark
                                < Statement.all(loop.start(), Statement.Assignment.class)
                                        .count();
    }

    boolean isFixed(int symbol) {
        return names.isInput(symbol) || constants.containsKey(symbol);
    }

    boolean isDrawn(int symbol) {
        return names.kind(symbol) == SymbolTable.Kind.DRAWN;
    }

    boolean isWhole(int symbol) {
        return names.isMarkedWhole(symbol)
                || !names.name(symbol).isEmpty() && loop.whole().contains(names.name(names.variableOf(symbol)));
    }

    /** With the parameters in its coefficients. */
    Polynomial<Scalar> lift(Polynomial<Rational> polynomial) {
        return polynomial.lift(symbol -> !isFixed(symbol), this::scalar);
    }

    private Scalar scalar(Polynomial<Rational> fixed) {
        return fixed.holds(constants::containsKey)
                ? Scalar.of(fixed).substitute(symbol -> constants.getOrDefault(symbol, Scalar.symbol(symbol)), budget)
                : Scalar.of(fixed);
    }

    /** From one mark to the next. With {@code coins}, a test of a uniform draw becomes a choice. */
    Transition from(int mark, Map<Integer, Polynomial<Rational>> values, boolean coins) {
        return SymbolicExecution.of(graph, new BetweenMarks(coins), graph.start(), node(mark), values, budget);
    }

    /** Rounding waits until it is known which coordinates are whole. */
    private final class BetweenMarks implements Abstraction {
        private final boolean coins;

        BetweenMarks(boolean coins) {
            this.coins = coins;
        }

        @Override
        public boolean stopsAt(int node) {
            return marks.containsKey(node);
        }

        @Override
        public void limit(int paths) {
            if (paths > DriftLimits.PATHS) {
                throw new Stopped(StopCause.ITERATION_PATHS);
            }
        }

        @Override
        public int fresh(Role role, boolean whole) {
            return names.addUnnamed(role.kind(), whole);
        }

        @Override
        public boolean isWhole(int symbol) {
            return false;
        }

        @Override
        public Optional<Polynomial<Rational>> substitute(
                Polynomial<Rational> polynomial, Map<Integer, Polynomial<Rational>> values) {
            Polynomial<Rational> result = polynomial.substitute(values, budget);
            if (result.degree() > DriftLimits.DEGREES.get(0)) {
                throw new Stopped(StopCause.UPDATE_DEGREE);
            }
            return Optional.of(result);
        }

        @Override
        public int symbol(int temporary, Role role) {
            return fresh(role, graph.isWhole(temporary));
        }

        @Override
        public Optional<Map<Integer, Polynomial<Rational>>> values(
                Definition definition, List<Polynomial<Rational>> operands) {
            if (!(definition instanceof Definition.Inverse)
                    || operands.get(0).isConstant()
                    || operands.get(0).holds(symbol -> !isFixed(symbol))
                    || lift(operands.get(0)).isZero()) {
                return Optional.empty();
            }
            int inverse = inverses.computeIfAbsent(operands.get(0), divisor -> fresh(Role.FIXED, false));
            constants.put(inverse, Scalar.constantOf(lift(operands.get(0))).inverse());
            return Optional.of(Map.of(definition.symbol(), Polynomials.variable(inverse)));
        }

        /** Those that the checker lists too. */
        @Override
        public int mostListedValues(Definition.Draw draw, int next) {
            DistributionName name = draw.distribution().name();
            return name == DistributionName.BINOMIAL || name == DistributionName.DISCRETE_UNIFORM
                    ? WitnessLimits.LISTED_VALUES
                    : 0;
        }

        @Override
        public ThresholdMode thresholds() {
            return coins ? ThresholdMode.EXACT_COINS : ThresholdMode.TESTED;
        }
    }
}
