package org.unsolvable.lang.ui.session;

import java.util.OptionalInt;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.unsolvable.lang.frontend.text.Parsed;
import org.unsolvable.lang.program.Program;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.program.budget.Stopped;
import org.unsolvable.lang.report.LoopReport;
import org.unsolvable.lang.report.Options;
import org.unsolvable.lang.report.Structure;
import org.unsolvable.lang.ui.settings.Settings;

/** Checks one version of a text and then analyses it, telling its session of each result as it comes. */
final class AnalysisJob extends Job {
    private final String text;
    private final Options options;
    private final Settings settings;
    private final BiConsumer<AnalysisJob, UnaryOperator<State>> session;

    AnalysisJob(String name, String text, OptionalInt degree, BiConsumer<AnalysisJob, UnaryOperator<State>> session) {
        super("Analysing " + name);
        this.text = text;
        this.settings = Settings.current();
        this.options = settings.options(degree);
        this.session = session;
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        try {
            analyse(
                    settings.budget(
                            monitor,
                            monitor::isCanceled,
                            (step, done) -> tell(state -> state.reached(new Step(step, done)))),
                    monitor);
            return monitor.isCanceled() ? Status.CANCEL_STATUS : Status.OK_STATUS;
        } catch (Stopped stopped) {
            return monitor.isCanceled() ? Status.CANCEL_STATUS : Status.error("Stopped: " + stopped.getMessage());
        } finally {
            boolean cancelled = monitor.isCanceled();
            tell(state -> state.ended(cancelled));
        }
    }

    private void analyse(Budget budget, IProgressMonitor monitor) {
        Parsed<Program> parsed = Language.SHARED.parse(text);
        Structure structure = Language.SHARED.check(parsed, budget);
        if (monitor.isCanceled()) {
            return;
        }
        Messages early = new Messages(structure.diagnostics(), parsed.mistakes());
        if (structure.hasErrors()) {
            tell(state -> state.failed(early));
            return;
        }
        Program program = parsed.value().orElseThrow();
        tell(state -> state.checked(new Result<>(structure, program, text, true), early));

        LoopReport report = Language.SHARED.analyze(parsed, options, budget).first();
        if (!monitor.isCanceled()) {
            Messages all = new Messages(report.diagnostics(), parsed.mistakes());
            tell(state -> report.structure().hasErrors()
                    ? state.failed(all)
                    : state.analysed(new Result<>(report, program, text, true), all));
        }
    }

    private void tell(UnaryOperator<State> change) {
        session.accept(this, change);
    }

    @Override
    public boolean belongsTo(Object family) {
        return family == Session.class;
    }
}
