package org.unsolvable.lang.syntax;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.unsolvable.lang.program.Diagnostic;
import org.unsolvable.lang.program.Span;
import org.unsolvable.lang.source.Edit;
import org.unsolvable.lang.source.Mistake;
import org.unsolvable.lang.source.TextLimits;

/**
 * Checks that operands and operators take turns and that brackets match. It does not recurse, and whatever passes is
 * a term (or a list of values) to the generated parser.
 */
final class TermCheck {
    static final String OPERATOR = "missing-operator";
    static final String UNFINISHED = "unfinished";
    static final String BRACKET = "bracket";
    static final String MISPLACED = "misplaced";

    /** What the tokens are meant to be. */
    enum Context {
        VALUES,
        CONDITION,
        CLAIM,
        TERM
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

    private TermCheck(Line line, int to, Context context) {
        this.line = line;
        this.tokens = line.tokens();
        this.to = to;
        this.context = context;
    }

    /** Checks the tokens of a line from one index up to another. */
    static Optional<Mistake> of(Line line, int from, int to, Context context) {
        TermCheck check = new TermCheck(line, to, context);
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
                Kind before = i == 0 ? Kind.OPEN : tokens.get(i - 1).kind();
                if (before == Kind.SIGN || before.isInfix() && before != Kind.AND && before != Kind.OR) {
                    return error(MISPLACED, token.quoted() + " belongs before a whole condition, as in !(x == 0)", i);
                }
                negations++;
            }
            case WHILE, IF, ELIF, ELSE, END -> {
                return Optional.of(reserved(token));
            }
            default -> {
                boolean noArguments = token.is(Kind.CLOSE)
                        && line.has(i - 1, Kind.OPEN)
                        && open.element().call();
                boolean lastProbability = token.is(Kind.COMMA) && line.has(i - 1, Kind.CLOSE_BRACE);
                return noArguments || lastProbability ? operator(i) : Optional.of(missingOperand(i));
            }
        }
        return Optional.empty();
    }

    private Optional<Mistake> operator(int i) {
        Token token = tokens.get(i);
        switch (token.kind()) {
            case ADD, TIMES, DIVIDE, RELATION -> powers = 0;
            case POWER -> powers++;
            case AND, OR -> restart();
            case SUPERSCRIPT -> {
                return line.has(i - 1, Kind.SUPERSCRIPT) ? Optional.of(missingOperator(i)) : Optional.empty();
            }
            case OPEN -> {
                if (!line.has(i - 1, Kind.NAME)) {
                    return Optional.of(missingOperator(i));
                }
                push(i, true);
            }
            case OPEN_BRACE -> {
                if (context != Context.VALUES || !open.isEmpty()) {
                    return error(
                            MISPLACED,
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
                if (open.isEmpty() ? context != Context.VALUES : !open.element().call()) {
                    return Optional.of(strayComma(i));
                }
                restart();
            }
            case NAME, NUMBER, TRUTH -> {
                return Optional.of(missingOperator(i));
            }
            default -> {
                return Optional.of(stray(i));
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
            return error(BRACKET, "this " + token.quoted() + " closes nothing", i)
                    .map(mistake -> mistake.withFix("Remove " + token.quoted(), Edit.replace(token.span(), "")));
        } else if (line.has(open.element().index(), Kind.OPEN) != token.is(Kind.CLOSE)) {
            return Optional.of(unclosed());
        }
        Open closed = open.pop();
        negations = closed.negations();
        powers = closed.powers();
        outerDepth -= negations + powers + 1;
        afterOperand = token.is(Kind.CLOSE);
        return Optional.empty();
    }

    private Optional<Mistake> end() {
        if (!afterOperand && !line.has(to - 1, Kind.CLOSE_BRACE)) {
            return Optional.of(missingOperand(to));
        } else if (open.isEmpty()) {
            return Optional.empty();
        }
        boolean plain = open.size() == 1 && line.has(open.element().index(), Kind.OPEN);
        return Optional.of(
                plain
                        ? unclosed()
                                .withFix(
                                        "Insert ')' at the end",
                                        Edit.insert(tokens.get(to - 1).end(), ")"))
                        : unclosed());
    }

    private Mistake unclosed() {
        Token bracket = tokens.get(open.element().index());
        String closer = bracket.is(Kind.OPEN) ? "')'" : "'}'";
        return Mistake.error(
                BRACKET, "this " + bracket.quoted() + " is never closed: a " + closer + " is missing", bracket.span());
    }

    private Mistake missingOperand(int i) {
        if (i == 0) {
            return Mistake.error(
                    UNFINISHED,
                    "a number or a name must come before " + line.first().quoted(),
                    line.first().span());
        }
        Token before = tokens.get(i - 1);
        if (i < to && before.is(Kind.TIMES) && line.has(i, Kind.TIMES)) {
            return TokenCheck.respell(before.text() + " " + tokens.get(i).text(), "**", before.through(tokens.get(i)));
        } else if (i < to && before.is(Kind.RELATION) && line.has(i, Kind.ASSIGN) && "<>".contains(before.text())) {
            return TokenCheck.respell(before.text() + " =", before.text() + "=", before.through(tokens.get(i)));
        }
        String what =
                switch (before.kind()) {
                    case WHILE, IF, ELIF, AND, OR, NOT -> "a condition";
                    case INVARIANT -> "an equation";
                    case OPEN_BRACE -> "a probability";
                    case COLON -> "a type";
                    case ASSIGN, COMMA, CLOSE_BRACE -> "a value";
                    default -> "a number or a name";
                };
        if (i < to) {
            Token found = tokens.get(i);
            return Mistake.error(
                    UNFINISHED,
                    what + " is missing between " + before.quoted() + " and " + found.quoted(),
                    found.span());
        }
        return Mistake.error(
                UNFINISHED, "this is unfinished: " + what + " must follow " + before.quoted(), before.span());
    }

    private Mistake missingOperator(int i) {
        Token before = tokens.get(i - 1);
        Token token = tokens.get(i);
        boolean beginsAssignment = token.is(Kind.NAME) && line.has(i + 1, Kind.ASSIGN) && before.end() < token.offset();
        boolean inOpenChoice = !open.isEmpty()
                && line.has(open.element().index(), Kind.OPEN_BRACE)
                && line.indexOf(Kind.CLOSE_BRACE) < 0;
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
        Kind before = tokens.get(i - 1).kind();
        return before.endsOperand()
                && before != Kind.TRUTH
                && before != Kind.STAR
                && (line.has(i, Kind.NAME) || line.has(i, Kind.OPEN) && before != Kind.NAME);
    }

    private Edit times(int i) {
        Token before = tokens.get(i - 1);
        Token token = tokens.get(i);
        return Edit.between(
                before.end(), before.span().line() == token.span().line() ? token.offset() : before.end(), "*");
    }

    private Mistake strayComma(int i) {
        Span span = tokens.get(i).span();
        if (line.has(i - 1, Kind.NUMBER)
                && line.has(i + 1, Kind.NUMBER)
                && tokens.get(i + 1).offset() == span.end()
                && !isBracketedTuple()) {
            return Mistake.error(MISPLACED, "a number is written with a decimal point, not a comma", span)
                    .withReplacement(".");
        } else if (open.isEmpty()) {
            String advice = context == Context.CONDITION ? "join conditions with '&&' or '||'" : "write one at a time";
            return Mistake.error(MISPLACED, "a comma has no meaning here: " + advice, span);
        } else if (isBracketedTuple()) {
            return LineCheck.bracketedTuple(tokens.get(open.element().index()), tokens.get(to - 1));
        }
        return unclosed();
    }

    private boolean isBracketedTuple() {
        return context == Context.VALUES
                && open.size() == 1
                && line.has(open.element().index() - 1, Kind.ASSIGN)
                && line.has(to - 1, Kind.CLOSE);
    }

    private Mistake stray(int i) {
        Token token = tokens.get(i);
        if (token.is(Kind.ASSIGN) && (context == Context.CONDITION || context == Context.CLAIM)) {
            return Mistake.error(
                            "assignment-in-condition",
                            token.quoted() + " assigns: to compare, write '=='",
                            token.span())
                    .withReplacement("==");
        } else if (token.is(Kind.NOT) && line.has(i + 1, Kind.ASSIGN)) {
            return TokenCheck.respell(token.text() + " =", "!=", token.through(tokens.get(i + 1)));
        }
        String message =
                switch (token.kind()) {
                    case ASSIGN ->
                        context == Context.VALUES
                                ? "an assignment has one '=': for several variables, write x, y = 0, 0"
                                : "an assignment can't stand here";
                    case WHILE, IF, ELIF, ELSE, END -> token.quoted() + " must begin a line";
                    case SEMICOLON -> "a ';' can't stand within brackets: arguments are separated by commas";
                    default ->
                        token.quoted() + " can't follow " + tokens.get(i - 1).quoted();
                };
        return token.is(Kind.SEMICOLON) && i == to - 1 ? unclosed() : Mistake.error(MISPLACED, message, token.span());
    }

    static Mistake reserved(Token token) {
        return Mistake.error(
                "reserved-word", token.quoted() + " is a word of the language, so it can't be a name", token.span());
    }

    private Optional<Mistake> error(String code, String message, int i) {
        return Optional.of(Mistake.error(code, message, tokens.get(i).span()));
    }
}
