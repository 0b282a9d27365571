package org.unsolvable.lang.program;

import java.util.Locale;
import java.util.Optional;

/** The functions of the language beside the {@link Transcendental} ones, whose expected values are known. */
public enum StandardFunction {
    MAX,
    MIN,
    ABS,
    FLOOR,
    CEIL,
    SQRT,
    /** The natural one. */
    LOG,
    /** Of whole numbers. It is never negative, and gcd(0, 0) is 0. */
    GCD;

    public String spelling() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Whether it takes two or more arguments, and not just one. */
    public boolean joins() {
        return this == MAX || this == MIN || this == GCD;
    }

    /** Whether a comparison decides which of two values it has. */
    public boolean picks() {
        return this == MAX || this == MIN || this == ABS;
    }

    /** What each argument must meet. */
    public Optional<Need> need() {
        return switch (this) {
            case SQRT -> Optional.of(Need.of(Need.Kind.RADICAND_NOT_NEGATIVE));
            case LOG -> Optional.of(Need.of(Need.Kind.POSITIVE_LOGARITHM_ARGUMENT));
            case GCD -> Optional.of(Need.of(Need.Kind.WHOLE_GCD_ARGUMENT));
            case MAX, MIN, ABS, FLOOR, CEIL -> Optional.empty();
        };
    }
}
