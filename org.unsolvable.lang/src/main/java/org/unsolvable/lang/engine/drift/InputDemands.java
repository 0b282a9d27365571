package org.unsolvable.lang.engine.drift;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import org.unsolvable.lang.math.algebra.Factors;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.math.cone.KnownSign;
import org.unsolvable.lang.math.cone.ParameterSigns;
import org.unsolvable.lang.math.logic.Fact;
import org.unsolvable.lang.program.Relation;
import org.unsolvable.lang.program.budget.Budget;

/** What a solution that holds parameters needs of them: some polynomials in them are positive. */
record InputDemands(Fact given, IntPredicate whole, Set<Polynomial<Rational>> positive) {
    /** With the signs that the factors of its weights and denominators have at the point, where those are not known yet. */
    InputDemands and(SignProgram.Solution solution, ParameterPoint point, Budget budget) {
        Set<Polynomial<Rational>> all = new LinkedHashSet<>(positive);
        solution.values().values().stream()
                .map(value -> Scalar.constantOf(value).denominator())
                .filter(divisor -> !divisor.isConstant())
                .distinct()
                .forEach(divisor -> addFactors(divisor, true, point, all, budget));
        ParameterSigns signs = signs(all, budget);
        solution.weights().stream()
                .filter(weight -> !signs.of(weight).meets(Relation.GREATER_OR_EQUAL))
                .forEach(weight -> addFactors(weight.numerator(), false, point, all, budget));
        for (Polynomial<Rational> one : List.copyOf(all)) {
            all.remove(one);
            if (signs(all, budget).of(one) != KnownSign.POSITIVE) {
                all.add(one);
            }
        }
        return new InputDemands(given, whole, all);
    }

    private void addFactors(
            Polynomial<Rational> value,
            boolean strictly,
            ParameterPoint point,
            Set<Polynomial<Rational>> all,
            Budget budget) {
        ParameterSigns signs = signs(all, budget);
        (value.isConstant() ? Map.<Polynomial<Rational>, Integer>of() : Factors.roughly(value))
                .forEach((factor, power) -> {
                    KnownSign sign = signs.of(factor);
                    if (strictly ? !sign.meets(Relation.NOT_EQUAL) : sign == KnownSign.ANY && power % 2 == 1) {
                        all.add(point.oriented(factor));
                    }
                });
    }

    private ParameterSigns signs(Set<Polynomial<Rational>> more, Budget budget) {
        return new ParameterSigns(
                given.and(Fact.all(more.stream().map(Fact::positive).toList())), whole, budget);
    }
}
