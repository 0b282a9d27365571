package org.unsolvable.lang.math.algebra;

import java.math.BigInteger;
import org.unsolvable.lang.program.budget.Stopped;

/** Lehmer's greatest common divisor. BigInteger's own is several times slower, and can't be interrupted. */
final class Lehmer {
    private static final int WORD_BITS = 61;

    private Lehmer() {}

    static BigInteger gcd(BigInteger first, BigInteger second) {
        if (first.equals(BigInteger.ONE) || second.equals(BigInteger.ONE)) {
            return BigInteger.ONE;
        } else if (first.bitLength() <= WORD_BITS && second.bitLength() <= WORD_BITS) {
            return gcd(first.longValue(), second.longValue());
        }
        BigInteger[] pair = {first.abs().max(second.abs()), first.abs().min(second.abs())};
        while (pair[1].bitLength() > WORD_BITS) {
            Stopped.ifInterrupted();
            pair = shrink(pair[0], pair[1]);
        }
        return pair[1].signum() == 0
                ? pair[0]
                : gcd(pair[1].longValue(), pair[0].remainder(pair[1]).longValue());
    }

    /** As many of Euclid's steps at once as the leading words make sure of. */
    private static BigInteger[] shrink(BigInteger large, BigInteger small) {
        int shift = large.bitLength() - WORD_BITS;
        long x = large.shiftRight(shift).longValue();
        long y = small.shiftRight(shift).longValue();
        long[] upper = {1, 0};
        long[] lower = {0, 1};
        while (y + lower[0] != 0 && y + lower[1] != 0) {
            long quotient = (x + upper[0]) / (y + lower[0]);
            if (quotient != (x + upper[1]) / (y + lower[1])) {
                break;
            }
            long[] next = {upper[0] - quotient * lower[0], upper[1] - quotient * lower[1]};
            long rest = x - quotient * y;
            upper = lower;
            lower = next;
            x = y;
            y = rest;
        }
        return upper[1] == 0
                ? new BigInteger[] {small, large.remainder(small)}
                : new BigInteger[] {combine(upper, large, small), combine(lower, large, small)};
    }

    private static BigInteger combine(long[] factors, BigInteger large, BigInteger small) {
        return large.multiply(BigInteger.valueOf(factors[0])).add(small.multiply(BigInteger.valueOf(factors[1])));
    }

    private static BigInteger gcd(long first, long second) {
        long x = first;
        for (long y = second; y != 0; ) {
            long rest = x % y;
            x = y;
            y = rest;
        }
        return BigInteger.valueOf(Math.abs(x));
    }
}
