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
        TYPES(Effect.OPENS),
        DECLARATION(Effect.NONE),
        /** The head of a loop, with {@code while} or {@code for}. */
        WHILE(Effect.OPENS),
        IF(Effect.OPENS),
        ELIF(Effect.DIVIDES),
        ELSE(Effect.DIVIDES),
        END(Effect.CLOSES),
        /** An {@code invariant}. */
        CLAIM(Effect.NONE),
        ASSERT(Effect.NONE),
        ASSUME(Effect.NONE),
        OBSERVE(Effect.NONE),
        JUMP(Effect.NONE),
        ASSIGNMENT(Effect.NONE);

        /** What it does to the blocks. */
        private enum Effect {
            OPENS,
            DIVIDES,
            CLOSES,
            NONE
        }

        private final Effect effect;

        Role(Effect effect) {
            this.effect = effect;
        }

        public boolean opens() {
            return effect == Effect.OPENS;
        }

        public boolean divides() {
            return effect == Effect.DIVIDES;
        }

        public boolean shapesBlocks() {
            return effect != Effect.NONE;
        }

        /** Whether it is an invariant or an assertion. */
        public boolean isClaim() {
            return this == CLAIM || this == ASSERT;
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
    public boolean has(int index, TokenKind kind) {
        return index >= 0 && index < tokens.size() && tokens.get(index).is(kind);
    }

    /** The index of the token that follows the assigned names, or -1 if the line assigns none. */
    int endOfTargets() {
        if (role == Role.WHILE) {
            return indexOf(TokenKind.IN);
        }
        return role == Role.ASSIGNMENT ? indexOf(TokenKind.ASSIGN) : -1;
    }

    /** The index of the first token of a kind, or -1. */
    public int indexOf(TokenKind kind) {
        for (int i = 0; i < tokens.size(); i++) {
            if (tokens.get(i).is(kind)) {
                return i;
            }
        }
        return -1;
    }
}
