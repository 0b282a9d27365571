package org.unsolvable.lang.frontend.lowering;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import org.unsolvable.lang.frontend.syntax.Words;
import org.unsolvable.lang.frontend.text.Mistake;
import org.unsolvable.lang.loop.Call;
import org.unsolvable.lang.loop.Numeral;
import org.unsolvable.lang.loop.Power;
import org.unsolvable.lang.loop.Product;
import org.unsolvable.lang.loop.Raised;
import org.unsolvable.lang.loop.Reference;
import org.unsolvable.lang.loop.Signed;
import org.unsolvable.lang.loop.Sum;
import org.unsolvable.lang.loop.Term;
import org.unsolvable.lang.loop.Truth;
import org.unsolvable.lang.program.Expression;
import org.unsolvable.lang.program.Span;
import org.unsolvable.lang.program.Transcendental;

/** Lowers the terms that stand for numbers. In place of a mistake it puts zero, which nobody will see. */
final class ExpressionLowering {
    /** Where an expression stands, which decides whether it may hold x(0) and E(…). */
    enum Place {
        PROGRAM,
        CLAIM,
        EXPECTATION
    }

    private final LoweringContext findings;
    private final Place place;

    ExpressionLowering(LoweringContext findings, Place place) {
        this.findings = findings;
        this.place = place;
    }

    List<Expression> all(List<Term> terms) {
        List<Expression> expressions = new ArrayList<>();
        for (Term term : terms) {
            expressions.add(lower(term));
        }
        return List.copyOf(expressions);
    }

    Expression lower(Term written) {
        Term term = LoweringContext.withoutBrackets(written);
        if (term instanceof Reference reference) {
            Expression.Name name = name(reference);
            return findings.isPi(name.name()) ? new Expression.Pi(name.span()) : name;
        }
        Span span = findings.span(term);
        if (term instanceof Numeral numeral) {
            return new Expression.Literal(new BigDecimal(numeral.getDigits().replace('−', '-')), span);
        } else if (term instanceof Sum sum) {
            return new Expression.Sum(
                    chain(sum.getOperands(), i -> !sum.getOperators().get(i).equals("+"), Expression.Negation::new),
                    span);
        } else if (term instanceof Product product) {
            return new Expression.Product(
                    chain(
                            product.getOperands(),
                            i -> "/÷∕".contains(product.getOperators().get(i)),
                            Expression.Reciprocal::new),
                    span);
        } else if (term instanceof Signed signed) {
            Expression operand = lower(signed.getOperand());
            return signed.getSign().equals("+") ? operand : new Expression.Negation(operand, span);
        } else if (term instanceof Power power) {
            return new Expression.Power(lower(power.getBase()), lower(power.getExponent()), span);
        } else if (term instanceof Raised raised) {
            return new Expression.Power(lower(raised.getBase()), superscript(raised.getExponent(), span), span);
        } else if (term instanceof Call call) {
            return call(call, span);
        } else if (term instanceof Truth truth) {
            String number = truth.isHolds() ? "1" : "0";
            return refuse(Mistake.error(
                            "not-a-number",
                            "variables hold numbers: write " + number + " for " + Words.quoted(findings.text(truth)),
                            span)
                    .withReplacement(number));
        }
        return refuse(Mistake.error(
                "not-a-number", "this is a condition, but a number is needed here: test it with 'if'", span));
    }

    Expression.Name name(Reference reference) {
        return new Expression.Name(Words.name(reference.getName()), findings.span(reference));
    }

    /** {@code inverts} is asked about the operator that follows the operand of an index. */
    private List<Expression> chain(
            List<Term> terms, IntPredicate inverts, BiFunction<Expression, Span, Expression> inverse) {
        List<Expression> operands = new ArrayList<>();
        for (int i = 0; i < terms.size(); i++) {
            Expression operand = lower(terms.get(i));
            operands.add(i > 0 && inverts.test(i - 1) ? inverse.apply(operand, operand.span()) : operand);
        }
        return List.copyOf(operands);
    }

    private Expression superscript(String digits, Span power) {
        Span span = findings.source().index().span(power.end() - digits.length(), power.end());
        Expression size = new Expression.Literal(new BigDecimal(Words.name(digits.replace("⁻", ""))), span);
        return digits.startsWith("⁻") ? new Expression.Negation(size, span) : size;
    }

    private Expression call(Call call, Span span) {
        String name = Words.name(call.getName());
        List<Term> arguments = call.getArguments();
        Optional<Transcendental> function = Words.function(name);
        boolean expectation = name.equals(Words.EXPECTATION) && place != Place.PROGRAM;
        if (place != Place.PROGRAM
                && CallAdvice.isAtZero(call)
                && (findings.names().variables().contains(name) || function.isEmpty() && !expectation)) {
            return new Expression.StartValue(name, span);
        } else if (function.isEmpty() && !expectation) {
            return refuse(new CallAdvice(findings, call).inExpression(place));
        } else if (arguments.size() != 1) {
            return refuse(
                    Mistake.error("argument-count", name + " takes 1 argument, but has " + arguments.size(), span));
        } else if (function.isPresent()) {
            return new Expression.Call(function.get(), lower(arguments.get(0)), span);
        } else if (place == Place.EXPECTATION) {
            return refuse(Mistake.error("misplaced", "E(…) can't stand within another moment", span));
        }
        return new Expression.Expectation(
                new ExpressionLowering(findings, Place.EXPECTATION).lower(arguments.get(0)), span);
    }

    private Expression refuse(Mistake mistake) {
        findings.add(mistake);
        return new Expression.Literal(BigDecimal.ZERO, mistake.diagnostic().span());
    }
}
