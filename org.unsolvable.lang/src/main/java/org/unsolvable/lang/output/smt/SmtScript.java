package org.unsolvable.lang.output.smt;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.unsolvable.lang.check.term.Untranslatable;
import org.unsolvable.lang.check.walk.ProgramWalk;
import org.unsolvable.lang.math.logic.Solver;
import org.unsolvable.lang.output.wording.WitnessWording;
import org.unsolvable.lang.program.Diagnostic;
import org.unsolvable.lang.program.Expression;
import org.unsolvable.lang.program.PlainLoop;
import org.unsolvable.lang.program.Program;
import org.unsolvable.lang.program.Span;
import org.unsolvable.lang.program.Statement;
import org.unsolvable.lang.program.Value;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.report.GoalFigure;
import org.unsolvable.lang.report.LoopReport;
import org.unsolvable.lang.report.Report;
import org.unsolvable.lang.report.Verdict;
import org.unsolvable.lang.report.Witness;
import org.unsolvable.lang.report.witness.Obstacle;

/** The proofs of a report, as a script in which every check should answer unsat. */
public final class SmtScript {
    /** Opens each line that says what the script leaves out. */
    public static final String NOT_CHECKED = "NOT CHECKED";

    /** Marks a check that is no identity, on which a solver may take long. */
    public static final String NO_COFACTORS = "No cofactors were found, so the solver is on its own";

    private SmtScript() {}

    /**
     * The proof of the first loop's ideal, if that loop is plain and has no draws, then that of the whole program,
     * and then the witnesses.
     *
     * @throws Untranslatable if there is none of these
     */
    public static SmtExport of(String fileName, Program program, Report report, Budget budget) {
        return of(fileName, program, report, report.witnesses(), budget);
    }

    static SmtExport of(String fileName, Program program, Report report, List<Witness> witnesses, Budget budget) {
        Optional<PlainLoop> plain = plainFirstLoop(program);
        if (report.proof().isEmpty() && plain.isEmpty() && witnesses.isEmpty()) {
            throw new Untranslatable(Obstacle.Kind.NO_PROOF, Span.START);
        }
        ScriptText script = new ScriptText();
        try (Solver solver = new Solver(budget)) {
            return script.written(budget, () -> {
                plain.filter(loop -> !hasDraws(loop))
                        .ifPresent(loop -> writeIdeal(fileName, loop, report, solver, script));
                report.proof()
                        .ifPresentOrElse(
                                proof -> new ProofScript(program, report, proof, script).write(fileName, solver),
                                () -> checkAssertions(
                                        program, report, new Questions(solver, script, true, WitnessWording::of)));
                new WitnessScript(program, solver, script).write(fileName, witnesses);
                nameTheRest(report, script);
            });
        }
    }

    /** The conditions of these witnesses alone. */
    public static SmtExport ofWitnesses(String fileName, Program program, List<Witness> witnesses, Budget budget) {
        ScriptText script = new ScriptText();
        try (Solver solver = new Solver(budget)) {
            return script.written(budget, () -> new WitnessScript(program, solver, script).write(fileName, witnesses));
        }
    }

    /** For a program that has no script. */
    public static Diagnostic refusal(Untranslatable why, Report report) {
        return Diagnostic.error(
                "no-smt",
                "no SMT conditions can be written: " + WitnessWording.of(why.obstacle())
                        + report.whyIncomplete()
                                .filter(any -> why.obstacle().kind() == Obstacle.Kind.NO_PROOF)
                                .map(cause -> ", since " + cause)
                                .orElse(""),
                why.span());
    }

    /** What is built on the closed forms of moments has no witness of its own. */
    private static void nameTheRest(Report report, ScriptText script) {
        if (report.observations().isPresent()) {
            script.notChecked(
                    "the probability of the observations, and the means that are given them; the checks are about the runs that are not rejected");
        }
        if (report.loops().stream()
                .anyMatch(loop ->
                        loop.structure().probabilistic() && !loop.closedForms().isEmpty())) {
            script.notChecked(
                    "what is derived from the moments: their products, relations and limits, claims on them, and tail bounds");
        }
        if (report.loops().stream()
                .map(LoopReport::dynamics)
                .anyMatch(found -> !found.courses().isEmpty())) {
            script.notChecked("the long run and its bounds, which are proved with intervals");
        }
        if (report.figures().anyMatch(GoalFigure::isKnown)) {
            script.notChecked("the numbers that come from unrolling, from a chain of cells or from runs");
        }
    }

    /** The ideal of any other loop is that of a stand-in, which the statements do not show. */
    private static Optional<PlainLoop> plainFirstLoop(Program program) {
        return program.loops().stream()
                .findFirst()
                .filter(loop -> Program.isPlain(loop.body())
                        && loop.guard().expressions().noneMatch(Expression::isPiecewise))
                .flatMap(loop -> program.plainStart(loop).map(start -> new PlainLoop(program.types(), start, loop)));
    }

    private static boolean hasDraws(PlainLoop loop) {
        return Stream.of(loop.start(), loop.body()).flatMap(Statement::values).anyMatch(Value::isRandom);
    }

    private static void writeIdeal(String fileName, PlainLoop loop, Report report, Solver solver, ScriptText script) {
        try {
            new IdealScript(loop, report.first(), solver, script).write(fileName);
        } catch (Untranslatable why) {
            if (report.proof().isEmpty()) {
                throw why;
            }
            script.notChecked("the ideal of the loop in line " + loop.head().line() + ", since "
                    + WitnessWording.of(why.obstacle()));
        }
        script.blankLine();
    }

    /** Those that were proved without the prover. */
    private static void checkAssertions(Program program, Report report, Questions questions) {
        List<Span> proved = report.assertions().stream()
                .filter(verdict -> verdict.status() == Verdict.Status.PROVED)
                .map(Verdict::span)
                .toList();
        if (!proved.isEmpty()) {
            ProgramWalk.of(program, ProgramWalk.bareProof(program, Map.of(), proved), Set.of(), questions)
                    .run(program.statements(), List.of());
        }
    }
}
