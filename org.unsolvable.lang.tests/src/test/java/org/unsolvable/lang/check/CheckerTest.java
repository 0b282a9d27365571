package org.unsolvable.lang.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.unsolvable.lang.output.smt.SmtScript;
import org.unsolvable.lang.output.smt.Z3;
import org.unsolvable.lang.output.wording.WitnessWording;
import org.unsolvable.lang.program.Program;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.report.Report;
import org.unsolvable.lang.report.Termination;
import org.unsolvable.lang.report.Witness;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.formula.Formulas;
import org.unsolvable.lang.report.witness.Argument;
import org.unsolvable.lang.report.witness.CheckedLemma;
import org.unsolvable.lang.report.witness.Lemma;
import org.unsolvable.lang.report.witness.Route;

/** A lemma that is true of one program must not pass for a slightly different one, of which it is false. */
class CheckerTest {
    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            # A rare, deep fall on leaving hides a drift upwards.
            ranking supermartingale @ x = 9; while x > 0:; x = x + 1 {1/4} x - 1; end @ x = 9; while x > 0:; x = x + 1 {x*x/(x*x + 1)} -9*x*x - 9; end
            # A star, or a free value, may go by the draw before it.
            ranking supermartingale @ x = 9; while x > 0:; x = x - 1 + Normal(0, 9); end @ x = 9; while x > 0:; d = Normal(0, 9); if *:; x = x - 1 + d; else:; x = x - 1 - d; end; end
            ranking supermartingale @ x = 9; while x > 0:; x = x - 1 + Normal(0, 9); end @ x = 9; while x > 0:; d = Normal(0, 9); s = *; x = x - 1 + d*s; end
            # So may a test.
            ranking supermartingale @ x = 9; while x > 0:; x = x - 1 + Normal(0, 9); end @ x = 9; while x > 0:; d = Normal(0, 9); if d < 0:; d = -d; end; x = x - 1 + d; end
            # A draw without spread makes no progress.
            supermartingale with progress @ x = 3; while x > 0:; x = x + Normal(0, 2); end @ x = 3; while x > 0:; x = x + Normal(0, 0); end
            # The chance to leave must not dwindle.
            zero-one law @ d = 0; while d == 0:; d = Bernoulli(1/3); end @ d, p = 0, 1; while d == 0:; p = p/2; d = Bernoulli(p); end
            zero-one law @ d = 0; while d == 0:; d = Bernoulli(1/3); end @ d, k = 0, 1; while d == 0:; k = k + 1; d = Bernoulli(1/(1 + 2**k)); end
            # A call of a draw is not settled before it.
            ranking supermartingale @ x = 1; while x > 0:; x = x + Uniform(-1, 1)/2 - 1/10; end @ x = 1; while x > 0:; u = Uniform(-1, 1); x = x + u*sin(u)/2 - 1/10; end
            # The loop must be reached.
            recurrent set @ while true:; x = x + 1; end @ x = 0; if x > 0:; while true:; x = x + 1; end; end
            recurrent set @ x = 0; while p == 0:; x = p; end @ x = 0; while p == 0:; x = 1 div p; end
            # A run that is blocked, faults or breaks does not go on for ever.
            recurrent set @ x = 5; while x > 0:; x = x + 1; end @ x = 5; while x > 0:; assume x < 99; x = x + 1; end
            recurrent set @ x = 5; while x > 0:; x = x + 1; end @ x = 5; while x > 0:; y = 1 // (x - 99); x = x + 1; end
            recurrent set @ x = 5; while x > 0:; x = x + 1; end @ x = 5; while x > 0:; x = x + 1; if x == 99:; break; end; end
            # The stem must be a run.
            recurrent set @ x = 5; while x > 0:; x = x + 1; end @ x = 5; assume x > 6; while x > 0:; x = x + 1; end
            recurrent set @ x = 5 {1/2} 5; while x > 0:; x = x + 1; end @ x = 5 {0} -5; while x > 0:; x = x + 1; end
            # With steps that double, the walk ends, for all its drift.
            eventual repulsion @ x, y = 9, 1; while x > 0:; y = y + 1; x = x + y {2/3} x - y; end @ x, y = 9, 1; while x > 0:; y = 2*y; x = x + y {2/3} x - y; end
            exponential repulsion @ x, y, z = 9, 1, 1; while x > 0:; y, z = 3*y, 2*z; x = x + y {1/2} x - z; end @ x, y, z = 9, 1, 1; while x > 0:; y, z = 3*y, 3*z; x = x + y {1/2} x - z; end
            ranking function @ x, y = 99, 1; while x > y:; x, y = 2*x, 3*y; end @ x, y = 99, 1; while x > y:; x, y = 3*x, 3*y; end
            # The logarithm is a fair walk, or has no bound.
            drifting logarithm @ x = 9; while x > 1:; x = 3*x {1/3} x/2; end @ x = 9; while x > 1:; x = 4*x {1/3} x/2; end
            drifting logarithm @ x = 9; while x > 1:; x = 3*x {1/3} x/2; end @ x = 9; while x > 0:; x = 3*x {1/3} x/2; end
            ranking supermartingale @ x = a; while x > 0:; if Uniform(0, 1) < 1/4:; x += 1; else:; x -= 1; end; end @ x = a; while x > 0:; if Uniform(0, 1) < 1/2:; x += 1; else:; x -= 1; end; end
            # An assumption after chance changes the means.
            optional stopping @ x = 7; while x > 0:; x = x + 1 {1/3} x - 1; end @ x = 7; while x > 0:; x = x + 1 {1/3} x - 1; assume x < 9; end
            # The mean of 1/u does not exist, so neither does that of x.
            linear recurrences @ x = 0; while true:; x = x + Normal(0, 1); end @ x = 0; while true:; u = Uniform(1, 2); x = x + Normal(0, 1/u); end
            """)
    void aLemmaDoesNotCarryOver(String theorem, String original, String changed) {
        Lemma lemma = Lemmata.confirmed(Lemmata.analyze(original), theorem);
        assertEquals(CheckedLemma.Status.CONFIRMED, Lemmata.checked(Lemmata.program(original), lemma));
        assertNotEquals(CheckedLemma.Status.CONFIRMED, Lemmata.checked(Lemmata.program(changed), lemma));
    }

    /** The engines and the checker each have a table of moments. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "Normal(a, 3)",
                "Laplace(a, 2)",
                "Uniform(a, a + 3)",
                "DiscreteUniform(-3, 40)",
                "DiscreteUniform(2, 5)",
                "Exponential(3)",
                "Gamma(2, 3)",
                "Beta(2, 3)",
                "Beta(1/2, 2, 5)",
                "Poisson(3)",
                "Binomial(40, 1/3)",
                "Geometric(1/4)",
                "Hypergeometric(90, 40, 30)",
                "Categorical(1/6, 1/3, 1/2)"
            })
    void theMomentsOfEachDrawAgree(String draw) {
        Report report = Lemmata.analyze("x = 1; while true:; d = " + draw + "; x = x/2 + d; end", "E(x**4)");
        assertTrue(
                report.first().witnesses().get(0).isConfirmed(),
                () -> WitnessWording.whyUnconfirmed(report.first().witnesses().get(0)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            ranking function @ while x > 0:; x = -x; end
            ranking function @ while x > 0:; x = -1; end
            ranking function @ while x > 0 && *:; x = x - 1; end
            Foster function @ x = 50; while x > 0:; if x < 9:; x = x + 5 {1/2} x - 1; else:; x = x + 1 {1/4} x - 1; end; end
            Lamperti function @ x, y = 3, 4; while x**2 + y**2 > 1:; x, y = x + 1 {1/2} x - 1, y + 1 {1/2} y - 1; end
            ranking supermartingale @ x = Normal(50, 4); while x > 0:; x = x + 1 {1/4} x - 1; end
            ranking supermartingale @ x = a; while true:; x = x - Uniform(0, 2); if x <= 0:; break; end; end
            repulsing supermartingale @ x, y = 2, 2; while x > 0 && y > 0:; x, y = x + 2 {2/3} x - 1, y + 2 {2/3} y - 1; end
            recurrent set @ x = Uniform(0, 2); while x > 1:; x = 2*x; end
            recurrent set @ x = *; while x > 0:; if *:; x = x - 1; end; end
            recurrent set @ for i in range(3):; x = i; while x == 2:; y = y + 1; end; end
            recurrent set @ while true:; x = x*x; end
            ranking function @ types; N : Nat; end; y = 1; if N > 0:; y = -2; end; for i in range(2, N, y):; y = 0; end
            ranking supermartingale @ x = a; while true:; x -= 1 {2/3} -1; if x <= 0:; x = 5; break; end; end
            ranking supermartingale @ x = a; while x > 0:; if Uniform(0, 1) < 1/4:; x += 1; else:; x -= 1; end; end
            zero-one law @ x = 0; while x < T:; x += Exponential(2); end
            supermartingale with progress @ x = 5; while x > 0:; x = x + Poisson(2) - 2; end
            drifting logarithm @ x = 1; while x < 100:; x = 3*x {1/2} x/2; end
            ranking supermartingale @ x, y, k = 99, 1, 1; while x > 0:; k, y = k + 1, 2*y; x = x + k**3 {1/2} x - y; end
            eventual repulsion @ x, y = 9, 0; while x > 0:; y = y + 1 {1/2} y + 2; x = x + y**2 {1/2} x - 1; end
            recurrent set @ x = 0; while true:; x = x + 1 {p} x - 1; end
            recurrent set @ g = 1; while true:; g = Uniform(g, 2*g); end
            ranking function @ assume L > 0 && r > 0 && P > r*L; debt = L; while debt > 0:; debt = debt + r*debt - P; end
            """)
    void aVerdictIsConfirmed(String theorem, String source) {
        Witness witness = Lemmata.analyze(source)
                .termination()
                .orElseThrow()
                .witness(Witness.Kind.TERMINATION)
                .orElseThrow();
        assertTrue(witness.isConfirmed(), () -> WitnessWording.whyUnconfirmed(witness));
        assertEquals(
                theorem, WitnessWording.theorem(witness.lemmas().get(0).lemma().argument()));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x = 5; while x > 0:; for j in range(2):; y = 1; end; x -= 1 {2/3} -1; end",
                "x = 1; while x > 0:; x = 2*x {1/2} 0; end",
                "x = 10; while x > 0:; x += Normal(-1, 4); end",
                "types; a : Int; end; x = a; while x < 5:; x += 1 {5/6} -1; if x == 5:; x = 4; end; end",
                "types; N : Nat; end; assume p > 0; k = 0; while k < N:; k += Bernoulli(p); end"
            })
    void theTimeOfTheFirstLoopIsConfirmed(String source) {
        Witness witness = Lemmata.analyze(source)
                .first()
                .termination()
                .orElseThrow()
                .witness(Witness.Kind.ITERATIONS)
                .orElseThrow();
        assertTrue(witness.isConfirmed(), () -> WitnessWording.whyUnconfirmed(witness));
    }

    @Test
    void aLoopWithManyBranchesIsConfirmed() {
        aVerdictIsConfirmed(
                "ranking supermartingale",
                "x = a; while x > 0:; " + "if y > 0:; y = 1; end; ".repeat(7) + "x -= 1 {2/3} -1; end");
    }

    @Test
    void anEmptyRangeOfADrawIsNoRun() {
        Lemma lemma =
                Lemmata.confirmed(Lemmata.analyze("x = Uniform(0, 2); while x > 1:; x = 2*x; end"), "recurrent set");
        Route empty = new Route(Map.of(), Map.of(), Map.of(), List.of(new Route.Pick(Formula.of(1), Formula.of(0))), 0);
        assertEquals(
                CheckedLemma.Status.OPEN,
                Lemmata.checked(
                        Lemmata.program("x = Uniform(0, 1); while x > 0:; x = x - 1; end"),
                        lemma.with(new Argument.RecurrentSet(0, Optional.of(empty), List.of(List.of())))));
    }

    @Test
    void aClosedFormCannotEscapeItsFirstValues() {
        String source = "x = 0; while true:; x = x + 2 {1/2} x; end";
        Lemma lemma = Lemmata.confirmed(Lemmata.analyze(source), "linear recurrences");
        Formula x = new Formula.Name("x");
        Formula n = new Formula.Name("n");
        BiFunction<Formula, Integer, CheckedLemma.Status> plus = (more, from) -> Lemmata.checked(
                Lemmata.program(source),
                lemma.with(new Argument.Recurrences(
                        true,
                        "n",
                        List.of(),
                        from,
                        List.of(new Argument.Recurrences.Moment(
                                x,
                                Formulas.sum(List.of(new Formula.Expectation(x), Formula.of(1))),
                                Formulas.sum(List.of(n, more)),
                                from)),
                        Optional.empty())));
        assertEquals(CheckedLemma.Status.CONFIRMED, plus.apply(Formula.of(0), 0));
        assertEquals(CheckedLemma.Status.REJECTED, plus.apply(Formula.of(5), 0));
        assertEquals(CheckedLemma.Status.OPEN, plus.apply(Formula.of(5), -5));
        assertEquals(CheckedLemma.Status.OPEN, plus.apply(new Formula.Quotient(n, n), 0));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"x = 0; while Bernoulli(1/2) == 1:; x = x + 1; end", "x = 1; while x > 0:; x = 2*x {1/2} 0; end"
            })
    void bothSolversTakeTheScript(String source) {
        String script = SmtScript.of("a.loop", Lemmata.program(source), Lemmata.analyze(source), Budget.unlimited())
                .text();
        assertTrue(script.contains("(echo \"termination: "), script);
        assertEquals(Set.of(Z3.Answer.UNSAT), Set.copyOf(Z3.answers(script)), script);
        assertEquals(Set.of(Z3.Answer.UNSAT), Set.copyOf(Z3.answersOfCvc5(script)), script);
    }

    @Test
    void aBoundForEachEntryGivesNoFiniteMeanWhereChanceDecidesTheEntry() {
        Lemma ranking = Lemmata.confirmed(Lemmata.analyze("x = a; while x > 0:; x = x - 1; end"), "ranking function");
        Program drawn = Lemmata.program("x = 2**Geometric(1/2); while x > 0:; x = x - 1; end");
        Checker checker = new Checker(drawn, new Judge(Optional.empty()));
        Function<Termination.Ending, Boolean> gives = verdict -> checker.check(
                        Witness.Subject.of(Witness.Kind.TERMINATION, OptionalInt.empty()),
                        List.of(ranking),
                        new Checker.Needed(List.of(0), verdict),
                        Budget.unlimited())
                .isConfirmed();
        assertTrue(gives.apply(Termination.Ending.SURELY));
        assertFalse(gives.apply(Termination.Ending.FINITE_MEAN));
    }
}
