package org.unsolvable.lang.analysis.exit.question;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.unsolvable.lang.analysis.flow.Support;
import org.unsolvable.lang.analysis.goals.Unanswered;
import org.unsolvable.lang.analysis.loop.recurrence.Moments;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.math.logic.Polynomials;
import org.unsolvable.lang.program.Distribution;
import org.unsolvable.lang.program.budget.Budget;

/** A draw on the way, with its arguments as they are there. Its value is the variable {@code symbol}. */
public record Drawn(int symbol, Distribution distribution, List<Polynomial<Scalar>> arguments) {
    /** Whether its law is the same in every state. */
    public boolean isFixed() {
        return arguments.stream().allMatch(Polynomial::isConstant);
    }

    /** The order is at least 1. */
    public Polynomial<Scalar> moment(int order, Budget budget) {
        return Moments.ofDraw(distribution, arguments, order, budget)
                .orElseThrow(() -> new Unanswered(
                        "the moments of this " + distribution.spelling() + " draw are not computed here"));
    }

    /** Empty if an argument has a denominator. */
    public Optional<Support> support() {
        List<Polynomial<Rational>> plain = arguments.stream()
                .flatMap(argument -> Alphabet.plain(argument).stream())
                .toList();
        return plain.size() < arguments.size()
                ? Optional.empty()
                : Optional.of(new Support(distribution, Polynomials.variable(symbol), plain));
    }

    /** Each value with its probability; empty unless they are known, and at most so many. */
    Optional<Map<Integer, Scalar>> law(int most, Budget budget) {
        boolean finite = Set.of(Distribution.DISCRETE_UNIFORM, Distribution.BINOMIAL, Distribution.HYPERGEOMETRIC)
                .contains(distribution);
        int counts = distribution == Distribution.BINOMIAL ? 1 : arguments.size();
        List<Integer> a = arguments.stream()
                .limit(counts)
                .flatMap(argument -> Walker.number(argument).stream())
                .filter(number -> number.isInteger() && number.bits() < Integer.SIZE - 2)
                .map(number -> number.numerator().intValue())
                .toList();
        if (!finite || !isFixed() || a.size() < counts) {
            return Optional.empty();
        }
        int low = distribution == Distribution.DISCRETE_UNIFORM
                ? a.get(0)
                : distribution == Distribution.BINOMIAL ? 0 : Math.max(0, a.get(1) + a.get(2) - a.get(0));
        int high = distribution == Distribution.HYPERGEOMETRIC ? Math.min(a.get(1), a.get(2)) : a.get(counts - 1);
        if (high < low || high - low >= most) {
            return Optional.empty();
        }
        Map<Integer, Scalar> law = new LinkedHashMap<>();
        IntStream.rangeClosed(low, high).forEach(value -> law.put(value, chance(value, a, budget)));
        law.values().removeIf(Scalar::isZero);
        return Optional.of(law);
    }

    private Scalar chance(int value, List<Integer> a, Budget budget) {
        if (distribution == Distribution.DISCRETE_UNIFORM) {
            return Scalar.of(Rational.of(1, a.get(1) - a.get(0) + 1L));
        }
        budget.spend(a.get(0));
        if (distribution == Distribution.BINOMIAL) {
            Scalar p = Scalar.constantOf(arguments.get(1));
            return p.pow(value, budget)
                    .times(Scalar.ONE.minus(p).pow(a.get(0) - value, budget))
                    .times(Rational.binomial(a.get(0), value));
        }
        return Scalar.of(Rational.binomial(a.get(1), value)
                .times(Rational.binomial(a.get(0) - a.get(1), a.get(2) - value))
                .over(Rational.binomial(a.get(0), a.get(2))));
    }
}
