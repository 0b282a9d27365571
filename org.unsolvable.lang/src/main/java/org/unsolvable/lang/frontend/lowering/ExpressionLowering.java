package org.unsolvable.lang.frontend.lowering;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.unsolvable.lang.frontend.ast.CallMeaning;
import org.unsolvable.lang.frontend.ast.Items;
import org.unsolvable.lang.frontend.ast.ModelText;
import org.unsolvable.lang.frontend.ast.NumberVisitor;
import org.unsolvable.lang.frontend.syntax.Builtins;
import org.unsolvable.lang.frontend.syntax.Operators;
import org.unsolvable.lang.frontend.syntax.Spellings;
import org.unsolvable.lang.loop.Call;
import org.unsolvable.lang.loop.Expr;
import org.unsolvable.lang.loop.Numeral;
import org.unsolvable.lang.loop.Power;
import org.unsolvable.lang.loop.Product;
import org.unsolvable.lang.loop.Raised;
import org.unsolvable.lang.loop.Reference;
import org.unsolvable.lang.loop.Signed;
import org.unsolvable.lang.loop.Sum;
import org.unsolvable.lang.program.Expression;
import org.unsolvable.lang.program.Span;
import org.unsolvable.lang.program.StandardFunction;
import org.unsolvable.lang.program.Value;

/** Lowers the expressions that are numbers. */
final class ExpressionLowering implements NumberVisitor<Expression> {
    private final ModelText text;
    private final InnerDraws innerDraws;

    private final Map<String, String> aliases;

    ExpressionLowering(ModelText text) {
        this(text, Map.of());
    }

    /** Each key of {@code aliases} is read as the variable that it maps to. */
    ExpressionLowering(ModelText text, Map<String, String> aliases) {
        this.text = text;
        innerDraws = new InnerDraws(text::isVariable);
        this.aliases = aliases;
    }

    /** The draws within all that was lowered. */
    InnerDraws innerDraws() {
        return innerDraws;
    }

    Value.Draw draw(Call call) {
        return new Value.Draw(
                Builtins.distribution(Spellings.name(call.getName())).orElseThrow(),
                all(call.getArguments()),
                text.span(call));
    }

    Expression lower(Expr expr) {
        return NumberVisitor.visit(expr, this);
    }

    List<Expression> all(List<Expr> exprs) {
        // A loop, as a stream would put many frames on the stack for each bracket.
        List<Expression> expressions = new ArrayList<>();
        for (Expr expr : exprs) {
            expressions.add(lower(expr));
        }
        return List.copyOf(expressions);
    }

    Expression.Name name(Reference reference) {
        String name = Spellings.name(reference.getName());
        return new Expression.Name(aliases.getOrDefault(name, name), text.span(reference));
    }

    @Override
    public Expression numeral(Numeral numeral) {
        return new Expression.Literal(Items.number(numeral).orElseThrow(), text.span(numeral));
    }

    @Override
    public Expression reference(Reference reference) {
        Expression.Name name = name(reference);
        return text.isPi(name.name()) ? new Expression.Pi(name.span()) : name;
    }

    @Override
    public Expression call(Call call) {
        String name = Spellings.name(call.getName());
        Span span = text.span(call);
        return switch (CallMeaning.of(call, text)) {
            case START_VALUE -> new Expression.StartValue(aliases.getOrDefault(name, name), span);
            case FUNCTION ->
                Builtins.function(name)
                        .<Expression>map(function -> new Expression.Call(
                                function, lower(call.getArguments().get(0)), span))
                        .orElseGet(() ->
                                applied(Builtins.standardFunction(name).orElseThrow(), all(call.getArguments()), span));
            case EXPECTATION ->
                new Expression.Expectation(lower(call.getArguments().get(0)), span);
            case DRAW -> innerDraws.add(draw(call), text.textOf(call));
            case TYPE, NONE -> throw new IllegalStateException("Validation let " + name + "(…) pass for a number.");
        };
    }

    /** Many arguments are joined by halves, which keeps the tree shallow. */
    private static Expression applied(StandardFunction function, List<Expression> arguments, Span span) {
        if (!function.joins()) {
            return new Expression.Application(function, arguments, span);
        }
        int half = (arguments.size() + 1) / 2;
        return arguments.size() == 1
                ? arguments.get(0)
                : new Expression.Application(
                        function,
                        List.of(
                                applied(function, arguments.subList(0, half), span),
                                applied(function, arguments.subList(half, arguments.size()), span)),
                        span);
    }

    @Override
    public Expression raised(Raised raised) {
        String digits = raised.getExponent();
        Span whole = text.span(raised);
        Span span = text.source().index().span(whole.end() - digits.length(), whole.end());
        Expression size = new Expression.Literal(new BigDecimal(Spellings.name(digits.replace("⁻", ""))), span);
        Expression exponent = digits.startsWith("⁻") ? new Expression.Negation(size, span) : size;
        return new Expression.Power(lower(raised.getBase()), exponent, whole);
    }

    @Override
    public Expression power(Power power) {
        return new Expression.Power(lower(power.getBase()), lower(power.getExponent()), text.span(power));
    }

    @Override
    public Expression signed(Signed signed) {
        Expression operand = lower(signed.getOperand());
        return switch (Operators.additive(signed.getSign())) {
            case PLUS -> operand;
            case MINUS -> new Expression.Negation(operand, text.span(signed));
        };
    }

    @Override
    public Expression product(Product product) {
        List<Expr> operands = product.getOperands();
        Span whole = text.span(product);
        List<Expression> factors = new ArrayList<>(List.of(lower(operands.get(0))));
        for (int i = 1; i < operands.size(); i++) {
            Expression factor = lower(operands.get(i));
            Operators.Multiplicative operator =
                    Operators.multiplicative(product.getOperators().get(i - 1));
            Expression next =
                    switch (operator) {
                        case TIMES -> factor;
                        case DIVIDE -> new Expression.Reciprocal(factor, factor.span());
                        case QUOTIENT, REMAINDER -> {
                            // It divides all that stands before it.
                            Expression dividend = product(factors, upTo(whole, operands.get(i - 1)));
                            factors.clear();
                            yield new Expression.WholeDivision(
                                    dividend,
                                    factor,
                                    operator == Operators.Multiplicative.REMAINDER,
                                    upTo(whole, operands.get(i)));
                        }
                    };
            factors.add(next);
        }
        return product(innerDraws.absorbingRoots(factors), whole);
    }

    private static Expression product(List<Expression> factors, Span span) {
        return factors.size() == 1 ? factors.get(0) : new Expression.Product(List.copyOf(factors), span);
    }

    private Span upTo(Span whole, Expr last) {
        return text.source().index().span(whole.offset(), text.span(last).end());
    }

    @Override
    public Expression sum(Sum sum) {
        List<Expression> terms = new ArrayList<>(all(sum.getOperands()));
        for (int i = 1; i < terms.size(); i++) {
            Expression term = terms.get(i);
            terms.set(
                    i,
                    switch (Operators.additive(sum.getOperators().get(i - 1))) {
                        case PLUS -> term;
                        case MINUS -> new Expression.Negation(term, term.span());
                    });
        }
        return new Expression.Sum(List.copyOf(terms), text.span(sum));
    }
}
