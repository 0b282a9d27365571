package org.unsolvable.lang.frontend.syntax;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Rewrites the counting loops of other languages, where their bounds are plain enough to be sure of. */
final class ForeignFor {
    private static final int MOST_TOKENS = 30;
    private static final String BOUND = "(-?\\w+(?: ?[-+*] ?\\w+)*)";

    /** {@code for i in 1..n} and {@code for i = 1 to n}, which include their end. */
    private static final Pattern INCLUSIVE = Pattern.compile(
            "for (\\w+)(?: in | from | ?:?= ?)" + BOUND + "(?: ?\\.\\. ?| to )" + BOUND + "(?: ?:| do)?");

    private static final Pattern OF_C = Pattern.compile("for ?\\((?:int )?(\\w+) ?= ?" + BOUND + " ?; ?\\1 ?(<=?) ?"
            + BOUND + " ?; ?(?:\\1\\+\\+|\\+\\+\\1)\\) ?:?");

    private ForeignFor() {}

    /** The head as it is written here. */
    static Optional<String> head(Line line) {
        if (line.tokens().size() > MOST_TOKENS) {
            return Optional.empty();
        }
        StringBuilder text = new StringBuilder();
        int end = line.first().offset();
        for (Token token : line.tokens()) {
            text.append(end < token.offset() ? " " : "").append(token.text());
            end = token.end();
        }
        Matcher inclusive = INCLUSIVE.matcher(text);
        Matcher ofC = OF_C.matcher(text);
        if (inclusive.matches()) {
            return Optional.of(head(inclusive.group(1), inclusive.group(2), inclusive.group(3), true));
        }
        return ofC.matches()
                ? Optional.of(head(
                        ofC.group(1), ofC.group(2), ofC.group(4), ofC.group(3).equals("<=")))
                : Optional.empty();
    }

    private static String head(String variable, String from, String to, boolean inclusive) {
        return "for " + variable + " in range(" + (from.equals("0") ? "" : from + ", ") + to + (inclusive ? " + 1" : "")
                + "):";
    }
}
