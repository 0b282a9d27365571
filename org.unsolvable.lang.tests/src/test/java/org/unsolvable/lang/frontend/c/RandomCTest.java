package org.unsolvable.lang.frontend.c;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.unsolvable.lang.frontend.c.lowering.CLowering;
import org.unsolvable.lang.frontend.c.lowering.Reading;
import org.unsolvable.lang.frontend.c.lowering.Translation;
import org.unsolvable.lang.frontend.c.parser.CReader;
import org.unsolvable.lang.frontend.c.tree.TranslationUnit;
import org.unsolvable.lang.frontend.text.Parsed;
import org.unsolvable.lang.output.text.ProgramText;
import org.unsolvable.lang.program.Program;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.tools.c.CFile;
import org.unsolvable.lang.tools.c.CSettings;
import org.unsolvable.lang.tools.editor.LoopLanguage;

/** Holds the lowering of random programs against what gcc makes of them. The property c.programs asks for more. */
class RandomCTest {
    private static final int FIRST = Integer.getInteger("c.first", 0);
    private static final int PROGRAMS = Integer.getInteger("c.programs", 120);
    private static final int RUNS = 6;
    private static final int IMPORT_EVERY = Integer.getInteger("c.importEvery", 6);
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

    private record Case(RandomC writer, String text, List<List<BigInteger>> inputs) {}

    @Test
    void everyReadingAgreesWithGcc() throws IOException, InterruptedException {
        List<Case> cases = IntStream.range(FIRST, FIRST + PROGRAMS)
                .mapToObj(RandomCTest::draw)
                .toList();
        Iterator<String> answers = runWithGcc(cases).iterator();
        LoopLanguage language = new LoopLanguage();
        Map<String, Integer> counts = new TreeMap<>();
        for (int i = 0; i < cases.size(); i++) {
            Case one = cases.get(i);
            Optional<String> entry = Optional.of(one.writer().entry());
            TranslationUnit unit = CReader.read(one.text(), Long.SIZE);
            Program certain = CLowering.of(unit, entry, Reading.TRUE_RUNS, Budget.unlimited())
                    .program();
            Translation all = CLowering.of(unit, entry, Reading.ALL_RUNS, Budget.unlimited());
            List<Program> readings = new ArrayList<>(List.of(all.program(), all.lean()));
            if (i % IMPORT_EVERY == 0 && !all.program().loops().isEmpty()) {
                String imported = new CFile("a.c", one.text(), new CSettings(entry, Long.SIZE))
                        .asLoop(Budget.unlimited())
                        .value()
                        .orElseThrow();
                Parsed<Program> parsed = language.parse(imported);
                readings.add(parsed.value().orElseThrow(() -> new AssertionError(imported + parsed.diagnostics())));
            }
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
        int runs = PROGRAMS * RUNS;
        assertTrue(
                counts.get("done/done") > runs / 2
                        && counts.get("failed/failed") > runs / 100
                        && counts.get("undefined/undefined") > runs / 100,
                counts::toString);
        // gcc folds some overflows away before it would trap on them.
        assertTrue(counts.getOrDefault("undefined/done", 0) < runs / 20, counts::toString);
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
