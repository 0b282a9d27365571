package org.unsolvable.lang.tools.lsp;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensLegend;
import org.unsolvable.lang.frontend.text.TextShift;
import org.unsolvable.lang.tools.editor.DefectiveNames;
import org.unsolvable.lang.tools.editor.Highlight;

/** Highlights as semantic tokens. A defective variable is a variable with the modifier "defective". */
final class SemanticColours {
    private static final List<String> TYPES =
            List.of("keyword", "number", "comment", "function", "variable", "parameter");
    private static final Duration PATIENCE = Duration.ofSeconds(2);

    private SemanticColours() {}

    static SemanticTokensLegend legend() {
        return new SemanticTokensLegend(TYPES, List.of("defective"));
    }

    static CompletableFuture<SemanticTokens> of(DocumentVersion version) {
        return DocumentVersion.within(PATIENCE, version.structure())
                .thenApply(structure -> encoded(
                        version,
                        structure
                                .map(found -> DefectiveNames.of(found, TextShift.NONE))
                                .orElse(DefectiveNames.NONE)));
    }

    private static SemanticTokens encoded(DocumentVersion version, DefectiveNames defective) {
        List<Integer> data = new ArrayList<>();
        Position last = new Position(0, 0);
        for (Highlight highlight : version.loop().highlights(defective)) {
            Position at = version.positions().position(highlight.span().offset());
            int lines = at.getLine() - last.getLine();
            int columns = at.getCharacter() - (lines == 0 ? last.getCharacter() : 0);
            int modifiers = highlight.style() == Highlight.Style.DEFECTIVE ? 1 : 0;
            Collections.addAll(
                    data, lines, columns, highlight.span().length(), TYPES.indexOf(type(highlight.style())), modifiers);
            last = at;
        }
        return new SemanticTokens(data);
    }

    private static String type(Highlight.Style style) {
        return switch (style) {
            case KEYWORD -> "keyword";
            case NUMBER -> "number";
            case COMMENT -> "comment";
            case DRAW, FUNCTION -> "function";
            case VARIABLE, DEFECTIVE -> "variable";
            case PARAMETER -> "parameter";
        };
    }
}
