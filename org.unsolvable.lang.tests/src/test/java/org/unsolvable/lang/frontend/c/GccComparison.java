package org.unsolvable.lang.frontend.c;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.unsolvable.lang.frontend.c.lowering.CLowering;
import org.unsolvable.lang.frontend.c.lowering.Reading;
import org.unsolvable.lang.frontend.c.lowering.SignedIntegers;
import org.unsolvable.lang.frontend.c.lowering.Translation;
import org.unsolvable.lang.frontend.c.parser.CReader;
import org.unsolvable.lang.output.text.ProgramText;
import org.unsolvable.lang.program.Program;
import org.unsolvable.lang.program.budget.Budget;

/** Holds translations of random C functions against what gcc makes of them. The property c.programs asks for more. */
abstract class GccComparison {
    private static final int FIRST = Integer.getInteger("c.first", 0);
    static final int PROGRAMS = Integer.getInteger("c.programs", 120);
    static final int RUNS = 6;
    private static final String UNDEFINED = "undefined";
    private static final List<Long> VALUES = List.of(
            0L,
            1L,
            2L,
            3L,
            4L,
            7L,
            12L,
            100L,
            -1L,
            -2L,
            -5L,
            -9L,
            127L,
            255L,
            32767L,
            2147483647L,
            -2147483648L,
            4294967295L);

    /** An overflow traps, and the run is then reported as undefined. */
    private static final String HARNESS = """
            #include <limits.h>
            #include <setjmp.h>
            #include <signal.h>
            #include <stdio.h>
            static sigjmp_buf back;
            static int failed;
            static void trap(int number) { siglongjmp(back, 1); }
            static void reach_error(void) { failed = 1; siglongjmp(back, 2); }
            #define assert(c) if (!(c)) reach_error()
            #define SHOW(x) if (x < 0) printf(" %lld", (long long) x); else printf(" %llu", (unsigned long long) x);
            #define TRY(call, g0, g1, g2, g3) do { failed = 0; \\
                switch (sigsetjmp(back, 1)) { case 1: puts("undefined"); break; case 0: call; default: \\
                printf(failed ? "failed" : "done"); SHOW(g0) SHOW(g1) SHOW(g2) SHOW(g3) puts(""); } } while (0)
            """;

    @TempDir
    Path folder;

    record Case(RandomC writer, String text, List<List<BigInteger>> inputs) {
        Optional<String> entry() {
            return Optional.of(writer.entry());
        }

        Translation lowered(Reading reading) {
            return CLowering.of(
                    CReader.read(text, Long.SIZE), entry(), SignedIntegers.BOUNDED, reading, Budget.unlimited());
        }
    }

    /**
     * Compares the functions at the chosen positions, wherever a run is defined. Counts the runs by how they end here and
     * with gcc, as in "undefined/done".
     */
    Map<String, Integer> compare(IntPredicate chosen, Function<Case, List<Program>> translations)
            throws IOException, InterruptedException {
        List<Case> cases = IntStream.range(0, PROGRAMS)
                .filter(chosen)
                .mapToObj(i -> draw(FIRST + i))
                .toList();
        Iterator<String> answers = runWithGcc(cases).iterator();
        Map<String, Integer> counts = new TreeMap<>();
        for (Case one : cases) {
            Program certain = one.lowered(Reading.TRUE_RUNS).program();
            List<Program> readings = translations.apply(one);
            for (List<BigInteger> inputs : one.inputs()) {
                String expected = answers.next();
                String found = run(certain, one, inputs);
                counts.merge(found.split(" ")[0] + "/" + expected.split(" ")[0], 1, Integer::sum);
                if (!found.equals(UNDEFINED)) {
                    assertEquals(expected, found, () -> one.text() + inputs + "\n" + ProgramText.of(certain));
                    readings.forEach(program -> assertEquals(
                            expected,
                            run(program, one, inputs),
                            () -> one.text() + inputs + "\n" + ProgramText.of(program)));
                }
            }
        }
        return counts;
    }

    private static Case draw(int number) {
        RandomC writer = new RandomC(number);
        String text = writer.text();
        SplittableRandom random = new SplittableRandom(-number);
        return new Case(
                writer,
                text,
                Stream.generate(() -> writer.inputTypes.stream()
                                .map(type -> within(type, VALUES.get(random.nextInt(VALUES.size()))))
                                .toList())
                        .limit(RUNS)
                        .toList());
    }

    private static BigInteger within(String type, long value) {
        long narrow = type.equals("_Bool")
                ? value & 1
                : type.contains("char")
                        ? (byte) value
                        : type.contains("short") ? (short) value : type.contains("long") ? value : (int) value;
        int bits = type.contains("char") ? 8 : type.contains("short") ? 16 : type.contains("long") ? 64 : 32;
        return type.contains("unsigned")
                ? BigInteger.valueOf(narrow).mod(BigInteger.ONE.shiftLeft(bits))
                : BigInteger.valueOf(narrow);
    }

    private static String run(Program program, Case one, List<BigInteger> inputs) {
        WholeRun run = new WholeRun(
                IntStream.range(0, inputs.size()).boxed().collect(Collectors.toMap(RandomC.INPUTS::get, inputs::get)));
        Optional<WholeRun.Ending> ending = run.run(program.statements());
        if (ending.equals(Optional.of(WholeRun.Ending.BLOCKED))) {
            return UNDEFINED;
        }
        return ending.map(Enum::name).orElse("done").toLowerCase(Locale.ROOT)
                + IntStream.range(0, RandomC.GLOBALS)
                        .mapToObj(i -> " " + run.values.get(one.writer().global(i)))
                        .collect(Collectors.joining());
    }

    /** One line for each run. */
    private List<String> runWithGcc(List<Case> cases) throws IOException, InterruptedException {
        StringBuilder source = new StringBuilder(HARNESS);
        StringBuilder main = new StringBuilder(
                "int main(void) {\nsignal(SIGILL, trap); signal(SIGFPE, trap); signal(SIGTRAP, trap);\n");
        for (Case one : cases) {
            String entry = one.writer().entry();
            String globals = IntStream.range(0, RandomC.GLOBALS)
                    .mapToObj(one.writer()::global)
                    .collect(Collectors.joining(", "));
            source.append(one.text())
                    .append("void try_%1$s(long long a, long long b, long long c) { TRY(%1$s(a, b, c), %2$s); }\n"
                            .formatted(entry, globals));
            one.inputs()
                    .forEach(inputs -> main.append("try_" + entry
                            + inputs.stream()
                                    .map(value -> value.longValue() + "LL")
                                    .collect(Collectors.joining(", ", "(", ");\n"))));
        }
        Files.writeString(folder.resolve("all.c"), source + main.toString() + "}\n");
        Gcc.execute(
                folder,
                0,
                "gcc",
                "-w",
                "-O0",
                "-fsigned-char",
                "-fsanitize=signed-integer-overflow,shift,integer-divide-by-zero",
                "-fsanitize-undefined-trap-on-error",
                "-o",
                "all",
                "all.c");
        return Gcc.execute(folder, 0, folder.resolve("all").toString()).lines().toList();
    }
}
