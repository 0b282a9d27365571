package org.unsolvable.lang.frontend.c.parser;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The macros that gcc 12 and glibc define on x86 Linux. The {@link Library} adds the whole constants. */
final class Headers {
    /**
     * @param definitions one on each line, as after {@code #define}
     * @param opaque the names of macros whose text is not known
     * @param others a pattern for the names that it may define too, as that hangs on versions and options
     */
    record Header(String definitions, String opaque, String others) {}

    /** Reserved names that neither gcc nor glibc defines: those of other platforms and options, and a file's own guards. */
    private static final String ABSENT =
            "__cplusplus|__clang__|__llvm__|_MSC_VER|_WIN(32|64)|__WIN32__|__APPLE__|__MACH__"
                    + "|__CYGWIN__|__MINGW(32|64)__|__(Free|Net|Open)BSD__|__ANDROID__|__arm__|__aarch64__|__riscv|__AVR__"
                    + "|__INTEL_COMPILER|__EMSCRIPTEN__|__KERNEL__|__(CPROVER|ESBMC|FRAMAC|KLEE|SEAHORN|SMACK|VERIFIER)\\w*"
                    + "|_DEBUG|_OPENMP|_GNU_SOURCE|__STRICT_ANSI__|__OPTIMIZE__"
                    + "|__CHAR_UNSIGNED__|__STDC_NO_\\w+|__STDC_(LIMIT|CONSTANT|FORMAT)_MACROS"
                    + "|_++(?!(ANSI|ASM|BITS|GCC|GETOPT|INT|LIBC|LINUX|RWLOCK|STDC|SYS|THREAD|VA|WCHAR|XOPEN)_"
                    + "|(ALLOCA|ASSERT|CTYPE|ENDIAN|ERRNO|FEATURES|FLOAT|INTTYPES|ISO646|LIMITS|MATH|STD[A-Z]+|STRINGS?|TIME|UNISTD)_H)"
                    + "\\w+_H(_INCLUDED)?_*";

    private static final String WIDTHS = "(U?INT\\w*|PTRDIFF|SIG_ATOMIC|SIZE|WCHAR|WINT)_WIDTH";
    private static final String SEEK = "SEEK_SET 0\nSEEK_CUR 1\nSEEK_END 2\n";
    private static final Map<String, Header> STANDARD = Map.ofEntries(
            header("assert.h", "", "assert static_assert", "assert_perror"),
            header(
                    "ctype.h",
                    "",
                    "",
                    "(is(alnum|alpha|ascii|blank|cntrl|x?digit|graph|lower|print|punct|space|upper)|toascii)(_l)?"),
            header("errno.h", "EINVAL 22\nEDOM 33\nERANGE 34\nEILSEQ 84", "errno", "E[A-Z0-9]{2,}"),
            header(
                    "float.h",
                    "FLT_RADIX 2\nFLT_DIG 6\nDBL_DIG 15\nFLT_MANT_DIG 24\nDBL_MANT_DIG 53\n"
                            + "FLT_MIN 1.17549435e-38F\nFLT_MAX 3.40282347e38F\nFLT_EPSILON 1.19209290e-7F\n"
                            + "DBL_MIN 2.2250738585072014e-308\nDBL_MAX 1.7976931348623157e308\nDBL_EPSILON 2.220446049250313e-16",
                    "LDBL_MIN LDBL_MAX LDBL_EPSILON",
                    "(FLT|L?DBL)_\\w+|DECIMAL_DIG"),
            header("inttypes.h", "", "", WIDTHS),
            header(
                    "iso646.h",
                    "and &&\nand_eq &=\nbitand &\nbitor |\ncompl ~\nnot !\nnot_eq !=\nor ||\nor_eq |=\nxor ^\nxor_eq ^=",
                    "",
                    ""),
            header(
                    "limits.h",
                    "PATH_MAX 4096\nNAME_MAX 255\nLINE_MAX 2048",
                    "",
                    "([SU]?CHAR|U?SHRT|U?INT|U?L?LONG|BOOL)_WIDTH|U?LONG_LONG_M(IN|AX)|(LONG|WORD)_BIT|NZERO|PIPE_BUF"
                            + "|MAX_(CANON|INPUT)|(AIO|BC|NL|PTHREAD|XATTR)_\\w+|(BOOL|COLL_WEIGHTS|DELAYTIMER|EXPR_NEST|IOV"
                            + "|(CHARCLASS|HOST|LOGIN|TTY)_NAME|MQ_PRIO|NGROUPS|RE_DUP|RTSIG|SEM_VALUE)_MAX"),
            header(
                    "math.h",
                    "M_PI 3.14159265358979323846\nM_E 2.7182818284590452354\nM_SQRT2 1.41421356237309504880",
                    "HUGE_VAL INFINITY NAN fpclassify isfinite isinf isnan isnormal signbit",
                    "M_([12]_|PI|E|L[NO]|SQRT)\\w*|(FP_|HUGE_VAL|MATH_ERR|SNAN)\\w*|MAXFLOAT|math_errhandling"
                            + "|is(greater|less|unordered|canonical|eqsig|signaling|subnormal|zero)[a-z]*"),
            header("stdalign.h", "alignas _Alignas\nalignof _Alignof", "", ""),
            header("stdarg.h", "", "va_start va_arg va_copy va_end", ""),
            header("stdbool.h", "__bool_true_false_are_defined 1", "bool", ""),
            header("stddef.h", "", "offsetof", ""),
            header("stdint.h", "", "", WIDTHS),
            header(
                    "stdio.h",
                    SEEK + "BUFSIZ 8192",
                    "stdin stdout stderr FILENAME_MAX FOPEN_MAX TMP_MAX L_tmpnam",
                    "L_c(termid|userid)|P_tmpdir|(RENAME|SEEK)_[A-Z]+"),
            header(
                    "stdlib.h",
                    "LITTLE_ENDIAN 1234\nBIG_ENDIAN 4321\nBYTE_ORDER 1234",
                    "MB_CUR_MAX alloca",
                    "PDP_ENDIAN|FD_[A-Z]+|NFDBITS|hto[bl]e\\d+|[bl]e\\d+toh"
                            + "|W(CONTINUED|UNTRACED|TERMSIG|(EXIT|IF|NO|STOP)[A-Z]+)"),
            header("stdnoreturn.h", "noreturn _Noreturn", "", ""),
            header("string.h", "", "", "strn?dupa"),
            header(
                    "time.h",
                    "CLOCKS_PER_SEC 1000000L\nTIME_UTC 1",
                    "",
                    "(CLOCK|ADJ|MOD|STA)_[A-Z_]+|TIMER_ABSTIME|CLK_TCK"),
            header(
                    "unistd.h",
                    SEEK + "STDIN_FILENO 0\nSTDOUT_FILENO 1\nSTDERR_FILENO 2",
                    "",
                    "[FRWX]_OK|F_([TU]?LOCK|TEST)|L_(INCR|SET|XTND)|(SEEK|CLOSE_RANGE)_[A-Z]+|TEMP_FAILURE_RETRY"));

    private static final String PREDEFINED = """
            __STDC__ 1
            __STDC_VERSION__ 201710L
            __STDC_HOSTED__ 1
            __GNUC__ 12
            __GNUC_MINOR__ 2
            __linux__ 1
            __unix__ 1
            __ORDER_LITTLE_ENDIAN__ 1234
            __ORDER_BIG_ENDIAN__ 4321
            __BYTE_ORDER__ 1234
            __CHAR_BIT__ 8
            __SCHAR_MAX__ 127
            __SHRT_MAX__ 32767
            __INT_MAX__ 2147483647
            __LONG_LONG_MAX__ 9223372036854775807LL
            __SIZEOF_SHORT__ 2
            __SIZEOF_INT__ 4
            __SIZEOF_LONG_LONG__ 8
            """;
    private static final String LP64 =
            "__x86_64__ 1\n__LP64__ 1\n_LP64 1\n__LONG_MAX__ 9223372036854775807L\n__SIZEOF_INT128__ 16\n";
    private static final String ILP32 = "__i386__ 1\n__ILP32__ 1\n_ILP32 1\n__LONG_MAX__ 2147483647L\n";
    private static final List<String> OF_ONE_WIDTH =
            List.of("__x86_64__", "__LP64__", "__SIZEOF_INT128__", "__i386__", "__ILP32__");

    private Headers() {}

    private static Map.Entry<String, Header> header(String name, String definitions, String opaque, String others) {
        return Map.entry(name, new Header(definitions, opaque, others));
    }

    static Optional<Header> standard(String name) {
        return Optional.ofNullable(STANDARD.get(name));
    }

    /** What is defined before the first line. */
    static Header predefined(int longBits) {
        StringBuilder definitions = new StringBuilder(PREDEFINED + (longBits == Long.SIZE ? LP64 : ILP32));
        Stream.of("LONG", "POINTER", "SIZE_T")
                .forEach(type -> definitions.append("__SIZEOF_" + type + "__ " + longBits / Byte.SIZE + "\n"));
        return new Header(
                definitions.toString(),
                "__FILE__ __LINE__ __DATE__ __TIME__ _STDC_PREDEF_H linux unix"
                        + (longBits == Long.SIZE ? "" : " i386"),
                "");
    }

    /** Whether the compiler may define the name for its own use, or with {@code inHeaders}, the library. */
    static boolean isReserved(String name, boolean inHeaders) {
        return name.startsWith(inHeaders ? "_" : "__") && !OF_ONE_WIDTH.contains(name) && !name.matches(ABSENT);
    }
}
