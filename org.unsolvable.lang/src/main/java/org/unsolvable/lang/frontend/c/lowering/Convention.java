package org.unsolvable.lang.frontend.c.lowering;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.unsolvable.lang.frontend.c.tree.CType;

/** The functions that are known by their names. */
enum Convention {
    ASSERT("assert __VERIFIER_assert __CPROVER_assert sassert static_assert"),
    ASSUME("assume assume_abort_if_not __VERIFIER_assume __CPROVER_assume __builtin_assume"),
    FAIL("reach_error __VERIFIER_error __assert_fail __assert_rtn"),
    HALT("abort exit _Exit _exit"),
    SCAN("scanf"),
    RANDOM("rand"),
    ABSOLUTE("abs"),
    LONG_ABSOLUTE("labs"),
    LONG_LONG_ABSOLUTE("llabs imaxabs"),
    /** It changes no variable, and its result is seldom used. */
    OUTPUT("printf fprintf puts fputs putchar fflush srand free"),
    /** It changes no variable, and gives a {@code double}. */
    MATHEMATICS("sqrt cbrt pow fabs floor ceil round trunc fmod fmin fmax exp log log2 log10 sin cos tan atan"),
    ALLOCATION("malloc calloc alloca");

    private static final Pattern INPUT = Pattern.compile(
            "(?:__VERIFIER_|__)?(?:nondet|unknown)_?"
                    + "(u|unsigned_?|signed_?|s(?=char|\\d)|i(?=\\d))?(int|long|long_?long|short|char|bool|float|double|size|)(\\d*)(?:_t)?");

    private final Set<String> names;

    Convention(String names) {
        this.names = Set.of(names.split(" "));
    }

    static Optional<Convention> of(String name) {
        return Stream.of(values()).filter(one -> one.names.contains(name)).findFirst();
    }

    /** Whether it holds even if the file defines the function, as tasks do to make them compile. */
    static boolean overridesDefinition(String name) {
        return of(name).filter(List.of(ASSERT, ASSUME, FAIL)::contains).isPresent();
    }

    /** If the name is that of an input, its {@code declared} type, or else the one that the name tells. */
    static Optional<CType> input(String name, Optional<CType> declared, int longBits) {
        Matcher parts = INPUT.matcher(name);
        if (!parts.matches()) {
            return declared.filter(type -> name.startsWith("__VERIFIER_nondet_"));
        }
        return declared.or(
                () -> named(Optional.ofNullable(parts.group(1)).orElse(""), parts.group(2), parts.group(3), longBits));
    }

    /** Digits are a width, as in uint64, or they number the inputs, as in unknown2. */
    private static Optional<CType> named(String sign, String word, String digits, int longBits) {
        boolean signed = !sign.startsWith("u");
        if (digits.matches("8|\\d{2,}") && !(sign + word).isEmpty()) {
            return Optional.of(digits)
                    .filter(width -> word.matches("(int)?") && width.matches("8|16|32|64|128"))
                    .map(width -> CType.integer(Integer.parseInt(width), signed));
        }
        return Optional.of(
                switch (word) {
                    case "bool" -> CType.BOOL;
                    case "char" -> CType.integer(8, signed);
                    case "short" -> CType.integer(16, signed);
                    case "", "int" -> CType.integer(32, signed);
                    case "long" -> CType.integer(longBits, signed);
                    case "longlong", "long_long" -> CType.integer(64, signed);
                    case "size" -> CType.integer(longBits, false);
                    case "float" -> CType.FLOAT;
                    case "double" -> CType.DOUBLE;
                    default -> throw new IllegalArgumentException(word + " names no type");
                });
    }
}
