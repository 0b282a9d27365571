package org.unsolvable.lang.properties;

import java.math.BigDecimal;
import java.math.MathContext;
import org.hipparchus.fraction.BigFraction;

/** An exact fraction, or a decimal with a bound on its error. Only a call or a quadrature makes the second kind. */
sealed interface Real {
    MathContext DIGITS = new MathContext(60);

    /** A generous bound on the relative error of one operation with those digits. */
    double ROUNDING = 1e-57;

    /** A comparison counts only if the error bound is below this share of the values, or of 1 if they are smaller. */
    double TOLERANCE = 1e-7;

    record Exact(BigFraction value) implements Real {
        private static final int MOST_BITS = 6_000;

        @Override
        public BigDecimal centre() {
            return new BigDecimal(value.getNumerator()).divide(new BigDecimal(value.getDenominator()), DIGITS);
        }

        @Override
        public double size() {
            return Math.abs(centre().doubleValue());
        }

        @Override
        public double error() {
            return size() * ROUNDING;
        }

        private Exact multiply(Exact other) {
            if (bits() + other.bits() > MOST_BITS) {
                throw new TooLarge();
            }
            return new Exact(value.multiply(other.value));
        }

        private int bits() {
            return value.getNumerator().bitLength() + value.getDenominator().bitLength();
        }

        @Override
        public String toString() {
            return value.toString();
        }
    }

    record Rounded(BigDecimal centre, double size, double error) implements Real {
        @Override
        public String toString() {
            return centre.round(MathContext.DECIMAL64) + " ± " + (float) error;
        }
    }

    BigDecimal centre();

    /** The absolute value, roughly. */
    double size();

    double error();

    static Real of(long number) {
        return new Exact(new BigFraction(number));
    }

    static Real of(long numerator, long denominator) {
        return new Exact(new BigFraction(numerator, denominator));
    }

    /** The rounding of the centre is added to the error. */
    static Real near(BigDecimal centre, double error) {
        double size = sizeOf(centre);
        if (!Double.isFinite(size + error) || centre.scale() > 1_000) {
            throw new TooLarge();
        }
        return new Rounded(centre, size, error + size * ROUNDING + Double.MIN_NORMAL);
    }

    private Real rounded() {
        return this instanceof Exact ? near(centre(), 0) : this;
    }

    /** BigDecimal's own conversion of so many digits is slow. */
    private static double sizeOf(BigDecimal number) {
        return Math.abs(number.scale()) < 300 && number.unscaledValue().bitLength() < 1_000
                ? Math.abs(number.unscaledValue().doubleValue()) * Math.pow(10, -number.scale())
                : Math.abs(number.doubleValue());
    }

    default Real plus(Real other) {
        if (this instanceof Exact a && other instanceof Exact b) {
            return new Exact(a.value().add(b.value()));
        } else if (isZero() || other.isZero()) {
            return isZero() ? other : this;
        }
        Real a = rounded();
        Real b = other.rounded();
        return near(a.centre().add(b.centre(), DIGITS), a.error() + b.error());
    }

    default Real minus(Real other) {
        return plus(other.negate());
    }

    default Real negate() {
        return this instanceof Exact exact
                ? new Exact(exact.value().negate())
                : new Rounded(centre().negate(), size(), error());
    }

    default Real times(Real other) {
        if (this instanceof Exact a && other instanceof Exact b) {
            return a.multiply(b);
        } else if (isZero() || other.isZero()) {
            return of(0);
        } else if (equals(of(1)) || other.equals(of(1))) {
            return equals(of(1)) ? other : this;
        }
        Real a = rounded();
        Real b = other.rounded();
        return near(a.centre().multiply(b.centre(), DIGITS), (a.size() + a.error()) * b.error() + a.error() * b.size());
    }

    default Real reciprocal() {
        if (this instanceof Exact ? isZero() : agrees(of(0))) {
            throw new ArithmeticException("division by " + this);
        } else if (this instanceof Exact exact) {
            return new Exact(exact.value().reciprocal());
        }
        return near(BigDecimal.ONE.divide(centre(), DIGITS), error() / size() / (size() - error()));
    }

    /** Exactly. */
    default boolean isZero() {
        return this instanceof Exact exact && exact.value().isZero();
    }

    default boolean mayBeZero() {
        return this instanceof Exact ? isZero() : size() <= error();
    }

    /** @throws TooLarge if the error leaves it open */
    default int signum() {
        if (this instanceof Exact exact) {
            return exact.value().signum();
        } else if (mayBeZero()) {
            throw new TooLarge();
        }
        return centre().signum();
    }

    /** @throws TooLarge if the error is past the tolerance, and might hide a difference */
    default boolean agrees(Real other) {
        Real difference = minus(other);
        if (!difference.mayBeZero()) {
            return false;
        } else if (!difference.isZero() && difference.error() > TOLERANCE * Math.max(1, size())) {
            throw new TooLarge();
        }
        return true;
    }

    /** @throws TooLarge if it is not exact */
    default BigFraction fraction() {
        if (this instanceof Exact exact) {
            return exact.value();
        }
        throw new TooLarge();
    }

    default double approximately() {
        return centre().doubleValue();
    }
}
