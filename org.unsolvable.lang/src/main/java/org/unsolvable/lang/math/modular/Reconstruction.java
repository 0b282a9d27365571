package org.unsolvable.lang.math.modular;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.unsolvable.lang.math.algebra.Rational;

/** Guesses the fraction behind a residue. A guess is verified before it is used. */
public record Reconstruction(BigInteger residue, BigInteger modulus) {
    /** A random residue has a quotient this large about once in ten thousand times. */
    private static final int CONVINCING_BITS = 20;

    public static Reconstruction of(PrimeField field, long residue) {
        return new Reconstruction(field.value(residue), field.modulus());
    }

    /** Chinese remaindering, place by place. Within each list, all have one modulus. */
    public static List<Reconstruction> joined(List<Reconstruction> known, List<Reconstruction> more) {
        BigInteger modulus = known.get(0).modulus;
        BigInteger other = more.get(0).modulus;
        BigInteger inverse = modulus.modInverse(other);
        BigInteger product = modulus.multiply(other);
        List<Reconstruction> joined = new ArrayList<>();
        for (int i = 0; i < known.size(); i++) {
            BigInteger residue = known.get(i).residue;
            BigInteger step =
                    more.get(i).residue.subtract(residue).multiply(inverse).mod(other);
            joined.add(new Reconstruction(residue.add(modulus.multiply(step)), product));
        }
        return joined;
    }

    /** A small fraction shows as a large quotient in Euclid's algorithm. */
    public Optional<Rational> fraction() {
        BigInteger previous = modulus;
        BigInteger current = residue;
        BigInteger previousFactor = BigInteger.ZERO;
        BigInteger factor = BigInteger.ONE;
        while (current.signum() != 0) {
            BigInteger[] division = previous.divideAndRemainder(current);
            if (division[0].bitLength() > CONVINCING_BITS) {
                return Optional.of(Rational.of(current, factor));
            }
            BigInteger nextFactor = previousFactor.subtract(division[0].multiply(factor));
            previous = current;
            current = division[1];
            previousFactor = factor;
            factor = nextFactor;
        }
        return residue.signum() == 0 ? Optional.of(Rational.ZERO) : Optional.empty();
    }
}
