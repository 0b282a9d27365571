package org.unsolvable.lang.frontend;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.xtext.testing.validation.ValidationTestHelper;
import org.junit.jupiter.api.Test;
import org.unsolvable.lang.LoopStandaloneSetup;
import org.unsolvable.lang.analysis.ProgramAnalysis;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.program.budget.Progress;
import org.unsolvable.lang.program.budget.Stopped;
import org.unsolvable.lang.tools.editor.LoopLanguage;

class LoopFileValidatorTest {
    private static final LoopResources RESOURCES = LoopStandaloneSetup.start().getInstance(LoopResources.class);
    private static final String LOGISTIC = "while x < 0 || x > 1 && true:\r\n    x = r*x*(1 - x)\r\nend";

    private static List<String> issues(String text) {
        return new ValidationTestHelper()
                .validate(RESOURCES.load("größe: 100%.loop", text)).stream()
                        .map(issue -> issue.getLineNumber() + ":" + issue.getColumn() + " " + issue.getSeverity() + " "
                                + issue.getCode())
                        .toList();
    }

    @Test
    void mistakesAndDefectsAreXtextIssues() {
        assertEquals(List.of("1:1 ERROR no-loop"), issues(""));
        assertEquals(List.of("2:7 ERROR missing-operator"), issues("while true:\n\tx = 2x\nend"));
        assertTrue(
                issues(LOGISTIC).containsAll(List.of("1:7 WARNING mixed-connectives", "2:5 WARNING defective")),
                issues(LOGISTIC).toString());
    }

    @Test
    void aCancelledCheckDoesNotPassForACleanFile() {
        Budget cancelled = Budget.of(Duration.ofHours(1), () -> true, Progress.SILENT);
        Stopped stopped = assertThrows(
                Stopped.class,
                () -> ProgramAnalysis.structures(LoopResources.parse(RESOURCES.load("a.loop", LOGISTIC)), cancelled));
        assertEquals(Stopped.Reason.CANCELLED, stopped.reason());
    }

    @Test
    void threadsDoNotSeeEachOthersResults() {
        LoopLanguage language = new LoopLanguage();
        IntStream.range(0, 400).parallel().forEach(i -> {
            String text = "while true:\n    x = x*x\nend".replace("x", "x" + i);
            assertEquals(
                    List.of("x" + i),
                    language.check(text, Budget.unlimited()).loop(0).defective());
        });
    }
}
