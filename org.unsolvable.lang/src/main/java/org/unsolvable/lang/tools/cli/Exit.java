package org.unsolvable.lang.tools.cli;

import org.unsolvable.lang.program.Diagnostic;
import org.unsolvable.lang.report.Report;

/** The exit statuses, from the least grave to the gravest. Scripts rely on the codes. */
enum Exit {
    DONE(0),
    STOPPED(3),
    ERROR(1),
    USAGE(2);

    private final int code;

    Exit(int code) {
        this.code = code;
    }

    static Exit of(Report report) {
        if (report.diagnostics().stream().anyMatch(Diagnostic::isError)) {
            return ERROR;
        }
        return report.complete() ? DONE : STOPPED;
    }

    Exit and(Exit other) {
        return compareTo(other) < 0 ? other : this;
    }

    int code() {
        return code;
    }
}
