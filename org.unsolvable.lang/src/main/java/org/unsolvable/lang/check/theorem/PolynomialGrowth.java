package org.unsolvable.lang.check.theorem;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.unsolvable.lang.check.term.Exponents;
import org.unsolvable.lang.program.Expression;
import org.unsolvable.lang.program.ExpressionsRead;
import org.unsolvable.lang.program.StandardFunction;
import org.unsolvable.lang.program.Statement;
import org.unsolvable.lang.program.Transcendental;
import org.unsolvable.lang.program.Value;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.formula.Formulas;
import org.unsolvable.lang.report.witness.Proof;

/**
 * How fast values can grow with the state. Where each is within a polynomial of the state and the draws, and each draw has all
 * moments, the state has all moments after any number of iterations.
 */
final class PolynomialGrowth {
    /** The names whose values chance or the iterations may change. */
    private final Set<String> changing = new HashSet<>();

    private final List<Statement> statements;

    /** The statements end with the loop, and hold no other. A value at its entry may be random too. */
    PolynomialGrowth(List<Statement> statements, List<Proof.EntrySymbol> entries) {
        entries.forEach(entry -> changing.add(entry.symbol()));
        this.statements = statements;
        Statement.targets(statements.subList(statements.size() - 1, statements.size()))
                .forEach(target -> changing.add(target.name()));
        for (int before = -1; before < changing.size(); ) {
            before = changing.size();
            for (Statement statement : statements) {
                List<Statement> one = List.of(statement);
                if (Statement.values(one).anyMatch(Value::isRandom)
                        || ExpressionsRead.by(one).anyMatch(this::changes)) {
                    Statement.targets(one).forEach(target -> changing.add(target.name()));
                }
            }
        }
    }

    boolean changes(String name) {
        return changing.contains(name);
    }

    private boolean changes(Expression expression) {
        return expression.names().anyMatch(name -> changes(name.name()));
    }

    boolean hasAllMoments() {
        return Statement.values(statements)
                .allMatch(value -> value.accept(new Value.Visitor<Boolean>() {
                    @Override
                    public Boolean plain(Value.Plain plain) {
                        return degree(plain.expression()).isPresent();
                    }

                    @Override
                    public Boolean choice(Value.Choice choice) {
                        return degrees(choice.options()).isPresent();
                    }

                    @Override
                    public Boolean draw(Value.Draw draw) {
                        return switch (draw.distribution()) {
                            case BERNOULLI, CATEGORICAL -> true;
                            case EXPONENTIAL, GEOMETRIC ->
                                draw.arguments().stream().noneMatch(PolynomialGrowth.this::changes);
                            case NORMAL,
                                    LAPLACE,
                                    UNIFORM,
                                    DISCRETE_UNIFORM,
                                    GAMMA,
                                    BETA,
                                    POISSON,
                                    BINOMIAL,
                                    HYPERGEOMETRIC,
                                    TRUNC_NORMAL -> degrees(draw.arguments()).isPresent();
                        };
                    }

                    @Override
                    public Boolean any(Value.Any any) {
                        return false;
                    }
                }));
    }

    /** Of a polynomial that bounds its size. Empty if none is known to. */
    Optional<Integer> degree(Expression expression) {
        if (expression
                .parts()
                .anyMatch(part -> part instanceof Expression.Expectation || part instanceof Expression.StartValue)) {
            return Optional.empty();
        } else if (!changes(expression)) {
            return Optional.of(0);
        } else if (expression instanceof Expression.Name) {
            return Optional.of(1);
        } else if (expression instanceof Expression.Product product) {
            return degrees(product.factors()).map(PolynomialGrowth::sum);
        } else if (expression instanceof Expression.Power power) {
            return Exponents.number(power.exponent())
                    .filter(exponent -> exponent.isInteger() && exponent.signum() >= 0)
                    .flatMap(any -> degree(power.base()))
                    .map(base -> capped((long) base * Exponents.of(power.exponent())));
        } else if (expression instanceof Expression.Call call) {
            return Optional.of(0).filter(any -> call.function() != Transcendental.EXP);
        }
        boolean withinOperands = expression instanceof Expression.Sum
                || expression instanceof Expression.Negation
                || expression instanceof Expression.WholeDivision division && !changes(division.divisor())
                || expression instanceof Expression.Application call && call.function() != StandardFunction.LOG;
        return degrees(expression.operands()).filter(any -> withinOperands).map(Collections::max);
    }

    private Optional<List<Integer>> degrees(List<Expression> expressions) {
        return all(expressions.stream().map(this::degree).toList());
    }

    /** Empty unless it is a polynomial in what changes. */
    Optional<Integer> degree(Formula formula) {
        if (Formulas.names(formula).stream().noneMatch(this::changes)) {
            return Optional.of(0);
        } else if (formula instanceof Formula.Name) {
            return Optional.of(1);
        } else if (formula instanceof Formula.Negation negation) {
            return degree(negation.operand());
        } else if (formula instanceof Formula.Sum sum) {
            return all(sum.terms().stream().map(this::degree).toList()).map(Collections::max);
        } else if (formula instanceof Formula.Product product) {
            return all(product.factors().stream().map(this::degree).toList()).map(PolynomialGrowth::sum);
        } else if (formula instanceof Formula.Quotient quotient) {
            return degree(quotient.denominator())
                    .filter(below -> below == 0)
                    .flatMap(any -> degree(quotient.numerator()));
        } else if (formula instanceof Formula.Power power && power.exponent() instanceof Formula.Whole exponent) {
            return degree(power.base())
                    .map(base -> capped((long) base * exponent.value().intValueExact()));
        }
        return Optional.empty();
    }

    private static Optional<List<Integer>> all(List<Optional<Integer>> degrees) {
        return degrees.stream().allMatch(Optional::isPresent)
                ? Optional.of(degrees.stream().map(Optional::orElseThrow).toList())
                : Optional.empty();
    }

    private static int sum(List<Integer> degrees) {
        return capped(degrees.stream().mapToLong(Integer::longValue).sum());
    }

    private static int capped(long degree) {
        return (int) Math.min(degree, Integer.MAX_VALUE);
    }
}
