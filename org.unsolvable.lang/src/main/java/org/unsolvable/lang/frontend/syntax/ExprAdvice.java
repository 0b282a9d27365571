package org.unsolvable.lang.frontend.syntax;

import java.util.List;
import java.util.stream.IntStream;
import org.unsolvable.lang.frontend.syntax.ExprCheck.Context;
import org.unsolvable.lang.frontend.text.Edit;
import org.unsolvable.lang.frontend.text.Mistake;
import org.unsolvable.lang.program.Span;

/**
 * Works out what was meant where an {@link ExprCheck} has stopped. The methods take the index of the token at fault.
 *
 * @param to where the checked tokens end
 * @param open the indices of the open brackets, the innermost first
 */
record ExprAdvice(Line line, int to, Context context, List<Integer> open) {
    static final String OPERATOR = "missing-operator";
    static final String UNFINISHED = "unfinished";
    static final String BRACKET = "bracket";
    static final String MISPLACED = "misplaced";

    Mistake unclosed() {
        Token bracket = token(open.get(0));
        String closer = bracket.is(TokenKind.OPEN) ? "')'" : "'}'";
        return Mistake.error(
                BRACKET, "this " + bracket.quoted() + " is never closed: a " + closer + " is missing", bracket.span());
    }

    Mistake missingOperand(int i) {
        if (i == 0) {
            return Mistake.error(
                    UNFINISHED,
                    "a number or a name must come before " + line.first().quoted(),
                    line.first().span());
        }
        Token before = token(i - 1);
        if (i < to && before.is(TokenKind.TIMES) && line.has(i, TokenKind.TIMES)) {
            return TokenCheck.respell(before.text() + " " + token(i).text(), "**", before.through(token(i)));
        } else if (i < to
                && before.is(TokenKind.RELATION)
                && line.has(i, TokenKind.ASSIGN)
                && "<>".contains(before.text())) {
            return TokenCheck.respell(before.text() + " =", before.text() + "=", before.through(token(i)));
        }
        String what =
                switch (before.kind()) {
                    case WHILE, IF, ELIF, INVARIANT, ASSERT, ASSUME, OBSERVE, AND, OR, NOT -> "a condition";
                    case OPEN_BRACE -> "a probability";
                    case COLON -> "a type";
                    case ASSIGN, COMMA, CLOSE_BRACE -> "a value";
                    default -> "a number or a name";
                };
        if (i < to) {
            Token found = token(i);
            return Mistake.error(
                    UNFINISHED,
                    what + " is missing between " + before.quoted() + " and " + found.quoted(),
                    found.span());
        }
        return Mistake.error(
                UNFINISHED, "this is unfinished: " + what + " must follow " + before.quoted(), before.span());
    }

    Mistake missingOperator(int i) {
        Token before = token(i - 1);
        Token token = token(i);
        boolean beginsAssignment =
                token.is(TokenKind.NAME) && line.has(i + 1, TokenKind.ASSIGN) && before.end() < token.offset();
        boolean inOpenChoice = !open.isEmpty()
                && line.has(open.get(0), TokenKind.OPEN_BRACE)
                && line.indexOf(TokenKind.CLOSE_BRACE) < 0;
        if (inOpenChoice
                || !open.isEmpty() && before.span().line() < token.span().line()) {
            return unclosed();
        } else if (beginsAssignment && context == Context.CONDITION) {
            return LineCheck.missingColon(line.first(), before);
        } else if (beginsAssignment && context == Context.VALUES) {
            return Mistake.error(OPERATOR, "a second assignment needs its own line, or a ';' before it", token.span())
                    .withFix("Insert ';'", Edit.insert(before.end(), ";"));
        } else if (!isProduct(i)) {
            return Mistake.error(
                    OPERATOR,
                    "an operator is missing between " + before.quoted() + " and " + token.quoted(),
                    token.span());
        }
        // What is pasted from a paper has many such products in a line, and one fix mends them all.
        Edit[] edits = IntStream.range(i, to)
                .filter(this::isProduct)
                .mapToObj(this::times)
                .toArray(Edit[]::new);
        String message = "an operator is missing between " + before.quoted() + " and " + token.quoted()
                + ": a product is written with '*'";
        return Mistake.error(OPERATOR, message, token.span()).withFix("Insert '*'", edits);
    }

    private boolean isProduct(int i) {
        TokenKind before = token(i - 1).kind();
        return before.endsOperand()
                && before != TokenKind.TRUTH
                && before != TokenKind.STAR
                && (line.has(i, TokenKind.NAME) || line.has(i, TokenKind.OPEN) && before != TokenKind.NAME);
    }

    private Edit times(int i) {
        Token before = token(i - 1);
        Token token = token(i);
        return Edit.between(
                before.end(), before.span().line() == token.span().line() ? token.offset() : before.end(), "*");
    }

    Mistake strayComma(int i) {
        Span span = token(i).span();
        if (line.has(i - 1, TokenKind.NUMBER)
                && line.has(i + 1, TokenKind.NUMBER)
                && token(i + 1).offset() == span.end()
                && !isBracketedTuple()) {
            return Mistake.error(MISPLACED, "a number is written with a decimal point, not a comma", span)
                    .withReplacement(".");
        } else if (open.isEmpty()) {
            String advice = context == Context.CONDITION || context == Context.CLAIM
                    ? "join conditions with '&&' or '||'"
                    : "write one at a time";
            return Mistake.error(MISPLACED, "a comma has no meaning here: " + advice, span);
        } else if (isBracketedTuple()) {
            return LineCheck.bracketedTuple(token(open.get(0)), token(to - 1));
        }
        return unclosed();
    }

    private boolean isBracketedTuple() {
        return context == Context.VALUES
                && open.size() == 1
                && line.has(open.get(0) - 1, TokenKind.ASSIGN)
                && line.has(to - 1, TokenKind.CLOSE);
    }

    Mistake stray(int i) {
        Token token = token(i);
        if (token.is(TokenKind.ASSIGN) && (context == Context.CONDITION || context == Context.CLAIM)) {
            return Mistake.error(
                            "assignment-in-condition",
                            token.quoted() + " assigns: to compare, write '=='",
                            token.span())
                    .withReplacement("==");
        } else if (token.is(TokenKind.NOT) && line.has(i + 1, TokenKind.ASSIGN)) {
            return TokenCheck.respell(token.text() + " =", "!=", token.through(token(i + 1)));
        }
        String message =
                switch (token.kind()) {
                    case ASSIGN ->
                        context == Context.VALUES
                                ? "an assignment has one '=': for several variables, write x, y = 0, 0"
                                : "an assignment can't stand here";
                    case WHILE, IF, ELIF, ELSE, END -> token.quoted() + " must begin a line";
                    case SEMICOLON -> "a ';' can't stand within brackets: arguments are separated by commas";
                    default -> token.quoted() + " can't follow " + token(i - 1).quoted();
                };
        return token.is(TokenKind.SEMICOLON) && i == to - 1 && !open.isEmpty()
                ? unclosed()
                : Mistake.error(MISPLACED, message, token.span());
    }

    static Mistake reserved(Token token) {
        return Mistake.error(
                "reserved-word", token.quoted() + " is a word of the language, so it can't be a name", token.span());
    }

    private Token token(int i) {
        return line.tokens().get(i);
    }
}
