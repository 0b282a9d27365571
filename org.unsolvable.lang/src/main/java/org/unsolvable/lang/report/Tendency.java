package org.unsolvable.lang.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.function.Function;

/** Where a quantity goes in the one run of a numeric loop. */
public sealed interface Tendency {
    <R> R accept(Visitor<R> visitor);

    /** One method for each kind, and no defaults. */
    interface Visitor<R> {
        R converges(Converges tendency);

        R cycles(Cycles tendency);

        R diverges(Diverges tendency);
    }

    record Converges(RealNumber limit) implements Tendency {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.converges(this);
        }
    }

    /** It has no limit. At the iterations n that leave the remainder i by their number, it tends to the i-th of the values. */
    record Cycles(List<RealNumber> values) implements Tendency {
        /** The limit of its average over the first iterations. */
        public RealNumber mean() {
            return RealNumber.between(
                    mean(RealNumber::low, RoundingMode.FLOOR), mean(RealNumber::high, RoundingMode.CEILING));
        }

        private BigDecimal mean(Function<RealNumber, BigDecimal> end, RoundingMode outwards) {
            MathContext digits = new MathContext(MathContext.DECIMAL64.getPrecision(), outwards);
            return values.stream()
                    .map(end)
                    .reduce(BigDecimal.ZERO, (sum, next) -> sum.add(next, digits))
                    .divide(BigDecimal.valueOf(values.size()), digits);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.cycles(this);
        }
    }

    /** Its size grows beyond all bounds. {@code sign} is 0 where that is not known to settle. */
    record Diverges(int sign) implements Tendency {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.diverges(this);
        }
    }
}
