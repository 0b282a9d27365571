package org.unsolvable.lang.properties;

import java.math.BigInteger;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.hipparchus.fraction.BigFraction;

/** One run of a random program. It knows nothing of the product's model. */
final class ProgramState {
    private static final int MOST_BITS = 200;

    final Choices choices;
    final Watcher watcher;
    private final Map<String, BigFraction> values;
    private int iterationsLeft;

    /** Ends a run that breaks an assumption, divides by zero, or goes on for too long. */
    static final class Halt extends RuntimeException {
        private static final long serialVersionUID = 1L;

        final boolean cutShort;

        Halt(boolean cutShort) {
            super(null, null, false, false);
            this.cutShort = cutShort;
        }
    }

    /** What a {@code for} loop keeps to itself. */
    record Range(BigFraction next, BigFraction stop, BigFraction step) {}

    /** Hears what a run meets. Loops and claims are known by their lines. */
    interface Watcher {
        /** The guard is about to be tested, or the next value of the range taken. */
        default void head(int line, int iteration, ProgramState state) {}

        default void range(int line, Range range) {}

        default void claim(int line, boolean holds, Map<String, BigFraction> values) {}
    }

    ProgramState(Map<String, BigFraction> inputs, Choices choices, Watcher watcher, int iterations) {
        values = new HashMap<>(inputs);
        this.choices = choices;
        this.watcher = watcher;
        iterationsLeft = iterations;
    }

    Map<String, BigFraction> values() {
        return Collections.unmodifiableMap(values);
    }

    void set(String name, BigFraction value) {
        if (value.getNumerator().bitLength() + value.getDenominator().bitLength() > MOST_BITS) {
            throw new Halt(true);
        }
        values.put(name, value);
    }

    /** A claim that divides by zero says nothing here, and the run goes on. */
    void claim(int line, BooleanSupplier condition, Map<String, BigFraction> seen) {
        boolean holds;
        try {
            holds = condition.getAsBoolean();
        } catch (Halt byZero) {
            return;
        }
        watcher.claim(line, holds, seen);
    }

    void iterate() {
        if (iterationsLeft-- == 0) {
            throw new Halt(true);
        }
    }

    static void require(boolean met) {
        if (!met) {
            throw new Halt(false);
        }
    }

    /** Rounds down. */
    static BigFraction divide(BigFraction dividend, BigFraction divisor, boolean remainder) {
        require(!divisor.isZero());
        BigFraction exact = dividend.divide(divisor);
        BigInteger top = exact.getNumerator()
                .multiply(BigInteger.valueOf(exact.getDenominator().signum()));
        BigInteger bottom = exact.getDenominator().abs();
        BigFraction quotient = new BigFraction(top.subtract(top.mod(bottom)).divide(bottom));
        return remainder ? dividend.subtract(quotient.multiply(divisor)) : quotient;
    }
}
