package org.unsolvable.lang.tools.cli;

import java.text.Normalizer;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Rewrites finished text in ASCII: 2ⁿ⁺¹x₀ − √5 becomes 2^(n+1)*x0 - sqrt(5). It knows nothing of how the text was made. */
final class AsciiText {
    private static final String RAISED = "[¹²³⁰ⁱ⁴-ⁿ\u02B0-\u02B8\u02E1-\u02E3\u1D2C-\u1D61\u1D9C-\u1DBF]";
    private static final String LOWERED = "[₀-₎ₐ-ₜ\u1D62-\u1D6A\u2C7C]";
    private static final Pattern PIECE = Pattern.compile("(?<raised>" + RAISED + "+)|(?<lowered>" + LOWERED + "+)"
            + "|(?<root>[√∛])(?<radicand>[0-9]+(?:\\.[0-9]+)?|" + AsciiWords.WORD + LOWERED + "*)?"
            + "|(?<word>" + AsciiWords.WORD + ")|[^\\x00-\\x7F]");
    private static final Pattern CARET = Pattern.compile("([ \\t]*)(\\^+)");
    private static final Set<String> FUNCTIONS = Set.of("sin", "cos", "tan", "log", "ln");

    private final AsciiWords words;

    /** {@code file} is the text of the loop that is spoken of, if any. */
    AsciiText(String file) {
        words = new AsciiWords(file);
    }

    String of(String text) {
        String[] lines = text.split("\n", -1);
        for (int i = 0; i < lines.length; i++) {
            Matcher caret = CARET.matcher(i + 1 < lines.length ? lines[i + 1] : "");
            if (caret.matches()) {
                // A quoted line of the file must not gain the very '*' whose lack it is quoted for.
                int column = indexAbove(caret.group(1), lines[i]);
                String before = line(lines[i].substring(0, column), " ");
                lines[i] = before + line(lines[i].substring(column), " ");
                lines[++i] = before.replaceAll("[^\t]", " ") + caret.group(2);
            } else {
                lines[i] = line(lines[i], "*");
            }
        }
        return String.join("\n", lines);
    }

    /** {@code times} goes between factors that only the raising or lowering of characters had kept apart. */
    private String line(String line, String times) {
        StringBuilder ascii = new StringBuilder();
        Matcher piece = PIECE.matcher(line);
        int done = 0;
        String word = "";
        while (piece.find()) {
            ascii.append(line, done, piece.start());
            boolean afterFunction = done == piece.start() && FUNCTIONS.contains(word);
            done = piece.end();
            word = Objects.requireNonNullElse(piece.group("word"), "");
            boolean closed =
                    piece.group("raised") != null || piece.group("lowered") != null || piece.group("radicand") != null;
            if (piece.group("root") != null && endsFactor(ascii)) {
                ascii.append(times);
            }
            ascii.append(spelling(piece));
            if (closed && beginsFactor(line, done)) {
                // sin²(x) is no product, and neither is x₁(0) or c₂(x).
                boolean call = line.charAt(done) == '(' && (afterFunction || piece.group("lowered") != null);
                ascii.append(call ? "" : afterFunction ? " " : times);
            }
        }
        return ascii.append(line, done, line.length()).toString();
    }

    private String spelling(Matcher piece) {
        if (piece.group("raised") != null) {
            return "^" + script(piece.group());
        } else if (piece.group("lowered") != null) {
            String index = script(piece.group());
            return Character.isDigit(index.charAt(0)) ? index : "_" + index;
        } else if (piece.group("root") != null) {
            String radicand = piece.group("radicand");
            return (piece.group("root").equals("√") ? "sqrt" : "cbrt")
                    + (radicand == null ? "" : "(" + line(radicand, "*") + ")");
        } else if (piece.group("word") != null) {
            return words.word(piece.group());
        }
        return AsciiWords.character(piece.group().codePointAt(0));
    }

    /** An exponent or an index, in brackets unless it is one number or one letter. */
    private static String script(String small) {
        String plain = Normalizer.normalize(small, Normalizer.Form.NFKC)
                .replaceAll("(?<=[0-9)])(?=[\\p{L}(])", "*")
                .codePoints()
                .mapToObj(AsciiWords::character)
                .collect(Collectors.joining());
        return plain.matches("[0-9]+|[A-Za-z]|\\([^()]*\\)") ? plain : "(" + plain + ")";
    }

    private static boolean endsFactor(CharSequence ascii) {
        char last = ascii.isEmpty() ? ' ' : ascii.charAt(ascii.length() - 1);
        return Character.isLetterOrDigit(last) || last == ')';
    }

    private static boolean beginsFactor(String line, int index) {
        int c = index < line.length() ? line.codePointAt(index) : ' ';
        return Character.isLetterOrDigit(c) && Character.getType(c) != Character.MODIFIER_LETTER
                || "(_⌊⌈∑".indexOf(c) >= 0;
    }

    /** The index of the character that a terminal draws after as many columns as the padding has. */
    private static int indexAbove(String padding, String line) {
        int index = 0;
        for (int columns = 0; index < line.length(); index = line.offsetByCodePoints(index, 1)) {
            int c = line.codePointAt(index);
            if (columns >= padding.length() && width(c) > 0) {
                break;
            }
            columns += width(c);
        }
        return index;
    }

    private static int width(int c) {
        if (Character.getType(c) == Character.NON_SPACING_MARK || Character.getType(c) == Character.FORMAT) {
            return 0;
        }
        return switch (Character.UnicodeScript.of(c)) {
            case HAN, HANGUL, HIRAGANA, KATAKANA -> 2;
            default -> 1;
        };
    }
}
