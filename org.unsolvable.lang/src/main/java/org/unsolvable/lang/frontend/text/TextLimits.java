package org.unsolvable.lang.frontend.text;

import java.util.Locale;
import org.unsolvable.lang.program.Diagnostic;
import org.unsolvable.lang.program.Span;

/** The sizes past which a text is refused. They keep the parser, and all recursion over a program, within bounds. */
public final class TextLimits {
    public static final int CHARACTERS = 500_000;

    /** No encoding takes more for a text that is short enough. */
    public static final int BYTES = 4 * CHARACTERS + 4;

    /** The depth of brackets, signs and exponents within one another. */
    public static final int NESTING = 200;

    /** The depth of branches. Each elif lies one deeper than the arm before it. */
    public static final int BRANCHES = 300;

    /** The depth of loops within one another. */
    public static final int LOOPS = 12;

    /** The most characters in a number, and the highest power of ten in one. */
    public static final int DIGITS = 10_000;

    /** The most characters in a name. */
    public static final int NAME = 1_000;

    /** The most goals in the comments of a file. */
    public static final int GOALS = 100;

    /** The most mistakes listed for one text. */
    public static final int MESSAGES = 100;

    private TextLimits() {}

    /** A limit as a message gives it. */
    public static String written(int limit) {
        return String.format(Locale.ROOT, "%,d", limit);
    }

    public static Diagnostic tooLong() {
        String message = "this file is too long: the limit is " + written(CHARACTERS) + " characters";
        return Diagnostic.error(Diagnostic.LIMIT, message, Span.START);
    }
}
