package org.unsolvable.lang.tools.cli;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.unsolvable.lang.output.text.PlainText;
import org.unsolvable.lang.output.text.SourceText;
import org.unsolvable.lang.program.Diagnostic;

/** Results go to {@code out} and messages to {@code err}, both in UTF-8 whatever the locale. */
record Console(InputStream in, PrintStream out, PrintStream err, boolean errIsTerminal) {
    static Console of(InputStream in, OutputStream out, OutputStream err, boolean errIsTerminal) {
        return new Console(
                in,
                new PrintStream(out, true, StandardCharsets.UTF_8),
                new PrintStream(err, true, StandardCharsets.UTF_8),
                errIsTerminal);
    }

    void message(String subject, String severity, String text) {
        err.print(PlainText.printable(subject + ": " + severity + ": " + text) + "\n");
    }

    void diagnostics(SourceText source, List<Diagnostic> diagnostics) {
        diagnostics.forEach(diagnostic -> err.print(source.describe(diagnostic)));
    }
}
