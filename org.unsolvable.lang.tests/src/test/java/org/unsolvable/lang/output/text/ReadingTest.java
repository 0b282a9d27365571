package org.unsolvable.lang.output.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unsolvable.lang.analysis.Loops;
import org.unsolvable.lang.report.LoopReport;
import org.unsolvable.lang.report.Options;
import org.unsolvable.lang.report.Report;

/** Answers as a person would write them. */
class ReadingTest {
    private static String text(String loop, Options options) {
        return PlainText.of("a.loop", Report.of(Loops.analyze(Loops.brief(loop), options)), options.at(), false);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '`', textBlock = """
            k, x, y, z = 0, 0, 1, 6 | k, x, y, z = k + 1, x + y, y + z, z + 6 @ x = k³
            k, s = 0, 0 | k = k + 1; s = s + k @ s = k(k + 1)/2
            | x, y = x + 1, y - 1 @ x + y = x₀ + y₀
            a, b = 0, 1 | a, b = b, a + b @ (a² + ab − b²)² = 1
            z = 0 | z = 1 - z @ z(z − 1) = 0
            x, y = 1, 0 | x, y = x*cos(t) - y*sin(t), x*sin(t) + y*cos(t) @ x = cos(nt)
            x, y = 1, 0 | x, y = x*cos(pi/5) - y*sin(pi/5), x*sin(pi/5) + y*cos(pi/5) @ y = sin(πn/5)
            y, z = 1, 0 | y, z = 2*r*cos(θ)*y - r**2*z, y @ y = rⁿ·sin((n + 1)θ)/sin(θ)
            x, y = 1, 0 | x, y = x - y, x + y @ x = (√2)ⁿ·cos(πn/4)
            x, y = 1, 0 | x, y = 3*x - 4*y, 4*x + 3*y @ y = 5ⁿ·sin(nθ)   (where θ = acos(3/5) ≈ 0.927295; at most of the order of 5ⁿ)
            m, h = 0, 0 | m = m + 1; if m == 60:; m, h = 0, h + 1; end @ h = n div 60
            m = 2 | m = m + 1; if m == 7:; m = 0; end @ m = (n + 2) mod 7
            k, s = 0, 0 | k = k + 1; s = s + k**2 @ s = n(n + 1)(2n + 1)/6
            s, m = 0, 0 | s = s + 1; if s == 6:; s, m = 0, m + 1; if m == 4:; m = 0; end; end @ m = (n div 6) mod 4
            x, y = 0, 0 | x, y = x + cos(pi/3), y + sin(pi/3) @ y = √3·x
            x, y = 1, 0 | x, y = x/2, y/2 + x/3 + 1 @ (tends to 2)
            a, b, c = 1, 2, 4 | a, b, c = b, c, a @ a = 1, 2, 4 for n mod 3 = 0, 1, 2
            a, b, c = 0, 0, 1 | a, b, c = b, c, a + b + c @ (about 0.182804·1.83929ⁿ for large n)
            x = 0 | g = Normal(0, 1); x = x*cos(g) + 1 @ tends to 1/(1 − exp(−1/2)) ≈ 2.54149)
            x, k = 0, 0; while k < 10:; k = k + 1; x = x + 1 {1/2} x @ E(x) = 5   (from iteration 10, and n/2 before)
            x, y = 0, 0 | x = x + 1 {1/2} x; y = y + 2040 {1/2} y @ E(y) = 2040·E(x)
            x, y, z = 1, 1, 0 | x, y, z = 2*x + y, 2*y, 2.00000000000001*z + x @ z ≈ 1e28·2ⁿ for large n
            x, y = 1, 0 | x, y = x - y, x + y + pi @ where θ = acos(√2/2)
            x, y, s = 1, 0, 0 | x, y = x*cos(1) - y*sin(1), x*sin(1) + y*cos(1); s = s + x @ x² + y² = 1
            x, y = -2, 3 | x, y = (x - y)/2 + 1, (x + y)/2 @ (2x + 3y − 5)
            x = a | x = x**2 + 1 @ '# degree: 4'
            """)
    void aLineReadsSo(String loop, String line) {
        String text = text(loop, Options.DEFAULT);
        assertTrue(text.lines().anyMatch(found -> found.contains(line)), text);
    }

    /** Where b is 0, so is the sine. The two means in the coefficient of n are equal, and E(y) converges. */
    @Test
    void aTermWhoseCoefficientMayBeZeroIsNotSaidToLead() {
        String text = text(
                "x, y = 1, 0 | b = Bernoulli(1/4); g = Normal(0, 1); if b == 0:; x = sin(b*g)**2; end; y = y + x",
                Options.DEFAULT.withDegree(1));
        assertTrue(text.contains("4n(m1 − m2)/3") && !text.contains("for large n"), text);
    }

    @Test
    void slowGrowthIsNotRoundedToNone() {
        String text = text("x = 1 | x = 1.0000001*x + 1", Options.DEFAULT);
        assertTrue(text.contains("(1.0000001)ⁿ"), text);
        assertFalse(text.contains("·1ⁿ"), text);
    }

    @Test
    void aLongFractionHasItsDecimal() {
        String text = text("b = 100 | b = 1.05*b", Options.DEFAULT.withAt(100));
        assertTrue(text.contains("b ≈ 13150.1"), text);
        String later = text("b = 100 | b = 1.05*b", Options.DEFAULT.withAt(200));
        assertTrue(later.contains("b ≈ 1729258.1"), later);
    }

    @Test
    void whatRepeatsALineIsLeftOut() {
        String bees = PlainText.of(Hover.ofLoop(Loops.analyze(Loops.example("bees"), 3)));
        assertEquals(1, bees.lines().filter(line -> line.contains("1045")).count(), bees);
        String circle = PlainText.of(Hover.ofLoop(Loops.analyze(Loops.example("circle"), 3)));
        assertEquals(
                1,
                circle.lines()
                        .filter(line -> line.contains("x²") || line.contains("x³"))
                        .count(),
                circle);
    }

    @Test
    void productsAreFoldedWithTheirCount() {
        Report report = Report.of(Loops.analyze(Loops.example("squares"), 3));
        String folded = PlainText.of("a.loop", report, OptionalInt.empty(), false);
        assertTrue(folded.contains("Closed forms of products of the above (4)"), folded);
        assertFalse(folded.contains("(x + y)³"), folded);
        assertTrue(PlainText.of("a.loop", report, OptionalInt.empty(), true).contains("(x + y)³ = "));
    }

    @ParameterizedTest
    @CsvSource({"pts, x", "deg-5, x", "markov-triples-random, z", "yagzhev9, x3", "extended-gcd, a", "squares-plus, y"})
    void aHoverHasADozenLinesAtMost(String example, String variable) {
        LoopReport report = Loops.analyze(Loops.example(example), 3);
        for (Outline hover :
                List.of(Hover.ofLoop(report), Hover.ofVariable(report, variable).orElseThrow())) {
            long lines =
                    PlainText.of(hover).lines().filter(line -> !line.isBlank()).count();
            assertTrue(lines >= 3 && lines <= 12, PlainText.of(hover));
        }
    }
}
