package org.unsolvable.lang.math.cone;

import java.util.HashMap;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.unsolvable.lang.math.algebra.Factors;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.math.logic.Fact;
import org.unsolvable.lang.math.logic.Polynomials;
import org.unsolvable.lang.program.Relation;
import org.unsolvable.lang.program.budget.Budget;

/** The signs of fractions in parameters of which some facts are known. It goes by their factors. */
public final class ParameterSigns {
    private final Fact facts;
    private final PolyhedralCases cases;
    private final Map<Polynomial<Rational>, KnownSign> known = new HashMap<>();
    private @Nullable Boolean impossible;

    public ParameterSigns(Fact facts, IntPredicate whole, Budget budget) {
        this.facts = facts;
        cases = new PolyhedralCases(symbol -> true, whole, Map.of(), budget);
    }

    /** Whether it is proved that no values meet the facts. */
    public boolean areImpossible() {
        if (impossible == null) {
            impossible = !facts.equals(Fact.TRUE) && cases.refutes(facts, Fact.TRUE);
        }
        return impossible;
    }

    /** Wherever its denominator is not zero. */
    public KnownSign of(Scalar value) {
        if (value.isRational()) {
            return KnownSign.of(value.rational());
        }
        return of(value.numerator()).times(of(value.denominator()));
    }

    public KnownSign of(Polynomial<Rational> polynomial) {
        if (polynomial.isConstant()) {
            return KnownSign.of(Polynomials.constantTerm(polynomial));
        }
        Polynomial<Rational> monic = polynomial.monic();
        if (!known.containsKey(monic)) {
            known.put(monic, ofMonic(monic));
        }
        return known.get(monic).times(KnownSign.of(polynomial.lead().coefficient()));
    }

    private KnownSign ofMonic(Polynomial<Rational> monic) {
        Map<Polynomial<Rational>, Integer> factors = monic.degree() == 1 ? Map.of(monic, 1) : Factors.roughly(monic);
        if (factors.containsKey(monic)) {
            return asWhole(monic);
        }
        KnownSign sign = KnownSign.POSITIVE;
        for (Map.Entry<Polynomial<Rational>, Integer> factor : factors.entrySet()) {
            KnownSign own = of(factor.getKey());
            boolean nonZero = own == KnownSign.ANY && !may(factor.getKey(), Relation.EQUAL);
            sign = sign.times(factor.getValue() % 2 == 1 ? own : nonZero ? KnownSign.POSITIVE : own.squared());
        }
        return sign == KnownSign.ANY ? asWhole(monic) : sign;
    }

    private KnownSign asWhole(Polynomial<Rational> value) {
        boolean negative = may(value, Relation.LESS);
        boolean positive = may(value, Relation.GREATER);
        return KnownSign.of(
                negative,
                negative == positive || may(value, negative ? Relation.GREATER_OR_EQUAL : Relation.LESS_OR_EQUAL),
                positive);
    }

    /** False only if it is proved that the value does not stand so to zero. */
    public boolean may(Polynomial<Rational> value, Relation relation) {
        boolean denied = Stream.of(Relation.values())
                .filter(other -> IntStream.of(-1, 0, 1).noneMatch(sign -> other.holds(sign) && relation.holds(sign)))
                .anyMatch(other -> facts.conjuncts().contains(Fact.compare(value, other)));
        return !denied && !cases.refutes(facts, Fact.compare(value, relation));
    }
}
