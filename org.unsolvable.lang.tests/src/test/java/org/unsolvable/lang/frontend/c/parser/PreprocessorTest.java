package org.unsolvable.lang.frontend.c.parser;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.unsolvable.lang.frontend.c.Gcc;
import org.unsolvable.lang.frontend.c.tree.Refusal;
import org.unsolvable.lang.program.Span;

/** Holds the preprocessor to that of gcc. For a long run, set the system property unsolvable.long. */
class PreprocessorTest {
    private static final int TEXTS = Boolean.getBoolean("unsolvable.long") ? 20_000 : 400;
    private static final String NEXT = "next_text\n";
    private static final String HEAD = "#include <limits.h>\n#include <stdint.h>\n";

    @TempDir
    Path folder;

    private String gcc(String text, String flag) throws IOException, InterruptedException {
        Files.writeString(folder.resolve("a.c"), text);
        return Gcc.execute(folder, 0, "gcc", "-E", "-w", "-fsigned-char", flag, "a.c");
    }

    /** Without blanks, also those that # puts into a string. */
    private static List<String> images(List<Token> tokens) {
        return tokens.stream()
                .map(token -> token.image.replaceAll("\\s", ""))
                .filter(image -> !image.isEmpty())
                .toList();
    }

    @Test
    void randomTextsGiveTheSameTokensOrAreMistakenForBoth() throws IOException, InterruptedException {
        Map<String, List<String>> read = new LinkedHashMap<>();
        Map<String, String> mistaken = new LinkedHashMap<>();
        for (int seed = 0; seed < TEXTS; seed++) {
            String file = "text" + seed + ".c";
            String text = new RandomDirectives(seed).text(file);
            try {
                Preprocessor ours = new Preprocessor(new Library(Long.SIZE), new ArrayList<>());
                read.put(text, images(ours.run(CReader.tokens(HEAD + text))));
            } catch (Refusal refusal) {
                if (refusal.diagnostic().code().equals("c-syntax")) {
                    mistaken.put(file, text);
                }
            }
        }
        String[] theirs =
                gcc(HEAD + NEXT + String.join(NEXT, read.keySet()), "-P").split(NEXT.strip(), -1);
        Iterator<String> parts = List.of(theirs).listIterator(1);
        read.forEach((text, ours) -> assertEquals(images(CReader.tokens(parts.next())), ours, text));
        // The others overflow in a condition, or expand to too much.
        assertTrue(
                read.size() + mistaken.size() > TEXTS * 0.95 && read.size() > TEXTS * 0.8, read.size() + " were read");

        Files.writeString(folder.resolve("a.c"), HEAD + String.join("", mistaken.values()));
        String errors = Gcc.execute(folder, 1, "gcc", "-E", "-w", "-o", "a.i", "a.c");
        mistaken.forEach((file, text) -> assertTrue(errors.contains(file + ":"), text));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "assert",
                "ctype",
                "errno",
                "float",
                "inttypes",
                "iso646",
                "limits",
                "math",
                "stdalign",
                "stdarg",
                "stdbool",
                "stddef",
                "stdint",
                "stdio",
                "stdlib",
                "stdnoreturn",
                "string",
                "time",
                "unistd"
            })
    void noMacroOfAHeaderCountsAsUndefinedOrHasAnotherValue(String header) throws IOException, InterruptedException {
        String head = "#define _GNU_SOURCE\n" + (header.isEmpty() ? "" : "#include <" + header + ".h>\n");
        String defined = gcc(head, "-dM");
        assumeTrue(
                defined.contains("__x86_64__") && defined.contains("__gnu_linux__"), "gcc for x86 Linux is modelled");
        Macros macros = new Macros();
        Includes includes = new Includes(new Library(Long.SIZE), macros, new ArrayList<>());
        if (!header.isEmpty()) {
            includes.include(header + ".h", Span.START);
        }
        StringBuilder checks = new StringBuilder(head);
        for (String line : defined.lines().toList()) {
            Token name = CReader.tokens(line).get(3);
            if (!name.image.equals("_GNU_SOURCE")) {
                assertNotEquals(Optional.of(false), isDefined(includes, name), line);
            }
            String value = CReader.spelling(macros.expand(List.of(name)));
            if (value.matches("\\(?-?\\d+[UL]*( - 1\\))?")
                    && !name.image.matches("__GNUC_\\w+|__STDC_VERSION__|NULL")) {
                checks.append(
                        "_Static_assert(%1$s == %2$s && sizeof(%1$s) == sizeof(%2$s) && (0 * %1$s - 1 < 0) == (0 * %2$s - 1 < 0), \"%1$s\");\n"
                                .formatted(name.image, value));
            }
        }
        Files.writeString(folder.resolve("a.c"), checks);
        Gcc.execute(folder, 0, "gcc", "-w", "-fsyntax-only", "a.c");
    }

    private static Optional<Boolean> isDefined(Includes includes, Token name) {
        try {
            return Optional.of(includes.isDefined(name));
        } catch (Refusal refusal) {
            return Optional.empty();
        }
    }
}
