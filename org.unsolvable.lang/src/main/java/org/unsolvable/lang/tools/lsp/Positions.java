package org.unsolvable.lang.tools.lsp;

import java.util.List;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.unsolvable.lang.frontend.text.Edit;
import org.unsolvable.lang.frontend.text.LineIndex;
import org.unsolvable.lang.program.Diagnostic;
import org.unsolvable.lang.program.Span;

/** Between offsets and the protocol's lines and UTF-16 columns, which count from 0. */
record Positions(LineIndex lines) {
    /** As the protocol asks, a position past the end of its line or of the text stands for that end. */
    int offset(Position position) {
        if (Refusals.required(position, "position").getLine() >= lines.count()) {
            return lines.end(lines.count());
        }
        int line = Math.max(0, position.getLine()) + 1;
        return lines.start(line) + Math.max(0, Math.min(position.getCharacter(), lines.end(line) - lines.start(line)));
    }

    Position position(int offset) {
        int line = lines.line(offset);
        return new Position(line - 1, offset - lines.start(line));
    }

    Range range(Span span) {
        return new Range(position(span.offset()), position(span.end()));
    }

    List<TextEdit> edits(List<Edit> edits) {
        return edits.stream()
                .map(edit -> new TextEdit(range(lines.span(edit.offset(), edit.offset() + edit.length())), edit.text()))
                .toList();
    }

    org.eclipse.lsp4j.Diagnostic diagnostic(Diagnostic diagnostic) {
        DiagnosticSeverity severity =
                switch (diagnostic.severity()) {
                    case ERROR -> DiagnosticSeverity.Error;
                    case WARNING -> DiagnosticSeverity.Warning;
                    case INFO -> DiagnosticSeverity.Information;
                };
        return new org.eclipse.lsp4j.Diagnostic(
                range(diagnostic.span()), diagnostic.message(), severity, "unsolvable", diagnostic.code());
    }
}
