package org.unsolvable.lang.tools.session;

import org.unsolvable.lang.report.ProgramStructure;
import org.unsolvable.lang.report.Report;

/**
 * Hears of one run on other threads, and never after the run was replaced or cancelled through its scheduler. The
 * scheduler is locked during each call, so a listener must not wait for a thread that uses it.
 */
public interface RunListener {
    /** The run ends here if the structure has an error. */
    void checked(ProgramStructure structure);

    /** {@code done} is a rough share of the whole, from 0 to 1. */
    void reached(String step, double done);

    /** The results so far. They are true, and later ones only add to them. */
    void found(Report interim);

    void analysed(Report report);

    /** The user stopped the worker, as one can in Eclipse's Progress view. */
    void aborted();

    /** A fault of ours ended the run. */
    void crashed(Throwable cause);
}
