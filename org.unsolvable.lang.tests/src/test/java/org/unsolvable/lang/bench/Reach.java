package org.unsolvable.lang.bench;

import java.io.PrintStream;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import org.unsolvable.lang.analysis.Loops;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.program.budget.Limits;
import org.unsolvable.lang.program.budget.Progress;
import org.unsolvable.lang.report.LoopReport;

/** The highest degree that each of three loops finishes within ten seconds. */
final class Reach {
    private static final Duration LIMIT = Duration.ofSeconds(10);

    private Reach() {}

    static void print(PrintStream out) {
        out.println(
                "| loop | highest degree in 10 s | dimension | seconds | the next degree |\n| --- | ---: | ---: | ---: | --- |");
        for (String loop : List.of("fib1", "bees", "yagzhev11")) {
            String reached = "";
            for (int degree = PaperTable.DEGREES; degree <= Limits.DEGREE; degree++) {
                long start = System.nanoTime();
                // The search gets a share of the time only, so the limit itself is applied afterwards.
                Budget budget = Budget.of(LIMIT.multipliedBy(2), () -> false, Progress.SILENT);
                LoopReport report = TableTwo.analyze(Loops.example(loop), TableTwo.closedForms(degree), budget);
                Duration taken = Duration.ofNanos(System.nanoTime() - start);
                if (!report.complete() || taken.compareTo(LIMIT) > 0) {
                    reached += report.stopped().orElse("it takes longer");
                    break;
                }
                reached = String.format(
                        Locale.ROOT, "%d | %d | %.1f | ", degree, Loops.dimension(report), taken.toMillis() / 1e3);
            }
            out.println("| " + loop + " | " + reached + " |");
        }
    }
}
