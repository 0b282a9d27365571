package org.unsolvable.lang.frontend.syntax;

import java.util.List;
import java.util.Optional;
import org.unsolvable.lang.program.Span;

/**
 * A goal that ends in a relation and a question mark, as {@code P(x >= a) <= ?} does.
 *
 * @param subject what stands before the relation
 */
public record BoundQuestion(ScannedText subject, Token relation) {
    public static Optional<BoundQuestion> of(ScannedText goal) {
        List<Token> tokens =
                goal.tokens().stream().filter(token -> !token.kind().isBlank()).toList();
        int last = tokens.size() - 1;
        if (last < 2 || !isMark(tokens.get(last)) || !tokens.get(last - 1).is(TokenKind.RELATION)) {
            return Optional.empty();
        }
        Span subject = tokens.get(0).through(tokens.get(last - 2));
        return Optional.of(
                new BoundQuestion(ScannedText.ofExpr(goal.text(), goal.index(), subject), tokens.get(last - 1)));
    }

    /** The goal without any question. */
    public static ScannedText subjectOf(ScannedText goal) {
        return of(goal).map(BoundQuestion::subject).orElse(goal);
    }

    static boolean isMark(Token token) {
        return token.text().equals("?");
    }
}
