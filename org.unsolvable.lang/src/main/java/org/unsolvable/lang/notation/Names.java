package org.unsolvable.lang.notation;

import java.util.Collection;
import java.util.HashSet;
import java.util.Set;

/** Hands out names that clash with none in the file, and with none handed out before. */
public final class Names {
    private final Set<String> taken;

    public Names(Collection<String> taken) {
        this.taken = new HashSet<>(taken);
    }

    public Names copy() {
        return new Names(taken);
    }

    public boolean isTaken(String name) {
        return taken.contains(name);
    }

    /** The first wish that is free, or else the first wish with a number. */
    public String fresh(String... wishes) {
        for (String wish : wishes) {
            if (taken.add(wish)) {
                return wish;
            }
        }
        int number = 2;
        while (!taken.add(wishes[0] + "_" + number)) {
            number++;
        }
        return wishes[0] + "_" + number;
    }
}
