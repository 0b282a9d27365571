package org.unsolvable.lang.tools.editor;

import java.util.ArrayList;
import java.util.List;
import org.unsolvable.lang.frontend.syntax.GoalsComment;
import org.unsolvable.lang.frontend.syntax.ScannedText;
import org.unsolvable.lang.frontend.text.Edit;
import org.unsolvable.lang.frontend.text.Mistake;
import org.unsolvable.lang.frontend.text.Parsed;
import org.unsolvable.lang.frontend.text.QuickFix;
import org.unsolvable.lang.frontend.text.TextLimits;
import org.unsolvable.lang.program.Diagnostic;
import org.unsolvable.lang.program.Goal;
import org.unsolvable.lang.program.Program;
import org.unsolvable.lang.program.Span;

/**
 * The goals in a field, written as after {@code # goals:}. One with a mistake is left out, and the others stay.
 *
 * @param mistakes their fixes edit the field's text
 */
public record TypedGoals(List<Goal> goals, List<Mistake> mistakes) {
    private static final String COMMENT = "# goals: ";

    public static TypedGoals read(LoopLanguage language, String text, Program program) {
        List<Span> places = places(text);
        List<Goal> goals = new ArrayList<>();
        List<Mistake> mistakes = new ArrayList<>();
        for (Span place : places.subList(0, Math.min(places.size(), TextLimits.GOALS))) {
            Parsed<Goal> parsed = language.parseGoal(text.substring(place.offset(), place.end()), program);
            if (parsed.mistakes().isEmpty()) {
                goals.add(parsed.value().orElseThrow());
            }
            parsed.mistakes().forEach(mistake -> mistakes.add(moved(mistake, place.offset())));
        }
        if (places.size() > TextLimits.GOALS) {
            mistakes.add(Mistake.warning(
                    Diagnostic.LIMIT,
                    "only the first " + TextLimits.GOALS + " goals are solved",
                    places.get(TextLimits.GOALS)));
        }
        return new TypedGoals(List.copyOf(goals), List.copyOf(mistakes));
    }

    /** A text in which no goal is found counts as one, so that it gets a message. */
    private static List<Span> places(String text) {
        List<Span> places = GoalsComment.goals(ScannedText.of(COMMENT + text.replaceAll("[\\r\\n]", " "))).stream()
                .map(goal -> new Span(
                        goal.origin() - COMMENT.length(),
                        goal.tokens().get(goal.tokens().size() - 1).end() - goal.origin(),
                        1))
                .toList();
        return places.isEmpty() && !text.isBlank() ? List.of(new Span(0, text.length(), 1)) : places;
    }

    private static Mistake moved(Mistake mistake, int by) {
        Diagnostic said = mistake.diagnostic();
        Span span = new Span(said.span().offset() + by, said.span().length(), 1);
        return new Mistake(
                said.isError()
                        ? Diagnostic.error(said.code(), said.message(), span)
                        : Diagnostic.warning(said.code(), said.message(), span),
                mistake.fixes().stream()
                        .map(fix -> new QuickFix(
                                fix.title(),
                                fix.edits().stream()
                                        .map(edit -> new Edit(edit.offset() + by, edit.length(), edit.text()))
                                        .toList()))
                        .toList());
    }
}
