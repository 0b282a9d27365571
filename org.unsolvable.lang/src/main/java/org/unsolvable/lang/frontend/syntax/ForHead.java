package org.unsolvable.lang.frontend.syntax;

import java.util.List;
import java.util.Optional;
import org.unsolvable.lang.frontend.text.Edit;
import org.unsolvable.lang.frontend.text.Mistake;

/** Finds the first mistake in a line that begins with {@code for}. */
final class ForHead {
    private static final String CODE = "for-range";
    private static final String FORM = "a 'for' loop reads 'for i in range(a, b):', which counts from a to b - 1";

    /** The index of the bracket after {@code range}. */
    private static final int OPEN = 4;

    private ForHead() {}

    /** Checks the words up to the bracket. It comes before the check of tokens, as other languages have other signs here. */
    static Optional<Mistake> form(Line line) {
        List<Token> tokens = line.tokens();
        if (line.has(2, TokenKind.IN) && Keywords.isReserved(tokens.get(1).text())) {
            return Optional.of(ExprAdvice.reserved(tokens.get(1)));
        } else if (line.has(1, TokenKind.NAME) && line.has(3, TokenKind.RANGE) && line.has(OPEN, TokenKind.OPEN)) {
            return Optional.empty();
        }
        Mistake mistake = Mistake.error(CODE, FORM, line.span());
        if (line.has(2, TokenKind.IN)
                && line.has(3, TokenKind.NAME)
                && line.has(OPEN, TokenKind.OPEN)
                && Spellings.nearest(tokens.get(3).text(), List.of("range")).isPresent()) {
            return Optional.of(TokenCheck.respell(
                    tokens.get(3).text(), "range", tokens.get(3).span()));
        }
        return Optional.of(ForeignFor.head(line).map(mistake::withReplacement).orElse(mistake));
    }

    /** Checks the arguments and the colon of a line whose form is right. */
    static Optional<Mistake> range(Line line) {
        List<Token> tokens = line.tokens();
        int close = closingBracket(line);
        if (close < 0) {
            return Optional.of(
                    new ExprAdvice(line, tokens.size(), ExprCheck.Context.ARGUMENTS, List.of(OPEN)).unclosed());
        }
        return ExprCheck.of(line, OPEN + 1, close, ExprCheck.Context.ARGUMENTS).or(() -> afterRange(line, close));
    }

    private static Optional<Mistake> afterRange(Line line, int close) {
        Token bracket = line.tokens().get(close);
        if (line.has(close + 1, TokenKind.COLON)) {
            return Optional.empty();
        } else if (bracket == line.last()) {
            return Optional.of(Mistake.error("missing-colon", "a ':' is missing after the range", bracket.span())
                    .withFix("Insert ':'", Edit.insert(bracket.end(), ":")));
        }
        return Optional.of(Mistake.error(
                "missing-colon",
                "the range is followed by ':', and the loop closes with 'end'",
                line.tokens().get(close + 1).span()));
    }

    private static int closingBracket(Line line) {
        int depth = 0;
        for (int i = OPEN; i < line.tokens().size(); i++) {
            depth += line.has(i, TokenKind.OPEN) ? 1 : line.has(i, TokenKind.CLOSE) ? -1 : 0;
            if (depth == 0) {
                return i;
            }
        }
        return -1;
    }
}
