package org.unsolvable.lang.frontend.syntax;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.unsolvable.lang.frontend.text.Edit;
import org.unsolvable.lang.frontend.text.Mistake;
import org.unsolvable.lang.frontend.text.TextLimits;
import org.unsolvable.lang.program.Diagnostic;
import org.unsolvable.lang.program.Span;

/** Finds what is wrong with single tokens, and the operators that come from other languages. */
final class TokenCheck {
    static final String CHARACTER = "unknown-character";
    static final String SPELLING = "spelling";

    private TokenCheck() {}

    static Optional<Mistake> of(List<Token> tokens) {
        for (int i = 0; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            Optional<Mistake> mistake = Optional.empty();
            if (i > 0 && token.text().equals("[") && tokens.get(i - 1).is(TokenKind.NAME)) {
                mistake = Optional.of(indexed(tokens.get(i - 1), token));
            } else if (i + 1 < tokens.size()
                    && token.end() == tokens.get(i + 1).offset()
                    && !token.kind().endsOperand()) {
                mistake = pair(token, tokens.get(i + 1));
            }
            mistake = mistake.isPresent() ? mistake : single(token);
            if (mistake.isPresent()) {
                return mistake;
            }
        }
        return Optional.empty();
    }

    private static Optional<Mistake> single(Token token) {
        return switch (token.kind()) {
            case UNKNOWN -> Optional.of(unknown(token.text(), token.span()));
            case NAME -> name(token);
            case NUMBER -> number(token);
            case SUPERSCRIPT -> superscript(token);
            default -> Optional.empty();
        };
    }

    private static Optional<Mistake> pair(Token first, Token second) {
        if (first.text().length() + second.text().length() > 3) {
            return Optional.empty();
        }
        Span span = first.through(second);
        String written = first.text() + second.text();
        String meant =
                switch (written) {
                    case ":=" -> "=";
                    case "=<" -> "<=";
                    case "=>" -> ">=";
                    case "<>", "~=", "=!", "!==" -> "!=";
                    case "===" -> "==";
                    default -> "";
                };
        return meant.isEmpty() ? Optional.empty() : Optional.of(respell(written, meant, span));
    }

    static Mistake respell(String written, String meant, Span span) {
        return Mistake.error(SPELLING, "write '" + meant + "' in place of " + Spellings.quoted(written), span)
                .withReplacement(meant);
    }

    /** {@code a[i]}, or a call such as {@code E[x]}. */
    private static Mistake indexed(Token name, Token bracket) {
        boolean call = name.name().equals(Builtins.EXPECTATION)
                || Builtins.isFunction(name.name())
                || Builtins.distribution(name.name()).isPresent();
        return call
                ? Mistake.error(
                        CHARACTER,
                        "the brackets after " + name.quoted() + " are round, and the language has no arrays",
                        bracket.span())
                : Mistake.error(
                        "array",
                        "the language has no arrays: use a variable for each element, or 'v = *' to read an unknown one",
                        name.through(bracket));
    }

    private static Mistake unknown(String text, Span span) {
        int c = text.codePointAt(0);
        if (c == '&' || c == '|') {
            return respell(text, text + text, span);
        }
        String advice =
                switch (c) {
                    case '[', ']' -> ": brackets are round, and there are no arrays";

                    case '\\' -> ": a line goes on by itself after an operator, a comma or an open bracket";
                    case '.' -> ": outside a number, a full stop has no meaning";
                    case 'ⁿ', 'ⁱ' -> ": an exponent is a whole number";
                    case '\uFFFD' -> ": it stands for a character that was lost when the file was saved";
                    default -> "";
                };
        return Mistake.error(CHARACTER, "a loop can't hold " + describe(c) + advice, span);
    }

    /** What can't be seen, or would disturb the message, is given by its number alone. */
    private static String describe(int c) {
        if (c > ' ' && c < 0x7F) {
            return c == '\'' ? "an apostrophe" : "'" + (char) c + "'";
        }
        String number = String.format(Locale.ROOT, "U+%04X", c);
        return switch (Character.getType(c)) {
            case Character.CONTROL,
                    Character.FORMAT,
                    Character.SURROGATE,
                    Character.UNASSIGNED,
                    Character.PRIVATE_USE,
                    Character.SPACE_SEPARATOR,
                    Character.LINE_SEPARATOR,
                    Character.PARAGRAPH_SEPARATOR,
                    Character.NON_SPACING_MARK -> "the character " + number;
            default -> "'" + Character.toString(c) + "' (" + number + ")";
        };
    }

    private static Optional<Mistake> name(Token token) {
        String text = token.text();
        if (text.length() > TextLimits.NAME) {
            String message =
                    "this name is too long: the limit is " + TextLimits.written(TextLimits.NAME) + " characters";
            return Optional.of(Mistake.error(Diagnostic.LIMIT, message, token.span()));
        }
        for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
            int c = text.codePointAt(i);
            if (c > 0x7F && !fitsName(c, i == 0)) {
                Span span = new Span(
                        token.offset() + i, Character.charCount(c), token.span().line());
                return Optional.of(unknown(Character.toString(c), span));
            }
        }
        return Keywords.isReserved(token.name())
                ? Optional.of(respell(text, token.name(), token.span()))
                : Optional.empty();
    }

    private static boolean fitsName(int c, boolean first) {
        // Raised letters are exponents that were pasted: xᵏ must not pass for a name.
        if (c >= 0x02B0 && c <= 0x02FF || c >= 0x1D2C && c <= 0x1D61 || c >= 0x1D9B && c <= 0x1DBF) {
            return false;
        }
        int[] plain = Spellings.name(Character.toString(c)).codePoints().toArray();
        return (!first || Character.isLetter(plain[0]))
                && Arrays.stream(plain)
                        .allMatch(p -> Character.isUnicodeIdentifierPart(p)
                                && !Character.isIdentifierIgnorable(p)
                                && p != '·');
    }

    private static Optional<Mistake> number(Token token) {
        String text = token.text();
        int e = Math.max(text.indexOf('e'), text.indexOf('E'));
        String exponent = e < 0 ? "0" : text.substring(e + 1).replaceFirst("^[-+−]", "");
        if (exponent.isEmpty()) {
            String message =
                    Spellings.quoted(text) + " lacks its power of ten; for a product, write '*' after the number";
            return Optional.of(Mistake.error(ExprAdvice.OPERATOR, message, token.span())
                    .withFix("Insert '*'", Edit.insert(token.offset() + e, "*")));
        } else if (text.length() > TextLimits.DIGITS || Double.parseDouble(exponent) > TextLimits.DIGITS) {
            String limit = TextLimits.written(TextLimits.DIGITS);
            String message =
                    "this number is too long: the limits are " + limit + " digits, and " + limit + " after 'e'";
            return Optional.of(Mistake.error(Diagnostic.LIMIT, message, token.span()));
        }
        return Optional.empty();
    }

    private static Optional<Mistake> superscript(Token token) {
        String text = token.text();
        if (text.lastIndexOf('⁻') > 0 || text.equals("⁻") || text.length() > TextLimits.DIGITS) {
            return Optional.of(Mistake.error(
                    SPELLING, token.quoted() + " is no exponent: write a whole number, as in x²", token.span()));
        }
        return Optional.empty();
    }
}
