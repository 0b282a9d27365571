package org.unsolvable.lang.output.generator;

import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import org.eclipse.xtext.generator.IGeneratorContext;
import org.eclipse.xtext.util.CancelIndicator;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.program.budget.Progress;
import org.unsolvable.lang.program.budget.Stopped;
import org.unsolvable.lang.report.Options;
import org.unsolvable.lang.report.Report;

/** What one call of the Xtext generator is given beside its resource, and where it leaves its report. */
final class GeneratorRun implements IGeneratorContext {
    private static final Duration DEFAULT_TIME = Duration.ofSeconds(60);

    private final String sourceName;
    private final Options options;
    private final Budget budget;
    private Optional<Report> report = Optional.empty();

    GeneratorRun(String sourceName, Options options, Budget budget) {
        this.sourceName = sourceName;
        // A generated file holds only what is proved.
        this.options = options.withFigures(Options.Figures.PROVED);
        this.budget = budget;
    }

    /** Xtext's own builders pass a plain context, and get the defaults. */
    static GeneratorRun of(IGeneratorContext context, String sourceName) {
        if (context instanceof GeneratorRun run) {
            return run;
        }
        CancelIndicator cancel = Objects.requireNonNullElse(context.getCancelIndicator(), CancelIndicator.NullImpl);
        return new GeneratorRun(
                sourceName, Options.DEFAULT, Budget.of(DEFAULT_TIME, cancel::isCanceled, Progress.SILENT));
    }

    String sourceName() {
        return sourceName;
    }

    Report analyze(BiFunction<Options, Budget, Report> analysis) {
        report = Optional.of(analysis.apply(options, budget));
        return report.orElseThrow();
    }

    Optional<Report> report() {
        return report;
    }

    @Override
    public CancelIndicator getCancelIndicator() {
        return () -> {
            try {
                budget.check();
                return false;
            } catch (Stopped stopped) {
                return stopped.reason() == Stopped.Reason.CANCELLED;
            }
        };
    }
}
