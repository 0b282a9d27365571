package org.unsolvable.lang.tools.session;

import java.time.Duration;
import java.util.function.BooleanSupplier;
import org.unsolvable.lang.program.budget.Progress;

/** The threads on which a scheduler works: jobs in Eclipse, and pools in the language server. */
public interface Workers {
    /** A check is short and a search may be long, so that checks should not queue behind searches. */
    enum Stage {
        CHECK,
        SEARCH
    }

    /** One stage of a run. */
    @FunctionalInterface
    interface Task {
        /** A worker that the user stops before it begins must still call this, so that the run ends. */
        void run(BooleanSupplier aborted, Progress progress);
    }

    /** A task that waits or runs. */
    @FunctionalInterface
    interface Ticket {
        /** Says that the task is no longer wanted. It need not run, and ends by itself if it does. */
        void withdraw();
    }

    /** Runs the task on another thread, after the pause. */
    Ticket start(Stage stage, String fileName, Duration pause, Task task);
}
