package org.unsolvable.lang.program;

import java.util.function.Predicate;

/**
 * Variables that no file writes and no result shows, such as the one that holds a draw within an expression. The name of
 * one is the text of what it stands for. That has a bracket, so it is never a name of the user's.
 */
public final class Helpers {
    private Helpers() {}

    public static boolean isHelper(String name) {
        return name.indexOf('(') >= 0;
    }

    /** The text, which has a bracket, with as many primes as make it new. */
    public static String name(String text, Predicate<String> taken) {
        String name = text;
        while (taken.test(name)) {
            name += "'";
        }
        return name;
    }
}
