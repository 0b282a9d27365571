package org.unsolvable.lang.ui.session;

import java.util.HashMap;
import java.util.Map;

/** What the user has typed into the Invariants view for one editor, right or wrong. {@code values} are by the name of the input. */
public record GoalInput(String goals, String iteration, Map<String, String> values) {
    public static final GoalInput EMPTY = new GoalInput("", "", Map.of());

    public GoalInput withValue(String name, String text) {
        Map<String, String> all = new HashMap<>(values);
        all.put(name, text);
        return new GoalInput(goals, iteration, Map.copyOf(all));
    }
}
