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
    LONG_LONG_ABSOLUTE("llabs"),
    /** It changes no variable, and its result is seldom used. */
    OUTPUT("printf fprintf puts fputs putchar fflush srand free"),
    /** It changes no variable, and gives a {@code double}. */
    MATHEMATICS("sqrt cbrt pow fabs floor ceil round trunc fmod fmin fmax exp log log2 log10 sin cos tan atan"),
    ALLOCATION("malloc calloc alloca");

    private static final Pattern INPUT = Pattern.compile(
            "(?:__VERIFIER_|__)?(?:nondet|unknown)_?(u|unsigned_?)?(int|long|long_?long|short|char|bool|float|double|size_t|)\\d*");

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

    /** If the name is that of an input, the type that it tells, or else {@code declared}. */
    static Optional<CType> input(String name, CType declared, int longBits) {
        Matcher parts = INPUT.matcher(name);
        if (!parts.matches()) {
            return Optional.of(declared).filter(type -> name.startsWith("__VERIFIER_nondet_"));
        }
        boolean signed = parts.group(1) == null;
        return Optional.of(
                switch (parts.group(2)) {
                    case "" -> signed ? declared : CType.integer(32, false);
                    case "bool" -> CType.BOOL;
                    case "char" -> CType.integer(8, signed);
                    case "short" -> CType.integer(16, signed);
                    case "int" -> CType.integer(32, signed);
                    case "long" -> CType.integer(longBits, signed);
                    case "size_t" -> CType.integer(longBits, false);
                    case "float" -> CType.FLOAT;
                    case "double" -> CType.DOUBLE;
                    default -> CType.integer(64, signed);
                });
    }
}
