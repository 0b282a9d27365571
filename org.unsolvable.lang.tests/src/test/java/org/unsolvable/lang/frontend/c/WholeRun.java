package org.unsolvable.lang.frontend.c;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.unsolvable.lang.program.Condition;
import org.unsolvable.lang.program.Expression;
import org.unsolvable.lang.program.Statement;
import org.unsolvable.lang.program.Value;

/** Runs a program in whole numbers. It ends at the first assertion that fails, as C does. */
final class WholeRun implements Statement.Visitor<Optional<WholeRun.Ending>>, Condition.Visitor<Boolean> {
    /** Why statements were not run to their end. */
    enum Ending {
        BREAK,
        CONTINUE,
        FAILED,
        BLOCKED
    }

    private static final Optional<Ending> GOES_ON = Optional.empty();
    private static final int MOST_ITERATIONS = 1000;

    final Map<String, BigInteger> values;

    WholeRun(Map<String, BigInteger> inputs) {
        values = new HashMap<>(inputs);
    }

    Optional<Ending> run(List<Statement> statements) {
        for (Statement statement : statements) {
            Optional<Ending> ending = statement.accept(this);
            if (ending.isPresent()) {
                return ending;
            }
        }
        return GOES_ON;
    }

    private BigInteger of(Expression expression) {
        List<BigInteger> operands = expression.operands().stream().map(this::of).toList();
        if (expression instanceof Expression.Literal literal) {
            return literal.value().toBigIntegerExact();
        } else if (expression instanceof Expression.Name name) {
            return Objects.requireNonNull(values.get(name.name()), name.name());
        } else if (expression instanceof Expression.Sum) {
            return operands.stream().reduce(BigInteger.ZERO, BigInteger::add);
        } else if (expression instanceof Expression.Product) {
            return operands.stream().reduce(BigInteger.ONE, BigInteger::multiply);
        } else if (expression instanceof Expression.Negation) {
            return operands.get(0).negate();
        } else if (expression instanceof Expression.Power) {
            return operands.get(0).pow(operands.get(1).intValueExact());
        } else if (expression instanceof Expression.WholeDivision division) {
            BigInteger quotient = new BigDecimal(operands.get(0))
                    .divide(new BigDecimal(operands.get(1)), 0, RoundingMode.FLOOR)
                    .toBigInteger();
            return division.remainder() ? operands.get(0).subtract(quotient.multiply(operands.get(1))) : quotient;
        }
        throw new AssertionError("not arithmetic on whole numbers: " + expression);
    }

    /** Any value is one that no run should use. */
    @Override
    public Optional<Ending> assignment(Statement.Assignment assignment) {
        values.put(
                assignment.targets().get(0).name(),
                assignment.values().get(0) instanceof Value.Plain plain ? of(plain.expression()) : BigInteger.ONE);
        return GOES_ON;
    }

    @Override
    public Optional<Ending> branch(Statement.Branch branch) {
        return run(branch.condition().accept(this) ? branch.then() : branch.otherwise());
    }

    @Override
    public Optional<Ending> loop(Statement.While loop) {
        for (int i = 0; i < MOST_ITERATIONS; i++) {
            if (!loop.claims().stream().allMatch(claim -> claim.condition().accept(this))) {
                return Optional.of(Ending.FAILED);
            }
            Ending ending = loop.guard().accept(this) ? run(loop.body()).orElse(Ending.CONTINUE) : Ending.BREAK;
            if (ending != Ending.CONTINUE) {
                return ending == Ending.BREAK ? GOES_ON : Optional.of(ending);
            }
        }
        throw new AssertionError("the loop in line " + loop.head().line() + " does not end");
    }

    @Override
    public Optional<Ending> jump(Statement.Jump jump) {
        return Optional.of(Ending.valueOf(jump.kind().name()));
    }

    @Override
    public Optional<Ending> assume(Statement.Assume assume) {
        return assume.condition().accept(this) ? GOES_ON : Optional.of(Ending.BLOCKED);
    }

    @Override
    public Optional<Ending> assertion(Statement.Assert assertion) {
        return assertion.claim().condition().accept(this) ? GOES_ON : Optional.of(Ending.FAILED);
    }

    @Override
    public Boolean truth(Condition.Truth truth) {
        return truth.value();
    }

    @Override
    public Boolean free(Condition.Free free) {
        throw new AssertionError("a free choice in line " + free.span().line());
    }

    @Override
    public Boolean comparison(Condition.Comparison sides) {
        return sides.relation().holds(of(sides.left()).compareTo(of(sides.right())));
    }

    @Override
    public Boolean not(Condition.Not negation) {
        return !negation.operand().accept(this);
    }

    @Override
    public Boolean and(Condition.And conjunction) {
        return conjunction.operands().stream().allMatch(operand -> operand.accept(this));
    }

    @Override
    public Boolean or(Condition.Or disjunction) {
        return disjunction.operands().stream().anyMatch(operand -> operand.accept(this));
    }
}
