package org.unsolvable.lang.frontend.c.parser;

import org.unsolvable.lang.frontend.c.tree.Refusal;
import org.unsolvable.lang.frontend.text.TextLimits;

/** Counts how deep the parser is in one kind of construct, so that no later recursion overflows the stack. */
final class Depth {
    private final int limit;
    private final String message;
    private int depth;

    private Depth(int limit, String message) {
        this.limit = limit;
        this.message = message;
    }

    static Depth ofBrackets() {
        return new Depth(
                TextLimits.NESTING, "brackets and signs nest too deeply here: the limit is " + TextLimits.NESTING);
    }

    static Depth ofOperators() {
        int limit = 5 * TextLimits.NESTING;
        return new Depth(
                limit,
                "this expression is too long: the limit is " + TextLimits.written(limit) + " operators in a row");
    }

    /** A branch with braces is two statements deep. */
    static Depth ofStatements() {
        return new Depth(
                2 * TextLimits.BRANCHES, "statements nest too deeply here: the limit is " + TextLimits.BRANCHES);
    }

    void enter(Token token) {
        if (++depth > limit) {
            throw Refusal.limit(message, token.span);
        }
    }

    void leave(int levels) {
        depth -= levels;
    }
}
