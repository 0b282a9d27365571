package org.unsolvable.lang.output.plot;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.unsolvable.lang.program.Condition;
import org.unsolvable.lang.program.EnteredLoop;
import org.unsolvable.lang.program.Expression;
import org.unsolvable.lang.program.Statement;
import org.unsolvable.lang.program.Value;
import org.unsolvable.lang.program.budget.Budget;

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
            take(goes, entered.body(), List.of());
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
            if (statement instanceof Statement.Branch branch) {
                take(test(branch.condition()), branch.then(), branch.otherwise());
            } else if (statement instanceof Statement.Assignment assignment) {
                Iterator<Ball> values =
                        assignment.values().stream().map(this::value).toList().iterator();
                assignment.targets().forEach(target -> state.put(target.name(), values.next()));
            }
        }
    }

    private void take(Optional<Boolean> outcome, List<Statement> then, List<Statement> otherwise) {
        if (outcome.isPresent()) {
            execute(outcome.get() ? then : otherwise);
        } else {
            lose(then);
            lose(otherwise);
        }
    }

    /** Where a condition cannot be decided, nothing is known of what either side assigns. */
    private void lose(List<Statement> statements) {
        for (Statement statement : statements) {
            if (statement instanceof Statement.Branch branch) {
                take(Optional.empty(), branch.then(), branch.otherwise());
            } else if (statement instanceof Statement.Assignment assignment) {
                assignment.targets().forEach(target -> state.put(target.name(), Ball.LOST));
            }
        }
    }

    private Optional<Boolean> test(Condition condition) {
        if (condition instanceof Condition.Comparison comparison) {
            OptionalInt sign = arithmetic
                    .subtract(value(comparison.left()), value(comparison.right()))
                    .sign();
            return sign.isPresent() ? Optional.of(comparison.relation().holds(sign.getAsInt())) : Optional.empty();
        } else if (condition instanceof Condition.Not not) {
            return test(not.operand()).map(holds -> !holds);
        } else if (condition instanceof Condition.And and) {
            return junction(and.operands(), false);
        } else if (condition instanceof Condition.Or or) {
            return junction(or.operands(), true);
        } else if (condition instanceof Condition.Truth truth) {
            return Optional.of(truth.value());
        }
        return Optional.of(draws.coin());
    }

    private Optional<Boolean> junction(List<Condition> operands, boolean deciding) {
        List<Optional<Boolean>> outcomes = operands.stream().map(this::test).toList();
        if (outcomes.contains(Optional.of(deciding))) {
            return Optional.of(deciding);
        }
        return outcomes.contains(Optional.<Boolean>empty()) ? Optional.empty() : Optional.of(!deciding);
    }

    private Ball value(Value value) {
        if (value instanceof Value.Choice choice) {
            return numbers(choice.probabilities())
                    .map(p -> value(choice.options()
                            .get(draws.choose(p, choice.options().size()))))
                    .orElse(Ball.LOST);
        } else if (value instanceof Value.Draw draw) {
            return numbers(draw.arguments())
                    .map(arguments -> Ball.exactly(draws.draw(draw.distribution(), arguments)))
                    .orElse(Ball.LOST);
        }
        return value(((Value.Plain) value).expression());
    }

    private Optional<double[]> numbers(List<Expression> expressions) {
        double[] numbers =
                expressions.stream().mapToDouble(e -> value(e).value()).toArray();
        return Arrays.stream(numbers).anyMatch(Double::isNaN) ? Optional.empty() : Optional.of(numbers);
    }

    private Ball value(Expression expression) {
        if (expression instanceof Expression.Name name) {
            return value(name.name());
        } else if (expression instanceof Expression.Literal literal) {
            return arithmetic.of(literal.value());
        }
        List<Ball> operands = expression.operands().stream().map(this::value).toList();
        if (expression instanceof Expression.Sum) {
            return arithmetic.sum(operands);
        } else if (expression instanceof Expression.Product) {
            return arithmetic.product(operands);
        } else if (expression instanceof Expression.Negation) {
            return arithmetic.negate(operands.get(0));
        } else if (expression instanceof Expression.Power) {
            return arithmetic.power(operands.get(0), arithmetic.nearestInt(operands.get(1)));
        } else if (expression instanceof Expression.Call call) {
            return arithmetic.call(call.function(), operands.get(0));
        } else if (!(expression instanceof Expression.Reciprocal)) {
            throw new IllegalArgumentException("only a claim holds " + expression);
        } else if (operands.get(0).sign().equals(OptionalInt.of(0))) {
            throw new Undefined("the loop divides by zero for these values");
        }
        return arithmetic.reciprocal(operands.get(0));
    }
}
