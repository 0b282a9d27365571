package org.unsolvable.lang.ui.session;

import java.util.Optional;
import org.unsolvable.lang.report.LoopReport;
import org.unsolvable.lang.report.Structure;

/**
 * What is known of an editor's text at one moment. The structure and the report are the latest without an error, so
 * that they stay, no longer current, while the text is being changed or is broken.
 *
 * @param messages empty until the present text has been checked
 * @param broken whether the present text has an error that keeps it from being analysed
 * @param cancelled whether the user cancelled the analysis of the present text
 */
public record State(
        Optional<Result<Structure>> structure,
        Optional<Result<LoopReport>> report,
        Optional<Messages> messages,
        boolean broken,
        Optional<Step> running,
        boolean cancelled) {
    static final State UNKNOWN =
            new State(Optional.empty(), Optional.empty(), Optional.empty(), false, Optional.empty(), false);

    public Optional<LoopReport> currentReport() {
        return report.filter(Result::current).map(Result::value);
    }

    /** Why there is no report of the present text, as a clause for people. Empty if there is one. */
    public Optional<String> whyNotCurrent() {
        if (currentReport().isPresent()) {
            return Optional.empty();
        } else if (broken) {
            return Optional.of("the loop has an error");
        } else if (running.isPresent()) {
            return Optional.of("analysing…");
        }
        return Optional.of(cancelled ? "the analysis was cancelled" : "not analysed");
    }

    State restarted() {
        return new State(
                structure.map(Result::outdated),
                report.map(Result::outdated),
                Optional.empty(),
                false,
                Optional.of(new Step("Checking", 0)),
                false);
    }

    State failed(Messages errors) {
        return new State(structure, report, Optional.of(errors), true, running, false);
    }

    State checked(Result<Structure> found, Messages said) {
        return new State(Optional.of(found), report, Optional.of(said), false, running, false);
    }

    State reached(Step step) {
        return new State(structure, report, messages, broken, Optional.of(step), false);
    }

    State analysed(Result<LoopReport> found, Messages said) {
        return new State(structure, Optional.of(found), Optional.of(said), false, running, false);
    }

    State ended(boolean byUser) {
        return new State(structure, report, messages, broken, Optional.empty(), byUser);
    }
}
