package org.unsolvable.lang.tools.editor;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.unsolvable.lang.frontend.text.Parsed;
import org.unsolvable.lang.program.Program;
import org.unsolvable.lang.program.Span;

/** What the tests of the language share. */
final class Samples {
    static final LoopLanguage LANGUAGE = new LoopLanguage();

    private static final Pattern SPAN = Pattern.compile("Span\\[offset=(\\d+), length=(\\d+), line=\\d+]");

    /** It has every construct, in the formatter's layout. */
    static final String EVERYTHING = """
            # degree: 2
            types
                b : Finite(0, 1)
                k : FiniteRange(0, 2)
            end

            # the start
            # of the loop
            b, k, x, y = 0, 0, 1, Normal(0, 1)
            while b == 0 || !(k >= 2 && true):
                invariant E(x - x(0)) == 0
                k = Categorical(1/4, 1/4, 1/2)  # three ways
                if k == 0:
                    x = x + p*y**2 {1/3} x - 1
                # rarely
                elif k /= 1 and not b < 1:
                    x = -(x + .5)/2 +
                        4.97e-5*Sin(y)
                else:
                    if *: b = 1 - b; end
                    # nothing more
                end
            end
            """;

    private Samples() {}

    /** The files under examples, in the order of their names, and {@link #EVERYTHING}. */
    static List<String> corpus() {
        try (Stream<Path> files = Files.list(Path.of(System.getProperty("unsolvable.root"), "examples"))) {
            List<String> texts = new ArrayList<>();
            for (Path file : files.sorted().toList()) {
                String name = file.getFileName().toString();
                if (name.endsWith(".loop") && !name.endsWith(".solvable.loop")) {
                    texts.add(Files.readString(file));
                }
            }
            texts.add(EVERYTHING);
            return texts;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static String loop(String body) {
        return "while true:\n    " + body + "\nend\n";
    }

    static Program program(String text) {
        Parsed<Program> parsed = LANGUAGE.parse(text);
        return parsed.value().orElseThrow(() -> new AssertionError(parsed.diagnostics() + " in\n" + text));
    }

    /** The program of a text without its places and identities, to compare with another. */
    static String meaning(String text) {
        return SPAN.matcher(program(text).toString()).replaceAll("").replaceAll("identity=[^,]*| ", "");
    }

    /** The text of each span in a value, in the order of its components. */
    static List<String> spans(Record value, String text) {
        return SPAN.matcher(value.toString())
                .results()
                .map(span ->
                        text.substring(Integer.parseInt(span.group(1))).substring(0, Integer.parseInt(span.group(2))))
                .toList();
    }

    static String at(Span span, String text) {
        return text.substring(span.offset(), span.end());
    }
}
