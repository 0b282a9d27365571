package org.unsolvable.lang.output.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.unsolvable.lang.program.Relation;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.report.LoopReport;
import org.unsolvable.lang.report.Options;
import org.unsolvable.lang.report.formula.Clause;
import org.unsolvable.lang.report.formula.Equation;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.formula.SourceNotation;
import org.unsolvable.lang.tools.editor.Excerpt;
import org.unsolvable.lang.tools.editor.LoopLanguage;

class AnnotationTest {
    private static final Formula X = new Formula.Name("x");

    private static String written(Annotation language, Formula left, Relation relation, Formula right) {
        return language.condition(
                        Clause.of(new Equation(left, relation, right)), name -> Optional.of(SourceNotation.of(name)))
                .orElse("declined");
    }

    @Test
    void powersAndFractionsAreMultipliedOut() {
        Formula half = new Formula.Quotient(new Formula.Power(X, Formula.of(2)), Formula.of(2));
        Formula sum = new Formula.Sum(List.of(
                half,
                new Formula.Negation(new Formula.Quotient(new Formula.Sum(List.of(X, Formula.of(1))), Formula.of(3)))));
        assertEquals("3*x*x - 2*(x + 1) <= 30", written(Annotation.ACSL, sum, Relation.LESS_OR_EQUAL, Formula.of(5)));
        assertEquals("declined", written(Annotation.DAFNY, new Formula.Power(Formula.of(2), X), Relation.EQUAL, X));
        assertEquals("declined", written(Annotation.DAFNY, new Formula.Quotient(Formula.of(1), X), Relation.EQUAL, X));
    }

    @Test
    void aRemainderKeepsItsMeaningForNegativeNumbers() {
        Formula rest = new Formula.WholeDivision(X, Formula.of(3), true);
        assertEquals("(x - 1) % 3 == 0", written(Annotation.ACSL, rest, Relation.EQUAL, Formula.of(1)));
        assertEquals("(x % 3 + 3) % 3 < 2", written(Annotation.ACSL, rest, Relation.LESS, Formula.of(2)));
        assertEquals("x % 3 == 1", written(Annotation.DAFNY, rest, Relation.EQUAL, Formula.of(1)));
    }

    private static String copied(Annotation language, String loop) {
        LoopReport report = new LoopLanguage()
                .analyze(loop, Options.DEFAULT, Budget.unlimited())
                .inContext(0);
        return language.of(report, new Excerpt(report, Findings.of(report)).all());
    }

    @Test
    void onlyInvariantsAreCopied() {
        String squares = "x, y = 0, 0\nwhile true:\n    x, y = x + 1, y + 2*x + 1\nend\n";
        assertEquals("/*@ loop invariant y == x*x; */\n", copied(Annotation.ACSL, squares));
        assertEquals("invariant y == x*x\n", copied(Annotation.DAFNY, squares));
        String late = "x = 0\nwhile true:\n    x = 5\nend\n";
        assertFalse(copied(Annotation.DAFNY, late).contains("x == 5"));
        assertTrue(copied(Annotation.DAFNY, "x = 0\nwhile true:\n    x = x + 1 {1/2} x - 1\nend\n")
                .startsWith("// None"));
    }
}
