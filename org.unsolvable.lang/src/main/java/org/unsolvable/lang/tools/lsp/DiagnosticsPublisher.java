package org.unsolvable.lang.tools.lsp;

import java.util.List;
import java.util.OptionalInt;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.unsolvable.lang.program.Diagnostic;
import org.unsolvable.lang.report.ProgramStructure;
import org.unsolvable.lang.report.Report;
import org.unsolvable.lang.tools.session.RunListener;
import org.unsolvable.lang.tools.session.TextVersion;

/** Publishes the diagnostics of one text after the check, when the search has news, and at its end. */
final class DiagnosticsPublisher implements RunListener {
    private final Client client;
    private final DocumentUri uri;
    private final OptionalInt number;
    private final TextVersion version;
    private List<Diagnostic> published = List.of();

    /** {@code number} is the editor's for the text. A file that is not open has none, and nothing is published for it. */
    DiagnosticsPublisher(Client client, DocumentUri uri, OptionalInt number, TextVersion version) {
        this.client = client;
        this.uri = uri;
        this.number = number;
        this.version = version;
    }

    @Override
    public void checked(ProgramStructure structure) {
        publish(structure.diagnostics());
    }

    @Override
    public void reached(String step, double done) {
        // A search starts after every pause in typing, so its progress would only flicker.
    }

    @Override
    public void found(Report interim) {
        if (!interim.diagnostics().equals(published)) {
            publish(interim.diagnostics());
        }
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
        published = diagnostics;
        Positions positions = new Positions(version.scanned().lines());
        number.ifPresent(known -> client.remote()
                .publishDiagnostics(new PublishDiagnosticsParams(
                        uri.text(),
                        diagnostics.stream().map(positions::diagnostic).toList(),
                        known)));
    }
}
