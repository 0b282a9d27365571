package org.unsolvable.lang.check.walk;

import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import org.unsolvable.lang.math.enclosure.IntervalArithmetic;
import org.unsolvable.lang.program.Condition;
import org.unsolvable.lang.program.Expression;
import org.unsolvable.lang.program.Relation;

/** Evaluates the expressions and conditions of one statement on a box. A condition is empty where it is not decided. */
public final class ExpressionRanges<V> implements Expression.Visitor<V>, Condition.Visitor<Optional<Boolean>> {
    private final Function<String, V> names;
    private final IntervalArithmetic<V> numbers;
    private boolean mayFault;
    private boolean mustFault;

    /** Whether an operand of a condition was not decided, so that the later ones need not be evaluated. */
    private boolean skippable;

    public ExpressionRanges(Function<String, V> names, IntervalArithmetic<V> numbers) {
        this.names = names;
        this.numbers = numbers;
    }

    public boolean mayFault() {
        return mayFault;
    }

    public boolean mustFault() {
        return mustFault;
    }

    public V of(Expression expression) {
        return expression.accept(this);
    }

    public Optional<Boolean> of(Condition condition) {
        return condition.accept(this);
    }

    private void need(Optional<Boolean> met) {
        mayFault |= !met.orElse(false);
        mustFault |= !met.orElse(true) && !skippable;
    }

    private V needing(Relation relation, V operand) {
        need(numbers.stands(operand, relation));
        return operand;
    }

    private static Optional<Boolean> either(Optional<Boolean> first, Optional<Boolean> second) {
        return first.orElse(false) || second.orElse(false) ? Optional.of(true) : first.flatMap(no -> second);
    }

    @Override
    public V literal(Expression.Literal literal) {
        return numbers.literal(literal.value());
    }

    @Override
    public V name(Expression.Name name) {
        return names.apply(name.name());
    }

    @Override
    public V pi(Expression.Pi pi) {
        return numbers.pi();
    }

    @Override
    public V sum(Expression.Sum sum) {
        return joined(sum.terms(), numbers::add);
    }

    @Override
    public V product(Expression.Product product) {
        return joined(product.factors(), numbers::multiply);
    }

    private V joined(List<Expression> operands, BinaryOperator<V> operation) {
        V value = of(operands.get(0));
        for (int i = 1; i < operands.size(); i++) {
            value = operation.apply(value, of(operands.get(i)));
        }
        return value;
    }

    @Override
    public V negation(Expression.Negation negation) {
        return numbers.negate(of(negation.operand()));
    }

    @Override
    public V reciprocal(Expression.Reciprocal reciprocal) {
        return numbers.inverse(needing(Relation.NOT_EQUAL, of(reciprocal.operand())));
    }

    @Override
    public V power(Expression.Power power) {
        V base = of(power.base());
        V exponent = of(power.exponent());
        if (numbers.smallWhole(exponent).orElse(-1) < 0) {
            need(either(numbers.stands(base, Relation.NOT_EQUAL), numbers.stands(exponent, Relation.GREATER_OR_EQUAL)));
            need(either(numbers.stands(base, Relation.GREATER_OR_EQUAL), numbers.isWhole(exponent)));
        }
        return numbers.power(base, exponent);
    }

    @Override
    public V wholeDivision(Expression.WholeDivision division) {
        V dividend = of(division.dividend());
        V divisor = needing(Relation.NOT_EQUAL, of(division.divisor()));
        return division.remainder() ? numbers.remainder(dividend, divisor) : numbers.quotient(dividend, divisor);
    }

    @Override
    public V call(Expression.Call call) {
        return numbers.call(call.function(), of(call.argument()));
    }

    @Override
    public V application(Expression.Application application) {
        List<V> arguments = application.operands().stream().map(this::of).toList();
        arguments.forEach(argument -> need(
                switch (application.function()) {
                    case SQRT -> numbers.stands(argument, Relation.GREATER_OR_EQUAL);
                    case LOG -> numbers.stands(argument, Relation.GREATER);
                    case GCD -> numbers.isWhole(argument);
                    case MAX, MIN, ABS, FLOOR, CEIL -> Optional.of(true);
                }));
        return numbers.apply(application.function(), arguments);
    }

    @Override
    public V startValue(Expression.StartValue startValue) {
        return numbers.any();
    }

    @Override
    public V expectation(Expression.Expectation expectation) {
        return of(expectation.operand());
    }

    @Override
    public Optional<Boolean> truth(Condition.Truth truth) {
        return Optional.of(truth.value());
    }

    @Override
    public Optional<Boolean> free(Condition.Free free) {
        return Optional.empty();
    }

    @Override
    public Optional<Boolean> comparison(Condition.Comparison comparison) {
        return numbers.stands(
                numbers.add(of(comparison.left()), numbers.negate(of(comparison.right()))), comparison.relation());
    }

    @Override
    public Optional<Boolean> not(Condition.Not negation) {
        return of(negation.operand()).map(holds -> !holds);
    }

    @Override
    public Optional<Boolean> and(Condition.And conjunction) {
        return inTurn(conjunction.operands(), false);
    }

    @Override
    public Optional<Boolean> or(Condition.Or disjunction) {
        return inTurn(disjunction.operands(), true);
    }

    private Optional<Boolean> inTurn(List<Condition> operands, boolean deciding) {
        boolean open = false;
        for (Condition operand : operands) {
            Optional<Boolean> outcome = of(operand);
            if (outcome.equals(Optional.of(deciding))) {
                return outcome;
            }
            open |= outcome.isEmpty();
            skippable |= open;
        }
        return open ? Optional.empty() : Optional.of(!deciding);
    }
}
