package org.unsolvable.lang.output.text;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.unsolvable.lang.program.Condition;
import org.unsolvable.lang.program.Expression;
import org.unsolvable.lang.program.Relation;

/** Expressions and conditions as a .loop file has them, with the brackets that they need and a few that help the eye. */
final class ExpressionText implements Expression.Visitor<ExpressionText.Part>, Condition.Visitor<ExpressionText.Part> {
    private static final ExpressionText WRITER = new ExpressionText();

    /** From the loosest to the tightest. */
    enum Level {
        OR,
        AND,
        SUM,
        DIVISION,
        PRODUCT,
        SIGN,
        POWER,
        ATOM
    }

    record Part(String text, Level level) {
        String at(Level needed) {
            return level.compareTo(needed) < 0 ? "(" + text + ")" : text;
        }
    }

    private ExpressionText() {}

    static String of(Expression expression) {
        return expression.accept(WRITER).text();
    }

    static String of(Condition condition) {
        return condition.accept(WRITER).text();
    }

    static String list(List<? extends Expression> expressions) {
        return expressions.stream().map(ExpressionText::of).collect(Collectors.joining(", "));
    }

    private String at(Expression expression, Level needed) {
        return expression.accept(this).at(needed);
    }

    @Override
    public Part literal(Expression.Literal literal) {
        return new Part(literal.value().toPlainString(), Level.ATOM);
    }

    @Override
    public Part name(Expression.Name name) {
        return new Part(name.name(), Level.ATOM);
    }

    @Override
    public Part pi(Expression.Pi pi) {
        return new Part("pi", Level.ATOM);
    }

    @Override
    public Part sum(Expression.Sum sum) {
        StringBuilder text = new StringBuilder(at(sum.terms().get(0), Level.SUM));
        for (Expression term : sum.terms().subList(1, sum.terms().size())) {
            text.append(
                    term instanceof Expression.Negation negation
                            ? " - " + at(negation.operand(), Level.DIVISION)
                            : " + " + at(term, Level.DIVISION));
        }
        return new Part(text.toString(), Level.SUM);
    }

    @Override
    public Part product(Expression.Product product) {
        StringBuilder text = new StringBuilder(at(product.factors().get(0), Level.PRODUCT));
        for (Expression factor : product.factors().subList(1, product.factors().size())) {
            text.append(
                    factor instanceof Expression.Reciprocal reciprocal
                            ? "/" + at(reciprocal.operand(), Level.POWER)
                            : "*" + at(factor, Level.POWER));
        }
        return new Part(text.toString(), Level.PRODUCT);
    }

    @Override
    public Part negation(Expression.Negation negation) {
        return new Part("-" + at(negation.operand(), Level.POWER), Level.SIGN);
    }

    @Override
    public Part reciprocal(Expression.Reciprocal reciprocal) {
        return new Part("1/" + at(reciprocal.operand(), Level.POWER), Level.PRODUCT);
    }

    @Override
    public Part power(Expression.Power power) {
        return new Part(at(power.base(), Level.ATOM) + "**" + at(power.exponent(), Level.ATOM), Level.POWER);
    }

    @Override
    public Part wholeDivision(Expression.WholeDivision division) {
        return new Part(
                at(division.dividend(), Level.POWER)
                        + (division.remainder() ? " mod " : " div ")
                        + at(division.divisor(), Level.POWER),
                Level.DIVISION);
    }

    @Override
    public Part call(Expression.Call call) {
        return new Part(call.function().name().toLowerCase(Locale.ROOT) + "(" + of(call.argument()) + ")", Level.ATOM);
    }

    @Override
    public Part application(Expression.Application application) {
        return new Part(application.function().spelling() + "(" + list(application.operands()) + ")", Level.ATOM);
    }

    @Override
    public Part startValue(Expression.StartValue start) {
        return new Part(start.variable() + "(0)", Level.ATOM);
    }

    @Override
    public Part expectation(Expression.Expectation expectation) {
        return new Part("E(" + of(expectation.operand()) + ")", Level.ATOM);
    }

    @Override
    public Part truth(Condition.Truth truth) {
        return new Part(String.valueOf(truth.value()), Level.ATOM);
    }

    @Override
    public Part free(Condition.Free free) {
        return new Part("*", Level.ATOM);
    }

    @Override
    public Part comparison(Condition.Comparison sides) {
        return new Part(of(sides.left()) + " " + sign(sides.relation()) + " " + of(sides.right()), Level.SUM);
    }

    static String sign(Relation relation) {
        return switch (relation) {
            case EQUAL -> "==";
            case NOT_EQUAL -> "!=";
            case LESS -> "<";
            case LESS_OR_EQUAL -> "<=";
            case GREATER -> ">";
            case GREATER_OR_EQUAL -> ">=";
        };
    }

    @Override
    public Part not(Condition.Not not) {
        return new Part("!" + not.operand().accept(this).at(Level.ATOM), Level.SIGN);
    }

    @Override
    public Part and(Condition.And conjunction) {
        return new Part(joined(conjunction.operands(), " && "), Level.AND);
    }

    @Override
    public Part or(Condition.Or disjunction) {
        return new Part(joined(disjunction.operands(), " || "), Level.OR);
    }

    private String joined(List<Condition> operands, String sign) {
        return operands.stream()
                .map(operand -> operand.accept(this).at(Level.SUM))
                .collect(Collectors.joining(sign));
    }
}
