package org.unsolvable.lang.report.order;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.formula.Formulas;

/** A product of powers, none of whose exponents is zero. */
record OrderTerm(Map<OrderFactor, Exponent> powers) {
    static final OrderTerm ONE = new OrderTerm(Map.of());

    OrderTerm times(OrderTerm other) {
        Map<OrderFactor, Exponent> product = new LinkedHashMap<>(powers);
        other.powers.forEach((factor, exponent) -> product.merge(factor, exponent, Exponent::plus));
        product.values().removeIf(Exponent.ZERO::equals);
        return new OrderTerm(product);
    }

    /** For an exponent other than zero. */
    OrderTerm power(Exponent exponent) {
        Map<OrderFactor, Exponent> raised = new LinkedHashMap<>(powers);
        raised.replaceAll((factor, own) -> own.times(exponent));
        return new OrderTerm(raised);
    }

    /** Whether the other makes it needless. One that has a difference of its own does not, as that may be zero. */
    boolean isCoveredBy(OrderTerm other) {
        Map<OrderFactor, Exponent> ratio = other.times(power(Exponent.ONE.negated())).powers;
        return ratio.entrySet().stream().allMatch(power -> {
            OrderFactor factor = power.getKey();
            if (power.getValue().signum() < 0) {
                return factor.kind() == OrderFactor.Kind.PROBABILITY
                        || ratio.keySet().stream()
                                .anyMatch(fast -> ratio.get(fast).signum() > 0 && fast.outgrows(factor));
            }
            return factor.kind() == OrderFactor.Kind.GROWING
                    || factor.kind() == OrderFactor.Kind.LARGE
                            && powers.keySet().stream()
                                    .anyMatch(
                                            own -> own.equals(factor) || own.outgrows(factor) || factor.outgrows(own));
        });
    }

    Formula formula() {
        Formula above = side(1);
        Formula below = side(-1);
        return below.equals(Formula.of(1)) ? above : new Formula.Quotient(above, below);
    }

    private Formula side(int sign) {
        return Formulas.product(powers.keySet().stream()
                .filter(factor -> powers.get(factor).signum() == sign)
                .sorted(Comparator.comparing(OrderFactor::isLogarithm))
                .map(factor -> powers.get(factor).raise(factor.formula()))
                .toList());
    }
}
