package org.unsolvable.lang.ui.session;

import java.util.List;
import org.unsolvable.lang.frontend.text.Mistake;
import org.unsolvable.lang.frontend.text.QuickFix;
import org.unsolvable.lang.program.Diagnostic;

/** All that is to be said about places in one text, and the fixes for its mistakes of form. */
public record TextMessages(List<Diagnostic> diagnostics, List<Mistake> mistakes) {
    public static final TextMessages NONE = new TextMessages(List.of(), List.of());

    public static TextMessages unfixable(Diagnostic diagnostic) {
        return new TextMessages(List.of(diagnostic), List.of());
    }

    /** The fixes for the message with this code at this offset. */
    public List<QuickFix> fixes(String code, int offset) {
        return mistakes.stream()
                .filter(mistake -> mistake.diagnostic().code().equals(code))
                .filter(mistake -> mistake.diagnostic().span().offset() == offset)
                .flatMap(mistake -> mistake.fixes().stream())
                .toList();
    }
}
