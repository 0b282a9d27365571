package org.unsolvable.lang.output.plot;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.unsolvable.lang.program.Condition;
import org.unsolvable.lang.program.EnteredLoop;
import org.unsolvable.lang.program.Expression;
import org.unsolvable.lang.program.PlainVisitor;
import org.unsolvable.lang.program.Statement;
import org.unsolvable.lang.program.Value;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.report.numeric.Undefined;

/** One run of a program, with its real conditions. Once the guard fails, the state stays as it is. */
final class SimulatedRun {
    private final EnteredLoop entered;
    private final BallArithmetic arithmetic;
    private final Draws draws;
    private final Budget budget;
    private final Map<String, Ball> state;
    private boolean ended;

    /** {@code start} has a value for every variable and every parameter. */
    SimulatedRun(EnteredLoop entered, Map<String, Ball> start, BallArithmetic arithmetic, Draws draws, Budget budget) {
        this.entered = entered;
        this.arithmetic = arithmetic;
        this.draws = draws;
        this.budget = budget;
        this.state = new HashMap<>(start);
        execute(entered.start());
    }

    void iterate() {
        if (!ended) {
            // `while *` may stop at any time; the run that goes on is the one that has something to show.
            Optional<Boolean> goes =
                    entered.guard() instanceof Condition.Free ? Optional.of(true) : test(entered.guard());
            ended = goes.equals(Optional.of(false));
            execute(taken(goes, entered.body(), List.of()));
        }
    }

    boolean ended() {
        return ended;
    }

    Ball value(String name) {
        if (!state.containsKey(name)) {
            throw new Undefined(name + " has no numeric value");
        }
        return state.get(name);
    }

    private void execute(List<Statement> statements) {
        for (Statement statement : statements) {
            budget.check();
            execute(statement.accept(new PlainVisitor<List<Statement>>() {
                @Override
                public List<Statement> assignment(Statement.Assignment assignment) {
                    Iterator<Ball> values = assignment.values().stream()
                            .map(SimulatedRun.this::value)
                            .toList()
                            .iterator();
                    assignment.targets().forEach(target -> state.put(target.name(), values.next()));
                    return List.of();
                }

                @Override
                public List<Statement> branch(Statement.Branch branch) {
                    return taken(test(branch.condition()), branch.then(), branch.otherwise());
                }
            }));
        }
    }

    /** The side to run. Where the condition can't be decided, nothing is known of what either side assigns. */
    private List<Statement> taken(Optional<Boolean> outcome, List<Statement> then, List<Statement> otherwise) {
        if (outcome.isPresent()) {
            return outcome.get() ? then : otherwise;
        }
        Stream.concat(Statement.targets(then), Statement.targets(otherwise))
                .forEach(target -> state.put(target.name(), Ball.LOST));
        return List.of();
    }

    private Optional<Boolean> test(Condition condition) {
        return condition.accept(new Condition.Visitor<Optional<Boolean>>() {
            @Override
            public Optional<Boolean> truth(Condition.Truth truth) {
                return Optional.of(truth.value());
            }

            @Override
            public Optional<Boolean> free(Condition.Free free) {
                return Optional.of(draws.coin());
            }

            @Override
            public Optional<Boolean> comparison(Condition.Comparison comparison) {
                OptionalInt sign = arithmetic
                        .subtract(value(comparison.left()), value(comparison.right()))
                        .sign();
                return sign.isPresent() ? Optional.of(comparison.relation().holds(sign.getAsInt())) : Optional.empty();
            }

            @Override
            public Optional<Boolean> not(Condition.Not not) {
                return test(not.operand()).map(holds -> !holds);
            }

            @Override
            public Optional<Boolean> and(Condition.And conjunction) {
                return junction(conjunction.operands(), false);
            }

            @Override
            public Optional<Boolean> or(Condition.Or disjunction) {
                return junction(disjunction.operands(), true);
            }
        });
    }

    private Optional<Boolean> junction(List<Condition> operands, boolean deciding) {
        List<Optional<Boolean>> outcomes = operands.stream().map(this::test).toList();
        if (outcomes.contains(Optional.of(deciding))) {
            return Optional.of(deciding);
        }
        return outcomes.contains(Optional.<Boolean>empty()) ? Optional.empty() : Optional.of(!deciding);
    }

    private Ball value(Value value) {
        return value.accept(new Value.Visitor<Ball>() {
            @Override
            public Ball plain(Value.Plain plain) {
                return value(plain.expression());
            }

            @Override
            public Ball choice(Value.Choice choice) {
                return numbers(choice.probabilities())
                        .map(p -> value(choice.options()
                                .get(draws.choose(p, choice.options().size()))))
                        .orElse(Ball.LOST);
            }

            @Override
            public Ball any(Value.Any any) {
                return Ball.LOST;
            }

            @Override
            public Ball draw(Value.Draw draw) {
                return numbers(draw.arguments())
                        .map(arguments -> Ball.exactly(draws.draw(draw.distribution(), arguments)))
                        .orElse(Ball.LOST);
            }
        });
    }

    private Optional<double[]> numbers(List<Expression> expressions) {
        double[] numbers =
                expressions.stream().mapToDouble(e -> value(e).value()).toArray();
        return Arrays.stream(numbers).anyMatch(Double::isNaN) ? Optional.empty() : Optional.of(numbers);
    }

    private Ball value(Expression expression) {
        return expression.accept(new ExpressionValue(arithmetic, this::value));
    }
}
