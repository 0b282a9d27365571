package org.unsolvable.lang.properties;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.hipparchus.fraction.BigFraction;
import org.unsolvable.lang.report.formula.Formula;

/** Evaluates one formula exactly. A radical, I or the root of a root sum is a symbol, taken modulo its equation. */
final class FormulaValues {
    private static final Comparator<List<String>> BY_DEGREE =
            Comparator.<List<String>>comparingInt(List::size).thenComparing(List::toString);

    private final Function<String, Terms> names;
    private final Worlds worlds;
    private final Map<String, Terms> equations = new HashMap<>();

    private FormulaValues(Function<String, Terms> names, Worlds worlds) {
        this.names = names;
        this.worlds = worlds;
    }

    /** For a formula without moments. */
    static Terms of(Formula formula, Function<String, Terms> names) {
        return of(formula, names, Worlds.none());
    }

    static Terms of(Formula formula, Function<String, Terms> names, Worlds worlds) {
        return new FormulaValues(names, worlds).value(formula);
    }

    static Terms in(World world, Formula formula, Function<String, Terms> names) {
        return of(formula, new ExpressionValues(names).in(world).names());
    }

    private Terms value(Formula formula) {
        if (formula instanceof Formula.Whole whole) {
            return Terms.of(new BigFraction(whole.value()));
        } else if (formula instanceof Formula.Name name) {
            return names.apply(name.name());
        } else if (formula instanceof Formula.StartValue start) {
            return names.apply(start.symbol());
        } else if (formula instanceof Formula.Sum sum) {
            return sum.terms().stream().map(this::value).reduce(Terms.ZERO, Terms::plus);
        } else if (formula instanceof Formula.Negation negation) {
            return value(negation.operand()).negate();
        } else if (formula instanceof Formula.Product product) {
            return product.factors().stream().map(this::value).reduce(Terms.ONE, (a, b) -> reduce(a.times(b)));
        } else if (formula instanceof Formula.Quotient quotient) {
            return value(quotient.numerator())
                    .times(value(quotient.denominator()).reciprocal());
        } else if (formula instanceof Formula.Power power) {
            return value(power.base()).power(value(power.exponent()).number().intValue(), this::reduce);
        } else if (formula instanceof Formula.SquareRoot root) {
            return squareRoot(value(root.operand()));
        } else if (formula instanceof Formula.ImaginaryUnit) {
            return squareRoot(Terms.of(-1));
        } else if (formula instanceof Formula.RootSum sum) {
            return rootSum(sum);
        } else if (formula instanceof Formula.Expectation expectation) {
            return worlds.expected(world -> in(world, expectation.operand(), names));
        }
        Formula.CentralMoment moment = (Formula.CentralMoment) formula;
        return worlds.centralMoment(moment.order(), world -> in(world, moment.operand(), names));
    }

    private Terms reduce(Terms value) {
        return equations.isEmpty() ? value : value.remainder(equations.values(), BY_DEGREE);
    }

    private Terms squareRoot(Terms square) {
        String name = "√" + square.number();
        equations.put(name, Terms.symbol(name).power(2).minus(square));
        return Terms.symbol(name);
    }

    /** The trace of multiplication by the summand, on the powers of the root. */
    private Terms rootSum(Formula.RootSum sum) {
        Terms root = Terms.symbol(sum.root());
        FormulaValues inside = new FormulaValues(name -> name.equals(sum.root()) ? root : names.apply(name), worlds);
        Terms equation = inside.value(sum.polynomial());
        inside.equations.put(sum.root(), equation);
        Terms column = inside.reduce(inside.value(sum.summand()));
        BigFraction trace = BigFraction.ZERO;
        for (int i = 0; i < equation.lead(BY_DEGREE).size(); i++) {
            trace = trace.add(column.coefficient(Collections.nCopies(i, sum.root())));
            column = inside.reduce(column.times(root));
        }
        return Terms.of(trace);
    }
}
