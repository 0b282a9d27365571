package org.unsolvable.lang.ui.hover;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.unsolvable.lang.output.text.Hover;
import org.unsolvable.lang.output.text.Outline;
import org.unsolvable.lang.report.Verdict;
import org.unsolvable.lang.tools.editor.LoopText;
import org.unsolvable.lang.tools.editor.Target;
import org.unsolvable.lang.ui.session.EditorKnowledge;
import org.unsolvable.lang.ui.session.VersionedResult;

/**
 * What a popup shows.
 *
 * @param messages the problems and verdicts at the place
 * @param caveat why the outline may not be for the present text, or empty if it is
 */
record Card(List<String> messages, Optional<Outline> outline, String caveat) {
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

        Optional<Target> target = text.targetAt(offset);
        Optional<Outline> outline = target.flatMap(found -> outline(found, state));
        boolean rests = outline.isPresent() && !(target.get() instanceof Target.Draw);
        return messages.isEmpty() && outline.isEmpty()
                ? Optional.empty()
                : Optional.of(new Card(messages, outline, rests ? caveat(state) : ""));
    }

    private static Optional<Outline> outline(Target target, EditorKnowledge state) {
        if (target instanceof Target.Variable variable) {
            return ofName(variable.name(), state);
        } else if (target instanceof Target.Parameter parameter) {
            return ofName(parameter.name(), state);
        } else if (target instanceof Target.Draw draw) {
            return Optional.of(new Outline(draw.signature(), List.of()));
        } else if (target instanceof Target.Head) {
            return state.report().map(report -> Hover.ofLoop(report.value()));
        } else if (target instanceof Target.Claim) {
            // Its verdict is among the messages.
            return Optional.empty();
        }
        throw new IllegalArgumentException("no hover for " + target);
    }

    /** A structure of the present text is preferred to a report of an earlier one, which might contradict it. */
    private static Optional<Outline> ofName(String name, EditorKnowledge state) {
        if (state.currentReport().isEmpty()
                && state.structure().filter(VersionedResult::current).isPresent()) {
            return Hover.ofVariable(state.structure().get().value(), name);
        }
        return state.report().flatMap(report -> Hover.ofVariable(report.value(), name));
    }

    private static String caveat(EditorKnowledge state) {
        return state.whyNotCurrent().map(why -> "Not up to date: " + why).orElse("");
    }
}
