package org.unsolvable.lang.ui.editor;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.codemining.AbstractCodeMiningProvider;
import org.eclipse.jface.text.codemining.ICodeMining;
import org.eclipse.jface.text.codemining.LineHeaderCodeMining;
import org.eclipse.ui.texteditor.ITextEditor;
import org.unsolvable.lang.output.text.Headline;
import org.unsolvable.lang.program.Span;
import org.unsolvable.lang.ui.session.EditorKnowledge;
import org.unsolvable.lang.ui.session.EditorSession;
import org.unsolvable.lang.ui.session.ResultsView;

/** The line above {@code while} that sums up the results, and leads to the Invariants view. */
public final class SummaryLine extends AbstractCodeMiningProvider {
    @Override
    public CompletableFuture<List<? extends ICodeMining>> provideCodeMinings(
            ITextViewer viewer, IProgressMonitor monitor) {
        ITextEditor editor = getAdapter(ITextEditor.class);
        Optional<EditorSession> session = EditorSession.of(editor);
        Optional<Span> head = session.flatMap(present -> present.text().head());
        if (head.isEmpty()) {
            return CompletableFuture.completedFuture(List.of());
        }
        try {
            LineHeaderCodeMining line = new LineHeaderCodeMining(
                    head.get().line() - 1,
                    viewer.getDocument(),
                    this,
                    event -> ResultsView.show(editor.getSite().getPage())) {};
            line.setLabel(label(session.get().state()));
            return CompletableFuture.completedFuture(List.of(line));
        } catch (BadLocationException e) {
            return CompletableFuture.failedFuture(e);
        }
    }

    static String label(EditorKnowledge state) {
        Optional<String> headline = state.report().map(report -> Headline.of(report.value()));
        return state.whyNotCurrent()
                .map(why -> headline.map(earlier -> why + " (before: " + earlier + ")")
                        .orElse(why))
                .orElseGet(headline::orElseThrow);
    }
}
