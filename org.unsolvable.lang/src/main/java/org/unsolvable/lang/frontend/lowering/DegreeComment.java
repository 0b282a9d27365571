package org.unsolvable.lang.frontend.lowering;

import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.unsolvable.lang.frontend.syntax.Kind;
import org.unsolvable.lang.frontend.syntax.ScannedText;
import org.unsolvable.lang.frontend.syntax.Token;
import org.unsolvable.lang.frontend.text.Mistake;
import org.unsolvable.lang.program.Diagnostic;
import org.unsolvable.lang.program.Span;
import org.unsolvable.lang.program.budget.Limits;

/** Reads the comment {@code # degree: 2}, which may stand on any line of its own. */
final class DegreeComment {
    private static final String CODE = "degree";
    private static final Pattern COMMENT =
            Pattern.compile("#+\\h*degree\\h*[:=]\\h*([^\\h#;]*).*", Pattern.CASE_INSENSITIVE | Pattern.DOTALL);

    private DegreeComment() {}

    static OptionalInt read(LoweringContext findings) {
        ScannedText source = findings.source();
        OptionalInt degree = OptionalInt.empty();
        for (Token token : source.tokens()) {
            if (!token.is(Kind.COMMENT)) {
                continue;
            }
            Matcher matcher = COMMENT.matcher(token.text());
            int line = token.span().line();
            if (matcher.matches() && source.index().beginsLine(token.offset())) {
                Span span = matcher.group(1).isEmpty()
                        ? token.span()
                        : new Span(
                                token.offset() + matcher.start(1),
                                matcher.group(1).length(),
                                line);
                OptionalInt value = value(matcher.group(1), span, findings);
                if (degree.isEmpty()) {
                    degree = value;
                } else if (value.isPresent() && !value.equals(degree)) {
                    findings.add(Mistake.warning(
                            CODE, "this degree is ignored: an earlier comment sets it to " + degree.getAsInt(), span));
                }
            }
        }
        return degree;
    }

    private static OptionalInt value(String text, Span span, LoweringContext findings) {
        if (!text.matches("[-+]?[0-9]+")) {
            findings.add(Mistake.warning(
                    CODE, "this comment sets no degree: write a whole number, as in # degree: 2", span));
            return OptionalInt.empty();
        }
        double value = Double.parseDouble(text);
        if (value < 1 || value > Limits.DEGREE) {
            findings.add(Mistake.error(
                    value < 1 ? CODE : Diagnostic.LIMIT, "the degree must lie between 1 and " + Limits.DEGREE, span));
            return OptionalInt.empty();
        }
        return OptionalInt.of((int) value);
    }
}
