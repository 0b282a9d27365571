package org.unsolvable.lang.bench;

import java.io.PrintStream;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.unsolvable.lang.analysis.Loops;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.report.Options;
import org.unsolvable.lang.report.Report;
import org.unsolvable.lang.report.Verdict;

/** How the analysis of a program grows with the number of loops that follow each other. */
final class LoopsInARow {
    private static final int FEW = 10;
    private static final int MANY = 100;
    private static final String TYPES = "types\n    N : Nat\nend\n";

    private LoopsInARow() {}

    /** Each loop adds to the same sum, so the one assertion rests on them all. */
    static String sharedSum(int loops) {
        return TYPES + "s = 0\n" + each(loops, "i%1$d = 0\nwhile i%1$d < N:\n    s, i%1$d = s + 2, i%1$d + 1\nend\n")
                + "assert s == " + 2 * loops + "*N\n";
    }

    /** Each loop has its own variables, which stay in use until the assertions at the end. */
    static String ownVariables(int loops) {
        return TYPES
                + each(
                        loops,
                        "i%1$d, s%1$d = 0, 0\nwhile i%1$d < N:\n    s%1$d, i%1$d = s%1$d + 2*i%1$d + 1, i%1$d + 1\nend\n")
                + each(loops, "assert s%d == N**2\n");
    }

    private static String each(int loops, String pattern) {
        return IntStream.rangeClosed(1, loops).mapToObj(pattern::formatted).collect(Collectors.joining());
    }

    static void print(PrintStream out) {
        out.println("| program | " + FEW + " loops | " + MANY + " loops | ratio |\n| --- | ---: | ---: | ---: |");
        row(out, "one shared sum", LoopsInARow::sharedSum);
        row(out, "own variables", LoopsInARow::ownVariables);
    }

    private static void row(PrintStream out, String name, IntFunction<String> program) {
        // The long one goes first, so that the compiler is as warm for the short one.
        double many = Timing.warm(() -> prove(program.apply(MANY)));
        double few = Timing.warm(() -> prove(program.apply(FEW)));
        out.printf(
                Locale.ROOT,
                "| %s | %s ms | %s ms | %.1f |%n",
                name,
                Timing.millis(few),
                Timing.millis(many),
                many / few);
    }

    /** A wrong answer's time is worth nothing. */
    private static void prove(String text) {
        Report report = Loops.LANGUAGE.analyze(text, Options.DEFAULT, Budget.unlimited());
        if (!report.complete()
                || report.claims().isEmpty()
                || report.claims().stream().anyMatch(claim -> claim.status() != Verdict.Status.PROVED)) {
            throw new IllegalStateException(
                    "not all is proved: " + report.stopped().orElse("") + report.claims());
        }
    }
}
