package org.unsolvable.lang.ui.views;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Breaks a formula and its remark into rows that fit, at the best places that allow it. */
record RowBreaker(Predicate<String> fits) {
    private static final String CONTINUATION = "      ";

    /** From the best to the worst: between terms or words, at any space, before a factor, and anywhere. */
    private static final List<Pattern> BREAKS = List.of(
            Pattern.compile("(?<= [=+−] |, )|(?<=\\p{L}{2} )(?=\\p{L})"),
            Pattern.compile("(?<= )(?! )"),
            Pattern.compile("(?<=[·/])|(?<=\\))(?=\\()"),
            Pattern.compile("\\b{g}"));

    List<String> rows(String text, String remark) {
        List<String> rows = new ArrayList<>(List.of(""));
        append(rows, text, 0);
        if (!remark.isEmpty()) {
            append(rows, "    (" + remark + ")", 0);
        }
        return rows.stream().map(String::stripTrailing).toList();
    }

    private void append(List<String> rows, String piece, int level) {
        String last = rows.get(rows.size() - 1);
        String alone = CONTINUATION + piece.stripLeading();
        boolean unbreakable = level == BREAKS.size();
        if (fits.test((last + piece).stripTrailing()) || unbreakable && last.isEmpty()) {
            rows.set(rows.size() - 1, last + piece);
        } else if (unbreakable || !last.isEmpty() && fits.test(alone.stripTrailing())) {
            rows.add(alone);
        } else {
            for (String part : BREAKS.get(level).split(piece)) {
                append(rows, part, level + 1);
            }
        }
    }
}
