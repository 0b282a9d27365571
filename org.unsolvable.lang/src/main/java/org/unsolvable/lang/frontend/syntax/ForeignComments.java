package org.unsolvable.lang.frontend.syntax;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.unsolvable.lang.frontend.text.Edit;
import org.unsolvable.lang.frontend.text.Mistake;

/** Tells where {@code //} or {@code %} begins a comment, as in other languages, and is not meant to divide. */
final class ForeignComments {
    private static final String SLASHES = "//";
    private static final String ADVICE = "there is no '//': write '#' for a comment, or '/' to divide exactly";

    private final List<Line> lines;
    private @Nullable Set<String> known;

    ForeignComments(List<Line> lines) {
        this.lines = lines;
    }

    Optional<Mistake> in(Line line) {
        List<Token> tokens = line.tokens();
        int prose = -1;
        for (int i = 0; i < tokens.size(); i++) {
            Token sign = tokens.get(i);
            if (!sign.is(TokenKind.WHOLE_DIVIDE) || sign.isWord() || line.has(i + 1, TokenKind.ASSIGN) && i == 1) {
                continue;
            }
            prose = prose < 0 ? lastProse(line) : prose;
            boolean divides = i > 0 && tokens.get(i - 1).kind().endsOperand();
            boolean slashes = sign.text().equals(SLASHES);
            if (!divides && (slashes || i == 0 || !tokens.get(i - 1).kind().continuesLine())
                    || divides && !slashes && beginsWithWords(line, i)) {
                return Optional.of(Mistake.error(TokenCheck.SPELLING, "a comment begins with '#'", sign.span())
                        .withReplacement("#"));
            } else if (divides && slashes && i < prose) {
                return Optional.of(slashes(sign, ""));
            } else if (divides && slashes) {
                Optional<String> unknown = divisor(line, i).map(Token::name).filter(name -> !known().contains(name));
                if (unknown.isPresent()) {
                    String way = "; to divide by a new parameter " + unknown.get() + " and round down, write 'div'";
                    return Optional.of(slashes(sign, way)
                            .withReplacement("/")
                            .withFix(
                                    "Change to 'div'",
                                    Edit.between(
                                            tokens.get(i - 1).end(),
                                            sign.end(),
                                            sign.end() < tokens.get(i + 1).offset() ? " div" : " div ")));
                }
            }
        }
        return Optional.empty();
    }

    private static Mistake slashes(Token sign, String more) {
        return Mistake.error(TokenCheck.SPELLING, ADVICE + more, sign.span()).withReplacement("#");
    }

    private static boolean beginsWithWords(Line line, int sign) {
        return line.has(sign + 1, TokenKind.NAME) && line.has(sign + 2, TokenKind.NAME);
    }

    /** The index of the last token that reads like prose and not like arithmetic, or 0. */
    private static int lastProse(Line line) {
        boolean head = line.role().shapesBlocks();
        for (int i = line.tokens().size() - 1; i > 0; i--) {
            Token token = line.tokens().get(i);
            TokenKind before = line.tokens().get(i - 1).kind();
            boolean operand = token.is(TokenKind.NAME) || token.is(TokenKind.NUMBER) || token.is(TokenKind.NOT);
            if (operand && before.endsOperand()
                    || token.is(TokenKind.UNKNOWN)
                    || token.kind().isBlockWord()
                    || token.is(TokenKind.COLON) && !head) {
                return i;
            }
        }
        return 0;
    }

    /** The name that is the whole divisor, with or without brackets. */
    private static Optional<Token> divisor(Line line, int sign) {
        int at = line.has(sign + 1, TokenKind.OPEN) && line.has(sign + 3, TokenKind.CLOSE) ? sign + 2 : sign + 1;
        return line.has(at, TokenKind.NAME) && !line.has(at + 1, TokenKind.OPEN)
                ? Optional.of(line.tokens().get(at))
                : Optional.empty();
    }

    /** The names that stand anywhere but right after the slashes. */
    private Set<String> known() {
        if (known == null) {
            known = new HashSet<>();
            for (Line line : lines) {
                Optional<Token> divisor = Optional.empty();
                for (int i = 0; i < line.tokens().size(); i++) {
                    Token token = line.tokens().get(i);
                    if (token.text().equals(SLASHES)) {
                        divisor = divisor(line, i);
                    } else if (token.is(TokenKind.NAME) && !divisor.equals(Optional.of(token))) {
                        known.add(token.name());
                    }
                }
            }
        }
        return known;
    }
}
