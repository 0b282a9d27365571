package org.unsolvable.lang.properties;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import org.hipparchus.fraction.BigFraction;
import org.unsolvable.lang.program.Diagnostic;
import org.unsolvable.lang.program.Program;
import org.unsolvable.lang.report.Options;
import org.unsolvable.lang.report.Report;
import org.unsolvable.lang.report.Verdict;

/** Analyses a random program, and holds the whole report against runs of it. */
final class ProgramOracle {
    private static final int RUNS = 25;

    /** What the generator may write by accident. */
    private static final Set<String> EXCUSED = Set.of("false-type", "division-by-zero");

    private ProgramOracle() {}

    static Report analyze(RandomProgram written) {
        return Oracle.analyzeProgram(written.source(), Options.DEFAULT.withDegree(2));
    }

    static Set<ProgramEvidence> check(RandomProgram written, Report report) {
        Set<ProgramEvidence> evidence = EnumSet.noneOf(ProgramEvidence.class);
        for (Diagnostic found : report.diagnostics()) {
            boolean unexpected = found.isError()
                    && !found.code().equals(Diagnostic.REFUTED_CLAIM)
                    && !EXCUSED.contains(found.code());
            assertFalse(unexpected || found.code().equals(Diagnostic.INTERNAL), found::toString);
        }
        if (report.hasErrors()
                || report.diagnostics().stream().anyMatch(found -> found.isError() && EXCUSED.contains(found.code()))) {
            return evidence;
        }
        Program program = Oracle.LANGUAGE.parse(written.source()).value().orElseThrow();
        Consistency.ofItself(report);
        assertEquals(program.claims().size(), report.claims().size(), "the number of verdicts");
        for (int seed = 0; seed < RUNS; seed++) {
            long mixed = new SplittableRandom(seed).nextLong();
            Map<String, BigFraction> inputs = written.inputs(mixed);
            ProgramResultCheck check = new ProgramResultCheck(written, program, report, inputs, evidence);
            if (check.inputsAreAllowed()) {
                written.run(inputs, Choices.seeded(~mixed), check, RandomProgram.ITERATIONS);
            }
        }
        for (Verdict verdict : report.claims()) {
            // The mathematics of one loop reports no run, and has tests of its own.
            boolean hasRun =
                    program.plainLoop().isEmpty() || !verdict.grounds().run().isEmpty();
            if (verdict.status() == Verdict.Status.REFUTED
                    && hasRun
                    && ReplayCheck.replays(written, verdict, written.source().hashCode())) {
                evidence.add(ProgramEvidence.REPLAYED);
            }
        }
        return evidence;
    }
}
