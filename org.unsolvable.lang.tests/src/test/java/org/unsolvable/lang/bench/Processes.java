package org.unsolvable.lang.bench;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.unsolvable.lang.analysis.Loops;
import org.unsolvable.lang.output.text.SampleReports;

/** The time of {@code ./unsolvable analyze} as a whole process. */
final class Processes {
    static final Path LAUNCHER = Path.of(System.getProperty("unsolvable.root"), "unsolvable");

    private static final int WRONG_USAGE = 2;

    private Processes() {}

    /** Without files: a plain loop to compare with, and each example that is more than one. */
    static void print(PrintStream out, List<Path> files) throws IOException {
        out.println("| file | seconds | answer |\n| --- | ---: | --- |");
        for (Path file : files.isEmpty() ? examples() : files) {
            // The first run may build, save the archive of classes, and unpack the solver.
            JsonObject answer = JsonParser.parseString(analyze(LAUNCHER, file.toString(), "--json"))
                    .getAsJsonObject();
            String why = Stream.of("whyIncomplete", "whyIdealIncomplete")
                    .filter(answer::has)
                    .map(field -> "incomplete: " + answer.get(field).getAsString())
                    .findFirst()
                    .orElse("complete");
            out.printf(
                    Locale.ROOT,
                    "| %s | %.1f | %s |%n",
                    file.getFileName(),
                    Timing.median(() -> analyze(LAUNCHER, file.toString())),
                    why);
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

    /** Gives what it prints. */
    static String analyze(Path launcher, String... arguments) {
        try {
            Process process = new ProcessBuilder(
                            Stream.concat(Stream.of(launcher.toString(), "analyze"), Stream.of(arguments))
                                    .toList())
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            if (process.onExit().join().exitValue() == WRONG_USAGE || printed.isEmpty()) {
                throw new IllegalStateException(launcher + " gives no answer for " + List.of(arguments));
            }
            return printed;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
