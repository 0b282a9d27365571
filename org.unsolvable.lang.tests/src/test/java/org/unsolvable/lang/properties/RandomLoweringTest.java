package org.unsolvable.lang.properties;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.unsolvable.lang.frontend.text.Parsed;
import org.unsolvable.lang.program.Program;
import org.unsolvable.lang.program.Statement;

/** The model of a random program takes the path that its text was written to take, and meets the same values. */
class RandomLoweringTest {
    private static final int PROGRAMS = Mode.isLong() ? 10_000 : 150;
    private static final int RUNS = 3;

    /** A counter's value shows in these variables, and in the verdicts. */
    private static final class Trace implements ProgramState.Watcher {
        private final List<String> events = new ArrayList<>();

        @Override
        public void head(int line, int iteration, ProgramState state) {
            note(line, iteration, state.values());
        }

        @Override
        public void claim(int line, boolean holds, Map<String, BigFraction> values) {
            note(line, holds ? 1 : 0, values);
        }

        private void note(int line, int what, Map<String, BigFraction> values) {
            events.add(line + ": " + what + " "
                    + Stream.of("x", "y", "z").map(values::get).toList());
        }
    }

    @Test
    void theModelRunsAsTheTextSays() {
        int events = 0;
        int withOwnCounter = 0;
        for (int seed = -PROGRAMS / 3; seed < PROGRAMS * 2 / 3; seed++) {
            RandomProgram written = RandomProgram.of(seed, 5);
            Parsed<Program> parsed = Oracle.LANGUAGE.parse(written.source());
            Program program =
                    parsed.value().orElseThrow(() -> new AssertionError(written.source() + parsed.diagnostics()));
            withOwnCounter += Statement.targets(program.statements())
                            .anyMatch(name -> name.name().endsWith("_next"))
                    ? 1
                    : 0;
            for (int run = 0; run < RUNS; run++) {
                events += compare(written, program, seed * RUNS + run);
            }
        }
        assertTrue(events > 20 * PROGRAMS, events + " events");
        assertTrue(
                withOwnCounter > PROGRAMS / 10 && withOwnCounter < PROGRAMS * 7 / 10,
                withOwnCounter + " programs have a counter of their own");
    }

    private static int compare(RandomProgram written, Program program, long seed) {
        Trace meant = new Trace();
        Trace found = new Trace();
        Map<String, BigFraction> inputs = written.inputs(seed);
        boolean whole = written.run(inputs, Choices.seeded(seed), meant, RandomProgram.ITERATIONS);
        try {
            new LoweredRun(new ProgramState(inputs, Choices.seeded(seed), found, RandomProgram.ITERATIONS))
                    .run(program.statements());
        } catch (ProgramState.Halt halt) {
            assertEquals(whole, !halt.cutShort, written::source);
        }
        assertEquals(meant.events, found.events, () -> written.source() + inputs);
        return meant.events.size();
    }
}
