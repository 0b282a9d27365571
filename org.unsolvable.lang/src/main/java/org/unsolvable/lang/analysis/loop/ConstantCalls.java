package org.unsolvable.lang.analysis.loop;

import java.util.Locale;
import org.unsolvable.lang.analysis.symbols.FormulaWriter;
import org.unsolvable.lang.analysis.symbols.SymbolTable;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.program.Transcendental;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.formula.SourceNotation;

/** A call whose argument never changes is a named constant. */
final class ConstantCalls {
    private ConstantCalls() {}

    /** A sine and a cosine that are {@code paired} share the tangent of half their angle, which keeps sin² + cos² = 1. */
    static Scalar value(Transcendental function, Scalar argument, boolean paired, SymbolTable symbols) {
        FormulaWriter writer = new FormulaWriter(symbols);
        String name = paired ? "tan" : function.name().toLowerCase(Locale.ROOT);
        String wish = name
                + (paired ? "_half_" : "_")
                + (writer.scalar(argument) instanceof Formula.Name plain ? plain.name() : "a");
        Formula written = writer.scalar(paired ? argument.times(Rational.of(1, 2)) : argument);
        Scalar constant = symbols.constant(
                wish, SourceNotation.of(new Formula.Name(name + "(" + SourceNotation.of(written) + ")")));
        if (!paired) {
            return constant;
        }
        Scalar square = constant.times(constant);
        return (function == Transcendental.SIN ? constant.plus(constant) : Scalar.ONE.minus(square))
                .over(Scalar.ONE.plus(square));
    }
}
