package org.unsolvable.lang.properties;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.unsolvable.lang.output.smt.SmtScript;
import org.unsolvable.lang.output.smt.Z3;
import org.unsolvable.lang.output.text.SampleReports;
import org.unsolvable.lang.program.Program;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.report.LoopReport;
import org.unsolvable.lang.report.Report;

/** Runs the SMT script of a deterministic loop through Z3. */
final class SmtCheck {
    /** The script has no way to write one. */
    private static final Pattern CHANGING_POWER = Pattern.compile("\\*\\*(k|max|\\([^()]*k)");

    private SmtCheck() {}

    /** Whether Z3 proved every invariant; empty if there is none to prove. A counterexample fails the test. */
    static Optional<Boolean> proves(Sample sample, LoopReport report) {
        if (report.structure().probabilistic()
                || !sample.goals().isEmpty()
                || CHANGING_POWER.matcher(sample.source()).find()
                || report.invariants().orElseThrow().basis().isEmpty()) {
            return Optional.empty();
        }
        Program program = SampleReports.LANGUAGE.parse(sample.source()).value().orElseThrow();
        String script = SmtScript.of("random.loop", program, Report.of(report), Budget.unlimited())
                .text();
        List<Z3.Answer> answers = Z3.answers(script);
        assertFalse(answers.contains(Z3.Answer.SAT), () -> "Z3 answers " + answers + " to\n" + script);
        boolean leftOut = script.lines()
                .takeWhile(line -> !line.contains("Conditions for the witnesses"))
                .anyMatch(line -> line.contains(SmtScript.NOT_CHECKED));
        return Optional.of(!answers.contains(Z3.Answer.UNKNOWN) && !leftOut);
    }
}
