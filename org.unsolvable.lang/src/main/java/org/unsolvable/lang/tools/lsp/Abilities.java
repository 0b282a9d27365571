package org.unsolvable.lang.tools.lsp;

import java.util.List;
import java.util.Optional;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CompletionItemCapabilities;
import org.eclipse.lsp4j.InsertTextMode;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;

/** What an editor said that it can do. Whatever it left out, it can't. */
record Abilities(Optional<ClientCapabilities> stated) {
    /** The formats are listed in the editor's order of preference. */
    boolean prefersMarkdown() {
        return text().map(can -> can.getHover()).map(can -> can.getContentFormat()).orElse(List.of()).stream()
                .filter(format -> MarkupKind.MARKDOWN.equals(format) || MarkupKind.PLAINTEXT.equals(format))
                .findFirst()
                .equals(Optional.of(MarkupKind.MARKDOWN));
    }

    boolean snippets() {
        return completionItem().map(can -> can.getSnippetSupport()).orElse(false);
    }

    boolean takes(InsertTextMode mode) {
        return completionItem()
                .map(can -> can.getInsertTextModeSupport())
                .map(can -> can.getValueSet())
                .filter(modes -> modes.contains(mode))
                .isPresent();
    }

    /** An editor that lists its kinds also promises to cope with others. One that doesn't knows the first 18. */
    boolean allCompletionKinds() {
        return text().map(can -> can.getCompletion())
                .map(can -> can.getCompletionItemKind())
                .map(can -> can.getValueSet())
                .isPresent();
    }

    /** As for {@link #allCompletionKinds}. */
    boolean allSymbolKinds() {
        return text().map(can -> can.getDocumentSymbol())
                .map(can -> can.getSymbolKind())
                .map(can -> can.getValueSet())
                .isPresent();
    }

    boolean nestedSymbols() {
        return text().map(can -> can.getDocumentSymbol())
                .map(can -> can.getHierarchicalDocumentSymbolSupport())
                .orElse(false);
    }

    boolean codeActionLiterals() {
        return text().map(can -> can.getCodeAction())
                .map(can -> can.getCodeActionLiteralSupport())
                .isPresent();
    }

    boolean preparesRenames() {
        return text().map(can -> can.getRename())
                .map(can -> can.getPrepareSupport())
                .orElse(false);
    }

    int mostFolds() {
        return text().map(can -> can.getFoldingRange())
                .map(can -> can.getRangeLimit())
                .filter(limit -> limit >= 0)
                .orElse(Integer.MAX_VALUE);
    }

    boolean appliesEdits() {
        return stated.map(can -> can.getWorkspace())
                .map(can -> can.getApplyEdit())
                .orElse(false);
    }

    boolean showsDocuments() {
        return stated.map(can -> can.getWindow())
                .map(can -> can.getShowDocument())
                .map(can -> can.isSupport())
                .orElse(false);
    }

    private Optional<CompletionItemCapabilities> completionItem() {
        return text().map(can -> can.getCompletion()).map(can -> can.getCompletionItem());
    }

    private Optional<TextDocumentClientCapabilities> text() {
        return stated.map(ClientCapabilities::getTextDocument);
    }
}
