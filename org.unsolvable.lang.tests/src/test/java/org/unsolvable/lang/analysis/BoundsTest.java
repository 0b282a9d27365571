package org.unsolvable.lang.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.unsolvable.lang.output.text.Headline;
import org.unsolvable.lang.output.text.Hover;
import org.unsolvable.lang.output.text.PlainText;
import org.unsolvable.lang.program.Diagnostic;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.report.Bounds;
import org.unsolvable.lang.report.ExitValue;
import org.unsolvable.lang.report.Options;
import org.unsolvable.lang.report.Report;
import org.unsolvable.lang.report.Termination;
import org.unsolvable.lang.report.Verdict;
import org.unsolvable.lang.report.Witness;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.formula.SourceNotation;

/** Bounds by potentials, on small programs. N is natural, M is whole, and a semicolon ends a line. */
class BoundsTest {
    private static final String STEPS_OF_ONE_OR_TWO =
            "x, t = 0, 0; while x < N:; if *:; x += 1; else:; x += 2; end; t += 1; end";
    private static final String TWO_COINS =
            "x, t = 0, 0; while x < N:; if *:; x = x + 1 {1/2} x; else:; x = x + 1 {1/4} x; end; t += 1; end";

    private static Report analyze(String program, String... goals) {
        Report report = ProgramAnalysis.analyze(
                Loops.program(("types; N : Nat; M : Int; end; " + program + "; ").replace("; ", "\n")),
                Options.DEFAULT
                        .withDegree(1)
                        .withFigures(Options.Figures.NONE)
                        .withGoals(List.of(goals).stream()
                                .map(goal ->
                                        Loops.LANGUAGE.parseGoal(goal).value().orElseThrow())
                                .toList()),
                Budget.unlimited());
        assertTrue(report.diagnostics().stream().noneMatch(note -> note.code().equals(Diagnostic.INTERNAL)));
        return report;
    }

    private static String text(Optional<Formula> exact, Optional<Bounds> bounds) {
        Bounds known = bounds.orElse(Bounds.NONE);
        return exact.map(SourceNotation::of)
                .orElse(known.lower().map(SourceNotation::of).orElse("?") + " to "
                        + known.upper().map(SourceNotation::of).orElse("?"));
    }

    private static String time(Termination found) {
        return text(found.expectedIterations(), found.expectedIterationsBounds());
    }

    private static String atEnd(String program, String goal) {
        ExitValue value = analyze(program, goal)
                .termination()
                .orElseThrow()
                .after()
                .values()
                .get(0);
        return text(value.value(), value.bounds());
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '@', textBlock = """
            not entered  @ i = 0; while i < M && *:; i += 1; end @ ? to Max(M, 0)
            by the state @ x = 0; while x < N:; if x < M:; x += 1; else:; x += 2; end; end @ N/2 to N/2 + Max(M, 0)/2 + 1/2
            handed on    @ x, y = N, 0; while x > 0:; if *:; x -= 1; y += 1; else:; x -= 2; end; end; while y > 0:; y -= 1; end @ N/2 to 2*N
            logarithm    @ x = M; while x > 1:; if *:; x = x div 2; else:; x = x div 3; end; end @ ? to log(Max(M, 1))/log(2)
            root         @ i = 1; while i*i <= M && *:; i += 1; end @ ? to sqrt(Max(M, 0))
            N log N      @ i = 0; while i < N:; j = N; while j > 0 && *:; j = j div 2; end; i += 1; end @ N to N*(log(Max(N, 1))/log(2) + 2)
            phases       @ x, y = N, M; while x > 0:; if *:; x += y; else:; x += y - 1; end; y -= 1; end @ ? to N + 2*Max(M + 1, 0) + 1
            a mean       @ x = M; while x > 0:; if *:; x = x - 1 {3/4} x + 1; else:; x -= 1; end; end @ Max(M, 0) to 2*Max(M, 0)
            nested means @ x = N; while x > 0:; y = x; while y > 0:; y = y - 1 {1/2} y; end; x = x - 1 {1/2} x; end @ 6*N to 2*N*(N + 2)
            """)
    void theTimeHasBoundsWithAConfirmedWitness(String kind, String program, String bounds) {
        Termination found = analyze(program).termination().orElseThrow();
        assertEquals(bounds, time(found), kind);
        assertEquals(
                List.of(true),
                found.witnesses().stream()
                        .filter(witness -> witness.subject().kind() == Witness.Kind.ITERATIONS)
                        .map(Witness::isConfirmed)
                        .toList());
    }

    /** Some way of the stars makes the time, or its mean, infinite or unbounded. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "x = N; while x > 0:; if *:; x -= 1; end; end",
                "x = N; while x > 0:; if *:; x = x - 1 {1/2} x + 1; else:; x -= 1; end; end",
                "x = M; while x < N:; if *:; x = 2*x; else:; x = 3*x; end; end",
                "x = *; while x > 0:; x -= 1; end"
            })
    void aTimeWithoutABoundGetsNone(String program) {
        assertEquals("? to ?", time(analyze(program).termination().orElseThrow()));
    }

    @Test
    void anInnerLoopIsCountedOverAllItsEntries() {
        Report report = ProgramAnalysis.analyze(
                Loops.program(Loops.example("push-and-pop")), Options.DEFAULT, Budget.unlimited());
        assertEquals(
                List.of("N", "? to N"),
                report.loops().stream()
                        .map(loop -> time(loop.termination().orElseThrow()))
                        .toList());
        String hover = PlainText.of(Hover.ofLoop(report.inContext(0)));
        assertTrue(hover.contains("N ≤ iterations of all loops together ≤ 2N"), hover);
    }

    /** The loops draw nothing, but chance decides whether the first is entered. */
    @Test
    void aCountThatEarlierChanceDecidesIsCalledAMean() {
        Report report =
                analyze("i = 0; if Bernoulli(1/2) == 1:; while i < N:; i += 1; end; end; while i < 0:; i += 1; end");
        assertTrue(Headline.of(report.inContext(0)).contains("iterations on average"));
        assertEquals("N/2", time(report.termination().orElseThrow()));
    }

    @Test
    void aLoopHasNoMeanThatOverlooksALaterObservation() {
        Report report = analyze(TWO_COINS + "; while x > 0:; x -= 1; end; observe t > 5*N");
        assertEquals("? to ?", time(report.first().termination().orElseThrow()));
    }

    @Test
    void aLoopThatSomeRunsNeverReachHasNoMean() {
        Report report =
                analyze("c = Bernoulli(1/2); while c == 1:; c = 1; end; while c == 0:; c = Bernoulli(1/2); end");
        assertEquals("? to ?", time(report.loops().get(1).termination().orElseThrow()));
    }

    /** For the assertion the prover finds 0 ≤ t < i, and then has no need to say that i ≥ 1. */
    @Test
    void anInvariantServesThroughAVariableThatTheTimeDoesNotNeed() {
        Report report = analyze("i, t = 1, 0; while i < M:; j = 0; while j < i:; j += 1; t += 1; end; "
                + "if *:; i = 2*i; else:; i = 3*i; end; end; assert t <= 2*M - 3 || M < 2");
        assertTrue(time(report.termination().orElseThrow()).endsWith(" to 2*Max(M - 1, 0) + log(Max(M, 1))/log(2)"));
    }

    /** Only runs with M ≤ 6 end, so any steep line is a bound from below. */
    @Test
    void aBoundFromBelowThatOutgrowsTheOneAboveIsLeftOut() {
        Report report = analyze(STEPS_OF_ONE_OR_TWO.replace('N', 'M') + "; assume t <= 3");
        assertEquals("? to Max(M, 0)", time(report.termination().orElseThrow()));
    }

    /** The loop faults at M = 0 unless it is skipped, and that case alone has an exact value. */
    @Test
    void aValueForOneInputGivesWayToBoundsForAll() {
        assertEquals(
                "0 to log(Max(N, 1))/log(2) + 1",
                atEnd("a, t = N, 0; while a > 0:; a = a div M; t += 1; if M == 1:; break; end; end", "t"));
    }

    /** The exact value rests on how far the guard is overshot, which its witness must say. */
    @Test
    void aValueByTheLastStepIsConfirmedBesideAnInnerLoop() {
        String program =
                "x = 0; while x <= M:; y = M; while y >= 0:; y -= 1; end; if x == M:; x += 2; else:; x += 1; end; end";
        assertEquals("M + 2", atEnd(program, "x"));
    }

    @Test
    void aGoalHasBoundsOverAllWaysOfTheStars() {
        assertEquals("N/2 to N", atEnd(STEPS_OF_ONE_OR_TWO, "t"));
        assertEquals("2*N to 4*N", atEnd(TWO_COINS, "E(t)"));
    }

    /** With the second coin alone, E(t²) is 16N² + 12N. */
    @Test
    void aVarianceIsAtMostTheMeanSquareLessTheLeastMeanSquared() {
        assertEquals("? to 12*N*(N + 1)", atEnd(TWO_COINS, "Var(t)"));
    }

    /** The runs that are left are the slow ones, so their mean is above the 2N of all runs. */
    @ParameterizedTest
    @ValueSource(strings = {"observe t > 5*N", "t = t + 0/max(t - 5*N, 0)"})
    void aMeanOverAllRunsIsNoBoundWhereSomeAreDropped(String last) {
        String program = "x, t = 0, 0; while x < N + 1:; x = x + 1 {1/2} x; t += 1; if *:; t += 1; end; end; ";
        assertTrue(atEnd(program + last, "E(t)").endsWith(" to ?"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            false @ t <= N && 2*t >= N @ t < N
            false @ t <= N + max(M, 0) @ 2*t > N
            true  @ E(t) <= 4*N        @ E(t) <= 3*N
            true  @ E(t) >= 2*N        @ E(t) > 2*N
            true  @ E(t - 4*x) <= 0    @ t <= 4*N
            """)
    void aClaimIsProvedFromABoundAndOnePastItIsNot(boolean random, String holds, String fails) {
        String program = (random ? TWO_COINS : STEPS_OF_ONE_OR_TWO) + "; assert ";
        assertEquals(
                Verdict.Status.PROVED,
                analyze(program + holds).assertions().get(0).status());
        assertNotEquals(
                Verdict.Status.PROVED,
                analyze(program + fails).assertions().get(0).status());
    }
}
