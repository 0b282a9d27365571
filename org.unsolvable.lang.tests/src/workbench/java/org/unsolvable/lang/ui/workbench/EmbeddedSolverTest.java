package org.unsolvable.lang.ui.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.junit.jupiter.api.Test;
import org.osgi.framework.Bundle;
import org.unsolvable.lang.report.LoopReport;
import org.unsolvable.lang.report.Verdict;
import org.unsolvable.lang.ui.harness.WorkbenchCase;

class EmbeddedSolverTest extends WorkbenchCase {
    @Test
    void theSolverProvesAnInequalityFromTheFragmentOfThisPlatformAlone() {
        String text = "i = 0\nwhile i < 10:\n    invariant i <= 10\n    i = i + 1\nend\n";
        assertEquals(
                List.of(Verdict.Status.PROVED),
                awaitReport(open("a.loop", text)).claims().stream()
                        .map(Verdict::status)
                        .toList());
        assertEquals(
                List.of("org.unsolvable.z3." + Platform.getOS() + "." + Platform.getOSArch()),
                Stream.of(Platform.getFragments(Platform.getBundle("org.unsolvable.lang")))
                        .map(Bundle::getSymbolicName)
                        .toList());
    }

    @Test
    void aNonLinearClaimIsProvedInTheSolversOwnProcess() {
        LoopReport report = awaitReport(open(
                "b.loop",
                "i = 0\nwhile i < 3:\n    i = i + 1\nend\nassume x*y > 5 && x > 0 && x < 2\nassert y*y > 6\n"));
        assertEquals(Optional.empty(), report.stopped());
        assertEquals(Verdict.Status.PROVED, report.claims().get(0).status());
        assertTrue(ProcessHandle.current()
                .children()
                .anyMatch(child -> child.info().commandLine().orElse("").contains("SolverMain")));
    }
}
