package org.unsolvable.lang.frontend;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.unsolvable.lang.frontend.ast.ModelText;
import org.unsolvable.lang.frontend.syntax.BoundQuestion;
import org.unsolvable.lang.frontend.syntax.Dialect;
import org.unsolvable.lang.frontend.syntax.ScannedText;
import org.unsolvable.lang.frontend.syntax.SourceParser;
import org.unsolvable.lang.frontend.text.LineIndex;
import org.unsolvable.lang.frontend.text.Mistake;
import org.unsolvable.lang.frontend.text.Parsed;
import org.unsolvable.lang.frontend.text.TextLimits;
import org.unsolvable.lang.frontend.validation.ModelValidator;
import org.unsolvable.lang.loop.Expr;
import org.unsolvable.lang.program.Diagnostic;
import org.unsolvable.lang.program.Goal;
import org.unsolvable.lang.program.Program;
import org.unsolvable.lang.program.Span;

/** Reads a goal: {@code E(x**2)}, {@code Var(x)} and so on, or a plain polynomial, which stands for its expected value. */
public final class GoalReader {

    private final SourceParser parser;
    private final ModelValidator validator;

    GoalReader(SourceParser parser, ModelValidator validator) {
        this.parser = parser;
        this.validator = validator;
    }

    /** The places of the goal and its mistakes are within this text. */
    public Parsed<Goal> read(String text) {
        String goal = text.stripTrailing();
        return read(ScannedText.ofExpr(goal, LineIndex.of(goal), new Span(0, goal.length(), 1)));
    }

    /** Also warns of the names that the program lacks. The goal is kept, so that its answer can say so too. */
    public Parsed<Goal> read(String text, Program program) {
        Parsed<Goal> parsed = read(text);
        List<Mistake> mistakes = new ArrayList<>(parsed.mistakes());
        parsed.value().ifPresent(goal -> mistakes.addAll(new GoalNames(program).mistakes(goal)));
        return Parsed.of(parsed.value(), mistakes);
    }

    /** A comment must not make a file wrong, so a goal with a mistake gets a warning and is left out. */
    Parsed<List<Goal>> readComments(List<ScannedText> written, Program program) {
        GoalNames names = new GoalNames(program);
        List<Goal> goals = new ArrayList<>();
        List<Mistake> warnings = new ArrayList<>();
        for (ScannedText source : written.subList(0, Math.min(written.size(), TextLimits.GOALS))) {
            Parsed<Goal> parsed = read(source);
            List<Mistake> mistakes = parsed.value().map(names::mistakes).orElse(parsed.mistakes());
            if (mistakes.isEmpty()) {
                goals.add(parsed.value().orElseThrow());
            }
            mistakes.forEach(mistake -> warnings.add(mistake.isError() ? leftOut(mistake) : mistake));
        }
        if (written.size() > TextLimits.GOALS) {
            String message = "from here on, the goals are left out: the limit is " + TextLimits.GOALS;
            warnings.add(Mistake.warning(
                    Diagnostic.LIMIT,
                    message,
                    written.get(TextLimits.GOALS).tokens().get(0).span()));
        }
        return new Parsed<>(Optional.of(goals), warnings);
    }

    private static Mistake leftOut(Mistake error) {
        Diagnostic why = error.diagnostic();
        return new Mistake(
                Diagnostic.warning(why.code(), "this goal is left out: " + why.message(), why.span()), error.fixes());
    }

    private Parsed<Goal> read(ScannedText written) {
        ScannedText source = BoundQuestion.subjectOf(written);
        if (!source.mistakes().isEmpty()) {
            return Parsed.of(Optional.empty(), source.mistakes());
        }
        return new GoalLowering(new ModelText(source, Dialect.LOOP), validator)
                .lower(
                        (Expr) parser.parseExpr(source).root(),
                        BoundQuestion.of(written).map(BoundQuestion::relation));
    }
}
