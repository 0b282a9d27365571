package org.unsolvable.lang.tools.c;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.unsolvable.lang.frontend.c.lowering.CLowering;
import org.unsolvable.lang.frontend.c.lowering.Reading;
import org.unsolvable.lang.frontend.c.lowering.SignedIntegers;
import org.unsolvable.lang.frontend.c.lowering.Translation;
import org.unsolvable.lang.frontend.c.parser.CReader;
import org.unsolvable.lang.frontend.c.tree.TranslationUnit;
import org.unsolvable.lang.frontend.text.Parsed;
import org.unsolvable.lang.frontend.text.TextLimits;
import org.unsolvable.lang.program.Diagnostic;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.tools.editor.LoopLanguage;

/** What is read of C, what is noted, and what is refused. */
class CImportTest {
    private static Parsed<String> imported(String text) {
        return new CFile("a.c", text, CSettings.DEFAULT).asLoop(Budget.unlimited());
    }

    private static String statements(String text) {
        Parsed<String> loop = imported(text);
        return loop.value()
                .orElseThrow(() -> new AssertionError(loop.diagnostics()))
                .replaceAll("(?m)^(#.*|assume .* >= -2147483648 .*)\n", "")
                .replaceAll("(?s)types\n.*?end\n", "")
                .strip()
                .replaceAll("\n *", "; ");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
        int n, s = 0; for (int i = 0; i < n; i++) { if (i == 2) continue; s += i; } ~ s = 0; i = 0; while i < n:; if i != 2:; s = s + i; end; i = i + 1; end
        unsigned n, i = 0; while (i < n) i++;                  ~ assume n >= 0 && n <= 4294967295; i = 0; while i < n:; i = i + 1; end
        unsigned char a; unsigned u = a; u = (u - 1) * u + 2;  ~ assume a >= 0 && a <= 255; u = a; u = ((u - 1)*u + 2) mod 2**32; assert true
        int x; while (x % 2) x = x > 0 ? x / 2 : 0;            ~ while x mod 2 != 0:; if x > 0:; x = x div 2; else:; x = 0; end; end
        int x; if (!(x > 0)) { reach_error(); abort(); }       ~ assert x > 0
        int end = 1; { int end = 2; end++; }                   ~ end_ = 1; end__2 = 2; end__2 = end__2 + 1; assert true
        enum { A, B = 4, C } e = C; bool b = e; char c = 200;  ~ e = 5; if e != 0:; b = 1; else:; b = 0; end; c = -56; assert true
        unsigned __int128 a = ((unsigned __int128) 1 << 127) * ((unsigned __int128) 1 << 127) + 3; ~ a = 3; assert true
        unsigned long a; a = a * a * a * a;                    ~ assume a >= 0 && a <= 18446744073709551615; a = (a*a*a*a) mod 2**64; assert true
        int a, b, i = 0; while (i < 3) { a = b; b = i++; }     ~ i = 0; while i < 3:; a = b; i = i + 1; b = i - 1; end
        """)
    void theProgramIsAsPlainAsItCanBe(String body, String expected) {
        assertEquals(expected, statements("int main() { " + body + " }"));
    }

    @Test
    void anOverflowIsKnownToBeCertainHoweverLongTheProduct() {
        TranslationUnit unit = CReader.read("int main() { __int128 a = (__int128) 1 << 120; a = a * a; }", Long.SIZE);
        assertTrue(CLowering.of(unit, Optional.empty(), SignedIntegers.BOUNDED, Reading.TRUE_RUNS, Budget.unlimited())
                .has(Translation.Feature.UNDEFINED));
    }

    @Test
    void aFunctionWithoutALoopOrAnAssertionImportsToAProgram() {
        for (String text : List.of("int main() {}", "int f(int x) { int y = x + 1; return y; }")) {
            assertEquals(
                    List.of(),
                    new LoopLanguage()
                            .parse(imported(text).value().orElseThrow())
                            .diagnostics());
        }
    }

    @Test
    void directivesAndDeclarationsOfHeadersAreRead() {
        String text = """
                # 1 "a.c"
                #include <limits.h>
                typedef struct node { int v : 3; struct node *next; } node_t, *(*maker)(int, ...);
                extern int printf(const char *__restrict, ...) __asm__("" "p") __attribute__((nonnull(1)));
                static inline int unused(int x) { switch (x) { case 1: goto out; default: out: return x; } }
                #define TWICE(x) ((x) + \\
                    (x))
                #if defined(TWICE) && INT_MAX > 32767 && !OTHER
                #define N TWICE(2)
                #elif 1
                #error it's wrong
                #endif
                main() { static uint8_t k = N; k++; // N
                    ((void) sizeof(k ? 1 : 0), __extension__({ if (k > 4) ; else __assert_fail("k", __FILE__, 1, __func__); })); }
                """;
        for (String lineEnd : List.of("\n", "\r\n", "\r")) {
            assertEquals("k = 4; k = k + 1; assert k > 4", statements(text.replace("\n", lineEnd)));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '`', textBlock = """
        int main() { goto a; }                                   ~ goto    ~ 'goto' is outside the subset
        int main() { int x; switch (x) {} }                      ~ switch  ~ 'switch' is outside the subset
        int main() { int x, *p = &x; }                           ~ &x      ~ a pointer to the variable x
        struct s { int v; } a; int main() { a.v = 1; }           ~ a.v     ~ a member of a struct
        int f(int n) { return f(n - 1); }                        ~ f(n -   ~ the recursion of f
        int g; int f() { return g++; } int main() { g + f(); }   ~ g + f   ~ does not say which comes first
        int main() { int x = y; }                                ~ y;      ~ y is not declared
        int main() { real x; }                                   ~ real    ~ real is not a declared type
        int main() { int x = 1 int y; }                          ~ int y   ~ expected ';'
        int main() { break; }                                    ~ break   ~ not in a loop
        int main() { int x = 1 / 0; }                            ~ 1 / 0   ~ divides by zero
        int main() { int x = 09; }                               ~ 09      ~ not a number
        int main() { /* open                                     ~ /*      ~ not closed
        int f() {} int g() {}                                    ~ int f   ~ choose one with --function: f, g
        int main() { int a[1], x = a[0]; }                       ~ a[0]    ~ taken to be any value
        int main() { int x; x = x | 2; }                         ~ x | 2   ~ the bit operation '|'
        int main() { int x; x = 1 << x; }                        ~ 1 <<    ~ only a shift by a constant
        int main() { work(); }                                   ~ work    ~ work is not defined in this file
        int g, *p = &g; int main() { *p = g; }                   ~ *p = g; ~ is not kept
        int main() { /*@ assert 0; */ }                          ~ /*@     ~ annotations in comments are not read
        """)
    void nothingIsSkippedInSilence(String text, String place, String message) {
        Diagnostic first = imported(text).diagnostics().get(0);
        assertTrue(first.message().contains(message), first::message);
        assertEquals(text.indexOf(place), first.span().offset());
    }

    static Stream<String> tooLarge() {
        String doubling = IntStream.range(1, 40)
                .mapToObj(i -> "#define M%d M%d + M%2$d\n".formatted(i, i - 1))
                .collect(Collectors.joining());
        String calls = IntStream.range(1, 40)
                .mapToObj(i -> "void f%d() { f%d(); f%2$d(); }\n".formatted(i, i - 1))
                .collect(Collectors.joining());
        return Stream.of(
                "int main() { int x = " + "(".repeat(5000) + "1; }",
                "int main() { int x = 1" + " + x".repeat(5000) + "; }",
                "int main() " + "{".repeat(5000),
                "int main() { int x; " + "while (x) ".repeat(40) + "x++; }",
                "int main() { int x; " + "if (x == 1) return 0; x++; ".repeat(400) + "}",
                "int main() {}" + " ".repeat(TextLimits.CHARACTERS),
                doubling + "int main() { return M39; }",
                "void f0() {}\n" + calls + "int main() { f39(); }");
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("tooLarge")
    void aLimitGivesAMessage(String text) {
        assertEquals(
                List.of(Diagnostic.LIMIT),
                imported(text).diagnostics().stream().map(Diagnostic::code).toList());
    }
}
