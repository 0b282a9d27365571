package org.unsolvable.lang.bench;

import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.unsolvable.lang.analysis.Loops;
import org.unsolvable.lang.output.generator.Generator;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.report.Options;

/** How checking grows with the lines of a loop, and generating with the files of a project. */
final class Scaling {
    private Scaling() {}

    private static String loop(int lines, int linesEach, IntFunction<String> part) {
        return IntStream.range(0, lines / linesEach)
                .mapToObj(part)
                .collect(Collectors.joining("\n", "while true:\n", "\nend\n"));
    }

    static void print(PrintStream out) {
        Map<String, IntFunction<String>> shapes = new LinkedHashMap<>();
        shapes.put(
                "defective pairs",
                lines ->
                        loop(lines, 2, i -> "x%1$d = 2*x%1$d + y%1$d**2 + 1\ny%1$d = 2*y%1$d - y%1$d**2".formatted(i)));
        shapes.put(
                "one long cycle",
                lines -> loop(lines, 1, i -> "x%d = x%1$d + x%d**2".formatted(i, i + 1 < lines ? i + 1 : 0)));
        shapes.put(
                "coins and branches",
                lines -> loop(
                        lines, 4, i -> "c%1$d = Bernoulli(1/2)\nif c%1$d == 1:\nx%1$d = x%1$d + 1\nend".formatted(i)));
        shapes.put("a chain of sums", lines -> loop(lines, 1, i -> "x%d = x%1$d + 2*x%d + 1".formatted(i + 1, i)));
        // A first pass warms the compiler.
        shapes.values().forEach(shape -> check(shape.apply(200)));
        generate(20);
        out.println("| parsing and validating | 200 lines | 2,000 lines |\n| --- | ---: | ---: |");
        shapes.forEach((name, shape) -> out.println(
                "| " + name + " | " + check(shape.apply(200)) + " ms | " + check(shape.apply(2000)) + " ms |"));
        out.println("\n| generating | 20 files | 200 files |\n| --- | ---: | ---: |");
        out.println("| copies of squares | " + generate(20) + " ms | " + generate(200) + " ms |");
    }

    private static String check(String text) {
        return Timing.millis(Timing.warm(() -> Loops.LANGUAGE.check(text, Budget.unlimited())));
    }

    private static String generate(int files) {
        try {
            Path folder = Files.createTempDirectory("unsolvable-bench");
            String text = Loops.example("squares");
            List<Path> sources = new ArrayList<>();
            for (int i = 0; i < files; i++) {
                sources.add(Files.writeString(folder.resolve("loop" + i + ".loop"), text));
            }
            double seconds = Timing.warm(() -> {
                sources.forEach(source ->
                        Loops.LANGUAGE.generator().generate(source, text, Options.DEFAULT, Budget.unlimited()));
                Generator.clean(folder);
            });
            for (Path source : sources) {
                Files.delete(source);
            }
            Files.delete(folder);
            return Timing.millis(seconds);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
