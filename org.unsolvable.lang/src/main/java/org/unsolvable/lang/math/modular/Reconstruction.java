package org.unsolvable.lang.math.modular;

import java.math.BigInteger;
import java.util.Optional;
import org.unsolvable.lang.math.algebra.Rational;

/** Guesses the fraction behind a residue. A guess is verified before it is used. */
public record Reconstruction(BigInteger residue, BigInteger modulus) {
    /** A random residue has a quotient this large about once in ten thousand times. */
    private static final int CONVINCING_BITS = 20;

    public static Reconstruction of(PrimeField field, long residue) {
        return new Reconstruction(field.value(residue), field.modulus());
    }

    /** Chinese remaindering. */
    public Reconstruction and(Reconstruction other) {
        BigInteger step = other.residue
                .subtract(residue)
                .multiply(modulus.modInverse(other.modulus))
                .mod(other.modulus);
        return new Reconstruction(residue.add(modulus.multiply(step)), modulus.multiply(other.modulus));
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
