package org.unsolvable.lang.bench;

import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.unsolvable.lang.analysis.Loops;
import org.unsolvable.lang.output.text.SampleReports;

/** The time of {@code ./unsolvable analyze} as a whole process. */
final class Processes {
    private static final Path ROOT = Path.of(System.getProperty("unsolvable.root"));

    /** Those above it say that the launcher or the analysis failed. */
    private static final int HIGHEST_STATUS_OF_AN_ANSWER = 1;

    private Processes() {}

    /** Without files: a plain loop to compare with, and each example that is more than one. */
    static void print(PrintStream out, List<Path> files) throws IOException {
        out.println("| file | seconds |\n| --- | ---: |");
        for (Path file : files.isEmpty() ? examples() : files) {
            // The first run may build, save the archive of classes, and unpack the solver.
            analyze(file);
            out.printf(Locale.ROOT, "| %s | %.1f |%n", file.getFileName(), Timing.median(() -> analyze(file)));
        }
    }

    private static List<Path> examples() throws IOException {
        return SampleReports.exampleNames().stream()
                .filter(name -> name.equals("squares")
                        || Loops.LANGUAGE
                                .parse(SampleReports.example(name))
                                .value()
                                .orElseThrow()
                                .plainLoop()
                                .isEmpty())
                .map(name -> SampleReports.EXAMPLES.resolve(name + ".loop"))
                .toList();
    }

    private static void analyze(Path file) {
        try {
            int status = new ProcessBuilder(ROOT.resolve("unsolvable").toString(), "analyze", file.toString())
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start()
                    .onExit()
                    .join()
                    .exitValue();
            if (status > HIGHEST_STATUS_OF_AN_ANSWER) {
                throw new IllegalStateException(file + " ends with the status " + status);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
