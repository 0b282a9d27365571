package org.unsolvable.lang.properties;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** All that is reported of a random program holds in its runs, and enough is reported to say so. */
class RandomProgramsTest {
    private static final int LONG_PROGRAMS = 500;

    /** One program in six keeps the solver busy for seconds. Those are left to the long mode. */
    private static final List<Long> QUICK_SEEDS = LongStream.of(
                    -30, -29, -17, -16, -12, 1, 3, 4, 6, 7, 9, 10, 13, 15, 16, 18, 22, 23, 24, 27, 28, 29, 30, 31, 34)
            .boxed()
            .toList();

    @Test
    void noRunBreaksAResultAndEachRefutationReplays() {
        List<Long> seeds = Mode.seeds(QUICK_SEEDS, LONG_PROGRAMS);
        Map<ProgramEvidence, Integer> counts = new TreeMap<>();
        for (long seed : seeds) {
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
                    100 * counts.getOrDefault(kind, 0) >= kind.leastPercentage * seeds.size(),
                    "too little of " + kind + " in " + counts);
        }
    }
}
