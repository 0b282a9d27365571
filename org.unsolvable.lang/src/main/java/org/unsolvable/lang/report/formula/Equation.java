package org.unsolvable.lang.report.formula;

import org.unsolvable.lang.program.Relation;

/** Two sides and how they compare: a closed form, an invariant or an assumption. */
public record Equation(Formula left, Relation relation, Formula right) {
    public static Equation of(Formula left, Formula right) {
        return new Equation(left, Relation.EQUAL, right);
    }
}
