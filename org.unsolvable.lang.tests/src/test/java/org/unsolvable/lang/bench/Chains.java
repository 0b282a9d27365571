package org.unsolvable.lang.bench;

import java.io.PrintStream;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.unsolvable.lang.analysis.Loops;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.report.Options;
import org.unsolvable.lang.report.Termination;

/** The default analysis of finite chains of a hundred and of ten thousand states. */
final class Chains {
    private static final int RUNS = 5;

    private Chains() {}

    /** The last chute makes almost the whole board one cycle. */
    static String board(int squares) {
        return """
                square, rolls = 0, 0
                while square < %d:
                    square, rolls = square + DiscreteUniform(1, 6), rolls + 1
                    if square == 4:
                        square = 38
                    elif square == %d:
                        square = 11
                    end
                end
                """.formatted(squares, squares - 3);
    }

    static String line(int states) {
        return "x = 1\nwhile x > 0 && x <= %d:\n    x = x + 1 {1/3} x - 1\nend\n".formatted(states);
    }

    /** Its elimination fills in the most. */
    static String grid(int states) {
        return """
                x, y = 2, 3
                while x > 0 && x <= %1$d && y > 0 && y <= %1$d:
                    if Bernoulli(1/2) == 1:
                        x = x + 1 {1/2} x - 1
                    else:
                        y = y + 1 {1/2} y - 1
                    end
                end
                """.formatted(Math.round(Math.sqrt(states)));
    }

    static void print(PrintStream out) {
        out.println("| chain | 100 states | 10,000 states |\n| --- | ---: | ---: |");
        row(out, "a board game with a die", Chains::board);
        row(out, "a biased walk on a line", Chains::line);
        row(out, "a walk on a square grid", Chains::grid);
    }

    private static void row(PrintStream out, String name, IntFunction<String> program) {
        double few = IntStream.range(0, RUNS)
                .mapToDouble(run -> seconds(program.apply(100)))
                .sorted()
                .toArray()[RUNS / 2];
        out.printf(Locale.ROOT, "| %s | %.2f s | %.1f s |%n", name, few, seconds(program.apply(10_000)));
    }

    /** Processor time of this thread, on which the chain is solved. Other work on the machine changes it little. */
    private static double seconds(String text) {
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        long start = threads.getCurrentThreadCpuTime();
        solve(text);
        return (threads.getCurrentThreadCpuTime() - start) / 1e9;
    }

    /** A missing answer's time is worth nothing. */
    private static void solve(String text) {
        Termination found = Loops.LANGUAGE
                .analyze(text, Options.DEFAULT, Budget.unlimited())
                .termination()
                .orElseThrow();
        if (!found.after().method().contains("finite chain")
                || found.after().values().stream()
                        .anyMatch(value -> value.value().isEmpty())) {
            throw new IllegalStateException("it was not solved as a chain:\n" + text);
        }
    }
}
