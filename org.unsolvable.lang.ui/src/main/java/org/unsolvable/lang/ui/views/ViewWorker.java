package org.unsolvable.lang.ui.views;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.unsolvable.lang.output.plot.NotSimulated;
import org.unsolvable.lang.output.wording.StopWording;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.program.budget.Progress;
import org.unsolvable.lang.program.budget.Stopped;
import org.unsolvable.lang.tools.session.AnalysisScheduler;

/** Runs a view's work off the UI thread, one piece at a time: a new piece cancels the last, whose result is dropped. */
final class ViewWorker {
    private static final Duration TIME = Duration.ofSeconds(30);

    private final String name;
    private final Control owner;
    private Optional<Job> latest = Optional.empty();

    ViewWorker(String name, Control owner) {
        this.name = name;
        this.owner = owner;
        owner.addDisposeListener(event -> cancel());
    }

    /** One of the two consumers is called on the UI thread; {@code failed} gets a clause that says why. */
    <T> void start(Function<Budget, T> work, Consumer<T> done, Consumer<String> failed) {
        start(Duration.ZERO, TIME, work, done, failed);
    }

    /** The same after a pause, and with another time limit. */
    <T> void start(
            Duration pause, Duration limit, Function<Budget, T> work, Consumer<T> done, Consumer<String> failed) {
        cancel();
        Display display = owner.getDisplay();
        ICoreRunnable body = monitor -> {
            Optional<Job> self = Optional.of(Job.getJobManager().currentJob());
            Runnable answer = attempt(work, Budget.of(limit, monitor::isCanceled, Progress.SILENT), done, failed);
            if (!display.isDisposed()) {
                display.asyncExec(() -> {
                    if (latest.equals(self)) {
                        latest = Optional.empty();
                        answer.run();
                    }
                });
            }
        };
        Job job = Job.create(name, body);
        job.setSystem(true);
        latest = Optional.of(job);
        job.schedule(pause.toMillis());
    }

    /**
     * For the work to call with its results so far. {@code shown} gets the newest after a moment, on the UI thread, so
     * that work which is nearly done makes nothing flicker.
     */
    <T> Consumer<T> interim(Consumer<T> shown) {
        Display display = owner.getDisplay();
        AtomicReference<Optional<T>> waiting = new AtomicReference<>(Optional.empty());
        return result -> {
            Optional<Job> self = Optional.of(Job.getJobManager().currentJob());
            if (waiting.getAndSet(Optional.of(result)).isEmpty() && !display.isDisposed()) {
                display.asyncExec(() -> display.timerExec(
                        AnalysisScheduler.INTERIM_MILLIS,
                        () -> waiting.getAndSet(Optional.empty())
                                .filter(any -> latest.equals(self))
                                .ifPresent(shown)));
            }
        };
    }

    private <T> Runnable attempt(Function<Budget, T> work, Budget budget, Consumer<T> done, Consumer<String> failed) {
        try {
            T result = work.apply(budget);
            return () -> done.accept(result);
        } catch (Stopped stopped) {
            return () -> failed.accept(StopWording.of(stopped));
        } catch (NotSimulated e) {
            return () -> failed.accept(e.getMessage());
        } catch (RuntimeException | VirtualMachineError e) {
            // Left to the job, it would keep the view waiting for ever.
            ILog.get().error(name + " failed", e);
            return () -> failed.accept("an internal error occurred, which is in the workspace's log");
        }
    }

    boolean isBusy() {
        return latest.isPresent();
    }

    void cancel() {
        latest.ifPresent(Job::cancel);
        latest = Optional.empty();
    }
}
