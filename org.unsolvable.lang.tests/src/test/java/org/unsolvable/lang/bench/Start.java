package org.unsolvable.lang.bench;

import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.unsolvable.lang.analysis.Loops;

/** The start of the command line, beside that of another launcher. They take turns, so that both meet the same load. */
final class Start {
    private static final int RUNS = 15;

    private Start() {}

    static void print(PrintStream out, List<Path> others) {
        List<Path> launchers =
                Stream.concat(Stream.of(Processes.LAUNCHER), others.stream()).toList();
        String file = Loops.examplePath("squares").toString();
        launchers.forEach(launcher -> Processes.analyze(launcher, file));
        double[][] seconds = new double[launchers.size()][RUNS];
        for (int run = 0; run < RUNS; run++) {
            for (int i = 0; i < launchers.size(); i++) {
                Path launcher = launchers.get(i);
                seconds[i][run] = Timing.once(() -> Processes.analyze(launcher, file));
            }
        }
        out.println("| launcher | seconds | ours over it |\n| --- | ---: | ---: |");
        for (int i = 0; i < launchers.size(); i++) {
            Arrays.sort(seconds[i]);
            out.printf(
                    Locale.ROOT,
                    "| %s | %.2f | %.2f |%n",
                    launchers.get(i),
                    seconds[i][RUNS / 2],
                    seconds[0][RUNS / 2] / seconds[i][RUNS / 2]);
        }
    }
}
