package org.unsolvable.lang.analysis.goals;

/** Ends the work on one goal. The message completes "no closed form: …". */
public final class Unanswered extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final boolean undefined;

    public Unanswered(String why) {
        this(why, false);
    }

    public Unanswered(String why, boolean undefined) {
        super(why, null, false, false);
        this.undefined = undefined;
    }

    /** Whether a moment is proved not to exist. */
    public boolean undefined() {
        return undefined;
    }
}
