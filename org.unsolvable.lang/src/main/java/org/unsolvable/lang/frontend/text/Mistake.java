package org.unsolvable.lang.frontend.text;

import java.util.ArrayList;
import java.util.List;
import org.unsolvable.lang.program.Diagnostic;
import org.unsolvable.lang.program.Span;

/** A message about the text, with the ways to mend it. */
public record Mistake(Diagnostic diagnostic, List<QuickFix> fixes) {
    public static Mistake error(String code, String message, Span span) {
        return new Mistake(Diagnostic.error(code, message, span), List.of());
    }

    public static Mistake warning(String code, String message, Span span) {
        return new Mistake(Diagnostic.warning(code, message, span), List.of());
    }

    public static Mistake info(String code, String message, Span span) {
        return new Mistake(Diagnostic.info(code, message, span), List.of());
    }

    public Mistake withFix(String title, Edit... edits) {
        List<QuickFix> all = new ArrayList<>(fixes);
        all.add(new QuickFix(title, List.of(edits)));
        return new Mistake(diagnostic, List.copyOf(all));
    }

    /** With the fix that writes {@code text} at the place of the message. */
    public Mistake withReplacement(String text) {
        return withFix("Change to '" + text + "'", Edit.replace(diagnostic.span(), text));
    }

    public boolean isError() {
        return diagnostic.isError();
    }
}
