package org.unsolvable.lang;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.unsolvable.lang.program.Span;

/** The build rewrites our lambdas and records. The JVM must accept all of them, also those that no other test runs. */
class PrelinkTest {

    @Test
    void everyClassThatTheBuildWroteIsValid() throws IOException, ReflectiveOperationException {
        Path classes = Path.of(System.getProperty("unsolvable.root"), "org.unsolvable.lang", "target", "classes");
        List<String> lambdas;
        try (Stream<Path> files = Files.walk(classes)) {
            lambdas = files.map(file -> classes.relativize(file).toString())
                    .filter(name -> name.contains("$$Lambda"))
                    .map(name -> name.replace(File.separatorChar, '.').replace(".class", ""))
                    .toList();
        }
        assertTrue(lambdas.size() > 1000, lambdas.size() + " lambdas");
        for (String name : lambdas) {
            Class<?> lambda = Class.forName(name);
            assertEquals(Class.forName(name.substring(0, name.indexOf('$'))), lambda.getNestHost());
        }
    }

    @Test
    void aRecordComparesAndHashesAsTheJdksWould() {
        record Unlinked(int offset, int length, int line) {}
        Span span = new Span(3, 4, 5);
        assertEquals(new Unlinked(3, 4, 5).hashCode(), span.hashCode());
        assertEquals(new Span(3, 4, 5), span);
        assertNotEquals(new Span(3, 4, 6), span);
        assertNotEquals(span, new Unlinked(3, 4, 5));
        assertNotEquals(span, null);
    }
}
