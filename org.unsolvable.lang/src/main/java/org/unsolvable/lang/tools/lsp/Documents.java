package org.unsolvable.lang.tools.lsp;

import com.google.common.util.concurrent.ThreadFactoryBuilder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.unsolvable.lang.frontend.text.Edit;
import org.unsolvable.lang.frontend.text.LineIndex;
import org.unsolvable.lang.program.Diagnostic;
import org.unsolvable.lang.report.LoopReport;
import org.unsolvable.lang.report.Options;
import org.unsolvable.lang.report.Report;
import org.unsolvable.lang.report.Structure;
import org.unsolvable.lang.tools.editor.LoopLanguage;

/**
 * The open documents. Each new text is checked at once and searched after a pause, on threads that no request uses,
 * and its diagnostics are published after each of the two steps.
 */
final class Documents {
    private static final long PAUSE_MILLISECONDS = 200;

    private final LoopLanguage language;
    private final Client client;
    private final Map<String, Version> open = new HashMap<>();
    private final ScheduledExecutorService checks = Executors.newScheduledThreadPool(2, daemons("check"));
    private final ScheduledExecutorService searches = Executors.newScheduledThreadPool(2, daemons("search"));

    Documents(LoopLanguage language, Client client) {
        this.language = language;
        this.client = client;
    }

    static ThreadFactory daemons(String job) {
        return new ThreadFactoryBuilder()
                .setDaemon(true)
                .setNameFormat("unsolvable-" + job + "-%d")
                .build();
    }

    synchronized Optional<Version> get(String uri) {
        return Optional.ofNullable(open.get(uri));
    }

    synchronized void put(String uri, int number, String text) {
        get(uri).ifPresent(Version::cancel);
        Version version = Version.of(uri, number, text);
        open.put(uri, version);
        checks.execute(() -> guarded(version, this::check));
    }

    synchronized void change(DidChangeTextDocumentParams params) {
        get(params.getTextDocument().getUri()).ifPresent(version -> {
            String text = version.loop().text();
            for (TextDocumentContentChangeEvent change : params.getContentChanges()) {
                text = changed(text, change);
            }
            put(version.uri(), params.getTextDocument().getVersion(), text);
        });
    }

    synchronized void close(String uri) {
        Optional.ofNullable(open.remove(uri)).ifPresent(Version::cancel);
        client.remote().publishDiagnostics(new PublishDiagnosticsParams(uri, List.of()));
    }

    synchronized void stop() {
        open.values().forEach(Version::cancel);
        open.clear();
        checks.shutdownNow();
        searches.shutdownNow();
    }

    private static String changed(String text, TextDocumentContentChangeEvent change) {
        if (change.getRange() == null) {
            return change.getText();
        }
        Positions positions = new Positions(LineIndex.of(text));
        int from = positions.offset(change.getRange().getStart());
        int to = Math.max(from, positions.offset(change.getRange().getEnd()));
        return Edit.apply(List.of(Edit.between(from, to, change.getText())), text);
    }

    private void check(Version version) {
        Structure structure = language.check(version.loop().text(), version.budget(client.timeout()));
        version.structure().complete(structure);
        publish(version, structure.diagnostics());
        if (structure.hasErrors()) {
            version.report()
                    .complete(Report.failed(Options.DEFAULT.defaultDegree(), structure.diagnostics())
                            .first());
        } else {
            searches.schedule(() -> guarded(version, this::search), PAUSE_MILLISECONDS, TimeUnit.MILLISECONDS);
        }
    }

    private void search(Version version) {
        LoopReport report = language.analyze(version.loop().text(), Options.DEFAULT, version.budget(client.timeout()))
                .first();
        version.report().complete(report);
        publish(version, report.diagnostics());
    }

    /** An executor would drop what is thrown, and the user would wait for results that never come. */
    private void guarded(Version version, Consumer<Version> step) {
        try {
            if (!version.report().isCancelled()) {
                step.accept(version);
            }
        } catch (RuntimeException | VirtualMachineError e) {
            version.structure().completeExceptionally(e);
            if (version.report().completeExceptionally(e)) {
                client.show(MessageType.Error, "The analysis of " + version.uri() + " failed: " + e);
            }
        }
    }

    private synchronized void publish(Version version, List<Diagnostic> diagnostics) {
        if (open.get(version.uri()) == version) {
            client.remote()
                    .publishDiagnostics(new PublishDiagnosticsParams(
                            version.uri(),
                            diagnostics.stream()
                                    .map(version.positions()::diagnostic)
                                    .toList(),
                            version.number()));
        }
    }
}
