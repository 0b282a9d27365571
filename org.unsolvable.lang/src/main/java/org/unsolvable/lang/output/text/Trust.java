package org.unsolvable.lang.output.text;

import java.util.Optional;
import java.util.stream.Stream;

/** How far a number can be trusted. Its line says so in the remark, by one of these words. */
public enum Trust {
    EXACT("exact"),
    PROVED("proved"),
    ESTIMATED("estimated");

    private final String word;

    Trust(String word) {
        this.word = word;
    }

    public String word() {
        return word;
    }

    /** Empty for a line that is no such number. The digits of an exact value may stand before the word. */
    public static Optional<Trust> of(Outline.Entry entry) {
        return Stream.of(values())
                .filter(trust -> entry.aside().pieces().stream()
                        .anyMatch(piece -> piece.value().isEmpty()
                                && piece.conditions().isEmpty()
                                && piece.text().split("[ ,;]", 2)[0].equals(trust.word)))
                .findFirst();
    }
}
