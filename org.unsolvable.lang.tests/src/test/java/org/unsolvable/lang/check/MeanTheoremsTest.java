package org.unsolvable.lang.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.unsolvable.lang.analysis.Drifts;
import org.unsolvable.lang.ir.symbols.FormulaWriter;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.logic.Solver;
import org.unsolvable.lang.output.smt.Z3;
import org.unsolvable.lang.output.wording.WitnessWording;
import org.unsolvable.lang.program.Relation;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.report.formula.Assumption;
import org.unsolvable.lang.report.formula.Clause;
import org.unsolvable.lang.report.formula.Equation;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.formula.Formulas;
import org.unsolvable.lang.report.witness.Argument;
import org.unsolvable.lang.report.witness.CheckedLemma;
import org.unsolvable.lang.report.witness.DriftFunction;
import org.unsolvable.lang.report.witness.Lemma;
import org.unsolvable.lang.report.witness.MeanTheorem;
import org.unsolvable.lang.report.witness.Proof;
import org.unsolvable.lang.result.MeanBounds;

/** The checker confirms the drift lemmas that the analysis finds, a solver agrees, and neither is taken in by a forged one. */
class MeanTheoremsTest {
    private static final String QUEUE = "q = 0 | q = max(0, q + Bernoulli(0.3) - Bernoulli(0.5))";
    private static final String OPEN_QUEUE = "q = 0 | q = max(0, q + Bernoulli(p) - Bernoulli(s))";
    private static final String WAITING = "w = 0 | w = max(0, w + Exponential(m) - Exponential(r))";
    private static final String CRITICAL = QUEUE.replace("0.3", "0.5");
    private static final String OVERLOADED = QUEUE.replace("0.3", "0.6");
    private static final Formula Q = new Formula.Name("q");

    private static List<Lemma> lemmas(String loop, Function<Drifts, Optional<MeanBounds>> question) {
        try (Drifts drifts = new Drifts(loop)) {
            return question.apply(drifts).orElseThrow().lemmas().stream()
                    .map(CheckedLemma::lemma)
                    .toList();
        }
    }

    private static MeanTheorem theorem(Lemma lemma) {
        return ((Argument.OfMean) lemma.argument()).theorem();
    }

    private static Lemma with(Lemma lemma, MeanTheorem theorem) {
        return lemma.with(new Argument.OfMean(((Argument.OfMean) lemma.argument()).goal(), theorem));
    }

    private static Lemma about(Lemma lemma, String goal) {
        return lemma.with(new Argument.OfMean(Drifts.goal(goal), theorem(lemma)));
    }

    private static DriftFunction function(Formula value) {
        return new DriftFunction(value, List.of(), List.of());
    }

    /** By the first condition that is not confirmed, or else by the obstacle. */
    private static String verdict(String loop, Lemma lemma) {
        try (Solver solver = new Solver(Budget.unlimited())) {
            CheckedLemma checked =
                    new Checker(Drifts.program(loop), new Judge(Optional.of(solver))).check(lemma, Budget.unlimited());
            return checked.conditions().stream()
                    .filter(one -> one.status() != CheckedLemma.Status.CONFIRMED)
                    .map(one -> one.demand().kind().name())
                    .findFirst()
                    .or(() -> checked.obstacle().map(obstacle -> obstacle.kind().name()))
                    .orElse("confirmed");
        }
    }

    static Stream<Arguments> proofs() {
        return Stream.of(
                Arguments.of(QUEUE, lemmas(QUEUE, drifts -> drifts.longRun("q")), "average drift, Harris recurrence"),
                Arguments.of(QUEUE, lemmas(QUEUE, drifts -> drifts.at(9, "if q == 0")), "iterated drift"),
                Arguments.of(
                        OPEN_QUEUE,
                        lemmas(OPEN_QUEUE, drifts -> drifts.longRun("q")),
                        "average drift, Harris recurrence"),
                Arguments.of(
                        WAITING, lemmas(WAITING, drifts -> drifts.longRun("w")), "average drift, Harris recurrence"),
                Arguments.of(OVERLOADED, lemmas(OVERLOADED, drifts -> drifts.unbounded("q")), "steady drift"),
                Arguments.of(CRITICAL, lemmas(CRITICAL, drifts -> drifts.unbounded("q")), "steady spread"));
    }

    @ParameterizedTest(name = "{0}: {2}")
    @MethodSource("proofs")
    void aSolverRepeatsTheProof(String loop, List<Lemma> lemmas, String theorems) {
        assertEquals(
                theorems,
                lemmas.stream()
                        .map(lemma -> WitnessWording.theorem(lemma.argument()))
                        .distinct()
                        .collect(Collectors.joining(", ")));
        for (Lemma lemma : lemmas) {
            assertEquals("confirmed", verdict(loop, lemma));
            String script = Lemmata.script(Drifts.program(loop), lemma);
            assertEquals(Set.of(Z3.Answer.UNSAT), Set.copyOf(Z3.answers(script)), script);
        }
    }

    @Test
    void aTighterBoundIsNotConfirmed() {
        for (Lemma lemma : lemmas(QUEUE, drifts -> drifts.longRun("q")).subList(0, 2)) {
            MeanTheorem.Average own = (MeanTheorem.Average) theorem(lemma);
            Lemma forged = with(
                    lemma,
                    new MeanTheorem.Average(
                            own.upper(),
                            FormulaWriter.number(Rational.of(own.upper() ? 749 : 751, 1000)),
                            own.function(),
                            own.stability()));
            assertEquals("DRIFT_BOUNDS_GOAL", verdict(QUEUE, forged));
            assertTrue(Z3.answers(Lemmata.script(Drifts.program(QUEUE), forged)).contains(Z3.Answer.SAT));
        }
    }

    /** V = −5(q² + q) has E(V′) − V + q = −3, as if that were the mean. */
    @Test
    void theSolutionForAnOverloadedQueueIsNoBound() {
        Lemma lemma = lemmas(QUEUE, drifts -> drifts.longRun("q")).get(1);
        DriftFunction solution = function(Formulas.negated(Formulas.product(
                List.of(Formula.of(5), Formulas.sum(List.of(Formulas.power(Q, 2), Q))))));
        Formula mean = Formulas.negated(Formula.of(3));
        assertEquals(
                "BOUNDED_BELOW",
                verdict(OVERLOADED, with(lemma, new MeanTheorem.Average(true, mean, solution, Optional.empty()))));
        assertEquals(
                "DRIFT_BOUNDS_SIZE",
                verdict(
                        OVERLOADED,
                        with(
                                lemma,
                                new MeanTheorem.Average(
                                        true, mean, solution, ((MeanTheorem.Average) theorem(lemma)).stability()))));
    }

    @Test
    void aStabilityMustOutgrowTheFunction() {
        Lemma lemma = lemmas(QUEUE, drifts -> drifts.longRun("q")).get(0);
        MeanTheorem.Average own = (MeanTheorem.Average) theorem(lemma);
        MeanTheorem.Stability stable = own.stability().orElseThrow();
        MeanTheorem.Stability weak =
                new MeanTheorem.Stability(stable.function(), stable.variables(), 2, stable.bound());
        assertEquals(
                "WRONG_SHAPE",
                verdict(
                        QUEUE,
                        with(lemma, new MeanTheorem.Average(false, own.bound(), own.function(), Optional.of(weak)))));
    }

    @Test
    void theConditionOnTheRatesIsNeeded() {
        Lemma lemma = lemmas(OPEN_QUEUE, drifts -> drifts.longRun("q")).get(0);
        List<Assumption> others = new ArrayList<>(
                lemma.assumptions().subList(0, lemma.assumptions().size() - 1));
        others.add(Assumption.that(new Formula.Name("p"), Relation.GREATER, new Formula.Name("s")));
        assertEquals(
                "BOUNDED_BELOW",
                verdict(
                        OPEN_QUEUE,
                        new Lemma(lemma.argument(), Map.of(), lemma.premises(), others, Optional.empty(), false)));
        MeanTheorem.Average own = (MeanTheorem.Average) theorem(lemma);
        MeanTheorem.Stability idle =
                new MeanTheorem.Stability(function(Formulas.power(Q, 4)), List.of("q"), 3, Optional.empty());
        assertEquals(
                "DRIFT_OUTWEIGHS_SIZE",
                verdict(
                        OPEN_QUEUE,
                        with(lemma, new MeanTheorem.Average(false, own.bound(), own.function(), Optional.of(idle)))));
    }

    @Test
    void aMajorantMustLieAbove() {
        Lemma lemma = lemmas(WAITING, drifts -> drifts.longRun("w")).get(1);
        MeanTheorem.Average own = (MeanTheorem.Average) theorem(lemma);
        DriftFunction.Majorant majorant = own.function().majorants().get(0);
        DriftFunction lowered = new DriftFunction(
                own.function().value(),
                own.function().cuts(),
                List.of(new DriftFunction.Majorant(
                        majorant.assignment(),
                        Formulas.sum(List.of(majorant.value(), Formulas.negated(Formula.of(1)))),
                        majorant.cuts())));
        assertEquals(
                "MAJORANT",
                verdict(WAITING, with(lemma, new MeanTheorem.Average(true, own.bound(), lowered, own.stability()))));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            assume q < 9 @ NOT_BLOCKED
            observe q < 9 @ WRONG_SHAPE
            if q > 9:; break; end @ NEVER_LEFT
            y = Bernoulli(q/9) @ NO_FAULT
            y = exp(q) @ MOMENTS_MAY_NOT_EXIST
            y = * @ MOMENTS_MAY_NOT_EXIST
            if *:; y = 1; end @ WRONG_SHAPE
            y = 1 @ confirmed
            """)
    void everyRunMustGoOnByChanceAlone(String further, String expected) {
        assertEquals(
                expected,
                verdict(
                        QUEUE + "; " + further,
                        lemmas(QUEUE, drifts -> drifts.longRun("q")).get(1)));
    }

    @Test
    void aLimitNeedsAHomeThatIsKept() {
        Lemma lemma = lemmas(QUEUE, drifts -> drifts.longRun("q")).get(2);
        MeanTheorem.Settling own = (MeanTheorem.Settling) theorem(lemma);
        MeanTheorem.Stability bounded =
                new MeanTheorem.Stability(function(Formula.of(0)), List.of("q"), 2, Optional.of(Formula.of(1)));
        Proof within = lemma.premises()
                .with(
                        List.of(List.of(
                                Clause.of(new Equation(Q, Relation.GREATER_OR_EQUAL, Formula.of(0))),
                                Clause.of(new Equation(Q, Relation.LESS_OR_EQUAL, Formula.of(1))))),
                        lemma.premises().whole());
        Lemma flipping =
                with(lemma, new MeanTheorem.Settling(bounded, own.home(), Q)).with(within);
        assertEquals("confirmed", verdict("q = 0 | q = 1 - q {0.5} q", flipping));
        assertEquals("MAY_GO_HOME", verdict("q = 0 | q = 1 - q; z = Bernoulli(0.5)", flipping));
        assertEquals(
                "ZERO_AT_HOME",
                verdict(QUEUE, with(lemma, new MeanTheorem.Settling(own.stability(), List.of(Formula.of(1)), Q))));
        // A variable outside the state gives the period.
        assertEquals(
                "WRONG_SHAPE",
                verdict("q, t = 0, 0 | t = 1 - t; q = 0; if t == 1:; q = Bernoulli(0.5); end", flipping));
        assertEquals("WRONG_SHAPE", verdict(QUEUE, about(lemma, "q**9")));
    }

    @Test
    void aBoundAtAnIterationNeedsItsStartAndItsCount() {
        Lemma lemma = lemmas(OVERLOADED, drifts -> drifts.roughly(OptionalInt.of(10), "q"))
                .get(0);
        MeanTheorem.Iterated own = (MeanTheorem.Iterated) theorem(lemma);
        assertEquals("FIRST_MEAN_BOUNDED", verdict(OVERLOADED.replace("q = 0", "q = Poisson(1)"), lemma));
        assertEquals("ABOVE_GOAL", verdict(OVERLOADED, about(lemma, "2*q")));
        assertEquals(
                "ITERATED_BOUND",
                verdict(
                        OVERLOADED,
                        with(
                                lemma,
                                new MeanTheorem.Iterated(
                                        true, own.bound(), own.function(), 11, own.rate(), own.rise(), own.start()))));
    }

    @Test
    void aStableQueueDoesNotGrow() {
        assertEquals(
                "NEXT_MEAN_BOUNDED",
                verdict(
                        QUEUE,
                        lemmas(OVERLOADED, drifts -> drifts.unbounded("q")).get(0)));
        assertEquals(
                "NEXT_MEAN_BOUNDED",
                verdict(QUEUE, lemmas(CRITICAL, drifts -> drifts.unbounded("q")).get(0)));
    }
}
