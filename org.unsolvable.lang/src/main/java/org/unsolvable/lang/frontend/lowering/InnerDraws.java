package org.unsolvable.lang.frontend.lowering;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unsolvable.lang.program.Condition;
import org.unsolvable.lang.program.DistributionName;
import org.unsolvable.lang.program.Expression;
import org.unsolvable.lang.program.ExpressionsRead;
import org.unsolvable.lang.program.Helpers;
import org.unsolvable.lang.program.Precondition;
import org.unsolvable.lang.program.Relation;
import org.unsolvable.lang.program.Span;
import org.unsolvable.lang.program.StandardFunction;
import org.unsolvable.lang.program.Statement;
import org.unsolvable.lang.program.Value;

/** Gives each draw within an expression a {@linkplain Helpers helper}, which is drawn anew just before each evaluation. */
final class InnerDraws implements Statement.Visitor<List<Statement>> {
    private final Predicate<String> isVariable;
    private final Map<String, Value.Draw> draws = new HashMap<>();
    /** The names that the program reads, but for those that only one inner draw and its copies read. */
    private final Set<String> visible = new HashSet<>();

    /** The latest helper for each text. */
    private final Map<String, String> latest = new HashMap<>();
    /** Those of the loops around the statement, the innermost first. */
    private final Deque<Condition> guards = new ArrayDeque<>();

    InnerDraws(Predicate<String> isVariable) {
        this.isVariable = isVariable;
    }

    /** What stands for the draw in its expression. */
    Expression.Name add(Value.Draw draw, String text) {
        String name = latest.merge(text, text, (earlier, same) -> Helpers.name(earlier, draws::containsKey));
        draws.put(name, draw);
        return new Expression.Name(name, draw.span());
    }

    /**
     * The factors of a product, with sqrt(v)*Normal(0, 1) as Normal(0, v). The two have the same distribution and fault in
     * the same runs, and the moments of the second are polynomials in v.
     */
    List<Expression> absorbingRoots(List<Expression> factors) {
        Optional<Expression.Name> noise = factors.stream()
                .flatMap(factor -> factor instanceof Expression.Name name && isCentredNormal(name)
                        ? Stream.of(name)
                        : Stream.empty())
                .findFirst();
        Optional<Expression> root = factors.stream()
                .filter(factor ->
                        factor instanceof Expression.Application call && call.function() == StandardFunction.SQRT)
                .findFirst();
        if (noise.isEmpty() || root.isEmpty()) {
            return factors;
        }
        Value.Draw draw = draws.get(noise.get().name());
        Expression radicand = root.get().operands().get(0);
        Expression variance =
                new Expression.Product(List.of(radicand, draw.arguments().get(1)), radicand.span());
        draws.put(
                noise.get().name(),
                new Value.Draw(draw.distribution(), List.of(draw.arguments().get(0), variance), draw.span()));
        return factors.stream().filter(factor -> factor != root.get()).toList();
    }

    private boolean isCentredNormal(Expression.Name helper) {
        Value.Draw draw = draws.get(helper.name());
        return draw != null
                && draw.distribution() == DistributionName.NORMAL
                && draw.arguments().get(0) instanceof Expression.Literal mean
                && mean.value().signum() == 0
                && draw.arguments().get(1) instanceof Expression.Literal variance
                && variance.value().signum() > 0;
    }

    /** The statements, with the assignments of the helpers that they read. */
    List<Statement> assigned(List<Statement> statements) {
        if (draws.isEmpty()) {
            return statements;
        }
        Stream.concat(
                        Statement.all(statements).flatMap(this::tested),
                        Statement.values(statements).flatMap(value -> value.expressions().stream()))
                .flatMap(InnerDraws::names)
                .forEach(visible::add);
        Set<String> seen = new HashSet<>();
        latest.values().stream()
                .flatMap(helper -> draws.get(helper).arguments().stream()
                        .flatMap(InnerDraws::names)
                        .distinct())
                .filter(name -> !seen.add(name))
                .forEach(visible::add);
        return block(statements);
    }

    /** A claim on means may name the parameters of the draws before it, since it is about their results. */
    private Stream<Expression> tested(Statement statement) {
        if (statement instanceof Statement.Branch branch) {
            return branch.condition().expressions();
        } else if (statement instanceof Statement.While loop) {
            return loop.guard().expressions();
        } else if (statement instanceof Statement.Assume assume && assume.isObserved()) {
            return assume.condition().expressions();
        }
        return statement instanceof Statement.Assert assertion
                        && (!assertion.claim().hasExpectation()
                                || draws.values().stream()
                                        .anyMatch(draw -> draw.span().offset()
                                                > assertion.claim().span().offset()))
                ? assertion.claim().condition().expressions()
                : Stream.empty();
    }

    private static Stream<String> names(Expression expression) {
        return expression
                .parts()
                .flatMap(part -> part instanceof Expression.Name name ? Stream.of(name.name()) : Stream.empty());
    }

    /** Whether anybody could tell that a draw which reads these was made where no run needs it, as it may then fault. */
    private boolean isTelling(Stream<Expression> read) {
        return read.flatMap(InnerDraws::names).anyMatch(name -> isVariable.test(name) || visible.contains(name));
    }

    private List<Statement> block(List<Statement> statements) {
        List<Statement> all = new ArrayList<>();
        for (Statement statement : statements) {
            all.addAll(statement.accept(this));
        }
        return List.copyOf(all);
    }

    @Override
    public List<Statement> assignment(Statement.Assignment assignment) {
        for (int i = 0; i < assignment.values().size(); i++) {
            if (assignment.values().get(i) instanceof Value.Choice choice && mayFault(choice)) {
                return block(optionFirst(assignment, i, choice));
            }
        }
        return followed(
                before(assignment.values().stream().flatMap(value -> value.expressions().stream())), assignment);
    }

    private boolean mayFault(Value.Choice choice) {
        List<Statement> drawing = before(choice.options().stream());
        return isTelling(Statement.values(drawing).flatMap(InnerDraws::risky));
    }

    /** The parts of a draw on which it depends whether a run faults. */
    private static Stream<Expression> risky(Value draw) {
        Stream<Expression> divisors = draw.expressions().stream()
                .flatMap(Expression::parts)
                .filter(part -> part instanceof Expression.Reciprocal
                        || part instanceof Expression.WholeDivision
                        || part instanceof Expression.Application call
                                && call.function().need().isPresent()
                        || part instanceof Expression.Power power && !(power.exponent() instanceof Expression.Literal));
        List<Precondition> tested = draw instanceof Value.Choice choice
                ? Precondition.of(choice)
                : draw instanceof Value.Draw named ? Precondition.of(named) : List.of();
        return Stream.concat(tested.stream().flatMap(one -> one.test().expressions()), divisors);
    }

    /** Chance picks the number of an option first, so that only the draws of that option are made. */
    private List<Statement> optionFirst(Statement.Assignment assignment, int index, Value.Choice choice) {
        Span span = choice.span();
        Expression.Name picked = new Expression.Name(
                Helpers.name("option(" + assignment.targets().get(index).name() + ")", visible::contains), span);
        visible.add(picked.name());
        List<Expression> numbers = IntStream.range(0, choice.options().size())
                .<Expression>mapToObj(i -> new Expression.Literal(BigDecimal.valueOf(i), span))
                .toList();
        List<Statement> rest = List.of();
        for (int i = numbers.size() - 1; i >= 0; i--) {
            List<Value> values = new ArrayList<>(assignment.values());
            values.set(index, new Value.Plain(choice.options().get(i)));
            List<Statement> own =
                    List.of(new Statement.Assignment(assignment.targets(), List.copyOf(values), assignment.span()));
            rest = rest.isEmpty()
                    ? own
                    : List.of(new Statement.Branch(Condition.Comparison.of(picked, Relation.EQUAL, i), own, rest));
        }
        Value pick = new Value.Choice(numbers, choice.probabilities(), span);
        return followed(List.of(new Statement.Assignment(List.of(picked), List.of(pick), span)), rest.get(0));
    }

    @Override
    public List<Statement> branch(Statement.Branch branch) {
        return followed(
                before(branch.condition()),
                new Statement.Branch(branch.condition(), block(branch.then()), block(branch.otherwise())));
    }

    @Override
    public List<Statement> loop(Statement.While loop) {
        guards.push(loop.guard());
        List<Statement> body = new ArrayList<>(block(loop.body()));
        body.addAll(before(guards.pop()));
        return followed(
                before(loop.guard()),
                new Statement.While(loop.head(), loop.extent(), loop.guard(), loop.claims(), List.copyOf(body)));
    }

    @Override
    public List<Statement> jump(Statement.Jump jump) {
        return followed(jump.kind() == Statement.Jump.Kind.CONTINUE ? before(guards.element()) : List.of(), jump);
    }

    @Override
    public List<Statement> assume(Statement.Assume assume) {
        return assume.isObserved() ? followed(before(assume.condition()), assume) : List.of(assume);
    }

    @Override
    public List<Statement> assertion(Statement.Assert assertion) {
        return List.of(assertion);
    }

    private static List<Statement> followed(List<Statement> first, Statement last) {
        return Stream.concat(first.stream(), Stream.of(last)).toList();
    }

    private List<Statement> before(Stream<Expression> expressions) {
        List<Statement> assignments = new ArrayList<>();
        expressions.flatMap(Expression::parts).forEach(part -> {
            if (part instanceof Expression.Name name && draws.containsKey(name.name())) {
                Value.Draw draw = draws.get(name.name());
                assignments.addAll(assignment(new Statement.Assignment(List.of(name), List.of(draw), draw.span())));
            }
        });
        return assignments;
    }

    /** No run reads a helper that was not drawn. Left without a value, it would still count as an input of the program. */
    private static List<Statement> cleared(List<Statement> drawing) {
        return Statement.targets(drawing)
                .<Statement>map(helper -> new Statement.Assignment(
                        List.of(helper),
                        List.of(new Value.Plain(new Expression.Literal(BigDecimal.ZERO, helper.span()))),
                        helper.span()))
                .toList();
    }

    private List<Statement> before(Condition condition) {
        if (condition instanceof Condition.And all) {
            return inTurn(all.operands(), operand -> operand);
        } else if (condition instanceof Condition.Or any) {
            return inTurn(any.operands(), operand -> new Condition.Not(operand, operand.span()));
        }
        return condition instanceof Condition.Not not ? before(not.operand()) : before(condition.expressions());
    }

    /** In k > 0 && Bernoulli(1/k) == 1, the draw is made only if it is reached.  */
    private List<Statement> inTurn(List<Condition> operands, UnaryOperator<Condition> goesOn) {
        List<Statement> all = new ArrayList<>();
        List<Condition> passed = new ArrayList<>();
        for (Condition operand : operands) {
            List<Statement> own = before(operand);
            if (isTelling(ExpressionsRead.by(own)) && !passed.isEmpty()) {
                all.add(new Statement.Branch(
                        passed.size() == 1
                                ? passed.get(0)
                                : new Condition.And(
                                        List.copyOf(passed), passed.get(0).span()),
                        own,
                        cleared(own)));
            } else {
                all.addAll(own);
            }
            if (operand.atoms().noneMatch(Condition.Free.class::isInstance)) {
                passed.add(goesOn.apply(operand));
            }
        }
        return all;
    }
}
