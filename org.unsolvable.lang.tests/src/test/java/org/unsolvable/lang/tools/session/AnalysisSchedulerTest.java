package org.unsolvable.lang.tools.session;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.unsolvable.lang.program.budget.Progress;
import org.unsolvable.lang.report.Options;
import org.unsolvable.lang.report.ProgramStructure;
import org.unsolvable.lang.report.Report;
import org.unsolvable.lang.report.Verdict;
import org.unsolvable.lang.tools.c.CFile;
import org.unsolvable.lang.tools.c.CSettings;
import org.unsolvable.lang.tools.editor.LoopLanguage;

/** The test runs each task itself, also one that was withdrawn, so that every order is exact. */
class AnalysisSchedulerTest {
    private static final LoopLanguage LANGUAGE = new LoopLanguage();
    private static final String LOOP = "while true:\n    x = 2*x\nend\n";

    private final Deque<Workers.Task> tasks = new ArrayDeque<>();
    private final List<String> events = new ArrayList<>();
    private final List<Report> interim = new ArrayList<>();
    private Executor shortly = Runnable::run;
    private final AnalysisScheduler scheduler = new AnalysisScheduler(
            (stage, name, pause, task) -> {
                events.add(stage + " " + name + " after " + pause.toMillis());
                tasks.add(task);
                return () -> events.add("withdrawn " + name);
            },
            task -> shortly.execute(task));

    private record Recorder(String name, List<String> events, List<Report> heard) implements RunListener {
        @Override
        public void checked(ProgramStructure structure) {
            events.add("checked " + name);
        }

        @Override
        public void reached(String step, double done) {
            // The steps are the analysis's own business.
        }

        @Override
        public void found(Report interim) {
            heard.add(interim);
        }

        @Override
        public void analysed(Report report) {
            events.add("analysed " + name);
        }

        @Override
        public void aborted() {
            events.add("aborted " + name);
        }

        @Override
        public void crashed(Throwable cause) {
            events.add("crashed " + name);
        }
    }

    private AnalysisRun submit(String name, String text) {
        return scheduler.submit(
                new TextVersion(LANGUAGE, name, text),
                new AnalysisScheduler.Plan(
                        Options.DEFAULT, Duration.ofHours(1), Duration.ofMillis(1), Duration.ofMillis(2)),
                new Recorder(name, events, interim));
    }

    private void runNext() {
        tasks.remove().run(() -> false, Progress.SILENT);
    }

    private void runAll() {
        while (!tasks.isEmpty()) {
            runNext();
        }
    }

    @Test
    void checksAndThenSearchesWhatWasParsedOnce() {
        AnalysisRun run = submit("a", LOOP);
        runAll();
        assertEquals(List.of("CHECK a after 1", "checked a", "SEARCH a after 2", "analysed a"), events);
        assertTrue(run.report().join().complete());
        assertSame(run.version().parsed(), run.version().parsed());
    }

    private AnalysisRun analysedAsC(String text, Optional<String> function) {
        AnalysisRun run = scheduler.submit(
                new TextVersion(LANGUAGE, "a.c", text, Optional.of(CSettings.DEFAULT.withFunction(function))),
                new AnalysisScheduler.Plan(Options.DEFAULT, Duration.ofHours(1), Duration.ZERO, Duration.ZERO),
                new Recorder("a.c", events, interim));
        runAll();
        return run;
    }

    @Test
    void whatHoldsOnlyOfTheTranslationOfCIsNeverHeard() {
        AnalysisRun run = analysedAsC(
                "int main() { double x = 0; for (int i = 0; i < 10; i++) x += 0.1; assert(x == 10 * 0.1); }",
                Optional.empty());
        assertEquals(List.of(), interim);
        assertEquals(List.of(), run.structure().join().loops());
        assertEquals(
                List.of(Verdict.Status.UNKNOWN),
                run.report().join().claims().stream().map(Verdict::status).toList());
        assertTrue(CFile.caveats(run.report().join()).stream()
                .anyMatch(note -> note.message().contains("real")));
        assertTrue(run.version().survey().orElseThrow().whyNoRuns().isPresent());
    }

    @Test
    void theEntryOfCIsTheChosenFunctionElseMainElseTheFirst() {
        String two = "void f() { assert(1); } void g() { assert(1); }";
        Function<AnalysisRun, String> entry = run -> run.version()
                .survey()
                .orElseThrow()
                .file()
                .settings()
                .function()
                .orElseThrow();
        assertEquals("g", entry.apply(analysedAsC(two, Optional.of("g"))));
        assertEquals("main", entry.apply(analysedAsC(two + " int main() {}", Optional.of("gone"))));
        assertEquals("f", entry.apply(analysedAsC(two, Optional.empty())));
        assertTrue(analysedAsC("int main( {", Optional.empty()).report().join().hasErrors());
    }

    @Test
    void anErrorEndsTheRunAtTheCheck() {
        AnalysisRun run = submit("a", "while");
        runAll();
        assertEquals(List.of("CHECK a after 1", "checked a"), events);
        assertTrue(run.report().join().hasErrors());
    }

    @Test
    void nothingIsHeardOfATextThatWasReplacedDuringItsSearch() {
        AnalysisRun old = submit("a", LOOP);
        runNext();
        events.clear();
        AtomicBoolean typed = new AtomicBoolean();
        tasks.remove().run(() -> false, (step, done) -> {
            if (!typed.getAndSet(true)) {
                submit("b", LOOP);
            }
        });
        runAll();
        assertEquals(List.of("withdrawn a", "CHECK b after 1", "checked b", "SEARCH b after 2", "analysed b"), events);
        assertTrue(old.report().isCancelled());
    }

    @Test
    void aSearchThatTheUserStopsGivesNoReport() {
        AnalysisRun run = submit("a", LOOP);
        runNext();
        events.clear();
        AtomicBoolean stopped = new AtomicBoolean();
        tasks.remove().run(stopped::get, (step, done) -> stopped.set(true));
        assertEquals(List.of("aborted a"), events);
        assertTrue(run.report().isCancelled());
    }

    @Test
    void aFaultIsReported() {
        AnalysisRun run = submit("a", LOOP);
        runNext();
        events.clear();
        tasks.remove().run(() -> false, (step, done) -> {
            throw new IllegalStateException("a fault");
        });
        assertEquals(List.of("crashed a"), events);
        assertTrue(run.report().isCompletedExceptionally());
    }

    @Test
    void theNameOfTheFileDecidesWhatPiIs() {
        String text = "while true:\n    x = x + pi\nend\n";
        AnalysisRun loop = submit("a.loop", text);
        runNext();
        AnalysisRun prob = submit("a.prob", text);
        runAll();
        assertEquals(List.of("pi"), loop.structure().join().loop(0).parameters());
        assertEquals(List.of(), prob.structure().join().loop(0).parameters());
    }

    @Test
    void interimResultsAreKnownBeforeTheSearchEnds() {
        AnalysisRun run = submit("a", "x = 0\nwhile x < 5:\n    x = x + 1\nend\n");
        runAll();
        assertTrue(interim.get(0).first().inequalities().isEmpty());
        assertFalse(interim.get(0).first().closedForms().isEmpty());
        assertFalse(run.soFar().join().first().inequalities().isEmpty());
    }

    @Test
    void anInterimReportThatTheLastOneOvertakesIsNeverShown() {
        List<Runnable> waiting = new ArrayList<>();
        shortly = waiting::add;
        AnalysisRun run = submit("a", "x = 0\nwhile x < 5:\n    x = x + 1\nend\n");
        runAll();
        assertEquals(1, waiting.size());
        waiting.get(0).run();
        assertEquals(List.of(), interim);
        assertEquals(run.report().join(), run.soFar().join());
    }
}
