package org.unsolvable.lang.output.smt;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.unsolvable.lang.math.algebra.Echelon;
import org.unsolvable.lang.math.algebra.Factors;
import org.unsolvable.lang.math.algebra.Monomial;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.math.algebra.Univariate;
import org.unsolvable.lang.math.groebner.GroebnerBasis;
import org.unsolvable.lang.math.groebner.MonomialOrder;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.program.budget.Limits;
import org.unsolvable.lang.program.budget.Stopped;

/** A hint: the numbers to which the invariants confine a symbol of the state. */
record FewValues(List<Rational> values) {
    private static final long MOST_WORK = 200_000;

    /** The roots of the symbol's minimal polynomial modulo the invariants, if it has one and all are rational. */
    static Optional<FewValues> of(SmtTerm.Symbol symbol, Hypotheses hypotheses, Expansion expansion, Budget budget) {
        return Stopped.unlessTooLarge(
                        () -> minimalPolynomial(symbol, hypotheses, expansion, budget.withWork(MOST_WORK)))
                .flatMap(Function.identity())
                .filter(minimal ->
                        minimal.degree() > 0 && minimal.coefficients().stream().allMatch(Scalar::isRational))
                .map(minimal -> Factors.of(minimal).keySet())
                .filter(factors -> factors.stream().allMatch(factor -> factor.degree() == 1))
                .map(factors -> new FewValues(factors.stream()
                        .map(factor -> factor.monic().coefficient(0).rational().negate())
                        .sorted()
                        .toList()));
    }

    private static Optional<Univariate> minimalPolynomial(
            SmtTerm.Symbol symbol, Hypotheses hypotheses, Expansion expansion, Budget budget) {
        Map<Integer, Integer> blocks = hypotheses.blocks(expansion);
        GroebnerBasis<Scalar> ideal = GroebnerBasis.trusting(
                hypotheses.zeros().stream()
                        .map(zero -> Cofactors.over(expansion.of(zero), blocks::containsKey))
                        .filter(polynomial -> !polynomial.isConstant())
                        .toList(),
                new MonomialOrder(blocks::get),
                budget);
        int unknown = expansion.number(symbol);
        Echelon powers = new Echelon(budget);
        Polynomial<Scalar> power = Polynomial.of(Scalar.ONE);
        // The powers of a symbol with few values do not outgrow the invariants.
        int highest = hypotheses.zeros().stream()
                .mapToInt(zero -> expansion.of(zero).degree())
                .max()
                .orElse(0);
        for (int degree = 0; degree <= Limits.DECLARED_VALUES && power.degree() <= highest; degree++) {
            Optional<Polynomial<Scalar>> relation = powers.add(power, Polynomial.variable(degree));
            if (relation.isPresent()) {
                return Optional.of(Univariate.ofVector(relation.get(), degree + 1));
            }
            power = ideal.normalForm(power.times(Monomial.of(unknown), Scalar.ONE));
        }
        return Optional.empty();
    }

    List<SmtTerm> terms() {
        return values.stream().map(Expansion::term).toList();
    }

    /** Zero just where the symbol has one of the values. */
    SmtTerm vanishing(SmtTerm symbol) {
        return SmtTerm.product(terms().stream().map(symbol::minus).toList());
    }

    /** Zero where the symbol has one of the other values, and not where it has this one. */
    SmtTerm selecting(SmtTerm symbol, SmtTerm value) {
        return SmtTerm.product(terms().stream()
                .filter(other -> !other.equals(value))
                .map(symbol::minus)
                .toList());
    }
}
