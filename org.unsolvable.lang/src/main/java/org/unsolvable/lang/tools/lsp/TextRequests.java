package org.unsolvable.lang.tools.lsp;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightKind;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.unsolvable.lang.program.Span;
import org.unsolvable.lang.tools.editor.LoopText;
import org.unsolvable.lang.tools.editor.Occurrence;
import org.unsolvable.lang.tools.editor.Renaming;

/** The requests that the text alone answers, in the protocol's terms. */
record TextRequests(String uri, LoopText loop, Positions positions) {
    TextRequests(DocumentVersion version) {
        this(version.uri().text(), version.loop(), version.positions());
    }

    List<Location> definition(Position at) {
        return loop.assignment(positions.offset(at)).map(this::location).stream()
                .toList();
    }

    List<Location> references(Position at, boolean withDefinition) {
        Optional<Span> omitted = withDefinition ? Optional.empty() : loop.assignment(positions.offset(at));
        return occurrences(at)
                .map(Occurrence::span)
                .filter(span -> !omitted.equals(Optional.of(span)))
                .map(this::location)
                .toList();
    }

    List<DocumentHighlight> highlights(Position at) {
        return occurrences(at)
                .map(place -> new DocumentHighlight(
                        positions.range(place.span()),
                        place.write() ? DocumentHighlightKind.Write : DocumentHighlightKind.Read))
                .toList();
    }

    Optional<Range> nameAt(Position at) {
        int offset = positions.offset(at);
        return occurrences(at)
                .map(Occurrence::span)
                .filter(span -> span.end() >= offset)
                .findFirst()
                .map(positions::range);
    }

    WorkspaceEdit rename(Position at, String name) {
        return loop.rename(positions.offset(at), name).accept(new Renaming.Visitor<WorkspaceEdit>() {
            @Override
            public WorkspaceEdit done(Renaming.Done done) {
                return new WorkspaceEdit(Map.of(uri, positions.edits(done.edits())));
            }

            @Override
            public WorkspaceEdit refused(Renaming.Refused refused) {
                throw Refusals.failed(refused.reason());
            }
        });
    }

    List<TextEdit> format(FormattingOptions options) {
        return positions.edits(
                loop.format(options.isInsertSpaces() ? " ".repeat(Math.max(1, options.getTabSize())) : "\t"));
    }

    List<FoldingRange> folds(int most) {
        return loop.folds().stream()
                .limit(most)
                .map(span -> new FoldingRange(span.line() - 1, loop.lines().line(span.end()) - 1))
                .toList();
    }

    private Stream<Occurrence> occurrences(Position at) {
        return loop.occurrences(positions.offset(at)).stream();
    }

    private Location location(Span span) {
        return new Location(uri, positions.range(span));
    }
}
