package org.unsolvable.lang.check.walk;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.unsolvable.lang.check.term.Connectives;
import org.unsolvable.lang.check.term.Expansion;
import org.unsolvable.lang.check.term.Exponents;
import org.unsolvable.lang.check.term.FunctionTerms;
import org.unsolvable.lang.check.term.Operator;
import org.unsolvable.lang.check.term.SmtSymbols;
import org.unsolvable.lang.check.term.SmtTerm;
import org.unsolvable.lang.math.logic.Fact;
import org.unsolvable.lang.program.Condition;
import org.unsolvable.lang.program.Expression;
import org.unsolvable.lang.program.NumberSet;
import org.unsolvable.lang.program.Relation;
import org.unsolvable.lang.program.Value;
import org.unsolvable.lang.program.budget.Budget;

/** Translates the values and conditions of one statement of a program. */
public final class StatementTerms implements Expression.Visitor<SmtTerm> {
    private final SmtSymbols unknowns;
    private final Function<Expression.Name, SmtTerm> names;
    private final Function<Expression.StartValue, SmtTerm> startValues;
    private final List<SmtTerm> required = new ArrayList<>();
    private final List<SmtTerm> faults = new ArrayList<>();

    /** When a condition comes out either way. A star does both, and a division by zero neither. */
    public record Outcome(SmtTerm holds, SmtTerm fails) {
        Outcome swapped() {
            return new Outcome(fails, holds);
        }
    }

    StatementTerms(
            SmtSymbols unknowns,
            Function<Expression.Name, SmtTerm> names,
            Function<Expression.StartValue, SmtTerm> startValues) {
        this.unknowns = unknowns;
        this.names = names;
        this.startValues = startValues;
    }

    /** What holds in a run that has got the values so far: no operation faulted, and each draw lies in its support. */
    SmtTerm required() {
        return Connectives.all(required);
    }

    /** That a run faults on its way to the values so far. After a condition, it only says whether one may. */
    SmtTerm faults() {
        return Connectives.any(faults);
    }

    private void mayFault(SmtTerm when) {
        faults.add(Connectives.all(List.of(required(), when)));
    }

    private void need(SmtTerm fact) {
        if (fact.symbols().findAny().isPresent()
                || !new Expansion(unknowns, Budget.unlimited()).fact(fact).equals(Fact.TRUE)) {
            mayFault(Connectives.negated(fact));
        }
        required.add(fact);
    }

    private DrawTerms draws() {
        return new DrawTerms(unknowns, this::need, required::add, this::mayFault);
    }

    SmtTerm of(Expression expression) {
        return expression.accept(this);
    }

    List<SmtTerm> all(List<Expression> expressions) {
        return expressions.stream().map(this::of).toList();
    }

    /** What an option requires counts only where chance picks it. */
    private DrawTerms.Option option(Expression option) {
        StatementTerms own = new StatementTerms(unknowns, names, startValues);
        return new DrawTerms.Option(own.of(option), own.required());
    }

    SmtTerm of(Value value) {
        return value.accept(new Value.Visitor<SmtTerm>() {
            @Override
            public SmtTerm plain(Value.Plain plain) {
                return of(plain.expression());
            }

            @Override
            public SmtTerm choice(Value.Choice choice) {
                return draws().choice(
                                choice.options().stream()
                                        .map(StatementTerms.this::option)
                                        .toList(),
                                all(choice.probabilities()));
            }

            @Override
            public SmtTerm draw(Value.Draw draw) {
                return draws().draw(draw.distribution(), all(draw.arguments()));
            }

            @Override
            public SmtTerm any(Value.Any any) {
                SmtTerm chosen =
                        unknowns.fresh("any!", SmtSymbols.Role.FREE, any.set().isWhole());
                if (any.set() == NumberSet.NAT) {
                    required.add(Operator.GREATER_OR_EQUAL.of(chosen, SmtTerm.of(0)));
                }
                return chosen;
            }
        });
    }

    Outcome of(Condition condition) {
        return condition.accept(new Condition.Visitor<Outcome>() {
            @Override
            public Outcome truth(Condition.Truth truth) {
                return new Outcome(SmtTerm.truth(truth.value()), SmtTerm.truth(!truth.value()));
            }

            @Override
            public Outcome free(Condition.Free free) {
                return new Outcome(Connectives.TRUE, Connectives.TRUE);
            }

            @Override
            public Outcome comparison(Condition.Comparison comparison) {
                StatementTerms sides = new StatementTerms(unknowns, names, startValues);
                SmtTerm holds = unknowns.compare(
                        sides.of(comparison.left()), comparison.relation(), sides.of(comparison.right()));
                faults.add(sides.faults());
                return new Outcome(
                        Connectives.all(List.of(sides.required(), holds)),
                        Connectives.all(List.of(sides.required(), Connectives.negated(holds))));
            }

            @Override
            public Outcome not(Condition.Not negation) {
                return of(negation.operand()).swapped();
            }

            @Override
            public Outcome and(Condition.And conjunction) {
                return inTurn(conjunction.operands().stream()
                        .map(operand -> of(operand))
                        .toList());
            }

            @Override
            public Outcome or(Condition.Or disjunction) {
                return inTurn(disjunction.operands().stream()
                                .map(operand -> of(operand).swapped())
                                .toList())
                        .swapped();
            }
        });
    }

    /** A conjunction fails at its first operand that fails. The later ones are not evaluated, and may divide by zero. */
    private static Outcome inTurn(List<Outcome> operands) {
        List<SmtTerm> passed = new ArrayList<>();
        List<SmtTerm> failures = new ArrayList<>();
        for (Outcome operand : operands) {
            failures.add(Connectives.all(List.of(Connectives.all(passed), operand.fails())));
            if (!operand.holds().equals(Connectives.negated(operand.fails()))) {
                passed.add(operand.holds());
            }
        }
        return new Outcome(Connectives.all(operands.stream().map(Outcome::holds).toList()), Connectives.any(failures));
    }

    @Override
    public SmtTerm literal(Expression.Literal literal) {
        BigDecimal shortest = literal.value().stripTrailingZeros();
        return new SmtTerm.Numeral(shortest.setScale(Math.max(0, shortest.scale())));
    }

    @Override
    public SmtTerm sum(Expression.Sum sum) {
        return SmtTerm.sum(all(sum.terms()));
    }

    @Override
    public SmtTerm product(Expression.Product product) {
        return SmtTerm.product(all(product.factors()));
    }

    @Override
    public SmtTerm negation(Expression.Negation negation) {
        return Operator.MINUS.of(of(negation.operand()));
    }

    @Override
    public SmtTerm name(Expression.Name name) {
        return names.apply(name);
    }

    @Override
    public SmtTerm pi(Expression.Pi pi) {
        return unknowns.pi();
    }

    @Override
    public SmtTerm reciprocal(Expression.Reciprocal reciprocal) {
        return inverse(reciprocal.operand());
    }

    private SmtTerm inverse(Expression operand) {
        return Exponents.number(operand)
                .filter(number -> number.signum() != 0)
                .map(number -> number.reciprocal())
                .map(number -> SmtTerm.of(number.getNumerator(), number.getDenominator()))
                .orElseGet(() -> unknowns.inverse(divisor(operand)));
    }

    private SmtTerm divisor(Expression operand) {
        SmtTerm divisor = of(operand);
        if (!SmtSymbols.isPositiveNumber(divisor)) {
            need(divisor.isNotZero());
        }
        return divisor;
    }

    @Override
    public SmtTerm power(Expression.Power power) {
        if (Exponents.number(power.exponent())
                .filter(number -> number.isInteger())
                .isEmpty()) {
            SmtTerm base = of(power.base());
            SmtTerm raised = of(power.exponent());
            need(Connectives.any(
                    List.of(base.isNotZero(), unknowns.compare(raised, Relation.GREATER_OR_EQUAL, SmtTerm.of(0)))));
            if (!unknowns.isWhole(raised) && !SmtSymbols.isPositiveNumber(base)) {
                need(Connectives.any(List.of(
                        unknowns.compare(base, Relation.GREATER_OR_EQUAL, SmtTerm.of(0)),
                        unknowns.rounding(raised).remainder().isZero())));
            }
            return unknowns.power(base, raised);
        }
        int exponent = Exponents.of(power.exponent());
        return (exponent < 0 ? inverse(power.base()) : of(power.base())).toThe(Math.abs(exponent));
    }

    @Override
    public SmtTerm wholeDivision(Expression.WholeDivision division) {
        SmtSymbols.Division parts = unknowns.divide(of(division.dividend()), divisor(division.divisor()));
        return division.remainder() ? parts.remainder() : parts.quotient();
    }

    @Override
    public SmtTerm call(Expression.Call call) {
        return unknowns.call(call.function(), of(call.argument()));
    }

    @Override
    public SmtTerm application(Expression.Application application) {
        List<SmtTerm> arguments = all(application.operands());
        FunctionTerms functions = new FunctionTerms(unknowns);
        arguments.forEach(
                argument -> functions.needs(application.function(), argument).ifPresent(this::need));
        return functions.of(application.function(), arguments);
    }

    @Override
    public SmtTerm startValue(Expression.StartValue startValue) {
        return startValues.apply(startValue);
    }

    /** Only for a program without draws, where each run is its own mean. */
    @Override
    public SmtTerm expectation(Expression.Expectation expectation) {
        return of(expectation.operand());
    }
}
