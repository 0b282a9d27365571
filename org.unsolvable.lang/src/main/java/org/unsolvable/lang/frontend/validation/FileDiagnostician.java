package org.unsolvable.lang.frontend.validation;

import com.google.inject.Inject;
import java.util.Map;
import org.eclipse.emf.common.util.DiagnosticChain;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EValidator;
import org.eclipse.xtext.validation.CancelableDiagnostician;

/** The validator checks a file as a whole, so there is no need to offer it each element as well. */
public final class FileDiagnostician extends CancelableDiagnostician {
    @Inject
    FileDiagnostician(EValidator.Registry registry) {
        super(registry);
    }

    @Override
    protected boolean doValidateContents(EObject element, DiagnosticChain diagnostics, Map<Object, Object> context) {
        return true;
    }
}
