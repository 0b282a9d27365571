package org.unsolvable.lang.output.smt;

import java.util.List;
import java.util.function.Function;
import org.unsolvable.lang.program.Condition;
import org.unsolvable.lang.program.Expression;
import org.unsolvable.lang.program.PlainVisitor;
import org.unsolvable.lang.program.Value;

/** Translates the values, expressions and conditions of a program. {@code names} gives the present value of a name. */
record ExpressionTerms(Problem problem, Calls calls, Function<String, SmtTerm> names)
        implements Value.Visitor<SmtTerm>, ArithmeticTerms, Condition.Visitor<SmtTerm> {
    @Override
    public SmtTerm plain(Value.Plain plain) {
        return plain.expression().accept(this);
    }

    @Override
    public SmtTerm choice(Value.Choice choice) {
        throw random(choice);
    }

    @Override
    public SmtTerm any(Value.Any any) {
        throw PlainVisitor.notPlain(any.span());
    }

    @Override
    public SmtTerm draw(Value.Draw draw) {
        throw random(draw);
    }

    @Override
    public SmtTerm name(Expression.Name name) {
        return names.apply(name.name());
    }

    @Override
    public SmtTerm pi(Expression.Pi pi) {
        return calls.pi();
    }

    @Override
    public SmtTerm reciprocal(Expression.Reciprocal reciprocal) {
        return problem.inverse(reciprocal.operand().accept(this));
    }

    @Override
    public SmtTerm power(Expression.Power power) {
        return problem.power(power.base().accept(this), Exponents.of(power.exponent()));
    }

    @Override
    public SmtTerm wholeDivision(Expression.WholeDivision division) {
        throw PlainVisitor.notPlain(division.span());
    }

    @Override
    public SmtTerm call(Expression.Call call) {
        return calls.value(call.function(), call.argument().accept(this));
    }

    @Override
    public SmtTerm startValue(Expression.StartValue startValue) {
        throw onlyInClaims(startValue);
    }

    @Override
    public SmtTerm expectation(Expression.Expectation expectation) {
        throw onlyInClaims(expectation);
    }

    @Override
    public SmtTerm truth(Condition.Truth truth) {
        return SmtTerm.truth(truth.value());
    }

    @Override
    public SmtTerm free(Condition.Free free) {
        return problem.fresh("*", Problem.Sort.BOOLEAN);
    }

    @Override
    public SmtTerm comparison(Condition.Comparison comparison) {
        return Operator.of(comparison.relation())
                .of(comparison.left().accept(this), comparison.right().accept(this));
    }

    @Override
    public SmtTerm not(Condition.Not negation) {
        return Operator.NOT.of(negation.operand().accept(this));
    }

    @Override
    public SmtTerm and(Condition.And conjunction) {
        return SmtTerm.all(tests(conjunction.operands()));
    }

    @Override
    public SmtTerm or(Condition.Or disjunction) {
        return SmtTerm.any(tests(disjunction.operands()));
    }

    private List<SmtTerm> tests(List<Condition> conditions) {
        return conditions.stream().map(condition -> condition.accept(this)).toList();
    }

    private static Untranslatable random(Value value) {
        return new Untranslatable("this value is random, and --smt is for deterministic loops", value.span());
    }

    private static Untranslatable onlyInClaims(Expression expression) {
        return new Untranslatable("this belongs in a claim", expression.span());
    }
}
