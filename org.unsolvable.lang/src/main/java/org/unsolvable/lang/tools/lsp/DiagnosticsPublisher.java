package org.unsolvable.lang.tools.lsp;

import java.util.List;
import java.util.OptionalInt;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.unsolvable.lang.program.Diagnostic;
import org.unsolvable.lang.report.Report;
import org.unsolvable.lang.report.Structure;
import org.unsolvable.lang.tools.session.RunListener;
import org.unsolvable.lang.tools.session.TextVersion;

/**
 * Publishes the diagnostics of one text after the check, and again after the search.
 *
 * @param number the editor's number for the text. A file that is not open has none, and nothing is published for it.
 */
record DiagnosticsPublisher(Client client, DocumentUri uri, OptionalInt number, TextVersion version)
        implements RunListener {
    @Override
    public void checked(Structure structure) {
        publish(structure.diagnostics());
    }

    @Override
    public void reached(String step, double done) {
        // A search starts after every pause in typing, so its progress would only flicker.
    }

    @Override
    public void analysed(Report report) {
        publish(report.diagnostics());
    }

    @Override
    public void aborted() {
        // The diagnostics of the check stay true.
    }

    @Override
    public void crashed(Throwable cause) {
        client.show(MessageType.Error, "The analysis of " + uri.text() + " failed: " + cause);
    }

    private void publish(List<Diagnostic> diagnostics) {
        Positions positions = new Positions(version.scanned().lines());
        number.ifPresent(known -> client.remote()
                .publishDiagnostics(new PublishDiagnosticsParams(
                        uri.text(),
                        diagnostics.stream().map(positions::diagnostic).toList(),
                        known)));
    }
}
