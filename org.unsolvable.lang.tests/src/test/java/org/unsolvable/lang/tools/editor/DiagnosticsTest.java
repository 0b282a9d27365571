package org.unsolvable.lang.tools.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.unsolvable.lang.tools.editor.Samples.LANGUAGE;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.unsolvable.lang.frontend.text.Edit;
import org.unsolvable.lang.frontend.text.Mistake;
import org.unsolvable.lang.frontend.text.QuickFix;
import org.unsolvable.lang.output.text.SourceText;
import org.unsolvable.lang.program.Diagnostic;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.report.Options;

/**
 * Each case of a golden file is a title, a source, and the messages with the lines that their fixes change. What the
 * product says now is written to target/golden, to be read and copied back after a change on purpose.
 */
class DiagnosticsTest {
    @TestFactory
    Stream<DynamicTest> messagesAreThoseOfTheGoldenFiles() throws IOException {
        List<DynamicTest> tests = new ArrayList<>();
        for (String name : List.of("tokens", "expressions", "blocks", "values", "programs")) {
            StringBuilder all = new StringBuilder();
            for (String expected : golden(name).split("(?m)^(?===== )")) {
                String title = expected.substring(0, expected.indexOf('\n') + 1);
                String text = expected.substring(title.length(), expected.indexOf("----\n"));
                String actual = title + text + "----\n" + messages(text) + "\n";
                all.append(actual);
                tests.add(DynamicTest.dynamicTest(title.substring(5).strip(), () -> {
                    assertEquals(expected, actual);
                    assertFixesMend(text);
                }));
            }
            Files.writeString(
                    Files.createDirectories(Path.of("target", "golden")).resolve(name + ".golden"), all);
        }
        return tests.stream();
    }

    private static String golden(String name) throws IOException {
        try (InputStream in = DiagnosticsTest.class.getResourceAsStream(name + ".golden")) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
        }
    }

    private static String messages(String text) {
        StringBuilder messages = new StringBuilder();
        for (Diagnostic diagnostic :
                LANGUAGE.analyze(text, Options.DEFAULT, Budget.unlimited()).diagnostics()) {
            messages.append(new SourceText("a.loop", text).describe(diagnostic));
            for (QuickFix fix : LANGUAGE.quickFixes(text, diagnostic)) {
                messages.append("fix: ").append(fix.title()).append('\n');
                List<String> changed =
                        new ArrayList<>(Edit.apply(fix.edits(), text).lines().toList());
                text.lines().forEach(changed::remove);
                changed.forEach(line -> messages.append("+ ").append(line).append('\n'));
            }
        }
        return messages.toString();
    }

    private static void assertFixesMend(String text) {
        List<Mistake> mistakes = LANGUAGE.parse(text).mistakes();
        for (Mistake mistake : mistakes) {
            for (QuickFix fix : mistake.fixes()) {
                List<Diagnostic> left =
                        LANGUAGE.parse(Edit.apply(fix.edits(), text)).diagnostics();
                assertEquals(mistakes.size() - 1, left.size(), fix.title() + " leaves " + left);
            }
        }
    }
}
