package org.unsolvable.lang.frontend.syntax;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.unsolvable.lang.frontend.text.Edit;
import org.unsolvable.lang.frontend.text.Mistake;
import org.unsolvable.lang.frontend.text.TextLimits;
import org.unsolvable.lang.program.Diagnostic;

/**
 * Checks that operands and operators take turns and that brackets match. It does not recurse, and whatever passes is
 * an Expr (or a list of values) to the generated parser.
 */
final class ExprCheck {
    /** What the tokens are meant to be. */
    enum Context {
        VALUES,
        CONDITION,
        /** An invariant, an assertion, an assumption or an observation. */
        CLAIM,
        /** Those of {@code range}, without their brackets. */
        ARGUMENTS,
        /** A type or a goal. */
        ALONE
    }

    /** An open bracket, with the depth that was reached before it. */
    private record Open(int index, boolean call, int negations, int powers) {}

    private final Line line;
    private final List<Token> tokens;
    private final int to;
    private final Context context;
    private final Deque<Open> open = new ArrayDeque<>();
    private boolean afterOperand;
    private int outerDepth;
    private int negations;
    private int powers;
    private int divisions;

    private ExprCheck(Line line, int to, Context context) {
        this.line = line;
        this.tokens = line.tokens();
        this.to = to;
        this.context = context;
    }

    /** Checks the tokens of a line from one index up to another. */
    static Optional<Mistake> of(Line line, int from, int to, Context context) {
        ExprCheck check = new ExprCheck(line, to, context);
        for (int i = from; i < to; i++) {
            Optional<Mistake> mistake = check.afterOperand ? check.operator(i) : check.operand(i);
            if (mistake.isPresent()) {
                return mistake;
            } else if (check.outerDepth + check.negations + check.powers > TextLimits.NESTING) {
                String message = "this is nested too deeply: the limit is " + TextLimits.NESTING
                        + " brackets, signs and exponents within one another";
                return check.error(Diagnostic.LIMIT, message, i);
            }
        }
        return check.end();
    }

    private Optional<Mistake> operand(int i) {
        Token token = tokens.get(i);
        switch (token.kind()) {
            case NAME, NUMBER, TRUTH, STAR -> afterOperand = true;
            case SIGN -> powers++;
            case OPEN -> push(i, false);
            case NOT -> {
                TokenKind before = i == 0 ? TokenKind.OPEN : tokens.get(i - 1).kind();
                if (before == TokenKind.SIGN || before.isInfix() && before != TokenKind.AND && before != TokenKind.OR) {
                    return error(
                            ExprAdvice.MISPLACED,
                            token.quoted() + " belongs before a whole condition, as in !(x == 0)",
                            i);
                }
                negations++;
            }
            case WHILE, IF, ELIF, ELSE, END -> {
                return Optional.of(ExprAdvice.reserved(token));
            }
            default -> {
                boolean noArguments = token.is(TokenKind.CLOSE)
                        && line.has(i - 1, TokenKind.OPEN)
                        && open.element().call();
                boolean lastProbability = token.is(TokenKind.COMMA) && line.has(i - 1, TokenKind.CLOSE_BRACE);
                return noArguments || lastProbability ? operator(i) : Optional.of(advice().missingOperand(i));
            }
        }
        return Optional.empty();
    }

    private Optional<Mistake> operator(int i) {
        Token token = tokens.get(i);
        switch (token.kind()) {
            case ADD, TIMES, DIVIDE, RELATION -> powers = 0;
            case WHOLE_DIVIDE -> {
                powers = 0;
                // Each holds all that stands before it in its product, so they nest without brackets.
                if (++divisions > TextLimits.NESTING) {
                    return error(
                            Diagnostic.LIMIT,
                            "this has too many of 'div' and 'mod': the limit is " + TextLimits.NESTING
                                    + " in one statement",
                            i);
                }
            }
            case POWER -> powers++;
            case AND, OR -> restart();
            case SUPERSCRIPT -> {
                return line.has(i - 1, TokenKind.SUPERSCRIPT)
                        ? Optional.of(advice().missingOperator(i))
                        : Optional.empty();
            }
            case OPEN -> {
                if (!line.has(i - 1, TokenKind.NAME)) {
                    return Optional.of(advice().missingOperator(i));
                }
                push(i, true);
            }
            case OPEN_BRACE -> {
                if (context != Context.VALUES || !open.isEmpty()) {
                    return error(
                            ExprAdvice.MISPLACED,
                            "a choice must be the whole value of an assignment, as in x = x + 1 {1/2} x - 1",
                            i);
                }
                restart();
                push(i, false);
            }
            case CLOSE, CLOSE_BRACE -> {
                return close(i);
            }
            case COMMA -> {
                if (open.isEmpty()
                        ? context != Context.VALUES && context != Context.ARGUMENTS
                        : !open.element().call()) {
                    return Optional.of(advice().strayComma(i));
                }
                restart();
            }
            case NAME, NUMBER, TRUTH -> {
                return Optional.of(advice().missingOperator(i));
            }
            default -> {
                return Optional.of(advice().stray(i));
            }
        }
        afterOperand = false;
        return Optional.empty();
    }

    private void restart() {
        negations = 0;
        powers = 0;
    }

    private void push(int i, boolean call) {
        open.push(new Open(i, call, negations, powers));
        outerDepth += negations + powers + 1;
        restart();
    }

    private Optional<Mistake> close(int i) {
        Token token = tokens.get(i);
        if (open.isEmpty()) {
            return error(ExprAdvice.BRACKET, "this " + token.quoted() + " closes nothing", i)
                    .map(mistake -> mistake.withFix("Remove " + token.quoted(), Edit.replace(token.span(), "")));
        } else if (line.has(open.element().index(), TokenKind.OPEN) != token.is(TokenKind.CLOSE)) {
            return Optional.of(advice().unclosed());
        }
        Open closed = open.pop();
        negations = closed.negations();
        powers = closed.powers();
        outerDepth -= negations + powers + 1;
        afterOperand = token.is(TokenKind.CLOSE);
        return Optional.empty();
    }

    private Optional<Mistake> end() {
        if (!afterOperand && !line.has(to - 1, TokenKind.CLOSE_BRACE)) {
            return Optional.of(advice().missingOperand(to));
        } else if (open.isEmpty()) {
            return Optional.empty();
        }
        boolean plain = open.size() == 1 && line.has(open.element().index(), TokenKind.OPEN);
        return Optional.of(
                plain
                        ? advice().unclosed()
                                .withFix(
                                        "Insert ')' at the end",
                                        Edit.insert(tokens.get(to - 1).end(), ")"))
                        : advice().unclosed());
    }

    private ExprAdvice advice() {
        return new ExprAdvice(line, to, context, open.stream().map(Open::index).toList());
    }

    private Optional<Mistake> error(String code, String message, int i) {
        return Optional.of(Mistake.error(code, message, tokens.get(i).span()));
    }
}
