package org.unsolvable.lang.ui.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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
import org.unsolvable.lang.ui.session.VersionedResult;

/** The line above each loop that sums up its results, and leads to the Invariants view. */
public final class SummaryLine extends AbstractCodeMiningProvider {
    @Override
    public CompletableFuture<List<? extends ICodeMining>> provideCodeMinings(
            ITextViewer viewer, IProgressMonitor monitor) {
        ITextEditor editor = getAdapter(ITextEditor.class);
        Optional<EditorSession> session = EditorSession.of(editor);
        List<Span> heads = session.map(present -> present.text().heads()).orElse(List.of());
        List<ICodeMining> lines = new ArrayList<>();
        try {
            for (Span head : heads) {
                LineHeaderCodeMining line = new LineHeaderCodeMining(
                        head.line() - 1,
                        viewer.getDocument(),
                        this,
                        event -> ResultsView.show(editor.getSite().getPage(), head.offset())) {};
                line.setLabel(label(session.get().state(), lines.size(), heads.size()));
                lines.add(line);
            }
            return CompletableFuture.completedFuture(lines);
        } catch (BadLocationException e) {
            return CompletableFuture.failedFuture(e);
        }
    }

    /** An earlier report with another number of loops would give this one the results of another. */
    static String label(EditorKnowledge state, int loop, int count) {
        Optional<String> headline = state.report()
                .map(VersionedResult::value)
                .filter(report -> report.loops().size() == count)
                .map(report -> Headline.of(report.inContext(loop)));
        return state.whyNotCurrent()
                .map(why -> headline.map(earlier -> why + " (before: " + earlier + ")")
                        .orElse(why))
                .orElseGet(() -> Stream.concat(headline.stream(), state.whyNotFinal().stream())
                        .collect(Collectors.joining(" · ")));
    }
}
