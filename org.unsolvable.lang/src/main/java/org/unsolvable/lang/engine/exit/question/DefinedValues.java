package org.unsolvable.lang.engine.exit.question;

import java.util.List;
import java.util.Map;
import org.unsolvable.lang.ir.Definition;
import org.unsolvable.lang.ir.symbols.ScalarSymbols;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.math.logic.Polynomials;
import org.unsolvable.lang.program.StandardFunction;
import org.unsolvable.lang.program.Transcendental;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.program.budget.Limits;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.formula.Formulas;
import org.unsolvable.lang.report.formula.NamedFunction;
import org.unsolvable.lang.report.reason.ExitObstacle;
import org.unsolvable.lang.report.reason.Unanswered;

/** The values that a definition gives its symbols, where its operands are constants. One that is not computed gets a name. */
public record DefinedValues(List<Scalar> operands, QuestionSymbols symbols, InputHypotheses hypotheses, Budget budget)
        implements Definition.Visitor<Map<Integer, Scalar>> {
    @Override
    public Map<Integer, Scalar> division(Definition.Division division) {
        Scalar exact = operands.get(0).over(operands.get(1));
        Scalar quotient;
        if (exact.isRational()) {
            quotient = Scalar.of(Rational.of(exact.rational().floor()));
        } else {
            quotient = exact.denominator().isConstant() && Polynomials.isWhole(exact.numerator(), symbols::isWhole)
                    ? exact
                    : symbols.named(new Formula.WholeDivision(written(0), written(1), false), true);
        }
        return Map.of(
                division.symbol(),
                quotient,
                division.remainder(),
                operands.get(0).minus(quotient.times(operands.get(1))));
    }

    @Override
    public Map<Integer, Scalar> inverse(Definition.Inverse inverse) {
        return Map.of(inverse.symbol(), operands.get(0).inverse());
    }

    @Override
    public Map<Integer, Scalar> arbitrary(Definition.Arbitrary arbitrary) {
        return Map.of();
    }

    @Override
    public Map<Integer, Scalar> draw(Definition.Draw draw) {
        return Map.of();
    }

    @Override
    public Map<Integer, Scalar> call(Definition.Call call) {
        return Map.of(
                call.symbol(),
                operands.get(0).isZero()
                        ? Scalar.of(call.function() == Transcendental.SIN ? 0 : 1)
                        : symbols.named(new Formula.Call(NamedFunction.of(call.function()), written(0)), false));
    }

    @Override
    public Map<Integer, Scalar> application(Definition.Application application) {
        StandardFunction function = application.function();
        return Map.of(
                application.symbol(),
                ScalarSymbols.number(function, operands)
                        .orElseGet(() -> symbols.named(
                                Formulas.applied(
                                        function,
                                        operands.stream().map(symbols::write).toList()),
                                symbols.isWhole(application.symbol()))));
    }

    @Override
    public Map<Integer, Scalar> power(Definition.Power power) {
        return Map.of(power.symbol(), power());
    }

    private Scalar power() {
        Scalar exponent = operands.get(1);
        if (!exponent.isRational()
                || !exponent.rational().isInteger()
                || exponent.rational().abs().compareTo(Rational.of(Limits.WRITTEN_EXPONENT)) > 0) {
            return symbols.power(operands.get(0), exponent, hypotheses, budget);
        }
        int times = exponent.rational().numerator().intValueExact();
        if (times < 0 && operands.get(0).isZero()) {
            throw new Unanswered(ExitObstacle.NEGATIVE_POWER_OF_ZERO);
        }
        return (times < 0 ? operands.get(0).inverse() : operands.get(0)).pow(Math.abs(times), budget);
    }

    @Override
    public Map<Integer, Scalar> pi(Definition.Pi pi) {
        return Map.of(pi.symbol(), symbols.named(new Formula.Pi(), false));
    }

    private Formula written(int operand) {
        return symbols.write(operands.get(operand));
    }
}
