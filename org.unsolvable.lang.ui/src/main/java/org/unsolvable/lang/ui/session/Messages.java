package org.unsolvable.lang.ui.session;

import java.util.List;
import org.unsolvable.lang.frontend.text.Mistake;
import org.unsolvable.lang.program.Diagnostic;

/** All that is to be said about places in the present text, and the fixes for its mistakes of form. */
public record Messages(List<Diagnostic> diagnostics, List<Mistake> mistakes) {}
