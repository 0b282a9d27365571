package org.unsolvable.lang.engine.recurrence.rational;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.unsolvable.lang.engine.recurrence.present.Factoring;
import org.unsolvable.lang.ir.symbols.FormulaWriter;
import org.unsolvable.lang.math.algebra.Factors;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.math.logic.Polynomials;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.report.Conserved;
import org.unsolvable.lang.report.formula.Equation;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.formula.Formulas;
import org.unsolvable.lang.report.formula.SourceNotation;
import org.unsolvable.lang.report.witness.Argument;
import org.unsolvable.lang.result.Draft;

/** Writes functions of the variables of a {@link RationalMap} as formulas. */
public record RationalWriter(RationalMap map, FormulaWriter writer) {
    /** Multiplied out, by falling degree in the variables. */
    Formula expanded(Polynomial<Rational> polynomial) {
        return writer.polynomial(map.inVariables(polynomial), map.loop().symbols()::formula);
    }

    private Formula factored(Polynomial<Rational> polynomial) {
        return Factoring.shortestPositive(polynomial, this::expanded);
    }

    int length(Polynomial<Rational> polynomial) {
        return SourceNotation.of(factored(polynomial)).length();
    }

    /** Factored, with its value at the start. */
    public Conserved conserved(ConservedSearch.Found found, boolean repeats, Budget budget) {
        Scalar function = Scalar.of(found.above()).over(Scalar.of(found.below()));
        Formula expression = Formulas.fraction(List.of(factored(found.above())), List.of(factored(found.below())));
        Optional<Formula> denominator = Optional.of(found.below())
                .filter(below -> !below.isConstant())
                .map(below -> Formulas.product(Factors.roughly(below).keySet().stream()
                        .map(factor -> expanded(Polynomials.normal(factor)))
                        .toList()));
        return new Conserved(
                expression,
                map.atStart(function, budget).map(value -> atStart(expression, function, value, budget)),
                denominator,
                function.symbols().stream()
                        .filter(map::isVariable)
                        .map(map::variableOf)
                        .map(map.loop().vocabulary().variables()::get)
                        .toList(),
                repeats);
    }

    /** In the shape of the function, where each variable starts at a symbol. */
    private Formula atStart(Formula expression, Scalar function, Scalar value, Budget budget) {
        Map<Formula, Formula> starts = new HashMap<>();
        function.symbols().stream()
                .filter(map::isVariable)
                .forEach(symbol -> starts.put(
                        map.loop().symbols().formula(symbol),
                        writer.scalar(map.atStart(Scalar.symbol(symbol), budget).orElseThrow())));
        return starts.values().stream()
                                .distinct()
                                .filter(start -> Formulas.name(start).isPresent())
                                .count()
                        == starts.size()
                ? Formulas.replace(expression, part -> Optional.ofNullable(starts.get(part)))
                : writer.scalar(value);
    }

    /** For the checker: the function after an iteration equals the one before it. */
    public Draft draft(ConservedSearch.Found found) {
        Formula quotient = new Formula.Quotient(expanded(found.above()), expanded(found.below()));
        return draft(
                new Argument.OneStep(0, List.of(), List.of(), List.of(Equation.of(quotient, quotient)), false), true);
    }

    /** The checker does not know the variables that the engine has added. */
    Draft draft(Argument argument, boolean complete) {
        return new Draft(
                argument,
                Map.of(),
                Map.of(),
                complete
                        && IntStream.range(0, map.loop().size())
                                .noneMatch(map.loop().vocabulary()::isHelper));
    }
}
