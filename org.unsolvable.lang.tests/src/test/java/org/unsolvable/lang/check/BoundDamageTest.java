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
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unsolvable.lang.analysis.Loops;
import org.unsolvable.lang.analysis.ProgramAnalysis;
import org.unsolvable.lang.math.logic.Solver;
import org.unsolvable.lang.program.Program;
import org.unsolvable.lang.program.Relation;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.report.Options;
import org.unsolvable.lang.report.Report;
import org.unsolvable.lang.report.Witness;
import org.unsolvable.lang.report.formula.Clause;
import org.unsolvable.lang.report.formula.Equation;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.witness.Argument;
import org.unsolvable.lang.report.witness.CheckedLemma;
import org.unsolvable.lang.report.witness.Lemma;
import org.unsolvable.lang.report.witness.Proof;

/** The checker confirms no bound by potentials that is spoiled, nor one for which optional stopping fails. */
class BoundDamageTest {
    private static final Options OPTIONS = Options.DEFAULT
            .withDegree(1)
            .withAfterLoop(true)
            .withFigures(Options.Figures.NONE)
            .withGoals(List.of(Loops.LANGUAGE.parseGoal("E(x)").value().orElseThrow()));

    private static final Formula X = new Formula.Name("x");
    private static final Clause NOT_NEGATIVE = Clause.of(new Equation(X, Relation.GREATER_OR_EQUAL, Formula.of(0)));

    /** n counts the iterations. */
    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            n @ LESS_OR_EQUAL @ TIGHTER SHIFTED HALVED NO_RESTRAINT OTHER_RESTRAINT NO_CUT FALSE_DOMAIN @ x, y = N, 0; while x > 0:; x -= 1; if *:; y += 1; else:; while y > 0:; y -= 1; end; end; end
            n @ LESS_OR_EQUAL @ TIGHTER SHIFTED NO_RESTRAINT OTHER_RESTRAINT NO_CUT SURE FALSE_DOMAIN @ x = N; while x > 0:; if *:; x = x - 1 {1/2} x; else:; x -= 1; end; end
            n @ GREATER_OR_EQUAL @ TIGHTER SHIFTED NO_RESTRAINT OTHER_RESTRAINT NO_CUT SURE FALSE_DOMAIN @ x = N; while x > 0:; if *:; x = x - 1 {1/2} x; else:; x = x - 1 {1/3} x; end; end
            n @ LESS_OR_EQUAL @ TIGHTER SHIFTED HALVED OTHER_BASE @ x = N; while x > 0:; if *:; x = x div 2; else:; x = x div 3; end; end
            n @ LESS_OR_EQUAL @ HALVED NO_CUT OTHER_PHASES @ x, y = N, N; while x > 0:; x, y = x + y, y - 1; if *:; x -= 1; end; end
            n @ LESS_OR_EQUAL @ HALVED OTHER_CELLS @ x, d = N, *; while x > 0 && x < 2*N:; if d > 0:; x += 1; else:; x -= 1; end; end
            x @ LESS_OR_EQUAL @ TIGHTER SHIFTED HALVED NO_CUT IN_MEAN FALSE_DOMAIN @ x, i = 0, 0; while i < N:; i += 1; if *:; x += 2; end; end
            x @ LESS_OR_EQUAL @ TIGHTER SHIFTED HALVED NO_RESTRAINT OTHER_RESTRAINT NO_CUT SURE @ x, i = 0, 0; while i < N:; i += 1; if *:; x += Bernoulli(1/2); end; end
            """)
    void noDamagedBoundIsConfirmed(String subject, Relation relation, String damages, String loops) {
        Program program = Lemmata.program("types; N : Int; end; " + loops);
        Lemma lemma = lemmas(analyze(program))
                .filter(one -> one.argument() instanceof Argument.Bound bound
                        && bound.claim().left().equals(new Formula.Name(subject))
                        && bound.claim().relation() == relation)
                .findFirst()
                .orElseThrow();
        assertEquals(CheckedLemma.Status.CONFIRMED, Lemmata.checked(program, lemma));
        for (String name : damages.split(" ")) {
            List<Argument.Bound> damaged = BoundDamage.valueOf(name)
                    .of((Argument.Bound) lemma.argument())
                    .toList();
            assertFalse(damaged.isEmpty(), () -> name + " leaves " + lemma);
            for (Argument.Bound bound : damaged) {
                assertNotEquals(
                        CheckedLemma.Status.CONFIRMED,
                        Lemmata.checked(program, lemma.with(bound)),
                        () -> name + ": " + bound);
            }
        }
    }

    /** x keeps its mean of 3 and ends as 0. Its steps are short, but the mean time is infinite. */
    @Test
    void aFairWalkOnlyHasTheBoundThatItsFloorGives() {
        Forgery walk = new Forgery("x = 3; while x > 0:; x = x + 1 {1/2} x - 1; end");
        assertTrue(walk.isConfirmed(Relation.LESS_OR_EQUAL, false, 0));
        assertFalse(walk.isConfirmed(Relation.GREATER_OR_EQUAL, false, 1000));
        assertFalse(walk.isConfirmed(Relation.GREATER_OR_EQUAL, true, 1));
    }

    /** The same, where the mean time is finite and the steps have no limit. */
    @Test
    void aStakeThatDoublesOnlyHasTheBoundThatItsFloorGives() {
        Forgery stake = new Forgery("x = 3; while x > 0:; x = 2*x {1/2} 0; end");
        assertTrue(stake.isConfirmed(Relation.LESS_OR_EQUAL, false, 0));
        assertFalse(stake.isConfirmed(Relation.GREATER_OR_EQUAL, false, 1000));
        assertFalse(stake.isConfirmed(Relation.GREATER_OR_EQUAL, true, 1000));
    }

    @Test
    void aWalkBetweenTwoWallsKeepsItsMean() {
        Forgery walk = new Forgery("x = 3; while x > 0 && x < 9:; x = x + 1 {1/2} x - 1; end");
        assertTrue(walk.isConfirmed(Relation.GREATER_OR_EQUAL, true, 1));
        assertFalse(walk.isConfirmed(Relation.GREATER_OR_EQUAL, true, 0));
    }

    private static Report analyze(Program program) {
        return ProgramAnalysis.analyze(program, OPTIONS, Budget.unlimited());
    }

    private static Stream<Lemma> lemmas(Report report) {
        return report.witnesses().stream()
                .filter(Witness::isConfirmed)
                .flatMap(witness -> witness.lemmas().stream())
                .map(CheckedLemma::lemma);
    }

    /** Claims that the mean of x at the end compares so with 3, by x as its own potential. */
    private record Forgery(Program program, List<Lemma> ending) {
        Forgery(String source) {
            this(
                    Lemmata.program(source),
                    analyze(Lemmata.program(source))
                            .termination()
                            .orElseThrow()
                            .witness(Witness.Kind.TERMINATION)
                            .orElseThrow()
                            .lemmas()
                            .stream()
                            .map(CheckedLemma::lemma)
                            .toList());
        }

        boolean isConfirmed(Relation relation, boolean ofSteps, int restraint) {
            Argument.Bound bound = new Argument.Bound(
                    new Equation(X, relation, Formula.of(3)),
                    true,
                    false,
                    new TreeMap<>(Map.of(
                            0, new Argument.Bound.Cut(List.of(NOT_NEGATIVE), List.of(), List.of(X), Optional.empty()))),
                    Optional.of(new Argument.Bound.Restraint(ofSteps, Formula.of(restraint))),
                    List.of());
            Proof premises = ending.get(0).premises().with(List.of(List.of(NOT_NEGATIVE)), Set.of("x"));
            Lemma lemma = new Lemma(bound, Map.of(), premises, List.of(), Optional.empty(), false);
            try (Solver solver = new Solver(Budget.unlimited())) {
                Checker checker = new Checker(program, new Judge(Optional.of(solver)));
                return checker.check(
                                Witness.Subject.of(Witness.Kind.FINAL_VALUE, OptionalInt.empty()),
                                Stream.concat(ending.stream(), Stream.of(lemma)).toList(),
                                checker.neededBy(lemma),
                                Budget.unlimited())
                        .isConfirmed();
            }
        }
    }
}
