package org.unsolvable.lang.ui.harness;

import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;

/** Prints and counts results. A skipped test counts as failed, so that none is skipped in silence. */
final class Tally implements TestExecutionListener {
    private int passed;
    private int failed;

    @Override
    public void executionSkipped(TestIdentifier test, String reason) {
        failed++;
        System.out.println("SKIPPED " + name(test) + ": " + reason);
    }

    @Override
    public void executionFinished(TestIdentifier test, TestExecutionResult result) {
        if (result.getStatus() != TestExecutionResult.Status.SUCCESSFUL) {
            failed++;
            System.out.println("FAILED " + name(test));
            result.getThrowable().ifPresent(thrown -> thrown.printStackTrace(System.out));
        } else if (test.isTest()) {
            passed++;
            System.out.println("ok " + name(test));
        }
    }

    boolean succeeded() {
        return passed > 0 && failed == 0;
    }

    private static String name(TestIdentifier test) {
        return test.getUniqueId().replaceFirst(".*class:[a-z.]*(\\w+).*", "$1") + " " + test.getDisplayName();
    }

    @Override
    public String toString() {
        return passed + " passed, " + failed + " failed";
    }
}
