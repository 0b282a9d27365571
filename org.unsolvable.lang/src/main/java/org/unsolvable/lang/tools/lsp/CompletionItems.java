package org.unsolvable.lang.tools.lsp;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.InsertTextMode;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.unsolvable.lang.frontend.text.Edit;
import org.unsolvable.lang.frontend.text.LineIndex;
import org.unsolvable.lang.program.Span;
import org.unsolvable.lang.tools.editor.Completion;

/** Completions in the protocol's terms: as snippets, for an editor that takes them. */
record CompletionItems(Abilities abilities) {
    List<CompletionItem> at(DocumentVersion version, int offset) {
        List<CompletionItem> items = new ArrayList<>();
        for (Completion completion : version.loop().completions(offset)) {
            CompletionItem item = new CompletionItem(completion.label());
            item.setDetail(completion.detail());
            item.setKind(kind(completion.kind()));
            item.setSortText(String.format(Locale.ROOT, "%06d", items.size()));
            boolean snippet = abilities.snippets() && !completion.fields().isEmpty();
            item.setInsertTextFormat(snippet ? InsertTextFormat.Snippet : InsertTextFormat.PlainText);
            InsertTextMode mode = snippet ? InsertTextMode.AdjustIndentation : InsertTextMode.AsIs;
            if (abilities.takes(mode)) {
                item.setInsertTextMode(mode);
            }
            String text = snippet ? snippet(completion, version.loop().lines()) : completion.text();
            item.setTextEdit(Either.forLeft(new TextEdit(version.positions().range(completion.replaced()), text)));
            items.add(item);
        }
        return items;
    }

    /** Editors indent the later lines of a snippet themselves. No proposal holds a character that needs escaping. */
    private static String snippet(Completion completion, LineIndex lines) {
        List<Edit> marks = new ArrayList<>();
        for (Span field : completion.fields()) {
            marks.add(Edit.replace(
                    field,
                    "${" + (marks.size() + 1) + ":" + completion.text().substring(field.offset(), field.end()) + "}"));
        }
        return Edit.apply(marks, completion.text())
                .replace(
                        lines.lineBreak()
                                + lines.indentation(completion.replaced().line()),
                        "\n");
    }

    private CompletionItemKind kind(Completion.Kind kind) {
        return switch (kind) {
            case VARIABLE -> CompletionItemKind.Variable;
            case PARAMETER -> abilities.allCompletionKinds() ? CompletionItemKind.Constant : CompletionItemKind.Value;
            case DRAW, FUNCTION -> CompletionItemKind.Function;
            case KEYWORD -> CompletionItemKind.Keyword;
            case TEMPLATE -> CompletionItemKind.Snippet;
        };
    }
}
