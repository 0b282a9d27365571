package org.unsolvable.lang.report;

import java.util.List;
import java.util.stream.Stream;
import org.unsolvable.lang.program.Diagnostic;
import org.unsolvable.lang.program.Span;
import org.unsolvable.lang.program.Statement;

/**
 * What is known of a loop without a search, quickly enough for every keystroke. With an error among the diagnostics,
 * the other parts may be empty.
 */
public record Structure(
        Span head,
        Span extent,
        boolean probabilistic,
        Guard guard,
        List<Variable> variables,
        List<String> parameters,
        List<Edge> edges,
        List<Diagnostic> diagnostics) {

    /** {@code assignment} is its name in its first assignment in the body, or else in the start. */
    public record Variable(String name, boolean defective, Span assignment) {}

    /** {@code from} depends on {@code to}. {@code inDefect} marks the edges within a non-linear cycle's component. */
    public record Edge(String from, String to, boolean nonLinear, boolean inDefect) {}

    public static Structure failed(List<Diagnostic> diagnostics) {
        return new Structure(Span.START, Span.START, false, Guard.NONE, List.of(), List.of(), List.of(), diagnostics);
    }

    public static Structure failed(Statement.While loop, List<Diagnostic> diagnostics) {
        return new Structure(
                loop.head(), loop.extent(), false, Guard.NONE, List.of(), List.of(), List.of(), diagnostics);
    }

    /** Whether the figures are those of another loop. A deterministic loop's still hold as long as it runs. */
    public boolean isWithoutGuard() {
        return probabilistic && guard == Guard.LEFT_ASIDE;
    }

    public boolean hasErrors() {
        return diagnostics.stream().anyMatch(Diagnostic::isError);
    }

    public List<String> effective() {
        return names(false);
    }

    public List<String> defective() {
        return names(true);
    }

    private List<String> names(boolean defective) {
        return variables.stream()
                .filter(v -> v.defective() == defective)
                .map(Variable::name)
                .toList();
    }

    /** With the messages about the text, which come first. */
    public Structure after(List<Diagnostic> earlier) {
        return new Structure(
                head,
                extent,
                probabilistic,
                guard,
                variables,
                parameters,
                edges,
                Stream.concat(earlier.stream(), diagnostics.stream()).toList());
    }
}
