package org.unsolvable.lang.properties;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

/** All that is reported of a random program holds in its runs, and enough is reported to say so. */
class RandomProgramsTest {
    private static final int PROGRAMS = Mode.isLong() ? 500 : 12;

    @Test
    void noRunBreaksAResultAndEachRefutationReplays() {
        long first = Long.getLong("unsolvable.seed", Mode.isLong() ? new Random().nextInt() : 0);
        Map<ProgramEvidence, Integer> counts = new TreeMap<>();
        for (long seed = first; seed < first + PROGRAMS; seed++) {
            RandomProgram written = RandomProgram.of(seed, seed % 3 == 2 ? 3 : 2);
            try {
                ProgramOracle.check(written, ProgramOracle.analyze(written))
                        .forEach(kind -> counts.merge(kind, 1, Integer::sum));
            } catch (AssertionError | RuntimeException failure) {
                throw new AssertionError("With seed " + seed + ":\n" + written.source() + failure, failure);
            }
        }
        for (ProgramEvidence kind : ProgramEvidence.values()) {
            assertTrue(
                    100 * counts.getOrDefault(kind, 0) >= kind.leastPercentage * PROGRAMS,
                    "too little of " + kind + " in " + counts);
        }
    }
}
