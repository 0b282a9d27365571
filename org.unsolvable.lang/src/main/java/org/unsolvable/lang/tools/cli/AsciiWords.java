package org.unsolvable.lang.tools.cli;

import static java.util.Map.entry;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Spells names and signs in ASCII. Two names of a file never get one spelling. */
final class AsciiWords {
    /** A name, up to a raised or lowered character. */
    static final String WORD = "[\\p{L}_&&[^\\p{Lm}]][\\p{L}\\p{M}\\p{Nd}_&&[^\\p{Lm}]]*";

    private static final List<String> GREEK = List.of(
            ("alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho varsigma sigma"
                            + " tau upsilon phi chi psi omega")
                    .split(" "));

    private static final Map<Character, String> SIGNS = Map.ofEntries(
            entry('−', "-"),
            entry('–', "-"),
            entry('‐', "-"),
            entry('‑', "-"),
            entry('‒', "-"),
            entry('—', "--"),
            entry('·', "*"),
            entry('×', "*"),
            entry('⋅', "*"),
            entry('∙', "*"),
            entry('∗', "*"),
            entry('⋆', "*"),
            entry('★', "*"),
            entry('÷', "/"),
            entry('∕', "/"),
            entry('±', "+/-"),
            entry('≠', "!="),
            entry('≤', "<="),
            entry('⩽', "<="),
            entry('≥', ">="),
            entry('⩾', ">="),
            entry('≈', "~="),
            entry('∼', "~"),
            entry('≡', "=="),
            entry('→', "->"),
            entry('←', "<-"),
            entry('⇒', "=>"),
            entry('↦', "|->"),
            entry('∧', "&&"),
            entry('∨', "||"),
            entry('¬', "!"),
            entry('∈', "in"),
            entry('∞', "oo"),
            entry('∂', "d"),
            entry('∑', "sum"),
            entry('∏', "prod"),
            entry('⌊', "floor("),
            entry('⌋', ")"),
            entry('⌈', "ceiling("),
            entry('⌉', ")"),
            entry('⟨', "<"),
            entry('⟩', ">"),
            entry('…', "..."),
            entry('⋯', "..."),
            entry('•', "-"),
            entry('‘', "'"),
            entry('’', "'"),
            entry('′', "'"),
            entry('“', "\""),
            entry('”', "\""),
            entry('\uFFFD', "?"));

    private final Map<String, String> ofFile = new HashMap<>();

    /** The file's own words tell a name such as Δt from a product such as nθ. */
    AsciiWords(String file) {
        Set<String> words = Pattern.compile(WORD)
                .matcher(Normalizer.normalize(file, Normalizer.Form.NFKC))
                .results()
                .map(MatchResult::group)
                .collect(Collectors.toCollection(LinkedHashSet::new));
        Set<String> taken = new HashSet<>(words);
        for (String word : words) {
            String spelling = word.codePoints().mapToObj(AsciiWords::character).collect(Collectors.joining());
            while (!spelling.equals(word) && !taken.add(spelling)) {
                spelling += "_";
            }
            ofFile.put(word, spelling);
        }
    }

    String word(String written) {
        String word = Normalizer.normalize(written, Normalizer.Form.NFKC);
        // The start value of β is β0, or β_0 if that is taken.
        String stem = ofFile.containsKey(word) ? word : word.replaceFirst("_*0_*$", "");
        if (ofFile.containsKey(stem)) {
            return ofFile.get(stem) + word.substring(stem.length());
        } else if (word.equals("Σ")) {
            return "sum";
        }
        StringBuilder spelling = new StringBuilder();
        int before = ' ';
        for (int c : word.codePoints().toArray()) {
            boolean product =
                    isConstant(c) && Character.isLetter(before) || isConstant(before) && Character.isLetter(c);
            spelling.append(product ? "*" : "").append(character(c));
            before = c;
        }
        return spelling.toString();
    }

    /** What has no usual spelling is given by its number, as in Java and JSON. */
    static String character(int c) {
        if (c < 0x80) {
            return Character.toString(c);
        } else if (c >= 'α' && c <= 'ω') {
            return GREEK.get(c - 'α');
        } else if (c >= 'Α' && c <= 'Ω') {
            String name = GREEK.get(c - 'Α');
            return Character.toUpperCase(name.charAt(0)) + name.substring(1);
        } else if (Character.isSpaceChar(c)) {
            return " ";
        } else if (Character.isBmpCodePoint(c) && SIGNS.containsKey((char) c)) {
            return SIGNS.get((char) c);
        }
        return escaped(Character.toString(c));
    }

    /** Every character outside ASCII as its number, which leaves JSON meaning the same. */
    static String escaped(String text) {
        StringBuilder escaped = new StringBuilder();
        for (char c : text.toCharArray()) {
            escaped.append(c < 0x80 ? String.valueOf(c) : "\\u" + HexFormat.of().toHexDigits(c));
        }
        return escaped.toString();
    }

    /** The two Greek letters that formulas hold without a file naming them. */
    private static boolean isConstant(int c) {
        return c == 'π' || c == 'θ';
    }
}
