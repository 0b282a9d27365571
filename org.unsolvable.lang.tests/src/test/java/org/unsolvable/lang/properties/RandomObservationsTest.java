package org.unsolvable.lang.properties;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

/** Every result on a program that observes agrees with the sum over the runs that are not rejected. */
class RandomObservationsTest {
    private static final int PROGRAMS = Integer.getInteger("unsolvable.programs", Mode.isLong() ? 500 : 60);

    @Test
    void everyResultIsGivenTheObservations() {
        long first = Long.getLong("unsolvable.seed", Mode.isLong() ? new Random().nextInt() : -6);
        Map<ObservationCheck.Compared, Integer> counts = new TreeMap<>();
        assertAll(LongStream.range(first, first + PROGRAMS)
                .<Executable>mapToObj(seed -> () -> check(seed).forEach(kind -> counts.merge(kind, 1, Integer::sum))));
        for (ObservationCheck.Compared kind : ObservationCheck.Compared.values()) {
            assertTrue(
                    100 * counts.getOrDefault(kind, 0) >= kind.leastPercentage * PROGRAMS,
                    "too little of " + kind + " in " + counts);
        }
    }

    private static Set<ObservationCheck.Compared> check(long seed) {
        EnumeratedProgram program = new EnumeratedProgram(seed, true);
        String source = program.source(Spelling.PLAIN);
        try {
            return RandomFatesTest.analyze(source)
                    .map(report -> ObservationCheck.check(program, report))
                    .orElse(Set.of());
        } catch (AssertionError | RuntimeException failure) {
            throw new AssertionError("With seed " + seed + ":\n" + source + failure, failure);
        }
    }
}
