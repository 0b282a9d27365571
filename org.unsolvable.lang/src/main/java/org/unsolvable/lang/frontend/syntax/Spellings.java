package org.unsolvable.lang.frontend.syntax;

import java.text.Normalizer;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** How names are spelt, compared and quoted. */
public final class Spellings {
    private static final int LONGEST_QUOTE = 40;

    private Spellings() {}

    /** The name that a spelling stands for: x₁ is x1, and the italic letters of a paper are plain ones. */
    public static String name(String spelling) {
        for (int i = 0; i < spelling.length(); i++) {
            if (spelling.charAt(i) > 0x7F) {
                return Normalizer.normalize(spelling, Normalizer.Form.NFKC);
            }
        }
        return spelling;
    }

    /** Whether a variable may be spelt so. */
    public static boolean isName(String spelling) {
        List<Token> tokens = Tokens.of(spelling);
        return tokens.size() == 1
                && tokens.get(0).is(TokenKind.NAME)
                && TokenCheck.of(tokens).isEmpty();
    }

    /** The candidate that a word most likely misspells, if one is near enough. */
    public static Optional<String> nearest(String word, List<String> candidates) {
        String lower = word.toLowerCase(Locale.ROOT);
        Optional<String> best = Optional.empty();
        int least = Integer.MAX_VALUE;
        for (String candidate : candidates) {
            int allowed = (candidate.length() + 1) / 4 + candidate.length() / 6;
            if (Math.abs(candidate.length() - word.length()) <= allowed) {
                int distance = distance(lower, candidate.toLowerCase(Locale.ROOT));
                if (distance <= allowed && distance < least) {
                    best = Optional.of(candidate);
                    least = distance;
                }
            }
        }
        return best;
    }

    /** The name that differs least, and in at most half of its letters. A user's names are shorter than keywords. */
    public static Optional<String> nearestName(String word, Collection<String> names) {
        String lower = word.toLowerCase(Locale.ROOT);
        Optional<String> best = Optional.empty();
        int least = Integer.MAX_VALUE;
        for (String name : names) {
            int longer = Math.max(name.length(), word.length());
            if (longer <= LONGEST_QUOTE) {
                int distance = distance(lower, name.toLowerCase(Locale.ROOT));
                if (distance <= longer / 2 && distance < least) {
                    best = Optional.of(name);
                    least = distance;
                }
            }
        }
        return best;
    }

    /** A piece of the file as a message cites it: on one line, and cut short. */
    public static String quoted(String text) {
        String line = text.lines().findFirst().orElse("");
        if (line.codePointCount(0, line.length()) > LONGEST_QUOTE) {
            line = line.substring(0, line.offsetByCodePoints(0, LONGEST_QUOTE));
        }
        return "'" + line + (line.length() < text.length() ? "…'" : "'");
    }

    /** The edit distance, in which swapping two neighbours is one step. */
    private static int distance(String a, String b) {
        int[][] d = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    d[i][j] = i + j;
                    continue;
                }
                int change = a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1;
                d[i][j] = Math.min(d[i - 1][j - 1] + change, Math.min(d[i - 1][j], d[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    d[i][j] = Math.min(d[i][j], d[i - 2][j - 2] + 1);
                }
            }
        }
        return d[a.length()][b.length()];
    }
}
