package org.unsolvable.lang.output.graph;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unsolvable.lang.output.text.SampleReports;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.report.Structure;

class DiagramTest {
    private static final Structure LOOP = structure("""
            while true:
                a, b, c, d, p, q, k, t, u = b + d, c**2, a, a + p, q + p, p + k, k + 1, u + k, a + t
                w = 0
            end
            """);

    private static Structure structure(String text) {
        return SampleReports.LANGUAGE
                .check(SampleReports.LANGUAGE.parse("a.loop", text), Budget.unlimited())
                .loop(0);
    }

    /** N marks a non-linear edge, and ! one in a defect. */
    private static String edges(Diagram diagram) {
        return diagram.edges().stream()
                .map(edge ->
                        edge.from() + ">" + edge.to() + (edge.nonLinear() ? " N" : "") + (edge.inDefect() ? "!" : ""))
                .sorted()
                .collect(Collectors.joining("; "));
    }

    private static List<String> names(Diagram diagram) {
        return diagram.boxes().stream().map(Diagram.Box::name).sorted().toList();
    }

    @Test
    void foldingKeepsTheEdgesBetweenComponentsAndTheWorstWithin() {
        Diagram folded = Diagram.folded(LOOP, Set.of());
        assertEquals(List.of("a, b and 2 more", "k", "p, q", "t, u", "w"), names(folded));
        assertEquals(
                "A>A N!; A>p, q; k>k; p, q>k; p, q>p, q; t, u>A; t, u>k; t, u>t, u",
                edges(folded).replace("a, b and 2 more", "A"));
        assertEquals(
                List.of("a, b and 2 more", "t, u"),
                folded.boxes().stream()
                        .filter(Diagram.Box::defective)
                        .map(Diagram.Box::name)
                        .sorted()
                        .toList());
    }

    @Test
    void anOpenedVariableUnfoldsItsComponent() {
        assertEquals(List.of("a", "b", "c", "d", "k", "p, q", "t, u", "w"), names(Diagram.folded(LOOP, Set.of("c"))));
        assertEquals(Diagram.whole(LOOP), Diagram.folded(LOOP, Set.of("a", "p", "t")));
    }

    @ParameterizedTest
    @CsvSource({
        "a, a b c, a>b!; b>c N!; c>a!",
        "d, a b c d, a>b!; a>d!; b>c N!; c>a!; d>a!",
        "u, a b c u, a>b!; b>c N!; c>a!; u>a",
        "p, p q, p>q; q>p",
        "k, k, k>k",
        "w, w, ''"
    })
    void theCycleOfADefectiveVariableHasTheNonLinearEdge(String variable, String boxes, String edges) {
        Diagram cycle = Diagram.cycleOf(LOOP, variable);
        assertEquals(boxes, String.join(" ", names(cycle)));
        assertEquals(edges, edges(cycle));
    }

    @Test
    void aDenseGraphIsLarge() {
        assertFalse(Diagram.isLarge(structure(SampleReports.example("squares"))));
        assertTrue(Diagram.isLarge(structure(SampleReports.example("yagzhev11"))));
    }
}
