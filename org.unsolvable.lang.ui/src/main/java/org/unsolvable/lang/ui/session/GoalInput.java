package org.unsolvable.lang.ui.session;

/** What the user has typed into the Invariants view for one editor, right or wrong. */
public record GoalInput(String goals, String iteration) {
    public static final GoalInput EMPTY = new GoalInput("", "");
}
