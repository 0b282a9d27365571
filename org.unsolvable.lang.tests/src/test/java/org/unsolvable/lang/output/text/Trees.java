package org.unsolvable.lang.output.text;

import java.util.List;
import org.unsolvable.lang.report.formula.Formula;

/** Short ways to build formulas. */
public final class Trees {
    private Trees() {}

    public static Formula name(String name) {
        return new Formula.Name(name);
    }

    public static Formula whole(long value) {
        return Formula.of(value);
    }

    public static Formula sum(Formula... terms) {
        return new Formula.Sum(List.of(terms));
    }

    public static Formula minus(Formula operand) {
        return new Formula.Negation(operand);
    }

    public static Formula times(Formula... factors) {
        return new Formula.Product(List.of(factors));
    }

    public static Formula over(Formula numerator, Formula denominator) {
        return new Formula.Quotient(numerator, denominator);
    }

    public static Formula power(Formula base, Formula exponent) {
        return new Formula.Power(base, exponent);
    }
}
