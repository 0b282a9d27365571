package org.unsolvable.lang.frontend;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.diagnostics.IDiagnosticConsumer;
import org.eclipse.xtext.linking.ILinker;

/** The grammar has no cross-references, and Xtext's linker would take a fifth of the time to find that out. */
public final class NoLinker implements ILinker {
    @Override
    public void linkModel(EObject model, IDiagnosticConsumer diagnostics) {
        // Names are matched by their spelling, in the analysis.
    }
}
