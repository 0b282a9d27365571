package org.unsolvable.lang.output.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.unsolvable.lang.output.text.Trees.name;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unsolvable.lang.report.formula.Equation;
import org.unsolvable.lang.report.formula.Formula;

class LatexExportTest {
    private static String export(Formula left, Formula right, String remark) {
        return Export.LATEX.of(
                List.of(new Outline.Entry("", remark, Optional.of(Equation.of(left, right)), List.of())));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '!',
            value = {
                "Сумма0|\\mathsf{Summa}_{0}",
                "größe|\\mathit{gr\\textit{\\\"{o}}\\textit{\\ss{}}e}",
                "ą|\\mathsf{a}",
                "א|\\mathsf{alef}",
                "かず|\\mathsf{kazu}",
                "数|\\mathsf{U6570}"
            })
    void spellsEveryScriptInLatinLetters(String name, String latex) {
        assertEquals(latex, new LatexNames(List.of()).of(name));
    }

    @Test
    void namesThatWouldLookAlikeAreKeptApart() {
        List<String> alike = List.of("alpha", "α", "е", "э", "e");
        assertEquals(
                List.of("\\mathit{alpha}", "\\alpha", "\\mathsf{e}", "\\mathsf{e}'", "e"),
                alike.stream().map(new LatexNames(alike)::of).toList());
        SampleReports.assertHolds("\\pi &= \\mathit{pi}", export(name("π"), new Formula.Pi(), ""));
    }

    @Test
    void aRemarkSpellsANameAsTheFormulaDoes() {
        assertEquals("""
                % \\mathsf{ya} stands for я
                \\begin{align*}
                  \\mathsf{ya} &= \\theta && \\text{where \\(\\theta\\) \\(\\approx\\) \\(\\mathsf{ya}\\)\\({}_{\\text{0}}\\)}
                \\end{align*}
                """, export(name("я"), name("θ"), "where θ ≈ я₀"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "5% of a_b & #1|5\\% of a\\_b \\& \\#1",
                "2ⁿ⁻¹·x|2\\({}^{\\text{n\\(-\\)1}}\\)\\(\\cdot\\)x",
                "n → ∞|n \\(\\to\\) \\(\\infty\\)",
                "{x<1}|\\(\\{\\)x\\(<\\)1\\(\\}\\)",
                "☃|[U+2603]"
            })
    void aRemarkMayHoldAnySign(String remark, String latex) {
        assertEquals(latex, new LatexText(new LatexNames(List.of())).of(remark));
    }

    @Test
    void noCharacterLeavesAscii() {
        LatexText text = new LatexText(new LatexNames(List.of()));
        assertEquals(
                List.of(),
                IntStream.range(0, 0x3400)
                        .mapToObj(c -> text.of(Character.toString(c)))
                        .filter(latex -> !latex.matches("[ -~]+"))
                        .toList());
    }

    @Test
    void aLongSumIsBrokenIntoRows() {
        List<Formula> terms = IntStream.range(0, 60)
                .<Formula>mapToObj(i -> i % 2 == 0 ? name("x" + i) : new Formula.Negation(name("x" + i)))
                .toList();
        String latex = export(new Formula.Sum(terms), Formula.of(0), "");
        assertTrue(latex.lines().allMatch(line -> line.length() < 200), latex);
        String unbroken = new LatexNotation(new LatexNames(List.of())).write(new Formula.Sum(terms));
        SampleReports.assertHolds("&" + unbroken + " = 0", latex.replace(" \\\\\n    &\\quad", ""));
    }
}
