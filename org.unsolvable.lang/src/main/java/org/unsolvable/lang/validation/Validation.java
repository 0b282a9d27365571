package org.unsolvable.lang.validation;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.unsolvable.lang.budget.Budget;
import org.unsolvable.lang.program.Diagnostic;
import org.unsolvable.lang.report.Structure;

/** One run of the validator. It rides on the resource, as Xtext passes no budget in and only issues out. */
final class Validation extends AdapterImpl {
    private final Budget budget;
    private Structure structure;
    private RuntimeException failure;

    Validation(Budget budget) {
        this.budget = budget;
    }

    static Optional<Validation> on(Resource resource) {
        return Optional.ofNullable((Validation) EcoreUtil.getExistingAdapter(resource, Validation.class));
    }

    /** Keeps what is thrown, which Xtext would only log: a check that failed must not pass for a clean file. */
    List<Diagnostic> run(Resource resource) {
        try {
            structure = LoopResources.structure(resource, budget);
            return structure.diagnostics();
        } catch (RuntimeException e) {
            failure = e;
            return List.of();
        }
    }

    Structure structure() {
        if (failure != null) {
            throw failure;
        }
        return Objects.requireNonNull(structure, "The validator did not run to its end.");
    }

    @Override
    public boolean isAdapterForType(Object type) {
        return type == Validation.class;
    }
}
