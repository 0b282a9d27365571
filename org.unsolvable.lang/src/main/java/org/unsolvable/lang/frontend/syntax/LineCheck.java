package org.unsolvable.lang.frontend.syntax;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.unsolvable.lang.frontend.syntax.ExprCheck.Context;
import org.unsolvable.lang.frontend.syntax.Line.Role;
import org.unsolvable.lang.frontend.text.Edit;
import org.unsolvable.lang.frontend.text.Mistake;
import org.unsolvable.lang.program.Span;

/** Finds the first mistake in a line. The generated parser accepts a line that has none. */
final class LineCheck {
    private static final String STATEMENT = "not-a-statement";

    private final Line line;
    private final List<Token> tokens;
    private final int size;

    private LineCheck(Line line) {
        this.line = line;
        this.tokens = line.tokens();
        this.size = tokens.size();
    }

    static Optional<Mistake> of(Line line) {
        LineCheck check = new LineCheck(line);
        if (line.first().is(TokenKind.NAME) && line.role() != Role.ASSIGNMENT && line.role() != Role.DECLARATION) {
            return TokenCheck.of(List.of(line.first())).or(() -> Optional.of(check.misspeltWord()));
        }
        Optional<Mistake> form = line.first().is(TokenKind.FOR) && line.role() == Role.WHILE
                ? ForHead.form(line)
                : check.assertWithMessage();
        return form.or(() -> TokenCheck.of(line.tokens())).or(check::shape);
    }

    private Optional<Mistake> shape() {
        return switch (line.role()) {
            case TYPES -> Optional.empty();
            case DECLARATION -> ExprCheck.of(line, 2, size, Context.ALONE);
            case WHILE ->
                line.first().is(TokenKind.FOR)
                        ? ForHead.range(line).or(() -> afterColon(line.indexOf(TokenKind.COLON)))
                        : head();
            case IF, ELIF -> head();
            case ELSE -> otherwise();
            case END, JUMP -> size == 1 ? Optional.empty() : Optional.of(afterLoneWord());
            case CLAIM, ASSERT, ASSUME, OBSERVE -> ExprCheck.of(line, 1, size, Context.CLAIM);
            case ASSIGNMENT -> assignment();
        };
    }

    /** Python's {@code assert x > 0, "why"}. */
    private Optional<Mistake> assertWithMessage() {
        for (int i = 2; line.role() == Role.ASSERT && i + 1 < size; i++) {
            if (line.has(i, TokenKind.COMMA)
                    && Set.of("\"", "'").contains(tokens.get(i + 1).text())) {
                Span comma = tokens.get(i).span();
                Mistake mistake = Mistake.error(
                        ExprAdvice.MISPLACED, "an assertion takes no message: write it as a comment, after '#'", comma);
                return Optional.of(
                        line.first().text().equals("assert")
                                        && line.has(1, TokenKind.OPEN)
                                        && line.last().is(TokenKind.CLOSE)
                                ? mistake
                                : mistake.withFix("Make it a comment", Edit.replace(comma, "  #")));
            }
        }
        return Optional.empty();
    }

    private Mistake misspeltWord() {
        Token word = line.first();
        if (word.text().equalsIgnoreCase("for")) {
            return word.text().equals("for")
                    ? ForHead.form(line).orElseThrow()
                    : TokenCheck.respell(word.text(), "for", word.span());
        } else if (line.role() == Role.WHILE
                && Spellings.nearest(word.text(), List.of("while")).isEmpty()) {
            return Mistake.error(
                    TokenCheck.SPELLING,
                    "there is no " + word.quoted() + ": a loop begins with 'while CONDITION:' or 'for i in range(N):'",
                    word.span());
        }
        return TokenCheck.respell(
                word.text(),
                line.role() == Role.CLAIM ? "invariant" : line.role().word(),
                word.span());
    }

    private Optional<Mistake> head() {
        if (line.first().is(TokenKind.ELSE)) {
            return Optional.of(
                    TokenCheck.respell("else if", "elif", line.first().through(tokens.get(1))));
        }
        int colon = line.indexOf(TokenKind.COLON);
        if (colon >= 0) {
            return ExprCheck.of(line, 1, colon, Context.CONDITION).or(() -> afterColon(colon));
        }
        Token last = line.last();
        if (size > 2
                && tokens.get(size - 2).kind().endsOperand()
                && (last.text().equals("do") || last.text().equals("then"))) {
            return Optional.of(Mistake.error("missing-colon", "write ':' in place of " + last.quoted(), last.span())
                    .withFix("Change to ':'", Edit.between(tokens.get(size - 2).end(), last.end(), ":")));
        }
        int brace = line.indexOf(TokenKind.OPEN_BRACE);
        if (brace > 1) {
            return error(
                    "missing-colon",
                    "a block begins with ':' and closes with 'end', not with braces",
                    tokens.get(brace));
        }
        return ExprCheck.of(line, 1, size, Context.CONDITION).or(() -> Optional.of(missingColon(line.first(), last)));
    }

    private Optional<Mistake> otherwise() {
        if (line.has(1, TokenKind.COLON)) {
            return afterColon(1);
        } else if (line.last().is(TokenKind.COLON)) {
            return error(TokenCheck.SPELLING, "'else' takes no condition: write 'elif'", line.first())
                    .map(mistake -> mistake.withReplacement("elif"));
        }
        return Optional.of(missingColon(line.first(), line.first()));
    }

    /** A statement after the colon has been split off as a line of its own, so anything that remains is a mistake. */
    private Optional<Mistake> afterColon(int colon) {
        return colon == size - 1
                ? Optional.empty()
                : error(STATEMENT, "only a statement, such as x = x + 1, may follow the ':'", tokens.get(colon + 1));
    }

    private Mistake afterLoneWord() {
        if (line.role() == Role.JUMP && line.has(1, TokenKind.END)) {
            return Mistake.error(
                            ExprAdvice.MISPLACED,
                            "'end' must begin a line",
                            tokens.get(1).span())
                    .withFix("Insert ';'", Edit.insert(line.first().end(), ";"));
        }
        Mistake mistake = Mistake.error(
                STATEMENT,
                line.first().quoted() + " stands alone on its line",
                tokens.get(1).through(line.last()));
        return size == 2 && !line.has(1, TokenKind.END)
                ? mistake.withFix(
                        "Remove " + line.last().quoted(),
                        Edit.between(line.first().end(), line.last().end(), ""))
                : mistake;
    }

    private Optional<Mistake> assignment() {
        int assign = line.indexOf(TokenKind.ASSIGN);
        if (assign < 0) {
            return Optional.of(noAssignment());
        } else if (assign == 2 && line.has(0, TokenKind.NAME) && isArithmetic(tokens.get(1))) {
            return Optional.of(compound(tokens.get(1), tokens.get(2)));
        } else if (line.has(0, TokenKind.OPEN) && line.has(assign - 1, TokenKind.CLOSE)) {
            return Optional.of(bracketedTuple(line.first(), tokens.get(assign - 1)));
        }
        for (int i = 0; i <= assign; i += 2) {
            Token target = tokens.get(i);
            if (Keywords.isReserved(target.text())) {
                return Optional.of(ExprAdvice.reserved(target));
            } else if (target.is(TokenKind.ASSIGN) || target.is(TokenKind.COMMA)) {
                return error(STATEMENT, "a variable is missing before " + target.quoted(), target);
            } else if (!target.is(TokenKind.NAME) || i + 1 < assign && !line.has(i + 1, TokenKind.COMMA)) {
                String message = "only variables, separated by commas, can stand left of "
                        + tokens.get(assign).quoted();
                return Optional.of(Mistake.error(STATEMENT, message, target.through(tokens.get(assign - 1))));
            }
        }
        return ExprCheck.of(line, assign + 1, size, Context.VALUES);
    }

    private Mistake noAssignment() {
        Token first = line.first();
        if (first.is(TokenKind.NAME) && size > 2) {
            Token second = tokens.get(1);
            String pair = second.text() + tokens.get(2).text();
            if (second.text().equals("==")) {
                return Mistake.error(STATEMENT, "'==' compares: to assign, write '='", second.span())
                        .withReplacement("=");

            } else if (pair.equals("<-") && second.end() == tokens.get(2).offset()) {
                return TokenCheck.respell(pair, "=", second.through(tokens.get(2)));
            } else if (size == 3 && (pair.equals("++") || pair.equals("--"))) {
                String meant = first.text() + " = " + first.text() + " " + second.text() + " 1";
                return TokenCheck.respell(first.text() + pair, meant, line.span());
            }
        }
        Optional<String> jump =
                size == 1 ? Spellings.nearest(first.text(), List.of("break", "continue")) : Optional.empty();
        if (jump.isPresent()) {
            return TokenCheck.respell(first.text(), jump.get(), first.span());
        } else if (first.text().equals("return")) {
            return Mistake.error(
                    STATEMENT,
                    "there is no 'return': leave a loop with 'break', and state a result with 'assert'",
                    first.span());
        } else if (size == 1 && Set.of("pass", "skip").contains(first.text())) {
            return Mistake.error(STATEMENT, "there is no " + first.quoted() + ": a block may be empty", first.span())
                    .withFix("Remove " + first.quoted(), Edit.replace(first.span(), ""));
        } else if (line.has(1, TokenKind.COMMA) && line.has(size - 2, TokenKind.COLON)) {
            return Mistake.error(
                    STATEMENT, "a declaration gives one name its type: write a line for each", line.span());
        } else if (size > 1 && (first.text() + tokens.get(1).text()).startsWith("/*")) {
            return Mistake.error(STATEMENT, "a comment begins with '#', and runs to the end of the line", first.span());
        } else if (first.is(TokenKind.SIGN) || first.kind().isInfix()) {
            String message = "a line can't begin with " + first.quoted()
                    + ": to go on with the line above, put it at the end of that line";
            return Mistake.error(STATEMENT, message, first.span());
        }
        return Mistake.error(STATEMENT, "this is not a statement: an assignment reads like x = x + 1", line.span());
    }

    /** {@code x **= 2} and its like, which the language lacks, or {@code x + = 1}. */
    private Mistake compound(Token sign, Token assign) {
        String operator = sign.text();
        Span span = sign.through(assign);
        if (Set.of("+", "-", "*", "/").contains(operator)) {
            return Mistake.error(TokenCheck.SPELLING, "write '" + operator + "=' as one sign", span)
                    .withReplacement(operator + "=");
        }
        String name = line.first().text();
        String start = "= " + name
                + (sign.is(TokenKind.ADD) || sign.is(TokenKind.WHOLE_DIVIDE) ? " " + operator + " " : operator);
        Mistake mistake = Mistake.error(
                TokenCheck.SPELLING,
                "there is no '" + operator + "=': write " + Spellings.quoted(name + " " + start + "…"),
                span);
        if (size == 3 || line.indexOf(TokenKind.OPEN_BRACE) >= 0) {
            return mistake;
        }
        boolean bare = size == 4;
        return mistake.withFix(
                "Write the assignment in full",
                Edit.between(span.offset(), tokens.get(3).offset(), start + (bare ? "" : "(")),
                Edit.insert(line.last().end(), bare ? "" : ")"));
    }

    private static boolean isArithmetic(Token token) {
        return token.is(TokenKind.ADD)
                || token.is(TokenKind.TIMES)
                || token.is(TokenKind.DIVIDE)
                || token.is(TokenKind.WHOLE_DIVIDE)
                || token.is(TokenKind.POWER);
    }

    static Mistake missingColon(Token word, Token last) {
        String place = word == last ? word.quoted() : "the condition of " + word.quoted();
        return Mistake.error("missing-colon", "a ':' is missing after " + place, last.span())
                .withFix("Insert ':'", Edit.insert(last.end(), ":"));
    }

    static Mistake bracketedTuple(Token open, Token close) {
        return Mistake.error(ExprAdvice.BRACKET, "a tuple is written without brackets, as in x, y = 1, 2", open.span())
                .withFix("Remove the brackets", Edit.replace(open.span(), ""), Edit.replace(close.span(), ""));
    }

    private static Optional<Mistake> error(String code, String message, Token token) {
        return Optional.of(Mistake.error(code, message, token.span()));
    }
}
