package org.unsolvable.lang.engine.drift;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.unsolvable.lang.ir.symbols.CallArguments;
import org.unsolvable.lang.ir.symbols.FormulaWriter;
import org.unsolvable.lang.ir.symbols.ScalarSymbols;
import org.unsolvable.lang.ir.symbols.SymbolTable;
import org.unsolvable.lang.math.algebra.Factors;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.program.Relation;
import org.unsolvable.lang.report.formula.Equation;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.formula.Formulas;

/** Writes the polynomials of a search as formulas in the names of the program. */
final class DriftWriter {
    private final SymbolTable names;
    private final FormulaWriter writer;

    DriftWriter(SymbolTable names) {
        this.names = names;
        writer = new FormulaWriter(new ScalarSymbols(names.copy(), new CallArguments()));
    }

    Formula of(Scalar value) {
        return writer.scalar(value);
    }

    /** In factors that are positive at the point, as in p(1 − s)/(s − p). */
    Formula factored(Scalar value, ParameterPoint point) {
        if (value.isRational()) {
            return of(value);
        }
        Map<Polynomial<Rational>, Integer> above = factors(value.numerator(), point);
        Map<Polynomial<Rational>, Integer> below = factors(value.denominator(), point);
        return FormulaWriter.fraction(
                rest(value.numerator(), above).over(rest(value.denominator(), below)), written(above), written(below));
    }

    private static Map<Polynomial<Rational>, Integer> factors(Polynomial<Rational> value, ParameterPoint point) {
        Map<Polynomial<Rational>, Integer> factors = new LinkedHashMap<>();
        if (!value.isConstant()) {
            Factors.roughly(value).forEach((factor, power) -> factors.put(point.oriented(factor), power));
        }
        return factors;
    }

    private static Rational rest(Polynomial<Rational> value, Map<Polynomial<Rational>, Integer> factors) {
        return factors.entrySet().stream()
                .map(factor -> factor.getKey()
                        .lead()
                        .coefficient()
                        .pow(factor.getValue())
                        .inverse())
                .reduce(value.lead().coefficient(), Rational::times);
    }

    private List<Formula> written(Map<Polynomial<Rational>, Integer> factors) {
        return factors.entrySet().stream()
                .map(factor ->
                        Formulas.power(FormulaWriter.numeric(factor.getKey(), names::formula), factor.getValue()))
                .toList();
    }

    Formula in(Stretch stretch, Polynomial<Scalar> polynomial) {
        return writer.polynomial(
                polynomial,
                variable -> FormulaWriter.numeric(stretch.coordinates().get(variable), names::formula));
    }

    /** The positive terms stand on the right, as in p &lt; s. */
    Equation positive(Polynomial<Rational> value) {
        return writer.compared(value.negate(), Relation.LESS);
    }
}
