package org.unsolvable.lang.frontend;

import com.google.inject.Inject;
import java.util.Map;
import org.eclipse.emf.common.util.DiagnosticChain;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EValidator;
import org.eclipse.xtext.validation.CancelableDiagnostician;

/** Offers {@link LoopFileValidator} the file alone, and not each element: it has the model walked itself. */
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
