package org.unsolvable.lang.tools.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.unsolvable.lang.tools.editor.Samples.LANGUAGE;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unsolvable.lang.frontend.text.Edit;
import org.unsolvable.lang.frontend.text.Parsed;
import org.unsolvable.lang.frontend.text.QuickFix;
import org.unsolvable.lang.frontend.text.TextLimits;
import org.unsolvable.lang.program.Diagnostic;
import org.unsolvable.lang.program.Goal;
import org.unsolvable.lang.program.Span;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.report.Options;

class GoalsCommentTest {
    private static final String LOOP = "total = 0\nwhile true:\n    total = total + step {p} total\n    x = x\nend\n";

    private static String withGoals(String goals) {
        return "# a walk\n  # Goals: " + goals + "\n" + LOOP;
    }

    private static String goals(String text) {
        return Samples.program(text).goals().stream()
                .map(goal -> (goal instanceof Goal.Central central ? central.order() : 1) + ":"
                        + Samples.at(goal.expressions().get(0).span(), text) + "@"
                        + goal.expressions().get(0).span().line())
                .collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', textBlock = """
            E(total), c2(x - p)      → 1:total@2 2:x - p@2 → ''
            E(x²) c3(x); total, # so → 1:x²@2 3:x@2 1:total@2 → ''
            E(pi*x)                  → 1:pi*x@2 → ''
            ''                       → '' → ''
            to see where it goes     → '' → missing-operator
            m2(x), c0(x), x == 1, x  → 1:x@2 → goal goal not-a-number
            x, E(x                   → 1:x@2 → bracket
            E(totl), E(x), E(q)      → 1:x@2 → unknown-name unknown-name
            """)
    void aGoalThatCannotBeReadIsLeftOutWithAWarning(String written, String goals, String codes) {
        String text = withGoals(written);
        assertEquals(goals, goals(text));
        List<Diagnostic> diagnostics = LANGUAGE.parse(text).diagnostics();
        assertEquals(codes, diagnostics.stream().map(Diagnostic::code).collect(Collectors.joining(" ")));
        diagnostics.forEach(found -> assertEquals(2, found.span().line()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', textBlock = """
            E(totl*totl + x) → E(total*total + x)
            c2(X)            → c2(x)
            E(x), E(setp)    → E(x), E(step)
            E(2x)            → E(2*x)
            """)
    void theFixMendsTheComment(String written, String mended) {
        String text = withGoals(written);
        List<QuickFix> fixes =
                LANGUAGE.quickFixes(text, LANGUAGE.parse(text).diagnostics().get(0));
        assertEquals(withGoals(mended), Edit.apply(fixes.get(0).edits(), text));
    }

    @Test
    void aTypedGoalIsKeptAndGetsTheSameWarning() {
        Parsed<Goal> parsed = LANGUAGE.parseGoal("E(totl)", Samples.program(LOOP));
        assertTrue(parsed.value().isPresent());
        assertEquals(
                List.of(Diagnostic.warning(
                        "unknown-name",
                        "the goal names 'totl', which is neither a variable nor a parameter: did you mean total?",
                        new Span(2, 4, 1))),
                parsed.diagnostics());
    }

    @Test
    void theFlagsOverrideTheFile() {
        String text = withGoals("E(total), c2(total)");
        Options flags = Options.DEFAULT.withGoals(
                List.of(LANGUAGE.parseGoal("x").value().orElseThrow()));
        assertEquals(
                2,
                LANGUAGE.analyze(text, Options.DEFAULT, Budget.unlimited())
                        .first()
                        .goals()
                        .size());
        assertEquals(
                1,
                LANGUAGE.analyze(text, flags, Budget.unlimited())
                        .first()
                        .goals()
                        .size());
    }

    @Test
    void goalsPastTheLimitAreLeftOut() {
        String text = withGoals("x, ".repeat(TextLimits.GOALS + 50));
        assertEquals(TextLimits.GOALS, Samples.program(text).goals().size());
        assertEquals(
                List.of(Diagnostic.LIMIT),
                LANGUAGE.parse(text).diagnostics().stream()
                        .map(Diagnostic::code)
                        .toList());
    }

    @Test
    void renamingAVariableKeepsItsGoals() {
        String text = withGoals("E(total), c2(total)");
        Renaming.Done done = (Renaming.Done) LoopText.of(text).rename(text.indexOf("total = 0"), "sum");
        assertEquals(text.replace("total", "sum"), Edit.apply(done.edits(), text));
    }
}
