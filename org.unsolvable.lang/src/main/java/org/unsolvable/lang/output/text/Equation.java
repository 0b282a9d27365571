package org.unsolvable.lang.output.text;

import org.unsolvable.lang.report.formula.Formula;

/** {@code left = right} or, for an assumption, {@code left ≠ right}. */
public record Equation(Formula left, boolean equal, Formula right) {
    public static Equation of(Formula left, Formula right) {
        return new Equation(left, true, right);
    }
}
