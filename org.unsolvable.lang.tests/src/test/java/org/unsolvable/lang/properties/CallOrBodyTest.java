package org.unsolvable.lang.properties;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.report.Options;
import org.unsolvable.lang.report.Report;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.tools.c.CFile;
import org.unsolvable.lang.tools.c.CSettings;

/** A C function that is called several times gets the answers of its body, written out at each call, and both are those of the run. */
class CallOrBodyTest {
    private static final int PROGRAMS = Mode.isLong() ? 200 : 6;
    private static final List<Inputs> INPUTS = IntStream.rangeClosed(1, 4)
            .mapToObj(n -> new Inputs(Map.of("n", new BigFraction(n))))
            .toList();

    /** A call sets g to {@code from}, and steps it up to {@code to}, or to n if that is empty. */
    private record Call(int from, OptionalInt to) {
        String setUp() {
            return "g = " + from + "; lim = " + (to.isPresent() ? String.valueOf(to.getAsInt()) : "n") + ";";
        }

        int iterations(int n, int step) {
            return Math.max(0, Math.floorDiv(to.orElse(n) - from + step - 1, step));
        }
    }

    private static Report analyze(String text) {
        Report report = new CFile("a.c", text, CSettings.DEFAULT)
                .analyze(Options.DEFAULT.withDegree(1).withAfterLoop(true).forPrograms(), Budget.unlimited())
                .report();
        assertFalse(report.hasErrors(), () -> text + report.diagnostics());
        Consistency.ofItself(report);
        return report;
    }

    @Test
    void aCallAndItsBodyGetTheSameAnswers() {
        long first = Long.getLong("unsolvable.seed", Mode.isLong() ? new Random().nextInt() : 0);
        long counted = LongStream.range(first, first + PROGRAMS)
                .filter(CallOrBodyTest::hasItsCount)
                .count();
        assertTrue(3 * counted >= 2 * PROGRAMS, counted + " programs have a count");
    }

    private static boolean hasItsCount(long seed) {
        Dice dice = new Dice(new Random(new SplittableRandom(seed).nextLong()));
        int step = dice.pick(1, 1, 2);
        List<Call> calls = Stream.generate(() -> new Call(
                        dice.between(0, 2), dice.chance(40) ? OptionalInt.empty() : OptionalInt.of(dice.between(0, 6))))
                .limit(dice.between(2, 3))
                .toList();
        String body = "while (g < lim) { g = g + " + step + "; t = t + 1; }";
        String last = "assert(g >= lim); return 0; }";
        Function<String, String> program = use -> "int g, lim, t;\nvoid up(void) { " + body + " }\n"
                + "int main(int n) { assume(n > 0 && n < 100);\n"
                + calls.stream().map(call -> call.setUp() + " " + use + "\n").collect(Collectors.joining())
                + last;
        Report called = analyze(program.apply("up();"));
        assertTrue(Consistency.between(called, analyze(program.apply(body)), INPUTS) > 1, program.apply("up();"));
        Optional<Formula> count = called.termination().orElseThrow().expectedIterations();
        for (Inputs inputs : count.isPresent() ? INPUTS : List.<Inputs>of()) {
            int n = inputs.values().get("n").intValue();
            assertEquals(
                    new BigFraction(calls.stream()
                            .mapToInt(call -> call.iterations(n, step))
                            .sum()),
                    inputs.fraction(count.orElseThrow()),
                    program.apply("up();"));
        }
        return count.isPresent();
    }
}
