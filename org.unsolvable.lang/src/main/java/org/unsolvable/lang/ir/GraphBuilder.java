package org.unsolvable.lang.ir;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.unsolvable.lang.ir.symbols.SymbolTable;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.logic.Fact;
import org.unsolvable.lang.program.Claim;
import org.unsolvable.lang.program.Condition;
import org.unsolvable.lang.program.Expression;
import org.unsolvable.lang.program.Need;
import org.unsolvable.lang.program.Program;
import org.unsolvable.lang.program.Span;
import org.unsolvable.lang.program.Statement;
import org.unsolvable.lang.program.budget.Budget;

/** Builds the graph of a program backwards: each statement is given the node that follows it, and gives its own first. */
final class GraphBuilder {
    private final Program program;
    private final SymbolTable names;
    private final NodeList graph = new NodeList();
    private final DeclaredTypes types;
    private final Budget budget;
    private final boolean probabilistic;
    private final Set<Statement> joins;
    private final Map<Statement.While.Identity, Loop> loops = new HashMap<>();

    private final BlockStructure blocks = graph.blocks();
    private final Set<Loop> built = new HashSet<>();
    private int cuts = 1;

    /** How many statements so far lead back to the head of the innermost loop. */
    private int continues;

    private int region;

    /** The surroundings of a statement. {@code exit} and {@code head} are where its jumps lead. */
    private record Context(ExpressionTranslation.Place place, int exit, int head, boolean topLevel) {
        Context after(Optional<Loop> entered) {
            return new Context(
                    new ExpressionTranslation.Place(place.loop(), entered, Optional.empty()), exit, head, topLevel);
        }

        Context nested() {
            return new Context(place, exit, head, false);
        }
    }

    GraphBuilder(Program program, SymbolTable names, DeclaredTypes types, Budget budget) {
        this.program = program;
        this.names = names;

        this.types = types;
        this.budget = budget;
        probabilistic = program.probabilistic();
        joins = Joins.of(program.statements());
    }

    /** Without the tests of the obligations that are {@code met}. */
    NodeList build(Predicate<Obligation> met) {
        int exit = graph.stop(Node.Ending.EXIT, Span.START);
        graph.setFirst(
                block(program.statements(), exit, new Context(ExpressionTranslation.Place.TOP, exit, exit, true)));
        blocks.setEntries(graph);
        graph.waive(met);
        return graph;
    }

    private Loop loopOf(Statement.While statement, Context context) {
        return loops.computeIfAbsent(
                statement.identity(), key -> new Loop(statement, context.place().loop(), names));
    }

    private int block(List<Statement> statements, int next, Context context) {
        List<Context> contexts = new ArrayList<>();
        Context now = context;
        for (Statement statement : statements) {
            contexts.add(now);
            if (statement instanceof Statement.While loop
                    && context.place().loop().isEmpty()) {
                now = now.after(Optional.of(loopOf(loop, context)));
            }
        }
        int first = next;
        for (int i = statements.size() - 1; i >= 0; i--) {
            budget.check();
            region = context.topLevel() ? i : region;
            Statement statement = statements.get(i);
            int after = first;
            first = statement.accept(new Statements(after, contexts.get(i)));
            blocks.extents.put(statement, new BlockStructure.Extent(first, after));
            if (joins.contains(statement)) {
                first = graph.add(new Node.Cut(
                        cutPoint(
                                Location.Kind.JOIN,
                                statement.place(),
                                context.place().loop(),
                                context),
                        first));
            }
        }
        return first;
    }

    private Location cutPoint(Location.Kind kind, Span span, Optional<Loop> loop, Context context) {
        return new Location(cuts++, kind, span, loop, region, context.topLevel());
    }

    /** One whose outcome is known gets a first node of its own too, so that both sides can be found from there. */
    private int conditional(Condition condition, int yes, int no, int join, ExpressionTranslation.Place place) {
        int decided = condition(condition, yes, no, place);
        int first = decided == yes || decided == no ? graph.add(new Node.Assign(new TreeMap<>(), decided)) : decided;
        blocks.conditionals.put(first, new Conditional(first, yes, no, join, condition.span()));
        return first;
    }

    /** Conditions are evaluated from left to right, and no further than is needed. */
    private int condition(Condition condition, int yes, int no, ExpressionTranslation.Place place) {
        return condition.accept(new Condition.Visitor<Integer>() {
            @Override
            public Integer truth(Condition.Truth truth) {
                return truth.value() ? yes : no;
            }

            @Override
            public Integer free(Condition.Free free) {
                return graph.add(new Node.Fork(yes, no, free.span()));
            }

            @Override
            public Integer comparison(Condition.Comparison comparison) {
                ExpressionTranslation evaluation = new ExpressionTranslation(graph, names, place, budget);
                Polynomial<Rational> difference =
                        evaluation.of(comparison.left()).minus(evaluation.of(comparison.right()));
                return evaluation.before(
                        graph.test(Fact.compare(difference, comparison.relation()), yes, no, comparison.span()));
            }

            @Override
            public Integer not(Condition.Not not) {
                return condition(not.operand(), no, yes, place);
            }

            @Override
            public Integer and(Condition.And conjunction) {
                int first = yes;
                for (int i = conjunction.operands().size() - 1; i >= 0; i--) {
                    first = condition(conjunction.operands().get(i), first, no, place);
                }
                return first;
            }

            @Override
            public Integer or(Condition.Or disjunction) {
                int first = no;
                for (int i = disjunction.operands().size() - 1; i >= 0; i--) {
                    first = condition(disjunction.operands().get(i), yes, first, place);
                }
                return first;
            }
        });
    }

    private int claim(Claim claim, int next, ExpressionTranslation.Place around) {
        ExpressionTranslation.Place place = around.within(claim);
        if (probabilistic && claim.hasExpectation()) {
            // No single run can break it, but its names are checked.
            NodeList aside = new NodeList();
            claim.condition().expressions().forEach(new ExpressionTranslation(aside, names, place, budget)::of);
            graph.mistakes().addAll(aside.mistakes());
            return claim.kind() == Claim.Kind.INVARIANT
                    ? next
                    : graph.add(new Node.Probe(graph.failure(Obligation.Kind.UNREACHED, claim.span(), place), next));
        }
        int failure = graph.failure(Obligation.Kind.CLAIM, claim.span(), place);
        return graph.add(new Node.Probe(
                condition(claim.condition(), graph.stop(Node.Ending.PASSED, claim.span()), failure, place), next));
    }

    private final class Statements implements Statement.Visitor<Integer> {
        private final int next;
        private final Context context;

        Statements(int next, Context context) {
            this.next = next;
            this.context = context;
        }

        @Override
        public Integer assignment(Statement.Assignment assignment) {
            ExpressionTranslation evaluation = new ExpressionTranslation(graph, names, context.place(), budget);
            SortedMap<Integer, Polynomial<Rational>> values = new TreeMap<>();
            int after = next;
            for (int i = 0; i < assignment.targets().size(); i++) {
                Expression.Name target = assignment.targets().get(i);
                int variable = names.find(target.name()).orElseThrow();
                values.put(variable, evaluation.of(assignment.values().get(i)));
                Fact typed = types.checked(variable);
                if (!typed.equals(Fact.TRUE)) {
                    after = graph.add(new Node.Probe(
                            graph.test(
                                    typed,
                                    graph.stop(Node.Ending.PASSED, target.span()),
                                    failure(Obligation.Kind.TYPE, target.span()),
                                    target.span()),
                            after));
                }
            }
            int node = graph.add(new Node.Assign(values, after));
            blocks.assignments.put(node, assignment);
            int first = evaluation.before(node);
            blocks.begun.put(first, assignment);
            return first;
        }

        private int failure(Obligation.Kind kind, Span span) {
            return graph.failure(kind, span, context.place());
        }

        @Override
        public Integer branch(Statement.Branch branch) {
            int before = continues;
            int otherwise = block(branch.otherwise(), next, context.nested());
            int then = block(branch.then(), next, context.nested());
            return conditional(
                    branch.condition(), then, otherwise, continues > before ? context.head() : next, context.place());
        }

        @Override
        public Integer loop(Statement.While statement) {
            Optional<Loop> loop = Optional.of(loopOf(statement, context));
            ExpressionTranslation.Place place = new ExpressionTranslation.Place(loop, loop, Optional.empty());
            int head = graph.reserve();
            int outer = continues;
            int body = graph.add(new Node.Assign(
                    new TreeMap<>(), block(statement.body(), head, new Context(place, next, head, false))));
            continues = outer;
            blocks.iterations.set(body);
            int first = condition(statement.guard(), body, next, place);
            Location point = cutPoint(Location.Kind.HEAD, statement.head(), loop, context);
            blocks.guards.put(
                    point,
                    new Conditional(first, body, next, next, statement.guard().span()));
            for (int i = statement.claims().size() - 1; i >= 0; i--) {
                first = claim(statement.claims().get(i), first, place);
            }
            graph.set(head, new Node.Cut(point, first));
            if (!built.add(loop.get())) {
                throw new IllegalArgumentException(
                        "the loop in line " + statement.head().line() + " stands twice");
            }
            int entrance = graph.add(new Node.Assign(new TreeMap<>(), head));
            blocks.entered.put(entrance, point);
            blocks.entrances.put(point, entrance);
            return entrance;
        }

        @Override
        public Integer jump(Statement.Jump jump) {
            return switch (jump.kind()) {
                case BREAK -> context.exit();
                case CONTINUE -> {
                    continues++;
                    yield context.head();
                }
            };
        }

        @Override
        public Integer assume(Statement.Assume assume) {
            return switch (assume.origin()) {
                case WRITTEN -> filter(assume, Node.Ending.BLOCKED);
                case OBSERVED -> filter(assume, Node.Ending.REJECTED);
                case RANGE -> range((Condition.Comparison) assume.condition());
            };
        }

        private int filter(Statement.Assume assume, Node.Ending otherwise) {
            return conditional(
                    assume.condition(),
                    graph.add(new Node.Probe(failure(Obligation.Kind.UNMET, assume.span()), next)),
                    graph.stop(otherwise, assume.span()),
                    next,
                    context.place());
        }

        private int range(Condition.Comparison needs) {
            ExpressionTranslation evaluation = new ExpressionTranslation(graph, names, context.place(), budget);
            evaluation.require(
                    evaluation.needed(needs),
                    Obligation.Kind.OPERAND,
                    needs.saidToBeWhole().orElse(needs.left()),
                    needs.saidToBeWhole().isPresent()
                            ? Need.of(Need.Kind.WHOLE_RANGE_ARGUMENT)
                            : Need.of(Need.Kind.NONZERO_RANGE_STEP));
            return evaluation.before(next);
        }

        @Override
        public Integer assertion(Statement.Assert assertion) {
            return claim(assertion.claim(), next, context.place());
        }
    }
}
