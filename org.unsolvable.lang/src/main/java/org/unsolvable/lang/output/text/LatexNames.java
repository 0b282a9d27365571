package org.unsolvable.lang.output.text;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Spells names for LaTeX's mathematics mode, no two alike. Plain pdflatex has only Latin and Greek letters, so other
 * scripts are written in Latin ones, without serifs.
 */
final class LatexNames {
    private static final String GREEK_LETTERS = "αβγδεζηθικλμνξπρςστυφχψωΓΔΘΛΞΠΣΦΨΩ";
    private static final List<String> GREEK_NAMES = List.of(
            ("alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho varsigma sigma tau upsilon"
                            + " phi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega")
                    .split(" "));

    private static final String CYRILLIC_LETTERS = "абвгдеёжзийклмнопрстуфхцчшщъыьэюяіїєґўјљњђћџ";
    private static final List<String> CYRILLIC_SOUNDS = List.of(
            "a b v g d e yo zh z i j k l m n o p r s t u f kh ts ch sh shch j y j e yu ya i yi ye g w j lj nj dj c dzh"
                    .split(" "));

    /** The marks that the default font encoding has, and their commands. */
    private static final String MARKS = "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030A\u030B\u030C\u0327";

    private static final String ACCENTS = "`'^~=u.\"rHvc";
    private static final String LIGATURES = "ßæÆœŒøØłŁı";
    private static final List<String> LIGATURE_NAMES = List.of("ss ae AE oe OE o O l L i".split(" "));

    private static final Pattern INDEXED = Pattern.compile("([\\p{L}\\p{M}]+)(\\d+(?:_\\d+)*)");
    private static final Pattern LETTER_NAME = Pattern.compile(".* (?:LETTER|SYLLABLE|VOWEL SIGN) (?:.* )?([A-Z]+)");

    private final Map<String, String> spellings = new LinkedHashMap<>();
    private final Set<String> taken = new HashSet<>();
    private final Set<String> changed = new HashSet<>();

    /** Of α and alpha, the first keeps the letter, so all names that are known beforehand should be given here. */
    LatexNames(Collection<String> names) {
        names.stream().sorted(Comparator.comparing(LatexNames::isAscii)).forEachOrdered(this::of);
    }

    String of(String name) {
        if (!spellings.containsKey(name)) {
            Matcher indexed = INDEXED.matcher(name);
            String word = indexed.matches() ? indexed.group(1) : name;
            String index = indexed.matches() ? "_{" + indexed.group(2).replace('_', ',') + "}" : "";
            boolean greek = GREEK_NAMES.contains(word) && !taken.contains("\\" + word + index);
            String spelling = (greek ? "\\" + word : word(word)) + index;
            while (!taken.add(spelling)) {
                spelling += "'";
            }
            if (spelling.endsWith("'") || isForeign(word)) {
                changed.add(name);
            }
            spellings.put(name, spelling);
        }
        return spellings.get(name);
    }

    /** A sentence for each name so far that a reader might not recognise. */
    List<String> legend() {
        return spellings.keySet().stream()
                .filter(changed::contains)
                .map(name -> spellings.get(name) + " stands for " + name)
                .toList();
    }

    static boolean isAscii(String text) {
        return text.chars().allMatch(c -> c < 0x80);
    }

    private static boolean isForeign(String word) {
        return word.codePoints().anyMatch(c -> own(c).isEmpty());
    }

    private static String word(String word) {
        String letters = word.codePoints()
                .mapToObj(c -> own(c).orElseGet(() -> transcribed(c)))
                .collect(Collectors.joining());
        if (isForeign(word)) {
            return "\\mathsf{" + letters + "}";
        }
        return word.length() == 1 ? letters.strip() : "\\mathit{" + letters + "}";
    }

    /** Empty for a letter that the fonts lack. */
    private static Optional<String> own(int c) {
        if (c < 0x80) {
            return Optional.of(Character.isLetterOrDigit(c) ? Character.toString(c) : "\\" + (char) c);
        } else if (GREEK_LETTERS.indexOf(c) >= 0) {
            return Optional.of("\\" + GREEK_NAMES.get(GREEK_LETTERS.indexOf(c)) + " ");
        }
        return accented(c).map(letter -> "\\textit{" + letter + "}");
    }

    /** A Latin letter beyond ASCII, for text mode. */
    static Optional<String> accented(int c) {
        if (LIGATURES.indexOf(c) >= 0) {
            return Optional.of("\\" + LIGATURE_NAMES.get(LIGATURES.indexOf(c)) + "{}");
        }
        String parts = Normalizer.normalize(Character.toString(c), Normalizer.Form.NFD);
        return parts.length() == 2
                        && Character.isLetter(c)
                        && parts.charAt(0) < 0x80
                        && MARKS.indexOf(parts.charAt(1)) >= 0
                ? Optional.of("\\" + ACCENTS.charAt(MARKS.indexOf(parts.charAt(1))) + "{" + parts.charAt(0) + "}")
                : Optional.empty();
    }

    /** Its sound, its base letter, its name in Unicode or, failing all these, its number there. */
    private static String transcribed(int c) {
        int cyrillic = CYRILLIC_LETTERS.indexOf(Character.toLowerCase(c));
        int base =
                Normalizer.normalize(Character.toString(c), Normalizer.Form.NFD).codePointAt(0);
        String described = Optional.ofNullable(Character.getName(c)).orElse("");
        Matcher named = LETTER_NAME.matcher(described.replaceFirst(" WITH .*", ""));
        if (cyrillic >= 0) {
            return inCaseOf(c, CYRILLIC_SOUNDS.get(cyrillic));
        } else if (own(base).isPresent()) {
            return own(base).get();
        } else if (Character.isDigit(c)) {
            return Integer.toString(Character.getNumericValue(c));
        }
        return named.matches() ? inCaseOf(c, named.group(1).toLowerCase(Locale.ROOT)) : "U%04X".formatted(c);
    }

    private static String inCaseOf(int letter, String sound) {
        return Character.isUpperCase(letter) ? Character.toUpperCase(sound.charAt(0)) + sound.substring(1) : sound;
    }
}
