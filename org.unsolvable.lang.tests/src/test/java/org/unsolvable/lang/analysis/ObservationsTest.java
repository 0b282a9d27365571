package org.unsolvable.lang.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.unsolvable.lang.output.text.SampleReports.assertHolds;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unsolvable.lang.output.text.Answers;
import org.unsolvable.lang.output.text.Headline;
import org.unsolvable.lang.output.text.Hover;
import org.unsolvable.lang.output.text.PlainText;
import org.unsolvable.lang.program.Goal;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.report.ExitValue;
import org.unsolvable.lang.report.GoalAnswer;
import org.unsolvable.lang.report.Limit;
import org.unsolvable.lang.report.Observations;
import org.unsolvable.lang.report.Options;
import org.unsolvable.lang.report.Report;
import org.unsolvable.lang.report.Termination;
import org.unsolvable.lang.report.formula.Assumption;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.formula.SourceNotation;

/** The expected answers follow from Bayes' rule, or are classical. A semicolon ends a line. */
class ObservationsTest {
    private static final String EVEN_THROWS =
            "x, t = 0, 0; while x != 6:; x = DiscreteUniform(1, 6); observe x mod 2 == 0; t = t + 1; end";
    private static final String WHICH_COIN =
            "c, k = Bernoulli(1/2), 0; while true:; observe Bernoulli(1/2 + c/4) == 1; k = k + 1; end";
    private static final Options OPTIONS =
            Options.DEFAULT.withDegree(1).withAfterLoop(true).withFigures(Options.Figures.NONE);

    private static Report analyze(String program, String goals, Options options) {
        List<Goal> asked = Stream.of(goals.split(";"))
                .filter(goal -> !goal.isBlank())
                .map(goal -> Loops.LANGUAGE.parseGoal(goal.strip()).value().orElseThrow())
                .toList();
        Report report = ProgramAnalysis.analyze(
                Loops.program(Answers.text(program)), options.withGoals(asked), Budget.unlimited());
        assertEquals(Optional.empty(), report.whyIncomplete());
        return report;
    }

    private static Report analyze(String program, String goals) {
        return analyze(program, goals, OPTIONS);
    }

    private static String text(Optional<Formula> value) {
        return value.map(SourceNotation::of).orElse("?");
    }

    private static String text(List<ExitValue> values) {
        return values.stream().map(value -> text(value.value())).collect(Collectors.joining("; "));
    }

    private static String chance(Report report) {
        return text(report.observations().orElseThrow().probability().value());
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '@', textBlock = """
            ill = Bernoulli(1/100); observe Bernoulli(1/20 + 17*ill/20) == 1 @ P(ill == 1) @ 117/2000 @ 2/13
            b = Bernoulli(p); observe b == 1 || Bernoulli(1/2) == 1 @ E(b); d(E(b), p) @ p/2 + 1/2 @ 2*p/(p + 1); 2/(p + 1)**2
            p = Uniform(0, 1); observe Bernoulli(p) == 1; observe Bernoulli(p) == 1 @ E(p); Var(p) @ 1/3 @ 3/4; 3/80
            u = Uniform(0, 1); observe u < 1/3 @ E(u) @ 1/3 @ 1/6
            a, b = Bernoulli(1/2), Bernoulli(1/2); if a == 0:; observe b == 1; end @ Cov(a, b) @ 3/4 @ -1/9
            k = DiscreteUniform(0, 2); observe k != 0; x = 1/k @ E(x) @ 2/3 @ 3/4
            k = DiscreteUniform(0, 2); x = 1/k; observe k != 1 @ E(x) @ 2/3 @ 1/2
            x = Bernoulli(1/2); if *:; observe x == 1; end @ E(x) @ ? @ ?
            """)
    void aProgramWithoutALoopGetsItsPosterior(String program, String goals, String chance, String values) {
        Report report = analyze(program, goals);
        assertEquals(
                chance + " | " + values,
                chance(report) + " | "
                        + text(report.termination().orElseThrow().after().values()));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '@', textBlock = """
            x, t = 0, 0; while x != 6:; x = DiscreteUniform(1, 6); observe x mod 2 == 0; t = t + 1; end @ E(t); Var(t) @ 1/4 @ 1 @ 3/2 @ 3/2; 3/4
            x, s = 0, 1; while x == 0:; s = 2*s; x = Bernoulli(1/2); observe x == 1 || Bernoulli(1/2) == 1; end @ E(s) @ 2/3 @ 1 @ 4/3 @ 3
            x = 1; while x > 0:; x = x + 1 {1/2} x - 1; observe x < 5; end @ E(x) @ 4/5 @ 1 @ 3 @ 0
            types; N : Nat; end; assume N > 1; x = 1; while x > 0 && x < N:; x = x + 1 {1/2} x - 1; end; observe x == N @ E(x) @ 1/N @ 1 @ N**2/3 - 1/3 @ N
            types; N : Nat; end; c = Bernoulli(1/2); for i in range(N):; observe Bernoulli(1/2 + c/4) == 1; end @ E(c) @ (3/4)**N/2 + (1/2)**N/2 @ 1 @ N @ 3**N/(3**N + 2**N)
            types; N : Nat; end; assume p > 0 && p < 1; s = 0; for i in range(N):; b = Bernoulli(p); observe b == 1 || Bernoulli(p) == 1; s = s + b; end @ E(s) @ (p*(2 - p))**N @ 1 @ N @ N/(2 - p)
            b = Bernoulli(1/2); observe b == 0; while b == 1:; b = 1; end @ E(b) @ 1/2 @ 1 @ 0 @ 0
            b = Bernoulli(1/2); while b == 1:; b = 1; end; observe Bernoulli(1/3) == 1 @ E(b) @ 2/3 @ 1/4 @ oo @ 0
            b = Bernoulli(1/2); while b == 1:; observe Bernoulli(1/2) == 1; end @ E(b) @ 1/2 @ 1 @ 0 @ 0
            x, t = 1, 0; while x > 0:; x = x + 1 {2/3} x - 1; t = t + 1; end; observe Bernoulli(1/2) == 1 @ E(t) @ 3/4 @ 1/3 @ ? @ 3
            b, x = Bernoulli(1/2), 1; while x > 0 && b == 1:; x = x + 1 {1/2} x - 1; end; observe b == 0 @ E(b) @ 1/2 @ 1 @ ? @ 0
            s = 0; for i in range(2):; for j in range(2):; b = Bernoulli(1/2); observe b == 1 || j == 0; s = s + b; end; end @ E(s) @ 1/4 @ 1 @ 6 @ 3
            """)
    void theEndIsGivenAllObservations(
            String program, String goals, String chance, String ending, String iterations, String values) {
        Report report = analyze(program, goals);
        Termination end = report.termination().orElseThrow();
        assertEquals(
                List.of(chance, ending, iterations, values),
                List.of(
                        chance(report),
                        text(end.probability()),
                        text(end.expectedIterations()),
                        text(end.after().values())));
    }

    @Test
    void aLaterObservationChangesTheTimeOfAnEarlierLoop() {
        Report report = analyze(
                "a, t = 0, 0; while a == 0:; a = Bernoulli(1/2); t = t + 1; end; while a == 1:; a = Bernoulli(1/2); end; observe t <= 2",
                "");
        assertEquals(
                List.of("4/3", "2"),
                report.loops().stream()
                        .map(loop -> text(loop.termination().orElseThrow().expectedIterations()))
                        .toList());
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '@', textBlock = """
            c, k = Bernoulli(1/2), 0; while true:; observe Bernoulli(1/2 + c/4) == 1; k = k + 1; end @ E(c); E(k) @ 3**n/(3**n + 2**n); n
            x = 0; while true:; a = Bernoulli(1/2); observe a == 1 || Bernoulli(p) == 1; x = x + a; end @ E(x); Var(x); d(E(x), p) @ n/(p + 1); p*n/(p + 1)**2; -n/(p + 1)**2
            d = DiscreteUniform(1, 6); observe d > 4; x = 0; while true:; x = x + d; end @ E(x) @ 11*n/2
            x, k = 0, 0; while k < 3:; x = x + 1 {1/2} x; k = k + 1; end; observe x == 3 @ E(x) @ 3/2 from 3
            """)
    void anIterationIsGivenTheObservationsSoFar(String program, String goals, String forms) {
        assertEquals(
                forms, String.join("; ", Loops.goals(analyze(program, goals).first())));
    }

    @Test
    void aDrawThatIsObservedByItsRemainderIsNotTakenForAParameter() {
        Report report = analyze(
                "d = DiscreteUniform(1, 6); observe d mod 2 == 0; x = 0; while true:; x = x + d {1/2} x; end",
                "E(x)",
                OPTIONS.withAt(3).withFigures(Options.Figures.ALL));
        assertTrue(report.first().goals().get(0) instanceof GoalAnswer.Unsolved);
        assertHolds("E(x) = 6   (exact; at iteration 3, given the observations so far)", PlainText.of(report));
    }

    @Test
    void aQuotientHasALimitAndAValue() {
        Report report = analyze(WHICH_COIN, "E(c)", OPTIONS.withAt(2));
        GoalAnswer.Solved mean = (GoalAnswer.Solved) report.first().goals().get(0);
        Observations observations = report.observations().orElseThrow();
        assertEquals(
                List.of("9/13", "1", "13/32"),
                List.of(
                        text(mean.valueAt()),
                        text(mean.limit().map(Limit::value)),
                        text(observations.soFar().orElseThrow().valueAt())));
        assertFalse(observations.impossible(), "every iteration has runs that pass");
    }

    @Test
    void withoutAClosedFormTheChainIsStepped() {
        Report report = analyze(EVEN_THROWS, "E(t)", OPTIONS.withAt(3));
        assertEquals(List.of(), report.first().closedForms());
        assertEquals(Optional.empty(), report.first().solvableLoop());
        assertEquals("8/5", text(report.termination().orElseThrow().after().stepped()));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '@', textBlock = """
            x = Bernoulli(1/2); assert E(x) == 1/2; observe x == 1; assert E(x) == 1/2; assert E(x) == 1 @ PROVED REFUTED PROVED
            x = Bernoulli(1/2); assert x == 1; observe x == 1; assert x == 1 @ REFUTED PROVED
            x, k = 0, 0; while true:; invariant E(x) == 2*E(k)/3; invariant E(x) == E(k)/2; a = Bernoulli(1/2); observe a == 1 || Bernoulli(1/2) == 1; x, k = x + a, k + 1; end @ PROVED REFUTED
            x = 0; while true:; invariant E(x) == 0; x = x + Normal(0, 1); observe x > -1; end @ UNKNOWN
            """)
    void aClaimIsGivenTheObservationsBeforeIt(String program, String verdicts) {
        assertEquals(
                verdicts,
                analyze(program, "").claims().stream()
                        .map(claim -> claim.status().name())
                        .collect(Collectors.joining(" ")));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '@', textBlock = """
            x = Bernoulli(1/2); observe x == 1; y = x; observe y == 0; observe y < 5 @ 4
            x = Normal(0, 1); observe x == 1 @ 2
            x = Poisson(2); observe x < 0; while x < 5:; x = x + 1; end @ 2
            x = 0; while x != 6:; x = DiscreteUniform(1, 6); observe x != 6; end @ 4
            x = 0; while true:; x = x + 1 {1/2} x; observe x < 0; end @ 4
            x = 0; for i in range(3):; x = x + 1; end; observe x == 2 @ 5
            """)
    void observationsWithoutAChanceGetAMessageAndNoValues(String program, int line) {
        Report report = analyze(program, "E(x)", OPTIONS.withFigures(Options.Figures.ALL));
        Termination end = report.termination().orElseThrow();
        assertEquals(
                List.of(line),
                report.diagnostics().stream()
                        .filter(note -> note.code().equals("impossible-observation"))
                        .map(note -> note.span().line())
                        .toList());
        assertEquals(
                "0 | ? | ?",
                chance(report) + " | " + text(end.after().values()) + " | " + text(end.expectedIterations()));
        assertTrue(report.first().goals().stream().allMatch(GoalAnswer.Unsolved.class::isInstance));
        assertEquals(List.of(), report.first().closedForms());
        assertFalse(end.ends());
    }

    @Test
    void anObservationOfTheInputsHoldsForSomeOfThem() {
        assertEquals(
                List.of("N > 0: 1", "N <= 0: 0"),
                analyze("observe N > 0; x = N", "").observations().orElseThrow().probability().cases().stream()
                        .map(one -> one.where().get(0).source() + ": " + SourceNotation.of(one.value()))
                        .toList());
    }

    @Test
    void aDrawThatIsSkippedNeitherFaultsNorBecomesAnInput() {
        Report report = analyze(
                "types; K : Nat; end; y = Bernoulli(1/2); assert E(y) <= K + 1; observe y == 0 || Bernoulli(K) == 0",
                "E(y)");
        ExitValue mean = report.termination().orElseThrow().after().values().get(0);
        assertEquals(
                List.of("K <= 1"),
                mean.assumptions().stream().map(Assumption::source).toList());
        assertTrue(
                report.diagnostics().stream().noneMatch(note -> note.message().contains("Bernoulli")));
    }

    @Test
    void eachFigureSaysWhatIsGiven() {
        Report report = analyze(EVEN_THROWS, "E(t)");
        assertHolds("E(t) = 3/2   (at the end, given the observations)", PlainText.of(report));
        assertHolds("given observations of probability 1/4", Headline.of(report.inContext(0)));
        assertHolds("probability of the observations = 1/4", PlainText.of(Hover.ofLoop(report.inContext(0))));
        assertHolds("E(k) = n   (given the observations so far)", PlainText.of(analyze(WHICH_COIN, "")));
        assertHolds(
                "(from iteration 3, and n/2 before; before the observation in line 6)",
                PlainText.of(analyze(
                        "x, k = 0, 0; while k < 3:; x = x + 1 {1/2} x; k = k + 1; end; observe x == 3", "E(x)")));
    }
}
