package org.unsolvable.lang.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.program.budget.Progress;
import org.unsolvable.lang.program.budget.Stopped;
import org.unsolvable.lang.report.GoalAnswer;
import org.unsolvable.lang.report.LoopReport;
import org.unsolvable.lang.report.Options;
import org.unsolvable.lang.report.formula.Formulas;
import org.unsolvable.lang.report.formula.SourceNotation;

class LimitTest {
    @Test
    void aDegreeOutOfReachLeavesTheLowerOnes() {
        LoopReport report =
                Loops.analyze(Loops.brief("| x, y = x + y**10000, y - y**10000; z = z**10000; z = z**50"), 3);
        assertEquals(Optional.of("an exponent grows past 1,000,000"), report.stopped());
        Loops.assertHolds(Loops.closedForms(report), "(x + y)**2 = (x0 + y0)**2");
        assertFalse(report.noneUpToDegree() || report.invariants().orElseThrow().complete());
    }

    @Test
    void noTimeIsStoppedAndNotAnError() {
        LoopReport report = ProgramAnalysis.analyze(
                        Loops.program(Loops.example("squares")),
                        Options.DEFAULT,
                        Budget.of(Duration.ofNanos(-1), () -> false, Progress.SILENT))
                .first();
        assertEquals(Optional.of("the time limit was reached"), report.stopped());
        assertFalse(report.structure().hasErrors());
    }

    @ParameterizedTest
    @ValueSource(strings = {"Searching degree 3", "Solving the well-behaved space", "Finding the invariant ideal"})
    void cancellingEndsEachStep(String step) {
        AtomicBoolean cancelled = new AtomicBoolean();
        Budget budget = Budget.of(Duration.ofDays(1), cancelled::get, (name, done) -> cancelled.set(name.equals(step)));
        Stopped stopped = assertThrows(
                Stopped.class,
                () -> ProgramAnalysis.analyze(Loops.program(Loops.example("nagata")), Options.DEFAULT, budget)
                        .first());
        assertEquals(Stopped.Reason.CANCELLED, stopped.reason());
    }

    @Test
    void cancellingReachesIntoArithmetic() {
        AtomicBoolean cancelled = new AtomicBoolean();
        Polynomial<Scalar> sum = Polynomial.variable(0).plus(Polynomial.variable(1));
        Stopped stopped = assertThrows(
                Stopped.class,
                () -> Budget.of(Duration.ofDays(1), cancelled::get, Progress.SILENT)
                        .enforce(() -> {
                            cancelled.set(true);
                            return Stream.generate(() -> sum.times(sum)).anyMatch(Polynomial::isZero);
                        }));
        assertEquals(Stopped.Reason.CANCELLED, stopped.reason());
        assertFalse(Thread.currentThread().isInterrupted());
    }

    @Test
    void aValueTooLargeToWriteIsGivenAsAPower() {
        LoopReport report =
                Loops.analyze(Loops.brief("x, i = 1, 0 | x, i = 3*x, i + 1"), Options.DEFAULT.withAt(1_000_000_000));
        assertEquals(
                List.of("3**1000000000", "1000000000"),
                report.closedForms().stream()
                        .map(form -> SourceNotation.of(form.valueAt().orElseThrow()))
                        .toList());
        assertEquals(List.of("x = 3**n", "i = n"), Loops.closedForms(report));
    }

    @Test
    void aValueWithAHugeCommonDenominatorIsLeftAsItsClosedForm() {
        LoopReport report = Loops.analyze(
                Loops.brief("x = 1 | g = Uniform(0, r); x = 1 + x*sin(g/2)*sin(pi*g/6)"),
                Options.DEFAULT
                        .withDegree(1)
                        .withClosedFormsOnly(true)
                        .withGoals(List.of(
                                Loops.LANGUAGE.parseGoal("Var(x)").value().orElseThrow()))
                        .withAt(3));
        GoalAnswer.Solved variance = (GoalAnswer.Solved) report.goals().get(0);
        assertEquals(Optional.of(Formulas.at(variance.closedForm(), "n", 3)), variance.valueAt());
    }

    @ParameterizedTest
    @ValueSource(strings = {"yagzhev9", "pts", "squares-plus"})
    void twoRunsGiveTheSameReport(String name) {
        assertEquals(Loops.analyze(Loops.example(name), 4), Loops.analyze(Loops.example(name), 4));
    }
}
