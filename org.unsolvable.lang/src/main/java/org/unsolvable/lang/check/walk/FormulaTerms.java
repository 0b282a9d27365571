package org.unsolvable.lang.check.walk;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.unsolvable.lang.check.term.Connectives;
import org.unsolvable.lang.check.term.FunctionTerms;
import org.unsolvable.lang.check.term.Operator;
import org.unsolvable.lang.check.term.SmtSymbols;
import org.unsolvable.lang.check.term.SmtTerm;
import org.unsolvable.lang.check.term.Untranslatable;
import org.unsolvable.lang.program.Span;
import org.unsolvable.lang.program.StandardFunction;
import org.unsolvable.lang.program.Transcendental;
import org.unsolvable.lang.report.formula.Assumption;
import org.unsolvable.lang.report.formula.Clause;
import org.unsolvable.lang.report.formula.Equation;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.formula.Formulas;
import org.unsolvable.lang.report.witness.Obstacle;

/**
 * Translates the formulas and assumptions of a report.
 *
 * @param names gives the value of a name at the place that they speak of
 * @param divisors hears each divisor that may be zero
 * @param place is for messages
 */
public record FormulaTerms(SmtSymbols unknowns, Function<String, SmtTerm> names, Consumer<SmtTerm> divisors, Span place)
        implements Formula.Visitor<SmtTerm>, Assumption.Visitor<SmtTerm> {
    /** Of a formula that is written in numbers alone. */
    public static SmtTerm number(Formula formula, SmtSymbols unknowns) {
        Supplier<Untranslatable> other =
                () -> new Untranslatable(Obstacle.of(Obstacle.Kind.NOT_FIXED, formula), Span.START);
        return new FormulaTerms(
                        unknowns,
                        name -> {
                            throw other.get();
                        },
                        divisor -> {
                            throw other.get();
                        },
                        Span.START)
                .of(formula);
    }

    public SmtTerm of(Clause clause) {
        return Connectives.any(clause.alternatives().stream().map(this::of).toList());
    }

    private SmtTerm of(Equation equation) {
        return unknowns.compare(of(equation.left()), equation.relation(), of(equation.right()));
    }

    /** @throws Untranslatable if it holds a number that real arithmetic can't define */
    public SmtTerm of(Formula formula) {
        return formula.accept(this);
    }

    /** The same, where {@code known} gives the terms of some parts. */
    public SmtTerm of(Formula formula, Function<Formula, Optional<SmtTerm>> known) {
        Map<String, SmtTerm> parts = new HashMap<>();
        Formula rest = Formulas.replace(
                formula,
                part -> known.apply(part).map(term -> {
                    // No file can spell such a name.
                    String name = "#" + parts.size();
                    parts.put(name, term);
                    return new Formula.Name(name);
                }));
        return new FormulaTerms(
                        unknowns,
                        name -> parts.containsKey(name) ? parts.get(name) : names.apply(name),
                        divisors,
                        place)
                .of(rest);
    }

    @Override
    public SmtTerm whole(Formula.Whole whole) {
        return SmtTerm.of(whole.value());
    }

    @Override
    public SmtTerm name(Formula.Name name) {
        return names.apply(name.name());
    }

    @Override
    public SmtTerm startValue(Formula.StartValue startValue) {
        return names.apply(startValue.symbol());
    }

    @Override
    public SmtTerm sum(Formula.Sum sum) {
        return SmtTerm.sum(sum.terms().stream().map(this::of).toList());
    }

    @Override
    public SmtTerm negation(Formula.Negation negation) {
        return Operator.MINUS.of(of(negation.operand()));
    }

    @Override
    public SmtTerm product(Formula.Product product) {
        return SmtTerm.product(product.factors().stream().map(this::of).toList());
    }

    @Override
    public SmtTerm quotient(Formula.Quotient quotient) {
        return of(quotient.numerator()).times(inverse(quotient.denominator()));
    }

    private SmtTerm inverse(Formula formula) {
        SmtTerm divisor = of(formula);
        if (SmtSymbols.isPositiveNumber(divisor)) {
            return Operator.DIVIDE.of(SmtTerm.of(1), divisor);
        }
        divisors.accept(divisor);
        return unknowns.inverse(divisor);
    }

    @Override
    public SmtTerm power(Formula.Power power) {
        boolean negative = power.exponent() instanceof Formula.Negation;
        Formula size = power.exponent() instanceof Formula.Negation negation ? negation.operand() : power.exponent();
        if (!(size instanceof Formula.Whole whole)) {
            throw notPolynomial(power);
        }
        return (negative ? inverse(power.base()) : of(power.base()))
                .toThe(whole.value().intValueExact());
    }

    @Override
    public SmtTerm pi(Formula.Pi pi) {
        return unknowns.pi();
    }

    @Override
    public SmtTerm call(Formula.Call call) {
        return switch (call.function()) {
            case SIN -> unknowns.call(Transcendental.SIN, of(call.argument()));
            case COS -> unknowns.call(Transcendental.COS, of(call.argument()));
            case EXP -> unknowns.call(Transcendental.EXP, of(call.argument()));
            case LOG -> applied(StandardFunction.LOG, call.argument());
            case ABS -> applied(StandardFunction.ABS, call.argument());
            case FLOOR -> applied(StandardFunction.FLOOR, call.argument());
            case ERF, ACOS, ATAN -> throw notPolynomial(call);
        };
    }

    private SmtTerm applied(StandardFunction function, Formula... arguments) {
        return new FunctionTerms(unknowns)
                .of(function, Stream.of(arguments).map(this::of).toList());
    }

    @Override
    public SmtTerm squareRoot(Formula.SquareRoot squareRoot) {
        return applied(StandardFunction.SQRT, squareRoot.operand());
    }

    @Override
    public SmtTerm ceiling(Formula.Ceiling ceiling) {
        return applied(StandardFunction.CEIL, ceiling.operand());
    }

    @Override
    public SmtTerm combinatorial(Formula.Combinatorial product) {
        throw notPolynomial(product);
    }

    @Override
    public SmtTerm series(Formula.Series series) {
        throw notPolynomial(series);
    }

    @Override
    public SmtTerm bivariate(Formula.Bivariate call) {
        StandardFunction function =
                switch (call.kind()) {
                    case MAX -> StandardFunction.MAX;
                    case MIN -> StandardFunction.MIN;
                    case GCD -> StandardFunction.GCD;
                };
        return applied(function, call.first(), call.second());
    }

    @Override
    public SmtTerm infinity(Formula.Infinity infinity) {
        throw notPolynomial(infinity);
    }

    @Override
    public SmtTerm wholeDivision(Formula.WholeDivision division) {
        SmtSymbols.Division parts = unknowns.divide(of(division.dividend()), of(division.divisor()));
        return division.remainder() ? parts.remainder() : parts.quotient();
    }

    @Override
    public SmtTerm imaginaryUnit(Formula.ImaginaryUnit imaginaryUnit) {
        throw notPolynomial(imaginaryUnit);
    }

    @Override
    public SmtTerm rootSum(Formula.RootSum rootSum) {
        throw notPolynomial(rootSum);
    }

    @Override
    public SmtTerm expectation(Formula.Expectation expectation) {
        throw notPolynomial(expectation);
    }

    @Override
    public SmtTerm statistic(Formula.Statistic statistic) {
        throw notPolynomial(statistic);
    }

    @Override
    public SmtTerm comparison(Assumption.Comparison comparison) {
        return of(comparison.equation());
    }

    @Override
    public SmtTerm whole(Assumption.Whole whole) {
        SmtTerm value = of(whole.value());
        return unknowns.isWhole(value)
                ? Connectives.TRUE
                : unknowns.rounding(value).remainder().isZero();
    }

    @Override
    public SmtTerm either(Assumption.Either either) {
        return of(either.clause());
    }

    @Override
    public SmtTerm oneOf(Assumption.OneOf oneOf) {
        return of(new Clause(oneOf.allowed().stream()
                .map(allowed -> Equation.of(oneOf.value(), allowed))
                .toList()));
    }

    private Untranslatable notPolynomial(Formula formula) {
        return new Untranslatable(Obstacle.of(Obstacle.Kind.NOT_POLYNOMIAL, formula), place);
    }
}
