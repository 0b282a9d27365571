package org.unsolvable.lang.bench;

import java.io.PrintStream;
import java.util.List;
import java.util.Locale;
import org.unsolvable.lang.analysis.Loops;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.report.LoopReport;

/** Some of the paper's loops at degrees far above its own. */
final class Reach {
    private static final List<Cell> CELLS = List.of(
            new Cell("yagzhev11", 10, 11),
            new Cell("bees", 20, 20),
            new Cell("squares-squared", 20, 20),
            new Cell("fib1", 80, 26));

    private record Cell(String loop, int degree, int dimension) {}

    private Reach() {}

    static void print(PrintStream out) {
        out.println("| loop | degree | dimension | seconds |\n| --- | ---: | ---: | ---: |");
        for (Cell cell : CELLS) {
            double seconds = Timing.once(() -> {
                LoopReport report = TableTwo.analyze(
                        Loops.example(cell.loop()), TableTwo.closedForms(cell.degree()), Budget.unlimited());
                if (!report.complete() || Loops.dimension(report) != cell.dimension()) {
                    throw new IllegalStateException(cell + " is wrong or incomplete");
                }
            });
            out.printf(Locale.ROOT, "| %s | %d | %d | %.1f |%n", cell.loop(), cell.degree(), cell.dimension(), seconds);
        }
    }
}
