package org.unsolvable.lang.frontend.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.unsolvable.lang.frontend.text.Mistake;
import org.unsolvable.lang.program.Diagnostic;
import org.unsolvable.lang.program.Span;
import org.unsolvable.lang.program.budget.Limits;

/** What the comment {@code # degree: 2} says, which may stand on any line of its own, and what is wrong with it. */
public record DegreeComment(OptionalInt degree, List<Mistake> mistakes) {
    private static final String CODE = "degree";
    private static final Pattern COMMENT =
            Pattern.compile("#+\\h*degree\\h*[:=]\\h*([^\\h#;]*).*", Pattern.CASE_INSENSITIVE | Pattern.DOTALL);

    public static DegreeComment of(ScannedText source) {
        List<Mistake> mistakes = new ArrayList<>();
        OptionalInt degree = OptionalInt.empty();
        for (Token token : source.commentLines()) {
            Matcher matcher = COMMENT.matcher(token.text());
            if (!matcher.matches()) {
                continue;
            }
            Span span = matcher.group(1).isEmpty()
                    ? token.span()
                    : source.index().span(token.offset() + matcher.start(1), token.offset() + matcher.end(1));
            OptionalInt value = value(matcher.group(1), span, mistakes);
            if (degree.isEmpty()) {
                degree = value;
            } else if (value.isPresent() && !value.equals(degree)) {
                mistakes.add(Mistake.warning(
                        CODE, "this degree is ignored: an earlier comment sets it to " + degree.getAsInt(), span));
            }
        }
        return new DegreeComment(degree, List.copyOf(mistakes));
    }

    private static OptionalInt value(String text, Span span, List<Mistake> mistakes) {
        if (!text.matches("[-+]?[0-9]+")) {
            mistakes.add(Mistake.warning(
                    CODE, "this comment sets no degree: write a whole number, as in # degree: 2", span));
            return OptionalInt.empty();
        }
        double value = Double.parseDouble(text);
        if (value < 1 || value > Limits.DEGREE) {
            mistakes.add(Mistake.error(
                    value < 1 ? CODE : Diagnostic.LIMIT, "the degree must lie between 1 and " + Limits.DEGREE, span));
            return OptionalInt.empty();
        }
        return OptionalInt.of((int) value);
    }
}
