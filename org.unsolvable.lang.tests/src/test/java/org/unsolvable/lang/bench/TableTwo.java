package org.unsolvable.lang.bench;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.StringJoiner;
import org.unsolvable.lang.analysis.Loops;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.report.LoopReport;
import org.unsolvable.lang.report.Options;

/** The paper's Table 2, from the text of each loop to its closed forms, and then the default analysis. */
final class TableTwo {
    /** The compiler needs about this long for the few thousand methods of an analysis. */
    private static final int WARM_SECONDS = 40;

    private final PaperTable paper = PaperTable.seconds();
    private final PaperTable dimensions = PaperTable.dimensions();

    static LoopReport analyze(String text, Options options, Budget budget) {
        return Loops.LANGUAGE.analyze(text, options, budget).first();
    }

    static Options closedForms(int degree) {
        return Options.DEFAULT.withDegree(degree).withClosedFormsOnly(true).forPrograms();
    }

    void print(PrintStream out) {
        paper.loops().forEach(this::check);
        out.printf(
                Locale.ROOT,
                "On a JVM that has done each cell once, the geometric mean is %.0f times faster.%n",
                meanSpeedUp());
        for (double spent = 0; spent < WARM_SECONDS; ) {
            spent += Timing.once(this::meanSpeedUp);
        }
        out.println("Milliseconds, with Polar's seconds from the paper in brackets (TO: more than 75).\n");
        out.println("| loop | 1 | 2 | 3 | 4 | 5 | 6 | 7 | default analysis |");
        out.println("| --- |" + " ---: |".repeat(PaperTable.DEGREES + 1));
        List<Double> speedUps = new ArrayList<>();
        for (String loop : paper.loops()) {
            String text = Loops.example(loop);
            StringJoiner row = new StringJoiner(" | ", "| ", " |").add(loop);
            for (int degree = 1; degree <= PaperTable.DEGREES; degree++) {
                Options options = closedForms(degree);
                double seconds = Timing.median(() -> analyze(text, options, Budget.unlimited()));
                Optional<Double> theirs = paper.cell(loop, degree);
                theirs.ifPresent(time -> speedUps.add(time / seconds));
                row.add(Timing.millis(seconds) + " ("
                        + theirs.map(String::valueOf).orElse("TO") + ")");
            }
            out.println(
                    row.add(Timing.millis(Timing.median(() -> analyze(text, Options.DEFAULT, Budget.unlimited())))));
        }

        out.printf(
                Locale.ROOT,
                "%nGeometric mean over the %d cells that the paper finished: %.0f times faster.%n",
                speedUps.size(),
                geometricMean(speedUps));
    }

    private double meanSpeedUp() {
        List<Double> speedUps = new ArrayList<>();
        for (String loop : paper.loops()) {
            String text = Loops.example(loop);
            for (int degree = 1; degree <= PaperTable.DEGREES; degree++) {
                Options options = closedForms(degree);
                paper.cell(loop, degree)
                        .ifPresent(time ->
                                speedUps.add(time / Timing.median(() -> analyze(text, options, Budget.unlimited()))));
            }
        }
        return geometricMean(speedUps);
    }

    private static double geometricMean(List<Double> values) {
        return Math.exp(values.stream().mapToDouble(Math::log).average().orElseThrow());
    }

    /** A wrong answer's time is worth nothing. */
    private void check(String loop) {
        analyze(Loops.example(loop), Options.DEFAULT, Budget.unlimited());
        for (int degree = 1; degree <= PaperTable.DEGREES; degree++) {
            LoopReport report = analyze(Loops.example(loop), closedForms(degree), Budget.unlimited());
            if (!report.complete()
                    || dimensions
                            .cell(loop, degree)
                            .filter(d -> d != Loops.dimension(report))
                            .isPresent()) {
                throw new IllegalStateException(loop + " is wrong or incomplete at degree " + degree);
            }
        }
    }
}
