package org.unsolvable.lang.validation;

import java.time.Duration;
import java.util.List;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.validation.Check;
import org.unsolvable.lang.budget.Budget;
import org.unsolvable.lang.budget.Progress;
import org.unsolvable.lang.loop.LoopFile;
import org.unsolvable.lang.program.Diagnostic;

/** Marks the mistakes of a file or, if it has none, its defective variables. */
public class LoopValidator extends AbstractLoopValidator {
    private static final Duration TIME_LIMIT = Duration.ofSeconds(2);

    @Check
    public void checkFile(LoopFile file) {
        Resource resource = file.eResource();
        List<Diagnostic> diagnostics = Validation.on(resource)
                .map(validation -> validation.run(resource))
                .orElseGet(() -> LoopResources.structure(resource, Budget.of(TIME_LIMIT, () -> false, Progress.SILENT))
                        .diagnostics());
        for (Diagnostic diagnostic : diagnostics) {
            int offset = diagnostic.span().offset();
            int length = diagnostic.span().length();
            switch (diagnostic.severity()) {
                case ERROR -> acceptError(diagnostic.message(), file, offset, length, diagnostic.code());
                case WARNING -> acceptWarning(diagnostic.message(), file, offset, length, diagnostic.code());
                case INFO -> acceptInfo(diagnostic.message(), file, offset, length, diagnostic.code());
            }
        }
    }
}
