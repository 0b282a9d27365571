package org.unsolvable.lang.frontend.syntax;

import java.util.List;
import java.util.Locale;
import org.unsolvable.lang.program.Span;

/**
 * One statement, or one head or end of a block. It may go on over several lines of the text, or share one.
 *
 * @param tokens never empty, and without blanks and comments
 */
public record Line(Role role, List<Token> tokens) {
    /** What a line is meant to be, even if it has a mistake. */
    public enum Role {
        TYPES,
        DECLARATION,
        WHILE,
        IF,
        ELIF,
        ELSE,
        END,
        CLAIM,
        ASSIGNMENT;

        public boolean opens() {
            return this == TYPES || this == WHILE || this == IF;
        }

        public boolean divides() {
            return this == ELIF || this == ELSE;
        }

        public boolean shapesBlocks() {
            return opens() || divides() || this == END;
        }

        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public Token first() {
        return tokens.get(0);
    }

    public Token last() {
        return tokens.get(tokens.size() - 1);
    }

    public Span span() {
        return first().through(last());
    }

    /** Whether there is a token of this kind at an index, which may lie outside the line. */
    public boolean has(int index, Kind kind) {
        return index >= 0 && index < tokens.size() && tokens.get(index).is(kind);
    }

    /** The index of the first token of a kind, or -1. */
    public int indexOf(Kind kind) {
        for (int i = 0; i < tokens.size(); i++) {
            if (tokens.get(i).is(kind)) {
                return i;
            }
        }
        return -1;
    }
}
