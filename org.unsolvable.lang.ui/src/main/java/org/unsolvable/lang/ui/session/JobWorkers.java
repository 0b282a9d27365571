package org.unsolvable.lang.ui.session;

import java.time.Duration;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.IJobChangeEvent;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.jobs.JobChangeAdapter;
import org.unsolvable.lang.program.budget.Progress;
import org.unsolvable.lang.tools.session.Workers;
import org.unsolvable.lang.ui.settings.MonitorProgress;

/** Runs each stage as a job, which the Progress view shows and can cancel. The stage is the job's family. */
final class JobWorkers implements Workers {
    @Override
    public Ticket start(Stage stage, String fileName, Duration pause, Task task) {
        String verb =
                switch (stage) {
                    case CHECK -> "Checking ";
                    case SEARCH -> "Analysing ";
                };
        StageJob job = new StageJob(verb + fileName, stage, task);
        job.addJobChangeListener(new JobChangeAdapter() {
            @Override
            public void done(IJobChangeEvent event) {
                job.endIfSkipped();
            }
        });
        job.schedule(pause.toMillis());
        return job::withdraw;
    }

    private static final class StageJob extends Job {
        private final Stage stage;
        private final Task task;
        private volatile boolean settled;

        StageJob(String name, Stage stage, Task task) {
            super(name);
            this.stage = stage;
            this.task = task;
        }

        @Override
        protected IStatus run(IProgressMonitor monitor) {
            settled = true;
            task.run(monitor::isCanceled, new MonitorProgress(monitor));
            return monitor.isCanceled() ? Status.CANCEL_STATUS : Status.OK_STATUS;
        }

        void withdraw() {
            settled = true;
            cancel();
        }

        /** Eclipse never runs a job that the user cancels while it waits. */
        void endIfSkipped() {
            if (!settled) {
                task.run(() -> true, Progress.SILENT);
            }
        }

        @Override
        public boolean belongsTo(Object family) {
            return family == stage;
        }
    }
}
