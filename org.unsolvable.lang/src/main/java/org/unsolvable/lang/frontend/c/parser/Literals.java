package org.unsolvable.lang.frontend.c.parser;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unsolvable.lang.frontend.c.tree.CExpression;
import org.unsolvable.lang.frontend.c.tree.CType;
import org.unsolvable.lang.frontend.c.tree.Refusal;
import org.unsolvable.lang.frontend.text.TextLimits;
import org.unsolvable.lang.program.Span;

/** The values and types of numbers and characters. */
final class Literals {
    private static final Pattern WHOLE =
            Pattern.compile("(?:0x([0-9a-f]+)|0b([01]+)|(0[0-7]*)|([1-9][0-9]*))(u?l{0,2}|l{1,2}u)");
    private static final Pattern DECIMAL =
            Pattern.compile("((?:\\d+\\.\\d*|\\.\\d+|\\d+(?=e))(?:e[+-]?\\d{1,4})?)([fl]?)");
    private static final int[] RADIX = {16, 2, 8, 10};
    private static final String ESCAPES = "abtnvfr";

    private Literals() {}

    static CExpression whole(int value, Span span) {
        return new CExpression.Constant(BigDecimal.valueOf(value), CType.INT, span);
    }

    static CExpression number(Token token, int longBits) {
        if (token.image.length() > TextLimits.DIGITS) {
            throw Refusal.limit(
                    "this number is too long: the limit is " + TextLimits.written(TextLimits.DIGITS) + " characters",
                    token.span);
        }
        String text = token.image.toLowerCase(Locale.ROOT);
        Matcher whole = WHOLE.matcher(text);
        Matcher decimal = DECIMAL.matcher(text);
        if (whole.matches()) {
            return typed(whole, longBits, token.span);
        } else if (decimal.matches()) {
            String suffix = decimal.group(2);
            CType type = suffix.isEmpty() ? CType.DOUBLE : suffix.equals("f") ? CType.FLOAT : CType.floating(128);
            return new CExpression.Constant(new BigDecimal(decimal.group(1)), type, token.span);
        } else if (text.matches("0x[0-9a-f.]+p.*")) {
            return new CExpression.Outside("a hexadecimal floating constant", token.span);
        }
        throw Refusal.mistake("'" + token.image + "' is not a number", token.span);
    }

    /** It has the first type that its suffix allows and that holds it. */
    private static CExpression typed(Matcher whole, int longBits, Span span) {
        int group = IntStream.rangeClosed(1, RADIX.length)
                .filter(i -> whole.group(i) != null)
                .findFirst()
                .orElseThrow();
        BigInteger value = new BigInteger(whole.group(group), RADIX[group - 1]);
        String suffix = whole.group(RADIX.length + 1);
        boolean unsigned = suffix.contains("u");
        int fewest = suffix.contains("ll") ? 64 : suffix.contains("l") ? longBits : 32;
        return Stream.of(CType.INT, CType.integer(32, false), CType.integer(64, true), CType.integer(64, false))
                .filter(type -> type.bits() >= fewest && (type.signed() ? !unsigned : unsigned || group < RADIX.length))
                .filter(type -> value.compareTo(type.most()) <= 0)
                .findFirst()
                .<CExpression>map(type -> new CExpression.Constant(new BigDecimal(value), type, span))
                .orElseThrow(() -> Refusal.mistake("this number is too large for its type", span));
    }

    /** A name among adjacent strings is a macro of a header that is not read. */
    static CExpression text(List<Token> parts, Span span) {
        return new CExpression.Text(
                Optional.of(parts)
                        .filter(all -> all.stream().allMatch(part -> part.image.startsWith("\"")))
                        .map(all -> all.stream()
                                .map(part -> part.image.substring(1, part.image.length() - 1))
                                .collect(Collectors.joining())),
                span);
    }

    static CExpression character(Token token) {
        String text = token.image.substring(1, token.image.length() - 1);
        int value;
        if (text.matches("[ -~\t]|\\\\['\"?\\\\]")) {
            value = text.charAt(text.length() - 1);
        } else if (text.matches("\\\\[" + ESCAPES + "]")) {
            value = 7 + ESCAPES.indexOf(text.charAt(1));
        } else if (text.matches("\\\\[0-7]{1,3}")) {
            value = (byte) Integer.parseInt(text.substring(1), 8);
        } else if (text.matches("\\\\x\\p{XDigit}{1,2}")) {
            value = (byte) Integer.parseInt(text.substring(2), 16);
        } else {
            return new CExpression.Outside("a character constant that is not one byte", token.span);
        }
        return whole(value, token.span);
    }
}
