package org.unsolvable.lang.output.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.unsolvable.lang.output.text.Trees.minus;
import static org.unsolvable.lang.output.text.Trees.name;
import static org.unsolvable.lang.output.text.Trees.over;
import static org.unsolvable.lang.output.text.Trees.power;
import static org.unsolvable.lang.output.text.Trees.sum;
import static org.unsolvable.lang.output.text.Trees.times;
import static org.unsolvable.lang.output.text.Trees.whole;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unsolvable.lang.report.formula.Equation;
import org.unsolvable.lang.report.formula.Formula;

class NotationTest {
    private static final Formula N = name("n");
    private static final Formula X = name("x");
    private static final Formula Y = name("y");
    private static final Formula SQUARES = sum(
            times(
                    power(whole(2), N),
                    sum(new Formula.StartValue("x0", "x"), new Formula.StartValue("y0", "y"), whole(2))),
            minus(over(power(whole(-1), N), whole(2))),
            minus(over(whole(3), whole(2))));

    private static String people(Formula formula, String... names) {
        return new PeopleNotation(List.of(names)).text(formula);
    }

    private static List<Outline.Entry> entry(Formula left, Formula right, String remark) {
        return List.of(new Outline.Entry("", remark, Optional.of(Equation.of(left, right)), List.of()));
    }

    @Test
    void setsThePapersClosedFormForPeople() {
        assertEquals("2ⁿ(x₀ + y₀ + 2) − (−1)ⁿ/2 − 3/2", people(SQUARES));
    }

    @Test
    void letsFactorsTouchOnlyWhereThatCannotMislead() {
        assertEquals("2x²y", people(times(whole(2), power(X, whole(2)), Y), "x", "y"));
        assertEquals("2x·y", people(times(whole(2), X, Y), "x", "y", "xy"));
        assertEquals("2·beta·x", people(times(whole(2), name("beta"), X)));
        assertEquals("3·2ⁿ", people(times(whole(3), power(whole(2), N))));
        assertEquals("3·(1/2)ⁿ", people(times(whole(3), power(over(whole(1), whole(2)), N))));
        assertEquals("2·e3", people(times(whole(2), name("e3"))));
        assertEquals("E·(x + y)", people(times(name("E"), sum(X, Y))));
        assertEquals("√5·x", people(times(new Formula.SquareRoot(whole(5)), X)));
        assertEquals("1/(2x)", people(over(whole(1), times(whole(2), X))));
    }

    @Test
    void fallsBackWhereUnicodeHasNoSuperscript() {
        assertEquals("2ⁿ⁻¹", people(power(whole(2), sum(N, whole(-1)))));
        assertEquals("2^n1", people(power(whole(2), name("n1"))));
        assertEquals("2^(q + 1)·x", people(times(power(whole(2), sum(name("q"), whole(1))), X)));
        assertEquals("(√2)ⁿ", people(power(new Formula.SquareRoot(whole(2)), N)));
    }

    @Test
    void keepsTheImaginaryUnitApartFromAVariableI() {
        assertEquals("iⁿ", people(power(new Formula.ImaginaryUnit(), N)));
        assertEquals("(√−1)ⁿ", people(power(new Formula.ImaginaryUnit(), N), "i"));
    }

    @Test
    void writesLatex() {
        assertEquals("""
                \\begin{align*}
                  x + y &= 2^{n} \\left(x_{0} + y_{0} + 2\\right) - \\frac{\\left(-1\\right)^{n}}{2} - \\frac{3}{2} \
                && \\text{from iteration 1}
                \\end{align*}
                """, Export.LATEX.of(entry(sum(X, Y), SQUARES, "from iteration 1")));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "β1|\\beta_{1}",
                "gamma|\\gamma",
                "x1_0|x_{1,0}",
                "a_b|\\mathit{a\\_b}",
                "input|\\mathit{input}",
                "_|\\_"
            })
    void aNameNeverBecomesAnotherLatexCommand(String name, String latex) {
        assertEquals(latex, new LatexNotation(new LatexNames(List.of())).write(name(name)));
    }

    @Test
    void writesPythonThatStaysExactAndAvoidsKeywords() {
        assertEquals(
                """
                import sympy as sp
                E = sp.Function("E")
                lambda_ = sp.Symbol("lambda")
                E_ = sp.Symbol("E")
                n = sp.Symbol("n")
                equations = [
                    sp.Eq(E(lambda_), E_*(sp.S(1)/2)**n),
                ]
                """,
                Export.SYMPY.of(entry(
                        new Formula.Expectation(name("lambda")),
                        times(name("E"), power(over(whole(1), whole(2)), N)),
                        "")));
    }
}
