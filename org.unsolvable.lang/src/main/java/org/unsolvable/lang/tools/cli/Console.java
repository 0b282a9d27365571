package org.unsolvable.lang.tools.cli;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.unsolvable.lang.output.text.PlainText;
import org.unsolvable.lang.output.text.SourceText;
import org.unsolvable.lang.program.Diagnostic;

/**
 * Results go to {@code out} and messages to {@code err}. Both streams write UTF-8, so text for people goes through the
 * methods here, which spell it in ASCII where the console would not show it.
 */
record Console(InputStream in, PrintStream out, PrintStream err, boolean errIsTerminal, boolean ascii) {
    static Console of(InputStream in, OutputStream out, OutputStream err, boolean errIsTerminal) {
        return new Console(
                in,
                new PrintStream(out, true, StandardCharsets.UTF_8),
                new PrintStream(err, true, StandardCharsets.UTF_8),
                errIsTerminal,
                false);
    }

    Console inAscii() {
        return new Console(in, out, err, errIsTerminal, true);
    }

    /** A text for people, as this console can show it. */
    String shown(String text) {
        return spelling("").apply(text);
    }

    void result(SourceText source, String text) {
        out.print(spelling(source.text()).apply(text));
    }

    /** In ASCII it is the same value, and is still UTF-8. */
    void json(String json) {
        out.print((ascii ? AsciiWords.escaped(json) : json) + "\n");
    }

    /** In ASCII it is the same picture, and is still UTF-8. */
    void svg(String svg) {
        out.print(
                ascii
                        ? svg.codePoints()
                                .mapToObj(c -> c < 0x80 ? Character.toString(c) : "&#" + c + ";")
                                .collect(Collectors.joining())
                        : svg);
    }

    void message(String subject, String severity, String text) {
        err.print(shown(PlainText.printable(subject + ": " + severity + ": " + text)) + "\n");
    }

    void diagnostics(SourceText source, List<Diagnostic> diagnostics) {
        UnaryOperator<String> spelling = spelling(source.text());
        diagnostics.forEach(diagnostic -> err.print(spelling.apply(source.describe(diagnostic))));
    }

    private UnaryOperator<String> spelling(String file) {
        return ascii ? new AsciiText(file)::of : UnaryOperator.identity();
    }
}
