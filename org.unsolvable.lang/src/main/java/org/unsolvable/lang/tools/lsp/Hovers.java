package org.unsolvable.lang.tools.lsp;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.unsolvable.lang.output.text.Hover;
import org.unsolvable.lang.output.text.Markdown;
import org.unsolvable.lang.output.text.Outline;
import org.unsolvable.lang.output.text.PlainText;
import org.unsolvable.lang.report.LoopReport;
import org.unsolvable.lang.tools.editor.Target;

/** Says what is known of the thing under the cursor, and that the search still runs if it does. */
record Hovers(Abilities abilities) {
    private static final Duration PATIENCE = Duration.ofSeconds(2);
    private static final String SEARCHING = "The search for closed forms and invariants is still running";

    /** Completes with null where there is nothing to say, as the protocol has it. */
    CompletableFuture<org.eclipse.lsp4j.Hover> at(DocumentVersion version, int offset) {
        Optional<Target> found = version.loop().targetAt(offset);
        if (found.isEmpty()) {
            return CompletableFuture.completedFuture(null);
        }
        Target target = found.get();
        CompletableFuture<Optional<Outline>> outline = target instanceof Target.Draw draw
                ? CompletableFuture.completedFuture(Optional.of(new Outline(draw.signature(), List.of())))
                : DocumentVersion.within(PATIENCE, version.report())
                        .thenApply(
                                report -> report.isPresent() ? of(target, report.get()) : meanwhile(target, version));
        return outline.thenApply(content -> content.map(this::markup)
                .map(markup ->
                        new org.eclipse.lsp4j.Hover(markup, version.positions().range(target.span())))
                .orElse(null));
    }

    private static Optional<Outline> of(Target target, LoopReport report) {
        if (target instanceof Target.Head) {
            return Optional.of(Hover.ofLoop(report));
        } else if (target instanceof Target.Claim) {
            return report.claims().stream()
                    .filter(claim -> claim.span().offset() == target.span().offset())
                    .findFirst()
                    .map(Hover::ofClaim);
        }
        return name(target).flatMap(name -> Hover.ofVariable(report, name));
    }

    private static Optional<Outline> meanwhile(Target target, DocumentVersion version) {
        if (version.report().isDone()) {
            return Optional.empty();
        }
        Outline.Section note =
                new Outline.Section("", List.of(new Outline.Entry(SEARCHING, "", Optional.empty(), List.of())));
        return DocumentVersion.now(version.structure())
                .flatMap(structure -> name(target).flatMap(name -> Hover.ofVariable(structure, name)))
                .map(known -> new Outline(known.title(), List.of(note)))
                .or(() -> Optional.of(new Outline(SEARCHING, List.of())));
    }

    private static Optional<String> name(Target target) {
        if (target instanceof Target.Variable variable) {
            return Optional.of(variable.name());
        } else if (target instanceof Target.Parameter parameter) {
            return Optional.of(parameter.name());
        } else if (target instanceof Target.Head || target instanceof Target.Claim) {
            return Optional.empty();
        }
        throw new IllegalArgumentException("no hover for " + target);
    }

    private MarkupContent markup(Outline outline) {
        return abilities.prefersMarkdown()
                ? new MarkupContent(MarkupKind.MARKDOWN, Markdown.of(outline))
                : new MarkupContent(MarkupKind.PLAINTEXT, PlainText.of(outline));
    }
}
