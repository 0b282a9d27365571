package org.unsolvable.lang.tools.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.unsolvable.lang.tools.editor.Samples.LANGUAGE;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.unsolvable.lang.engine.recurrence.goals.GoalName;
import org.unsolvable.lang.frontend.text.Edit;
import org.unsolvable.lang.frontend.text.Mistake;
import org.unsolvable.lang.output.text.Export;
import org.unsolvable.lang.output.text.Findings;
import org.unsolvable.lang.output.text.Outline;
import org.unsolvable.lang.output.text.PlainText;
import org.unsolvable.lang.output.text.SampleReports;
import org.unsolvable.lang.program.Goal;
import org.unsolvable.lang.program.InputValue;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.report.GoalAnswer;
import org.unsolvable.lang.report.GoalFigure;
import org.unsolvable.lang.report.LoopReport;
import org.unsolvable.lang.report.Options;
import org.unsolvable.lang.report.Termination;
import org.unsolvable.lang.report.formula.Assumption;

class GoalQueryTest {
    private static final String SUMS = "total, k = 0, 0\nwhile true:\n    total, k = total + 2*k + 1, k + 1\nend\n";

    private static TypedGoals typed(String goals, String text) {
        return TypedGoals.read(LANGUAGE, goals, Samples.program(text));
    }

    private static LoopReport known(String text) {
        return LANGUAGE.analyze(text, Options.DEFAULT, Budget.unlimited()).first();
    }

    private static LoopReport answer(String goals, OptionalInt at, String text) {
        return new GoalQuery(typed(goals, text).goals(), at)
                .answer(Samples.program(text), known(text), Budget.unlimited());
    }

    @Test
    void goalsAddToTheAnswerAndKeepItsInvariants() {
        LoopReport report = answer("total*k", OptionalInt.of(10), SUMS);
        String text = PlainText.of(Findings.of(report, OptionalInt.of(10)));
        assertTrue(text.contains("= n³") && text.contains("= 1000") && text.contains("total = k²"), text);
        assertEquals(known(SUMS).invariants(), report.invariants());
    }

    @Test
    void goalsKeepTheVerdictOnTermination() {
        String text = "x = 1\nwhile x != 0:\n    x = x - 2\nend\n";
        assertEquals(
                Optional.of(Termination.Ending.MAY_NOT_END),
                answer("x**2", OptionalInt.empty(), text).termination().map(Termination::verdict));
    }

    @Test
    void theGoalsOfTheFileComeFirstAndOnce() {
        String text = "# goals: E(k)\n" + SUMS;
        List<GoalAnswer> answers =
                answer("E(total) E(k)", OptionalInt.empty(), text).goals();
        assertEquals(2, answers.size());
        assertEquals(known(text).goals().get(0), answers.get(0));
        assertTrue(GoalsNote.of(known(text)).isPresent());
        assertEquals(Optional.empty(), GoalsNote.of(known(SUMS)));
    }

    @Test
    void theAssumptionsOfAGoalAreListed() {
        String text = "x = 0\nwhile true:\n    x = a*x + 1\nend\n";
        List<Assumption> assumed = answer("x**4", OptionalInt.empty(), text).assumptions();
        Options options = Options.DEFAULT.withGoals(typed("x**4", text).goals());
        assertFalse(assumed.isEmpty());
        assertTrue(assumed.containsAll(known(text).assumptions()));
        assertTrue(assumed.containsAll(
                LANGUAGE.analyze(text, options, Budget.unlimited()).first().assumptions()));
    }

    @Test
    void aMisspeltNameIsMendedInItsPlace() {
        String field = "E(k),  c2(totl + totl*k)";
        TypedGoals typed = typed(field, SUMS);
        assertEquals(1, typed.goals().size());
        Mistake mistake = typed.mistakes().get(0);
        assertEquals("totl", Samples.at(mistake.diagnostic().span(), field));
        assertEquals(
                "E(k),  c2(total + total*k)", Edit.apply(mistake.fixes().get(0).edits(), field));
    }

    @Test
    void noMistakeIsPassedOver() {
        for (String field : List.of("E(k", "k +", "sin(k)", ",", "# k", "c0(k)", "\u001b[31mk", "k, ".repeat(101))) {
            assertFalse(typed(field, SUMS).mistakes().isEmpty(), field);
        }
        assertEquals(new TypedGoals(List.of(), List.of()), typed(" ", SUMS));
    }

    @Test
    void aGoalGetsItsValueAtTheEndBesideThoseThatWereKnown() {
        String text = "k, done = 0, 0\nwhile done == 0:\n    k, done = k + 1, Bernoulli(1/4)\nend\n";
        String shown = PlainText.of(Findings.of(answer("Var(k)", OptionalInt.empty(), text)));
        SampleReports.assertHolds("Var(k) = 12   (at the end)", shown);
        SampleReports.assertHolds("E(k) = 4   (at the end)", shown);
    }

    @Test
    void aGoalWithoutAnExactValueGetsAFigureAtTheEndAndAnEstimateBeforeThat() {
        String text = "x, k = 1/10, 0\nwhile x < 1/2:\n    x, k = Uniform(3/2, 5/2)*x*(1 - x), k + 1\nend\n";
        List<LoopReport> interim = new ArrayList<>();
        Goal goal = typed("E(x**2)", text).goals().get(0);
        LoopReport last = new GoalQuery(List.of(goal), OptionalInt.empty())
                .answer(Samples.program(text), known(text), Budget.unlimited(), Optional.of(interim::add));
        Predicate<GoalFigure> asked = figure -> figure.goal().equals(GoalName.of(goal)) && figure.isKnown();
        assertTrue(last.termination().orElseThrow().after().figures().stream().anyMatch(asked));
        assertTrue(interim.stream()
                .flatMap(report -> report.dynamics().figures().stream())
                .filter(asked)
                .findFirst()
                .orElseThrow()
                .estimate()
                .isPresent());
    }

    @Test
    void withValuesTheWholeAnswerIsForThem() {
        String text = "x, y = 0, 0\nwhile true:\n    x, y = x + a, y + 1\nend\n";
        LoopReport report = new GoalQuery(List.of(), OptionalInt.empty(), InputValue.all(Map.of("a", "3")))
                .answer(Samples.program(text), known(text), Budget.unlimited());
        Outline outline = Findings.of(report);
        String copied = Export.TEXT.of(new Excerpt(report, outline).all());
        assertTrue(
                copied.startsWith("a = 3   (given)\n") && copied.contains("x = 3n") && copied.contains("x = 3y"),
                copied);
    }

    @Test
    void theInputsAreTheParametersAndTheStartsThatCanShow() {
        String text = "z = 0\nwhile true:\n    t = x*a\n    x = t + z\n    if x > 1:\n        y = 1\n    end\nend\n";
        assertEquals(List.of("a", "x0", "y0"), LoopLanguage.inputs(Samples.program(text), Budget.unlimited()));
    }
}
