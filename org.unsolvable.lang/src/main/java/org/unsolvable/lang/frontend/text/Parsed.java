package org.unsolvable.lang.frontend.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.unsolvable.lang.program.Diagnostic;
import org.unsolvable.lang.program.Span;

/** What a text says, unless it has an error, and the mistakes in it, in the order of the text. */
public record Parsed<T>(Optional<T> value, List<Mistake> mistakes) {
    /** Drops the value if a mistake is an error. */
    public static <T> Parsed<T> of(Optional<T> value, List<Mistake> mistakes) {
        List<Mistake> listed = new ArrayList<>(mistakes);
        listed.sort(
                Comparator.comparingInt(mistake -> mistake.diagnostic().span().offset()));
        if (listed.size() > TextLimits.MESSAGES) {
            List<Mistake> rest = listed.subList(TextLimits.MESSAGES, listed.size());
            String message = "from here on, " + TextLimits.written(rest.size()) + " more messages are left out";
            Span span = rest.get(0).diagnostic().span();
            Mistake summary = hasError(rest)
                    ? Mistake.error("more-messages", message, span)
                    : Mistake.warning("more-messages", message, span);
            rest.clear();
            listed.add(summary);
        }
        return new Parsed<>(hasError(listed) ? Optional.empty() : value, List.copyOf(listed));
    }

    public List<Diagnostic> diagnostics() {
        return mistakes.stream().map(Mistake::diagnostic).toList();
    }

    public static boolean hasError(List<Mistake> mistakes) {
        return mistakes.stream().anyMatch(Mistake::isError);
    }
}
