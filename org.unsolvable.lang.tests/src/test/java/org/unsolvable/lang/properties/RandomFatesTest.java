package org.unsolvable.lang.properties;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.unsolvable.lang.program.Diagnostic;
import org.unsolvable.lang.report.Options;
import org.unsolvable.lang.report.Report;

/** Every result on a whole program agrees with the sum over all its runs, with the rest of its answer, and with its other spellings. */
class RandomFatesTest {
    private static final int PROGRAMS = Integer.getInteger("unsolvable.programs", Mode.isLong() ? 500 : 56);

    /** What the generator may write by accident. */
    private static final Set<String> EXCUSED =
            Set.of("division-by-zero", "draw-argument", "probability-range", "random-assumption");

    private static final Options OPTIONS = Options.DEFAULT
            .withDegree(1)
            .withAfterLoop(true)
            .withFigures(Options.Figures.NONE)
            .withGoals(FateCheck.GOALS.keySet().stream().map(Oracle::goal).toList())
            .forPrograms();

    /** Empty if the program is refused. */
    static Optional<Report> analyze(String source) {
        Report report = Oracle.analyzeProgram(source, OPTIONS);
        List<Diagnostic> errors = report.diagnostics().stream()
                .filter(found -> found.isError() && !found.code().equals(Diagnostic.REFUTED_CLAIM))
                .toList();
        assertTrue(errors.stream().map(Diagnostic::code).allMatch(EXCUSED::contains), errors::toString);
        Consistency.ofItself(report);
        return Optional.of(report).filter(answer -> errors.isEmpty());
    }

    /** Those that some program has shown to be noticed are taken out. */
    private final Set<FateDamage> unnoticed = EnumSet.allOf(FateDamage.class);

    @Test
    void everyResultAgreesWithTheSumOverAllRuns() {
        long first = Long.getLong("unsolvable.seed", Mode.isLong() ? new Random().nextInt() : -8);
        Map<FateEvidence, Integer> counts = new TreeMap<>();
        List<Executable> programs = LongStream.range(first, first + PROGRAMS)
                .<Executable>mapToObj(seed -> () -> check(seed).forEach(kind -> counts.merge(kind, 1, Integer::sum)))
                .toList();
        assertAll(programs);
        assertEquals(Set.of(), unnoticed);
        for (FateEvidence kind : FateEvidence.values()) {
            assertTrue(
                    100 * counts.getOrDefault(kind, 0) >= kind.leastPercentage * PROGRAMS,
                    "too little of " + kind + " in " + counts);
        }
    }

    /** As it is, and in one of the other spellings. */
    private Set<FateEvidence> check(long seed) {
        EnumeratedProgram program = new EnumeratedProgram(seed);
        Set<FateEvidence> evidence = EnumSet.noneOf(FateEvidence.class);
        List<Report> reports = new ArrayList<>();
        for (Spelling spelling :
                List.of(Spelling.PLAIN, Spelling.values()[1 + Math.floorMod(seed, Spelling.values().length - 1)])) {
            try {
                analyze(program.source(spelling)).ifPresent(report -> {
                    evidence.addAll(FateCheck.check(program, report));
                    unnoticed.removeIf(damage -> damage.isNoticed(program, report));
                    reports.add(report);
                });
                if (reports.size() == 2 && Consistency.between(reports.get(0), reports.get(1), ending(program)) > 0) {
                    evidence.add(FateEvidence.SPELLINGS_AGREE);
                }
            } catch (AssertionError | RuntimeException failure) {
                throw new AssertionError("With seed " + seed + ":\n" + program.source(spelling) + failure, failure);
            }
        }
        return evidence;
    }

    /** A value at the end says nothing of the inputs for which no run gets there. */
    private static List<Inputs> ending(EnumeratedProgram program) {
        return program.grid().stream()
                .filter(inputs -> program.fates(inputs)
                        .filter(fates -> !fates.ended.isEmpty())
                        .isPresent())
                .map(inputs -> new Inputs(program.symbols(inputs)))
                .toList();
    }
}
