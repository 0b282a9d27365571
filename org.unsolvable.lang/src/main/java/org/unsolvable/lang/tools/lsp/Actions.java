package org.unsolvable.lang.tools.lsp;

import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ShowDocumentParams;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.unsolvable.lang.frontend.text.LineIndex;
import org.unsolvable.lang.frontend.text.Mistake;
import org.unsolvable.lang.frontend.text.QuickFix;
import org.unsolvable.lang.output.generator.Outcome;
import org.unsolvable.lang.output.generator.OutputFile;
import org.unsolvable.lang.program.Diagnostic;
import org.unsolvable.lang.program.Span;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.program.budget.Progress;
import org.unsolvable.lang.report.Options;
import org.unsolvable.lang.report.Structure;
import org.unsolvable.lang.tools.editor.LoopLanguage;

/** The quick fixes: mends of mistakes, claims to insert, and the solvable loop. */
record Actions(LoopLanguage language, Client client) {
    static final String GENERATE = "unsolvable.generateSolvableLoop";

    private static final String GENERATE_TITLE = "Generate solvable loop";
    private static final Duration PATIENCE = Duration.ofSeconds(1);

    /** Those for any of the lines that the range touches, so that the cursor need not be on the very mark. */
    CompletableFuture<List<CodeAction>> in(Version version, Range range) {
        LineIndex lines = version.loop().lines();
        Predicate<Span> touched = span ->
                span.line() - 1 <= range.getEnd().getLine() && range.getStart().getLine() < lines.line(span.end());
        boolean atHead = version.loop().head().filter(touched).isPresent();
        return Version.within(PATIENCE, version.structure())
                .thenCompose(structure -> Version.within(atHead ? PATIENCE : Duration.ZERO, version.report()))
                .thenApplyAsync(report -> actions(version, touched, atHead));
    }

    private List<CodeAction> actions(Version version, Predicate<Span> touched, boolean atHead) {
        List<CodeAction> actions = new ArrayList<>();
        for (Mistake mistake : language.parse(version.loop().text()).mistakes()) {
            if (touched.test(mistake.diagnostic().span())) {
                mistake.fixes().forEach(fix -> actions.add(mend(version, fix, List.of(mistake.diagnostic()))));
            }
        }
        Optional<Structure> structure = Version.now(version.structure()).filter(found -> !found.hasErrors());
        List<Diagnostic> defects = structure.map(Structure::diagnostics).orElse(List.of()).stream()
                .filter(diagnostic -> diagnostic.code().equals(Diagnostic.DEFECTIVE) && touched.test(diagnostic.span()))
                .toList();
        if (!defects.isEmpty()
                || atHead
                        && structure
                                .filter(found -> !found.defective().isEmpty())
                                .isPresent()) {
            CodeAction generate = action(GENERATE_TITLE, version, defects);
            generate.setCommand(new Command(GENERATE_TITLE, GENERATE, List.of(version.uri())));
            actions.add(generate);
        }
        if (atHead || !defects.isEmpty()) {
            Version.now(version.report())
                    .map(version.loop()::claimFixes)
                    .orElse(List.of())
                    .forEach(fix -> actions.add(mend(version, fix, List.of())));
        }
        return actions;
    }

    private static CodeAction mend(Version version, QuickFix fix, List<Diagnostic> about) {
        CodeAction action = action(fix.title(), version, about);
        action.setEdit(
                new WorkspaceEdit(Map.of(version.uri(), version.positions().edits(fix.edits()))));
        return action;
    }

    private static CodeAction action(String title, Version version, List<Diagnostic> about) {
        CodeAction action = new CodeAction(title);
        action.setKind(CodeActionKind.QuickFix);
        action.setDiagnostics(
                about.stream().map(version.positions()::diagnostic).toList());
        return action;
    }

    /** Writes the outputs for the text as the editor has it, and shows the solvable loop. Typing does not cancel it. */
    void generate(Version version, BooleanSupplier cancelled) {
        Optional<Path> source = file(version.uri());
        if (source.isEmpty()) {
            client.show(MessageType.Warning, "Save the loop as a file first: the solvable loop is written beside it.");
            return;
        }
        Budget budget = Budget.of(client.timeout(), cancelled, Progress.SILENT);
        Outcome outcome =
                language.generator().generate(source.get(), version.loop().text(), Options.DEFAULT, budget);
        outcome.problems().forEach(problem -> client.show(MessageType.Warning, problem));
        Path output = OutputFile.SOLVABLE_LOOP.beside(source.get());
        if (!outcome.isCurrent(output)) {
            if (outcome.problems().isEmpty()) {
                client.show(
                        MessageType.Warning,
                        "No solvable loop was written: "
                                + outcome.report()
                                        .flatMap(report -> report.first().stopped())
                                        .orElse("there is none") + ".");
            }
        } else if (client.showsDocuments()) {
            ShowDocumentParams params = new ShowDocumentParams(output.toUri().toString());
            params.setTakeFocus(true);
            client.remote().showDocument(params);
        } else {
            client.show(MessageType.Info, "The solvable loop is in " + output);
        }
    }

    private static Optional<Path> file(String uri) {
        try {
            // Some editors leave spaces and accents unescaped.
            URI parsed = URI.create(URI.create(uri.replace(" ", "%20")).toASCIIString());
            return "file".equalsIgnoreCase(parsed.getScheme())
                    ? Optional.of(Path.of(parsed)).filter(path -> path.getFileName() != null)
                    : Optional.empty();
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }
}
