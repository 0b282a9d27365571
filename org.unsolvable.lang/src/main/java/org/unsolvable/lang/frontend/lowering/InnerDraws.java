package org.unsolvable.lang.frontend.lowering;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.unsolvable.lang.program.Condition;
import org.unsolvable.lang.program.Expression;
import org.unsolvable.lang.program.ExpressionsRead;
import org.unsolvable.lang.program.Helpers;
import org.unsolvable.lang.program.Statement;
import org.unsolvable.lang.program.Value;

/** Gives each draw within an expression a {@linkplain Helpers helper}, which is drawn anew just before each evaluation. */
final class InnerDraws implements Statement.Visitor<List<Statement>> {
    private final Predicate<String> isVariable;
    private final Map<String, Value.Draw> draws = new HashMap<>();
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

    /** The statements, with the assignments of the helpers that they read. */
    List<Statement> assigned(List<Statement> statements) {
        if (draws.isEmpty()) {
            return statements;
        }
        List<Statement> all = new ArrayList<>();
        for (Statement statement : statements) {
            all.addAll(statement.accept(this));
        }
        return List.copyOf(all);
    }

    @Override
    public List<Statement> assignment(Statement.Assignment assignment) {
        return followed(
                before(assignment.values().stream().flatMap(value -> value.expressions().stream())), assignment);
    }

    @Override
    public List<Statement> branch(Statement.Branch branch) {
        return followed(
                before(branch.condition()),
                new Statement.Branch(branch.condition(), assigned(branch.then()), assigned(branch.otherwise())));
    }

    @Override
    public List<Statement> loop(Statement.While loop) {
        guards.push(loop.guard());
        List<Statement> body = new ArrayList<>(assigned(loop.body()));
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
        return List.of(assume);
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

    private List<Statement> before(Condition condition) {
        if (condition instanceof Condition.And all) {
            return inTurn(all.operands(), operand -> operand);
        } else if (condition instanceof Condition.Or any) {
            return inTurn(any.operands(), operand -> new Condition.Not(operand, operand.span()));
        }
        return condition instanceof Condition.Not not ? before(not.operand()) : before(condition.expressions());
    }

    /** In k > 0 && Bernoulli(1/k) == 1, the draw is made only if it is reached. Of a draw that reads no variable, nobody can tell. */
    private List<Statement> inTurn(List<Condition> operands, UnaryOperator<Condition> goesOn) {
        List<Statement> all = new ArrayList<>();
        List<Condition> passed = new ArrayList<>();
        for (Condition operand : operands) {
            List<Statement> own = before(operand);
            boolean readsState = ExpressionsRead.by(own)
                    .flatMap(Expression::parts)
                    .anyMatch(part -> part instanceof Expression.Name name && isVariable.test(name.name()));
            if (readsState && !passed.isEmpty()) {
                all.add(new Statement.Branch(
                        passed.size() == 1
                                ? passed.get(0)
                                : new Condition.And(
                                        List.copyOf(passed), passed.get(0).span()),
                        own,
                        List.of()));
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
