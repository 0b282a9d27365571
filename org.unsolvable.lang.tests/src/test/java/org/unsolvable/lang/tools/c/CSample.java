package org.unsolvable.lang.tools.c;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;

/** A C file of edges.txt, with what is to be said of it. */
public record CSample(String expected, String text) {
    public static List<CSample> all() {
        try (InputStream in = Objects.requireNonNull(CSample.class.getResourceAsStream("edges.txt"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank() && !line.startsWith("//"))
                    .map(line -> line.split(" ~ ", 2))
                    .map(parts -> new CSample(parts[0], parts[1].replace('¶', '\n')))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
