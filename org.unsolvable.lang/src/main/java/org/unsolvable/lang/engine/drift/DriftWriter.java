package org.unsolvable.lang.engine.drift;

import org.unsolvable.lang.ir.symbols.CallArguments;
import org.unsolvable.lang.ir.symbols.FormulaWriter;
import org.unsolvable.lang.ir.symbols.ScalarSymbols;
import org.unsolvable.lang.ir.symbols.SymbolTable;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.program.Relation;
import org.unsolvable.lang.report.formula.Equation;
import org.unsolvable.lang.report.formula.Formula;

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

    Formula in(Stretch stretch, Polynomial<Scalar> polynomial) {
        return writer.polynomial(polynomial, variable -> FormulaWriter.numeric(stretch.coordinates().get(variable), names::formula));
    }

    /** The positive terms stand on the right, as in p &lt; s. */
    Equation positive(Polynomial<Rational> value) {
        return writer.compared(value.negate(), Relation.LESS);
    }
}
