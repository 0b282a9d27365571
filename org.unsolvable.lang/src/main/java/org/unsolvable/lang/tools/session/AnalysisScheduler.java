package org.unsolvable.lang.tools.session;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.unsolvable.lang.output.wording.Wording;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.report.Options;
import org.unsolvable.lang.report.ProgramStructure;
import org.unsolvable.lang.report.Report;

/** Checks the latest text of one document and then searches it. A new text cancels the work on the last. Thread-safe. */
public final class AnalysisScheduler {
    /** How long typing must rest before a text is worth the work. */
    public static final Duration TYPING_PAUSE = Duration.ofMillis(200);

    /** An interim report waits this long, so that a search that is nearly done makes nothing flicker. */
    public static final int INTERIM_MILLIS = 100;

    private final Executor shortly;

    private final Workers workers;
    private Optional<Active> active = Optional.empty();

    /** How to analyse a text. The check and the search each have the whole time limit. */
    public record Plan(Options options, Duration timeLimit, Duration pauseBeforeCheck, Duration pauseBeforeSearch) {}

    public AnalysisScheduler(Workers workers) {
        this(
                workers,
                CompletableFuture.delayedExecutor(
                        INTERIM_MILLIS, TimeUnit.MILLISECONDS, AnalysisScheduler::onNewThread));
    }

    /** {@code shortly} runs a task after the wait of an interim report. */
    AnalysisScheduler(Workers workers, Executor shortly) {
        this.shortly = shortly;
        this.workers = workers;
    }

    /** The JDK's timer also serves the time limits, so no listener may hold it up. */
    private static void onNewThread(Runnable task) {
        Thread thread = new Thread(task, "unsolvable-interim");
        thread.setDaemon(true);
        thread.start();
    }

    public synchronized AnalysisRun submit(TextVersion version, Plan plan, RunListener listener) {
        cancel();
        Active next = new Active(AnalysisRun.pending(version), plan, listener);
        active = Optional.of(next);
        next.start(Workers.Stage.CHECK, plan.pauseBeforeCheck(), next::check);
        return next.run;
    }

    public synchronized void cancel() {
        active.ifPresent(old -> {
            old.cancelResults();
            old.ticket.withdraw();
        });
        active = Optional.empty();
    }

    /** A run that has not ended. */
    private final class Active {
        private final AnalysisRun run;
        private final Plan plan;
        private final RunListener listener;
        private Workers.Ticket ticket = () -> {};
        private Optional<Report> waiting = Optional.empty();

        Active(AnalysisRun run, Plan plan, RunListener listener) {
            this.run = run;
            this.plan = plan;
            this.listener = listener;
        }

        void start(Workers.Stage stage, Duration pause, StageWork work) {
            ticket = workers.start(stage, run.version().fileName(), pause, (aborted, progress) -> {
                Budget budget = Budget.of(
                        plan.timeLimit(), () -> run.report().isCancelled() || aborted.getAsBoolean(), (step, done) -> {
                            progress.report(step, done);
                            ifLatest(() -> listener.reached(step, done));
                        });
                Runnable delivery =
                        run.report().isCancelled() || aborted.getAsBoolean() ? this::abort : attempt(work, budget);
                // What was found by a search that was cut short is not the answer for this text.
                ifLatest(aborted.getAsBoolean() ? this::abort : delivery);
            });
        }

        /** A pool would drop what is thrown, and the user would wait for results that never come. */
        private Runnable attempt(StageWork work, Budget budget) {
            try {
                return work.compute(budget);
            } catch (RuntimeException | VirtualMachineError | LinkageError e) {
                return () -> crash(e);
            }
        }

        Runnable check(Budget budget) {
            ProgramStructure structure = run.version().check(budget);
            return () -> {
                run.structure().complete(structure);
                if (structure.hasErrors()) {
                    run.finish(Wording.failed(plan.options().defaultDegree(), structure.diagnostics()));
                    end(heard -> heard.checked(structure));
                } else {
                    listener.checked(structure);
                    start(Workers.Stage.SEARCH, plan.pauseBeforeSearch(), this::search);
                }
            };
        }

        private Runnable search(Budget budget) {
            Report report = run.version().analyze(plan.options(), budget, interim -> {
                // A step that was cut short has left the results incomplete.
                if (!budget.isCancelled()) {
                    ifLatest(() -> hold(interim));
                }
            });
            return () -> {
                run.finish(report);
                end(heard -> heard.analysed(report));
            };
        }

        private void hold(Report interim) {
            boolean first = waiting.isEmpty();
            waiting = Optional.of(interim);
            if (first) {
                shortly.execute(() -> ifLatest(this::release));
            }
        }

        private void release() {
            Report interim = waiting.orElseThrow();
            waiting = Optional.empty();
            run.soFar().obtrudeValue(interim);
            listener.found(interim);
        }

        private void abort() {
            cancelResults();
            end(RunListener::aborted);
        }

        private void crash(Throwable cause) {
            run.structure().completeExceptionally(cause);
            run.soFar().completeExceptionally(cause);
            run.report().completeExceptionally(cause);
            end(heard -> heard.crashed(cause));
        }

        private void end(Consumer<RunListener> lastWord) {
            active = Optional.empty();
            lastWord.accept(listener);
        }

        void cancelResults() {
            run.report().cancel(false);
            run.soFar().cancel(false);
            run.structure().cancel(false);
        }

        private void ifLatest(Runnable action) {
            synchronized (AnalysisScheduler.this) {
                if (active.equals(Optional.of(this))) {
                    action.run();
                }
            }
        }
    }

    /** Computes outside the lock, and returns the step that hands over the result inside it. */
    @FunctionalInterface
    private interface StageWork {
        Runnable compute(Budget budget);
    }
}
