package org.unsolvable.lang.ui.hover;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.unsolvable.lang.output.text.Hover;
import org.unsolvable.lang.output.text.Outline;
import org.unsolvable.lang.report.LoopReport;
import org.unsolvable.lang.report.Verdict;
import org.unsolvable.lang.tools.editor.GoalsNote;
import org.unsolvable.lang.tools.editor.LoopText;
import org.unsolvable.lang.tools.editor.Target;
import org.unsolvable.lang.ui.session.EditorKnowledge;
import org.unsolvable.lang.ui.session.VersionedResult;

/**
 * What a popup shows.
 *
 * @param messages the problems and verdicts at the place
 * @param report the full answer, of which the outline is a part
 * @param caveat why the outline may not be for the present text, or empty if it is
 */
record Card(List<String> messages, Optional<Outline> outline, Optional<LoopReport> report, String caveat) {
    static Optional<Card> at(int offset, LoopText text, EditorKnowledge state) {
        List<String> messages = new ArrayList<>();
        state.messages()
                .ifPresent(said -> said.diagnostics().stream()
                        .filter(diagnostic -> diagnostic.span().offset() <= offset
                                && offset <= diagnostic.span().end())
                        .forEach(diagnostic -> messages.add(diagnostic.message())));
        state.currentReport()
                .ifPresent(report -> report.claims().stream()
                        .filter(claim -> claim.status() == Verdict.Status.PROVED)
                        .filter(claim -> claim.span().offset() <= offset
                                && offset <= claim.span().end())
                        .forEach(claim -> messages.add("Proved: " + claim.explanation())));

        Card bare = new Card(messages, Optional.empty(), Optional.empty(), "");
        return Optional.of(text.targetAt(offset)
                        .map(target -> target.accept(new Filling(bare, state)))
                        .orElse(bare))
                .filter(card -> !card.messages.isEmpty() || card.outline.isPresent());
    }

    /** Adds to the messages what is known of each kind of target. */
    private record Filling(Card bare, EditorKnowledge state) implements Target.Visitor<Card> {
        @Override
        public Card variable(Target.Variable variable) {
            return ofName(variable.name());
        }

        @Override
        public Card parameter(Target.Parameter parameter) {
            return ofName(parameter.name());
        }

        @Override
        public Card head(Target.Head head) {
            return ofReport(report -> Optional.of(Hover.ofLoop(report)));
        }

        /** Its verdict is among the messages. */
        @Override
        public Card claim(Target.Claim claim) {
            return bare;
        }

        @Override
        public Card draw(Target.Draw draw) {
            return new Card(bare.messages, Optional.of(new Outline(draw.signature(), List.of())), Optional.empty(), "");
        }

        /** A structure of the present text is preferred to a report of an earlier one, which might contradict it. */
        private Card ofName(String name) {
            if (state.currentReport().isEmpty()
                    && state.structure().filter(VersionedResult::current).isPresent()) {
                return with(Hover.ofVariable(state.structure().get().value(), name), Optional.empty());
            }
            return ofReport(report -> Hover.ofVariable(report, name));
        }

        private Card ofReport(Function<LoopReport, Optional<Outline>> part) {
            Optional<LoopReport> report = state.report().map(VersionedResult::value);
            return with(
                    report.flatMap(found -> part.apply(found).map(outline -> GoalsNote.added(outline, found))), report);
        }

        private Card with(Optional<Outline> outline, Optional<LoopReport> report) {
            return outline.isEmpty() ? bare : new Card(bare.messages, outline, report, whyOutdated(state));
        }
    }

    private static String whyOutdated(EditorKnowledge state) {
        return state.whyNotCurrent().map(why -> "Not up to date: " + why).orElse("");
    }
}
