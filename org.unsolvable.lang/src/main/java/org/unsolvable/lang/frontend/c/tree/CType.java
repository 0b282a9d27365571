package org.unsolvable.lang.frontend.c.tree;

import java.math.BigInteger;
import java.util.Optional;

/**
 * A type, as far as it bears on values: {@code long} and {@code long long} of one width are the same.
 *
 * @param target what a pointer or an array leads to, or what a function returns
 */
public record CType(Kind kind, int bits, boolean signed, Optional<CType> target) {
    public static final CType BOOL = new CType(Kind.BOOL, 8, false, Optional.empty());
    public static final CType CHAR = integer(8, true);
    public static final CType INT = integer(32, true);
    public static final CType FLOAT = floating(32);
    public static final CType DOUBLE = floating(64);
    public static final CType VOID = new CType(Kind.VOID, 0, false, Optional.empty());
    public static final CType OTHER = new CType(Kind.OTHER, 0, false, Optional.empty());

    /** What a function without a declaration returns. A header may have declared it with any type. */
    public static final CType UNDECLARED = new CType(Kind.UNDECLARED, 0, false, Optional.empty());

    /** An array counts as a pointer. Structures, unions and complex numbers are among the others. */
    public enum Kind {
        BOOL,
        INTEGER,
        FLOATING,
        POINTER,
        FUNCTION,
        VOID,
        UNDECLARED,
        OTHER
    }

    public static CType integer(int bits, boolean signed) {
        return new CType(Kind.INTEGER, bits, signed, Optional.empty());
    }

    public static CType floating(int bits) {
        return new CType(Kind.FLOATING, bits, true, Optional.empty());
    }

    public CType pointer() {
        return new CType(Kind.POINTER, 0, false, Optional.of(this));
    }

    public CType function() {
        return new CType(Kind.FUNCTION, 0, false, Optional.of(this));
    }

    public boolean isWhole() {
        return kind == Kind.BOOL || kind == Kind.INTEGER;
    }

    public boolean isFloating() {
        return kind == Kind.FLOATING;
    }

    public boolean isArithmetic() {
        return isWhole() || isFloating();
    }

    /** The least value; of a floating type, the least whole number down to which none is rounded. */
    public BigInteger least() {
        return !signed ? BigInteger.ZERO : isFloating() ? most().negate() : most().not();
    }

    public BigInteger most() {
        return switch (kind) {
            case INTEGER -> BigInteger.ONE.shiftLeft(signed ? bits - 1 : bits).subtract(BigInteger.ONE);
            case FLOATING -> BigInteger.ONE.shiftLeft(bits == FLOAT.bits ? 24 : 53);
            case BOOL, POINTER, FUNCTION, VOID, UNDECLARED, OTHER -> BigInteger.ONE;
        };
    }

    /** The size of a number. That of {@code long double} varies among the platforms whose {@code long} has 32 bits. */
    public Optional<BigInteger> bytes(int longBits) {
        return Optional.of(BigInteger.valueOf(bits / Byte.SIZE))
                .filter(size -> isWhole() || isFloating() && (bits <= DOUBLE.bits || longBits == Long.SIZE));
    }

    /** After the integer promotions. */
    public CType promoted() {
        return isWhole() && bits < INT.bits ? INT : this;
    }

    /** The type of the usual arithmetic conversions. */
    public CType commonWith(CType other) {
        CType left = promoted();
        CType right = other.promoted();
        if (left.isFloating() != right.isFloating()) {
            return left.isFloating() ? left : right;
        }
        return left.bits > right.bits || left.bits == right.bits && !left.signed ? left : right;
    }
}
