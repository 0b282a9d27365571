package org.unsolvable.lang.ui.session;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.eclipse.core.runtime.ILog;
import org.unsolvable.lang.program.Diagnostic;
import org.unsolvable.lang.report.ProgramStructure;
import org.unsolvable.lang.report.Report;
import org.unsolvable.lang.tools.session.RunListener;
import org.unsolvable.lang.tools.session.TextVersion;

/** Turns what the scheduler reports of one text into changes to what its editor knows. */
record KnowledgeUpdates(TextVersion version, Consumer<UnaryOperator<EditorKnowledge>> session) implements RunListener {
    @Override
    public void checked(ProgramStructure structure) {
        TextMessages messages = messages(structure.diagnostics());
        session.accept(known -> structure.hasErrors()
                ? known.failed(messages).ended(false)
                : known.checked(result(structure), messages));
    }

    @Override
    public void reached(String step, double done) {
        session.accept(known -> known.reached(new AnalysisProgress(step, done)));
    }

    @Override
    public void found(Report interim) {
        TextMessages messages = messages(interim.diagnostics());
        session.accept(known -> interim.hasErrors() ? known : known.analysed(result(interim), messages));
    }

    @Override
    public void analysed(Report report) {
        TextMessages messages = messages(report.diagnostics());
        session.accept(known ->
                (report.hasErrors() ? known.failed(messages) : known.analysed(result(report), messages)).ended(false));
    }

    @Override
    public void aborted() {
        session.accept(known -> known.ended(true));
    }

    @Override
    public void crashed(Throwable cause) {
        ILog.get().error("The analysis of " + version.fileName() + " failed", cause);
        session.accept(known -> known.ended(false));
    }

    private TextMessages messages(List<Diagnostic> diagnostics) {
        return new TextMessages(diagnostics, version.parsed().mistakes());
    }

    private <T> VersionedResult<T> result(T value) {
        return new VersionedResult<>(value, version.parsed().value().orElseThrow(), version.text(), true);
    }
}
