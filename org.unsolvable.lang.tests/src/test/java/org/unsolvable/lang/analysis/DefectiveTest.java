package org.unsolvable.lang.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unsolvable.lang.program.Diagnostic;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.report.Structure;

class DefectiveTest {
    private static Structure structure(String loop) {
        return ProgramAnalysis.structures(Loops.LANGUAGE.parse(Loops.brief(loop)), Budget.unlimited())
                .loop(0);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '@', textBlock = """
            a square on a cycle @ | x, y, z = y, x**2, z + 1 @ [x, y]
            a square off every cycle @ | x, y = x + y**2, y + 1 @ []
            reaching a cycle @ | w = w + x; x = x*x @ [w, x]
            squares that cancel @ | t = x + x**2; x = t - x**2 @ []
            hidden from the mean @ | y = 4*y*(1 - y); x = x - y {1/2} x + y @ [y, x]
            a finite-valued factor @ b = 1 | b = -b; x = b*x @ []
            a constant factor @ k = 2*p | x = k*x @ []
            a random constant is none @ k = Normal(0, 1) | x = k*x @ [x]
            a fresh draw @ | g = Normal(0, 1); x = g*x @ []
            a draw with history @ | g = Normal(g, 1); x = g*x @ [x]
            both arguments of Gamma @ x = 1 | x = Gamma(x, x) @ [x]
            many values on the way @ b = 0 | g = Normal(0, 1); b = x; x = b*b; b = 0 @ [x]
            a counter that wraps @ c = 0 | c = c + 1; if c == 3:; c = 0; end; x = c*x @ []
            """)
    void defective(String kind, String loop, String expected) {
        assertEquals(expected, structure(loop).defective().toString());
    }

    @Test
    void theWarningNamesTheCycleAndTheTerm() {
        assertEquals(
                List.of(
                        "w is defective: it depends on y, and y depends on itself through x**2, in the cycle y → x → y",
                        "x is defective: it depends on y, and y depends on itself through x**2, in the cycle y → x → y",
                        "y is defective: it depends on itself through x**2, in the cycle y → x → y"),
                structure("| w, x, y = w + x, y, x**2").diagnostics().stream()
                        .map(Diagnostic::message)
                        .toList());
    }

    @Test
    void theWarningSitsOnTheAssignmentThatIsToBlame() {
        assertEquals(
                List.of(3),
                structure("| y = y + 1\ny = 2*y - y**2").diagnostics().stream()
                        .map(d -> d.span().line())
                        .toList());
    }

    @Test
    void recurrencesTooLargeToExpandFallBackOnTheAssignments() {
        Structure structure = structure("| " + "x = x**2 + y + 1; ".repeat(30) + "y = y + 1");
        assertEquals(List.of("x"), structure.defective());
        assertTrue(structure.diagnostics().stream().anyMatch(d -> d.code().equals("large-recurrences")));
    }
}
