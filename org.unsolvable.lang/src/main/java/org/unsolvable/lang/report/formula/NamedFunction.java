package org.unsolvable.lang.report.formula;

import java.util.Locale;
import org.unsolvable.lang.program.Transcendental;

/** The functions that a result may hold, as SymPy means them. */
public enum NamedFunction {
    SIN,
    COS,
    EXP,
    ERF,
    ACOS,
    ATAN,
    LOG,
    ABS,
    FLOOR;

    public static NamedFunction of(Transcendental function) {
        return switch (function) {
            case SIN -> SIN;
            case COS -> COS;
            case EXP -> EXP;
        };
    }

    public String inSympy() {
        return this == ABS ? "Abs" : spelling();
    }

    public String spelling() {
        return name().toLowerCase(Locale.ROOT);
    }
}
