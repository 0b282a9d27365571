package org.unsolvable.lang.tools.lsp;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightKind;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.unsolvable.lang.program.Span;
import org.unsolvable.lang.tools.editor.LoopText;
import org.unsolvable.lang.tools.editor.Occurrence;
import org.unsolvable.lang.tools.editor.OutlineNode;
import org.unsolvable.lang.tools.editor.Renaming;

/** The requests that the text alone answers, in the protocol's terms. */
record TextRequests(String uri, LoopText loop, Positions positions) {
    TextRequests(Version version) {
        this(version.uri(), version.loop(), version.positions());
    }

    List<Location> definition(Position at) {
        return loop.assignment(positions.offset(at)).map(this::location).stream()
                .toList();
    }

    List<Location> references(Position at) {
        return occurrences(at).map(Occurrence::span).map(this::location).toList();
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
        Renaming renaming = loop.rename(positions.offset(at), name);
        if (renaming instanceof Renaming.Refused refused) {
            throw refusal(refused.reason());
        }
        return new WorkspaceEdit(Map.of(uri, positions.edits(((Renaming.Done) renaming).edits())));
    }

    List<TextEdit> format(FormattingOptions options) {
        return positions.edits(
                loop.format(options.isInsertSpaces() ? " ".repeat(Math.max(1, options.getTabSize())) : "\t"));
    }

    List<FoldingRange> folds() {
        return loop.folds().stream()
                .map(span -> new FoldingRange(span.line() - 1, loop.lines().line(span.end()) - 1))
                .toList();
    }

    List<DocumentSymbol> symbols() {
        return symbols(loop.outline());
    }

    static ResponseErrorException refusal(String reason) {
        return new ResponseErrorException(new ResponseError(ResponseErrorCode.RequestFailed, reason, null));
    }

    private List<DocumentSymbol> symbols(List<OutlineNode> nodes) {
        return nodes.stream()
                .map(node -> new DocumentSymbol(
                        node.label(),
                        kind(node.kind()),
                        positions.range(node.span()),
                        positions.range(node.selection()),
                        null,
                        symbols(node.children())))
                .toList();
    }

    private static SymbolKind kind(OutlineNode.Kind kind) {
        return switch (kind) {
            case TYPES, BRANCH -> SymbolKind.Namespace;
            case DECLARATION -> SymbolKind.TypeParameter;
            case LOOP -> SymbolKind.Function;
            case CLAIM -> SymbolKind.Boolean;
            case ASSIGNMENT -> SymbolKind.Variable;
        };
    }

    private Stream<Occurrence> occurrences(Position at) {
        return loop.occurrences(positions.offset(at)).stream();
    }

    private Location location(Span span) {
        return new Location(uri, positions.range(span));
    }
}
