package org.unsolvable.lang.ui.session;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.unsolvable.lang.tools.session.Workers;
import org.unsolvable.lang.ui.harness.WorkbenchCase;
import org.unsolvable.lang.ui.settings.Settings;

class SessionTest extends WorkbenchCase {
    @Test
    void theAnalysisRunsOffTheUiThreadAndCancellingEndsIt() {
        ITextEditor editor = open("a.loop", SOLVABLE);
        awaitReport(editor);
        document(editor).set(ENDLESS);
        await("the first results", () -> state(editor).currentReport().isPresent());
        Job job = Job.getJobManager().find(Workers.Stage.SEARCH)[0];
        assertNotEquals(Thread.currentThread(), job.getThread());

        EditorSession.of(editor).orElseThrow().cancel();
        awaitEqual(Status.CANCEL_STATUS, job::getResult);
        assertTrue(state(editor).cancelled());
        assertEquals(ENDLESS, state(editor).report().orElseThrow().text());
        assertFalse(state(editor).currentReport().orElseThrow().complete());
        assertEquals(Optional.of("the rest was cancelled"), state(editor).whyNotFinal());
    }

    @Test
    void typingReplacesAnAnalysisThatIsStillRunning() {
        ITextEditor editor = open("a.loop", SOLVABLE);
        document(editor).set(ENDLESS);
        await(
                "the check",
                () -> state(editor)
                        .structure()
                        .filter(found -> found.text().equals(ENDLESS))
                        .isPresent());
        document(editor).set(SQUARES);
        assertEquals(List.of("x", "y"), awaitReport(editor).structure().defective());
        awaitEqual(0, () -> Job.getJobManager().find(Workers.Stage.SEARCH).length);
        assertEquals(SQUARES, state(editor).report().orElseThrow().text());
    }

    @Test
    void theDegreeIsTheEditorsThenTheFilesThenThePreference() {
        ITextEditor editor = open("a.loop", SQUARES);
        assertEquals(3, awaitReport(editor).degree());
        Settings.node().putInt(Settings.DEGREE, 1);
        assertEquals(1, awaitReport(editor).degree());
        document(editor).set("# degree: 2\n" + SQUARES);
        assertEquals(2, awaitReport(editor).degree());
        EditorSession.of(editor).orElseThrow().setDegree(OptionalInt.of(4));
        assertEquals(4, awaitReport(editor).degree());
    }

    @Test
    void theTimeLimitGivesAnIncompleteReport() {
        Settings.node().putInt(Settings.TIME_LIMIT, 1);
        ITextEditor editor = open("a.loop", SOLVABLE);
        document(editor).set(ENDLESS);
        assertFalse(awaitReport(editor).complete());
    }

    @Test
    void cancellingInTheProgressViewEndsTheAnalysisAlsoWhileItWaits() {
        ITextEditor editor = open("a.loop", SOLVABLE);
        awaitReport(editor);
        Job.getJobManager().suspend();
        try {
            document(editor).set(ENDLESS);
            Job.getJobManager().cancel(Workers.Stage.CHECK);
        } finally {
            Job.getJobManager().resume();
        }
        await("the end", () -> state(editor).cancelled());
        assertEquals(SOLVABLE, state(editor).report().orElseThrow().text());
        assertFalse(state(editor).report().orElseThrow().current());

        EditorSession.of(editor).orElseThrow().rerun();
        await("the first results", () -> state(editor).currentReport().isPresent());
        Job.getJobManager().cancel(Workers.Stage.SEARCH);
        await("the end", () -> state(editor).cancelled());
        assertFalse(state(editor).currentReport().orElseThrow().complete());
    }

    @Test
    void theBuilderIsGivenTheParseOfAnOpenText() {
        ITextEditor editor = open("a.loop", SQUARES);
        awaitReport(editor);
        assertSame(
                state(editor).report().orElseThrow().program(),
                EditorSession.versionOf("a.loop", SQUARES).parsed().value().orElseThrow());
        assertEquals("a.prob", EditorSession.versionOf("a.prob", SQUARES).fileName());
        assertEquals(SOLVABLE, EditorSession.versionOf("a.loop", SOLVABLE).text());
    }

    @Test
    void piIsNoParameterInAProbFile() {
        String text = "while true:\n    x = x + pi\nend\n";
        int at = text.indexOf("pi");
        assertEquals(
                0,
                EditorSession.of(open("a.prob", text))
                        .orElseThrow()
                        .text()
                        .occurrences(at)
                        .size());
        assertEquals(
                1,
                EditorSession.of(open("b.loop", text))
                        .orElseThrow()
                        .text()
                        .occurrences(at)
                        .size());
    }
}
