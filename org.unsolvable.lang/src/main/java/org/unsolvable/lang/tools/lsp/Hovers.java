package org.unsolvable.lang.tools.lsp;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.jspecify.annotations.Nullable;
import org.unsolvable.lang.output.text.Hover;
import org.unsolvable.lang.output.text.Markdown;
import org.unsolvable.lang.output.text.Outline;
import org.unsolvable.lang.output.text.PlainText;
import org.unsolvable.lang.report.Report;
import org.unsolvable.lang.tools.editor.GoalsNote;
import org.unsolvable.lang.tools.editor.Target;

/** Says what is known of the thing under the cursor, and that the search still runs if it does. */
record Hovers(Abilities abilities) {
    private static final Duration PATIENCE = Duration.ofSeconds(2);
    private static final String SEARCHING = "The search for closed forms and invariants is still running";

    /** Completes with null where there is nothing to say, as the protocol has it. */
    CompletableFuture<org.eclipse.lsp4j.@Nullable Hover> at(DocumentVersion version, int offset) {
        Optional<Target> found = version.loop().targetAt(offset);
        if (found.isEmpty()) {
            return CompletableFuture.completedFuture(null);
        }
        Target target = found.get();
        return target.accept(new Content(version))
                .thenApply(content -> content.map(this::markup)
                        .map(markup -> new org.eclipse.lsp4j.Hover(
                                markup, version.positions().range(target.span())))
                        .orElse(null));
    }

    /** What there is to say of each kind of target. */
    private record Content(DocumentVersion version) implements Target.Visitor<CompletableFuture<Optional<Outline>>> {
        @Override
        public CompletableFuture<Optional<Outline>> variable(Target.Variable variable) {
            return ofName(variable.name(), variable.span().offset());
        }

        @Override
        public CompletableFuture<Optional<Outline>> parameter(Target.Parameter parameter) {
            return ofName(parameter.name(), parameter.span().offset());
        }

        @Override
        public CompletableFuture<Optional<Outline>> head(Target.Head head) {
            return searched(
                    report -> Optional.of(report.loopAt(head.span().offset()))
                            .map(loop -> GoalsNote.added(Hover.ofLoop(loop), loop)),
                    Optional::empty);
        }

        @Override
        public CompletableFuture<Optional<Outline>> claim(Target.Claim claim) {
            return searched(
                    report -> report.claims().stream()
                            .filter(verdict ->
                                    verdict.span().offset() == claim.span().offset())
                            .findFirst()
                            .map(verdict -> Hover.ofClaim(report, verdict)),
                    Optional::empty);
        }

        @Override
        public CompletableFuture<Optional<Outline>> draw(Target.Draw draw) {
            return CompletableFuture.completedFuture(Optional.of(new Outline(draw.signature(), List.of())));
        }

        private CompletableFuture<Optional<Outline>> ofName(String name, int offset) {
            return searched(
                    report -> Hover.ofVariable(report, offset, name)
                            .map(outline -> GoalsNote.added(outline, report.loopAt(offset))),
                    () -> DocumentVersion.now(version.structure())
                            .flatMap(structure -> Hover.ofVariable(structure, offset, name))
                            .map(outline -> new Outline(outline.title(), List.of())));
        }

        private CompletableFuture<Optional<Outline>> searched(
                Function<Report, Optional<Outline>> answer, Supplier<Optional<Outline>> known) {
            return version.reportWithin(PATIENCE)
                    .thenApply(report -> version.isSearching()
                            ? Optional.of(meanwhile(report.flatMap(answer).or(known)))
                            : DocumentVersion.now(version.run().report()).flatMap(answer));
        }

        private static Outline meanwhile(Optional<Outline> known) {
            return known.map(outline -> outline.withNote(SEARCHING)).orElseGet(() -> new Outline(SEARCHING, List.of()));
        }
    }

    private MarkupContent markup(Outline outline) {
        return abilities.prefersMarkdown()
                ? new MarkupContent(MarkupKind.MARKDOWN, Markdown.of(outline))
                : new MarkupContent(MarkupKind.PLAINTEXT, PlainText.of(outline));
    }
}
