package org.unsolvable.lang.output.text;

import static java.util.Map.entry;

import java.text.Normalizer;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Any text for people as ASCII for LaTeX's text mode. A name in it is spelled as in the formulas beside it. */
record LatexText(LatexNames names) {
    private static final String RAISED = "[⁰¹²³⁴-⁾ⁿⁱʰ-ʸˡ-ˣᴬ-ᵡᶜᶠᶻ]";
    private static final String LOWERED = "[₀-₎ₐ-ₜᵢ-ᵪⱼ]";
    private static final Pattern PART = Pattern.compile("(" + RAISED + "+)|(" + LOWERED
            + "+)|([\\p{L}_&&[^\\p{Lm}]][\\p{L}\\p{M}\\p{Nd}_&&[^" + RAISED + LOWERED + "]]*)|(?s:.)");

    /** These are set as mathematics, whose fonts every installation has. The text fonts print ¡ for {@code <}. */
    private static final Map<String, String> SIGNS = Map.ofEntries(
            entry("<", "<"),
            entry(">", ">"),
            entry("|", "|"),
            entry("\\", "\\backslash"),
            entry("{", "\\{"),
            entry("}", "\\}"),
            entry("$", "\\$"),
            entry("~", "\\sim"),
            entry("*", "*"),
            entry("−", "-"),
            entry("±", "\\pm"),
            entry("∓", "\\mp"),
            entry("·", "\\cdot"),
            entry("×", "\\times"),
            entry("÷", "\\div"),
            entry("≈", "\\approx"),
            entry("∼", "\\sim"),
            entry("≡", "\\equiv"),
            entry("≠", "\\neq"),
            entry("≤", "\\le"),
            entry("≥", "\\ge"),
            entry("→", "\\to"),
            entry("←", "\\leftarrow"),
            entry("⇒", "\\Rightarrow"),
            entry("∞", "\\infty"),
            entry("√", "\\surd"),
            entry("∑", "\\sum"),
            entry("∈", "\\in"),
            entry("∧", "\\wedge"),
            entry("∨", "\\vee"),
            entry("¬", "\\neg"),
            entry("⌊", "\\lfloor"),
            entry("⌋", "\\rfloor"),
            entry("⌈", "\\lceil"),
            entry("⌉", "\\rceil"),
            entry("…", "\\ldots"),
            entry("°", "{}^\\circ"),
            entry("′", "{}'"),
            entry("π", "\\pi"));

    private static final Map<String, String> PUNCTUATION = Map.ofEntries(
            entry("%", "\\%"),
            entry("&", "\\&"),
            entry("#", "\\#"),
            entry("_", "\\_"),
            entry("^", "\\^{}"),
            entry("\"", "''"),
            entry("“", "``"),
            entry("”", "''"),
            entry("‘", "`"),
            entry("’", "'"),
            entry("–", "--"),
            entry("—", "---"));

    String of(String text) {
        return PART.matcher(text).replaceAll(part -> Matcher.quoteReplacement(part(part)));
    }

    private String part(MatchResult part) {
        String text = part.group();
        String level = Normalizer.normalize(text, Normalizer.Form.NFKC);
        // A few raised letters have no level form.
        if ((part.group(1) != null || part.group(2) != null) && !level.equals(text)) {
            return "\\({}" + (part.group(1) != null ? "^" : "_") + "{\\text{" + of(level) + "}}\\)";
        } else if (part.group(3) != null && !isLatin(text) && !SIGNS.containsKey(text)) {
            return "\\(" + names.of(text) + "\\)";
        }
        return text.codePoints().mapToObj(LatexText::character).collect(Collectors.joining());
    }

    private static boolean isLatin(String word) {
        return word.codePoints()
                .allMatch(c -> c < 0x80 || LatexNames.accented(c).isPresent());
    }

    private static String character(int c) {
        String text = Character.toString(c);
        if (SIGNS.containsKey(text)) {
            return "\\(" + SIGNS.get(text) + "\\)";
        } else if (PUNCTUATION.containsKey(text)) {
            return PUNCTUATION.get(text);
        } else if (Character.isWhitespace(c) || Character.isSpaceChar(c)) {
            return " ";
        }
        return c > ' ' && c < 0x7F ? text : LatexNames.accented(c).orElseGet(() -> "[U+%04X]".formatted(c));
    }
}
