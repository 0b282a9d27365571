package org.unsolvable.lang.output.smt;

import java.util.HashMap;
import java.util.Map;
import org.unsolvable.lang.program.Span;
import org.unsolvable.lang.program.Transcendental;
import org.unsolvable.lang.report.Assumption;
import org.unsolvable.lang.report.Symbols;
import org.unsolvable.lang.report.formula.Equation;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.formula.SourceNotation;

/** Translates the formulas and assumptions of a report, in the state that a run has reached. */
final class FormulaTerms implements Formula.Visitor<SmtTerm>, Assumption.Visitor<SmtTerm> {
    private final SymbolicRun run;
    private final Symbols symbols;
    private final Span head;
    private final Map<String, SmtTerm> constants = new HashMap<>();

    FormulaTerms(SymbolicRun run, Symbols symbols, Span head) {
        this.run = run;
        this.symbols = symbols;
        this.head = head;
    }

    /** @throws Untranslatable if it holds a number that real arithmetic can't define */
    SmtTerm of(Formula formula) {
        return formula.accept(this);
    }

    @Override
    public SmtTerm whole(Formula.Whole whole) {
        return SmtTerm.of(whole.value());
    }

    @Override
    public SmtTerm name(Formula.Name name) {
        for (Map.Entry<String, String> start : symbols.start().entrySet()) {
            if (start.getValue().equals(name.name())) {
                return run.beforeStart(start.getKey());
            }
        }
        return symbols.constants().stream()
                .filter(constant -> constant.name().equals(name.name()))
                .findFirst()
                .map(this::constant)
                .orElseGet(() -> run.value(name.name()));
    }

    private SmtTerm constant(Symbols.Constant constant) {
        if (!constants.containsKey(constant.name())) {
            SmtTerm value = constant.value()
                    .map(this::of)
                    .or(() -> constant.afterBranch().flatMap(run::afterBranch))
                    .orElseThrow(() -> new Untranslatable(constant.name() + " is only described in words", head));
            constants.put(constant.name(), run.problem().define(constant.name(), Problem.Sort.REAL, value));
        }
        return constants.get(constant.name());
    }

    @Override
    public SmtTerm startValue(Formula.StartValue startValue) {
        return run.beforeStart(startValue.variable());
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
        return of(quotient.numerator()).times(run.problem().inverse(of(quotient.denominator())));
    }

    @Override
    public SmtTerm power(Formula.Power power) {
        boolean negative = power.exponent() instanceof Formula.Negation;
        Formula size = power.exponent() instanceof Formula.Negation negation ? negation.operand() : power.exponent();
        if (!(size instanceof Formula.Whole whole)) {
            throw notPolynomial(power);
        }
        return run.problem().power(of(power.base()), whole.value().intValueExact() * (negative ? -1 : 1));
    }

    @Override
    public SmtTerm pi(Formula.Pi pi) {
        return run.calls().pi();
    }

    @Override
    public SmtTerm call(Formula.Call call) {
        Transcendental function =
                switch (call.function()) {
                    case SIN -> Transcendental.SIN;
                    case COS -> Transcendental.COS;
                    case EXP -> Transcendental.EXP;
                    case ERF, ACOS, ATAN -> throw notPolynomial(call);
                };
        return run.calls().value(function, of(call.argument()));
    }

    @Override
    public SmtTerm squareRoot(Formula.SquareRoot squareRoot) {
        if (squareRoot.operand() instanceof Formula.Whole whole) {
            return run.problem().squareRoot(whole.value());
        }
        throw notPolynomial(squareRoot);
    }

    @Override
    public SmtTerm ceiling(Formula.Ceiling ceiling) {
        throw notPolynomial(ceiling);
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
    public SmtTerm maximum(Formula.Maximum maximum) {
        throw notPolynomial(maximum);
    }

    @Override
    public SmtTerm infinity(Formula.Infinity infinity) {
        throw notPolynomial(infinity);
    }

    @Override
    public SmtTerm wholeDivision(Formula.WholeDivision division) {
        throw notPolynomial(division);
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
        if (comparison.line().isPresent()) {
            throw new Untranslatable("it is meant for one line of the loop", head);
        }
        Equation equation = comparison.equation();
        return Operator.of(equation.relation()).of(of(equation.left()), of(equation.right()));
    }

    @Override
    public SmtTerm whole(Assumption.Whole whole) {
        throw new Untranslatable("real arithmetic can't say that a number is whole", head);
    }

    @Override
    public SmtTerm either(Assumption.Either either) {
        return SmtTerm.any(either.clause().alternatives().stream()
                .map(one -> comparison(new Assumption.Comparison(one, either.line())))
                .toList());
    }

    @Override
    public SmtTerm oneOf(Assumption.OneOf oneOf) {
        SmtTerm value = of(oneOf.value());
        return SmtTerm.any(oneOf.allowed().stream()
                .map(allowed -> Operator.EQUAL.of(value, of(allowed)))
                .toList());
    }

    private Untranslatable notPolynomial(Formula formula) {
        return new Untranslatable(SourceNotation.of(formula) + " is not a polynomial", head);
    }
}
