package org.unsolvable.lang.frontend.c.parser;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.unsolvable.lang.frontend.c.tree.CExpression;
import org.unsolvable.lang.frontend.c.tree.CType;
import org.unsolvable.lang.program.Span;

/** The types and constants of the standard headers. A file may use them without the header, or declare its own. */
final class Library {
    private static final Set<String> POINTERS = Set.of(
            "stdin",
            "stdout",
            "stderr",
            "__func__",
            "__FUNCTION__",
            "__PRETTY_FUNCTION__",
            "__FILE__",
            "__DATE__",
            "__TIME__");
    private static final Set<String> LIMITS = Set.of("limits.h");
    private static final Set<String> STDINT = Set.of("stdint.h", "inttypes.h");
    private static final Set<String> STDLIB = Set.of("stdlib.h");
    private static final List<Integer> WIDTHS = List.of(8, 16, 32, 64);

    private final int longBits;
    private final Map<String, CType> types = new HashMap<>();
    private final Map<String, Constant> constants = new HashMap<>();

    /** The width of each family of stdint.h, by the part of its name that follows INT. */
    private final Map<String, Integer> families = new HashMap<>();

    private record Constant(BigInteger value, CType type, Set<String> headers) {
        /** The least value has no literal. */
        String text() {
            return value.signum() < 0 ? "(-" + value.not() + suffix(type) + " - 1)" : value + suffix(type);
        }
    }

    Library(int longBits) {
        this.longBits = longBits;
        types.put("bool", CType.BOOL);
        types.put("size_t", size());
        types.put("wchar_t", CType.INT);
        types.put("__int128_t", CType.integer(128, true));
        types.put("__uint128_t", CType.integer(128, false));
        Stream.of("ssize_t", "ptrdiff_t", "time_t", "clock_t")
                .forEach(name -> types.put(name, CType.integer(longBits, true)));
        Stream.of(
                        "FILE",
                        "imaxdiv_t",
                        "va_list",
                        "__builtin_va_list",
                        "_Float32",
                        "_Float32x",
                        "_Float64",
                        "_Float64x",
                        "_Float128",
                        "__float128")
                .forEach(name -> types.put(name, CType.OTHER));
        for (int bits : WIDTHS) {
            family("" + bits, bits);
            family("_LEAST" + bits, bits);
            family("_FAST" + bits, bits == 16 || bits == 32 ? longBits : bits);
        }
        family("MAX", 64);
        family("PTR", longBits);
        limits("SCHAR", 8, LIMITS);
        Map.of("CHAR", 8, "SHRT", 16, "INT", 32, "LONG", longBits, "LLONG", 64).forEach((stem, bits) -> {
            limits(stem, bits, LIMITS);
            most("U" + stem, CType.integer(bits, false), LIMITS);
        });
        most("SSIZE", CType.integer(longBits, true), LIMITS);
        limits("PTRDIFF", longBits, STDINT);
        limits("SIG_ATOMIC", 32, STDINT);
        limits("WCHAR", 32, STDINT);
        most("SIZE", size(), STDINT);
        most("WINT", CType.integer(32, false), STDINT);
        constants.put("WINT_MIN", new Constant(BigInteger.ZERO, CType.integer(32, false), STDINT));
        Set<String> withNull = Set.of("stddef.h", "stdio.h", "stdlib.h", "string.h", "time.h", "unistd.h");
        constants.put("NULL", new Constant(BigInteger.ZERO, CType.integer(longBits, true), withNull));
        small("CHAR_BIT", 8, LIMITS);
        small("MB_LEN_MAX", 16, LIMITS);
        small("RAND_MAX", Integer.MAX_VALUE, STDLIB);
        small("EXIT_SUCCESS", 0, STDLIB);
        small("EXIT_FAILURE", 1, STDLIB);
        small("EOF", -1, Set.of("stdio.h"));
        small("false", 0, Set.of("stdbool.h"));
        small("true", 1, Set.of("stdbool.h"));
    }

    private void family(String name, int bits) {
        families.put(name, bits);
        String stem = "int" + name.toLowerCase(Locale.ROOT) + "_t";
        types.put(stem, CType.integer(bits, true));
        types.put("u" + stem, CType.integer(bits, false));
        limits("INT" + name, bits, STDINT);
        most("UINT" + name, CType.integer(bits, false), STDINT);
    }

    private void limits(String stem, int bits, Set<String> headers) {
        CType type = CType.integer(bits, true);
        constants.put(stem + "_MIN", new Constant(type.least(), type.promoted(), headers));
        most(stem, type, headers);
    }

    private void most(String stem, CType type, Set<String> headers) {
        constants.put(stem + "_MAX", new Constant(type.most(), type.promoted(), headers));
    }

    private void small(String name, int value, Set<String> headers) {
        constants.put(name, new Constant(BigInteger.valueOf(value), CType.INT, headers));
    }

    private static String suffix(CType type) {
        return (type.promoted().signed() ? "" : "U") + (type.bits() == Long.SIZE ? "LL" : "");
    }

    int longBits() {
        return longBits;
    }

    CType size() {
        return CType.integer(longBits, false);
    }

    /** The macros of the header that hang on the widths of types, as after {@code #define}. */
    List<String> definitions(String header) {
        List<String> lines = new ArrayList<>();
        constants.forEach((name, constant) -> {
            if (constant.headers().contains(header)) {
                lines.add(name + " " + constant.text());
            }
        });
        families.forEach((name, bits) -> {
            if (STDINT.contains(header) && name.matches("\\d+|MAX")) {
                for (boolean signed : List.of(true, false)) {
                    String suffix = suffix(CType.integer(bits, signed));
                    lines.add((signed ? "INT" : "UINT") + name + "_C(c) c" + (suffix.isEmpty() ? "" : " ## " + suffix));
                }
            }
            if (header.equals("inttypes.h")) {
                String length = bits == 8 ? "hh" : bits == 16 ? "h" : bits == 32 ? "" : bits == longBits ? "l" : "ll";
                for (String letter : List.of("d", "i", "o", "u", "x", "X")) {
                    String rest = letter + name.replace("_", "") + " \"";
                    lines.add("PRI" + rest + length.replace("h", "") + letter + "\"");
                    if (!letter.equals("X")) {
                        lines.add("SCN" + rest + length + letter + "\"");
                    }
                }
            }
        });
        return lines;
    }

    Optional<CType> type(String name) {
        return Optional.ofNullable(types.get(name));
    }

    Optional<CExpression> value(String name, Span span) {
        if (POINTERS.contains(name)) {
            return Optional.of(new CExpression.Text(Optional.empty(), span));
        }
        return Optional.ofNullable(constants.get(name))
                .map(found -> new CExpression.Constant(new BigDecimal(found.value()), found.type(), span));
    }
}
