package org.unsolvable.lang.frontend.c.parser;

import java.math.BigDecimal;
import java.math.BigInteger;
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
    private static final Set<String> HEADERS = Set.of(
            "assert.h",
            "ctype.h",
            "errno.h",
            "float.h",
            "inttypes.h",
            "limits.h",
            "math.h",
            "stdarg.h",
            "stdbool.h",
            "stddef.h",
            "stdint.h",
            "stdio.h",
            "stdlib.h",
            "string.h",
            "time.h",
            "unistd.h");
    private static final Set<String> POINTERS =
            Set.of("stdin", "stdout", "stderr", "__func__", "__FUNCTION__", "__PRETTY_FUNCTION__", "__FILE__");

    private final int longBits;
    private final Map<String, CType> types = new HashMap<>();
    private final Map<String, Constant> constants = new HashMap<>();

    private record Constant(BigInteger value, CType type, String header) {}

    Library(int longBits) {
        this.longBits = longBits;
        types.put("bool", CType.BOOL);
        Stream.of("size_t", "uintptr_t").forEach(name -> types.put(name, size()));
        Stream.of("ssize_t", "ptrdiff_t", "intptr_t", "time_t", "clock_t")
                .forEach(name -> types.put(name, CType.integer(longBits, true)));
        Stream.of(
                        "FILE",
                        "va_list",
                        "__builtin_va_list",
                        "_Float32",
                        "_Float32x",
                        "_Float64",
                        "_Float64x",
                        "_Float128",
                        "__float128")
                .forEach(name -> types.put(name, CType.OTHER));
        for (int bits : List.of(8, 16, 32, 64)) {
            exactWidth("int" + bits, bits);
        }
        exactWidth("intmax", 64);
        limits("CHAR", "UCHAR", 8, "limits.h");
        limits("SCHAR", "UCHAR", 8, "limits.h");
        limits("SHRT", "USHRT", 16, "limits.h");
        limits("INT", "UINT", 32, "limits.h");
        limits("LONG", "ULONG", longBits, "limits.h");
        limits("LLONG", "ULLONG", 64, "limits.h");
        constants.put("SIZE_MAX", new Constant(size().most(), size(), "stdint.h"));
        small("CHAR_BIT", 8, "limits.h");
        small("RAND_MAX", Integer.MAX_VALUE, "stdlib.h");
        small("EXIT_SUCCESS", 0, "stdlib.h");
        small("EXIT_FAILURE", 1, "stdlib.h");
        small("NULL", 0, "stdlib.h");
        small("EOF", -1, "stdio.h");
        small("false", 0, "stdbool.h");
        small("true", 1, "stdbool.h");
    }

    private void exactWidth(String stem, int bits) {
        types.put(stem + "_t", CType.integer(bits, true));
        types.put("u" + stem + "_t", CType.integer(bits, false));
        String upper = stem.toUpperCase(Locale.ROOT);
        limits(upper, "U" + upper, bits, "stdint.h");
    }

    private void limits(String signedStem, String unsignedStem, int bits, String header) {
        CType signed = CType.integer(bits, true);
        CType unsigned = CType.integer(bits, false);
        constants.put(signedStem + "_MIN", new Constant(signed.least(), signed.promoted(), header));
        constants.put(signedStem + "_MAX", new Constant(signed.most(), signed.promoted(), header));
        constants.put(unsignedStem + "_MAX", new Constant(unsigned.most(), unsigned.promoted(), header));
    }

    private void small(String name, int value, String header) {
        constants.put(name, new Constant(BigInteger.valueOf(value), CType.INT, header));
    }

    static boolean isStandard(String header) {
        return HEADERS.contains(header);
    }

    int longBits() {
        return longBits;
    }

    CType size() {
        return CType.integer(longBits, false);
    }

    boolean defines(String name, Set<String> headers) {
        return constants.containsKey(name)
                && headers.contains(constants.get(name).header());
    }

    Optional<CType> type(String name) {
        return Optional.ofNullable(types.get(name));
    }

    Optional<CExpression> value(String name, Span span) {
        if (POINTERS.contains(name)) {
            return Optional.of(new CExpression.Text(span));
        } else if (name.equals("__LINE__")) {
            return Optional.of(Literals.whole(span.line(), span));
        }
        return Optional.ofNullable(constants.get(name))
                .map(found -> new CExpression.Constant(new BigDecimal(found.value()), found.type(), span));
    }
}
